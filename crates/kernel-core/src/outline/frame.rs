//! The convex region that the cuts bound, kept up as they turn.
//!
//! A cut is a *member* while its edge of the frame has length. Its certificate is the sign of that
//! length, which is zero where it passes through the corner of its two neighbours:
//!
//! ```text
//!                                                    ┄┄┄┄┄┄┄ b
//!       ━━━━━ b            ┄┄┄━┄┄┄ b                    ╱╲
//!      ╱▒▒▒▒▒╲               ╱▒╲                       ╱▒▒╲
//!   c ╱▒▒▒▒▒▒▒╲ a         c ╱▒▒▒╲ a                 c ╱▒▒▒▒╲ a
//!
//!    b is a member          the event           a and c imply b
//! ```
//!
//! That is so if a and c are less than a half turn apart. If they are more, the frame is the triangle
//! of the three, and it vanishes with the edge. The paper leaves these events out (section 3.1.3).

use geom_exact::{Angle, Sign};

use super::cut_sets::{CutSet, Dependents, Worklist};
use super::triangle::{EmptyTriangle, PinnedCut, edge_length};
use super::{Approach, Decider, EventQueue};
use crate::Orientations;

#[derive(Clone, Copy, Debug)]
struct Link {
    pivot: Option<u32>,
    /// For a member, its neighbours. For any other cut with a pivot, the two that imply it.
    neighbours: [u32; 2],
}

/// The intersection of the cuts' half-planes, as a ring of the *members* that bound it.
///
/// The cuts keep their order by direction, so only three of them passing through one point can
/// change the ring. It assumes that no strip is closed.
#[derive(Clone, Debug)]
pub(super) struct Frame {
    links: Vec<Link>,
    /// The cuts that have a pivot.
    cuts: CutSet,
    members: CutSet,
    dependents: Dependents,
    /// How many cuts it has admitted since it was last settled.
    steps: u64,
    /// Members whose edge must be measured again.
    unchecked: Worklist,
    /// Cuts whose pivot, membership or neighbours have changed, for the caller to take.
    pub(super) changed: Worklist,
    /// For each cut, when it and its two neighbours next meet in a point.
    queue: EventQueue,
    /// While the frame is empty, this is its one certificate.
    proof: Option<Box<EmptyTriangle>>,
}

impl Frame {
    pub(super) fn new(count: usize) -> Self {
        Self {
            links: vec![Link { pivot: None, neighbours: [0; 2] }; count],
            cuts: CutSet::new(count),
            members: CutSet::new(count),
            dependents: Dependents::new(count),
            steps: 0,
            unchecked: Worklist::new(count),
            changed: Worklist::new(count),
            queue: EventQueue::new(count),
            proof: None,
        }
    }

    #[inline]
    pub(super) fn pivot(&self, cut: usize) -> Option<u32> {
        self.links[cut].pivot
    }

    #[inline]
    pub(super) fn has_member(&self, cut: usize) -> bool {
        self.members.contains(cut)
    }

    /// Whether there is no cut.
    #[inline]
    pub(super) fn is_plane(&self) -> bool {
        self.cuts.last().is_none()
    }

    /// Whether no pivot has been set since it was last found to have a point.
    #[inline]
    pub(super) fn is_settled(&self) -> bool {
        self.unchecked.is_empty()
    }

    /// The next angle at which it may change, if the pivots stay.
    #[inline(always)]
    pub(super) fn expiry(&self) -> Option<&Angle> {
        self.proof.as_ref().map_or(self.queue.first(), |proof| proof.expiry.as_ref())
    }

    /// A member's pivot, and the members before and after it if it meets them in a corner.
    #[inline(always)]
    pub(super) fn seat(
        &self,
        cut: usize,
        orientations: &Orientations,
    ) -> Option<(u32, [Option<PinnedCut>; 2])> {
        let Link { pivot, neighbours } = self.links[cut];
        let [before, after] = neighbours.map(|cut| cut as usize);
        let corner = |other: usize, from: usize, to: usize| {
            (orientations.turn_beyond_half(from, to) == Sign::Negative).then(|| self.pinned(other))
        };
        let pivot = pivot.filter(|_| self.has_member(cut))?;
        Some((pivot, [corner(before, before, cut), corner(after, cut, after)]))
    }

    #[inline(always)]
    fn pinned(&self, cut: usize) -> PinnedCut {
        PinnedCut { cut: cut as u32, pivot: self.links[cut].pivot.unwrap_or_default() }
    }

    /// Starts over with some cuts as members, which come in ascending order and have `pivots`.
    pub(super) fn reset(&mut self, cuts: impl Iterator<Item = usize>, pivots: &[Option<u32>]) {
        while let Some(cut) = self.cuts.last() {
            self.links[cut].pivot = None;
            self.cuts.set(cut, false);
            self.members.set(cut, false);
            self.dependents.remove(cut);
        }
        let mut ends = None;
        for cut in cuts {
            self.links[cut].pivot = pivots[cut];
            self.cuts.set(cut, true);
            self.members.set(cut, true);
            let [first, last] = ends.unwrap_or([cut; 2]);
            self.join(last, cut);
            self.join(cut, first);
            ends = Some([first, cut]);
            self.unchecked.push(cut);
            self.changed.push(cut);
            self.steps += 1;
        }
    }

    /// The cuts that it helped to imply become members. The ring is right again after [`settle`](Self::settle).
    pub(super) fn set_pivot(&mut self, cut: usize, pivot: Option<u32>) {
        self.links[cut].pivot = pivot;
        self.cuts.set(cut, pivot.is_some());
        self.proof.take_if(|proof| proof.rests_on(cut));
        while let Some(other) = self.dependents.first(cut) {
            self.admit(other);
        }
        match (self.members.contains(cut), pivot) {
            (true, Some(_)) => self.disturb(cut),
            (false, Some(_)) => self.admit(cut),
            (true, None) => self.dismiss(cut),
            (false, None) => {}
        }
        if pivot.is_none() {
            self.dependents.remove(cut);
            self.queue.set(cut, None);
        }
    }

    /// Drops the members that their neighbours imply. Returns whether any point is left.
    pub(super) fn settle(&mut self, decider: &Decider<'_>) -> bool {
        self.proof.take_if(|proof| decider.has_reached(&proof.expiry));
        if self.proof.is_some() {
            return false;
        }
        // Expired cuts come one by one, so that each is held against the true frame.
        let mut triangle = loop {
            if let Err(triangle) = self.check_members(decider) {
                break triangle;
            }
            let Some(cut) = self.queue.due(decider.angle) else { return true };
            self.queue.set(cut, None);
            if self.has_member(cut) { self.unchecked.push(cut) } else { self.admit(cut) }
        };
        if decider.approach() == Approach::After {
            triangle.prolong(self.cuts.descending().map(|cut| self.pinned(cut)), decider);
            self.proof = Some(triangle);
        }
        false
    }

    /// Measures the edges that are unchecked, until one shows the frame to be empty.
    fn check_members(&mut self, decider: &Decider<'_>) -> Result<(), Box<EmptyTriangle>> {
        decider.count_steps(std::mem::take(&mut self.steps));
        while let Some(cut) = self.unchecked.pop() {
            if !self.has_member(cut) {
                continue;
            }
            let [before, after] = self.links[cut].neighbours.map(|cut| cut as usize);
            let turn = |from, to| decider.problem.orientations.turn_beyond_half(from, to);
            // An edge that runs to infinity, or across a strip, cannot vanish here.
            if turn(before, after) == Sign::Zero
                || turn(before, cut).max(turn(cut, after)) != Sign::Negative
            {
                self.queue.set(cut, None);
                continue;
            }
            let (cuts, mut expiry) = ([before, cut, after].map(|cut| self.pinned(cut)), None);
            let length = edge_length(cuts, decider, &mut expiry);
            self.queue.set(cut, expiry.as_ref());
            if length != Sign::Positive && turn(before, after) == Sign::Negative {
                self.dismiss(cut);
            } else if length == Sign::Negative {
                self.unchecked.push(cut);
                return Err(Box::new(EmptyTriangle { cuts, expiry }));
            }
        }
        Ok(())
    }

    fn admit(&mut self, cut: usize) {
        self.steps += 1;
        let before = self.members.below(cut).or_else(|| self.members.last());
        let before = before.unwrap_or(cut);
        let after = if before == cut { cut } else { self.links[before].neighbours[1] as usize };
        self.members.set(cut, true);
        self.dependents.remove(cut);
        self.join(before, cut);
        self.join(cut, after);
        self.disturb(cut);
    }

    fn dismiss(&mut self, cut: usize) {
        let [before, after] = self.links[cut].neighbours.map(|cut| cut as usize);
        self.join(before, after);
        self.members.set(cut, false);
        if self.links[cut].pivot.is_some() {
            self.dependents.add(cut, [before, after]);
        }
        for cut in [before, after] {
            self.unchecked.push(cut);
            self.changed.push(cut);
        }
        self.changed.push(cut);
    }

    fn join(&mut self, before: usize, after: usize) {
        self.links[before].neighbours[1] = after as u32;
        self.links[after].neighbours[0] = before as u32;
    }

    fn disturb(&mut self, cut: usize) {
        let [before, after] = self.links[cut].neighbours.map(|cut| cut as usize);
        for cut in [before, after, cut] {
            self.unchecked.push(cut);
            self.changed.push(cut);
        }
    }
}
