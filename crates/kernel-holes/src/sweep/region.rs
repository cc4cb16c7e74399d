//! One region between the bands, and the component of the kernel in it.
//!
//! Each of its cuts is the outer ring's own or the border of a band, whichever takes more.

use geom_exact::{Angle, Condition, Sign};
use kernel_core::engine::{
    Decider, Detail, Event, KineticOutline, SweepAlgorithm, Transition, earlier,
};
use smallvec::SmallVec;

use super::gaps::Gaps;
use super::site::Site;
use crate::wedges::Block;

#[derive(Clone, Debug)]
pub(super) struct Region {
    pub(super) levels: Block,
    pub(super) component: KineticOutline,
    pivots: SmallVec<[Option<u32>; 4]>,
    /// Whether it is new, or a cut of the outer ring and the opposite border of a band leave nothing.
    is_shut: bool,
    /// When a border next passes one of the outer ring's own pivots.
    cuts_expiry: Option<Angle>,
}

impl Region {
    /// A region that is empty until its cuts are reviewed.
    pub(super) fn new(site: &Site, levels: Block, detail: Detail) -> Self {
        let component = KineticOutline::new(site.problem(), site.outer.chord_search(), detail);
        Self {
            pivots: SmallVec::from_elem(None, levels.len()),
            levels,
            component,
            is_shut: true,
            cuts_expiry: None,
        }
    }

    pub(super) fn expiry(&self) -> Option<&Angle> {
        earlier(self.cuts_expiry.as_ref(), self.component.expiry())
    }

    /// What it does to the kernel if the region ends at `angle`.
    pub(super) fn end(&self, angle: &Angle) -> Transition {
        match self.expiry() {
            Some(expiry) if expiry <= angle => Transition::Apart,
            _ if self.component.outline().exists => Transition::Shrinks,
            _ => Transition::Unchanged,
        }
    }

    pub(super) fn cuts_are_due(&self, angle: &Angle) -> bool {
        self.cuts_expiry.as_ref().is_some_and(|expiry| expiry <= angle)
    }

    /// Handles an event at which its cuts stay as they are.
    pub(super) fn follow(&mut self, decider: &Decider<'_>) -> Transition {
        self.component.advance(decider, Event::Outline, std::iter::empty(), false)
    }

    /// Handles an event at which its cuts may change. A jump of the `own` cuts is left to the caller.
    pub(super) fn review(
        &mut self,
        gaps: &Gaps,
        own: &[Option<u32>],
        decider: &Decider<'_>,
    ) -> Transition {
        let (problem, mut expiry) = (decider.problem, None);
        let mut forecast = |condition: Condition| {
            let forecast = condition.forecast(decider.angle);
            expiry = earlier(expiry.as_ref(), forecast.until.as_ref()).copied();
            [forecast.now, forecast.next]
        };
        let mut moved = SmallVec::<[_; 4]>::new();
        for (cut, pivot) in self.pivots.iter_mut().enumerate() {
            let border = gaps.border(cut, self.levels[cut]);
            let takes_more = |&border: &u32| {
                own[cut].is_none_or(|own| {
                    forecast(Condition::side(problem.line(cut, own), problem.pivot(border)))[1]
                        == Sign::Positive
                })
            };
            let chosen = border.filter(takes_more).or(own[cut]);
            if std::mem::replace(pivot, chosen) != chosen {
                moved.push((cut, chosen));
            }
        }
        // Only a strip between a border and a cut of the outer ring is watched here. `Gaps` watches those
        // between two borders, and `TurningCuts` those between two of the outer ring's cuts.
        let mut is_shut = [false; 2];
        for cut in 0..problem.orientations.len() {
            if let [Some(pivot), Some(opposite)] =
                [cut, problem.orientations.opposite(cut)].map(|cut| self.pivots[cut])
                && (pivot < problem.first_extra_pivot()) != (opposite < problem.first_extra_pivot())
            {
                let widths = forecast(problem.strip(cut, pivot, opposite));
                is_shut = [0, 1].map(|when| is_shut[when] || widths[when] == Sign::Negative);
            }
        }
        let ([is_shut_at, is_shut_after], was_shut) = (is_shut, self.is_shut);
        (self.is_shut, self.cuts_expiry) = (is_shut_after, expiry);
        let cuts = if is_shut_at {
            Transition::Continuous
        } else {
            Transition::limit_of(!was_shut, !is_shut_after)
        };
        self.component.advance(decider, Event::Cuts(cuts), moved.into_iter(), is_shut_after)
    }
}
