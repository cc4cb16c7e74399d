//! Measurements in a process of their own, so that its peak memory is theirs.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use super::peers::Missing;
use super::{envelopes, sweeps};

const STATUS: &str = "/proc/self/status";

/// One measurement, which is printed as JSON.
#[derive(Debug, clap::Subcommand)]
pub enum Measurement {
    /// The lower envelope of the segments in a file.
    Envelope {
        /// Little-endian floats, four to a segment.
        file: PathBuf,
    },
    /// The full sweep of a generated polygon for 0° and 90°.
    Sweep {
        /// About how many vertices it has.
        vertices: usize,
        /// Sweep the staircase star instead of the gear.
        #[arg(long)]
        staircase: bool,
        /// Take the general algorithm even for the staircase star.
        #[arg(long)]
        general: bool,
    },
}

impl Measurement {
    /// Measures and prints.
    ///
    /// # Errors
    /// If the input cannot be read, or if the answer is wrong.
    pub fn run(&self) -> Result<()> {
        let json = match self {
            Self::Envelope { file } => serde_json::to_string(&envelopes::measure(file)?),
            &Self::Sweep { vertices, staircase, general } => {
                serde_json::to_string(&sweeps::measure(vertices, staircase, general)?)
            }
        };
        println!("{}", json?);
        Ok(())
    }
}

/// The command that takes a measurement of this kind.
pub(super) fn command(kind: &str) -> Result<Command> {
    peak_kib().map_err(|_| Missing(format!("{STATUS} is missing; run it on Linux")))?;
    let mut command = Command::new(std::env::current_exe()?);
    command.args(["bench-child", kind]);
    Ok(command)
}

/// The most memory that this process has held so far.
pub(super) fn peak_kib() -> Result<f64> {
    let field = system_field(STATUS, "VmHWM").context("the peak memory is unknown")?;
    Ok(field.trim_end_matches(" kB").parse()?)
}

/// A value from one of Linux's files of `name: value` lines.
pub(super) fn system_field(path: &str, name: &str) -> Option<String> {
    let text = fs::read_to_string(path).ok()?;
    let mut fields = text.lines().filter_map(|line| line.split_once(':'));
    fields.find(|(key, _)| key.trim() == name).map(|(_, value)| value.trim().to_owned())
}
