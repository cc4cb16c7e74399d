//! An exact proof that a kernel exists over a whole block of angles.
//!
//! While no cut passes an axis, the same vertices are active. That a point is on the left of the line
//! through one of them is a linear condition on the direction. So a point that is in the kernels at
//! both ends of a block is in every kernel between.

use geom_exact::{Angle, Condition, Point, Sign};
use kernel_core::engine::{Joint, Outline, Problem, Ruler};

/// A point that is likely to be well inside the kernel. If it is left of all cuts, it is in the
/// polygon: it is on an edge, or the kernel is the frame.
pub(crate) fn propose(problem: &Problem, outline: &Outline, angle: &Angle) -> Point {
    let (polygon, ruler) = (&problem.polygon, Ruler::new(problem, angle));
    let (mut sum, share) = (Point::default(), 1.0 / outline.sides.len() as f64);
    for (side, next) in outline.neighbours() {
        let [cut, following] = [side, next].map(|side| ruler.place(side));
        let (Joint::Edge(exit), Joint::Edge(entry)) = (side.end, next.start) else {
            let corner = cut.point(ruler.corner(&cut, &following).reach[0]);
            sum = Point::new(sum.x + corner.x * share, sum.y + corner.y * share);
            continue;
        };
        if exit != entry {
            return polygon.vertex(polygon.stepped(exit, polygon.steps(exit, entry).div_ceil(2)));
        }
        let [a, b] = [cut, following].map(|cut| cut.point(ruler.landing(&cut, exit).reach));
        // An edge along an axis is its own bounding box.
        let [from, to] = polygon.edge(exit);
        let within = |value: f64, a: f64, b: f64| value.max(a.min(b)).min(a.max(b));
        return Point::new(
            within(a.x.midpoint(b.x), from.x, to.x),
            within(a.y.midpoint(b.y), from.y, to.y),
        );
    }
    sum
}

/// Whether `point` is on or left of every cut, exactly.
pub(crate) fn is_left_of_all(
    problem: &Problem,
    pivots: &[Option<u32>],
    angle: &Angle,
    point: Point,
) -> bool {
    let side = |cut, pivot| Condition::side(problem.line(cut, pivot), point).sign_at(angle);
    point.is_finite()
        && pivots
            .iter()
            .enumerate()
            .all(|(cut, pivot)| pivot.is_none_or(|pivot| side(cut, pivot) != Sign::Negative))
}
