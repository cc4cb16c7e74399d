//! Kernels and regions as the points, lines and polygons of GIS formats.

use crate::{Point, RegionShape, Shape};

/// The two coordinates of a point.
pub type Position = [f64; 2];

/// A valid geometry. The variants and their fields have the names that RFC 7946 gives them.
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(tag = "type"))]
#[derive(Clone, Debug)]
#[expect(missing_docs)]
pub enum Geometry {
    Point {
        coordinates: Position,
    },
    MultiPoint {
        coordinates: Vec<Position>,
    },
    LineString {
        coordinates: Vec<Position>,
    },
    Polygon {
        coordinates: Vec<Vec<Position>>,
    },
    MultiPolygon {
        coordinates: Vec<Vec<Vec<Position>>>,
    },
    #[cfg_attr(feature = "serde", serde(rename = "GeometryCollection"))]
    Collection {
        geometries: Vec<Geometry>,
    },
}

impl Geometry {
    /// The simplest geometry that holds all of a kernel's components, or `None` if it is empty.
    pub fn of(components: impl IntoIterator<Item = Shape>) -> Option<Self> {
        Self::placed(components, |point| point)
    }

    /// The same with each point moved by `place`. It is valid after that rounding.
    pub fn placed(
        components: impl IntoIterator<Item = Shape>,
        place: impl Fn(Point) -> Point,
    ) -> Option<Self> {
        let mut parts = Vec::new();
        for shape in components {
            match shape.map(&place).into_valid() {
                Shape::Empty => {}
                Shape::Point(point) => parts.push(Self::Point { coordinates: point.into() }),
                Shape::Segment(ends) => parts.push(line(&ends)),
                Shape::Path(points) => parts.push(line(&points)),
                Shape::Region { ring, whiskers } => {
                    parts.push(Self::Polygon { coordinates: vec![closed(&ring)] });
                    parts.extend(whiskers.iter().map(|ends| line(ends)));
                }
                shape => unreachable!("{shape:?} has no geometry"),
            }
        }
        Self::joined(parts)
    }

    /// The simplest geometry that holds a region.
    pub fn of_region(shape: &RegionShape) -> Option<Self> {
        let polygons = shape.polygons().iter().map(|rings| Self::Polygon {
            coordinates: rings.iter().map(|ring| closed(ring)).collect(),
        });
        let whiskers = shape.whiskers().iter().map(|ends| line(ends));
        let points = shape.points().iter().map(|&point| Self::Point { coordinates: point.into() });
        Self::joined(polygons.chain(whiskers).chain(points).collect())
    }

    fn joined(mut parts: Vec<Self>) -> Option<Self> {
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

#[cfg(any(feature = "geo-types", feature = "serde"))]
pub(crate) const HAS_HOLES: &str = "the polygon has holes: read it as a PolygonWithHoles";

/// The closed rings: the outer one counterclockwise, then the holes clockwise.
#[cfg(any(feature = "geo-types", feature = "serde"))]
pub(crate) fn rings(polygon: &crate::PolygonWithHoles) -> Vec<Vec<Position>> {
    let clockwise = |hole: &crate::Polygon| closed(hole.vertices()).into_iter().rev().collect();
    let outer = closed(polygon.outer().vertices());
    std::iter::once(outer).chain(polygon.holes().iter().map(clockwise)).collect()
}

fn line(points: &[Point]) -> Geometry {
    Geometry::LineString { coordinates: points.iter().copied().map(Position::from).collect() }
}

fn closed(ring: &[Point]) -> Vec<Position> {
    ring.iter().chain(ring.first()).copied().map(Position::from).collect()
}
