//! The pivot of every direction: what a sweep's algorithm must supply.

use geom_exact::{Point, Sign, cross_sign};

use crate::Polygon;
use crate::outline::EndSearch;

/// How the cuts move as they turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// A cut may jump at any change of its pivot.
    Jumping,
    /// The polygon is orthogonal, so a cut jumps only where it is parallel to an axis.
    Rolling,
}

/// What constrains the kernel in one direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pivot {
    /// No vertex is active.
    Free,
    /// This active vertex cuts most.
    Vertex(u32),
    /// The strip is known to be closed, whichever the pivot is.
    Barred,
}

impl Pivot {
    #[inline]
    pub(crate) fn vertex(self) -> Option<u32> {
        match self {
            Self::Vertex(vertex) => Some(vertex),
            Self::Free | Self::Barred => None,
        }
    }
}

/// The direction from one vertex to another, or along an axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Heading {
    from: u32,
    to: u32,
}

const AXIS: u32 = u32::MAX;
const AXES: [Point; 4] =
    [Point::new(0.0, -1.0), Point::new(1.0, 0.0), Point::new(0.0, 1.0), Point::new(-1.0, 0.0)];

impl Heading {
    /// The direction from the vertex `from` to the vertex `to`.
    #[inline]
    pub fn new(from: u32, to: u32) -> Self {
        Self { from, to }
    }

    /// The direction so many quarter turns counterclockwise from straight down.
    pub const fn axis(quarter_turns: u32) -> Self {
        Self { from: AXIS, to: quarter_turns % 4 }
    }

    /// The same direction, as an axis if it is one. Events then round alike, whichever edge or pair
    /// of vertices they come from.
    #[inline]
    pub fn or_axis(self, polygon: &Polygon) -> Self {
        match self.ends(polygon) {
            [from, to] if from.x == to.x => Self::axis(if to.y < from.y { 0 } else { 2 }),
            [from, to] if from.y == to.y => Self::axis(if to.x > from.x { 1 } else { 3 }),
            _ => self,
        }
    }

    /// Two points whose difference has this direction.
    #[inline]
    pub fn ends(self, polygon: &Polygon) -> [Point; 2] {
        if self.from == AXIS {
            [Point::default(), AXES[self.to as usize]]
        } else {
            [polygon.vertex(self.from), polygon.vertex(self.to)]
        }
    }
}

/// A direction at which the pivot changes.
#[derive(Clone, Copy, Debug)]
pub struct PivotChange {
    /// The direction.
    pub heading: Heading,
    /// The pivot in exactly that direction.
    pub at: Pivot,
    /// The pivot from there to the next change.
    pub after: Pivot,
}

impl PivotChange {
    /// Whether `pivot` gives the same cut in this direction as the pivot `at` does.
    #[inline]
    pub(crate) fn is_continuous_with(&self, pivot: Pivot, polygon: &Polygon) -> bool {
        match (self.at, pivot) {
            (Pivot::Vertex(a), Pivot::Vertex(b)) if a != b => {
                let [from, to] = self.heading.ends(polygon);
                [Heading::new(a, b), Heading::new(b, a)].contains(&self.heading)
                    || cross_sign(from, to, polygon.vertex(a), polygon.vertex(b)) == Sign::Zero
            }
            _ => self.at == pivot,
        }
    }
}

/// The pivots of all directions. One table serves every orientation.
#[derive(Clone, Debug)]
pub struct PivotTable {
    pub(crate) changes: Vec<PivotChange>,
    pub(crate) motion: Motion,
}

impl PivotTable {
    /// The table of `changes`, which go once round counterclockwise, from straight down.
    pub fn new(mut changes: Vec<PivotChange>, motion: Motion) -> Self {
        let mut before = changes.last().map_or(Pivot::Free, |change| change.after);
        changes.retain(|change| {
            let before = std::mem::replace(&mut before, change.after);
            change.at != before || change.after != before
        });
        Self { changes, motion }
    }

    pub(crate) fn end_search(&self) -> EndSearch {
        match self.motion {
            Motion::Jumping => EndSearch::Bisect,
            Motion::Rolling => EndSearch::Walk,
        }
    }

    /// The change before the one at `index`, round the circle.
    #[inline]
    pub(crate) fn before(&self, index: usize) -> usize {
        index.checked_sub(1).unwrap_or(self.changes.len() - 1)
    }
}
