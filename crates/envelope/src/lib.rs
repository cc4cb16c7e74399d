//! Exact lower and upper envelopes of segments and of lines.

pub mod generic;
mod side;

pub use side::Side;
