//! What was guessed, rounded or left out in an input that was read all the same.

use crate::fault::Fault;
use crate::remedy::Remedy;
use std::fmt;

/// Something that a person should know about an input. Its text names the line, where that is known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    kind: WarningKind,
    fact: Fault,
}

/// What a [`Warning`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// The encoding was guessed.
    Encoding,
    /// It was guessed which columns hold the geometry, or in which order.
    Columns,
    /// It was guessed what a line is. Each such line has its own warning.
    Line,
    /// Something that belongs to the input was not read.
    Incomplete,
    /// Coordinates were rounded.
    Rounded,
    /// The polygon spans so many latitudes that no plane fits it well.
    ScaleVaries,
    /// What seems to be degrees was read as planar.
    LooksLikeDegrees,
    /// What seems to be a drawing was read as degrees.
    LooksLikeDrawing,
    /// The declared degrees are out of range, and were read as planar.
    OutOfRange,
    /// The declared angles are not degrees on Earth, and were read as planar.
    OtherAngles,
    /// The system is Web Mercator, which inflates measures.
    Mercator,
}

impl Warning {
    pub(crate) fn new(kind: WarningKind, fact: impl Into<String>) -> Self {
        Self { kind, fact: Fault::new(fact) }
    }

    pub(crate) fn about_line(fact: Fault) -> Self {
        Self { kind: WarningKind::Line, fact }
    }

    pub(crate) fn with(self, remedies: &'static [Remedy]) -> Self {
        Self { fact: self.fact.with(remedies), ..self }
    }

    /// What it is about.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// What could be done about it. They are alternatives, and the likeliest comes first.
    pub fn remedies(&self) -> &[Remedy] {
        self.fact.remedies()
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.fact.fmt(f)
    }
}
