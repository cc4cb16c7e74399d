//! A kernel that is kept up as its orientations turn.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

use geom_exact::Angle;

use super::arcs::OuterCuts;
use super::{Detail, Event, KineticOutline, PivotTable, Transition, TurningCuts};
use crate::outline::{Approach, ChordSearch, Decider, Outline, Problem, Tracker, earlier};

/// What the [`EventLoop`](super::EventLoop) turns: a kernel with any number of components.
pub trait KineticKernel: Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// The next angle at which a certificate expires.
    fn next_event(&self) -> Option<&Angle>;

    /// Handles all that happens at `angle`, which is the start or the next event.
    fn advance(&mut self, angle: &Angle) -> Transition;

    /// The components in the current cell, which lasts until it is committed. None is empty.
    fn outlines(&self) -> &[Outline];

    /// Starts the cell that follows the last event.
    fn commit(&mut self);

    /// The components exactly at the last event.
    fn examine(&mut self, angle: &Angle) -> Vec<Outline>;

    /// How many signs and steps of searches it has taken.
    fn decisions(&self) -> u64;

    /// A copy that goes on from the same place.
    fn boxed(&self) -> Box<dyn KineticKernel>;
}

impl Clone for Box<dyn KineticKernel> {
    fn clone(&self) -> Self {
        self.boxed()
    }
}

/// The kernel of a polygon without holes, which has one component at most.
#[derive(Clone, Debug)]
pub struct TurningKernel {
    problem: Problem,
    search: ChordSearch,
    cuts: TurningCuts,
    outer_cuts: Option<OuterCuts>,
    component: KineticOutline,
    /// A second tracker, for the angles that must be examined by themselves.
    examiner: Option<Tracker>,
    events_since_cuts: u32,
    decisions: u64,
}

impl TurningKernel {
    /// The kernel from `start` on, in O(k log n) time.
    pub fn new(table: &PivotTable, search: ChordSearch, start: &Angle, detail: Detail) -> Self {
        Self {
            problem: table.problem().clone(),
            search,
            cuts: TurningCuts::new(table, start),
            outer_cuts: OuterCuts::new(table),
            component: KineticOutline::new(table.problem(), search, detail),
            examiner: None,
            events_since_cuts: 0,
            decisions: 0,
        }
    }

    /// The cuts just after the last event.
    pub fn cuts(&self) -> &TurningCuts {
        &self.cuts
    }

    /// How many events have followed the last [`Event::Cuts`].
    pub fn events_since_cuts(&self) -> u32 {
        self.events_since_cuts
    }
}

impl KineticKernel for TurningKernel {
    fn next_event(&self) -> Option<&Angle> {
        earlier(self.cuts.expiry(), self.component.expiry())
    }

    fn advance(&mut self, angle: &Angle) -> Transition {
        let decider = Decider::new(&self.problem, angle, Approach::After);
        let event = self.cuts.advance(&decider).map_or(Event::Outline, Event::Cuts);
        let is_closed = self.cuts.has_closed_strip();
        let moved = self.cuts.moved();
        let transition = match &mut self.outer_cuts {
            None => self.component.advance(&decider, event, moved, is_closed),
            Some(outer) => {
                let renewed = outer.follow(&self.cuts).iter().copied();
                self.component.advance(&decider, event, renewed, is_closed)
            }
        };
        self.events_since_cuts =
            if event == Event::Outline { self.events_since_cuts + 1 } else { 0 };
        self.decisions += decider.decisions();
        transition
    }

    fn outlines(&self) -> &[Outline] {
        let outline = self.component.outline();
        if outline.exists { std::slice::from_ref(outline) } else { &[] }
    }

    fn commit(&mut self) {
        self.component.commit();
    }

    fn examine(&mut self, angle: &Angle) -> Vec<Outline> {
        let decider = Decider::new(&self.problem, angle, Approach::At);
        let near =
            (self.events_since_cuts > 0).then(|| self.component.touching(&decider)).flatten();
        let outline = near.unwrap_or_else(|| {
            let examiner =
                self.examiner.get_or_insert_with(|| Tracker::new(&self.problem, self.search));
            let pivots = self.cuts.pivots_at();
            match &self.outer_cuts {
                None => examiner.examine(0..pivots.len(), pivots, &decider),
                Some(outer) => {
                    examiner.examine(outer.at_the_angle(&self.cuts).into_iter(), pivots, &decider)
                }
            }
        });
        self.decisions += decider.decisions();
        outline.exists.then_some(outline).into_iter().collect()
    }

    fn decisions(&self) -> u64 {
        self.decisions
    }

    fn boxed(&self) -> Box<dyn KineticKernel> {
        Box::new(self.clone())
    }
}
