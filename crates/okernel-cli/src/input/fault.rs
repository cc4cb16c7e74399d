//! What is wrong with an input, and where.

use crate::limits;
use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fault {
    line: Option<usize>,
    message: String,
}

impl Fault {
    pub(super) fn new(message: impl Into<String>) -> Self {
        Self { line: None, message: message.into() }
    }

    pub(super) fn at(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), message: message.into() }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        Self::new(error.to_string())
    }
}

pub(super) fn too_deep() -> String {
    format!("the nesting is deeper than the limit of {} levels", limits::NESTING)
}

pub(super) fn too_many_vertices() -> String {
    format!("the feature has more than the limit of {} vertices", limits::VERTICES)
}

/// The start of the first line of `text`, in backticks.
pub(super) fn excerpt(text: &str) -> String {
    const LENGTH: usize = 32;
    let mut characters = text.trim_start().chars().take_while(|&c| c != '\n');
    let shown: String = characters.by_ref().take(LENGTH).collect();
    let cut = shown.chars().count() == LENGTH && characters.next().is_some();
    format!("`{}{}`", shown.trim_end(), if cut { "…" } else { "" })
}

pub(super) fn count_line_ends(text: &str) -> usize {
    memchr::memchr_iter(b'\n', text.as_bytes()).count()
}
