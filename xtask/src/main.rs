//! The `cargo xtask` command.

use std::process::ExitCode;

use clap::Parser;
use xtask::{compare, fixtures, snapshot, verify};

/// Development tasks for okernel.
#[derive(Debug, Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Compare the library with a brute-force checker.
    Verify(verify::Options),
    /// Compare the general sweep with the one for orthogonal polygons.
    Compare(compare::Options),
    /// Rewrite the snapshots of the fixtures, if the checker agrees with them.
    Regen(snapshot::Options),
    /// Rewrite the generated fixtures from their fixed seeds.
    Fixtures,
    /// Redraw the pictures in the README and the docs.
    Figures,
    /// Package the crates, and try them outside the checkout.
    Package,
    /// Time the library and the command beside their peers, and print Markdown tables.
    #[cfg(feature = "bench")]
    Bench(xtask::bench::Options),
    /// One measurement of `bench`, in a process of its own.
    #[command(subcommand, hide = true)]
    #[cfg(feature = "bench")]
    BenchChild(xtask::bench::Measurement),
}

impl Task {
    fn run(self) -> anyhow::Result<()> {
        match self {
            Self::Verify(options) => verify::run(&options),
            Self::Compare(options) => compare::run(&options),
            Self::Regen(options) => snapshot::run(&options),
            Self::Fixtures => fixtures::expected(&fixtures::folder())?.write(),
            Self::Figures => xtask::figures::expected()?.write(),
            Self::Package => xtask::package::run(),
            #[cfg(feature = "bench")]
            Self::Bench(options) => xtask::bench::run(&options),
            #[cfg(feature = "bench")]
            Self::BenchChild(measurement) => measurement.run(),
        }
    }
}

fn main() -> ExitCode {
    match Task::parse().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
