//! `cargo xtask verify`: the product against the [`checker`].

mod cells;
mod checks;
mod drawing;
mod holes;
mod intervals;
mod kernel;
mod margin;
mod optima;
mod points;
mod starts;
mod trial;

use std::path::PathBuf;

use anyhow::Result;

use crate::campaign::{Campaign, Source};
use crate::generate::Random;

pub use checks::{
    CLASSICAL, ORIENTATION_SETS, SETS, check, check_starts, check_without_census, validated,
};
pub(crate) use starts::{FEW_LINES, LINE_LIMIT};

/// How far an angle may be off in degrees, and a value as a share of the polygon's own.
pub const TOLERANCE: f64 = 1e-9;

/// What to verify.
#[derive(Debug, clap::Args)]
pub struct Options {
    /// Files that the command reads, or folders of them [default: the fixtures]
    paths: Vec<PathBuf>,
    /// Verify N small random polygons, N/100 larger, N/20 with holes and N/50 of mixed magnitudes
    #[arg(long, value_name = "N", group = "seeded")]
    random: Option<u64>,
    /// Verify N random polygons with holes
    #[arg(long, value_name = "N", group = "seeded")]
    holes: Option<u64>,
    /// Leave out the census, which takes most of the time for polygons with holes
    #[arg(long)]
    no_census: bool,
    /// Verify only paths, what starts reach, and the best and the fewest starts
    #[arg(long, conflicts_with = "no_census")]
    starts: bool,
    /// The seed of the random polygons
    #[arg(long, value_name = "S", default_value_t = 1, requires = "seeded")]
    seed: u64,
    /// A set of orientations to use in place of the usual ones, or `all`; may be repeated
    #[arg(short = 'O', long, value_name = "LIST", allow_hyphen_values = true)]
    orientations: Vec<String>,
}

/// Runs the task.
///
/// # Errors
/// On any difference, and if an input cannot be read.
pub fn run(options: &Options) -> Result<()> {
    let mut sources =
        options.paths.iter().map(|path| Source::read(path)).collect::<Result<Vec<_>>>()?;
    if let Some(count) = options.random {
        sources.extend(random_sources(count, options.seed));
    } else if let Some(count) = options.holes {
        sources.push(source_with_holes(count, options.seed));
    } else if sources.is_empty() {
        sources.push(Source::read(&crate::fixtures::folder())?);
    }
    let check = match (options.starts, options.no_census) {
        (true, _) => check_starts,
        (_, true) => check_without_census,
        _ => check,
    };
    Campaign::new(check, &SETS).with_sets(&options.orientations)?.run(&sources)
}

/// Random polygons with holes.
pub fn source_with_holes(count: u64, seed: u64) -> Source {
    Source::Random { family: "with holes", count, seed, generate: Random::any_with_holes }
}

/// The polygons of a random campaign: so many small simple ones, and some that are not.
pub fn random_sources(count: u64, seed: u64) -> [Source; 4] {
    let source = |family, count, generate| Source::Random { family, count, seed, generate };
    [
        source("small", count, |random| vec![random.any()]),
        source("large", count / 100, |random| vec![random.large()]),
        source_with_holes(count / 20, seed),
        source("mixed magnitudes", count / 50, Random::mixed),
    ]
}
