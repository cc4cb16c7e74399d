//! WKB, and the kinds of geometry and the curves that WKT shares with it.

pub(crate) mod kind;
pub(crate) mod wkb;

use crate::fault::Fault;
use crate::feature::{self, Part, Ring};

/// A line, or why a curve is none. That costs its own part of a geometry, and no other.
pub(crate) type Curve = Result<Ring, String>;

pub(crate) fn compound_curve(pieces: Vec<Curve>) -> Curve {
    feature::joined(pieces.into_iter().collect::<Result<_, _>>()?)
}

pub(crate) fn curve_polygon(rings: Vec<Curve>) -> Part {
    feature::polygon(rings.into_iter().collect::<Result<_, _>>().map_err(Fault::new)?)
}

pub(crate) fn closed_curve(curve: Curve) -> Part {
    curve.map_err(Fault::new).and_then(feature::line_string)
}
