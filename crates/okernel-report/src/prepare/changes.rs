//! What preparing changed, for one feature and in all.

use std::collections::BTreeMap;

use super::Outline;
use crate::phrases::{counted, measure};
use crate::remedy::Wording;

/// How many features a summary names for each step.
const NAMED: usize = 3;

/// A step of preparing. They are in the order in which they are taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Step {
    /// Rings were untangled, or parts were joined.
    Repair,
    /// It lay mostly inside a larger feature, and is now a hole in that.
    BecameObstacle,
    /// The features inside it were subtracted.
    Nested,
    /// Obstacles were subtracted.
    Obstacles,
    /// Small holes were filled.
    FillHoles,
    /// The walls were moved inwards.
    Clearance,
    /// Small pieces were dropped.
    DropPieces,
}

impl Step {
    /// What was done, before the features that it was done to.
    fn verb(self) -> &'static str {
        match self {
            Self::Repair => "repaired",
            Self::BecameObstacle => "made obstacles of",
            Self::Nested => "cut those out of",
            Self::Obstacles => "subtracted obstacles from",
            Self::FillHoles => "filled small holes in",
            Self::Clearance => "kept the clearance in",
            Self::DropPieces => "dropped small pieces of",
        }
    }
}

/// What a step did to one feature.
#[derive(Clone, Copy, Debug)]
pub(super) struct Change {
    pub(super) step: Step,
    /// The area that it took away.
    pub(super) cost: f64,
    /// Whether it left nothing.
    pub(super) is_fatal: bool,
    pub(super) is_in_metres: bool,
}

#[derive(Debug, Default)]
struct Total {
    count: usize,
    cost: f64,
    first: Vec<String>,
}

/// The changes to many features, step by step.
#[derive(Debug, Default)]
pub struct ChangeLog(BTreeMap<(Step, bool), Total>);

impl ChangeLog {
    /// Counts the changes to the feature at `place`, and returns a warning for all of it that is lost.
    pub fn add(&mut self, place: &str, outline: &Outline, wording: Wording) -> Vec<String> {
        let left_out = |fault| format!("a part of {place} is left out: {}", wording.fault(fault));
        outline.left_out.iter().map(left_out).chain(self.count(place, &outline.changes)).collect()
    }

    fn count(&mut self, place: &str, changes: &[Change]) -> Option<String> {
        for change in changes {
            let total = self.0.entry((change.step, change.is_in_metres)).or_default();
            (total.count, total.cost) = (total.count + 1, total.cost + change.cost);
            total.first.extend((total.count <= NAMED).then(|| place.into()));
        }
        let why = match changes.last().filter(|last| last.is_fatal)?.step {
            Step::BecameObstacle => return None,
            Step::Repair => "its rings enclose no area",
            Step::Nested | Step::Obstacles => "obstacles cover all of it",
            Step::Clearance => "it is nowhere wider than twice the clearance",
            Step::FillHoles | Step::DropPieces => "each piece has less than the least area",
        };
        Some(format!("{place} vanishes: {why}"))
    }

    /// Whether a step changed any feature.
    pub fn has(&self, step: Step) -> bool {
        self.0.keys().any(|&(taken, _)| taken == step)
    }

    /// A line for each step that changed something.
    pub fn summary(&self) -> Vec<String> {
        let line = |(&(step, is_in_metres), total): (&(Step, bool), &Total)| {
            let more = if total.count > NAMED { "; …" } else { "" };
            let done = format!(
                "{} {} ({}{more})",
                step.verb(),
                counted(total.count, "feature"),
                total.first.join("; ")
            );
            let area = measure(total.cost.abs(), 4) + if is_in_metres { " m²" } else { "" };
            match step {
                Step::BecameObstacle => format!("{done}, which left the output"),
                _ if total.cost < 0.0 => format!("{done}, which added an area of {area}"),
                _ => format!("{done}, which cost an area of {area}"),
            }
        };
        self.0.iter().map(line).collect()
    }
}
