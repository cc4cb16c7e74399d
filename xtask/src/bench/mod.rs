//! `cargo xtask bench`: our code beside its peers, on the same input, in one run.
//!
//! Every row first checks its answers, and a wrong one ends the run. A missed target does not.

mod command;
mod data;
mod envelopes;
mod exactness;
mod holes;
mod peers;
mod polygons;
mod probe;
mod report;
mod scan;
mod sweeps;
mod timing;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::ValueEnum;
pub use probe::Probe;
use report::Report;
use tempfile::TempDir;

/// What to measure.
#[derive(Debug, clap::Args)]
pub struct Options {
    /// The rows to run. By default, all.
    rows: Vec<Row>,
    /// Use smaller inputs and fewer runs. The targets are meant for the full sizes.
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
enum Row {
    /// The library against a 1° scan, on real files.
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
    /// The growth of the search for the greatest area, where the cells are quadratically many.
    FigureFour,
    /// The growth with the number of orientations.
    Orientations,
    /// The growth of kernels with holes, and of the classical kernel.
    Holes,
    /// A million footprints on two threads against one.
    Batch,
    /// How often exact arithmetic runs on each real file.
    Fallbacks,
    /// How often, and by how much, the scan misses the greatest area.
    Misses,
}

/// What the rows share.
struct Bench {
    quick: bool,
    real: PathBuf,
    scratch: TempDir,
    report: Report,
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

    fn run(&self, row: Row) -> Result<()> {
        match row {
            Row::Library => scan::library(self),
            Row::Command => command::against_scan(self),
            Row::Envelope => envelopes::against_cgal(self),
            Row::Simplicity => polygons::simplicity(self),
            Row::OneAngle => polygons::one_angle(self),
            Row::Sweep => sweeps::general(self),
            Row::Ortho => sweeps::orthogonal(self),
            Row::FigureFour => sweeps::figure_four(self),
            Row::Orientations => sweeps::orientations(self),
            Row::Holes => holes::growth(self),
            Row::Batch => command::batch(self),
            Row::Fallbacks => exactness::fallbacks(self),
            Row::Misses => scan::misses(self),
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
        report: Report::start(options.quick),
    };
    for &row in Row::value_variants() {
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
