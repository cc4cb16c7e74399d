//! Readings of coordinates that are probably wrong.

use crate::crs::{Crs, Units};
use crate::feature::Position;
use crate::plane::{SEMI_MAJOR_AXIS, bounds};
use crate::remedy::Reading::{LatLon, LonLat, Planar};
use crate::remedy::Remedy::{Project, Read};
use crate::warning::{Warning, WarningKind};

/// The doubt about a reading that was left to the file.
pub(crate) fn about(outer: &[Position], crs: &Crs, is_planar: bool) -> Option<Warning> {
    let [[west, east], [south, north]] = bounds(outer);
    let size = (east - west).max(north - south);
    let [x, y] = [west.abs().max(east.abs()), south.abs().max(north.abs())];
    match crs.units() {
        Units::Mercator => {
            let factor = (south.midpoint(north) / SEMI_MAJOR_AXIS).clamp(-7.0, 7.0).cosh().powi(2);
            let fact = format!("Web Mercator inflates measures, areas here {factor:.2} times");
            Some(
                Warning::new(WarningKind::Mercator, fact)
                    .with(&[Project(Some(4326)), Read(Planar)]),
            )
        }
        Units::OtherAngles => {
            let fact = "the system is geographic but not in degrees on Earth, and was read as planar, \
                which distorts angles and measures";
            Some(Warning::new(WarningKind::OtherAngles, fact).with(&[Project(None), Read(Planar)]))
        }
        Units::Degrees if is_planar => (!crs.is_geojson_default()).then(|| {
            let fact = "the `crs` says degrees, but coordinates are out of range for that \
                and were read as planar";
            Warning::new(WarningKind::OutOfRange, fact).with(&[Read(Planar), Read(LatLon)])
        }),
        Units::Degrees => {
            // People draw near the origin, which on Earth is open sea, or north-east of it with
            // few digits or corners.
            let is_near = |low: f64, high: f64| low.max(-high) <= (high - low) / 4.0;
            let is_at_origin = x.max(y) <= 4.5 || (is_near(west, east) && is_near(south, north));
            let is_round =
                || outer.as_flattened().iter().all(|value| (value * 1e3).round() / 1e3 == *value);
            let is_plain =
                (size >= 2.0 && is_round()) || (size >= 4.0 && outer.len() <= 7 && north <= 70.0);
            let is_drawing = if crs.is_geojson_default() {
                (size >= 0.01 && is_at_origin) || (is_plain && west.min(south) >= 0.0)
            } else {
                // GDAL declares degrees for whatever it converts from such a file.
                is_plain && is_at_origin
            };
            is_drawing.then(|| {
                let fact = "the coordinates look like a drawing, but were read as degrees, \
                    which GeoJSON and GDAL assume";
                Warning::new(WarningKind::LooksLikeDrawing, fact)
                    .with(&[Read(Planar), Read(LonLat)])
            })
        }
        // A field or a town, in either order, is small beside its distance from the origin.
        Units::Unrecognized => {
            let is_in_range = x.min(y) <= 90.0 && x.max(y) <= 180.0;
            (is_in_range && size < 0.5 && x.max(y) >= (50.0 * size).max(1.0)).then(|| {
                let fact = "the coordinates look like degrees, but were read as planar";
                Warning::new(WarningKind::LooksLikeDegrees, fact).with(&[
                    Read(LonLat),
                    Read(LatLon),
                    Read(Planar),
                ])
            })
        }
        Units::Lengths => None,
    }
}
