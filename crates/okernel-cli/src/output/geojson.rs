//! A feature collection of kernels, each with the id and the properties of its polygon.

use super::{fields, geometry, ledger::Ledger, row::Row, token, writer::Writer};
use okernel_io::Feature;
use std::sync::Arc;

pub(super) struct GeoJson {
    names: Vec<String>,
    /// The collection's `crs` member, which is that of the first readable feature.
    crs: Option<Arc<str>>,
}

impl GeoJson {
    pub(super) fn new(names: Vec<String>, first: &[Feature]) -> Self {
        let readable = first.iter().find(|feature| feature.parts()[0].is_ok()).or(first.first());
        Self { names, crs: readable.and_then(|feature| feature.crs.member()) }
    }
}

impl Writer for GeoJson {
    fn header(&self) -> String {
        let crs = self.crs.as_ref().map(|crs| format!(r#""crs":{crs},"#)).unwrap_or_default();
        format!("{{\"type\":\"FeatureCollection\",{crs}\"features\":[\n")
    }

    fn separator(&self) -> &'static str {
        ",\n"
    }

    fn row(&self, out: &mut String, row: &Row) {
        let feature = row.feature;
        out.push_str(r#"{"type":"Feature","#);
        if let Some(id) = feature.id {
            out.push_str(r#""id":"#);
            token::value(out, id);
            out.push(',');
        }
        let crs = feature.crs.member();
        if crs != self.crs && row.outcome.is_ok() {
            out.extend([r#""crs":"#, crs.as_deref().unwrap_or("null"), ","]);
        }
        out.push_str(r#""properties":{"#);
        for (position, (name, value)) in feature.properties.iter().enumerate() {
            if Some(position) != feature.geometry_property {
                token::member(out, (name, *value));
                out.push(',');
            }
        }
        for (name, field) in self.names.iter().zip(fields::values(row, self.names.len())) {
            let name =
                fields::free_name(name, feature.properties.iter().map(|(name, _)| name.as_ref()));
            out.extend(["\"", &name, "\":"]);
            field.write(out, "null", token::string);
            out.push(',');
        }
        out.pop();
        out.push_str(r#"},"geometry":"#);
        geometry::geojson(out, fields::geometry(row).as_ref());
        out.push('}');
    }

    fn footer(&self, _: &Ledger) -> String {
        "\n]}\n".into()
    }
}
