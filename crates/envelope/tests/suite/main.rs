//! The envelopes against their definitions.

mod generic;
mod lines;
mod segments;
