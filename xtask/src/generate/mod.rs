//! Polygons for fixtures, campaigns and benchmarks.
//!
//! Only `libm` and plain arithmetic are used, so a seed gives the same bytes on every platform.
//! All rings are open.

mod distort;
mod families;
mod holes;
mod orthogonal;
mod plans;
mod random;

pub use distort::Distortion;
pub use families::{comb, figure_four, gear, spiral, staircase_disc, staircase_star};
pub use random::Random;
