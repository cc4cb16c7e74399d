//! Recognizes a format by content.

use super::damaged::{could_be_geometry, has_coordinates, is_cut_keyword};
use super::fault::{Fault, excerpt};
use super::json_split::JsonSplitter;
use super::table::Table;
use super::table_layout::{self, names_geometry};
use super::text::Text;
use super::{ReadOptions, Record, pol, vertex_layout, vertices, wkb, wkt, wkt_split};
use std::sync::Arc;

pub(super) enum Format {
    GeoJson(JsonSplitter),
    WellKnown,
    Table(Arc<Table>),
    /// A format that holds one polygon, which has been read already.
    Single(Option<Record>),
}

/// Decides the format, and consumes any title and header.
pub(super) fn detect(
    text: &mut Text,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<Format, Fault> {
    while text.rest().trim_start().is_empty() && text.fill()? {}
    // Leading tabs may be the empty cells of a header, so only whole lines are skipped.
    while let Some(end) = text.rest().find('\n').filter(|&end| text.rest()[..end].trim().is_empty())
    {
        text.consume(end + 1);
        text.byte(1 << 10)?;
    }
    let start = text.rest().trim_start_matches(|c: char| c.is_whitespace() || c == '\u{1e}');
    if start.is_empty() {
        return Err(Fault::new("the input is empty"));
    }
    if start.starts_with('{')
        || start
            .strip_prefix('[')
            .is_some_and(|rest| rest.trim_start().starts_with(['{', '[', ']']))
    {
        return Ok(Format::GeoJson(JsonSplitter::new(start, options.needs_crs)));
    }
    if start.starts_with("```") {
        return Err(Fault::at(
            text.line(),
            "a Markdown code fence (```) surrounds the data; remove it",
        ));
    }
    let length = head_length(text)?;
    let head = &text.rest()[..length];
    if head.lines().any(|line| line.trim_start().starts_with('{'))
        && head.contains("\"type\"")
        && !has_coordinates(head)
    {
        return Err(Fault::at(
            text.line(),
            format!("JSON allows no comment or title: remove {}", excerpt(head)),
        ));
    }
    if let Some(layout) = table_layout::find(head, text.line(), options.geometry_column.as_deref())?
    {
        warnings.extend(layout.warnings);
        text.consume(layout.start);
        return Ok(Format::Table(Arc::new(layout.table)));
    }
    if let Some(start) = first_geometry(head) {
        text.consume(start);
        return Ok(Format::WellKnown);
    }
    let line = text.line();
    let geometry = if pol::recognizes(head) {
        while text.fill()? {}
        pol::parse(text.rest(), line, warnings)
    } else {
        let layout =
            vertex_layout::find(head, line).transpose().ok_or_else(|| unrecognized(head, line))?;
        while text.fill()? {}
        layout.and_then(|layout| {
            if layout.names_degrees && options.is_crs_auto {
                warnings.push(
                    "the header names a latitude, but a vertex list is planar without --crs lonlat"
                        .into(),
                );
            }
            vertices::parse(text.rest(), line, &layout, warnings)
        })
    };
    Ok(Format::Single(Some(
        geometry.map_or_else(Record::Refused, |geometry| Record::Read { line, geometry }),
    )))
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

/// Where WKT or WKB starts, below any title. A damaged geometry is not a title, nor is a line
/// under a column's name.
fn first_geometry(head: &str) -> Option<usize> {
    let above = &head[..first_evident_geometry(head)?];
    let (mut offset, mut is_under_header) = (0, false);
    for line in above.split_inclusive('\n') {
        let content = line.trim();
        let is_rule = content.starts_with("---");
        if !content.is_empty() && !is_rule && !wkt_split::is_comment(content) {
            let is_header = names_geometry(content);
            if could_be_geometry(content)
                || is_cut_keyword(content)
                || (is_under_header && !is_header)
            {
                break;
            }
            is_under_header = is_header;
        }
        offset += line.len();
    }
    Some(offset)
}

/// The first line that shows the file to be WKT or WKB.
fn first_evident_geometry(head: &str) -> Option<usize> {
    let mut offset = 0;
    for line in head.split_inclusive('\n') {
        let rest = head[offset..].trim_start_matches([' ', '\t']);
        let is_damaged =
            rest.starts_with(char::is_alphabetic) && (has_coordinates(line) || line.contains("(("));
        let is_only_line = wkt_split::starts_with_keyword(rest) && head.trim().lines().count() == 1;
        if wkt::starts_geometry(rest) || wkb::starts_geometry(line) || is_damaged || is_only_line {
            return Some(offset);
        }
        offset += line.len();
    }
    None
}

fn unrecognized(head: &str, line: usize) -> Fault {
    if head.contains('\0') {
        return Fault::new(
            "this is a binary file in a format that okernel does not read; ogr2ogr converts most to GeoJSON",
        );
    }
    let expected =
        "GeoJSON, WKT, a table with a WKT or WKB column, a list of x, y vertices or a .pol file";
    Fault::at(
        line,
        format!(
            "no geometry found: expected {expected}, but the input starts with {}",
            excerpt(head)
        ),
    )
}
