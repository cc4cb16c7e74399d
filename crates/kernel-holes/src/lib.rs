//! Exact O-kernels of polygons with holes, and the classical kernel.

mod error;
mod polygon;

pub use error::{RingError, RingErrorKind};
pub use polygon::PolygonWithHoles;
