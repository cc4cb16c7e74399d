//! Finds the delimiter, the header and the geometry column from the first rows of a table.

use super::cells::{self, DELIMITERS, Split, used_width};
use super::fault::Fault;
use super::table::Table;
use super::{wkb, wkt};
use std::borrow::Cow;

pub(super) struct Layout {
    pub(super) table: Table,
    /// The offset of the first row of data.
    pub(super) start: usize,
    pub(super) warning: Option<String>,
}

struct Row<'a> {
    cells: Vec<Cow<'a, str>>,
    end: usize,
}

/// The head of a file as it reads with one delimiter.
struct Reading<'a> {
    delimiter: char,
    /// The rows above the first that has a geometry.
    above: Vec<Row<'a>>,
    first: Option<Row<'a>>,
}

/// The layout, unless `head` is not a table of geometries. `wanted` names the geometry column.
pub(super) fn find(head: &str, wanted: Option<&str>) -> Result<Option<Layout>, Fault> {
    // The last of equals wins, so the delimiters go in reverse.
    let readings = DELIMITERS.into_iter().rev().map(|delimiter| Reading::new(head, delimiter));
    readings.max_by_key(Reading::merit).map_or(Ok(None), |reading| reading.layout(head, wanted))
}

fn is_geometry(cell: &str) -> bool {
    wkt::starts_geometry(cell) || wkb::starts_geometry(cell)
}

fn is_whole_geometry(cell: &str) -> bool {
    let cell = cell.trim();
    is_geometry(cell)
        && (cell.ends_with([')', 'Y', 'y'])
            || cell.bytes().skip(3).all(|byte| byte.is_ascii_hexdigit()))
}

fn names_geometry(cell: &str) -> bool {
    let name = cell.trim().to_ascii_lowercase();
    let is_name = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    is_name && ["wkt", "wkb", "geom", "st_astext"].iter().any(|part| name.contains(part))
}

/// Whether a line above the data holds coordinates, and so must not be passed over as a title.
pub(super) fn has_coordinates(line: &str) -> bool {
    line.split('(').skip(1).any(|inside| {
        let mut words = inside.split([' ', ',', ')']).filter(|word| !word.is_empty());
        words.by_ref().take(2).filter(|word| word.parse::<f64>().is_ok()).count() == 2
    })
}

impl<'a> Reading<'a> {
    fn new(head: &'a str, delimiter: char) -> Self {
        let (mut above, mut start) = (Vec::new(), 0);
        while start < head.len() {
            let rest = &head[start..];
            let Split::Row(cells, length) = cells::split(rest, delimiter) else {
                start += rest.find('\n').map_or(rest.len(), |end| end + 1);
                continue;
            };
            start += length;
            let row = Row { cells, end: start };
            if !rest.starts_with("# ") && row.cells.iter().any(|cell| is_geometry(cell)) {
                return Self { delimiter, above, first: Some(row) };
            }
            above.push(row);
        }
        Self { delimiter, above, first: None }
    }

    /// The right delimiter leaves the geometry alone in its cell, under a name of its own.
    fn merit(&self) -> (bool, bool, bool, usize) {
        let cells = self.first.as_ref().map_or(&[][..], |row| &row.cells);
        let is_named =
            self.above.iter().any(|row| row.cells.iter().any(|cell| names_geometry(cell)));
        (cells.iter().any(|cell| is_whole_geometry(cell)), !cells.is_empty(), is_named, cells.len())
    }

    fn layout(&self, head: &str, wanted: Option<&str>) -> Result<Option<Layout>, Fault> {
        let first = self.first.as_ref().map_or(&[][..], |row| &row.cells);
        let candidates: Vec<usize> =
            (0..first.len()).filter(|&column| is_geometry(&first[column])).collect();
        let is_areal = |&&column: &&usize| first[column].to_ascii_uppercase().contains("POLYGON");
        let longest = candidates.iter().rev().max_by_key(|&&column| first[column].len());
        let column = candidates.iter().find(is_areal).or(longest).copied();
        let (header, column) = match (wanted, column) {
            (Some(wanted), _) => {
                self.header_with(|cell| cell.trim().eq_ignore_ascii_case(wanted)).ok_or_else(
                    || Fault::new(format!("no table with a column named `{wanted}` was found")),
                )?
            }
            (None, Some(column)) => (self.header_over(column, first.len()), column),
            (None, None) => match self
                .header_with(names_geometry)
                .filter(|(header, _)| self.is_table_under(*header))
            {
                Some(found) => found,
                None => return Ok(None),
            },
        };
        let start = header.map_or_else(|| self.title_end(), |header| header.end);
        // Bare WKT is no table: it may span lines, and what follows it on a line is an error.
        if header.is_none_or(|header| header.cells.len() == 1)
            && column == 0
            && !head[start..].trim_start().starts_with('"')
            && (first.len() <= 1 || wkt::starts_geometry(&first[0]))
        {
            return Ok(None);
        }
        let columns = column_names(header.map_or(&[], |header| &header.cells), first, column);
        let warning = (wanted.is_none() && candidates.len() > 1).then(|| {
            format!("several columns hold geometries; `{}` was read, and --geometry-column picks another", columns[column])
        });
        Ok(Some(Layout { table: Table::new(self.delimiter, columns, column), start, warning }))
    }

    fn header_with(&self, is_wanted: impl Fn(&str) -> bool) -> Option<(Option<&Row<'a>>, usize)> {
        self.above
            .iter()
            .find_map(|row| Some((Some(row), row.cells.iter().position(|cell| is_wanted(cell))?)))
    }

    /// Whether the rows below a header that has no geometry under it could be rows of null geometries.
    fn is_table_under(&self, header: Option<&Row<'a>>) -> bool {
        header.is_some_and(|header| {
            header.cells.len() > 1
                && !header.cells.iter().any(|cell| cell.eq_ignore_ascii_case("x"))
        })
    }

    /// The nearest row above the data that names `column`, by preference as a geometry.
    fn header_over(&self, column: usize, width: usize) -> Option<&Row<'a>> {
        let named =
            || self.above.iter().rev().filter_map(|row| Some((row, row.cells.get(column)?.trim())));
        let could_be_name = |name: &str| {
            !matches!(name, "" | r"\N" | "NULL")
                && !name.starts_with("---")
                && !has_coordinates(name)
        };
        let header = named().find(|&(_, name)| names_geometry(name));
        header
            .or_else(|| {
                named().find(|&(row, name)| {
                    width > 1 && row.cells.len() >= width && could_be_name(name)
                })
            })
            .map(|(row, _)| row)
    }

    /// Where the data start in a table without a header.
    fn title_end(&self) -> usize {
        let is_title = |row: &&Row| row.cells.len() == 1 && !has_coordinates(&row.cells[0]);
        self.above.iter().take_while(is_title).last().map_or(0, |row| row.end)
    }
}

/// Distinct names for all the columns but those that a trailing delimiter leaves.
fn column_names(header: &[Cow<str>], first: &[Cow<str>], geometry_column: usize) -> Vec<String> {
    let named = if header.is_empty() {
        first.len()
    } else {
        used_width(header).max(used_width(first).min(header.len()))
    };
    let mut taken = std::collections::HashSet::new();
    (0..named.max(geometry_column + 1))
        .map(|column| {
            let mut name = header.get(column).map_or("", |name| name.trim()).to_owned();
            while name.is_empty() || !taken.insert(name.clone()) {
                name = format!("{}_{}", if name.is_empty() { "column" } else { &name }, column + 1);
            }
            name
        })
        .collect()
}
