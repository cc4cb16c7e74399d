//! Exact O-kernels of polygons.
//!
//! From where in a polygon can every point be reached by a path that is monotone in each of a set of
//! [`Orientations`]? That region is the *O-kernel*. A path is monotone in an orientation if each line
//! of that orientation meets it in one piece.
//!
//! [`Kernel::new`] computes the O-kernel with the set turned by one [`Angle`], and [`sweep`] finds
//! every angle at which it exists and the angles of greatest and least area and perimeter.
//! [`KernelWithHoles`] and [`sweep_with_holes`] do the same around holes, and [`ClassicalKernel`] gives
//! the points that see everything along straight lines.
//!
//! ```
//! use okernel::{Objective, Orientations, Polygon};
//!
//! let room = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
//! let summary = okernel::sweep(&room, &Orientations::default()).summary();
//!
//! let best = summary.optimum(Objective::MaxArea).unwrap();
//! assert_eq!((best.angle().degrees(), best.value()), (0.0, 3.0));
//! assert!(best.is_isolated());
//! # Ok::<(), okernel::PolygonError>(())
//! ```
//!
//! Most types come from smaller crates, and their examples name those. Write `okernel` instead.
//!
//! # Features
//!
//! All are off by default.
//!
//! - `geo-types` adds the traits `FromGeo` and `ToGeo`.
//! - `serde` adds the module `okernel::serde`.
//! - `gmp` backs [`Rational`] with GMP.

mod algorithm;
mod fixed_kernel;
#[cfg(feature = "geo-types")]
mod geo;
mod geometry;
mod placed;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "serde")]
mod serde_inputs;
#[cfg(feature = "serde")]
mod serde_results;

pub use algorithm::{Algorithm, AlgorithmError, sweep, sweep_with_holes};
#[cfg(feature = "geo-types")]
pub use geo::{FromGeo, FromGeoError, ToGeo};
pub use kernel_core::{
    Angle, AngleError, Cell, Cells, Cut, Direction, Interval, InvalidMargin, Kernel, Margin,
    Objective, Optimum, Orientations, OrientationsError, ParseRationalError, Point, PointOutside,
    Polygon, PolygonError, PolygonErrorKind, Rational, Sample, Shape, Sign, Summary, Sweep,
};
pub use kernel_holes::{
    ClassicalKernel, Component, Components, KernelWithHoles, PolygonWithHoles,
    PolygonWithHolesError, PolygonWithHolesErrorKind, SweepError, TooManyComponents,
    is_star_shaped,
};
pub use kernel_ortho::{OrthogonalPolygon, SlantedEdge};
pub use kernel_reach::{MonotonePath, path};

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod engine {
    pub use crate::fixed_kernel::FixedKernel;
    pub use crate::geometry::{Geometry, Position};
    pub use crate::placed::{PlacedPolygon, all_rings};
    pub use kernel_core::engine::{CutSide, Joint};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
