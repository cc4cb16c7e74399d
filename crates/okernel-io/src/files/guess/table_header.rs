//! Finds the delimiter, the header and the geometry column from the first rows of a table.

use super::column_names::distinct;
use super::titles::{could_be_geometry, has_coordinates, names_geometry};
use crate::fault::{Fault, count_line_ends};
use crate::files::delimited::{self, DELIMITERS, Split, used_width};
use crate::files::wkt;
use crate::remedy::Remedy;
use crate::warning::{Warning, WarningKind};
use crate::well_known::wkb;
use std::borrow::Cow;
use std::cmp::Reverse;

/// Names of the column that identifies a row, best first.
const ID_COLUMNS: [&str; 5] = ["id", "fid", "gid", "ogc_fid", "objectid"];

/// What the header says, or what stands in for it in a table that has none.
#[derive(Debug)]
pub(crate) struct TableHeader {
    pub(crate) delimiter: char,
    pub(crate) columns: Vec<String>,
    pub(crate) geometry_column: usize,
    pub(crate) id_column: Option<usize>,
    /// The offset of the first row of data.
    pub(crate) end: usize,
}

struct Row<'a> {
    /// None for a line with a stray quote.
    fields: Vec<Cow<'a, str>>,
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

    /// Whether this header, which has no geometry under it, is a table's and not a vertex list's.
    fn could_head_null_geometries(&self) -> bool {
        self.fields.len() > 1 && !self.fields.iter().any(|field| field.eq_ignore_ascii_case("x"))
    }
}

/// The head of a file as it reads with one delimiter.
struct Trial<'a> {
    delimiter: char,
    /// The rows above the first that has a geometry.
    above: Vec<Row<'a>>,
    first: Option<Row<'a>>,
}

/// The header, unless `head` is not a table of geometries. `wanted` names the geometry column.
pub(crate) fn find(
    head: &str,
    first_line: usize,
    wanted: Option<&str>,
    warnings: &mut Vec<Warning>,
) -> Result<Option<TableHeader>, Fault> {
    // The last of equals wins, so the delimiters go in reverse.
    let trials = DELIMITERS.into_iter().rev().map(|delimiter| Trial::new(head, delimiter));
    let Some(trial) = trials.max_by_key(Trial::merit) else { return Ok(None) };
    let first = trial.first_fields();
    let candidates: Vec<usize> =
        (0..first.len()).filter(|&column| is_geometry(&first[column])).collect();
    let is_areal = |&&column: &&usize| first[column].to_ascii_uppercase().contains("POLYGON");
    let longest = candidates.iter().rev().max_by_key(|&&column| first[column].len());
    let (header, geometry_column) = match (wanted, candidates.iter().find(is_areal).or(longest)) {
        (Some(wanted), _) => {
            let absent =
                || Fault::new(format!("no table with a column named `{wanted}` was found"));
            let found = trial.header_with(|field| field.trim().eq_ignore_ascii_case(wanted));
            found.map(|(header, column)| (Some(header), column)).ok_or_else(absent)?
        }
        (None, Some(&column)) => (trial.header_over(column), column),
        (None, None) => match trial.header_with(names_geometry) {
            Some((header, column)) if header.could_head_null_geometries() => (Some(header), column),
            _ => return Ok(None),
        },
    };
    let end = header.map_or_else(|| trial.title_end(), Row::end);
    let is_quoted = |offset: usize| head[offset..].trim_start().starts_with('"');
    // Bare WKT is no table: it may span lines, and what follows it on a line is an error.
    if header.is_none_or(|header| header.fields.len() == 1)
        && geometry_column == 0
        && !is_quoted(end)
        && !trial.first.as_ref().is_some_and(|row| is_quoted(row.start))
        && (first.len() <= 1 || wkt::starts_geometry(&first[0]))
    {
        return Ok(None);
    }
    for row in header.into_iter().flat_map(|header| trial.doubtful_titles(header)) {
        let line = first_line + count_line_ends(&head[..row.start]);
        let doubt = "was passed over as a title, though it could be a row of the table";
        warnings.push(Warning::about_line(Fault::quoting(line, row.text, doubt)));
    }
    let columns = column_names(header.map_or(&[], |header| &header.fields), first, geometry_column);
    if wanted.is_none() && candidates.len() > 1 {
        let name = &columns[geometry_column];
        let fact = format!("several columns hold geometries, and `{name}` was read");
        warnings.push(Warning::new(WarningKind::Columns, fact).with(&[Remedy::GeometryColumn]));
    }
    let id_column = ID_COLUMNS
        .iter()
        .find_map(|id| columns.iter().position(|name| name.eq_ignore_ascii_case(id)));
    Ok(Some(TableHeader { delimiter: trial.delimiter, columns, geometry_column, id_column, end }))
}

fn is_geometry(field: &str) -> bool {
    wkt::starts_geometry(field) || wkb::starts_geometry(field)
}

fn is_whole_geometry(field: &str) -> bool {
    let field = field.trim();
    is_geometry(field)
        && (field.ends_with([')', 'Y', 'y'])
            || field.bytes().skip(3).all(|byte| byte.is_ascii_hexdigit()))
}

impl<'a> Trial<'a> {
    fn new(head: &'a str, delimiter: char) -> Self {
        let (mut above, mut start) = (Vec::new(), 0);
        while start < head.len() {
            let rest = &head[start..];
            let (fields, length) = match delimited::split(rest, delimiter) {
                Split::Row(fields, length) => (fields, length),
                _ => (Vec::new(), rest.find('\n').map_or(rest.len(), |end| end + 1)),
            };
            let row = Row { fields, text: &rest[..length], start };
            start += length;
            if !row.is_comment() && row.fields.iter().any(|field| is_geometry(field)) {
                return Self { delimiter, above, first: Some(row) };
            }
            above.push(row);
        }
        Self { delimiter, above, first: None }
    }

    /// The right delimiter leaves the geometry alone in its field, under a name of its own.
    fn merit(&self) -> (bool, bool, bool, usize) {
        let fields = self.first_fields();
        let is_named = self.header_with(names_geometry).is_some();
        (
            fields.iter().any(|field| is_whole_geometry(field)),
            !fields.is_empty(),
            is_named,
            fields.len(),
        )
    }

    fn first_fields(&self) -> &[Cow<'a, str>] {
        self.first.as_ref().map_or(&[], |row| &row.fields)
    }

    fn header_with(&self, is_wanted: impl Fn(&str) -> bool) -> Option<(&Row<'a>, usize)> {
        let column = |row: &Row| row.fields.iter().position(|field| is_wanted(field));
        self.above.iter().find_map(|row| Some((row, column(row)?)))
    }

    /// The row that best names `column`. Of equals it is the topmost, so that no data are lost.
    fn header_over(&self, column: usize) -> Option<&Row<'a>> {
        let (first, mut paragraph) = (self.first_fields(), 0);
        let candidates = self.above.iter().filter_map(|row| {
            paragraph += usize::from(!row.fields.is_empty() && used_width(&row.fields) == 0);
            let name = row.fields.get(column)?.trim();
            let is_wide = first.len() > 1 && row.fields.len() >= used_width(first).max(2);
            let width = used_width(&row.fields).min(first.len());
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
        let width = used_width(self.first.as_ref().map_or(&header.fields, |row| &row.fields));
        self.above.iter().take_while(|row| row.start < header.start).filter(move |row| {
            let filled = row.fields.iter().filter(|field| !field.trim().is_empty()).count();
            let is_wide =
                row.fields.len() >= width && filled > 1 && !delimited::is_blank(&row.fields);
            !row.is_comment() && (is_wide || has_coordinates(row.text))
        })
    }

    /// Where the data start in a table without a header.
    fn title_end(&self) -> usize {
        let content = |row: &Row<'a>| row.text.trim().trim_matches('"');
        let is_title = |row: &&Row<'a>| {
            row.fields.len() <= 1
                && (row.text.trim().is_empty() || !could_be_geometry(content(row)))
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
    distinct(
        (0..named.max(geometry_column + 1))
            .map(|column| header.get(column).map_or("", |name| name.trim()).to_owned()),
    )
}
