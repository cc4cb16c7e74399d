//! What every format is read into.

use super::crs::Crs;
use super::fault::{Fault, too_many_vertices};
use crate::limits;
use serde_json::value::RawValue;
use std::borrow::Cow;

pub(crate) type Position = [f64; 2];
pub(crate) type Ring = Vec<Position>;
/// A polygon's rings, the outer one first, or why this part of a geometry is no polygon.
pub(crate) type Part = Result<Vec<Ring>, String>;

pub(crate) struct Feature<'a> {
    pub(crate) id: Option<Value<'a>>,
    pub(crate) properties: Properties<'a>,
    /// Which property holds the geometry, in a table.
    pub(crate) geometry_property: Option<usize>,
    pub(crate) crs: Crs,
    /// Never empty: a feature without a polygon has one part that says why.
    pub(crate) parts: Vec<Part>,
}

impl Feature<'_> {
    pub(super) fn new(line: usize, geometry: Result<Geometry, Fault>) -> Self {
        let (crs, parts) = match geometry {
            Ok(Geometry { crs, parts }) => {
                (crs, checked(parts).map_err(|message| Fault::at(line, message)))
            }
            Err(fault) => (Crs::Unknown, Err(fault)),
        };
        let parts = parts.unwrap_or_else(|fault| vec![Err(fault.to_string())]);
        Self { id: None, properties: Properties::default(), geometry_property: None, crs, parts }
    }

    /// What a person would call the feature: its id, or else its name.
    pub(crate) fn label(&self) -> Option<Cow<'_, str>> {
        let name = || {
            self.properties
                .iter()
                .find(|(key, _)| key.eq_ignore_ascii_case("name"))
                .map(|(_, name)| name)
        };
        self.id.as_ref().or_else(name).map(Value::text).filter(|label| !label.trim().is_empty())
    }
}

fn checked(parts: Vec<Part>) -> Result<Vec<Part>, String> {
    if parts.is_empty() {
        return Err(EMPTY.into());
    }
    let vertices: usize = parts.iter().flatten().flatten().map(Vec::len).sum();
    if vertices > limits::VERTICES { Err(too_many_vertices()) } else { Ok(parts) }
}

/// Names and values, in the input's order.
pub(crate) type Properties<'a> = Vec<(Cow<'a, str>, Value<'a>)>;

/// A value exactly as the input spelled it.
#[derive(Clone, Copy)]
pub(crate) enum Value<'a> {
    Json(&'a RawValue),
    Text(&'a str),
}

impl<'a> Value<'a> {
    pub(crate) fn text(&self) -> Cow<'a, str> {
        match *self {
            Self::Text(text) => text.into(),
            Self::Json(json) if json.get() == "null" => "".into(),
            Self::Json(json) => {
                serde_json::from_str::<String>(json.get()).map_or(json.get().into(), Cow::Owned)
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Geometry {
    pub(super) crs: Crs,
    pub(super) parts: Vec<Part>,
}

const EMPTY: &str = "the geometry is empty";

pub(super) fn polygon(mut rings: Vec<Ring>) -> Part {
    if rings.first().is_none_or(Vec::is_empty) {
        return Err(EMPTY.into());
    }
    rings.retain(|ring| !ring.is_empty());
    Ok(rings)
}

pub(super) fn line_string(line: Ring) -> Part {
    if line.first() != line.last() {
        return Err("the LineString is not closed, so it bounds no polygon".into());
    }
    polygon(vec![line])
}

pub(super) fn not_a_polygon(kind: &str) -> Part {
    Err(format!("a {kind} is not a polygon"))
}

pub(super) fn curved(kind: &str) -> String {
    format!(
        "a {kind} is not supported; `ogr2ogr -nlt CONVERT_TO_LINEAR` turns curves into polygons"
    )
}
