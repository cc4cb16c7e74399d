//! Overlays of rings in floats, by way of integers.

use std::collections::HashMap;

use geom_exact::engine::greatest_coordinate;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::{IntOverlayOptions, Overlay, ShapeType};
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::core::solver::Solver;
use i_overlay::i_float::int::point::IntPoint;
use kernel_holes::PolygonWithHoles;

use crate::{Point, Rings};

/// The polygons to the left of closed walks, valid though rounding may have crossed those.
pub fn enclosed(walks: &[Vec<Point>]) -> Vec<Rings> {
    overlay(walks, &[], OverlayRule::Subject, FillRule::Positive)
}

/// Each polygon has its outer ring counterclockwise, and then its holes clockwise.
///
/// The grid is as fine as the floats at the greatest coordinate. Afterwards each line of the grid goes back
/// to a coordinate that was moved onto it, unless that makes edges cross. So most corners are as they were,
/// and an edge along an axis stays so.
pub(crate) fn overlay(
    subject: &[Vec<Point>],
    clip: &[Vec<Point>],
    rule: OverlayRule,
    fill: FillRule,
) -> Vec<Rings> {
    let corners = || subject.iter().chain(clip).flatten();
    let size = greatest_coordinate(corners().copied());
    let unit = size.next_up() - size;
    let snap = |value: f64| (value / unit).round() as i64;
    let mut overlay =
        Overlay::new_custom(corners().count(), IntOverlayOptions::ogc(), Solver::default());
    for (rings, kind) in [(subject, ShapeType::Subject), (clip, ShapeType::Clip)] {
        for ring in rings {
            overlay
                .add_path_iter(ring.iter().map(|it| IntPoint::new(snap(it.x), snap(it.y))), kind);
        }
    }
    let snapped = overlay.overlay(rule, fill);
    let convert = |value: &dyn Fn(usize, i64) -> f64| -> Vec<Rings> {
        let corner = |corner: &IntPoint<i64>| Point::new(value(0, corner.x), value(1, corner.y));
        let ring = |ring: &Vec<IntPoint<i64>>| ring.iter().map(corner).collect();
        snapped.iter().map(|rings| rings.iter().map(ring).collect()).collect()
    };
    let on_grid = |_, line: i64| line as f64 * unit;
    let values = corners().rev().flat_map(|corner| [(0, corner.x), (1, corner.y)]);
    let moved = values.filter(|&(axis, value)| on_grid(axis, snap(value)) != value);
    let originals: HashMap<_, _> =
        moved.map(|(axis, value)| ((axis, snap(value)), value)).collect();
    let restored =
        convert(&|axis, line| originals.get(&(axis, line)).copied().unwrap_or(on_grid(axis, line)));
    if originals.is_empty() || are_valid(&restored, size) { restored } else { convert(&on_grid) }
}

pub(crate) fn validated(rings: &Rings) -> Option<PolygonWithHoles> {
    PolygonWithHoles::new(rings.first()?, &rings[1..]).ok()
}

/// Whether each polygon is valid, and they could all be holes of one that surrounds them.
fn are_valid(polygons: &[Rings], size: f64) -> bool {
    let frame = [(-2.0, -2.0), (2.0, -2.0), (2.0, 2.0), (-2.0, 2.0)];
    let frame = frame.map(|(x, y)| Point::new(x * size, y * size));
    polygons.iter().all(|rings| validated(rings).is_some())
        && (polygons.len() < 2
            || PolygonWithHoles::new(frame, polygons.iter().map(|rings| &rings[0])).is_ok())
}
