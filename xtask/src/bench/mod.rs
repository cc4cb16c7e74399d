//! `cargo xtask bench`: our code beside its peers, on the same input, in one run.
//!
//! Every row first checks its answers, and a wrong one ends the run.

mod child;
mod command;
mod data;
mod envelopes;
mod exactness;
mod headings;
mod hole_sweeps;
mod holes;
mod measurement;
mod peers;
mod polygons;
mod python;
mod report;
mod scan;
mod starts;
mod sweeps;
mod timing;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::ValueEnum;
pub use measurement::Measurement;
use report::Transcript;
use tempfile::TempDir;

/// What to measure.
#[derive(Debug, clap::Args)]
pub struct Options {
    /// The rows to run. By default, all.
    rows: Vec<Benchmark>,
    /// Use smaller inputs and fewer runs.
    #[arg(long)]
    quick: bool,
    /// The folder of real polygon files [default: ../shared/real]
    #[arg(long, value_name = "FOLDER")]
    real: Option<PathBuf>,
    /// Put the tables of a full run into docs/performance.md.
    #[arg(long, conflicts_with_all = ["rows", "quick"])]
    save: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Benchmark {
    /// The library against a compiled 1° scan in plain floats, on real files.
    Compiled,
    /// The library against a 1° scan with GEOS.
    Library,
    /// The command against that scan, as whole processes.
    Command,
    /// The lower envelope against CGAL.
    Envelope,
    /// The simplicity check against CGAL and GEOS.
    Simplicity,
    /// The kernel at one angle against a shoelace sum.
    OneAngle,
    /// The growth of the general sweep.
    Sweep,
    /// The growth of the orthogonal sweep, and its lead over the general one.
    Ortho,
    /// The growth of the summary, where the cells are quadratically many.
    FigureFour,
    /// The cost of measuring a sliver.
    Slivers,
    /// The growth with the number of orientations.
    Orientations,
    /// The growth of kernels with holes, and of the classical kernel.
    Holes,
    /// The sweep around holes against a 1° scan, and its growth.
    HoleSweep,
    /// A margin and a range against the summary, and the growth of a fixed start and a path.
    Headings,
    /// What one start reaches against a path, its growth, and the shortest path round holes.
    Reach,
    /// The fewest starts against a search on a grid, and their growth.
    Cover,
    /// A million footprints on two threads against one.
    Batch,
    /// The Python package against the library.
    Python,
    /// How often exact arithmetic runs on each real file.
    Fallbacks,
    /// How often, and by how much, the compiled scan misses the greatest area.
    Misses,
    /// How much area a margin of 1° saves on the real files.
    Savings,
}

/// What the rows share.
struct Bench {
    quick: bool,
    real: PathBuf,
    scratch: TempDir,
    report: Transcript,
}

impl Bench {
    /// The size to use in place of `full`.
    fn size(&self, full: usize) -> usize {
        if self.quick { full / 10 } else { full }
    }

    fn scratch(&self, name: &str) -> PathBuf {
        self.scratch.path().join(name)
    }

    /// Writes little-endian floats, as the peers read them.
    fn write_floats(&self, floats: &[f64]) -> Result<PathBuf> {
        let path = self.scratch("floats.bin");
        fs::write(&path, floats.iter().flat_map(|float| float.to_le_bytes()).collect::<Vec<_>>())?;
        Ok(path)
    }

    fn run(&self, row: Benchmark) -> Result<()> {
        match row {
            Benchmark::Compiled => scan::compiled(self),
            Benchmark::Slivers => sweeps::slivers(self),
            Benchmark::Library => scan::library(self),
            Benchmark::Command => command::against_scan(self),
            Benchmark::Envelope => envelopes::against_cgal(self),
            Benchmark::Simplicity => polygons::simplicity(self),
            Benchmark::OneAngle => polygons::one_angle(self),
            Benchmark::Sweep => sweeps::general(self),
            Benchmark::Ortho => sweeps::orthogonal(self),
            Benchmark::FigureFour => sweeps::figure_four(self),
            Benchmark::Orientations => sweeps::orientations(self),
            Benchmark::Holes => holes::growth(self),
            Benchmark::HoleSweep => {
                hole_sweeps::growth(self).and_then(|()| hole_sweeps::against_scan(self))
            }
            Benchmark::Headings => headings::costs(self),
            Benchmark::Reach => starts::reaches(self),
            Benchmark::Cover => starts::covers(self),
            Benchmark::Savings => headings::savings(self),
            Benchmark::Batch => command::batch(self),
            Benchmark::Python => python::many(self),
            Benchmark::Fallbacks => exactness::fallbacks(self),
            Benchmark::Misses => scan::misses(self),
        }
    }
}

/// Runs the rows and prints their tables as Markdown.
///
/// # Errors
/// If two answers differ, or if a program fails. A missing peer only skips its rows.
pub fn run(options: &Options) -> Result<()> {
    let bench = Bench {
        quick: options.quick,
        real: (options.real.clone()).unwrap_or(crate::workspace_root().join("../shared/real")),
        scratch: tempfile::tempdir_in(target_folder()?)?,
        report: Transcript::start(options.quick),
    };
    for &row in Benchmark::value_variants() {
        if options.rows.is_empty() || options.rows.contains(&row) {
            let name = row.to_possible_value().context("every row has a name")?;
            bench.report.begin_row(name.get_name());
            let outcome = bench.report.unless_missing(bench.run(row));
            outcome.with_context(|| format!("in the row {}", name.get_name()))?;
        }
    }
    bench.report.finish();
    if options.save {
        bench.report.save(&crate::workspace_root().join("docs/performance.md"))?;
    }
    Ok(())
}

/// Cargo's target folder, in which this program was built.
fn target_folder() -> Result<PathBuf> {
    let program = std::env::current_exe()?;
    program.ancestors().nth(2).map(Path::to_path_buf).context("xtask is not in a target folder")
}
