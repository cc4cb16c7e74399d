//! The intersection of half-planes that are sorted by direction, in linear time.

use std::collections::VecDeque;

use geom_exact::{Sign, cross_sign};
use kernel_core::Polygon;

use super::corner::EdgeMeeting;

/// The distinct corners of what lies on or left of all `edges`, if anything does. If nothing does,
/// the answer is `None` or corners that some edge excludes.
///
/// A corner on a line counts as inside it. That is as if every line had moved outwards a little,
/// so a point or a segment is found like any region, with some sides of no length.
pub(super) fn intersect(polygon: &Polygon, edges: &[u32]) -> Option<Vec<EdgeMeeting>> {
    let excludes = |edge: u32, sides: &VecDeque<u32>, first: usize| {
        EdgeMeeting([sides[first], sides[first + 1]]).side(polygon, edge) == Sign::Negative
    };
    let turns_left = |first: u32, second: u32| {
        let ([a, b], [c, d]) = (polygon.edge(first), polygon.edge(second));
        cross_sign(a, b, c, d) == Sign::Positive
    };

    let mut sides = VecDeque::with_capacity(edges.len());
    for &edge in edges {
        while sides.len() >= 2 && excludes(edge, &sides, sides.len() - 2) {
            sides.pop_back();
        }
        while sides.len() >= 2 && excludes(edge, &sides, 0) {
            sides.pop_front();
        }
        if sides.back().is_some_and(|&last| !turns_left(last, edge)) {
            return None;
        }
        sides.push_back(edge);
    }
    while sides.len() >= 3 && excludes(sides[0], &sides, sides.len() - 2) {
        sides.pop_back();
    }
    let count = sides.len();
    if count < 3 || !turns_left(sides[count - 1], sides[0]) {
        return None;
    }

    let side = |index: usize| sides[index % count];
    let corner = |index: usize| EdgeMeeting([side(index), side(index + 1)]);
    let starts_a_side = |&index: &usize| corner(index).side(polygon, side(index + 2)) != Sign::Zero;
    let corners: Vec<_> = (0..count).filter(starts_a_side).map(corner).collect();
    Some(if corners.is_empty() { vec![corner(0)] } else { corners })
}
