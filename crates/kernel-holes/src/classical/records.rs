//! The edges that decide the classical kernel, in order of direction without sorting.
//!
//! Follow the edges' direction around the boundary, counting whole turns. Seen from a point of the
//! kernel, the boundary never moves clockwise. So a point that leaves the kernel across the line of
//! an edge, at or ahead of that edge, also leaves that of any earlier edge that has turned as far.
//! Behind the edge, the same holds for any later edge that has turned no farther. Only the edges
//! that set a record remain, one way round or the other, and records come in order.

use std::cmp::Ordering;

use geom_exact::{Sign, cross_sign, orientation};
use kernel_core::Polygon;

/// Edges whose half-planes meet in the kernel, if that is not empty. Their directions ascend
/// strictly from straight down, in steps of less than a half turn.
pub(super) fn deciding_edges(polygon: &Polygon) -> Vec<u32> {
    let compass = Compass { polygon, half_turns: polygon.half_turns() };
    let edges = 0..polygon.vertices().len() as u32;
    let mut farthest = compass.records(edges.clone(), Ordering::Greater);
    let mut least = compass.records(edges.rev(), Ordering::Less);
    least.reverse();
    for list in [&mut farthest, &mut least] {
        let first = (0..list.len()).min_by(|&a, &b| compass.by_direction(list[a], list[b]));
        list.rotate_left(first.unwrap_or(0));
    }
    compass.merge(&farthest, &least)
}

struct Compass<'a> {
    polygon: &'a Polygon,
    half_turns: &'a [i32],
}

impl Compass<'_> {
    /// Orders two edges that point into the same half of the circle.
    fn within_half(&self, first: u32, second: u32) -> Ordering {
        let ([a, b], [c, d]) = (self.polygon.edge(first), self.polygon.edge(second));
        cross_sign(c, d, a, b).to_ordering()
    }

    fn by_direction(&self, first: u32, second: u32) -> Ordering {
        let half = |edge: u32| self.half_turns[edge as usize] & 1;
        half(first).cmp(&half(second)).then_with(|| self.within_half(first, second))
    }

    /// The edges that have turned more, or less, than all before them in an endless repetition of
    /// `lap`. The first lap sets the record that the second has to beat.
    fn records(&self, lap: impl Iterator<Item = u32> + Clone, beats: Ordering) -> Vec<u32> {
        let (mut record, mut records) = (None::<(i32, u32)>, Vec::new());
        for offset in [0, 2 * beats as i32] {
            records.clear();
            for edge in lap.clone() {
                let turns = self.half_turns[edge as usize] + offset;
                if record.is_none_or(|(best, holder)| {
                    turns.cmp(&best).then_with(|| self.within_half(edge, holder)) == beats
                }) {
                    record = Some((turns, edge));
                    records.push(edge);
                }
            }
        }
        records
    }

    /// Merges by direction. Of two parallel edges it keeps the one that cuts more.
    fn merge(&self, mut first: &[u32], mut second: &[u32]) -> Vec<u32> {
        let mut merged = Vec::with_capacity(first.len() + second.len());
        while let (&[a, ..], &[b, ..]) = (first, second) {
            let order = if a == b { Ordering::Equal } else { self.by_direction(a, b) };
            let cuts_more = || {
                let [from, to] = self.polygon.edge(a);
                orientation(from, to, self.polygon.edge(b)[0]) == Sign::Positive
            };
            merged.push(if order.is_gt() || (order.is_eq() && a != b && cuts_more()) {
                b
            } else {
                a
            });
            first = &first[usize::from(order.is_le())..];
            second = &second[usize::from(order.is_ge())..];
        }
        merged.extend(first.iter().chain(second));
        merged
    }
}
