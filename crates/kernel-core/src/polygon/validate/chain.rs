//! Monotone chains: the stretches of a ring between the vertices where it turns back in x.
//!
//! Points are ordered by x and then y, as if the scanline leaned slightly. So a vertical edge
//! needs no special case.

use std::cmp::Ordering;

use geom_exact::{Point, Sign, orientation};
use smallvec::SmallVec;

use crate::polygon::turns::precedes;

/// Storage for one item per chain, which stays off the heap for an ordinary polygon.
pub(super) type PerChain<T> = SmallVec<[T; 16]>;

/// How many edges of a long chain are passed at once.
pub(super) const LEAP: u32 = 64;

/// A closed ring that starts at its least vertex and has no repeated vertices or spikes.
#[derive(Clone, Copy)]
pub(super) struct RingView<'a> {
    pub(super) closed: &'a [Point],
    /// The vertices at which it turns back, ascending from 0.
    pub(super) reversals: &'a [u32],
}

/// The edge of a ring that leaves the given vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct RingEdge {
    /// The ring's position in the list that was swept.
    pub(super) ring: usize,
    /// The position of the edge's first vertex in that ring.
    pub(super) vertex: usize,
}

/// A chain, read from left to right. An edge of it is named by its *head*: the position in the
/// ring of its right end.
pub(super) struct MonotoneChain<'a> {
    pub(super) points: &'a [Point],
    pub(super) ring: u32,
    /// 1 if the ring itself runs to the right here, and -1 if not.
    pub(super) step: i32,
    /// The position in the ring of the chain's right end.
    last: u32,
    /// The first edge that is not yet checked against the chain below.
    pub(super) head_below: u32,
    /// The first edge that is not yet checked against the chain above.
    pub(super) head_above: u32,
    /// The edge at which the latest search met this chain.
    pub(super) head_searched: u32,
    /// The ends of that edge. The copy spares a search one cache miss for each level.
    pub(super) searched: [Point; 2],
}

impl MonotoneChain<'_> {
    #[inline]
    pub(super) fn after(&self, head: u32) -> u32 {
        head.wrapping_add_signed(self.step)
    }

    /// The left and right ends of an edge.
    #[inline]
    pub(super) fn ends(&self, head: u32) -> [Point; 2] {
        [head.wrapping_add_signed(-self.step), head].map(|index| self.points[index as usize])
    }

    /// Moves the searched edge on until it ends after `point`, as the chain must.
    #[inline]
    pub(super) fn seek(&mut self, point: Point) {
        while !precedes(point, self.searched[1]) {
            let far = self.head_searched.wrapping_add_signed(LEAP as i32 * self.step);
            let can_leap = self.head_searched.abs_diff(self.last) > LEAP
                && self.points[far as usize].x < point.x;
            self.head_searched = if can_leap { far } else { self.after(self.head_searched) };
            self.searched = self.ends(self.head_searched);
        }
    }

    /// The ends of the `LEAP` edges from `head` on, in the ring's order, if the chain goes on beyond.
    #[inline]
    fn stretch(&self, head: u32) -> Option<&[Point]> {
        (head.abs_diff(self.last) >= LEAP).then(|| {
            let first = if self.step > 0 { head - 1 } else { head + 1 - LEAP };
            &self.points[first as usize..=(first + LEAP) as usize]
        })
    }

    pub(super) fn edge(&self, head: u32) -> RingEdge {
        RingEdge { ring: self.ring as usize, vertex: head as usize - usize::from(self.step > 0) }
    }
}

/// Moves the heads of a chain and the one above it on, short of `limit`, for as long as a level
/// line parts their next stretches. That is much cheaper than comparing them vertex by vertex.
pub(super) fn skip_while_apart(
    chains: [&MonotoneChain<'_>; 2],
    heads: &mut [u32; 2],
    limit: Point,
) {
    while let [Some(under), Some(over)] = [0, 1].map(|i| chains[i].stretch(heads[i])) {
        let level = under[0].y.midpoint(over[0].y);
        let is_apart = under.iter().fold(true, |all, point| all & (point.y < level))
            && over.iter().fold(true, |all, point| all & (point.y > level));
        let right_end = |stretch: &[Point]| stretch[0].x.max(stretch[LEAP as usize].x);
        let reach = right_end(under).min(right_end(over)).min(limit.x);
        let passed = [(0, under), (1, over)].map(|(i, stretch)| match chains[i].step {
            1 => stretch[1..].partition_point(|point| point.x < reach),
            _ => LEAP as usize - stretch[..LEAP as usize].partition_point(|point| point.x >= reach),
        });
        if !is_apart || passed == [0; 2] {
            return;
        }
        *heads = [0, 1].map(|i| heads[i].wrapping_add_signed(passed[i] as i32 * chains[i].step));
    }
}

/// A vertex at which two chains start or end.
pub(super) struct Reversal {
    pub(super) at: Point,
    pub(super) starts: bool,
    pub(super) lower: u32,
    pub(super) upper: u32,
    /// The position of `at` in its ring.
    pub(super) vertex: u32,
}

/// Cuts rings into chains, and sorts the events.
pub(super) fn split<'a>(
    rings: &[RingView<'a>],
) -> (PerChain<MonotoneChain<'a>>, PerChain<Reversal>) {
    let count = rings.iter().map(|ring| ring.reversals.len()).sum();
    let (mut chains, mut events) = (PerChain::with_capacity(count), PerChain::with_capacity(count));
    for (ring, &RingView { closed: points, reversals }) in rings.iter().enumerate() {
        let (first_chain, last_vertex) = (chains.len() as u32, points.len() - 1);
        let (mut from, mut rightward) = (0, true);
        for to in reversals[1..].iter().map(|&vertex| vertex as usize).chain([last_vertex]) {
            let (head, step) = if rightward { (from as u32 + 1, 1) } else { (to as u32 - 1, -1) };
            let arriving = chains.len() as u32;
            chains.push(MonotoneChain {
                points,
                ring: ring as u32,
                step,
                last: if rightward { to } else { from } as u32,
                head_below: head,
                head_above: head,
                head_searched: head,
                searched: [points[if rightward { from } else { to }], points[head as usize]],
            });

            let (vertex, leaving) =
                if to < last_vertex { (to, arriving + 1) } else { (0, first_chain) };
            let turn = orientation(points[to - 1], points[to], points[vertex + 1]);
            let arrives_below = (turn == Sign::Positive) == rightward;
            let (lower, upper) =
                if arrives_below { (arriving, leaving) } else { (leaving, arriving) };
            events.push(Reversal {
                at: points[to],
                starts: !rightward,
                lower,
                upper,
                vertex: vertex as u32,
            });
            (from, rightward) = (to, !rightward);
        }
    }
    events.sort_unstable_by(|a: &Reversal, b: &Reversal| match a.at.x.partial_cmp(&b.at.x) {
        Some(Ordering::Equal) | None => order_on_one_vertical(a, b, &chains),
        Some(order) => order,
    });
    (chains, events)
}

/// Where several rings turn back at one point, their wedges may nest. Ends come first, inner
/// before outer, and then starts, outer before inner. Both are counterclockwise by lower edge.
#[inline(never)]
fn order_on_one_vertical(a: &Reversal, b: &Reversal, chains: &[MonotoneChain<'_>]) -> Ordering {
    if a.at != b.at {
        return if a.at.y < b.at.y { Ordering::Less } else { Ordering::Greater };
    }
    let along_lower_edge = |event: &Reversal| {
        let chain = &chains[event.lower as usize];
        let follows_ring = (chain.step > 0) == event.starts;
        let (vertex, count) = (event.vertex as usize, chain.points.len() - 1);
        chain.points[if follows_ring { vertex + 1 } else { (vertex + count - 1) % count }]
    };
    a.starts
        .cmp(&b.starts)
        .then_with(|| orientation(a.at, along_lower_edge(b), along_lower_edge(a)).to_ordering())
}
