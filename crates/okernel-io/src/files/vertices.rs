//! A plain list of vertices, one to a line.

use crate::fault::{Fault, count_line_ends, excerpt, too_many_vertices};
use crate::feature::Ring;
use crate::files::delimited;
use crate::files::guess::vertex_header::{
    self, VertexHeader, could_be_labelled_vertex, is_comment,
};
use crate::files::guess::{second_ring, totals::Suspects, unnamed_columns};
use crate::files::text::number;
use crate::limits;
use crate::warning::Warning;

/// Reads `text`, which starts on `first_line`. Any bad line refuses the whole polygon.
pub(crate) fn parse(
    text: &str,
    first_line: usize,
    header: &VertexHeader,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Ring>, Fault> {
    let lines = || vertex_header::rows(text, first_line);
    if let Some((text, line)) = lines().find(|(text, _)| text.len() > limits::ROW_BYTES) {
        return Err(Fault::quoting(line, text, "is too long for a vertex"));
    }
    let rows_with = |has_hash_labels: bool| {
        let labelled = header.named.filter(|_| has_hash_labels);
        let is_labelled =
            move |text| labelled.is_some_and(|at| could_be_labelled_vertex(text, header, at));
        lines()
            .skip(header.skipped)
            .filter(move |&(text, _)| !is_comment(text) || is_labelled(text))
            .map(|(text, line)| (line, text, vertex_header::split(text, header.delimiter)))
            .filter(|(_, _, fields)| !delimited::is_blank(fields))
    };
    // No one comments out every vertex, so a `#` on all of them belongs to their labels.
    let has_hash_labels = rows_with(false).next().is_none();
    let rows = || rows_with(has_hash_labels);
    let columns = match header.named {
        Some(columns) => columns,
        None => {
            unnamed_columns::find(header.width, || rows().map(|(_, _, fields)| fields), warnings)
                .map_err(|message| {
                    Fault::at(
                        lines().nth(header.skipped).map_or(first_line, |(_, line)| line),
                        message,
                    )
                })?
        }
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
    let (mut breaks, mut next_line) = (Vec::new(), usize::MAX);
    for (line, text, fields) in rows() {
        if line > std::mem::replace(&mut next_line, line + 1 + count_line_ends(text)) {
            breaks.push((ring.len(), line));
        }
        let is_too_short = columns
            .iter()
            .any(|&column| fields.get(column).is_none_or(|field| field.trim().is_empty()));
        if is_too_short || fields.len() > header.width {
            let fault = if is_too_short { "lacks a coordinate" } else { "has too many values" };
            let complaint = format!("{fault}: a row needs {} values", header.width);
            return Err(Fault::quoting(line, text, &complaint));
        }
        suspects.inspect(ring.len(), (line, text), &fields, columns)?;
        if ring.len() == limits::VERTICES {
            return Err(Fault::at(line, too_many_vertices()));
        }
        let [x, y] = columns.map(|column| marks.read(fields[column].trim(), line));
        ring.push([x?, y?]);
    }
    marks.check(header.delimiter)?;
    suspects.judge(&ring, warnings)?;
    for &column in &header.grouping {
        second_ring::refuse_groups(
            rows().map(|(line, _, fields)| (line, fields.into_iter().nth(column))),
        )?;
    }
    second_ring::judge_breaks(&ring, &breaks, warnings)?;
    Ok(vec![ring])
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
    fn read(&mut self, field: &str, line: usize) -> Result<f64, Fault> {
        let decimal =
            |text: &str| number::decimal(text).map_err(|message| Fault::at(line, message));
        let is_grouped = field.matches(['.', ',', ' ', '\u{a0}', '\u{202f}', '\'']).count() > 1;
        if is_grouped && !field.contains(char::is_alphabetic) {
            let complaint = "seems to have thousands separators; save the numbers without them";
            return Err(Fault::quoting(line, field, complaint));
        }
        if field.contains('.') {
            self.point.get_or_insert_with(|| (line, excerpt(field)));
        }
        let Some((whole, decimals)) = field.split_once(',') else { return decimal(field) };
        self.comma.get_or_insert_with(|| (line, excerpt(field)));
        let digits = whole.trim_start_matches(['-', '−', '+']);
        self.comma_is_decimal |=
            decimals.len() != 3 || !(1..=3).contains(&digits.len()) || digits.starts_with('0');
        decimal(&format!("{whole}.{decimals}"))
    }

    fn check(self, delimiter: char) -> Result<(), Fault> {
        let Some((line, comma)) = self.comma else { return Ok(()) };
        let message = match self.point {
            Some((point_line, point)) => format!(
                "{comma} has a comma, but {point} on line {point_line} has a point; \
                 save the numbers with one decimal mark and no thousands separators"
            ),
            None if delimiter != ';' && !self.comma_is_decimal => format!(
                "{comma} is ambiguous: its comma may be a decimal mark or a thousands separator; \
                 use decimal points, or semicolons between the values"
            ),
            None => return Ok(()),
        };
        Err(Fault::at(line, message))
    }
}
