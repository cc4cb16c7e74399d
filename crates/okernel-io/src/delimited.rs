//! Splits one row of delimited text into cells.
//!
//! Unlike the `csv` crate, this allows spaces around a quoted cell, keeps unquoted WKT together,
//! and reports a quote that is never closed.

use crate::well_known::wkt;
use std::borrow::Cow;

pub(crate) const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

pub(crate) enum Split<'a> {
    /// The cells, and the length of the row with its line end.
    Row(Vec<Cow<'a, str>>, usize),
    /// The text ends inside quotes.
    Unclosed,
    /// Text follows a closing quote.
    Malformed,
}

/// Splits the first row of `text`, which must end at the end of a line.
pub(crate) fn split(text: &str, delimiter: char) -> Split<'_> {
    let is_padding = |c: char| c == ' ';
    let (mut cells, mut rest) = (Vec::new(), text);
    loop {
        let cell = rest.trim_start_matches(is_padding);
        if let Some(quoted) = cell.strip_prefix('"') {
            let Some(length) = quoted_length(quoted) else { return Split::Unclosed };
            let content = &quoted[..length];
            cells.push(if content.contains('"') {
                content.replace("\"\"", "\"").into()
            } else {
                content.into()
            });
            rest = quoted[length + 1..].trim_start_matches(is_padding);
        } else {
            let skipped =
                if wkt::starts_geometry(cell) { bracketed_length(cell, delimiter) } else { 0 };
            let length = memchr::memchr2(delimiter as u8, b'\n', &cell.as_bytes()[skipped..]);
            let length = length.map_or(cell.len(), |length| skipped + length);
            cells.push(cell[..length].trim_end_matches(is_padding).into());
            rest = &cell[length..];
        }
        match rest.chars().next() {
            None => return Split::Row(cells, text.len()),
            Some('\n') => return Split::Row(cells, text.len() - rest.len() + 1),
            Some(next) if next == delimiter => rest = &rest[1..],
            Some(_) => return Split::Malformed,
        }
    }
}

/// Whether a row holds nothing but space, or the rule under the header of a typed table.
pub(crate) fn is_blank(cells: &[impl AsRef<str>]) -> bool {
    let is_rule =
        |cell: &str| cell.starts_with("---") && cell.chars().all(|c| matches!(c, '-' | '+'));
    cells.iter().map(|cell| cell.as_ref().trim()).all(|cell| cell.is_empty() || is_rule(cell))
}

/// How many cells there are, without the empty ones at the end.
pub(crate) fn used_width(cells: &[Cow<str>]) -> usize {
    cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1)
}

fn quoted_length(text: &str) -> Option<usize> {
    let mut offset = 0;
    loop {
        offset += text[offset..].find('"')?;
        if !text[offset + 1..].starts_with('"') {
            return Some(offset);
        }
        offset += 2;
    }
}

/// How far the WKT at the start of `text` reaches on its line.
fn bracketed_length(text: &str, delimiter: char) -> usize {
    let has_srid = text.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("SRID"));
    let (mut depth, mut in_srid) = (0, has_srid);
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            b'(' => depth += 1,
            b')' => depth -= 1,
            b';' if in_srid => in_srid = false,
            b',' if depth > 0 => {}
            _ if byte == b'\n' || byte == delimiter as u8 => return offset,
            _ => {}
        }
    }
    text.len()
}
