//! One GeoJSON feature or geometry.

use super::{coordinates::Coordinates, underflow};
use crate::crs::Crs;
use crate::fault::{Fault, excerpt};
use crate::feature::{self, Attribute, Feature, InputGeometry, Part, Properties};
use crate::limits;
use serde::Deserialize;
use serde::de::{Deserializer, Error, MapAccess, Visitor};
use serde_json::value::RawValue;

#[derive(Deserialize)]
#[serde(expecting = "a GeoJSON feature or geometry object")]
struct Object<'a> {
    #[serde(rename = "type")]
    kind: Option<String>,
    #[serde(borrow)]
    id: Option<&'a RawValue>,
    #[serde(borrow)]
    properties: Option<&'a RawValue>,
    #[serde(default, deserialize_with = "present")]
    crs: Option<Crs>,
    #[serde(borrow)]
    geometry: Option<Box<Object<'a>>>,
    #[serde(borrow)]
    geometries: Option<Vec<Object<'a>>>,
    coordinates: Option<Coordinates>,
}

/// What can still be told about a feature whose geometry cannot be read.
#[derive(Default, Deserialize)]
struct Attributes<'a> {
    #[serde(borrow)]
    id: Option<&'a RawValue>,
    #[serde(borrow)]
    properties: Option<&'a RawValue>,
}

/// Reads the JSON that starts on `line`, in a collection whose system is `crs`.
pub(crate) fn parse<'a>(json: &'a str, line: usize, crs: &Crs) -> Feature<'a> {
    let (attributes, mut crs, mut parts) = read(json, line, crs);
    if let Some(lifted) = parts.as_ref().ok().and_then(|parts| underflow::lifted(parts, json)) {
        (_, crs, parts) = read(&lifted, line, &crs);
    }
    let is_scalar = |id: &&RawValue| !id.get().starts_with(['{', '[']);
    let properties = attributes.properties.map_or(Ok(Vec::new()), properties);
    let parts = match &properties {
        Err(error) => Err(Fault::at(line, without_place(error))),
        _ if !attributes.id.iter().all(is_scalar) => {
            Err(Fault::at(line, "`id` must be a string or a number"))
        }
        _ => parts,
    };
    Feature {
        id: attributes.id.filter(is_scalar).map(|id| Attribute::Json(id.get())),
        properties: properties.unwrap_or_default(),
        crs,
        ..Feature::new(line, parts.map(InputGeometry::of))
    }
}

fn read<'a>(
    json: &'a str,
    line: usize,
    crs: &Crs,
) -> (Attributes<'a>, Crs, Result<Vec<Part>, Fault>) {
    if json.starts_with('[') {
        return (Attributes::default(), Crs::UNKNOWN, bare_array(json, line));
    }
    let (mut crs, mut parts) = (crs.clone(), Vec::new());
    match from_json::<Object>(json, line) {
        Ok(object) => {
            let attributes = Attributes { id: object.id, properties: object.properties };
            let outcome =
                object.collect(&mut crs, &mut parts).map_err(|message| Fault::at(line, message));
            (attributes, crs, outcome.map(|()| parts))
        }
        Err(fault) => (serde_json::from_str(json).unwrap_or_default(), crs, Err(fault)),
    }
}

/// A ring, a polygon's rings, or several polygons, as in `coordinates`.
fn bare_array(json: &str, line: usize) -> Result<Vec<Part>, Fault> {
    let polygons = match from_json(json, line)? {
        Coordinates::List(list) if matches!(list.first(), Some(Coordinates::List(_))) => {
            Coordinates::List(list).into_list(Coordinates::into_lines)
        }
        rings @ Coordinates::List(_) => rings.into_lines().map(|rings| vec![rings]),
        ring => ring.into_line().map(|ring| vec![vec![ring]]),
    };
    let polygons = polygons.ok_or_else(|| {
        Fault::at(line, "a bare JSON array must hold features, rings or [x, y] pairs")
    })?;
    Ok(polygons.into_iter().map(feature::polygon).collect())
}

/// Tells a `crs` that is null from one that is absent.
fn present<'de, D: Deserializer<'de>>(member: D) -> Result<Option<Crs>, D::Error> {
    <&RawValue>::deserialize(member).map(|json| Some(Crs::from_member(json.get())))
}

impl Object<'_> {
    fn collect(self, crs: &mut Crs, parts: &mut Vec<Part>) -> Result<(), String> {
        if let Some(own) = self.crs {
            *crs = own;
        }
        let name = self
            .kind
            .ok_or("the object has no `type`, so this JSON is in no format that okernel reads")?;
        let name = name.trim();
        let coordinates =
            self.coordinates.ok_or_else(|| format!("the {name} has no `coordinates`"));
        let nesting = |shape| format!("the `coordinates` of a {name} must be nested as {shape}");
        let lines = |list: Coordinates| list.into_lines().ok_or_else(|| nesting("[[[x, y], ...]]"));
        match name.to_ascii_lowercase().as_str() {
            "feature" => {
                let geometry =
                    self.geometry.ok_or("the feature has no `geometry`, or it is null")?;
                geometry.collect(crs, parts)?;
            }
            "geometrycollection" => {
                for member in self.geometries.ok_or("the GeometryCollection has no `geometries`")? {
                    member.collect(crs, parts)?;
                }
            }
            "polygon" => parts.push(feature::polygon(lines(coordinates?)?)),
            "multipolygon" => {
                let polygons = coordinates?.into_list(|it| it.into_lines().map(feature::polygon));
                parts.extend(polygons.ok_or_else(|| nesting("[[[[x, y], ...]]]"))?);
            }
            "linestring" => {
                let line = coordinates?.into_line().ok_or_else(|| nesting("[[x, y], ...]"))?;
                parts.push(feature::line_string(line));
            }
            "multilinestring" => {
                parts.extend(lines(coordinates?)?.into_iter().map(feature::line_string));
            }
            "point" | "multipoint" => parts.push(feature::not_a_polygon(name)),
            "featurecollection" => {
                return Err(
                    "a FeatureCollection must be outermost, with an array of `features`".into()
                );
            }
            _ => return Err(format!("{} is not a GeoJSON `type`", excerpt(name))),
        }
        Ok(())
    }
}

fn properties(json: &RawValue) -> serde_json::Result<Properties<'_>> {
    struct InOrder;

    impl<'de> Visitor<'de> for InOrder {
        type Value = Properties<'de>;

        fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("`properties` to be an object")
        }

        fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
            let mut properties = Vec::new();
            while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
                if properties.len() == limits::COLUMNS {
                    return Err(Error::custom(format!(
                        "there are more than the limit of {} properties",
                        limits::COLUMNS
                    )));
                }
                properties.push((key.into(), Attribute::Json(value.get())));
            }
            Ok(properties)
        }
    }

    // PHP writes an empty object as an empty array.
    if json.get() == "[]" { Ok(Vec::new()) } else { json.deserialize_map(InOrder) }
}

/// The members of a collection other than its features.
#[derive(Clone, Deserialize)]
pub(crate) struct Members {
    #[serde(rename = "type")]
    kind: Option<String>,
    #[serde(default, deserialize_with = "present")]
    crs: Option<Crs>,
    /// Named so that a second array of features is an error, and is not passed over.
    #[serde(rename = "features")]
    _features: serde::de::IgnoredAny,
}

impl Members {
    pub(crate) fn or(self, later: Self) -> Self {
        Self { kind: self.kind.or(later.kind), crs: self.crs.or(later.crs), ..self }
    }

    pub(crate) fn crs(&self) -> Option<Crs> {
        self.crs.clone()
    }

    pub(crate) fn check_collection(&self, line: usize) -> Result<(), Fault> {
        let found = match &self.kind {
            Some(kind) if kind.trim().eq_ignore_ascii_case("FeatureCollection") => return Ok(()),
            Some(kind) => excerpt(kind),
            None => "none".into(),
        };
        let rule = "an object with `features` must have the `type` FeatureCollection";
        Err(Fault::at(line, format!("{rule}, but has {found}")))
    }
}

pub(crate) fn from_json<'a, T: Deserialize<'a>>(json: &'a str, line: usize) -> Result<T, Fault> {
    let json = json.trim_end();
    serde_json::from_str(json).map_err(|error| {
        if error.is_eof() {
            let last_line = line + json.lines().count().saturating_sub(1);
            return Fault::at(last_line, "the JSON is truncated");
        }
        // Column 0 stands for the end of the line before.
        let lines_before = error.line().saturating_sub(1 + usize::from(error.column() == 0));
        let text = json.lines().nth(lines_before).unwrap_or_default();
        let near = excerpt(&text[text.floor_char_boundary(error.column().saturating_sub(16))..]);
        Fault::at(line + lines_before, format!("{}, near {near}", without_place(&error)))
    })
}

/// The message of `error` without its line and column, which count from the feature's start.
fn without_place(error: &serde_json::Error) -> String {
    let message = error.to_string();
    message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause).into()
}
