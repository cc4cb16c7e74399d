//! Exact O-kernels of polygons with holes, and the classical kernel.
//!
//! - [`PolygonWithHoles`] validates rings by the rules of the OGC.
//! - [`KernelWithHoles`] counts the components of its O-kernel, and builds them on request.
//! - [`sweep`] turns the orientations through all angles.
//! - [`ClassicalKernel`] and [`is_star_shaped`] are about sight along straight lines.
//!
//! ```
//! use kernel_holes::{Angle, KernelWithHoles, Orientations, PolygonWithHoles};
//!
//! // The notch in this hole cannot be reached from the lower right corner.
//! let outer = [(0., 0.), (4., 0.), (4., 4.), (0., 4.)];
//! let hole = [(1., 1.), (3., 1.), (3., 3.), (2., 3.), (2., 2.), (1., 2.)];
//! let polygon = PolygonWithHoles::new(outer, [hole])?;
//! let kernel = KernelWithHoles::new(&polygon, &Orientations::default(), Angle::ZERO);
//! assert_eq!(kernel.component_count(), 3);
//! assert!(!kernel.contains((4., 0.).into()));
//! # Ok::<(), kernel_holes::PolygonWithHolesError>(())
//! ```

mod classical;
mod error;
mod kernel;
mod polygon;
mod sweep;
mod traps;
mod wedges;

pub use classical::{ClassicalKernel, is_star_shaped};
pub use error::{PolygonWithHolesError, PolygonWithHolesErrorKind};
pub use kernel::{Component, Components, KernelWithHoles, TooManyComponents};
pub use kernel_core::{
    Angle, AngleError, Cell, Cells, Direction, Interval, InvalidMargin, Margin, Objective, Optimum,
    Orientations, OrientationsError, Point, PointOutside, Polygon, PolygonError, PolygonErrorKind,
    Rational, Sample, Shape, Sign, Summary, Sweep,
};
pub use polygon::PolygonWithHoles;
pub use sweep::{SweepError, sweep};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
