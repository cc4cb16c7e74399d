//! Floats that are likely to be in a region, the best first. The caller tests them exactly.

use geom_exact::engine::{distance, nearest_on};

use crate::plane::{Line, Segment, Turn};
use crate::{Point, Region};

/// Where scanlines cut the region's height, in sixteenths, from the middle outwards.
const HEIGHTS: [f64; 15] = [8., 7., 9., 6., 10., 5., 11., 4., 12., 3., 13., 2., 14., 1., 15.];

pub(super) fn candidates<'a>(region: &'a Region, turn: &'a Turn) -> impl Iterator<Item = Point> {
    let segments = region.whiskers.iter().chain(&region.borders);
    let ends = segments.clone().flat_map(|segment| &segment.ends).chain(&region.points);
    let inner = far_from_borders(&region.borders).into_iter();
    inner.chain(segments.map(|segment| midway(segment, turn))).chain(ends.map(|end| end.near))
}

/// The middles of the pieces of some scanlines, by their distance from the borders.
fn far_from_borders(borders: &[Segment]) -> Vec<Point> {
    let edges: Vec<[Point; 2]> =
        borders.iter().map(|it| it.ends.each_ref().map(|end| end.near)).collect();
    let heights = edges.iter().flatten().map(|end| end.y);
    let (low, high) = (heights.clone().fold(f64::MAX, f64::min), heights.fold(f64::MIN, f64::max));
    let mut points = Vec::new();
    for y in HEIGHTS.map(|sixteenths| low + (high - low) * sixteenths / 16.0) {
        let cut = edges.iter().filter(|[a, b]| (a.y <= y) != (b.y <= y));
        let mut xs: Vec<f64> =
            cut.map(|[a, b]| a.x + (b.x - a.x) * ((y - a.y) / (b.y - a.y))).collect();
        xs.sort_by(f64::total_cmp);
        let mut pieces = xs.as_chunks::<2>().0.to_vec();
        pieces.sort_by(|a, b| (b[1] - b[0]).total_cmp(&(a[1] - a[0])));
        points
            .extend(pieces.iter().take(3).map(|[west, east]| Point::new(west.midpoint(*east), y)));
    }
    let clearance = |point: Point| {
        edges.iter().map(|&edge| distance(point, nearest_on(edge, point))).fold(f64::MAX, f64::min)
    };
    let mut points: Vec<_> = points.into_iter().map(|point| (clearance(point), point)).collect();
    points.sort_by(|a, b| b.0.total_cmp(&a.0));
    points.into_iter().map(|(_, point)| point).collect()
}

/// A point near a segment's middle, a short binary multiple of the line's vector away from its base. If
/// both have few digits, it is exactly on the line.
fn midway(segment: &Segment, turn: &Turn) -> Point {
    let base = segment.line.base();
    let [x, y] = match segment.line {
        Line::Through([from, to]) => [to.x - from.x, to.y - from.y],
        Line::Turned { direction, .. } => turn.angle.turn_rounded(direction).tip().into(),
    };
    let [first, last] = segment
        .ends
        .each_ref()
        .map(|end| ((end.near.x - base.x) * x + (end.near.y - base.y) * y) / (x * x + y * y));
    let unit = libm::ldexp(1.0, libm::frexp(last - first).1 - 4);
    let multiple = (first.midpoint(last) / unit).round() * unit;
    Point::new(base.x + multiple * x, base.y + multiple * y)
}
