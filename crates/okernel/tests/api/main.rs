//! One program for all these tests, so that what they share is compiled once.

mod conformance;
mod geo;
mod serde;
mod sweep;
