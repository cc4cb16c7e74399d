//! A region in floats, as valid polygons, lines and points.

use std::collections::HashMap;

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::{IntOverlayOptions, Overlay, ShapeType};
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::core::solver::Solver;
use i_overlay::i_float::int::point::IntPoint;

use crate::{Point, PolygonWithHoles};

type Rings = Vec<Vec<Point>>;

/// A [`Region`](crate::Region) in floats, for pictures and GIS formats.
///
/// Each corner is the exact one, rounded. Where that would make edges cross, all corners move to a grid
/// as fine as the floats at the greatest coordinate, and what is narrower than that grid may vanish.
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

    pub(super) fn new(walks: Rings, mut whiskers: Vec<[Point; 2]>, mut points: Vec<Point>) -> Self {
        let polygons = polygons(&walks);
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

/// Sorts walks into polygons. An overlay on integers does that, and mends what rounding has crossed.
fn polygons(walks: &Rings) -> Vec<Rings> {
    let size = walks.iter().flatten().fold(0.0, |size, it| it.x.abs().max(it.y.abs()).max(size));
    let unit = size.next_up() - size;
    let snap = |point: &Point| [point.x, point.y].map(|value| (value / unit).round() as i64);
    let mut overlay = Overlay::new_custom(walks.len(), IntOverlayOptions::ogc(), Solver::default());
    for walk in walks {
        let corners = walk.iter().map(snap).map(|[x, y]| IntPoint::new(x, y));
        overlay.add_path_iter(corners, ShapeType::Subject);
    }
    let snapped = overlay.overlay(OverlayRule::Subject, FillRule::Positive);
    let convert = |corner: &dyn Fn([i64; 2]) -> Point| -> Vec<Rings> {
        let ring = |ring: &Vec<IntPoint<i64>>| ring.iter().map(|it| corner([it.x, it.y])).collect();
        snapped.iter().map(|rings| rings.iter().map(ring).collect()).collect()
    };
    let on_grid = |corner: [i64; 2]| Point::from(corner.map(|value| value as f64 * unit));
    let moved = walks.iter().flatten().filter(|&point| on_grid(snap(point)) != *point);
    let originals: HashMap<_, _> = moved.map(|point| (snap(point), *point)).collect();
    let restored =
        convert(&|corner| originals.get(&corner).copied().unwrap_or_else(|| on_grid(corner)));
    if originals.is_empty() || are_valid(&restored, size) { restored } else { convert(&on_grid) }
}

/// Whether each polygon is valid, and they could all be holes of one that surrounds them.
fn are_valid(polygons: &[Rings], size: f64) -> bool {
    let frame = [(-2.0, -2.0), (2.0, -2.0), (2.0, 2.0), (-2.0, 2.0)];
    let frame = frame.map(|(x, y)| Point::new(x * size, y * size));
    polygons.iter().all(|rings| PolygonWithHoles::new(&rings[0], &rings[1..]).is_ok())
        && (polygons.len() < 2
            || PolygonWithHoles::new(frame, polygons.iter().map(|rings| &rings[0])).is_ok())
}
