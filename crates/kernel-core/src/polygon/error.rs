//! Why a ring is not a polygon.

use std::fmt;

use geom_exact::{Point, RANGE};

use super::Polygon;

/// What is wrong with a ring. Each kind says what [`PolygonError::vertices`] lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PolygonErrorKind {
    /// A coordinate is infinite or NaN. Lists that vertex.
    NotFinite,
    /// A coordinate is neither 0 nor between 1e-60 and 1e60 in magnitude. Lists that vertex.
    OutOfRange,
    /// There are fewer than three distinct vertices. Lists those that there are.
    TooFewVertices,
    /// There are more than [`Polygon::MAX_VERTICES`] points. Lists nothing.
    TooManyVertices,
    /// All vertices lie on one line. Lists the two outermost.
    ZeroArea,
    /// The boundary doubles back along itself. Lists the tip.
    Spike,
    /// The boundary meets itself at a point or along a stretch. Lists the ends of two edges.
    SelfTouching,
    /// The boundary passes through itself. Lists the ends of two edges.
    SelfCrossing,
}

/// A fault in a ring: its kind, its place and the vertices concerned, numbered from 0 as in the
/// input. Of several faults, one is reported.
///
/// ```
/// use kernel_core::{Polygon, PolygonErrorKind};
///
/// let ring = [(0.0, 0.0), (3.0, 0.0), (2.0, 0.0), (0.0, 2.0)];
/// let error = Polygon::new(ring).unwrap_err();
/// assert_eq!(error.kind(), PolygonErrorKind::Spike);
/// assert_eq!(error.vertices(), [(1, (3.0, 0.0).into())]);
/// assert_eq!(error.to_string(), "the ring has a spike: it doubles back at vertex 1 (3, 0)");
/// ```
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub struct PolygonError {
    kind: PolygonErrorKind,
    vertices: Vec<(usize, Point)>,
    location: Option<Point>,
}

impl PolygonError {
    pub(super) fn without_place(kind: PolygonErrorKind) -> Self {
        Self::at_vertices(kind, Vec::new())
    }

    pub(super) fn at_vertices(kind: PolygonErrorKind, vertices: Vec<(usize, Point)>) -> Self {
        Self { kind, location: vertices.first().map(|vertex| vertex.1), vertices }
    }

    pub(super) fn located(self, location: Point) -> Self {
        Self { location: Some(location), ..self }
    }

    /// What is wrong.
    pub fn kind(&self) -> PolygonErrorKind {
        self.kind
    }

    /// The vertices concerned: each one's position in the input, and its coordinates.
    pub fn vertices(&self) -> &[(usize, Point)] {
        &self.vertices
    }

    /// Where the fault is: a vertex, or the rounded point at which two edges cross. `None` for a
    /// ring that is empty or too long.
    pub fn location(&self) -> Option<Point> {
        self.location
    }
}

impl fmt::Display for PolygonError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use PolygonErrorKind::*;
        let vertex = |position: usize| {
            let (number, point) = self.vertices[position];
            format!("vertex {number} {point}")
        };
        match self.kind {
            NotFinite => write!(f, "{} has a coordinate that is not finite", vertex(0)),
            OutOfRange => write!(
                f,
                "{} is out of range: a coordinate must be 0 or between {:e} and {:e} in magnitude",
                vertex(0),
                RANGE.start(),
                RANGE.end()
            ),
            TooFewVertices => {
                write!(f, "the ring has fewer than three distinct vertices: ")?;
                match self.vertices.len() {
                    0 => write!(f, "it is empty"),
                    1 => write!(f, "only {}", vertex(0)),
                    _ => write!(f, "only {} and {}", vertex(0), vertex(1)),
                }
            }
            TooManyVertices => write!(f, "the ring has over {} vertices", Polygon::MAX_VERTICES),
            ZeroArea => write!(
                f,
                "the ring has zero area: it lies on the line from {} to {}",
                vertex(0),
                vertex(1)
            ),
            Spike => write!(f, "the ring has a spike: it doubles back at {}", vertex(0)),
            SelfTouching | SelfCrossing => {
                let verb = if self.kind == SelfCrossing { "crosses" } else { "touches" };
                let place = self.location.unwrap_or_default();
                let [a, b, c, d] = [0, 1, 2, 3].map(vertex);
                write!(f, "the ring {verb} itself at {place}: ")?;
                write!(f, "the edge from {a} to {b} meets the edge from {c} to {d}")
            }
        }
    }
}
