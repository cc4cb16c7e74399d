//! Reading, in two stages. A [`Reader`] cuts its input into [`Record`]s, which is cheap and
//! serial. Any thread can then parse a record into a [`Feature`].

mod cells;
mod coordinates;
mod crs;
mod damaged;
mod decode;
mod detect;
mod fault;
mod feature;
mod foreign;
mod geojson;
mod json_scan;
mod json_split;
mod kind;
mod missing;
mod number;
mod pol;
mod table;
mod table_layout;
#[cfg(test)]
mod tests;
mod text;
mod totals;
mod underflow;
mod vertex_layout;
mod vertices;
mod wkb;
mod wkt;
mod wkt_split;

pub(crate) use crs::{Crs, WGS_84};
pub(crate) use fault::Fault;
pub(crate) use feature::{Feature, Ring, Value};
pub(crate) use text::Source;

use detect::Format;
use feature::Geometry;
use std::sync::Arc;
use text::Text;

#[derive(Clone, Default)]
pub(crate) struct ReadOptions {
    pub(crate) encoding: Option<&'static encoding_rs::Encoding>,
    pub(crate) geometry_column: Option<String>,
    pub(crate) is_crs_auto: bool,
    /// Whether to look for a `crs` that follows the features of a collection.
    pub(crate) needs_crs: bool,
}

pub(crate) struct Reader {
    text: Text,
    format: Format,
    warnings: Vec<String>,
}

impl Reader {
    /// Recognizes the format. `name` serves in advice on converting the file.
    pub(crate) fn open(source: Source, name: &str, options: &ReadOptions) -> Result<Self, Fault> {
        let mut text = Text::open(source, name, options.encoding)?;
        let mut warnings = Vec::new();
        let format = detect::detect(&mut text, options, &mut warnings)?;
        Ok(Self { text, format, warnings })
    }

    /// The next record. After a fault, nothing more of this input can be read.
    pub(crate) fn next(&mut self) -> Result<Option<Record>, Fault> {
        match &mut self.format {
            Format::GeoJson(splitter) => splitter.next(&mut self.text),
            Format::WellKnown => wkt_split::next(&mut self.text),
            Format::Table(table) => table.next(&mut self.text),
            Format::Single(record) => Ok(record.take()),
        }
    }

    pub(crate) fn bytes_read(&self) -> u64 {
        self.text.bytes_read()
    }

    /// What was guessed or rounded in reading.
    pub(crate) fn into_warnings(mut self) -> Vec<String> {
        self.warnings.extend(
            self.text.encoding_guess().map(|guess| format!("{guess}; --encoding names another")),
        );
        self.warnings
    }
}

/// One feature, for the most part not yet parsed. `line` is where it starts.
pub(crate) enum Record {
    Json { line: usize, json: String, crs: Crs },
    WellKnown { line: usize, text: String },
    Row { line: usize, cells: table::Cells, table: Arc<table::Table> },
    Read { line: usize, geometry: Geometry },
    Refused(Fault),
}

impl Record {
    pub(crate) fn parse(&self) -> Feature<'_> {
        match self {
            Self::Json { line, json, crs } => geojson::parse(json, *line, crs),
            Self::WellKnown { line, text } => Feature::new(*line, well_known(text, *line)),
            Self::Row { line, cells, table } => table.feature(cells, *line),
            Self::Read { line, geometry } => Feature::new(*line, Ok(geometry.clone())),
            Self::Refused(fault) => Feature::new(0, Err(fault.clone())),
        }
    }

    /// Whether all records of its file have the same properties, and no id apart from them.
    pub(crate) fn is_regular(&self) -> bool {
        !matches!(self, Self::Json { .. } | Self::Refused(_))
    }

    /// Roughly how many bytes it holds.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Json { json: text, .. } | Self::WellKnown { text, .. } => text.len(),
            Self::Row { cells, .. } => {
                cells.iter().flatten().map(|cell| size_of::<String>() + cell.len()).sum()
            }
            Self::Read { geometry, .. } => {
                geometry.parts.iter().flatten().flatten().map(|ring| size_of_val(&ring[..])).sum()
            }
            Self::Refused(_) => 0,
        }
    }
}

/// WKT, or WKB in hexadecimal.
fn well_known(text: &str, line: usize) -> Result<Geometry, Fault> {
    if wkb::starts_geometry(text) || wkb::resembles_geometry(text) {
        wkb::parse(text).map_err(|message| Fault::at(line, message))
    } else {
        wkt::parse(text, line)
    }
}
