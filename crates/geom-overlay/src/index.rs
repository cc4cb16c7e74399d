//! Many outlines, found by their bounding boxes.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use crate::Pieces;

/// Outlines in an R-tree, by their positions in the list that it was made from.
#[derive(Debug, Default)]
pub struct Index {
    outlines: Vec<Pieces>,
    boxes: RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>,
}

impl Index {
    /// It takes O(n log n) time.
    pub fn new(outlines: Vec<Pieces>) -> Self {
        let entry = |(position, outline): (usize, &Pieces)| {
            let [low, high] = outline.bounds()?;
            Some(GeomWithData::new(Rectangle::from_corners(low.into(), high.into()), position))
        };
        Self {
            boxes: RTree::bulk_load(outlines.iter().enumerate().filter_map(entry).collect()),
            outlines,
        }
    }

    /// The outlines, as they were given.
    pub fn outlines(&self) -> &[Pieces] {
        &self.outlines
    }

    /// The outlines whose boxes meet that of `pieces`, in order.
    pub fn near(&self, pieces: &Pieces) -> Vec<usize> {
        let Some([low, high]) = pieces.bounds() else { return Vec::new() };
        let found =
            self.boxes.locate_in_envelope_intersecting(AABB::from_corners(low.into(), high.into()));
        let mut positions: Vec<usize> = found.map(|entry| entry.data).collect();
        positions.sort_unstable();
        positions
    }

    /// The larger outlines that hold over half of `pieces`, in order.
    pub fn around(&self, pieces: &Pieces) -> Vec<usize> {
        let (mut positions, area) = (self.near(pieces), pieces.area());
        positions.retain(|&position| {
            let other = &self.outlines[position];
            other.area() > area
                && shared_box(pieces, other) > area / 2.0
                && other.overlap(pieces) > area / 2.0
        });
        positions
    }
}

/// The area that two bounding boxes share, if they meet.
fn shared_box(first: &Pieces, second: &Pieces) -> f64 {
    let Some(([a, b], [c, d])) = first.bounds().zip(second.bounds()) else { return 0.0 };
    (b.x.min(d.x) - a.x.max(c.x)) * (b.y.min(d.y) - a.y.max(c.y))
}
