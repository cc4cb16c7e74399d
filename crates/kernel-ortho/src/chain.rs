//! The convex chain along which a cut rolls through one quadrant (the paper's section 4.1).

use envelope::generic::envelope_of_sorted_lines;
use geom_exact::{Point, Sign, orientation};

use crate::quadrant::Quadrant;

/// A quadrant's pivots, in the order in which a turning cut meets them: from the highest vertex to
/// the leftmost.
pub(crate) struct ConvexChain(Vec<u32>);

/// Whether `a` cuts at least as much as `b` in every direction of the quadrant.
pub(crate) fn dominates(a: Point, b: Point) -> bool {
    a.x <= b.x && a.y >= b.y
}

impl ConvexChain {
    /// Builds the chain in linear time, or finds that the quadrant's strip is always closed.
    pub(crate) fn of(quadrant: &Quadrant<'_>) -> Option<Self> {
        let staircase = staircase(quadrant)?;
        // The staircase is sorted by x, which is the slope of each vertex's dual line.
        Some(Self(envelope_of_sorted_lines(staircase.into_iter().rev(), |a, b, c| {
            orientation(quadrant.view(a), quadrant.view(b), quadrant.view(c)) != Sign::Positive
        })))
    }

    pub(crate) fn vertices(&self) -> &[u32] {
        &self.0
    }

    /// Whether some vertex of this chain is above and to the left of one of the `opposite` chain.
    /// The two cuts then exclude each other throughout the quadrant.
    pub(crate) fn overlaps(&self, opposite: &Self, quadrant: &Quadrant<'_>) -> bool {
        // Both run from left to right, and rise. Against each vertex, the best is the last to its left.
        let mut own = self.0.iter().rev().map(|&vertex| quadrant.view(vertex)).peekable();
        let mut highest = None;
        opposite.0.iter().map(|&vertex| quadrant.view(vertex)).any(|other| {
            while let Some(point) = own.next_if(|point| point.x <= other.x) {
                highest = Some(point);
            }
            highest.is_some_and(|point| dominates(point, other))
        })
    }
}

/// The vertices that no other dominates, from left to right.
///
/// If the strip is open in any direction, they all lie in the cap that its cut takes away. There the
/// boundary cannot wind back on itself, so it passes them in this order. A vertex that is out of
/// order therefore proves the strip closed.
fn staircase(quadrant: &Quadrant<'_>) -> Option<Vec<u32>> {
    let vertices = quadrant.vertices();
    let is_further_left = |a: Point, b: Point| a.x < b.x || (a.x == b.x && a.y > b.y);
    let Some(start) = (0..vertices.len()).reduce(|best, other| {
        let [a, b] = [other, best].map(|i| quadrant.view(vertices[i]));
        if is_further_left(a, b) { other } else { best }
    }) else {
        return Some(Vec::new());
    };
    let leftmost = quadrant.view(vertices[start]);
    let (mut steps, mut highest) = (vec![vertices[start]], leftmost);
    for &vertex in vertices[start + 1..].iter().chain(&vertices[..start]) {
        let point = quadrant.view(vertex);
        if dominates(highest, point) || dominates(leftmost, point) {
            continue;
        }
        if point.y < highest.y {
            return None;
        }
        while steps.pop_if(|step| dominates(point, quadrant.view(*step))).is_some() {}
        steps.push(vertex);
        highest = point;
    }
    Some(steps)
}
