//! Why rings are not a polygon with holes.

use std::fmt;

use geom_exact::Point;
use kernel_core::engine::Collision;
use kernel_core::{Polygon, PolygonError, PolygonErrorKind};

/// What is wrong with the rings of a polygon with holes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PolygonWithHolesErrorKind {
    /// A ring is not a simple polygon by itself.
    Invalid(PolygonErrorKind),
    /// Two rings cross.
    Crossing,
    /// Two rings share a stretch of boundary.
    SharedBoundary,
    /// A hole is not inside the outer ring.
    HoleOutside,
    /// A hole lies inside another.
    NestedHole,
    /// Rings touch in a loop, which cuts the interior apart.
    DisconnectedInterior,
}

/// A fault in a polygon with holes: its kind, its ring and its place. Ring 0 is the outer ring,
/// and the holes follow in input order. Of several faults, one is reported.
///
/// ```
/// use kernel_holes::{PolygonWithHoles, PolygonWithHolesErrorKind};
///
/// let outer = [(0.0, 0.0), (4.0, 0.0), (0.0, 4.0)];
/// let error = PolygonWithHoles::new(outer, [[(5.0, 5.0), (6.0, 5.0), (5.0, 6.0)]]).unwrap_err();
/// assert_eq!((error.kind(), error.ring()), (PolygonWithHolesErrorKind::HoleOutside, 1));
/// assert_eq!(error.to_string(), "ring 1 (a hole) is not inside the outer ring, at vertex 0 (5, 5)");
///
/// let error = PolygonWithHoles::new(outer, [[(1.0, 1.0), (2.0, 1.0), (1.0, f64::NAN)]]).unwrap_err();
/// assert_eq!(error.ring_error().unwrap().vertices()[0].0, 2);
/// ```
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub struct PolygonWithHolesError {
    kind: PolygonWithHolesErrorKind,
    ring: usize,
    other_ring: Option<usize>,
    location: Option<Point>,
    /// The end of the message, which names vertices by their input numbers.
    place: String,
    ring_error: Option<Box<PolygonError>>,
}

impl PolygonWithHolesError {
    pub(crate) fn invalid(ring: usize, error: PolygonError) -> Self {
        let kind = PolygonWithHolesErrorKind::Invalid(error.kind());
        Self {
            kind,
            ring,
            other_ring: None,
            location: error.location(),
            place: error.to_string(),
            ring_error: Some(Box::new(error)),
        }
    }

    pub(crate) fn collision(rings: &[Polygon], collision: Collision) -> Self {
        let Collision { mut edges, location, crosses } = collision;
        edges.sort_unstable();
        let [other, own] = edges.map(|(ring, from)| {
            let ends = [from, (from + 1) % rings[ring].vertices().len()];
            let [a, b] = ends.map(|vertex| name_vertex(&rings[ring], vertex));
            format!("the edge between {a} and {b} of ring {ring}")
        });
        Self {
            kind: if crosses {
                PolygonWithHolesErrorKind::Crossing
            } else {
                PolygonWithHolesErrorKind::SharedBoundary
            },
            ring: edges[1].0,
            other_ring: Some(edges[0].0),
            location: Some(location),
            place: format!("{location}: {own} meets {other}"),
            ring_error: None,
        }
    }

    /// A hole that lies inside the hole `within`, or else outside the outer ring.
    pub(crate) fn misplaced(rings: &[Polygon], ring: usize, within: Option<usize>) -> Self {
        Self {
            kind: within.map_or(PolygonWithHolesErrorKind::HoleOutside, |_| {
                PolygonWithHolesErrorKind::NestedHole
            }),
            ring,
            other_ring: within.or(Some(0)),
            location: Some(rings[ring].vertices()[0]),
            place: name_vertex(&rings[ring], 0),
            ring_error: None,
        }
    }

    pub(crate) fn disconnected([other, ring]: [usize; 2], location: Point) -> Self {
        Self {
            kind: PolygonWithHolesErrorKind::DisconnectedInterior,
            ring,
            other_ring: Some(other),
            location: Some(location),
            place: location.to_string(),
            ring_error: None,
        }
    }

    /// What is wrong.
    pub fn kind(&self) -> PolygonWithHolesErrorKind {
        self.kind
    }

    /// The ring at fault.
    pub fn ring(&self) -> usize {
        self.ring
    }

    /// The ring that it conflicts with, unless it is invalid by itself.
    pub fn other_ring(&self) -> Option<usize> {
        self.other_ring
    }

    /// What is wrong with a ring that is invalid by itself, with the numbers of its vertices.
    pub fn ring_error(&self) -> Option<&PolygonError> {
        self.ring_error.as_deref()
    }

    /// Where the fault is: a vertex, or the rounded point at which two edges cross. `None` for a
    /// ring that is empty or too long.
    pub fn location(&self) -> Option<Point> {
        self.location
    }
}

fn name_vertex(ring: &Polygon, vertex: usize) -> String {
    format!("vertex {} {}", ring.input_index(vertex), ring.vertices()[vertex])
}

fn name_ring(ring: usize) -> String {
    if ring == 0 { "the outer ring".to_owned() } else { format!("ring {ring} (a hole)") }
}

impl fmt::Display for PolygonWithHolesError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use PolygonWithHolesErrorKind::*;
        let [ring, other] = [self.ring, self.other_ring.unwrap_or(0)].map(name_ring);
        let place = &self.place;
        match self.kind {
            Invalid(_) => write!(f, "in {ring}, {place}"),
            Crossing => write!(f, "{ring} crosses {other} at {place}"),
            SharedBoundary => write!(f, "{ring} runs along {other} at {place}"),
            HoleOutside => write!(f, "{ring} is not inside {other}, at {place}"),
            NestedHole => write!(f, "{ring} lies inside {other}, at {place}"),
            DisconnectedInterior => {
                write!(f, "{ring} touches {other} at {place}, which cuts the interior apart")
            }
        }
    }
}
