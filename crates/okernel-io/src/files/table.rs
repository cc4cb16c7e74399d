//! CSV and TSV with a column of WKT or WKB.

use crate::fault::{Fault, excerpt};
use crate::feature::{Attribute, Feature};
use crate::files::delimited::{self, Split};
use crate::files::geometry_text;
use crate::files::guess::table_header::TableHeader;
use crate::files::text::{missing::is_missing, window::Text};
use std::borrow::Cow;

/// The fields of a row, or why it cannot be split.
pub(crate) type Fields = Result<Vec<String>, &'static str>;

/// The next row that is not blank, and the line on which it starts.
pub(crate) fn next(text: &mut Text, delimiter: char) -> Result<Option<(usize, Fields)>, Fault> {
    while let Some(first_line) = text.line_end(0)? {
        let (line, mut end) = (text.line(), first_line);
        let row = loop {
            match delimited::split(&text.rest()[..end], delimiter) {
                Split::Row(fields, length) => {
                    let mut ends = text.line_ends();
                    let as_written = |field: Cow<str>| {
                        let lines = field.split_inclusive('\n');
                        lines
                            .flat_map(|line| {
                                line.strip_suffix('\n')
                                    .map_or([line, ""], |line| [line, ends.next().unwrap_or("\n")])
                            })
                            .collect()
                    };
                    break Ok((
                        fields.into_iter().map(as_written).collect::<Vec<String>>(),
                        length,
                    ));
                }
                Split::Malformed => {
                    break Err(
                        "a quote is not closed, text follows a closing quote, or the row has too many cells",
                    );
                }
                // Doubling keeps a field of many lines linear.
                Split::Unclosed => match text.line_end(2 * end)?.unwrap_or(text.rest().len()) {
                    longer if longer > end => end = longer,
                    _ => break Err("a quote is not closed: the file is truncated"),
                },
            }
        };
        text.consume(row.as_ref().map_or(first_line, |&(_, length)| length));
        let fields = row.map(|(fields, _)| fields);
        if !fields.as_ref().is_ok_and(|fields| delimited::is_blank(fields)) {
            return Ok(Some((line, fields)));
        }
    }
    Ok(None)
}

pub(crate) fn feature<'a>(header: &'a TableHeader, row: &'a Fields, line: usize) -> Feature<'a> {
    let fields = row.as_deref().unwrap_or_default();
    let field = |column: usize| fields.get(column).map_or("", String::as_str);
    let (width, name) = (header.columns.len(), &header.columns[header.geometry_column]);
    let geometry = match field(header.geometry_column) {
        _ if let Err(message) = row => Err(Fault::at(line, *message)),
        _ if fields.get(width..).is_some_and(|extra| !delimited::is_blank(extra)) => {
            let found = format!("the row has {} cells for {width} columns", fields.len());
            Err(Fault::at(line, found + "; does a cell need quotes?"))
        }
        text if is_missing(text) => {
            let content = if text.trim().is_empty() { "empty".into() } else { excerpt(text) };
            Err(Fault::at(
                line,
                format!("the row has no geometry: its {} cell is {content}", excerpt(name)),
            ))
        }
        text => geometry_text::parse(text, line),
    };
    let properties = header.columns.iter().zip((0..).map(field));
    let id = header.id_column.map(|column| field(column).trim()).filter(|id| !id.is_empty());
    Feature {
        id: id.map(Attribute::Text),
        properties: properties.map(|(name, text)| (name.into(), Attribute::Text(text))).collect(),
        geometry_property: Some(header.geometry_column),
        ..Feature::new(line, geometry)
    }
}
