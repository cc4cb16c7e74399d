//! The O-kernel of a simple polygon as its orientations turn.
//!
//! [`sweep`] finds the pivot of every direction from one pair of envelopes. The [`Sweep`] that it
//! returns then gives the angles at which a kernel exists, the best angles, and the cells. This is the
//! algorithm of sections 2 and 3 of "Optimizing generalized kernels of polygons".
//!
//! ```
//! use kernel_simple::{Objective, Polygon};
//!
//! let zigzag = Polygon::new([(2., 2.), (3., 4.), (0., 3.), (3., 1.), (0., 0.), (4., 1.)])?;
//! let sweep = kernel_simple::sweep(&zigzag, &"0".parse()?);
//!
//! let [interval] = sweep.nonempty()[..] else { panic!() };
//! assert_eq!((interval.start(), interval.end()), ("-45".parse()?, "1:2".parse()?));
//! assert_eq!(sweep.optimum(Objective::MaxArea).unwrap().value(), zigzag.area());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod algorithm;
mod dual;
mod fans;
mod jump;

use algorithm::SimpleSweep;
use kernel_core::engine::Problem;
pub use kernel_core::{
    Angle, AngleError, Cell, Cells, Cut, Direction, Interval, InvalidMargin, Kernel, Margin,
    Objective, Optimum, Orientations, OrientationsError, Point, PointOutside, Polygon,
    PolygonError, PolygonErrorKind, Rational, Sample, Shape, Sign, Summary, Sweep,
};

/// Prepares the sweep of any simple polygon, in O(n log n) time and O(n α(n)) space.
///
/// For a fixed number k of orientations, the sweep's methods then take these times, and O(k n α(n))
/// space besides their answers:
///
/// | Method | Time |
/// |---|---|
/// | [`Sweep::whole`], and [`Sweep::nonempty`] for k = 1 | O(n α(n)) |
/// | the others | O(n α(n) log n + e), for the e = O(n² α(n)) events that occur |
///
/// For any k, [`Sweep::nonempty`] takes O(k n² α(n) log(k n)) time. Measuring a cell can involve all k, so
/// the optima can take k times that. An ordinary polygon has O(k n) events in all.
pub fn sweep(polygon: &Polygon, orientations: &Orientations) -> Sweep {
    Sweep::new(SimpleSweep::new(Problem::new(polygon, orientations)))
}

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod engine {
    pub use crate::algorithm::SimpleSweep;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
