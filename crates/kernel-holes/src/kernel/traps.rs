//! Whether a hole hides a point from those who see it within a given cone.
//!
//! A *trap* for a cone is a point on the hole's boundary from which every direction of the reversed
//! cone leads straight into the hole. No monotone path in that cone arrives there. For the cone
//! from east to north, the first two holes have one and the third has none:
//!
//! ```text
//!  │╲          ┌──┐         ┌─────┐
//!  │ ●         │  ●──┐      │     │
//!  └──╲        └─────┘      └─────┘
//! ```

use geom_exact::{Aim, Sign};
use kernel_core::Polygon;

use super::bands::side;

/// Whether `hole` has a trap for a cone of less than a half turn, given counterclockwise.
pub(super) fn has_trap(hole: &Polygon, cone: [&Aim<'_>; 2]) -> bool {
    let sides = |edge: u32| cone.map(|aim| rise(hole, edge, aim));
    let mut arriving = sides(hole.before(0));
    (0..hole.vertices().len()).any(|vertex| {
        let leaving = sides(vertex as u32);
        let arrived = std::mem::replace(&mut arriving, leaving);
        // A notch is a trap if it turns through all the directions in which an edge is one.
        let turns_through = (arrived[0]..=leaving[0]).contains(&Sign::Zero)
            && (leaving[1]..=arrived[1]).contains(&Sign::Zero);
        leaving == [Sign::Positive; 2] || (turns_through && hole.is_reflex(vertex))
    })
}

/// Whether `hole` has a trap for the half-plane to the left of `aim`: a pocket that opens to the
/// left, with a pointed or a flat end.
pub(super) fn has_pocket(hole: &Polygon, aim: &Aim<'_>) -> bool {
    hole.reflex_vertices().iter().any(|&vertex| {
        rise(hole, hole.before(vertex), aim) == Sign::Negative
            && match rise(hole, vertex, aim) {
                Sign::Zero => hole.is_reflex(hole.after(vertex) as usize),
                leaving => leaving == Sign::Positive,
            }
    })
}

/// Positive where an edge leads to the left of `aim`.
fn rise(hole: &Polygon, edge: u32, aim: &Aim<'_>) -> Sign {
    let [from, to] = hole.edge(edge);
    side(aim, from, to)
}
