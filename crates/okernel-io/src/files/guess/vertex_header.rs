//! Finds the delimiter, the header and the x and y columns of a list of vertices.

use super::axis_names::{self, axes};
use crate::fault::{Fault, count_line_ends, excerpt};
use crate::files::delimited::{self, DELIMITERS, Split};
use crate::files::text::missing::{is_missing, is_spreadsheet_error};
use crate::files::text::words;
use crate::limits;
use crate::warning::Warning;
use std::borrow::Cow;

/// How many lines are looked at.
const SAMPLE: usize = 200;
const UNITS: [&str; 17] = [
    "m", "mm", "cm", "km", "ft", "in", "px", "deg", "°", "degrees", "metres", "meters", "feet",
    "unit", "units", "-", "",
];
const GROUPS: [&str; 6] = ["poly", "ring", "part", "shape", "feature", "name"];

/// What the header says, or what stands in for it in a list that has none.
#[derive(Default)]
pub(crate) struct VertexHeader {
    /// A space stands for any run of white space.
    pub(crate) delimiter: char,
    /// How many rows stand above the vertices.
    pub(crate) skipped: usize,
    pub(crate) width: usize,
    /// The columns of x and y, where a header names them.
    pub(crate) named: Option<[usize; 2]>,
    pub(crate) names_degrees: bool,
    /// The columns whose names suggest that they tell polygons apart.
    pub(crate) grouping: Vec<usize>,
    /// Whether most rows have no two numbers, so that the text may be no list at all.
    pub(crate) is_unlikely: bool,
    /// A title with a word for each column, which may name them in another language.
    pub(crate) unknown_names: Option<String>,
}

/// Each row with the number of its line. A row goes on over a line break in a quoted field.
pub(crate) fn rows(text: &str, first_line: usize) -> impl Iterator<Item = (&str, usize)> {
    let (mut rest, mut next_line) = (text, first_line);
    std::iter::from_fn(move || {
        let line_end =
            |from: usize| rest[from..].find('\n').map_or(rest.len(), |length| from + length);
        let mut end = Some(line_end(0)).filter(|_| !rest.is_empty())?;
        let opens_field = |quote: usize| {
            rest[..quote]
                .trim_end_matches(' ')
                .chars()
                .next_back()
                .is_none_or(|c| DELIMITERS.contains(&c))
        };
        let mut quotes = memchr::memchr_iter(b'"', rest.as_bytes());
        if rest[..end].contains('"') && !rest.starts_with('#') {
            let mut last_close = None;
            while quotes.next().is_some_and(|open| {
                open < end && (opens_field(open) || last_close == Some(open - 1))
            }) && let Some(close) = quotes.next()
            {
                (end, last_close) = (if close > end { line_end(close) } else { end }, Some(close));
            }
        }
        let (row, line) = (&rest[..end], next_line);
        (rest, next_line) =
            (rest.get(end + 1..).unwrap_or_default(), line + 1 + count_line_ends(row));
        Some((row, line))
    })
}

/// The fields of one line, which may be a pair in brackets. Empty fields at its end are dropped.
pub(crate) fn split(line: &str, delimiter: char) -> Vec<Cow<'_, str>> {
    let pair = line
        .trim()
        .trim_end_matches(',')
        .strip_prefix(['(', '['])
        .and_then(|rest| rest.strip_suffix([')', ']']));
    let line = pair.filter(|pair| !pair.contains(['(', '['])).unwrap_or(line);
    let mut fields = match delimiter {
        ' ' => line.split_whitespace().map(Cow::from).collect(),
        _ => match delimited::split(line, delimiter) {
            Split::Row(fields, _) => fields,
            Split::Unclosed | Split::Malformed => vec![line.into()],
        },
    };
    fields.truncate(delimited::used_width(&fields));
    fields
}

/// A spreadsheet's errors start with `#` too, as does the `####` of a column that is too narrow.
pub(crate) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    if !line.starts_with('#') {
        return false;
    }
    let words: Vec<&str> = words(line, |c| c.is_whitespace() || DELIMITERS.contains(&c)).collect();
    let (first, others) = (words[0], &words[1..]);
    let has_values = line[first.len()..].starts_with(DELIMITERS)
        || others.first().is_some_and(|word| is_overflow(word))
        || others.iter().any(|word| is_numeric(word) || is_spreadsheet_error(word));
    !(is_spreadsheet_error(first) || (is_overflow(first) && has_values))
}

/// Whether a comment also reads as a vertex whose label starts with `#`, such as `#1,0,0`.
pub(crate) fn could_be_labelled_vertex(
    line: &str,
    header: &VertexHeader,
    columns: [usize; 2],
) -> bool {
    if columns.contains(&0) || !is_comment(line) || line.trim_start().starts_with("# ") {
        return false;
    }
    let fields = split(line, header.delimiter);
    let is_value = |field: &Cow<str>| is_numeric(field) || is_missing(field);
    fields.len() <= header.width
        && columns.iter().all(|&column| fields.get(column).is_some_and(is_value))
}

/// Whether `fields` give the units of the columns. Dashes alone are a missing vertex, unless the
/// row also lacks the label that a vertex has.
fn is_row_of_units(fields: &[Cow<str>], axes: [usize; 2]) -> bool {
    let is_unit = |field: &Cow<str>| {
        UNITS.contains(&field.trim().trim_matches(['(', ')', '[', ']']).to_lowercase().as_str())
    };
    let lacks_label =
        || !axes.contains(&0) && fields[0].trim().is_empty() && fields.iter().all(is_unit);
    axes.iter().all(|&axis| fields.get(axis).is_some_and(is_unit))
        && (fields.iter().any(|field| is_unit(field) && !is_missing(field)) || lacks_label())
}

fn is_overflow(field: &str) -> bool {
    field.len() >= 3 && field.bytes().all(|byte| byte == b'#')
}

fn is_numeric(field: &str) -> bool {
    let digits = field.trim().replace('−', "-").replace(['.', ','], "");
    digits.parse::<f64>().is_ok() && !field.trim().ends_with(',')
}

fn count_numeric(fields: &[Cow<str>]) -> usize {
    fields.iter().filter(|field| is_numeric(field)).count()
}

/// The header, or `None` if no line of `text` holds a vertex or names the coordinates.
pub(crate) fn find(
    text: &str,
    first_line: usize,
    warnings: &mut Vec<Warning>,
) -> Result<Option<VertexHeader>, Fault> {
    let sample =
        rows(text, first_line).take(SAMPLE).take_while(|(row, _)| row.len() <= limits::ROW_BYTES);
    let (lines, numbers): (Vec<_>, Vec<_>) = sample.unzip();
    let merit = |&delimiter: &char| {
        let rows =
            || lines.iter().filter(|line| !is_comment(line)).map(|line| split(line, delimiter));
        let vertices = || rows().filter(|row| count_numeric(row) >= 2);
        let other_fields: usize = vertices().map(|row| row.len() - count_numeric(&row)).sum();
        let has_header = lines.iter().any(|line| axes(&header_names(line, delimiter)).is_some());
        (vertices().count(), has_header, std::cmp::Reverse(other_fields))
    };
    // The last of equals wins.
    let delimiter = [' ', '|', ',', ';', '\t'].into_iter().max_by_key(merit).unwrap_or(',');
    let rows: Vec<_> = lines.iter().map(|line| split(line, delimiter)).collect();
    let first =
        (0..rows.len()).find(|&row| !is_comment(lines[row]) && count_numeric(&rows[row]) >= 2);
    let filled = (0..rows.len()).filter(|&row| !is_comment(lines[row]) && !rows[row].is_empty());
    let (numeric, others): (Vec<_>, Vec<_>) =
        filled.partition(|&row| count_numeric(&rows[row]) >= 2);
    let is_unlikely = numeric.len() + 1 < others.len();
    let header = (0..first.unwrap_or(rows.len())).rev().find_map(|row| {
        let names = header_names(lines[row], delimiter);
        let fits = count_numeric(&rows[row]) == 0
            && (delimiter != ' ' || first.is_none_or(|first| rows[first].len() == names.len()));
        Some((row, axes(&names).filter(|_| fits)?, names))
    });
    if let Some((row, named, names)) = header {
        let has_units = rows.get(row + 1).is_some_and(|next| is_row_of_units(next, named));
        let (skipped, names_degrees) = (row + 1 + usize::from(has_units), names[named[1]] == "lat");
        let groups =
            |name: &str| name.ends_with("id") || GROUPS.iter().any(|group| name.contains(group));
        let grouping = (0..names.len()).filter(|&column| groups(&names[column])).collect();
        let (width, named) = (names.len(), Some(named));
        return Ok(Some(VertexHeader {
            delimiter,
            skipped,
            width,
            named,
            names_degrees,
            grouping,
            // Other formats mention x and y too, but beside their values.
            is_unlikely: is_unlikely && lines[row].contains(char::is_numeric),
            unknown_names: None,
        }));
    }
    let Some(first) = first else { return Ok(None) };
    let mut unknown_names = None;
    for row in (0..first).filter(|&row| !is_comment(lines[row])) {
        if is_unlikely && could_be_vertex(&rows[row], rows[first].len(), false) {
            return Ok(None);
        }
        let names = header_names(lines[row], delimiter);
        if names.len() == rows[first].len() && names.iter().any(|name| axis_names::is_known(name)) {
            let message = format!(
                "the header {} does not name both an x and a y column",
                excerpt(lines[row])
            );
            return Err(Fault::at(numbers[row], message));
        }
        if could_be_vertex(&rows[row], rows[first].len(), rows[row + 1].is_empty()) {
            let complaint = "is not a vertex; if it is a title, start it with `# `";
            return Err(Fault::quoting(numbers[row], lines[row], complaint));
        }
        unknown_names =
            (names.len() == rows[first].len()).then(|| excerpt(lines[row])).or(unknown_names);
    }
    // With the index of pandas, the header is `,0,1`.
    let has_index = rows[first][0].is_empty() && counts_columns(&rows[first][1..]);
    let mut is_header = has_index;
    if delimiter != ' '
        && counts_columns(&rows[first])
        && numeric.last().is_some_and(|&last| rows[last] != rows[first])
    {
        // One who writes `10.0` does not write `0`, and pandas gives every float a point.
        let others = || rows[first + 1..].iter().flatten();
        is_header = others().any(|field| field.ends_with(".0"))
            || others().all(|field| field.contains('.'));
        let doubt = match is_header {
            true => {
                "was taken for the default header of pandas; put a header such as `x,y` above it if it is a vertex"
            }
            false => {
                "was read as a vertex; if it is the default header of pandas, replace it by `x,y`"
            }
        };
        warnings.push(Warning::about_line(Fault::quoting(numbers[first], lines[first], doubt)));
    }
    Ok(Some(VertexHeader {
        delimiter,
        skipped: first + usize::from(is_header),
        width: rows[first].len(),
        named: has_index.then_some([1, 2]),
        is_unlikely,
        unknown_names,
        ..Default::default()
    }))
}

/// Whether the fields are `0`, `1` and so on.
fn counts_columns(fields: &[Cow<str>]) -> bool {
    fields.iter().enumerate().all(|(column, field)| *field == column.to_string())
}

/// Whether a line above the first sound vertex may be a damaged one, which must not be dropped.
fn could_be_vertex(fields: &[Cow<str>], width: usize, is_set_apart: bool) -> bool {
    let starts_as_number = |field: &Cow<str>| {
        field.trim().trim_start_matches(['-', '−', '+', '.', '(']).starts_with(char::is_numeric)
    };
    fields.iter().any(|field| is_missing(field) && !field.trim().is_empty())
        || (fields.len() == width && fields.iter().any(|field| is_overflow(field)))
        || (!is_set_apart
            && (fields.first().is_some_and(starts_as_number)
                || (fields.len() == width && count_numeric(fields) > 0)))
        || (fields.len() == width && fields.first().is_some_and(|field| is_numeric(field)))
}

/// The names in a header, in lower case and without their units.
fn header_names(line: &str, delimiter: char) -> Vec<String> {
    let mut fields = split(line.trim_start_matches(['#', ' ']), delimiter);
    fields.retain(|field| delimiter != ' ' || !field.starts_with(['(', '[']));
    fields.iter().map(|field| axis_names::plain(field)).collect()
}
