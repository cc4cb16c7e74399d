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

mod events;
mod intervals;
mod kernel;
mod measure;
mod optimize;
mod orientations;
mod outline;
mod polygon;
mod sweep;
mod viewpoint;
mod walls;

pub use geom_exact::{Angle, AngleError, Direction, ParseRationalError, Point, Rational, Sign};
pub use intervals::Interval;
pub use kernel::{Cut, Kernel, Shape};
pub use optimize::{Objective, Optimum};
pub use orientations::{Orientations, OrientationsError};
pub use polygon::{PointOutside, Polygon, PolygonError, PolygonErrorKind};
pub use sweep::{Cell, Cells, InvalidMargin, Margin, Sample, Summary, Sweep};

/// What the algorithms' crates are built from. It may change in any release.
#[doc(hidden)]
pub mod engine {
    pub use crate::events::{
        CellRef, Detail, Event, EventLoop, KineticKernel, KineticOutline, PivotChange, PivotTable,
        Transition, TurningCuts, TurningKernel, VertexDirection,
    };
    pub use crate::intervals::Union;
    pub use crate::kernel::Clipper;
    pub use crate::measure::{
        Anchor, Anchoring, Bounds, ExactPoint, Landing, Measure, Measures, PlacedCut, Ruler,
    };
    pub use crate::outline::{
        Approach, Chord, ChordSearch, CutSide, Decider, EventQueue, Joint, Outline, Problem,
        earlier, outline_at,
    };
    pub use crate::polygon::{Collision, Floor, Layout, PathSums, leads_right};
    pub use crate::sweep::{Findings, SweepAlgorithm};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
