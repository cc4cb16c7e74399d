//! Exact plane geometry on the polygon's edges and the lines along its orientations.

mod graph;
mod line;
mod spot;
mod turn;

pub(crate) use graph::{HalfEdge, PlaneGraph};
pub(crate) use line::{Line, Segment};
pub(crate) use spot::{Spot, enclosed_area};
pub(crate) use turn::{Turn, TurnedFormula};
