//! Rows as text in one of the output formats.

mod csv;
mod flat;
mod geojson;
#[cfg(feature = "geopackage")]
mod geopackage;
mod json;

use crate::job::{Job, Row};
use crate::ledger::Ledger;
use crate::text::{self, TextTable};
use okernel_io::Feature;

pub use flat::{FlatRow, Layout};
#[cfg(feature = "geopackage")]
pub use geopackage::{GeoPackage, PackageError, PackedRow};

/// Turns rows into text, on any thread.
///
/// A whole output is the [header](Self::header), the [rows](Self::row) with a
/// [separator](Self::separator) between each two, and the [footer](Self::footer). Rows stream, so the
/// header is chosen from the `first` features of the input.
#[derive(Debug)]
pub struct Encoder(Format);

#[derive(Debug)]
enum Format {
    Json,
    GeoJson(geojson::GeoJson),
    Csv(csv::Csv),
    Report { width: usize },
    Table(Box<TextTable>),
}

impl Encoder {
    /// One line of JSON for each polygon.
    pub fn json() -> Self {
        Self(Format::Json)
    }

    /// A feature collection, with each answer's geometry and the properties of its polygon.
    pub fn geojson(layout: impl Into<Layout>, first: &[Feature]) -> Self {
        Self(Format::GeoJson(geojson::GeoJson::new(layout.into(), first)))
    }

    /// The input's columns, then the answer's, with its geometry as WKT. `is_regular` says that the
    /// input is a table, so that later features have the columns of the first.
    pub fn csv(layout: impl Into<Layout>, first: &[Feature], is_regular: bool) -> Self {
        Self(Format::Csv(csv::Csv::new(layout.into(), first, is_regular)))
    }

    /// Text for people, `width` columns wide: a report on one polygon, or a table of many. Its layout
    /// may change in any release.
    pub fn text(job: &Job, first: &[Feature], width: usize) -> Self {
        if first.iter().flat_map(Feature::parts).count() <= 1 {
            return Self(Format::Report { width });
        }
        let has_labels = first.iter().any(|feature| feature.label().is_some());
        Self(Format::Table(TextTable::new(job, has_labels, width).into()))
    }

    /// What stands before the first row.
    pub fn header(&self) -> String {
        match &self.0 {
            Format::GeoJson(geojson) => geojson.header(),
            Format::Csv(csv) => csv.header(),
            Format::Table(table) => table.header(),
            Format::Json | Format::Report { .. } => String::new(),
        }
    }

    /// What stands between two rows.
    pub fn separator(&self) -> &'static str {
        if matches!(self.0, Format::GeoJson(_)) { ",\n" } else { "" }
    }

    /// Appends one row.
    pub fn row(&self, out: &mut String, row: &Row) {
        match &self.0 {
            Format::Json => json::row(out, row),
            Format::GeoJson(_) | Format::Csv(_) => self.flat_row(out, &row.into()),
            Format::Report { width } => text::report(out, row, *width),
            Format::Table(table) => table.row(out, row),
        }
    }

    /// Appends one row of GeoJSON or CSV. Other formats get its geometry as a line of WKT.
    pub fn flat_row(&self, out: &mut String, row: &FlatRow) {
        match &self.0 {
            Format::GeoJson(geojson) => geojson.row(out, row),
            Format::Csv(csv) => csv.row(out, row),
            _ => out.extend([&row.geometry.wkt(), "\n"]),
        }
    }

    /// What stands after the last row.
    pub fn footer(&self, ledger: &Ledger) -> String {
        match &self.0 {
            Format::GeoJson(_) => "\n]}\n".into(),
            Format::Table(table) => table.footer(ledger),
            Format::Json | Format::Csv(_) | Format::Report { .. } => String::new(),
        }
    }
}
