//! Monotone paths in polygons.
//!
//! - [`path`] joins two points.

mod path;
mod trapezoids;

pub use kernel_core::{
    Angle, AngleError, Direction, Orientations, OrientationsError, Point, PointOutside, Polygon,
    PolygonError, PolygonErrorKind, Rational, Sign,
};
pub use kernel_holes::{PolygonWithHoles, PolygonWithHolesError, PolygonWithHolesErrorKind};
pub use path::{MonotonePath, path};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
