//! A brute-force checker that shares no code with the product, not even its numbers.
//!
//! It has no envelopes, keeps no state from one angle to the next and filters nothing through
//! floats. Coordinates are scaled to integers, points are homogeneous, and an irrational angle is
//! a vector over ℤ\[√d\], so every decision is the sign of an exact expression.
//!
//! - [`Clip`] is the kernel at one angle: the outer ring cut by the lines through its active
//!   vertices, less the strips of the holes and what their traps shut out.
//! - [`Survey`] clips afresh at and between all the angles at which anything can change.
//! - [`Staircases`] decides membership from the definition, holes included, and knows no cuts.
//!   It judges paths too.
//! - [`angles_from`] tests a point at and between all the angles at which its verdict can change.
//! - [`is_valid`] compares every edge with every other.

mod angle;
mod arrangement;
mod candidates;
mod clip;
mod component;
mod contenders;
mod edge;
mod figure;
mod grid;
mod integer;
mod makeup;
mod paths;
mod pieces;
mod plane;
mod regions;
mod runs;
mod span;
mod staircases;
mod surd;
mod survey;
mod validity;
mod viewpoint;

pub use angle::Angle;
pub use arrangement::Census;
pub use clip::Clip;
pub use component::{Component, ShapeKind};
pub use contenders::{Contender, Reach};
pub use figure::{Figure, Measure, Measures};
pub use pieces::{Pieces, Position, Reached, fewest};
pub use span::{Goal, Span};
pub use staircases::Staircases;
pub use survey::Survey;
pub use validity::is_valid;
pub use viewpoint::angles_from;

/// The x and y of each vertex.
pub type Ring = Vec<[f64; 2]>;
