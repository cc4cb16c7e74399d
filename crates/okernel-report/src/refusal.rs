//! Why a polygon gets no answer.

use crate::remedy::{self, Remedy, Wording};
use okernel::{
    AlgorithmError, InvalidMargin, Point, PointOutside, PolygonError, PolygonErrorKind,
    PolygonWithHolesError, SearchError, SweepError, TooManyComponents,
};
use okernel_io::Fault;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Why a polygon gets no answer. Its text states the fact, and [`worded`](Self::worded) adds the
/// remedies.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The part is no polygon, or its degrees make no plane.
    #[error(transparent)]
    Input(#[from] Fault),
    /// The only ring is not valid.
    #[error(transparent)]
    Ring(#[from] PolygonError),
    /// The rings do not make a valid polygon with holes.
    #[error(transparent)]
    Rings(#[from] PolygonWithHolesError),
    /// The move to metres made the polygon invalid.
    #[error("the polygon is valid in degrees, but not once rounded to metres: {0}")]
    InvalidInMetres(Box<Self>),
    /// The algorithm that was asked for does not apply.
    #[error(transparent)]
    Algorithm(#[from] AlgorithmError),
    /// There are too many holes to sweep.
    #[error(transparent)]
    Sweep(#[from] SweepError),
    /// The kernel has too many components to list.
    #[error(transparent)]
    Components(#[from] TooManyComponents),
    /// The margin is out of range.
    #[error(transparent)]
    Margin(#[from] InvalidMargin),
    /// A given point is not in the polygon.
    #[error(transparent)]
    Outside(#[from] PointOutside),
    /// The same, with where the polygon is.
    #[error(
        "the point {point} is outside the polygon, {distance} from its nearest point {nearest}"
    )]
    #[non_exhaustive]
    Far {
        /// The point, in the input's coordinates.
        point: Point,
        /// The distance, rounded and with its unit.
        distance: String,
        /// The nearest point of the polygon, in the input's coordinates.
        nearest: Point,
    },
    /// The search for starts is too large, or was stopped.
    #[error(transparent)]
    Search(#[from] SearchError),
    /// The move to metres took a given point out of the polygon.
    #[error("the point {0} is in the polygon in degrees, but not once rounded to metres")]
    OutsideInMetres(Point),
    /// The outline could not be prepared.
    #[error(transparent)]
    Overlay(#[from] geom_overlay::OverlayError),
    /// The work panicked.
    #[error("internal error: this is a bug in okernel; please report it with this polygon")]
    Bug,
}

impl Refusal {
    /// What could be done about it. They are alternatives, and the likeliest comes first.
    pub fn remedies(&self) -> Vec<Remedy> {
        match self {
            Self::Input(fault) => remedy::of_input(fault.remedies()).collect(),
            Self::Ring(error) if is_tangle(error) => vec![Remedy::Repair],
            Self::Rings(error) if error.ring_error().is_none_or(is_tangle) => vec![Remedy::Repair],
            Self::Sweep(_) => vec![Remedy::OneAngle, Remedy::IgnoreHoles],
            _ => Vec::new(),
        }
    }

    /// The fact and its remedies.
    pub fn worded(&self, wording: Wording) -> String {
        wording.advised(self, self.remedies())
    }
}

/// Whether a ring is at fault in a way that can be repaired. One without area may be a bow tie.
fn is_tangle(error: &PolygonError) -> bool {
    use PolygonErrorKind::{SelfCrossing, SelfTouching, Spike, ZeroArea};
    matches!(error.kind(), SelfCrossing | SelfTouching | Spike | ZeroArea)
}

/// Runs `work`, so that even a bug that one polygon meets does not cost the rest of a long batch.
///
/// # Errors
///
/// That of `work`, or [`Refusal::Bug`] if it panics.
pub fn guard<T>(work: impl FnOnce() -> Result<T, Refusal>) -> Result<T, Refusal> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or(Err(Refusal::Bug))
}
