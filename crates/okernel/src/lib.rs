//! Exact O-kernels of polygons.
//!
//! From where in a polygon can every point be reached by a path that is monotone in each of a set of
//! [`Orientations`]? That region is the *O-kernel*. A path is monotone in an orientation if each line
//! of that orientation meets it in one piece.
//!
//! A [`Solver`] takes any polygon, with or without holes. It computes the O-kernel with the set turned
//! by one [`Angle`], finds every angle at which it exists and the angles of greatest and least area and
//! perimeter, and finds paths. [`ClassicalKernel`] gives the points that see everything along straight
//! lines, and [`KernelRegion`] measures a kernel of any kind.
//!
//! ```
//! use okernel::{Objective, Orientations, Polygon, Solver};
//!
//! let room = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
//! let summary = Solver::new(room, Orientations::default()).sweep()?.summary();
//!
//! let best = summary.optimum(Objective::MaxArea).unwrap();
//! assert_eq!((best.angle().degrees(), best.value()), (0.0, 3.0));
//! assert!(best.is_isolated());
//! # Ok::<(), Box<dyn std::error::Error>>(())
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
#[cfg(feature = "geo-types")]
mod geo;
mod geometry;
#[cfg(feature = "serde")]
mod records;
mod region;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "serde")]
mod serde_inputs;
#[cfg(feature = "serde")]
mod serde_results;
mod solver;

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
pub use kernel_reach::{
    Cover, MonotonePath, ReachMap, Region, RegionShape, SearchError, Start, path,
};
pub use region::KernelRegion;
pub use solver::Solver;

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod engine {
    pub use crate::geometry::{Geometry, Position};
    #[cfg(feature = "serde")]
    pub use crate::records::{
        CoverRecord, KernelRecord, MarginRecord, StartRecord, SummaryRecord, interval,
    };
    pub use kernel_core::engine::{CutSide, Joint};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
