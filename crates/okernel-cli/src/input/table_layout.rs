//! Finds the delimiter, the header and the geometry column from the first rows of a table.

use super::cells::{self, DELIMITERS, Split, used_width};
use super::damaged::{could_be_geometry, has_coordinates};
use super::fault::{Fault, count_line_ends, excerpt};
use super::table::Table;
use super::{wkb, wkt};
use std::borrow::Cow;
use std::cmp::Reverse;

pub(super) struct Layout {
    pub(super) table: Table,
    /// The offset of the first row of data.
    pub(super) start: usize,
    pub(super) warnings: Vec<String>,
}

struct Row<'a> {
    /// None for a line with a stray quote.
    cells: Vec<Cow<'a, str>>,
    text: &'a str,
    start: usize,
}

impl Row<'_> {
    fn end(&self) -> usize {
        self.start + self.text.len()
    }

    fn is_comment(&self) -> bool {
        self.text.starts_with("# ")
    }
}

/// The head of a file as it reads with one delimiter.
struct Reading<'a> {
    head: &'a str,
    delimiter: char,
    /// The rows above the first that has a geometry.
    above: Vec<Row<'a>>,
    first: Option<Row<'a>>,
}

/// The layout, unless `head` is not a table of geometries. `wanted` names the geometry column.
pub(super) fn find(
    head: &str,
    first_line: usize,
    wanted: Option<&str>,
) -> Result<Option<Layout>, Fault> {
    // The last of equals wins, so the delimiters go in reverse.
    let readings = DELIMITERS.into_iter().rev().map(|delimiter| Reading::new(head, delimiter));
    readings
        .max_by_key(Reading::merit)
        .map_or(Ok(None), |reading| reading.layout(first_line, wanted))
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

pub(super) fn names_geometry(cell: &str) -> bool {
    let name = cell.trim().to_ascii_lowercase();
    let is_name = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    is_name && ["wkt", "wkb", "geom", "st_astext"].iter().any(|part| name.contains(part))
}

impl<'a> Reading<'a> {
    fn new(head: &'a str, delimiter: char) -> Self {
        let (mut above, mut start) = (Vec::new(), 0);
        while start < head.len() {
            let rest = &head[start..];
            let (cells, length) = match cells::split(rest, delimiter) {
                Split::Row(cells, length) => (cells, length),
                _ => (Vec::new(), rest.find('\n').map_or(rest.len(), |end| end + 1)),
            };
            let row = Row { cells, text: &rest[..length], start };
            start += length;
            if !row.is_comment() && row.cells.iter().any(|cell| is_geometry(cell)) {
                return Self { head, delimiter, above, first: Some(row) };
            }
            above.push(row);
        }
        Self { head, delimiter, above, first: None }
    }

    /// The right delimiter leaves the geometry alone in its cell, under a name of its own.
    fn merit(&self) -> (bool, bool, bool, usize) {
        let cells = self.first.as_ref().map_or(&[][..], |row| &row.cells);
        let is_named =
            self.above.iter().any(|row| row.cells.iter().any(|cell| names_geometry(cell)));
        (cells.iter().any(|cell| is_whole_geometry(cell)), !cells.is_empty(), is_named, cells.len())
    }

    fn layout(&self, first_line: usize, wanted: Option<&str>) -> Result<Option<Layout>, Fault> {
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
            (None, Some(column)) => (self.header_over(column, first), column),
            (None, None) => match self
                .header_with(names_geometry)
                .filter(|(header, _)| self.is_table_under(*header))
            {
                Some(found) => found,
                None => return Ok(None),
            },
        };
        let start = header.map_or_else(|| self.title_end(), Row::end);
        let is_quoted = |offset: usize| self.head[offset..].trim_start().starts_with('"');
        // Bare WKT is no table: it may span lines, and what follows it on a line is an error.
        if header.is_none_or(|header| header.cells.len() == 1)
            && column == 0
            && !is_quoted(start)
            && !self.first.as_ref().is_some_and(|row| is_quoted(row.start))
            && (first.len() <= 1 || wkt::starts_geometry(&first[0]))
        {
            return Ok(None);
        }
        let columns = column_names(header.map_or(&[], |header| &header.cells), first, column);
        let choice = (wanted.is_none() && candidates.len() > 1).then(|| {
            format!("several columns hold geometries; `{}` was read, and --geometry-column picks another", columns[column])
        });
        let doubts =
            header.into_iter().flat_map(|header| self.doubtful_titles(header)).map(|row| {
                format!(
                    "line {}: {} was passed over as a title, though it could be a row of the table",
                    first_line + count_line_ends(&self.head[..row.start]),
                    excerpt(row.text)
                )
            });
        let warnings = doubts.chain(choice).collect();
        Ok(Some(Layout { table: Table::new(self.delimiter, columns, column), start, warnings }))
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

    /// The row that best names `column`. Of equals it is the topmost, so that no data are lost.
    fn header_over(&self, column: usize, first: &[Cow<str>]) -> Option<&Row<'a>> {
        let mut paragraph = 0;
        let candidates = self.above.iter().filter_map(|row| {
            paragraph += usize::from(!row.cells.is_empty() && used_width(&row.cells) == 0);
            let name = row.cells.get(column)?.trim();
            let is_wide = first.len() > 1 && row.cells.len() >= used_width(first).max(2);
            let width = used_width(&row.cells).min(first.len());
            let merit = (
                names_geometry(name) && width > 1,
                !row.is_comment(),
                width,
                !name.starts_with(char::is_numeric),
                paragraph,
                Reverse(row.start),
            );
            let is_name = !name.starts_with("---") && !could_be_geometry(name);
            (is_name && (is_wide || names_geometry(name))).then_some((merit, row))
        });
        candidates.max_by_key(|&(merit, _)| merit).map(|(_, row)| row)
    }

    /// The rows above `header` that could be rows of the table.
    fn doubtful_titles(&self, header: &Row) -> impl Iterator<Item = &Row<'a>> {
        let width = used_width(self.first.as_ref().map_or(&header.cells, |row| &row.cells));
        self.above.iter().take_while(|row| row.start < header.start).filter(move |row| {
            let filled = row.cells.iter().filter(|cell| !cell.trim().is_empty()).count();
            let is_wide = row.cells.len() >= width && filled > 1 && !cells::is_blank(&row.cells);
            !row.is_comment() && (is_wide || has_coordinates(row.text))
        })
    }

    /// Where the data start in a table without a header.
    fn title_end(&self) -> usize {
        let content = |row: &Row<'a>| row.text.trim().trim_matches('"');
        let is_title = |row: &&Row<'a>| {
            row.cells.len() <= 1 && (row.text.trim().is_empty() || !could_be_geometry(content(row)))
        };
        self.above.iter().take_while(is_title).last().map_or(0, Row::end)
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
