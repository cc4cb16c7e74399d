//! The algorithms without the arithmetic.
//!
//! They see their input only through predicates, so they serve any representation: integers,
//! rationals, the duals of points, or curves of which any two meet at most once.

mod breakpoint;
mod hershberger;
pub(crate) mod levels;
mod merge;
mod segments;
mod sorted_lines;

pub use breakpoint::Breakpoint;
pub(crate) use breakpoint::{GAP, Source};
pub use hershberger::{MAX_SEGMENTS, envelope};
pub use segments::{End, Segments};
pub use sorted_lines::envelope_of_sorted_lines;
