//! What a user could do next. The library knows when to say it, and each program knows how.

use okernel_io::{Fault, Warning};
use std::fmt::Display;

/// A step that a message suggests.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Read the input in another way.
    Input(okernel_io::Remedy),
    /// Name one reading for all features.
    OneReading,
    /// Ask for the kernel at one angle, instead of a sweep.
    OneAngle,
    /// Leave the holes out.
    IgnoreHoles,
    /// Ask for a single orientation.
    OneOrientation,
    /// Ask for the best angle with a margin.
    Margin,
    /// Ask for exactly this angle, which is degrees or a direction `dx:dy`.
    Angle(String),
    /// Make the outline valid first.
    Repair,
    /// Ask what a start reaches.
    Reach,
    /// Ask for the fewest starts that reach everything.
    Cover,
    /// Ask for the report on a single feature.
    OneFeature,
    /// Ask for a format that has every column.
    AllColumns,
}

/// How one program words remedies for its users. The default leaves them all out.
#[derive(Clone, Copy, Debug)]
pub struct Wording(fn(&Remedy) -> Option<String>);

impl Default for Wording {
    fn default() -> Self {
        Self(|_| None)
    }
}

impl Wording {
    /// `words` returns a clause without a full stop, or `None` for a step that the program lacks.
    pub const fn new(words: fn(&Remedy) -> Option<String>) -> Self {
        Self(words)
    }

    /// The text of a fault in the input, with its remedies.
    pub fn fault(&self, fault: &Fault) -> String {
        self.advised(fault, of_input(fault.remedies()))
    }

    /// The text of a warning, with its remedies.
    pub fn warning(&self, warning: &Warning) -> String {
        self.advised(warning, of_input(warning.remedies()))
    }

    /// A fact, and then the alternative `remedies` that this program has.
    pub(crate) fn advised(
        &self,
        fact: impl Display,
        remedies: impl IntoIterator<Item = Remedy>,
    ) -> String {
        let clauses: Vec<String> = remedies.into_iter().filter_map(|it| self.0(&it)).collect();
        match clauses[..] {
            [] => fact.to_string(),
            _ => format!("{fact}; {}", clauses.join(", or ")),
        }
    }

    /// The words for `remedy` between two others, or nothing at all if this program lacks it.
    pub(crate) fn between(&self, before: &str, remedy: &Remedy, after: &str) -> String {
        self.0(remedy).map(|words| [before, &words, after].concat()).unwrap_or_default()
    }
}

pub(crate) fn of_input(remedies: &[okernel_io::Remedy]) -> impl Iterator<Item = Remedy> {
    remedies.iter().copied().map(Remedy::Input)
}
