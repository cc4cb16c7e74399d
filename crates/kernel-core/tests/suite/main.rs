//! One program for all these tests, so that what they share is compiled once.

mod kernel;
mod polygon;
mod simplicity;
