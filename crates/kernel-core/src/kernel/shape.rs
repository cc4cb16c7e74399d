//! A kernel's geometry in floats.

use geom_exact::Point;

use crate::{Polygon, PolygonErrorKind};

/// The geometry of a kernel.
///
/// The kind is that of the exact kernel, and new vertices are then rounded. So a feature that is
/// narrower than the floats can collapse or cross: [`into_valid`](Self::into_valid) mends that.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// No point reaches all others.
    Empty,
    /// A single point.
    Point(Point),
    /// A straight segment, by its ends.
    Segment([Point; 2]),
    /// A bent line with no area: whiskers that meet at a reflex vertex.
    Path(Vec<Point>),
    /// A polygon.
    Region {
        /// The corners, counterclockwise. The first is not repeated.
        ring: Vec<Point>,
        /// Segments of no width that stick out along a cut, each from its base to its tip.
        whiskers: Vec<[Point; 2]>,
    },
}

impl Shape {
    /// The nearest shape that is valid as its rounded coordinates stand, for GIS formats.
    ///
    /// Its ring is simple and its lines have length. What rounding has flattened becomes a whisker,
    /// a segment or a point. It takes O(n log n) time for each vertex that has to go.
    ///
    /// ```
    /// use kernel_core::{Point, Shape};
    ///
    /// let [a, b, c] = [(0.0, 0.0), (1.0, 1.0), (2.0, 2.0)].map(Point::from);
    /// let flat = Shape::Region { ring: vec![a, b, c], whiskers: vec![] };
    /// assert_eq!(flat.into_valid(), Shape::Segment([a, c]));
    /// ```
    pub fn into_valid(self) -> Self {
        match self {
            Self::Empty | Self::Point(_) => self,
            Self::Segment(ends) => Self::line(ends.into()),
            Self::Path(points) => Self::line(points),
            Self::Region { ring, whiskers } => Self::valid_region(ring, whiskers),
        }
    }

    /// The shape with every point moved.
    #[doc(hidden)]
    pub fn map(self, place: impl Fn(Point) -> Point) -> Self {
        let all = |points: Vec<Point>| points.into_iter().map(&place).collect();
        match self {
            Self::Empty => Self::Empty,
            Self::Point(point) => Self::Point(place(point)),
            Self::Segment(ends) => Self::Segment(ends.map(&place)),
            Self::Path(points) => Self::Path(all(points)),
            Self::Region { ring, whiskers } => Self::Region {
                ring: all(ring),
                whiskers: whiskers.into_iter().map(|ends| ends.map(&place)).collect(),
            },
        }
    }

    fn line(mut points: Vec<Point>) -> Self {
        points.dedup();
        match points[..] {
            [] => Self::Empty,
            [point] => Self::Point(point),
            [from, to] => Self::Segment([from, to]),
            _ => Self::Path(points),
        }
    }

    fn valid_region(mut ring: Vec<Point>, mut whiskers: Vec<[Point; 2]>) -> Self {
        let distance = |a: Point, b: Point| (a.x - b.x).abs() + (a.y - b.y).abs();
        loop {
            ring.dedup();
            if ring.len() > 1 && ring.first() == ring.last() {
                ring.pop();
            }
            let Err(fault) = Polygon::new(ring.iter().copied()) else { break };
            let around = |vertex: usize| {
                [ring.len() - 1, 0, 1].map(|step| ring[(vertex + step) % ring.len()])
            };
            let ear = |vertex: usize| {
                let [a, b, c] = around(vertex);
                ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)).abs()
            };
            let suspects = fault.vertices().iter().map(|&(vertex, _)| vertex);
            match (fault.kind(), suspects.min_by(|&a, &b| ear(a).total_cmp(&ear(b)))) {
                (PolygonErrorKind::TooFewVertices | PolygonErrorKind::ZeroArea, _) => {
                    let points: Vec<_> =
                        ring.iter().chain(whiskers.as_flattened()).copied().collect();
                    let farthest = |from: Point| {
                        points
                            .iter()
                            .copied()
                            .max_by(|&a, &b| distance(from, a).total_cmp(&distance(from, b)))
                    };
                    let end = points.first().and_then(|&first| farthest(first));
                    return Self::line(end.and_then(farthest).into_iter().chain(end).collect());
                }
                (PolygonErrorKind::OutOfRange | PolygonErrorKind::NotFinite, _) | (_, None) => {
                    break;
                }
                (_, Some(vertex)) => {
                    let [a, tip, c] = around(vertex);
                    if distance(a, c) < distance(a, tip).max(distance(c, tip)) {
                        whiskers
                            .push([if distance(a, tip) < distance(c, tip) { a } else { c }, tip]);
                    }
                    ring.remove(vertex);
                }
            }
        }
        whiskers.retain(|[base, tip]| base != tip);
        Self::Region { ring, whiskers }
    }
}
