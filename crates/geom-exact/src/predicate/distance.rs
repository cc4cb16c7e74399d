//! Distances in floats, for reports and for choices that any answer would satisfy.

use super::Point;

/// The distance between two points. It is rounded the same way on every platform.
pub fn distance(from: Point, to: Point) -> f64 {
    libm::hypot(to.x - from.x, to.y - from.y)
}

/// The point of a segment that is nearest to `point`, to within a few roundings of the coordinates.
pub fn nearest_on([from, to]: [Point; 2], point: Point) -> Point {
    let (x, y) = (to.x - from.x, to.y - from.y);
    match ((point.x - from.x) * x + (point.y - from.y) * y) / (x * x + y * y) {
        1.0.. => to,
        share @ 0.0.. => Point::new(from.x + share * x, from.y + share * y),
        _ => from,
    }
}

/// The greatest size of any coordinate, which sets how finely floats can place points among these.
pub fn greatest_coordinate(points: impl IntoIterator<Item = Point>) -> f64 {
    points.into_iter().fold(0.0, |size, point| point.x.abs().max(point.y.abs()).max(size))
}
