//! A feature collection of answers, each with the id and the properties of its polygon.

use super::{FlatRow, Layout};
use crate::columns::{Column, free_name};
use crate::token;
use okernel_io::{Attribute, Feature};

/// The `crs` of a feature in degrees, among others that are not.
const DEGREES: &str = r#"{"type":"name","properties":{"name":"urn:ogc:def:crs:OGC:1.3:CRS84"}}"#;

/// No feature has so many parts.
const PARTS: usize = 1_000_000;

#[derive(Debug)]
pub(super) struct GeoJson {
    columns: Vec<Column>,
    /// The collection's `crs` member, which is that of the first readable feature.
    crs: Option<String>,
}

impl GeoJson {
    pub(super) fn new(layout: Layout, first: &[Feature]) -> Self {
        let member = layout.leader(first);
        Self {
            columns: layout.columns,
            crs: member
                .and_then(|(feature, is_planar)| feature.crs().geojson_member(is_planar))
                .map(String::from),
        }
    }

    pub(super) fn header(&self) -> String {
        let crs = self.crs.as_ref().map(|crs| format!(r#""crs":{crs},"#)).unwrap_or_default();
        format!("{{\"type\":\"FeatureCollection\",{crs}\"features\":[\n")
    }

    pub(super) fn row(&self, out: &mut String, row: &FlatRow) {
        let feature = row.feature;
        out.push_str(r#"{"type":"Feature","#);
        // Without an id, GDAL would take such a property for the key.
        let property = || {
            feature
                .properties()
                .iter()
                .find(|(name, value)| name == "id" && is_whole_number(*value))
        };
        if let Some(id) = feature.id().or_else(|| Some(property()?.1)) {
            out.push_str(r#""id":"#);
            token::attribute(out, id);
            out.push(',');
        }
        if let Some(is_planar) = row.is_planar
            && let crs = feature.crs().geojson_member(is_planar)
            && crs != self.crs.as_deref()
        {
            out.extend([r#""crs":"#, crs.unwrap_or(DEGREES), ","]);
        }
        out.push_str(r#""properties":{"#);
        for (position, (name, value)) in feature.properties().iter().enumerate() {
            if Some(position) != feature.geometry_property() {
                if name.eq_ignore_ascii_case("fid") {
                    write_key(out, row, (name, *value));
                } else {
                    token::member(out, (name, *value));
                }
                out.push(',');
            }
        }
        for (column, value) in self.columns.iter().zip(&row.values) {
            let name = free_name(
                column.name(),
                feature.properties().iter().map(|(name, _)| name.as_ref()),
            );
            out.extend(["\"", &name, "\":"]);
            token::json(out, value);
            out.push(',');
        }
        out.truncate(out.strip_suffix(',').unwrap_or(out).len());
        out.push_str(r#"},"geometry":"#);
        token::json(out, &row.geometry);
        out.push('}');
    }
}

/// GDAL takes a whole number named `fid` for the key of a GeoPackage, so no two rows may share one. A
/// row that could repeat another's gets a negative key. All keep the input's as `okernel_fid`.
fn write_key(out: &mut String, row: &FlatRow, (name, value): (&str, Attribute)) {
    let own = format!("-{}", PARTS * row.origin.serial + row.part + 1);
    let may_repeat = (row.origin.file, row.part) != (0, 0) && is_whole_number(value);
    token::member(out, (name, if may_repeat { Attribute::Json(&own) } else { value }));
    out.push(',');
    let taken = row.feature.properties().iter().map(|(name, _)| name.as_ref());
    token::member(out, (&free_name(name, taken), value));
}

fn is_whole_number(value: Attribute) -> bool {
    matches!(value, Attribute::Json(json) if json.parse::<i64>().is_ok())
}
