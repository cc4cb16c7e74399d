//! What is wrong with an input, and where.

use crate::limits;
use crate::remedy::Remedy;
use std::borrow::Cow;
use std::fmt;

/// What is wrong with an input or with a part of it. Its text names the line, where that is known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    line: Option<usize>,
    message: String,
    remedies: &'static [Remedy],
}

impl Fault {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self::at(0, message)
    }

    /// Line 0 stands for a format without lines.
    pub(crate) fn at(line: usize, message: impl Into<String>) -> Self {
        let line = (line > 0).then_some(line);
        let place = line.map(|line| format!("line {line}: ")).unwrap_or_default();
        Self { line, message: place + &abridged(&message.into()), remedies: &[] }
    }

    pub(crate) fn with(self, remedies: &'static [Remedy]) -> Self {
        Self { remedies, ..self }
    }

    /// The same, as a fault of the archive that holds the file.
    pub(crate) fn inside(self, entry: &str) -> Self {
        Self { message: abridged(&format!("{entry}: {self}")).into(), ..self }
    }

    /// The start of `text`, and then what is wrong with it.
    pub(crate) fn quoting(line: usize, text: &str, complaint: &str) -> Self {
        Self::at(line, format!("{} {complaint}", excerpt(text)))
    }

    /// The line of the input, counted from 1, where that is known.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// What could be done about it. They are alternatives, and the likeliest comes first.
    pub fn remedies(&self) -> &[Remedy] {
        self.remedies
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Fault {}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        Self::new(error.to_string())
    }
}

pub(crate) fn too_deep() -> String {
    format!("the nesting is deeper than the limit of {} levels", limits::NESTING)
}

pub(crate) fn too_many_vertices() -> String {
    format!("the feature has more than the limit of {} vertices", limits::VERTICES)
}

pub(crate) fn too_many_parts() -> String {
    format!("the feature has more than the limit of {} parts", limits::PARTS)
}

/// A message without its middle, if it is too long to read. That happens where another library quotes
/// all of an input.
pub fn abridged(message: &str) -> Cow<'_, str> {
    const KEPT: usize = 270;
    if message.len() <= 2 * KEPT {
        return message.into();
    }
    let [start, end] =
        [KEPT, message.len() - KEPT].map(|offset| message.floor_char_boundary(offset));
    format!("{} … {}", &message[..start], &message[end..]).into()
}

/// The start of the first line of `text`, in backticks.
pub(crate) fn excerpt(text: &str) -> String {
    const LENGTH: usize = 32;
    let mut characters = text.trim_start().chars().take_while(|&c| c != '\n');
    let shown: String = characters.by_ref().take(LENGTH).collect();
    let cut = shown.chars().count() == LENGTH && characters.next().is_some();
    format!("`{}{}`", shown.trim_end(), if cut { "…" } else { "" })
}

pub(crate) fn count_line_ends(text: &str) -> usize {
    memchr::memchr_iter(b'\n', text.as_bytes()).count()
}
