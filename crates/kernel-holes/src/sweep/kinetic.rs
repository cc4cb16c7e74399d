//! The kernel of a polygon with holes, from event to event.

use std::sync::Arc;

use geom_exact::Angle;
use kernel_core::engine::{
    Approach, Decider, Detail, KineticKernel, Outline, SweepAlgorithm, Transition, TurningCuts,
    earlier,
};

use super::gaps::{GapEvent, Gaps};
use super::openings::Openings;
use super::region::Region;
use super::regions::Regions;
use super::site::Site;
use super::trap_proof::TrapProof;
use crate::kernel::outlines_at;
use crate::wedges::{Block, Levels, Untrapped};

/// What is followed besides the outer ring's cuts and the traps.
#[derive(Clone, Debug)]
enum State {
    /// Nothing, since the sweep has not started.
    Fresh,
    /// Nothing, since a strip of the outer ring is closed.
    Closed,
    /// The proof that traps leave nothing.
    Blocked(TrapProof),
    /// The gaps and the regions.
    Awake(Box<Gaps>),
}

#[derive(Clone, Debug)]
pub(super) struct KineticGrid {
    site: Arc<Site>,
    detail: Detail,
    cuts: TurningCuts,
    openings: Openings,
    /// The position of the next of the site's contacts.
    next_contact: usize,
    state: State,
    pub(super) regions: Regions,
}

impl KineticGrid {
    pub(super) fn new(site: &Arc<Site>, start: &Angle, detail: Detail) -> Self {
        Self {
            site: Arc::clone(site),
            detail,
            cuts: TurningCuts::new(site.outer.table(), start),
            openings: Openings::new(&site.timetable, site.problem().cut_count(), start),
            next_contact: 0,
            state: State::Fresh,
            regions: Regions::new(site.problem().orientations.len(), site.hulls.len()),
        }
    }

    /// Finds the state just after the decider's angle from scratch.
    fn restart(&mut self, decider: &Decider<'_>) {
        let slots: Vec<_> = self.regions.all().map(|(slot, _)| slot).collect();
        slots.into_iter().for_each(|slot| _ = self.regions.remove(slot, decider.angle));
        self.state = if self.cuts.has_closed_strip() {
            State::Closed
        } else if let Some(proof) = TrapProof::find(&self.site, &self.openings, decider) {
            State::Blocked(proof)
        } else {
            let gaps = Gaps::new(&self.site, None, decider);
            add_regions(
                &mut self.regions,
                &self.site,
                &gaps,
                &self.openings,
                gaps.whole(),
                self.detail,
            );
            self.regions.advance(&self.site, &gaps, self.cuts.pivots(), false, decider.angle);
            State::Awake(Box::new(gaps))
        };
    }

    /// Handles an event while awake. `own` is what it does to the outer ring's cuts, and the two lists
    /// hold the holes with a cone that opens or shuts.
    fn follow(
        &mut self,
        decider: &Decider<'_>,
        own: Option<Transition>,
        [opened, shut]: [&[u32]; 2],
    ) -> Transition {
        let Self { site, state: State::Awake(gaps), regions, openings, .. } = self else {
            return Transition::Unchanged;
        };
        let (angle, had_regions) = (decider.angle, !regions.is_empty());
        gaps.advance(site, angle);
        let mut transition = Transition::Unchanged;
        let (mut gains, mut losses) = (!opened.is_empty(), !shut.is_empty());
        for &(gap, event) in &gaps.events {
            gains |= matches!(event, GapEvent::Opens | GapEvent::Blinks);
            losses |= matches!(event, GapEvent::Closes | GapEvent::Blinks);
            for slot in regions.in_gap(gap) {
                match event {
                    GapEvent::Closes => transition = transition.and(regions.remove(slot, angle)),
                    _ => regions.disturb(slot),
                }
            }
        }
        for &hole in shut {
            let is_trapped =
                |levels| !openings.of(hole).iter().any(|&cone| gaps.meets(levels, hole, cone));
            let trapped: Vec<_> = regions
                .all()
                .filter(|(_, levels)| is_trapped(levels))
                .map(|(slot, _)| slot)
                .collect();
            trapped
                .into_iter()
                .for_each(|slot| transition = transition.and(regions.remove(slot, angle)));
        }
        if opened.is_empty() {
            for &((orientation, level), _) in
                gaps.events.iter().filter(|(_, event)| *event == GapEvent::Opens)
            {
                let block = at_level(gaps, gaps.whole(), orientation, level);
                add_regions(regions, site, gaps, openings, block, self.detail);
            }
        } else {
            add_regions(regions, site, gaps, openings, gaps.whole(), self.detail);
        }
        transition =
            transition.and(regions.advance(site, gaps, self.cuts.pivots(), own.is_some(), angle));
        if let Some(levels) = gaps.renew(site, decider) {
            regions.renumber(&levels);
        }
        if regions.is_empty()
            && (had_regions || !shut.is_empty())
            && let Some(proof) = TrapProof::find(site, openings, decider)
        {
            self.state = State::Blocked(proof);
        }
        // Two of these at once can give a region at this angle that neither side has.
        match (gains, losses, own) {
            (true, true, _) | (true, _, Some(_)) | (_, true, Some(_)) => Transition::Apart,
            (.., None | Some(Transition::Continuous)) => transition,
            (.., Some(jump)) => transition.and(jump),
        }
    }
}

/// The part of a block at one level of an orientation.
fn at_level(gaps: &Gaps, mut block: Block, orientation: usize, level: u32) -> Block {
    (block[orientation], block[gaps.opposite(orientation)]) =
        (level, gaps.top(orientation) - level);
    block
}

/// Adds the regions without a trap in a block.
fn add_regions(
    regions: &mut Regions,
    site: &Site,
    gaps: &Gaps,
    openings: &Openings,
    block: Block,
    detail: Detail,
) {
    for block in Untrapped::new(gaps, block, openings.trapping()) {
        // With two orientations or more, every hole has a trap, and so the block is one region.
        for level in gaps.open_levels([block[0], gaps.top(0) - block[gaps.opposite(0)]]) {
            regions.add(at_level(gaps, block.clone(), 0, level), |levels| {
                Region::new(site, levels, detail)
            });
        }
    }
}

impl KineticKernel for KineticGrid {
    fn next_event(&self) -> Option<&Angle> {
        let always = earlier(self.cuts.expiry(), self.openings.expiry(&self.site.timetable));
        earlier(
            always,
            match &self.state {
                State::Fresh | State::Closed => None,
                State::Blocked(proof) => proof.expiry.as_ref(),
                State::Awake(gaps) => earlier(
                    earlier(gaps.expiry(), self.regions.expiry()),
                    self.site.contacts.get(self.next_contact),
                ),
            },
        )
    }

    fn advance(&mut self, angle: &Angle) -> Transition {
        let site = Arc::clone(&self.site);
        let decider = Decider::new(site.problem(), angle, Approach::After);
        let own = self.cuts.advance(&decider);
        let contacts = site.contacts[self.next_contact..]
            .iter()
            .take_while(|&contact| contact <= angle)
            .count();
        self.next_contact += contacts;

        let opened = self.openings.advance(&site.timetable, angle, false);
        let is_still_empty = match &mut self.state {
            State::Fresh | State::Awake(_) => false,
            State::Closed => self.cuts.has_closed_strip() && own != Some(Transition::Apart),
            State::Blocked(proof) if proof.survives(angle, &opened) => true,
            State::Blocked(proof) => {
                let found = TrapProof::find(&site, &self.openings, &decider)
                    .filter(|found| found.holds_at_once);
                found.map(|found| *proof = found).is_some()
            }
        };
        let shut = self.openings.advance(&site.timetable, angle, true);
        match self.state {
            _ if is_still_empty => Transition::Unchanged,
            State::Awake(_) if contacts == 0 && !self.cuts.has_closed_strip() => {
                self.follow(&decider, own, [&opened, &shut])
            }
            _ => {
                self.restart(&decider);
                Transition::Apart
            }
        }
    }

    fn outlines(&self) -> &[Outline] {
        self.regions.outlines()
    }

    fn commit(&mut self) {
        self.regions.commit();
    }

    fn examine(&mut self, angle: &Angle) -> Vec<Outline> {
        outlines_at(&self.site.polygon, self.site.problem(), angle)
    }

    fn decisions(&self) -> u64 {
        self.regions.decisions
    }

    fn boxed(&self) -> Box<dyn KineticKernel> {
        Box::new(self.clone())
    }
}
