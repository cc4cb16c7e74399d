//! What every format is read into.

use crate::crs::Crs;
use crate::fault::{Fault, too_many_vertices};
use crate::limits;
use serde_json::value::RawValue;
use std::borrow::Cow;

pub(crate) type Position = [f64; 2];
/// The x and y of each vertex, as written: a closing vertex is neither added nor dropped.
pub type Ring = Vec<[f64; 2]>;
/// A polygon's rings, the outer one first, or why this part of a geometry is no polygon.
pub(crate) type Part = Result<Vec<Ring>, Fault>;

/// A geometry with its attributes, borrowed from a [`Record`](crate::Record).
#[derive(Debug)]
pub struct Feature<'a> {
    #[doc(hidden)]
    pub id: Option<Attribute<'a>>,
    #[doc(hidden)]
    pub properties: Properties<'a>,
    /// Which property holds the geometry, in a table.
    #[doc(hidden)]
    pub geometry_property: Option<usize>,
    #[doc(hidden)]
    pub crs: Crs,
    pub(crate) parts: Vec<Part>,
}

impl Feature<'_> {
    pub(crate) fn new(line: usize, geometry: Result<InputGeometry, Fault>) -> Self {
        let refusal = |fault| InputGeometry { crs: Crs::Unknown, parts: vec![Err(fault)] };
        let InputGeometry { crs, mut parts } = geometry.unwrap_or_else(refusal);
        if parts.is_empty() {
            parts.push(Err(Fault::at(line, EMPTY)));
        } else if parts.iter().flatten().flatten().map(Vec::len).sum::<usize>() > limits::VERTICES {
            parts = vec![Err(Fault::at(line, too_many_vertices()))];
        }
        Self { id: None, properties: Vec::new(), geometry_property: None, crs, parts }
    }

    /// The rings of each polygon, the outer one first, or why that part is no polygon. There is at
    /// least one part, and no ring is empty. Nothing else is checked: a ring may cross itself.
    pub fn parts(&self) -> &[Result<Vec<Ring>, Fault>] {
        &self.parts
    }

    /// What a person would call the feature: its id, or else its name.
    pub fn label(&self) -> Option<Cow<'_, str>> {
        let name = || {
            self.properties
                .iter()
                .find(|(key, _)| key.eq_ignore_ascii_case("name"))
                .map(|(_, name)| name)
        };
        self.id.as_ref().or_else(name).map(Attribute::text).filter(|label| !label.trim().is_empty())
    }
}

/// Names and values, in the input's order.
pub(crate) type Properties<'a> = Vec<(Cow<'a, str>, Attribute<'a>)>;

/// An id or the value of a property, exactly as the input spelled it.
#[derive(Clone, Copy, Debug)]
pub enum Attribute<'a> {
    /// From GeoJSON.
    Json(&'a RawValue),
    /// From a table.
    Text(&'a str),
}

impl<'a> Attribute<'a> {
    /// Without the quotes and escapes of JSON. A null is empty.
    pub fn text(&self) -> Cow<'a, str> {
        match *self {
            Self::Text(text) => text.into(),
            Self::Json(json) if json.get() == "null" => "".into(),
            Self::Json(json) => {
                serde_json::from_str::<String>(json.get()).map_or(json.get().into(), Cow::Owned)
            }
        }
    }
}

#[derive(Default)]
pub(crate) struct InputGeometry {
    pub(crate) crs: Crs,
    pub(crate) parts: Vec<Part>,
}

impl InputGeometry {
    pub(crate) fn polygon(rings: Vec<Ring>) -> Self {
        Self { crs: Crs::Unknown, parts: vec![polygon(rings)] }
    }
}

const EMPTY: &str = "the geometry is empty";

pub(crate) fn polygon(mut rings: Vec<Ring>) -> Part {
    if rings.first().is_none_or(Vec::is_empty) {
        return Err(Fault::new(EMPTY));
    }
    rings.retain(|ring| !ring.is_empty());
    Ok(rings)
}

pub(crate) fn line_string(line: Ring) -> Part {
    if line.first() != line.last() {
        return Err(Fault::new("the LineString is not closed, so it bounds no polygon"));
    }
    polygon(vec![line])
}

pub(crate) fn not_a_polygon(kind: &str) -> Part {
    Err(Fault::new(format!("a {kind} is not a polygon")))
}

pub(crate) fn curved(kind: &str) -> String {
    format!(
        "a {kind} is not supported; `ogr2ogr -nlt CONVERT_TO_LINEAR` turns curves into polygons"
    )
}
