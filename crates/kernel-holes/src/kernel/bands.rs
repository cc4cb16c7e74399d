//! The open strips that the holes span in one orientation, merged where they overlap.

use geom_exact::engine::TurnedDirection;
use geom_exact::{Point, Sign};
use kernel_core::Polygon;

/// The bands of one direction, from its right to its left.
pub(super) struct Bands {
    /// For each band, a vertex on its right border and one on its left. Each comes with its position
    /// among the vertices of all holes.
    pub(super) borders: Vec<[(Point, u32); 2]>,
    /// The band of each hole.
    pub(super) of_hole: Vec<u32>,
}

impl Bands {
    /// O(n + m log m).
    pub(super) fn new(holes: &[Polygon], turned: &TurnedDirection<'_>) -> Self {
        let is_left_of = |(point, _), (other, _)| turned.side_at(other, point) == Sign::Positive;
        let mut passed = 0;
        let span = |hole: &Polygon| {
            let (vertices, first) = (hole.vertices(), passed);
            passed += vertices.len();
            turned.extremes(vertices).map(|at| (vertices[at], (first + at) as u32))
        };
        let mut strips: Vec<_> = holes.iter().map(span).enumerate().collect();
        strips.sort_unstable_by(|(_, a), (_, b)| turned.side_at(b[0].0, a[0].0).to_ordering());

        let mut bands = Self { borders: Vec::new(), of_hole: vec![0; holes.len()] };
        for (hole, [right, left]) in strips {
            match bands.borders.last_mut() {
                // Strips that only touch leave a line between them.
                Some([_, border]) if is_left_of(*border, right) => {
                    if is_left_of(left, *border) {
                        *border = left;
                    }
                }
                _ => bands.borders.push([right, left]),
            }
            bands.of_hole[hole] = bands.borders.len() as u32 - 1;
        }
        bands
    }

    /// The bands of the opposite direction.
    pub(super) fn reversed(&self) -> Self {
        let count = self.borders.len() as u32;
        Self {
            borders: self.borders.iter().rev().map(|&[right, left]| [left, right]).collect(),
            of_hole: self.of_hole.iter().map(|band| count - 1 - band).collect(),
        }
    }
}
