//! Steps along a polygon's boundary. An edge has the number of the vertex that it leaves.

use std::ops::Range;

use geom_exact::{Point, Sign, orientation};

use super::Polygon;

#[doc(hidden)]
impl Polygon {
    #[inline]
    pub fn vertex(&self, vertex: u32) -> Point {
        self.closed_ring()[vertex as usize]
    }

    /// The ends of the edge that leaves `vertex`.
    #[inline]
    pub fn edge(&self, vertex: u32) -> [Point; 2] {
        let ends = &self.closed_ring()[vertex as usize..][..2];
        [ends[0], ends[1]]
    }

    #[inline]
    pub fn vertex_count(&self) -> u32 {
        self.vertices().len() as u32
    }

    /// The next vertex counterclockwise.
    #[inline]
    pub fn after(&self, vertex: u32) -> u32 {
        if vertex + 1 == self.vertex_count() { 0 } else { vertex + 1 }
    }

    /// The next vertex clockwise.
    #[inline]
    pub fn before(&self, vertex: u32) -> u32 {
        if vertex == 0 { self.vertex_count() - 1 } else { vertex - 1 }
    }

    /// The number of counterclockwise steps from one vertex to another.
    #[inline]
    pub fn steps(&self, from: u32, to: u32) -> u32 {
        if to >= from { to - from } else { to + self.vertex_count() - from }
    }

    /// The vertex `steps` on from `from`, for at most one lap.
    #[inline]
    pub fn stepped(&self, from: u32, steps: u32) -> u32 {
        let vertex = from + steps;
        if vertex >= self.vertex_count() { vertex - self.vertex_count() } else { vertex }
    }

    /// The edges from one vertex on to another, before and after the ring's seam.
    pub(crate) fn edges_between(&self, from: u32, to: u32) -> [Range<usize>; 2] {
        let (from, to) = (from as usize, to as usize);
        if from <= to { [from..to, 0..0] } else { [from..self.vertices().len(), 0..to] }
    }

    /// For each edge, how many half turns its direction has made from straight down, followed along
    /// the boundary.
    pub fn half_turns(&self) -> &[i32] {
        self.0.half_turns.get_or_init(|| {
            let mut table = Vec::with_capacity(self.closed_ring().len());
            let mut count = 0;
            // The first edge leaves the least vertex, so it leads right.
            for (vertex, ends) in self.closed_ring().windows(2).enumerate() {
                let changes_half = leads_right(ends[0], ends[1]) != (count & 1 == 0);
                count += i32::from(changes_half) * if self.is_reflex(vertex) { -1 } else { 1 };
                table.push(count);
            }
            table
        })
    }
}

/// Whether `point` is on an edge, ends included.
pub(crate) fn is_on([from, to]: [Point; 2], point: Point) -> bool {
    let between = |a: f64, b: f64, value: f64| a.min(b) <= value && value <= a.max(b);
    between(from.x, to.x, point.x)
        && between(from.y, to.y, point.y)
        && orientation(from, to, point) == Sign::Zero
}

/// Whether a step's direction is in [−90°, 90°).
#[inline]
pub fn leads_right(from: Point, to: Point) -> bool {
    (to.x > from.x) | ((to.x == from.x) & (to.y < from.y))
}
