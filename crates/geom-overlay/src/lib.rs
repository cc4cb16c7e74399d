#![doc = include_str!("../README.md")]

mod clearance;
mod grid;
mod index;
mod pieces;

pub use geom_exact::Point;
pub use index::Index;
pub use pieces::{OverlayError, Pieces};

/// A polygon's outer ring, and then its holes.
pub type Rings = Vec<Vec<Point>>;

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod engine {
    pub use crate::grid::enclosed;
}
