//! What every format is read into.

use crate::crs::Crs;
use crate::fault::{Fault, too_many_parts, too_many_vertices};
use crate::limits;
use geom_exact::{Point, Sign, orientation};
use std::borrow::Cow;

pub(crate) type Position = [f64; 2];
/// The x and y of each vertex, as written: a closing vertex is neither added nor dropped.
pub type Ring = Vec<[f64; 2]>;
/// A polygon's rings, the outer one first, or why this part of a geometry is no polygon.
pub(crate) type Part = Result<Vec<Ring>, Fault>;

/// A geometry with its attributes, borrowed from a `Record`.
#[derive(Debug)]
pub struct Feature<'a> {
    pub(crate) id: Option<Attribute<'a>>,
    pub(crate) properties: Properties<'a>,
    pub(crate) geometry_property: Option<usize>,
    pub(crate) crs: Crs,
    /// Whether the input said which coordinate is the latitude, so that it comes second for sure.
    pub(crate) has_named_axes: bool,
    pub(crate) parts: Vec<Part>,
}

impl<'a> Feature<'a> {
    pub(crate) fn new(line: usize, geometry: Result<InputGeometry, Fault>) -> Self {
        let InputGeometry { crs, mut parts, has_named_axes } =
            geometry.unwrap_or_else(InputGeometry::refused);
        if parts.is_empty() {
            parts.push(Err(Fault::at(line, EMPTY)));
        } else if parts.len() > limits::PARTS {
            parts = vec![Err(Fault::at(line, too_many_parts()))];
        } else if parts.iter().flatten().flatten().map(Vec::len).sum::<usize>() > limits::VERTICES {
            parts = vec![Err(Fault::at(line, too_many_vertices()))];
        }
        Self {
            id: None,
            properties: Vec::new(),
            geometry_property: None,
            crs,
            has_named_axes,
            parts,
        }
    }

    /// The rings of each polygon, the outer one first, or why that part is no polygon. There is at
    /// least one part, and no ring is empty. Nothing else is checked: a ring may cross itself.
    pub fn parts(&self) -> &[Result<Vec<Ring>, Fault>] {
        &self.parts
    }

    /// Its id. That of a table's row is among the properties too.
    pub fn id(&self) -> Option<Attribute<'a>> {
        self.id
    }

    /// The names and values of its properties, in the input's order.
    pub fn properties(&self) -> &[(Cow<'a, str>, Attribute<'a>)] {
        &self.properties
    }

    /// Which of the properties holds the geometry, in a table.
    pub fn geometry_property(&self) -> Option<usize> {
        self.geometry_property
    }

    /// What the input says about its coordinates.
    pub fn crs(&self) -> &Crs {
        &self.crs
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

/// The feature that stands for an input which was no geometry at all.
pub fn unread(reason: &str) -> Feature<'static> {
    Feature::new(0, Err(Fault::new(reason)))
}

/// Names and values, in the input's order.
pub(crate) type Properties<'a> = Vec<(Cow<'a, str>, Attribute<'a>)>;

/// An id or the value of a property, exactly as the input spelled it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Attribute<'a> {
    /// Any value of JSON.
    Json(&'a str),
    /// Plain text.
    Text(&'a str),
}

impl<'a> Attribute<'a> {
    /// Without the quotes and escapes of JSON. A null is empty.
    pub fn text(&self) -> Cow<'a, str> {
        match *self {
            Self::Text(text) => text.into(),
            Self::Json("null") => "".into(),
            Self::Json(json) => {
                serde_json::from_str::<String>(json).map_or(json.into(), Cow::Owned)
            }
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct InputGeometry {
    pub(crate) crs: Crs,
    pub(crate) parts: Vec<Part>,
    pub(crate) has_named_axes: bool,
}

impl InputGeometry {
    pub(crate) fn of(parts: Vec<Part>) -> Self {
        Self { parts, ..Self::default() }
    }

    pub(crate) fn refused(fault: Fault) -> Self {
        Self::of(vec![Err(fault)])
    }
}

pub(crate) fn edges(ring: &[Position]) -> impl Iterator<Item = [Position; 2]> + Clone {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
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

/// The pieces of a compound curve as one line. Each must start where the last one ends.
pub(crate) fn joined(pieces: Vec<Ring>) -> Result<Ring, String> {
    let mut line = Ring::new();
    for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
        if let Some([x, y]) = line.pop().filter(|end| *end != piece[0]) {
            return Err(format!(
                "a piece of the curve ends at ({x}, {y}), and the next starts elsewhere"
            ));
        }
        line.extend(piece);
    }
    Ok(line)
}

/// A string of arcs, each through three points, if all of them are straight.
pub(crate) fn straight_arcs(points: Ring) -> Result<Ring, String> {
    let is_straight = |arc: &[Position; 3]| {
        let [a, b, c] = arc.map(Point::from);
        let is_between =
            (arc[0] < arc[1] && arc[1] < arc[2]) || (arc[0] > arc[1] && arc[1] > arc[2]);
        is_between
            && arc.as_flattened().iter().all(|value| value.is_finite())
            && orientation(a, b, c) == Sign::Zero
    };
    let is_line = points.is_empty()
        || (points.len() % 2 == 1 && points.array_windows().step_by(2).all(is_straight));
    if is_line { Ok(points) } else { Err(curved("circular arc")) }
}

pub(crate) fn curved(kind: &str) -> String {
    format!(
        "a {kind} is not supported; `ogr2ogr -nlt CONVERT_TO_LINEAR` turns curves into polygons"
    )
}
