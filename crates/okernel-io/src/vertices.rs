//! A plain list of vertices, one to a line.

use crate::fault::{Fault, excerpt, too_many_vertices};
use crate::feature::Ring;
use crate::guess::totals::Suspects;
use crate::guess::vertex_header::{self, VertexHeader, could_be_labelled_vertex, is_comment};
use crate::text::number;
use crate::{delimited, limits};
use std::borrow::Cow;

/// Reads `text`, which starts on `first_line`. Any bad line refuses the whole polygon.
pub(crate) fn parse(
    text: &str,
    first_line: usize,
    header: &VertexHeader,
    warnings: &mut Vec<String>,
) -> Result<Vec<Ring>, Fault> {
    let lines = || text.lines().zip(first_line..);
    let rows_with = |has_hash_labels: bool| {
        let is_labelled = move |text| {
            has_hash_labels
                && header
                    .named
                    .is_some_and(|columns| could_be_labelled_vertex(text, header, columns))
        };
        lines()
            .skip(header.skipped)
            .filter(move |&(text, _)| !is_comment(text) || is_labelled(text))
            .map(|(text, line)| (line, text, vertex_header::split(text, header.delimiter)))
            .filter(|(_, _, cells)| !delimited::is_blank(cells))
    };
    // No one comments out every vertex, so a `#` on all of them belongs to their labels.
    let has_hash_labels = rows_with(false).next().is_none();
    let rows = || rows_with(has_hash_labels);
    let columns = match header.named {
        Some(columns) => columns,
        None => unnamed_columns(header.width, || rows().map(|(_, _, cells)| cells), warnings)
            .map_err(|message| Fault::at(first_line + header.skipped, message))?,
    };
    let below_header = lines().skip(if header.named.is_some() { header.skipped } else { 0 });
    let mut doubtful =
        below_header.filter(|(text, _)| could_be_labelled_vertex(text, header, columns));
    if !has_hash_labels && let Some((text, line)) = doubtful.next() {
        let complaint =
            "may be a vertex or a comment; remove the `#` to keep it, or put a space after the `#`";
        return Err(Fault::quoting(line, text, complaint));
    }
    let (mut ring, mut marks, mut suspects) = (Vec::new(), Marks::default(), Suspects::default());
    for (line, text, cells) in rows() {
        let is_too_short = columns
            .iter()
            .any(|&column| cells.get(column).is_none_or(|cell| cell.trim().is_empty()));
        if is_too_short || cells.len() > header.width {
            let fault = if is_too_short { "lacks a coordinate" } else { "has too many values" };
            let complaint = format!("{fault}: a row needs {} values", header.width);
            return Err(Fault::quoting(line, text, &complaint));
        }
        suspects.inspect(ring.len(), (line, text), &cells, columns)?;
        if ring.len() == limits::VERTICES {
            return Err(Fault::at(line, too_many_vertices()));
        }
        let [x, y] = columns.map(|column| {
            marks.read(cells[column].trim(), line).map_err(|message| Fault::at(line, message))
        });
        ring.push([x?, y?]);
    }
    marks.check(header.delimiter)?;
    suspects.judge(&ring, warnings)?;
    for &column in &header.grouping {
        refuse_groups(rows().map(|(line, _, cells)| (line, cells.into_iter().nth(column))))?;
    }
    Ok(vec![ring])
}

/// Values that come in runs of three or more mark several rings, which must not be read as one.
fn refuse_groups<T: PartialEq>(values: impl Iterator<Item = (usize, T)>) -> Result<(), Fault> {
    let values: Vec<_> = values.collect();
    let runs = || values.chunk_by(|a, b| a.1 == b.1);
    match runs().nth(1) {
        Some(second) if runs().all(|run| run.len() >= 3) => Err(Fault::at(
            second[0].0,
            "a second ring seems to start here, but a list of vertices holds one; use WKT or GeoJSON for several",
        )),
        _ => Ok(()),
    }
}

/// Of three columns without a header, x and y come after a label or before a height.
fn unnamed_columns<'a, Rows>(
    width: usize,
    rows: impl Fn() -> Rows,
    warnings: &mut Vec<String>,
) -> Result<[usize; 2], String>
where
    Rows: Iterator<Item = Vec<Cow<'a, str>>>,
{
    let column = |column: usize| {
        rows().map(move |row| {
            row.get(column).and_then(|cell| number::decimal(&cell.replace(',', ".")).ok())
        })
    };
    let steps_by = |index: usize, step: f64| {
        column(index)
            .zip(column(index).skip(1))
            .all(|pair| matches!(pair, (Some(a), Some(b)) if b - a == step))
    };
    let is_text = |index: usize| column(index).all(|value| value.is_none());
    let has_fraction = |index: usize| column(index).flatten().any(|value| value.fract() != 0.0);
    let ends_in_y = || !steps_by(2, 0.0) && !is_text(2);
    let counts = || steps_by(0, 1.0) && !has_fraction(0) && ends_in_y();
    match width {
        2 => Ok([0, 1]),
        3 if is_text(0) && ends_in_y() => Ok([1, 2]),
        3 if counts() && !stays_beside_chord(&column(1).flatten().collect::<Vec<_>>()) => {
            Ok([1, 2])
        }
        3 if counts() && has_fraction(1) => {
            warnings.push(
                "the three columns were read as id, x and y; a header such as `x,y,z` says otherwise".into(),
            );
            Ok([1, 2])
        }
        3 if steps_by(2, 0.0) || is_text(2) || has_fraction(0) => Ok([0, 1]),
        _ => Err(format!(
            "{width} values to a row are ambiguous: name the columns in a header such as `x,y,z`, \
             or separate the values by semicolons if the commas are decimal"
        )),
    }
}

/// Whether evenly spaced points at these heights keep to one side of the line from the first to
/// the last. Only then do they bound a polygon.
fn stays_beside_chord(heights: &[f64]) -> bool {
    let [first, between @ .., last] = heights else { return true };
    let steps = (heights.len() - 1) as f64;
    let sides = || {
        between
            .iter()
            .zip(1_u32..)
            .map(|(height, step)| (height - first) * steps - (last - first) * f64::from(step))
    };
    sides().all(|side| side >= 0.0) || sides().all(|side| side <= 0.0)
}

/// The decimal marks met so far, each with the first line and number that showed it.
#[derive(Default)]
struct Marks {
    point: Option<(usize, String)>,
    comma: Option<(usize, String)>,
    /// Whether some number has a comma that cannot be a thousands separator.
    comma_is_decimal: bool,
}

impl Marks {
    fn read(&mut self, cell: &str, line: usize) -> Result<f64, String> {
        let is_grouped = cell.matches(['.', ',', ' ', '\u{a0}', '\u{202f}', '\'']).count() > 1;
        if is_grouped && !cell.contains(char::is_alphabetic) {
            return Err(format!(
                "{} seems to have thousands separators; save the numbers without them",
                excerpt(cell)
            ));
        }
        if cell.contains('.') {
            self.point.get_or_insert_with(|| (line, excerpt(cell)));
        }
        let Some((whole, decimals)) = cell.split_once(',') else { return number::decimal(cell) };
        self.comma.get_or_insert_with(|| (line, excerpt(cell)));
        let digits = whole.trim_start_matches(['-', '−', '+']);
        self.comma_is_decimal |=
            decimals.len() != 3 || !(1..=3).contains(&digits.len()) || digits.starts_with('0');
        number::decimal(&format!("{whole}.{decimals}"))
    }

    fn check(self, delimiter: char) -> Result<(), Fault> {
        match (self.comma, self.point) {
            (Some((line, comma)), Some((point_line, point))) => Err(Fault::at(
                line,
                format!(
                    "{comma} has a comma, but {point} on line {point_line} has a point; \
                     save the numbers with one decimal mark and no thousands separators"
                ),
            )),
            (Some((line, comma)), None) if delimiter != ';' && !self.comma_is_decimal => {
                Err(Fault::at(
                    line,
                    format!(
                        "{comma} is ambiguous: its comma may be a decimal mark or a thousands separator; \
                     use decimal points, or semicolons between the values"
                    ),
                ))
            }
            _ => Ok(()),
        }
    }
}
