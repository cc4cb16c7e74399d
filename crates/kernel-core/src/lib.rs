//! Validated polygons, their O-kernels at one angle, and what the rotating sweeps share.
//!
//! The *O-kernel* of a [`Polygon`] is the set of points from which every other can be reached by a
//! path that is monotone in each of some [`Orientations`]. [`Kernel::new`] computes it at one
//! [`Angle`]. The crates `kernel-simple` and `kernel-ortho` return a [`Sweep`] over all angles.
//!
//! ```
//! use kernel_core::{Angle, Kernel, Orientations, Polygon};
//!
//! let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
//! let axes = Orientations::default();
//! assert_eq!(Kernel::new(&ell, &axes, Angle::ZERO).area(), 3.0);
//! assert!(!Kernel::new(&ell, &axes, "45".parse()?).contains((1.9, 0.9).into()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod boundary;
mod kernel;
mod optimize;
mod orientations;
mod outline;
mod polygon;
mod sweep;

pub use geom_exact::{Angle, AngleError, Direction, Point, Rational, Sign};
pub use kernel::{Cut, Kernel, Shape};
pub use optimize::{Objective, Optimum};
pub use orientations::{Orientations, OrientationsError};
pub use polygon::{Polygon, PolygonError, PolygonErrorKind};
pub use sweep::{Cell, Cells, Interval, Sample, Summary, Sweep};

#[doc(hidden)]
pub use {
    boundary::leads_right,
    kernel::{Clipper, ExactPoint, Step},
    polygon::{Collision, Floor, Layout},
    sweep::{Heading, Motion, Pivot, PivotChange, PivotTable},
};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
