//! Coordinate reference systems.

use serde_json::Value;
use std::sync::Arc;

/// What an input says about its coordinate reference system.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Crs {
    /// The format does not say.
    #[default]
    Unknown,
    /// GeoJSON without a `crs`, which RFC 7946 takes for WGS 84.
    GeoJsonDefault,
    /// The `crs` member of a GeoJSON object, and the EPSG code that it names.
    GeoJson(Arc<str>, Option<u32>),
    /// The SRID of EWKT or EWKB.
    Srid(u32),
}

pub(crate) const WGS_84: u32 = 4326;
const WGS_84_WITH_HEIGHT: u32 = 4979;

impl Crs {
    pub(crate) fn from_member(member: &Value) -> Self {
        let properties = &member["properties"];
        let name = [&properties["name"], &properties["code"], &properties["href"], member]
            .into_iter()
            .find_map(|name| {
                name.as_str()
                    .map(str::to_ascii_uppercase)
                    .or(name.as_u64().map(|code| code.to_string()))
            });
        let epsg = name.and_then(|name| match name.trim().rsplit([':', '/']).next()? {
            "CRS84" | "CRS84H" | "84" | "WGS84" | "WGS 84" => Some(WGS_84),
            code => code.parse().ok(),
        });
        Self::GeoJson(member.to_string().into(), epsg)
    }

    pub(crate) fn from_srid(srid: i64) -> Self {
        u32::try_from(srid).ok().filter(|&srid| srid > 0).map_or(Self::Unknown, Self::Srid)
    }

    /// The code of the system that x and y are in.
    pub(crate) fn epsg(&self) -> Option<u32> {
        let code = match *self {
            Self::Unknown => None,
            Self::GeoJsonDefault => Some(WGS_84),
            Self::GeoJson(_, epsg) => epsg,
            Self::Srid(srid) => Some(srid),
        };
        code.map(|code| if code == WGS_84_WITH_HEIGHT { WGS_84 } else { code })
    }

    /// The `crs` member that says the same in GeoJSON, if one is needed.
    pub fn member(&self) -> Option<Arc<str>> {
        match self {
            Self::Unknown | Self::GeoJsonDefault | Self::Srid(WGS_84) => None,
            Self::GeoJson(member, _) => Some(member.clone()),
            Self::Srid(srid) => Some(
                format!(
                    r#"{{"type":"name","properties":{{"name":"urn:ogc:def:crs:EPSG::{srid}"}}}}"#
                )
                .into(),
            ),
        }
    }
}
