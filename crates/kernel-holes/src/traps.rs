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

use geom_exact::{Point, Sign};
use kernel_core::Polygon;

/// A direction, as the side of it to which an edge leads: positive for the left.
pub(crate) trait Rise: Fn([Point; 2]) -> Sign {}

impl<F: Fn([Point; 2]) -> Sign> Rise for F {}

/// Whether `hole` has a trap for a cone of less than a half turn, given counterclockwise.
pub(crate) fn has_trap(hole: &Polygon, cone: [impl Rise; 2]) -> bool {
    stretches(hole, cone).next().is_some()
}

/// The vertices at which a stretch of traps starts. A stretch goes on through a reflex vertex.
pub(crate) fn stretches(hole: &Polygon, cone: [impl Rise; 2]) -> impl Iterator<Item = u32> {
    let sides = move |edge: u32| cone.each_ref().map(|rise| rise(hole.edge(edge)));
    let mut arriving = sides(hole.before(0));
    (0..hole.vertex_count()).filter(move |&vertex| {
        let leaving = sides(vertex);
        let arrived = std::mem::replace(&mut arriving, leaving);
        let is_reflex = hole.is_reflex(vertex as usize);
        // A notch is a trap if it turns through all the directions in which an edge is one.
        let turns_through = (arrived[0]..=leaving[0]).contains(&Sign::Zero)
            && (leaving[1]..=arrived[1]).contains(&Sign::Zero);
        let goes_on = is_reflex && arrived == [Sign::Positive; 2];
        (leaving == [Sign::Positive; 2] && !goes_on) || (turns_through && is_reflex)
    })
}

/// The traps for the half-plane to the left of a direction: pockets that open to the left, with a
/// pointed or a flat end.
pub(crate) fn pockets(hole: &Polygon, rise: impl Rise) -> impl Iterator<Item = &u32> {
    hole.reflex_vertices().iter().filter(move |&&vertex| {
        rise(hole.edge(hole.before(vertex))) == Sign::Negative
            && match rise(hole.edge(vertex)) {
                Sign::Zero => hole.is_reflex(hole.after(vertex) as usize),
                leaving => leaving == Sign::Positive,
            }
    })
}

#[cfg(test)]
mod tests {
    use geom_exact::engine::TurnedDirection;
    use geom_exact::{Angle, Direction};

    use super::*;

    /// The cost for three or more orientations rests on this. It is tried on every triangle and
    /// quadrilateral of a 4 × 4 grid, and every set of three or more of five orientations.
    #[test]
    fn cones_without_a_trap_are_opposite_or_next_to_it() {
        let point = |index: u32| (f64::from(index % 4), f64::from(index / 4 % 4));
        let rings = (0..1 << 16).map(|code: u32| [0, 4, 8, 12].map(|shift| point(code >> shift)));
        let mut holes: Vec<_> = rings.filter_map(|ring| Polygon::new(ring).ok()).collect();
        holes.retain(|hole| hole.input_index(0) == 0 && hole.input_index(1) < 3);

        let all = [(1.0, 0.0), (2.0, 1.0), (1.0, 1.0), (0.0, 1.0), (-1.0, 1.0)];
        let mut pairs = 0;
        for subset in (0..32_u32).filter(|subset| subset.count_ones() >= 3) {
            let chosen = (0..5).filter(|i| subset >> i & 1 == 1).map(|i| all[i]);
            let directions = chosen.clone().chain(chosen.map(|(x, y): (f64, f64)| (-x, -y)));
            let turn = |(x, y)| TurnedDirection::new(Direction::new(x, y).unwrap(), &Angle::ZERO);
            let turned: Vec<_> = directions.map(turn).collect();
            for hole in &holes {
                let cone = |first: usize| {
                    [first, (first + 1) % turned.len()].map(|i| {
                        let turned = turned[i];
                        move |[from, to]: [Point; 2]| turned.side_at(from, to)
                    })
                };
                let open: Vec<_> =
                    (0..turned.len()).filter(|&i| !has_trap(hole, cone(i))).collect();
                for (rank, &first) in open.iter().enumerate() {
                    for &second in &open[rank + 1..] {
                        assert!(
                            (second - first).abs_diff(turned.len() / 2) <= 1,
                            "{hole:?} {open:?}"
                        );
                        pairs += 1;
                    }
                }
            }
        }
        assert!(pairs > 1000, "{pairs}");
    }
}
