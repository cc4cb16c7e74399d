//! A region in floats, as valid polygons, lines and points.

use geom_overlay::Rings;
use geom_overlay::engine::enclosed;

use crate::Point;

/// A [`Region`](crate::Region) in floats, for pictures and GIS formats.
///
/// Each coordinate is within a few units in the last place of the greatest one. What is narrower than that
/// may vanish.
#[derive(Clone, Debug, PartialEq)]
pub struct RegionShape {
    polygons: Vec<Rings>,
    whiskers: Vec<[Point; 2]>,
    points: Vec<Point>,
}

impl RegionShape {
    /// The pieces that have area. Each is its outer ring, counterclockwise, and then its holes, clockwise.
    /// No ring repeats its first point. Rings touch only at points.
    pub fn polygons(&self) -> &[Vec<Vec<Point>>] {
        &self.polygons
    }

    /// The segments of no width, by their ends.
    pub fn whiskers(&self) -> &[[Point; 2]] {
        &self.whiskers
    }

    /// The points that are apart from the rest. Only a room can have them.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    pub(super) fn new(
        walks: Vec<Vec<Point>>,
        mut whiskers: Vec<[Point; 2]>,
        mut points: Vec<Point>,
    ) -> Self {
        let polygons = enclosed(&walks);
        if polygons.is_empty() {
            // Rounding has flattened the area.
            whiskers.extend(walks.iter().filter_map(|walk| span(walk)));
        }
        let first = whiskers.first().map(|ends| ends[0]);
        whiskers.retain(|[from, to]| from != to);
        if polygons.is_empty() && whiskers.is_empty() {
            points.extend(first);
        }
        Self { polygons, whiskers, points }
    }
}

/// The two extreme points along the axis on which they are farthest apart.
fn span(points: &[Point]) -> Option<[Point; 2]> {
    let along = |coordinate: fn(&Point) -> f64| {
        let order = |a: &&Point, b: &&Point| coordinate(a).total_cmp(&coordinate(b));
        let (low, high) = (points.iter().min_by(order)?, points.iter().max_by(order)?);
        Some((coordinate(high) - coordinate(low), [*low, *high]))
    };
    let (x, y) = (along(|point| point.x)?, along(|point| point.y)?);
    Some(if x.0 >= y.0 { x.1 } else { y.1 })
}
