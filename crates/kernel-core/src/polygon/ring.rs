//! The linear passes that bring an input ring into its stored form.

use geom_exact::{Point, Sign, in_range, orientation};

use super::numbering::{Numbering, restart};
use super::turns::{VertexSet, precedes};
use super::{Polygon, PolygonError, PolygonErrorKind as Kind};

/// A ring without repeated vertices that starts at its least vertex and does not turn right there.
/// If it is simple, it is therefore counterclockwise.
pub(super) struct Ring {
    /// The vertices, and the first one again.
    pub(super) closed: Vec<Point>,
    pub(super) numbering: Numbering,
    pub(super) bounds: [Point; 2],
    /// Whether the input ran the other way.
    is_reversed: bool,
}

impl Ring {
    pub(super) fn new(mut points: Vec<Point>) -> Result<Self, PolygonError> {
        if points.len() > Polygon::MAX_VERTICES {
            return Err(PolygonError::without_place(Kind::TooManyVertices));
        }
        while points.len() > 1 && points.first() == points.last() {
            points.pop();
        }
        let Inventory { bounds, least: mut first, has_repeats } = Inventory::of(&points)?;
        let mut numbering = Numbering::identity(points.len());
        if has_repeats {
            let is_new = |&index: &usize| index == 0 || points[index - 1] != points[index];
            numbering = numbering.select((0..points.len()).filter(is_new));
            first = (0..first).filter(is_new).count();
            points.dedup();
        }
        let count = points.len();
        if count < 3 {
            let vertices = (0..count).map(|vertex| numbering.input_index(vertex)).zip(points);
            return Err(PolygonError::at_vertices(Kind::TooFewVertices, vertices.collect()));
        }

        let [before, after] = [first + count - 1, first + 1].map(|index| points[index % count]);
        let is_clockwise = orientation(before, points[first], after) == Sign::Negative;
        restart(&mut points, first, is_clockwise);
        numbering.restart(first, is_clockwise);
        points.reserve_exact(1);
        points.push(points[0]);
        Ok(Self { closed: points, numbering, bounds, is_reversed: is_clockwise })
    }

    fn len(&self) -> usize {
        self.closed.len() - 1
    }

    /// A ring that lies on one line also has spikes. It is reported as having no area, which helps more.
    #[cold]
    pub(super) fn explain_spike(&self, tip: usize) -> PolygonError {
        let points = &self.closed;
        if points.iter().any(|&point| orientation(points[0], points[1], point) != Sign::Zero) {
            return PolygonError::at_vertices(Kind::Spike, vec![self.numbered(tip)]);
        }
        let last = (0..self.len()).fold(0, |last, index| {
            if precedes(points[last], points[index]) { index } else { last }
        });
        let has_third = points.iter().any(|&point| point != points[0] && point != points[last]);
        let kind = if has_third { Kind::ZeroArea } else { Kind::TooFewVertices };
        PolygonError::at_vertices(kind, vec![self.numbered(0), self.numbered(last)])
    }

    pub(super) fn drop_vertices(&mut self, dropped: &VertexSet) {
        let count = self.len();
        self.numbering =
            self.numbering.select((0..count).filter(|&vertex| !dropped.contains(vertex)));
        let mut vertices = 0..count;
        self.closed.retain(|_| vertices.next().is_none_or(|vertex| !dropped.contains(vertex)));
    }

    /// The edge that leaves `vertex`, as the input has it.
    pub(super) fn input_edge(&self, vertex: usize) -> [(usize, Point); 2] {
        if self.is_reversed { [vertex + 1, vertex] } else { [vertex, vertex + 1] }
            .map(|end| self.numbered(end))
    }

    /// A vertex as errors name it. The index wraps around.
    pub(super) fn numbered(&self, vertex: usize) -> (usize, Point) {
        let vertex = vertex % self.len();
        (self.numbering.input_index(vertex), self.closed[vertex])
    }
}

/// What one look at the raw points finds.
struct Inventory {
    bounds: [Point; 2],
    /// The first position of the least point.
    least: usize,
    has_repeats: bool,
}

impl Inventory {
    fn of(points: &[Point]) -> Result<Self, PolygonError> {
        let mut previous = Point::new(f64::INFINITY, f64::INFINITY);
        let (mut least, mut least_point, mut has_repeats) = (0, previous, false);
        let (mut bottom, mut top, mut right) = (f64::MAX, f64::MIN, f64::MIN);
        for (index, &point) in points.iter().enumerate() {
            if !(in_range(point.x) && in_range(point.y)) {
                let kind = if point.is_finite() { Kind::OutOfRange } else { Kind::NotFinite };
                return Err(PolygonError::at_vertices(kind, vec![(index, point)]));
            }
            if precedes(point, least_point) {
                (least, least_point) = (index, point);
            }
            // `f64::min` would pay for a test for NaN.
            bottom = if bottom < point.y { bottom } else { point.y };
            top = if top > point.y { top } else { point.y };
            right = if right > point.x { right } else { point.x };
            has_repeats |= point == previous;
            previous = point;
        }
        let bounds = [Point::new(least_point.x, bottom), Point::new(right, top)];
        Ok(Self { bounds, least, has_repeats })
    }
}
