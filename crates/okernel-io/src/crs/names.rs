//! The spellings of a coordinate system: codes, URNs, URLs, WKT and PROJ strings.

use super::{Units, codes};
use crate::words::words;

pub(super) fn units(name: &str) -> Units {
    let name = name.trim().to_ascii_uppercase();
    if is_wkt(&name) {
        return wkt_units(&name);
    }
    match name.split("+PROJ=").nth(1).and_then(|rest| rest.split_whitespace().next()) {
        Some("LONGLAT" | "LATLONG" | "LONLAT" | "LATLON") => Units::Degrees,
        Some("MERC" | "WEBMERC") => Units::Mercator,
        Some(_) => Units::Lengths,
        None => code(&name).map_or(Units::Unrecognized, codes::units),
    }
}

/// The code of the horizontal system, which comes first in a compound name. WKT has none of its own.
pub(super) fn code(name: &str) -> Option<u32> {
    let name = Some(name.trim().to_ascii_uppercase()).filter(|name| !is_wkt(name))?;
    let mut all = words(&name, |c| !c.is_ascii_alphanumeric() && c != '.');
    if let Some(authority) =
        all.find(|word| ["EPSG", "EPSG.XML", "EPSG.IO", "EPSG.ORG", "ESRI", "SRID"].contains(word))
    {
        // A version may stand before the code, as in `EPSG:6.6:4326` and `EPSG/0/4326`.
        let own = name.split_once(authority)?.1.split([',', '&', '+']).next()?;
        return words(own, |c| !c.is_ascii_digit() && c != '.')
            .filter_map(|word| word.trim_end_matches('.').parse().ok())
            .find(|&code| code >= 1000);
    }
    let first = name.split([',', '&']).find(|part| !part.ends_with(":CRS"))?;
    match first.trim_end_matches('/').rsplit([':', '/']).next()? {
        "CRS84" | "CRS84H" | "84" | "WGS84" | "WGS 84" => Some(codes::WGS_84),
        "CRS83" | "83" | "NAD83" => Some(4269),
        "CRS27" | "27" | "NAD27" => Some(4267),
        "ETRS89" | "ETRS89G" => Some(4258),
        // The codes of another authority mean something else.
        code => code.parse().ok().filter(|_| code == name),
    }
}

pub(super) fn is_esri_wgs_84(name: &str) -> bool {
    name.starts_with(r#"GEOGCS["GCS_WGS_1984","#)
}

/// GDAL describes a GeoPackage's undefined system as one in degrees, and gives it to any drawing.
pub(super) fn is_undefined(name: &str) -> bool {
    let title = name.split('"').nth(1).unwrap_or_default();
    title.replace('_', " ").to_ascii_lowercase().contains("undefined geographic srs")
}

fn is_wkt(name: &str) -> bool {
    name.split_once('[').is_some_and(|(keyword, _)| {
        keyword.trim().chars().all(|c| c.is_ascii_alphabetic() || c == '_')
    })
}

/// The first keyword that names a horizontal system decides, in any version of WKT.
fn wkt_units(wkt: &str) -> Units {
    let bare: String = wkt.split('"').step_by(2).flat_map(str::split_whitespace).collect();
    let tokens: Vec<_> = words(&bare, |c| "[],".contains(c)).collect();
    let numbers_after = |keywords: &[&str]| -> Vec<f64> {
        let pairs = tokens.array_windows().filter(|[keyword, _]| keywords.contains(keyword));
        pairs.filter_map(|[_, number]| number.parse().ok()).collect()
    };
    let geographic = || {
        // The unit of the prime meridian comes before those of the axes.
        let radians = numbers_after(&["UNIT", "ANGLEUNIT"]).into_iter().rfind(|&unit| unit < 0.1);
        let is_in_degrees = radians.is_none_or(|unit| (unit.to_degrees() - 1.0).abs() < 1e-3);
        let is_on_earth =
            numbers_after(&["SPHEROID", "ELLIPSOID"]).first().is_none_or(|&radius| radius > 6.3e6);
        if is_in_degrees && is_on_earth { Units::Degrees } else { Units::OtherAngles }
    };
    let is_web = [
        "PSEUDO-MERCATOR",
        "PSEUDO MERCATOR",
        "WEB_MERCATOR",
        "AUXILIARY_SPHERE",
        "WORLD MERCATOR",
        "WORLD_MERCATOR",
    ];
    let units = tokens.iter().find_map(|&keyword| match keyword {
        "GEOGCS" | "GEOGCRS" | "GEOGRAPHICCRS" => Some(geographic()),
        "GEODCRS" | "GEODETICCRS" if tokens.contains(&"ELLIPSOIDAL") => Some(geographic()),
        "PROJCS" | "PROJCRS" | "PROJECTEDCRS"
            if wkt.contains("MERCATOR") && is_web.iter().any(|name| wkt.contains(name)) =>
        {
            Some(Units::Mercator)
        }
        "PROJCS" | "PROJCRS" | "PROJECTEDCRS" => Some(Units::Lengths),
        _ => None,
    });
    units.unwrap_or(Units::Unrecognized)
}
