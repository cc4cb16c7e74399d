//! How several simple polygons lie to each other.

use geom_exact::Point;

/// The relations of rings that meet at single points at most, and never cross.
#[derive(Debug, Default)]
pub struct Layout {
    /// Points that two rings share, with those rings. Every ring through a shared point is named,
    /// perhaps several times.
    pub touches: Vec<(Point, [usize; 2])>,
    /// Each ring but the first, with what is just below its least vertex. A ring comes later in
    /// this list than the ring below it.
    pub floors: Vec<(usize, Floor)>,
}

/// The nearest boundary below a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Floor {
    /// There is none.
    Nothing,
    /// That of this ring, and the point is inside it.
    Inside(usize),
    /// That of this ring, and the point is outside it.
    Outside(usize),
}

/// Two rings that cross, or that share a stretch of boundary.
#[derive(Clone, Copy, Debug)]
pub struct Collision {
    /// Each ring, with the first vertex of its edge concerned.
    pub edges: [(usize, usize); 2],
    /// A point on both edges, rounded.
    pub location: Point,
    /// Whether the rings cross there.
    pub crosses: bool,
}
