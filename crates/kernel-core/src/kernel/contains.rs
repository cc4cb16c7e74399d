//! Whether a point is in a kernel.

use geom_exact::{Angle, Condition, Point, Sign, orientation};

use crate::outline::{CutSide, Joint, Outline, Problem};
use crate::polygon::is_on;

pub(super) fn contains(problem: &Problem, outline: &Outline, angle: &Angle, point: Point) -> bool {
    if !(outline.exists && point.is_finite()) {
        return false;
    }
    let polygon = &problem.polygon;
    let is_beyond = |joint: Joint| match joint {
        Joint::Corner => false,
        Joint::Edge(edge) => {
            let [from, to] = polygon.edge(edge);
            orientation(from, to, point) == Sign::Negative
        }
    };
    // In a limit of kernels, a side can end although its cut runs on along an edge of the polygon.
    // A point of the cut beyond that end counts only if it is on the boundary that the kernel keeps.
    let is_on_kept_boundary = || {
        outline.neighbours().any(|(side, next)| match (side.end, next.start) {
            (Joint::Edge(exit), Joint::Edge(entry)) => (0..=polygon.steps(exit, entry))
                .any(|i| is_on(polygon.edge(polygon.stepped(exit, i)), point)),
            _ => false,
        })
    };
    let mut is_past_a_side = false;
    let allows = |side: &CutSide| {
        let sign = Condition::side(problem.line(side.cut, side.pivot), point).sign_at(angle);
        is_past_a_side |= sign == Sign::Zero && (is_beyond(side.start) || is_beyond(side.end));
        sign != Sign::Negative
    };
    outline.sides.iter().all(allows)
        && if is_past_a_side {
            is_on_kept_boundary()
        } else {
            polygon.side_of(point) != Sign::Negative
        }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Polygon;

    #[test]
    fn a_limit_lacks_the_whisker_that_its_angle_has() {
        let ring = [(0, 0), (3, 0), (3, 1), (5, 1), (5, 2), (2, 2), (2, 1), (1, 1), (1, 2), (0, 2)];
        let polygon = Polygon::new(ring.map(|(x, y)| (f64::from(x), f64::from(y)))).unwrap();
        let problem = Problem::new(&polygon, &"0".parse().unwrap());
        // Just below 0°, the cut through (1, 1) starts on the wall x = 3.
        let side = CutSide { cut: 1, pivot: 7, start: Joint::Edge(1), end: Joint::Edge(9) };
        let outline = Outline { exists: true, sides: [side].into_iter().collect() };

        let holds = |x: f64| contains(&problem, &outline, &Angle::ZERO, Point::new(x, 1.0));
        assert_eq!([2.5, 3.0, 4.0].map(holds), [true, true, false]);
    }
}
