//! Signs at an angle or just beside it.

use std::cell::Cell;

use geom_exact::engine::TurnedDirection;
use geom_exact::{Angle, Condition, Direction, Point, Sign};

use super::Problem;

/// Whether a sign is wanted at an angle itself, or in the limit from one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Approach {
    /// From smaller angles.
    Before,
    /// At the angle.
    At,
    /// From greater angles.
    After,
}

/// A problem at an angle, for making decisions. Just beside an angle nothing is degenerate, so the
/// sweep needs no cases for simultaneous events.
#[derive(Debug)]
pub struct Decider<'a> {
    /// What is decided about.
    pub problem: &'a Problem,
    /// The angle.
    pub angle: &'a Angle,
    approach: Approach,
    saw_tie: Cell<bool>,
    decisions: Cell<u64>,
}

impl<'a> Decider<'a> {
    /// One that has decided nothing yet.
    #[inline]
    pub fn new(problem: &'a Problem, angle: &'a Angle, approach: Approach) -> Self {
        Self { problem, angle, approach, saw_tie: Cell::new(false), decisions: Cell::new(0) }
    }

    #[inline(always)]
    pub(crate) fn approach(&self) -> Approach {
        self.approach
    }

    #[inline(always)]
    pub(crate) fn count_steps(&self, steps: u64) {
        self.decisions.update(|count| count + steps);
    }

    /// How many signs and steps of searches the outline has taken so far.
    pub fn decisions(&self) -> u64 {
        self.decisions.get()
    }

    /// Records a tie that is known without a test.
    pub(crate) fn note_tie(&self) {
        self.saw_tie.set(true);
    }

    /// Whether some sign so far differed between the angle and its side.
    pub(crate) fn saw_tie(&self) -> bool {
        self.saw_tie.get()
    }

    /// Runs a search whose path must not show in [`saw_tie`](Self::saw_tie). Returns its result, and
    /// whether it met a tie that may matter.
    #[inline(always)]
    pub(crate) fn aside<T>(&self, search: impl FnOnce() -> T) -> (T, bool) {
        let saw_tie = self.saw_tie.replace(false);
        let result = search();
        let met_tie = self.saw_tie.replace(saw_tie);
        // Beside an angle, a second tie tells no more than the first.
        (result, met_tie && (self.approach == Approach::At || !saw_tie))
    }

    /// Positive where the step `from` → `to` leads to the left of `turned`.
    #[inline(always)]
    pub fn side(&self, turned: &TurnedDirection<'_>, from: Point, to: Point) -> Sign {
        turned.side(from, to, |next| {
            self.note_tie();
            match self.approach {
                Approach::Before => -next,
                Approach::At => Sign::Zero,
                Approach::After => next,
            }
        })
    }

    /// Whether `direction`, once turned, is in [−90°, 90°).
    pub(crate) fn leads_right(&self, direction: Direction) -> bool {
        let down = |direction| {
            self.side(
                &TurnedDirection::new(direction, self.angle),
                Point::default(),
                Point::new(0.0, -1.0),
            )
        };
        match down(direction) {
            Sign::Zero => down(direction.perpendicular()) == Sign::Negative,
            side => side == Sign::Negative,
        }
    }

    /// Whether a cut and its opposite leave nothing, exactly at the angle.
    pub(crate) fn closes_strip(&self, cut: usize, pivots: &[Option<u32>]) -> bool {
        self.count_steps(1);
        pivots[cut].zip(pivots[self.problem.orientations.opposite(cut)]).is_some_and(
            |(pivot, opposite)| {
                self.problem.strip(cut, pivot, opposite).sign_at(self.angle) == Sign::Negative
            },
        )
    }

    /// Whether an expiry has come.
    #[inline(always)]
    pub(crate) fn has_reached(&self, expiry: &Option<Angle>) -> bool {
        expiry.as_ref().is_some_and(|expiry| expiry <= self.angle)
    }

    /// The sign of `condition`. In a sweep, `expiry` becomes the angle at which it next changes.
    #[inline(always)]
    pub(crate) fn decide(&self, condition: Condition, expiry: &mut Option<Angle>) -> Sign {
        self.count_steps(1);
        if self.approach != Approach::After {
            assert!(self.approach == Approach::At, "no certificate looks back");
            *expiry = None;
            return condition.sign_at(self.angle);
        }
        let [now, next] = condition.forecast_into(self.angle, expiry);
        if now != next {
            self.note_tie();
        }
        next
    }
}
