//! Points where the lines of two edges meet.

use geom_exact::{Formula, Number, Point, Sign, Vector, orientation};
use kernel_core::Polygon;
use kernel_core::engine::ExactPoint;

/// The meeting of two edges' lines. The second edge points to the left of the first.
#[derive(Clone, Copy, Debug)]
pub(super) struct EdgeMeeting(pub(super) [u32; 2]);

impl EdgeMeeting {
    /// The vertex that the two edges share, if they do.
    fn vertex(self, polygon: &Polygon) -> Option<Point> {
        let [first, second] = self.0;
        (polygon.after(first) == second).then(|| polygon.edge(second)[0])
    }

    /// Positive where the corner is to the left of `edge`.
    pub(super) fn side(self, polygon: &Polygon, edge: u32) -> Sign {
        let [from, to] = polygon.edge(edge);
        match self.vertex(polygon) {
            _ if self.0.contains(&edge) => Sign::Zero,
            Some(vertex) => orientation(from, to, vertex),
            None => MeetingTest([self.0[0], self.0[1], edge].map(|edge| polygon.edge(edge))).sign(),
        }
    }

    pub(super) fn exact(self, polygon: &Polygon) -> ExactPoint {
        if let Some(vertex) = self.vertex(polygon) {
            return vertex.into();
        }
        let [[base, a], [pivot, b]] = self.0.map(|edge| polygon.edge(edge));
        ExactPoint::meeting(pivot, &Vector::between(pivot, b), base, &Vector::between(base, a))
    }

    pub(super) fn rounded(self, polygon: &Polygon) -> Point {
        self.vertex(polygon).unwrap_or_else(|| self.exact(polygon).rounded())
    }
}

/// The side of the third line on which the first two meet.
struct MeetingTest([[Point; 2]; 3]);

impl Formula for MeetingTest {
    fn evaluate<N: Number>(&self) -> N {
        let [a, b, c] = self.0.map(|[from, to]| Vector::<N>::between(from, to));
        let [from_b, from_c] = [1, 2].map(|line| Vector::between(self.0[line][0], self.0[0][0]));
        c.cross(&from_c) * a.cross(&b) + c.cross(&a) * b.cross(&from_b)
    }
}
