//! A row of totals has numbers under x and y, and must not be read as a vertex.

use crate::fault::Fault;
use crate::feature::Position;
use crate::warning::Warning;
use std::borrow::Cow;

const LABELS: [&str; 10] = [
    "total", "totals", "subtotal", "sum", "average", "mean", "summe", "gesamt", "totaal", "totale",
];
const QUALIFIERS: [&str; 10] =
    ["grand", "sub", "overall", "of", "all", "x", "y", "value", "values", "points"];

/// The rows with a name such as `Mean Street` or `Total north`, which only their numbers can judge.
#[derive(Default)]
pub(crate) struct Suspects<'a>(Vec<Suspect<'a>>);

struct Suspect<'a> {
    vertex: usize,
    line: usize,
    text: &'a str,
    /// Half a unit in the last written place of x and y.
    rounding: [f64; 2],
}

impl<'a> Suspects<'a> {
    /// Refuses a row whose label says nothing but "total", and notes one that holds such a word.
    pub(crate) fn inspect(
        &mut self,
        vertex: usize,
        (line, text): (usize, &'a str),
        fields: &[Cow<str>],
        columns: [usize; 2],
    ) -> Result<(), Fault> {
        let is_in =
            |list: &[&str], word: &str| list.iter().any(|known| word.eq_ignore_ascii_case(known));
        let mut labels =
            fields.iter().filter(|field| words(field).any(|word| is_in(&LABELS, word))).peekable();
        if labels.peek().is_none() {
            return Ok(());
        }
        if labels
            .any(|field| words(field).all(|word| is_in(&LABELS, word) || is_in(&QUALIFIERS, word)))
        {
            return Err(Fault::quoting(line, text, "is a row of totals, not a vertex; remove it"));
        }
        let rounding = columns.map(|column| {
            let decimals = fields[column].trim().split(['.', ',']).nth(1).map_or(0, str::len);
            0.5 * 0.1_f64.powf(decimals as f64)
        });
        self.0.push(Suspect { vertex, line, text, rounding });
        Ok(())
    }

    /// Refuses a suspect that holds the sums or the means of the other vertices.
    pub(crate) fn judge(
        &self,
        ring: &[Position],
        warnings: &mut Vec<Warning>,
    ) -> Result<(), Fault> {
        let Some(last) = self.0.last() else { return Ok(()) };
        let others = || {
            let is_clear =
                |vertex: &usize| self.0.binary_search_by_key(vertex, |row| row.vertex).is_err();
            (0..ring.len()).filter(is_clear).map(|vertex| ring[vertex])
        };
        let count = others().count();
        let sums = [0, 1].map(|axis| others().map(|position| position[axis]).sum::<f64>());
        let is_summary = |row: &&Suspect| {
            [1.0, count as f64].into_iter().any(|divisor| {
                (0..2).all(|axis| {
                    let summary = sums[axis] / divisor;
                    (ring[row.vertex][axis] - summary).abs()
                        <= row.rounding[axis] + 1e-12 * summary.abs()
                })
            })
        };
        if count >= 3
            && let Some(row) = self.0.iter().find(is_summary)
        {
            let complaint = "is a row of totals by its name and its numbers; remove it, or rename it if it is a vertex";
            return Err(Fault::quoting(row.line, row.text, complaint));
        }
        if last.vertex + 1 == ring.len() {
            let doubt = "was read as a vertex; remove it if it is a row of totals";
            warnings.push(Warning::about_line(Fault::quoting(last.line, last.text, doubt)));
        }
        Ok(())
    }
}

fn words(field: &str) -> impl Iterator<Item = &str> {
    crate::files::text::words(field, |c| !c.is_alphabetic())
}
