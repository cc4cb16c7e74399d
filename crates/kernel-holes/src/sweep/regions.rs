//! The regions without a trap, and the list of their components.

use std::collections::BTreeMap;

use geom_exact::Angle;
use kernel_core::engine::{Approach, Decider, EventQueue, Outline, Transition};
use smallvec::SmallVec;

use super::gaps::{Gap, Gaps};
use super::region::Region;
use super::site::Site;
use crate::wedges::Block;

/// Each region has a slot, and an event touches only the slots that it concerns.
#[derive(Clone, Debug)]
pub(super) struct Regions {
    slots: Vec<Option<Region>>,
    vacant: Vec<usize>,
    /// The slots in each gap.
    by_gap: Vec<Vec<SmallVec<[u32; 2]>>>,
    queue: EventQueue,
    /// The slots whose cuts may change at this event.
    unreviewed: Vec<usize>,
    /// The slots whose outline may have changed since the last commit.
    touched: Vec<usize>,
    /// The components of the current cell, with the slot of each and the position of each slot.
    outlines: Vec<Outline>,
    owners: Vec<usize>,
    positions: Vec<Option<usize>>,
    /// The slots whose outline the last commit changed.
    pub(super) changed: Vec<usize>,
    pub(super) decisions: u64,
}

impl Regions {
    pub(super) fn new(orientations: usize, holes: usize) -> Self {
        let most = if orientations == 3 { 3 * holes + 1 } else { holes + 1 };
        Self {
            slots: vec![None; most],
            vacant: (0..most).rev().collect(),
            by_gap: vec![vec![SmallVec::new(); holes + 1]; orientations],
            queue: EventQueue::new(most),
            unreviewed: Vec::new(),
            touched: Vec::new(),
            outlines: Vec::new(),
            owners: Vec::new(),
            positions: vec![None; most],
            changed: Vec::new(),
            decisions: 0,
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.vacant.len() == self.slots.len()
    }

    pub(super) fn expiry(&self) -> Option<&Angle> {
        self.queue.first()
    }

    pub(super) fn outlines(&self) -> &[Outline] {
        &self.outlines
    }

    /// The component in a slot, if there is one.
    pub(super) fn outline(&self, slot: usize) -> Option<&Outline> {
        Some(&self.outlines[self.positions[slot]?])
    }

    /// The slots of the components.
    pub(super) fn owners(&self) -> &[usize] {
        &self.owners
    }

    /// Each region's slot and levels.
    pub(super) fn all(&self) -> impl Iterator<Item = (usize, &Block)> {
        self.slots
            .iter()
            .enumerate()
            .filter_map(|(slot, region)| Some((slot, &region.as_ref()?.levels)))
    }

    pub(super) fn in_gap(&self, (orientation, level): Gap) -> impl Iterator<Item = usize> + use<> {
        self.by_gap[orientation][level as usize].clone().into_iter().map(|slot| slot as usize)
    }

    /// Adds the region at these levels, unless it is there.
    pub(super) fn add(&mut self, levels: Block, make: impl FnOnce(Block) -> Region) {
        let is_known =
            |slot: usize| self.slots[slot].as_ref().is_some_and(|region| region.levels == levels);
        if self.in_gap((0, levels[0])).any(is_known) {
            return;
        }
        let slot =
            self.vacant.pop().expect("m holes leave at most m + 1 regions, or 3m + 1 for k = 3");
        self.by_gap
            .iter_mut()
            .zip(&levels)
            .for_each(|(gaps, &level)| gaps[level as usize].push(slot as u32));
        self.slots[slot] = Some(make(levels));
        self.unreviewed.push(slot);
    }

    pub(super) fn remove(&mut self, slot: usize, angle: &Angle) -> Transition {
        let Some(region) = self.slots[slot].take() else { return Transition::Unchanged };
        for (gaps, &level) in self.by_gap.iter_mut().zip(&region.levels) {
            gaps[level as usize].retain(|other| *other as usize != slot);
        }
        self.queue.set(slot, None);
        self.vacant.push(slot);
        self.touched.push(slot);
        region.end(angle)
    }

    /// Replaces each level, in each direction, by another that stands for the same gap.
    pub(super) fn renumber(&mut self, levels: &[BTreeMap<u32, u32>]) {
        self.by_gap.iter_mut().flatten().for_each(SmallVec::clear);
        for (slot, region) in (0..).zip(&mut self.slots) {
            let Some(region) = region else { continue };
            region.levels.iter_mut().zip(levels).for_each(|(level, new)| *level = new[level]);
            self.by_gap
                .iter_mut()
                .zip(&region.levels)
                .for_each(|(gaps, &level)| gaps[level as usize].push(slot));
        }
    }

    /// Notes that the cuts of a region may change at this event.
    pub(super) fn disturb(&mut self, slot: usize) {
        self.unreviewed.push(slot);
    }

    /// Handles the event in the regions that are disturbed or due.
    pub(super) fn advance(
        &mut self,
        site: &Site,
        gaps: &Gaps,
        own: &[Option<u32>],
        own_moved: bool,
        angle: &Angle,
    ) -> Transition {
        if own_moved {
            self.unreviewed = self.all().map(|(slot, _)| slot).collect();
        }
        self.unreviewed.sort_unstable();
        self.unreviewed.dedup();
        let mut transition = Transition::Unchanged;
        loop {
            let disturbed = self.unreviewed.pop();
            let Some(slot) = disturbed.or_else(|| self.queue.due(angle)) else { return transition };
            let Some(region) = &mut self.slots[slot] else { continue };
            let (decider, is_due) =
                (Decider::new(site.problem(), angle, Approach::After), region.cuts_are_due(angle));
            if is_due && own_moved {
                // A border may touch one of the outer ring's old cuts here. The review sees only the new
                // ones, so the angle must be examined by itself.
                transition = Transition::Apart;
            }
            let effect = if is_due || disturbed.is_some() {
                region.review(gaps, own, &decider)
            } else {
                region.follow(&decider)
            };
            transition = transition.and(effect);
            self.queue.set(slot, region.expiry());
            self.touched.extend((effect != Transition::Unchanged).then_some(slot));
            self.decisions += decider.decisions();
        }
    }

    /// Starts the next cell, in time proportional to the components that change.
    pub(super) fn commit(&mut self) {
        self.changed.clear();
        while let Some(slot) = self.touched.pop() {
            let outline = self.slots[slot].as_mut().map(|region| {
                region.component.commit();
                region.component.outline()
            });
            match (self.positions[slot], outline.filter(|outline| outline.exists)) {
                (None, None) => continue,
                (Some(position), Some(outline)) => self.outlines[position].clone_from(outline),
                (None, Some(outline)) => {
                    self.positions[slot] = Some(self.outlines.len());
                    self.outlines.push(outline.clone());
                    self.owners.push(slot);
                }
                (Some(position), None) => {
                    self.positions[self.owners[self.owners.len() - 1]] = Some(position);
                    self.positions[slot] = None;
                    self.outlines.swap_remove(position);
                    self.owners.swap_remove(position);
                }
            }
            self.changed.push(slot);
        }
    }
}
