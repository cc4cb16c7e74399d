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

use geom_exact::{Condition, Sign};

use super::{EventQueue, Moment};

/// A set of cuts that is also a stack.
#[derive(Clone, Debug)]
pub(super) struct Worklist {
    cuts: Vec<u32>,
    is_listed: Vec<bool>,
}

impl Worklist {
    pub(super) fn new(count: usize) -> Self {
        Self { cuts: Vec::with_capacity(count), is_listed: vec![false; count] }
    }

    #[inline]
    pub(super) fn push(&mut self, cut: usize) {
        if !std::mem::replace(&mut self.is_listed[cut], true) {
            self.cuts.push(cut as u32);
        }
    }

    #[inline]
    pub(super) fn pop(&mut self) -> Option<usize> {
        let cut = self.cuts.pop()? as usize;
        self.is_listed[cut] = false;
        Some(cut)
    }
}

#[derive(Clone, Copy, Debug)]
struct Link {
    pivot: Option<u32>,
    is_member: bool,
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
    /// Members whose edge must be measured again.
    unchecked: Worklist,
    /// Cuts whose pivot, membership or neighbours have changed, for the caller to take.
    pub(super) changed: Worklist,
    /// For each cut, when it and its two neighbours next meet in a point.
    pub(super) queue: EventQueue,
}

impl Frame {
    pub(super) fn new(count: usize) -> Self {
        Self {
            links: vec![Link { pivot: None, is_member: false, neighbours: [0; 2] }; count],
            unchecked: Worklist::new(count),
            changed: Worklist::new(count),
            queue: EventQueue::new(count),
        }
    }

    #[inline]
    pub(super) fn pivot(&self, cut: usize) -> Option<u32> {
        self.links[cut].pivot
    }

    /// The members before and after `cut`, if it is one itself.
    #[inline]
    pub(super) fn neighbours(&self, cut: usize) -> Option<[usize; 2]> {
        let link = &self.links[cut];
        link.is_member.then(|| link.neighbours.map(|cut| cut as usize))
    }

    /// Starts over with every cut that has a pivot as a member.
    pub(super) fn reset(&mut self, pivots: &[Option<u32>]) {
        let mut before = pivots.iter().rposition(Option::is_some).unwrap_or_default();
        for (cut, &pivot) in pivots.iter().enumerate() {
            (self.links[cut].pivot, self.links[cut].is_member) = (pivot, pivot.is_some());
            self.changed.push(cut);
            if pivot.is_some() {
                self.join(std::mem::replace(&mut before, cut), cut);
                self.unchecked.push(cut);
            }
        }
    }

    /// O(k). The ring is right again after [`settle`](Self::settle).
    pub(super) fn set_pivot(&mut self, cut: usize, pivot: Option<u32>) {
        if std::mem::replace(&mut self.links[cut].pivot, pivot).is_some() {
            for other in 0..self.links.len() {
                let link = self.links[other];
                if !link.is_member
                    && link.pivot.is_some()
                    && link.neighbours.contains(&(cut as u32))
                {
                    self.admit(other);
                }
            }
        }
        match (self.links[cut].is_member, pivot) {
            (true, Some(_)) => self.disturb(cut),
            (false, Some(_)) => self.admit(cut),
            (true, None) => self.dismiss(cut),
            (false, None) => {}
        }
        if pivot.is_none() {
            self.queue.set(cut, None);
        }
    }

    /// Drops the members that their neighbours imply. Returns whether any point is left.
    pub(super) fn settle(&mut self, moment: &Moment<'_>) -> bool {
        while let Some(cut) = self.queue.due(moment.angle) {
            self.queue.set(cut, None);
            if self.links[cut].is_member { self.unchecked.push(cut) } else { self.admit(cut) }
        }
        while let Some(cut) = self.unchecked.pop() {
            let Some([before, after]) = self.neighbours(cut) else { continue };
            let turn = |from, to| moment.scene.orientations.turn_beyond_half(from, to);
            let mut expiry = None;
            // An edge that runs to infinity, or across a strip, cannot vanish here.
            let is_bounded = turn(before, cut).max(turn(cut, after)) == Sign::Negative;
            let length = if is_bounded && turn(before, after) != Sign::Zero {
                self.edge_length([before, cut, after], moment, &mut expiry)
            } else {
                Sign::Positive
            };
            self.queue.set(cut, expiry.as_ref());
            if length != Sign::Positive && turn(before, after) == Sign::Negative {
                self.dismiss(cut);
            } else if length == Sign::Negative {
                self.unchecked.push(cut);
                return false;
            }
        }
        true
    }

    fn edge_length(
        &self,
        cuts: [usize; 3],
        moment: &Moment<'_>,
        expiry: &mut Option<geom_exact::Angle>,
    ) -> Sign {
        let pivots = cuts.map(|cut| self.links[cut].pivot.unwrap_or_default());
        if pivots[0] == pivots[1] && pivots[1] == pivots[2] {
            return Sign::Zero;
        }
        let lines = [0, 1, 2].map(|i| moment.scene.line(cuts[i], pivots[i]));
        moment.decide(Condition::concurrency(lines), expiry)
    }

    fn admit(&mut self, cut: usize) {
        let earlier = (0..cut).rev().chain((cut + 1..self.links.len()).rev());
        let before = { earlier }.find(|&other| self.links[other].is_member).unwrap_or(cut);
        let after = if before == cut { cut } else { self.links[before].neighbours[1] as usize };
        self.links[cut].is_member = true;
        self.join(before, cut);
        self.join(cut, after);
        self.disturb(cut);
    }

    fn dismiss(&mut self, cut: usize) {
        let [before, after] = self.links[cut].neighbours.map(|cut| cut as usize);
        self.join(before, after);
        self.links[cut].is_member = false;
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
