//! Monotone paths in polygons.
//!
//! - [`path`] joins two points.
//! - [`ReachMap::reach`] finds all that one start reaches.
//! - [`ReachMap::best_start`] finds the start that reaches the most.
//! - [`ReachMap::cover`] finds the fewest starts that together reach everything.

mod cover;
mod map;
mod path;
mod plane;
mod reach;
mod region;
mod sketch;
mod trapezoids;

pub use cover::{Cover, SearchError, Start};
pub use kernel_core::{
    Angle, AngleError, Direction, Orientations, OrientationsError, Point, PointOutside, Polygon,
    PolygonError, PolygonErrorKind, Rational, Sign,
};
pub use kernel_holes::{PolygonWithHoles, PolygonWithHolesError, PolygonWithHolesErrorKind};
pub use map::ReachMap;
pub use path::{MonotonePath, path};
pub use region::{Region, RegionShape};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
