//! Area and perimeter of a closed ring, to a relative error below 1e-12.

use geom_exact::Point;

use super::sums::{PathSums, exact_sums};

/// Terms are added plainly in blocks of this many, which costs as many roundings at most.
const BLOCK: usize = 16;

/// The float area is kept if its terms cancel by no more than this factor. Three roundings in a
/// term, `BLOCK` in its block and two in the total then come to 21 · 2⁻⁵³ · 400 < 1e-12.
const MAX_CANCELLATION: f64 = 400.0;

pub(super) fn area(closed: &[Point]) -> f64 {
    // The shoelace sum Σ (x - x₀)(y₊ - y₋). The first vertex's own term is zero.
    let origin = closed[0].x;
    let mut magnitude = 0.0;
    let twice = sum(closed.windows(3).map(|corner| {
        let term = (corner[1].x - origin) * (corner[2].y - corner[0].y);
        magnitude += term.abs();
        term
    }));
    if magnitude <= MAX_CANCELLATION * twice {
        return twice / 2.0;
    }
    exact_sums(closed).last().map_or(0.0, |twice| twice.to_f64() / 2.0)
}

pub(super) fn perimeter(closed: &[Point]) -> f64 {
    // Coordinates in range keep the squares clear of overflow and underflow.
    sum(closed.windows(2).map(|edge| PathSums::of_edge(closed[0], edge[0], edge[1]).length))
}

/// A sum whose error does not grow with the number of terms: blocks are added with compensation.
fn sum(mut terms: impl ExactSizeIterator<Item = f64>) -> f64 {
    let (mut total, mut lost) = (0.0, 0.0);
    while terms.len() > 0 {
        let block = terms.by_ref().take(BLOCK).sum::<f64>() - lost;
        let rounded = total + block;
        lost = (rounded - total) - block;
        total = rounded;
    }
    total
}
