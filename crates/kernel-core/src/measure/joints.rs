//! What the closed forms need to know of a joint.

use crate::polygon::Tally;

/// Where a cut crosses an edge.
#[derive(Clone, Copy, Debug)]
pub(super) struct Crossing {
    /// The signed distance from the pivot along the cut.
    pub(super) reach: f64,
    /// The share of the edge before the crossing.
    pub(super) share: f64,
    /// The sine and cosine of the turn from the cut to the edge.
    pub(super) sine: f64,
    pub(super) cosine: f64,
}

/// What a side's end on an edge adds to the closed forms.
#[derive(Clone, Copy, Debug)]
pub struct Landing {
    /// The signed distance from the pivot along the cut.
    pub reach: f64,
    /// Of the turn from the cut to the edge.
    pub cotangent: f64,
    /// The tangent of half that turn.
    pub half_tangent: f64,
    /// The path from the pivot to the end, less the path there from the edge's start.
    pub detour: Tally,
}

/// Where a side meets the next. Each pair is for the two in that order.
#[derive(Clone, Copy, Debug)]
pub struct Corner {
    /// The signed distance from the pivot along the cut.
    pub reach: [f64; 2],
    /// Its derivative with respect to the angle.
    pub(super) speed: [f64; 2],
}
