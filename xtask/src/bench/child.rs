//! Starts a measurement in a process of its own, so that the peak memory is that measurement's.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result};

use super::peers::Missing;

const STATUS: &str = "/proc/self/status";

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
