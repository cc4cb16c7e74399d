//! CSV and TSV with a column of WKT or WKB.

use super::cells::{self, Split};
use super::fault::{Fault, excerpt};
use super::feature::{Feature, Value};
use super::missing::is_missing;
use super::text::Text;
use super::{Record, well_known};
use std::sync::Arc;

/// Names of the column that identifies a row, best first.
const ID_COLUMNS: [&str; 5] = ["id", "fid", "gid", "ogc_fid", "objectid"];

/// The cells of a row, or why it cannot be split.
pub(super) type Cells = Result<Vec<String>, &'static str>;

pub(crate) struct Table {
    delimiter: char,
    columns: Vec<String>,
    geometry_column: usize,
    id_column: Option<usize>,
}

impl Table {
    pub(super) fn new(delimiter: char, columns: Vec<String>, geometry_column: usize) -> Self {
        let id_column = ID_COLUMNS
            .iter()
            .find_map(|id| columns.iter().position(|name| name.eq_ignore_ascii_case(id)));
        Self { delimiter, columns, geometry_column, id_column }
    }

    pub(super) fn next(self: &Arc<Self>, text: &mut Text) -> Result<Option<Record>, Fault> {
        while let Some(first_line) = text.line_end(0)? {
            let (line, mut end) = (text.line(), first_line);
            let row = loop {
                match cells::split(&text.rest()[..end], self.delimiter) {
                    Split::Row(cells, length) => {
                        break Ok((
                            cells.into_iter().map(String::from).collect::<Vec<_>>(),
                            length,
                        ));
                    }
                    Split::Malformed => {
                        break Err("a quote is not closed, or text follows a closing quote");
                    }
                    // Doubling keeps a cell of many lines linear.
                    Split::Unclosed => match text.line_end(2 * end)?.unwrap_or(text.rest().len()) {
                        longer if longer > end => end = longer,
                        _ => break Err("a quote is not closed: the file is truncated"),
                    },
                }
            };
            text.consume(row.as_ref().map_or(first_line, |&(_, length)| length));
            let cells = row.map(|(cells, _)| cells);
            if !cells.as_ref().is_ok_and(|cells| cells::is_blank(cells)) {
                return Ok(Some(Record::Row { line, cells, table: self.clone() }));
            }
        }
        Ok(None)
    }

    pub(super) fn feature<'a>(&'a self, row: &'a Cells, line: usize) -> Feature<'a> {
        let cells = row.as_deref().unwrap_or_default();
        let cell = |column: usize| cells.get(column).map_or("", String::as_str);
        let (width, name) = (self.columns.len(), &self.columns[self.geometry_column]);
        let geometry = match cell(self.geometry_column) {
            _ if let Err(message) = row => Err(Fault::at(line, *message)),
            _ if cells.get(width..).is_some_and(|extra| !cells::is_blank(extra)) => {
                let message = format!(
                    "the row has {} cells for {width} columns; does a cell need quotes?",
                    cells.len()
                );
                Err(Fault::at(line, message))
            }
            text if is_missing(text) => {
                let content = if text.trim().is_empty() { "empty".into() } else { excerpt(text) };
                Err(Fault::at(
                    line,
                    format!("the row has no geometry: its `{name}` cell is {content}"),
                ))
            }
            text => well_known(text, line),
        };
        let properties = self
            .columns
            .iter()
            .enumerate()
            .map(|(column, name)| (name.into(), Value::Text(cell(column))));
        Feature {
            id: self
                .id_column
                .map(|column| cell(column).trim())
                .filter(|id| !id.is_empty())
                .map(Value::Text),
            properties: properties.collect(),
            geometry_property: Some(self.geometry_column),
            ..Feature::new(line, geometry)
        }
    }
}
