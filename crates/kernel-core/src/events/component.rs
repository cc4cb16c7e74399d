//! One component of the kernel, from event to event.

use geom_exact::Angle;

use super::Transition;
use crate::outline::{ChordSearch, Decider, Outline, Problem, Tracker};

/// What a sweep's consumer needs to know of each kernel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// That it is not empty. The outlines of ranges then list no sides.
    Existence,
    /// Its sides too.
    Outline,
}

/// The kinds of event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The pivots stay, and a chord's end passes a vertex, a corner passes an edge or a pivot, or
    /// three cuts meet.
    Outline,
    /// The sweep starts, a pivot changes, or a strip opens or closes, with this effect on the cuts.
    Cuts(Transition),
}

/// The outline of the current cell, and the certificates that say when it ends.
#[derive(Clone, Debug)]
pub struct KineticOutline {
    tracker: Tracker,
    detail: Detail,
    has_closed_strip: bool,
    /// Its sides mean nothing unless it exists.
    current: Outline,
    /// Whether the next cell has another outline, from an event until it is committed.
    has_next: bool,
}

impl KineticOutline {
    /// An outline that is empty until its first event.
    pub fn new(problem: &Problem, search: ChordSearch, detail: Detail) -> Self {
        let (tracker, current) = (Tracker::new(problem, search), Outline::default());
        Self { tracker, detail, has_closed_strip: false, current, has_next: false }
    }

    /// The outline of the current cell.
    #[inline]
    pub fn outline(&self) -> &Outline {
        &self.current
    }

    /// The angle of the next [`Event::Outline`].
    #[inline]
    pub fn expiry(&self) -> Option<&Angle> {
        self.tracker.expiry().filter(|_| !self.has_closed_strip)
    }

    /// Handles an event, at which the `moved` cuts take new pivots.
    #[inline]
    pub fn advance(
        &mut self,
        decider: &Decider<'_>,
        event: Event,
        moved: impl Iterator<Item = (usize, Option<u32>)>,
        has_closed_strip: bool,
    ) -> Transition {
        let transition = match event {
            Event::Outline => {
                decider.note_tie();
                self.follow(decider);
                // While the pivots stay, a kernel varies continuously wherever it exists.
                match (self.current.exists, self.exists_after()) {
                    (false, false) if !self.tracker.may_touch => Transition::Continuous,
                    (before, after) => Transition::limit_of(before, after),
                }
            }
            Event::Cuts(cuts) => {
                let was_due = self.expiry().is_some_and(|expiry| expiry <= decider.angle);
                moved.for_each(|(cut, pivot)| self.tracker.set_pivot(cut, pivot));
                self.has_closed_strip = has_closed_strip;
                self.follow(decider);
                // It follows its cuts from a side on which no certificate is in doubt.
                cuts.and(Transition::limit_of(!was_due, !decider.saw_tie()))
            }
        };
        match transition {
            Transition::Continuous if !self.has_next && !self.tracker.grazes => {
                Transition::Unchanged
            }
            _ => transition,
        }
    }

    /// The outline `exactly` at the last event, if the certificates that expired there tell it. That was an
    /// [`Event::Outline`], with no kernel on either side.
    pub(super) fn touching(&self, exactly: &Decider<'_>) -> Option<Outline> {
        let exists = self.tracker.touches(exactly)?;
        (!exists || self.detail == Detail::Existence)
            .then(|| Outline { exists, ..Outline::default() })
    }

    /// Starts the next cell.
    #[inline]
    pub fn commit(&mut self) {
        if std::mem::take(&mut self.has_next) {
            self.current.exists = self.exists_after();
            self.update_sides();
        }
    }

    #[inline]
    fn exists_after(&self) -> bool {
        !self.has_closed_strip && self.tracker.exists()
    }

    #[inline]
    fn update_sides(&mut self) {
        if self.detail == Detail::Outline && !self.has_closed_strip {
            self.tracker.update(&mut self.current);
        }
    }

    /// Brings the tracker up to the decider's angle, and notes whether the outline is new.
    #[inline(always)]
    fn follow(&mut self, decider: &Decider<'_>) {
        if !self.has_closed_strip {
            self.tracker.settle(decider);
        }
        let has_new_sides = self.detail == Detail::Outline && self.tracker.has_changed;
        self.has_next = match (self.current.exists, self.exists_after()) {
            (true, true) => has_new_sides,
            // No cell shows the sides of an empty kernel, so they need not wait for the next.
            (false, false) => {
                self.update_sides();
                false
            }
            _ => true,
        };
        if self.has_next {
            decider.count_steps(self.current.sides.len() as u64);
        }
    }
}
