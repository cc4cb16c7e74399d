//! The `cargo xtask` command.

use std::process::ExitCode;

use clap::Parser;
use xtask::fixtures;

/// Development tasks for okernel.
#[derive(Debug, Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Rewrite the generated fixtures from their fixed seeds.
    Fixtures,
}

impl Task {
    fn run(self) -> anyhow::Result<()> {
        match self {
            Self::Fixtures => fixtures::expected(&fixtures::folder())?.write(),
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
