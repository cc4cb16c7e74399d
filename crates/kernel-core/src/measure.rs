//! From an outline to area, perimeter and their closed forms.

mod anchor;
mod bounds;
mod exact;
mod exact_point;
mod fine;
mod joints;
mod profile;
mod ruler;

pub use anchor::{Anchor, Anchoring};
pub use bounds::Bounds;
pub(crate) use exact::Exact;
pub use exact_point::ExactPoint;
pub use joints::Landing;
pub use profile::{Measure, Measures};
pub(crate) use profile::{Profile, RATE_UNIT};
pub(crate) use ruler::WELL_CONDITIONED;
pub use ruler::{PlacedCut, Ruler};

/// The promised error of an area or a perimeter, as a share of the polygon's own.
pub(crate) const ACCURACY: f64 = 1e-9;
