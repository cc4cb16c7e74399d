//! Kernels as the points, lines and polygons of GIS formats.

use crate::{Point, Polygon, PolygonWithHoles, Shape};

pub(crate) type Position = [f64; 2];

/// A valid geometry. The variants and their fields have the names that RFC 7946 gives them.
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(tag = "type"))]
pub(crate) enum Geometry {
    Point {
        coordinates: Position,
    },
    LineString {
        coordinates: Vec<Position>,
    },
    Polygon {
        coordinates: [Vec<Position>; 1],
    },
    MultiPolygon {
        coordinates: Vec<[Vec<Position>; 1]>,
    },
    #[cfg_attr(feature = "serde", serde(rename = "GeometryCollection"))]
    Collection {
        geometries: Vec<Geometry>,
    },
}

impl Geometry {
    /// The simplest geometry that holds all of a kernel's components, or `None` if it is empty.
    pub(crate) fn of(components: impl IntoIterator<Item = Shape>) -> Option<Self> {
        let line = |points: &[Point]| Self::LineString {
            coordinates: points.iter().map(position).collect(),
        };
        let mut parts = Vec::new();
        for shape in components {
            match shape.into_valid() {
                Shape::Empty => {}
                Shape::Point(point) => parts.push(Self::Point { coordinates: position(&point) }),
                Shape::Segment(ends) => parts.push(line(&ends)),
                Shape::Path(points) => parts.push(line(&points)),
                Shape::Region { ring, whiskers } => {
                    parts.push(Self::Polygon { coordinates: [closed(&ring)] });
                    parts.extend(whiskers.iter().map(|ends| line(ends)));
                }
                shape => unreachable!("{shape:?} has no geometry"),
            }
        }
        if parts.len() <= 1 {
            return parts.pop();
        }
        if !parts.iter().all(|part| matches!(part, Self::Polygon { .. })) {
            return Some(Self::Collection { geometries: parts });
        }
        let polygons = parts.into_iter().filter_map(|part| match part {
            Self::Polygon { coordinates } => Some(coordinates),
            _ => None,
        });
        Some(Self::MultiPolygon { coordinates: polygons.collect() })
    }
}

/// The closed rings: the outer one counterclockwise, then the holes clockwise.
pub(crate) fn rings(polygon: &PolygonWithHoles) -> Vec<Vec<Position>> {
    let clockwise = |hole: &Polygon| closed(hole.vertices()).into_iter().rev().collect();
    let outer = closed(polygon.outer().vertices());
    std::iter::once(outer).chain(polygon.holes().iter().map(clockwise)).collect()
}

fn closed(ring: &[Point]) -> Vec<Position> {
    ring.iter().chain(ring.first()).map(position).collect()
}

fn position(point: &Point) -> Position {
    [point.x, point.y]
}
