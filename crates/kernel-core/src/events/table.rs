//! The pivot of every direction: what a sweep's algorithm must supply.
//!
//! The ranges between its changes are the paper's event intervals (section 2.2, step 3).

use std::sync::Arc;

use geom_exact::{Point, Sign, cross_sign};

use super::arcs;
use crate::Polygon;
use crate::outline::Problem;

/// The direction from one vertex to another, or along an axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VertexDirection {
    from: u32,
    to: u32,
}

const AXIS: u32 = u32::MAX;
const AXES: [Point; 4] =
    [Point::new(0.0, -1.0), Point::new(1.0, 0.0), Point::new(0.0, 1.0), Point::new(-1.0, 0.0)];

impl VertexDirection {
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
    pub direction: VertexDirection,
    /// The pivot in exactly that direction, if any vertex is active.
    pub at: Option<u32>,
    /// The pivot from there to the next change.
    pub after: Option<u32>,
}

impl PivotChange {
    /// Whether `pivot` gives the same cut in this direction as the pivot `at` does.
    #[inline]
    pub(crate) fn is_continuous_with(&self, pivot: Option<u32>, polygon: &Polygon) -> bool {
        match (self.at, pivot) {
            (Some(a), Some(b)) if a != b => {
                let [from, to] = self.direction.ends(polygon);
                [VertexDirection::new(a, b), VertexDirection::new(b, a)].contains(&self.direction)
                    || cross_sign(from, to, polygon.vertex(a), polygon.vertex(b)) == Sign::Zero
            }
            _ => self.at == pivot,
        }
    }
}

/// The pivots of all directions. One table serves every orientation, and a clone shares it.
///
/// Where a strip is closed, any two vertices that close it will do as its pivots.
#[derive(Clone, Debug)]
pub struct PivotTable {
    problem: Problem,
    pub(super) changes: Arc<Vec<PivotChange>>,
    /// The arc before each change, where the orientations are enough for that to matter.
    pub(super) arcs: Arc<[u32]>,
}

impl PivotTable {
    /// The table of the changes that an algorithm finds. They go once round counterclockwise, from
    /// straight down.
    pub fn new(problem: Problem, algorithm: &str, find: fn(&Polygon) -> Vec<PivotChange>) -> Self {
        let _phase = tracing::debug_span!("pivots", algorithm).entered();
        let mut changes = find(&problem.polygon);
        tracing::debug!(reflex = problem.polygon.reflex_vertices().len(), changes = changes.len());
        let mut before = changes.last().and_then(|change| change.after);
        changes.retain(|change| {
            let before = std::mem::replace(&mut before, change.after);
            change.at != before || change.after != before
        });
        Self { arcs: arcs::number(&problem, &changes).into(), problem, changes: Arc::new(changes) }
    }

    /// The changes, counterclockwise from straight down.
    pub fn changes(&self) -> &[PivotChange] {
        &self.changes
    }

    /// The polygon and the orientations.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }
}
