//! Points and directions, and the signs of their positions: at rest here, and under turning in
//! [`turning`].

mod direction;
pub(crate) mod distance;
mod error;
mod orientation;
mod point;
pub(crate) mod turning;
mod vector;

pub use orientation::{cross_sign, dot_sign, orientation};
pub use point::{Point, RANGE, in_range};
pub use {direction::Direction, error::AngleError, vector::Vector};
