//! Exactly validated polygons and their O-kernels at one angle.

mod boundary;
mod polygon;

pub use polygon::{Polygon, PolygonError, PolygonErrorKind};

#[doc(hidden)]
pub use polygon::{Collision, Floor, Layout};
