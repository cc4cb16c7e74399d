//! Coordinate reference systems, as far as they decide how a polygon is read.

mod codes;
mod names;

use serde_json::{Value, json};
use std::sync::Arc;

/// What an input says about its coordinate reference system. The default says nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Crs(pub(crate) Declaration);

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Declaration {
    /// The format does not say.
    #[default]
    Unknown,
    /// GeoJSON without a `crs`, which RFC 7946 takes for WGS 84.
    GeoJsonDefault,
    /// GeoJSON whose `crs` is null: a plane that is nowhere on Earth.
    Null,
    /// A system that is named or described.
    Declared(Arc<System>),
}

/// A declared system.
#[derive(Debug, PartialEq)]
pub(crate) struct System {
    pub(crate) units: Units,
    /// The GeoJSON `crs` member that stands for it. WGS 84 needs none, unless the input had one.
    member: Option<String>,
    /// Whether the declaration was such a member. Programs write those without looking at the data.
    pub(crate) is_member: bool,
}

/// What x and y measure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Units {
    /// Longitude and latitude on Earth.
    Degrees,
    /// Angles such as grads, or those on another body.
    OtherAngles,
    Lengths,
    /// Lengths that are true only at the equator.
    Mercator,
    Unrecognized,
}

/// No description of a system is longer, so nothing longer is parsed.
const LONGEST_NAME: usize = 1 << 16;

impl Crs {
    pub(crate) const UNKNOWN: Self = Self(Declaration::Unknown);
    pub(crate) const GEOJSON_DEFAULT: Self = Self(Declaration::GeoJsonDefault);
    pub(crate) const NULL: Self = Self(Declaration::Null);

    fn declared(system: System) -> Self {
        Self(Declaration::Declared(Arc::new(system)))
    }

    pub(crate) fn wgs_84() -> Self {
        Self::from_srid(codes::WGS_84.into())
    }

    /// The system of a code, a URN, a URL, WKT or a PROJ string.
    pub fn from_name(name: &str) -> Self {
        let name = name.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\0'));
        if name.is_empty() || name.len() > LONGEST_NAME || names::is_undefined(name) {
            return Self::UNKNOWN;
        }
        // GDAL knows a code in more spellings than other programs do.
        let code = names::code(name).filter(|&code| codes::is_epsg(code));
        let is_wgs_84 = code == Some(codes::WGS_84) || names::is_esri_wgs_84(name);
        let written =
            code.map_or_else(|| name.into(), |code| format!("urn:ogc:def:crs:EPSG::{code}"));
        let member = (!is_wgs_84)
            .then(|| format!(r#"{{"type":"name","properties":{{"name":{}}}}}"#, json!(written)));
        Self::declared(System { units: names::units(name), member, is_member: false })
    }

    pub(crate) fn from_srid(srid: i64) -> Self {
        if srid > 0 { Self::from_name(&format!("EPSG:{srid}")) } else { Self::UNKNOWN }
    }

    /// The system of a `crs` member, given as JSON.
    pub(crate) fn from_member(json: &str) -> Self {
        let parsed = (json.len() <= LONGEST_NAME).then(|| serde_json::from_str::<Value>(json).ok());
        let member = match parsed.flatten() {
            None => return Self::UNKNOWN,
            Some(Value::Null) => return Self::NULL,
            Some(member) => member,
        };
        let units = member_name(&member).map_or(Units::Unrecognized, |name| names::units(&name));
        Self::declared(System { units, member: Some(member.to_string()), is_member: true })
    }

    /// Whether it is longitude and latitude.
    pub fn is_in_degrees(&self) -> bool {
        self.units() == Units::Degrees
    }

    /// Whether it is known what its coordinates measure.
    pub fn is_recognized(&self) -> bool {
        self.units() != Units::Unrecognized
    }

    /// Whether the input is GeoJSON without a `crs`. That is read as longitude and latitude where it
    /// is in range, and as planar elsewhere.
    pub fn is_geojson_default(&self) -> bool {
        *self == Self::GEOJSON_DEFAULT
    }

    pub(crate) fn units(&self) -> Units {
        match &self.0 {
            Declaration::Unknown => Units::Unrecognized,
            Declaration::GeoJsonDefault => Units::Degrees,
            Declaration::Null => Units::Lengths,
            Declaration::Declared(system) => system.units,
        }
    }

    /// The EPSG code, if there is one, and the name or description of the system that
    /// [`geojson_member`](Self::geojson_member) stands for. `None` is a plane that is nowhere on Earth.
    #[doc(hidden)]
    pub fn identity(&self, is_planar: bool) -> Option<(Option<u32>, String)> {
        let Some(member) = self.geojson_member(is_planar) else {
            return Some((Some(codes::WGS_84), String::new()));
        };
        let name = member_name(&serde_json::from_str(member).ok()?)?;
        let code = names::code(&name).filter(|&code| codes::is_epsg(code));
        Some((code.or(name.ends_with("CRS84").then_some(codes::WGS_84)), name))
    }

    /// The value of the `crs` member with which GeoJSON reads back as planar, or else as longitude and
    /// latitude. It is JSON, or `None` if no member is needed.
    pub fn geojson_member(&self, is_planar: bool) -> Option<&str> {
        match &self.0 {
            Declaration::Declared(system) if (system.units == Units::Degrees) != is_planar => {
                system.member.as_deref()
            }
            _ => is_planar.then_some("null"),
        }
    }
}

fn member_name(member: &Value) -> Option<String> {
    let places = ["name", "code", "href", "urn"].map(|key| &member["properties"][key]);
    places.into_iter().chain([member]).find_map(|name| {
        name.as_str().map(String::from).or(name.as_u64().map(|code| code.to_string()))
    })
}

/// Whether GML with this `srsName` has the latitude or the northing first. Only the URN and the URL of
/// the OGC promise the order that EPSG gives. `EPSG:4326` and its like are older, and have x first.
pub(crate) fn is_north_first(srs_name: &str) -> bool {
    let name = srs_name.trim().to_ascii_uppercase();
    (name.starts_with("URN:") || name.contains("/DEF/CRS"))
        && name.contains("EPSG")
        && names::code(&name).is_some_and(codes::is_north_first)
}
