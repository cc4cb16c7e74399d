//! The rotating O-kernel of an axis-parallel polygon, in linear time.
//!
//! In such a polygon the active vertices change only where a cut is parallel to an axis. In between,
//! each cut rolls along one convex chain, which is read off the boundary without sorting, and its
//! ends walk along the boundary without searching. This is the algorithm of section 4 of "Optimizing
//! generalized kernels of polygons".
//!
//! ```
//! use kernel_ortho::{Objective, Orientations, OrthogonalPolygon, Polygon};
//!
//! let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
//! let sweep = kernel_ortho::sweep(&OrthogonalPolygon::new(ell)?, &Orientations::default());
//!
//! let shortest = sweep.optimum(Objective::MinPerimeter).unwrap();
//! assert_eq!((shortest.value(), shortest.is_attained()), (6.0, false));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod algorithm;
mod chain;
mod changes;
mod landing;
mod polygon;
mod quadrant;
mod screen;
mod walk;
mod witness;

use algorithm::OrthoSweep;
use kernel_core::engine::Problem;
pub use kernel_core::{
    Angle, AngleError, Cell, Cells, Cut, Direction, Interval, InvalidMargin, Kernel, Margin,
    Objective, Optimum, Orientations, OrientationsError, Point, PointOutside, Polygon,
    PolygonError, PolygonErrorKind, Rational, Sample, Shape, Sign, Summary, Sweep,
};
pub use polygon::{OrthogonalPolygon, SlantedEdge};

/// Prepares the sweep of an orthogonal polygon, in O(n) time and space.
///
/// The orientations need not be along the axes. Each of the sweep's methods handles O(k n) changes
/// of a pivot or an edge, so it takes O(n) time for a fixed number k of them, and O(k n log(k n)) for any.
pub fn sweep(polygon: &OrthogonalPolygon, orientations: &Orientations) -> Sweep {
    Sweep::new(OrthoSweep::new(Problem::new(polygon.as_polygon(), orientations)))
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
