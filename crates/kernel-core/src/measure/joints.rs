//! What the closed forms need to know of a joint.

use crate::polygon::PathSums;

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
    pub detour: PathSums,
}

impl Landing {
    /// From the cosine, the sine and the cosecant of the turn from the cut to the edge.
    #[inline(always)]
    pub(super) fn new(
        reach: f64,
        [cosine, sine]: [f64; 2],
        cosecant: f64,
        detour: PathSums,
    ) -> Self {
        let half_tangent =
            if cosine > 0.0 { sine / (1.0 + cosine) } else { (1.0 - cosine) * cosecant };
        Self { reach, cotangent: cosine * cosecant, half_tangent, detour }
    }
}

/// Where a side meets the next. Each pair is for the two in that order.
#[derive(Clone, Copy, Debug)]
pub struct Corner {
    /// The signed distance from the pivot along the cut.
    pub reach: [f64; 2],
    /// Its derivative with respect to the angle.
    pub(super) speed: [f64; 2],
}
