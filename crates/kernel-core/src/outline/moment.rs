//! Signs at an angle or just beside it, and how long they last.

use std::cell::Cell;

use geom_exact::{Aim, Angle, Condition, Direction, Point, Sign};

/// Whether a sign is wanted at an angle itself, or in the limit from one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Approach {
    Before,
    At,
    After,
}

/// An angle at which decisions are made. Just beside an angle nothing is degenerate, so the sweep
/// needs no cases for simultaneous events.
pub(crate) struct Moment<'a> {
    pub(crate) angle: &'a Angle,
    approach: Approach,
    saw_tie: Cell<bool>,
    decisions: Cell<u64>,
}

impl<'a> Moment<'a> {
    pub(crate) fn new(angle: &'a Angle, approach: Approach) -> Self {
        Self { angle, approach, saw_tie: Cell::new(false), decisions: Cell::new(0) }
    }

    #[inline(always)]
    pub(crate) fn count_decision(&self) {
        self.decisions.update(|count| count + 1);
    }

    /// How many signs the outline has taken so far.
    pub(crate) fn decisions(&self) -> u64 {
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

    /// Positive where the step `from` → `to` leads to the left of `aim`.
    #[inline(always)]
    pub(crate) fn side(&self, aim: &Aim<'_>, from: Point, to: Point) -> Sign {
        aim.side(from, to, |next| {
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
            self.side(&Aim::new(direction, self.angle), Point::default(), Point::new(0.0, -1.0))
        };
        match down(direction) {
            Sign::Zero => down(direction.perpendicular()) == Sign::Negative,
            side => side == Sign::Negative,
        }
    }

    /// Whether a deadline has come.
    #[inline(always)]
    pub(crate) fn has_reached(&self, deadline: &Option<Angle>) -> bool {
        self.approach != Approach::After || deadline.as_ref().is_some_and(|d| d <= self.angle)
    }

    /// The sign of `condition`. In a sweep, `deadline` becomes the angle at which it next changes.
    #[inline(always)]
    pub(crate) fn decide(&self, condition: Condition, deadline: &mut Option<Angle>) -> Sign {
        debug_assert!(self.approach != Approach::Before);
        self.count_decision();
        if self.approach == Approach::At {
            return condition.sign_at(self.angle);
        }
        let forecast = condition.forecast(self.angle);
        if forecast.now != forecast.next {
            self.note_tie();
        }
        *deadline = forecast.until;
        forecast.next
    }
}

/// A sign that is remembered until its operands change or its deadline comes.
#[derive(Clone, Debug)]
pub(crate) struct Watch {
    operands: [u32; 4],
    sign: Sign,
    pub(crate) deadline: Option<Angle>,
}

impl Watch {
    pub(crate) const UNSET: Self =
        Self { operands: [u32::MAX; 4], sign: Sign::Zero, deadline: None };

    /// The sign of `condition`, which must be determined by `operands`.
    #[inline(always)]
    pub(crate) fn sign(
        &mut self,
        operands: [u32; 4],
        moment: &Moment<'_>,
        condition: impl FnOnce() -> Condition,
    ) -> Sign {
        if self.operands != operands || moment.has_reached(&self.deadline) {
            self.operands = operands;
            self.sign = moment.decide(condition(), &mut self.deadline);
        }
        self.sign
    }
}
