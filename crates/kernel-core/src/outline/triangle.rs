//! Three cuts that leave nothing, and so prove the frame empty.
//!
//! The cuts of one half turn leave what is above a convex chain, and the others what is below a concave one.
//! The frame is empty if the first chain is the higher everywhere. They come closest where a corner of one
//! faces an edge of the other, with a slope between those of the corner's two edges:
//!
//! ```text
//!        ╲▒▒▒▒▒▒▒╱
//!       a ╲▒▒▒▒▒╱ b            The cuts a, b and c leave nothing.
//!          ╲▒▒▒╱
//!            ●
//!            ┆ gap
//!       ━━━━━━━━━━━ c
//!      ╱▒▒▒▒▒▒▒▒▒▒▒╲
//! ```
//!
//! While the pivots stay, that gap over cos θ is a convex function of tan θ, and the gap of those three cuts is its
//! tangent. So waiting for them is a step of Newton's method, and few such steps reach the end of an empty range.

use geom_exact::{Angle, Condition, Sign, TurningLine};

use super::{Decider, Problem};

/// A cut with its pivot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct PinnedCut {
    pub(super) cut: u32,
    pub(super) pivot: u32,
}

impl PinnedCut {
    #[inline(always)]
    pub(super) fn line(self, problem: &Problem) -> TurningLine {
        problem.line(self.cut as usize, self.pivot)
    }
}

/// The sign of the length of the middle cut's edge, between the other two. `expiry` becomes the angle at which
/// it next changes.
pub(super) fn edge_length(
    cuts: [PinnedCut; 3],
    decider: &Decider<'_>,
    expiry: &mut Option<Angle>,
) -> Sign {
    if cuts.iter().all(|cut| cut.pivot == cuts[0].pivot) {
        return Sign::Zero;
    }
    let lines = cuts.map(|cut| cut.line(decider.problem));
    decider.decide(Condition::concurrency(lines), expiry)
}

/// Three cuts with no point in common, until they meet in one.
#[derive(Clone, Debug)]
pub(super) struct EmptyTriangle {
    pub(super) cuts: [PinnedCut; 3],
    pub(super) expiry: Option<Angle>,
}

impl EmptyTriangle {
    /// Replaces these three cuts by three that prove the frame empty for longer, if there are such. It tries
    /// each edge of one chain with the corner of the other that faces it. The `cuts` come in descending order.
    pub(super) fn prolong(&mut self, cuts: impl Iterator<Item = PinnedCut>, decider: &Decider<'_>) {
        // Its ties say nothing of the kernel.
        let (rival, _) = decider.aside(|| Self::longest_facing(cuts, decider));
        if let Some(rival) = rival.filter(|rival| rival.life() > self.life()) {
            *self = rival;
        }
    }

    fn life(&self) -> (bool, Option<Angle>) {
        (self.expiry.is_none(), self.expiry)
    }

    fn longest_facing(
        cuts: impl Iterator<Item = PinnedCut>,
        decider: &Decider<'_>,
    ) -> Option<Self> {
        let orientations = &decider.problem.orientations;
        let mut chains = [Vec::new(), Vec::new()];
        for cut in cuts {
            let chain = &mut chains[cut.cut as usize / orientations.len()];
            while let [.., after, middle] = chain[..]
                && edge_length([cut, middle, after], decider, &mut None) != Sign::Positive
            {
                chain.pop();
            }
            chain.push(cut);
        }
        let facing = |edge: PinnedCut| {
            let opposite = orientations.opposite(edge.cut as usize);
            let chain = &chains[opposite / orientations.len()];
            let place =
                chain.binary_search_by(|other| opposite.cmp(&(other.cut as usize))).err()?;
            let (cuts, mut expiry) =
                ([edge, *chain.get(place)?, chain[place.checked_sub(1)?]], None);
            (edge_length(cuts, decider, &mut expiry) == Sign::Negative)
                .then_some(Self { cuts, expiry })
        };
        chains.iter().flatten().copied().filter_map(facing).max_by_key(Self::life)
    }

    pub(super) fn rests_on(&self, cut: usize) -> bool {
        self.cuts.iter().any(|own| own.cut as usize == cut)
    }
}
