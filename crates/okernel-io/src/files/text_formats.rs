//! Tells the formats of plain text apart, and cuts them into records.

use crate::fault::{Fault, excerpt};
use crate::feature::{self, InputGeometry};
use crate::files::geojson::split::JsonSplitter;
use crate::files::guess::table_header::{self, TableHeader};
use crate::files::guess::titles::{first_geometry, has_coordinates};
use crate::files::guess::vertex_header::{self, VertexHeader};
use crate::files::input::ReadOptions;
use crate::files::record::{Content, Parsed, Record, Records};
use crate::files::text::window::Text;
use crate::files::{geometry_text, pol, table, vertices};
use crate::remedy::{Reading, Remedy};
use crate::warning::{Warning, WarningKind};
use std::sync::Arc;

struct PlainText {
    text: Text,
    splitter: Splitter,
    warnings: Vec<Warning>,
}

enum Splitter {
    GeoJson(JsonSplitter),
    WellKnown,
    Table(Arc<TableHeader>),
    /// A format that holds one polygon, which has been read already.
    Single(Option<Record>),
}

/// `text` must be past any blank lines.
pub(crate) fn open(mut text: Text, options: &ReadOptions) -> Result<Box<dyn Records>, Fault> {
    let mut warnings = Vec::new();
    Ok(Box::new(PlainText { splitter: detect(&mut text, options, &mut warnings)?, text, warnings }))
}

impl Records for PlainText {
    fn next(&mut self) -> Result<Option<Record>, Fault> {
        let text = &mut self.text;
        let found = match &mut self.splitter {
            Splitter::GeoJson(splitter) => splitter
                .next(text)?
                .map(|(line, json)| (line, json.map_or_else(Content::Refused, Content::Json))),
            Splitter::WellKnown => {
                geometry_text::next(text)?.map(|(line, text)| (line, Content::WellKnown(text)))
            }
            Splitter::Table(header) => table::next(text, header.delimiter)?
                .map(|(line, fields)| (line, Content::Row(fields, header.clone()))),
            Splitter::Single(record) => return Ok(record.take()),
        };
        Ok(found.map(|(line, content)| Record { line, content }))
    }

    fn warnings(&self) -> Vec<Warning> {
        self.warnings.iter().cloned().chain(self.text.warning()).collect()
    }

    fn bytes_read(&self) -> u64 {
        self.text.bytes_read()
    }
}

/// Decides the format, and consumes any title and header.
fn detect(
    text: &mut Text,
    options: &ReadOptions,
    warnings: &mut Vec<Warning>,
) -> Result<Splitter, Fault> {
    let start = text.rest().trim_start_matches(|c: char| c.is_whitespace() || c == '\u{1e}');
    if start.is_empty() {
        return Err(Fault::new("the input is empty"));
    }
    let in_array = start.strip_prefix('[').unwrap_or_default().trim_start();
    if start.starts_with('{') || in_array.starts_with(['{', '[', ']']) {
        return Ok(Splitter::GeoJson(JsonSplitter::new(text.rest(), !options.skips_late_crs)));
    }
    let line = text.line();
    if start.starts_with("```") {
        return Err(Fault::at(line, "a Markdown code fence (```) surrounds the data; remove it"));
    }
    if start.bytes().take(1 << 12).any(|byte| byte == 0) && !start.contains(['(', '\n']) {
        return Err(unrecognized(start, line));
    }
    let length = head_length(text)?;
    let head = &text.rest()[..length];
    if head.lines().any(|line| line.trim_start().starts_with('{'))
        && head.contains("\"type\"")
        && !has_coordinates(head)
    {
        let message = format!("JSON allows no comment or title: remove {}", excerpt(head));
        return Err(Fault::at(line, message));
    }
    let wanted = options.geometry_column.as_deref();
    if let Some(header) = table_header::find(head, line, wanted, warnings)? {
        text.consume(header.end);
        return Ok(Splitter::Table(Arc::new(header)));
    }
    if let Some(start) = first_geometry(head) {
        text.consume(start);
        return Ok(Splitter::WellKnown);
    }
    let (rings, has_named_axes) = if pol::recognizes(head) {
        while text.fill()? {}
        (pol::parse(text.rest(), line, warnings), false)
    } else {
        let unknown = unrecognized(head, line);
        match vertex_header::find(head, line, warnings)
            .transpose()
            .ok_or_else(|| unknown.clone())?
        {
            Ok(header) => {
                while text.fill()? {}
                let rings = vertices::parse(text.rest(), line, &header, warnings);
                if header.is_unlikely && !rings.as_ref().is_ok_and(|rings| !rings[0].is_empty()) {
                    return Err(unknown);
                }
                warnings.extend(doubt_about_axes(&header, options.reading));
                // Under the header `y,x` the latitude does come first, and has been put second.
                let is_y_first = header.named.is_some_and(|[x, y]| y < x);
                (rings, header.names_degrees || (is_y_first && options.reading == Reading::LatLon))
            }
            Err(fault) => (Err(fault), false),
        }
    };
    let record = match rings {
        Ok(rings) => {
            let geometry = InputGeometry {
                has_named_axes,
                ..InputGeometry::of(vec![feature::polygon(rings)])
            };
            Parsed { id: None, properties: Vec::new(), geometry, is_regular: true }.at(line)
        }
        Err(fault) => Record { line, content: Content::Refused(fault) },
    };
    Ok(Splitter::Single(Some(record)))
}

fn doubt_about_axes(header: &VertexHeader, reading: Reading) -> Option<Warning> {
    match (reading, &header.unknown_names) {
        (Reading::Auto, _) if header.names_degrees => {
            let fact = "the header names a latitude, but the vertices were read as planar";
            Some(
                Warning::new(WarningKind::LooksLikeDegrees, fact)
                    .with(&[Remedy::Read(Reading::LonLat)]),
            )
        }
        (Reading::LonLat, Some(names)) => {
            let fact =
                format!("{names} names no known axes, so the longitude was taken to come first");
            Some(Warning::new(WarningKind::Columns, fact).with(&[Remedy::Read(Reading::LatLon)]))
        }
        _ => None,
    }
}

/// The length of the whole lines that detection looks at.
fn head_length(text: &mut Text) -> Result<usize, Fault> {
    const LINES: std::ops::Range<usize> = 8..500;
    const ENOUGH_BYTES: usize = 1 << 20;
    let mut length = 0;
    for line in 0..LINES.end {
        match text.line_end(length)? {
            Some(end) if line < LINES.start || length < ENOUGH_BYTES => length = end,
            _ => break,
        }
    }
    Ok(length)
}

fn unrecognized(head: &str, line: usize) -> Fault {
    if head.contains('\0') {
        return Fault::new(
            "this is a binary file in a format that okernel does not read; `ogr2ogr -f GPKG` converts most",
        );
    }
    let fact =
        format!("the text is in no format that okernel reads: it starts with {}", excerpt(head));
    Fault::at(line, fact).with(&[Remedy::Formats])
}
