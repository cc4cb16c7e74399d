//! A kernel in the input's coordinates, as the valid points, lines and polygons of simple features.

use crate::frame::Frame;
use okernel::{Point, Shape};

pub(crate) enum Piece {
    Point(Point),
    Line(Vec<Point>),
    /// Closed and counterclockwise.
    Polygon(Vec<Point>),
}

pub(crate) fn pieces(components: impl IntoIterator<Item = Shape>, frame: &Frame) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for mut shape in components {
        if !frame.is_planar() {
            let (main, whiskers): (&mut [Point], &mut [Point]) = match &mut shape {
                Shape::Point(point) => (std::slice::from_mut(point), &mut []),
                Shape::Segment(ends) => (ends, &mut []),
                Shape::Path(points) => (points, &mut []),
                Shape::Region { ring, whiskers } => (ring, whiskers.as_flattened_mut()),
                _ => continue,
            };
            main.iter_mut().chain(whiskers).for_each(|point| *point = frame.to_input(*point));
        }
        // Validity depends on the last rounding, which is the one to degrees.
        match shape.into_valid() {
            Shape::Point(point) => pieces.push(Piece::Point(point)),
            Shape::Segment(ends) => pieces.push(Piece::Line(ends.into())),
            Shape::Path(points) => pieces.push(Piece::Line(points)),
            Shape::Region { mut ring, whiskers } => {
                ring.push(ring[0]);
                pieces.push(Piece::Polygon(ring));
                pieces.extend(whiskers.into_iter().map(|ends| Piece::Line(ends.into())));
            }
            _ => {}
        }
    }
    pieces
}
