//! Splits one row of delimited text into fields.
//!
//! Unlike the `csv` crate, this allows spaces around a quoted field, keeps unquoted WKT together,
//! and reports a quote that is never closed.

use crate::files::wkt;
use crate::limits;
use std::borrow::Cow;

pub(crate) const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

pub(crate) enum Split<'a> {
    /// The fields, and the length of the row with its line end.
    Row(Vec<Cow<'a, str>>, usize),
    /// The text ends inside quotes.
    Unclosed,
    /// Text follows a closing quote, or there are too many fields.
    Malformed,
}

/// Splits the first row of `text`, which must end at the end of a line.
pub(crate) fn split(text: &str, delimiter: char) -> Split<'_> {
    let is_padding = |c: char| c == ' ';
    let (mut fields, mut rest) = (Vec::new(), text);
    loop {
        let field = rest.trim_start_matches(is_padding);
        if let Some(quoted) = field.strip_prefix('"') {
            let Some(length) = quoted_length(quoted) else { return Split::Unclosed };
            let content = &quoted[..length];
            let has_quote = content.contains('"');
            fields.push(if has_quote {
                content.replace("\"\"", "\"").into()
            } else {
                content.into()
            });
            rest = quoted[length + 1..].trim_start_matches(is_padding);
        } else {
            let skipped =
                if wkt::starts_geometry(field) { bracketed_length(field, delimiter) } else { 0 };
            let length = memchr::memchr2(delimiter as u8, b'\n', &field.as_bytes()[skipped..]);
            let length = length.map_or(field.len(), |length| skipped + length);
            fields.push(field[..length].trim_end_matches(is_padding).into());
            rest = &field[length..];
        }
        match rest.chars().next() {
            None => return Split::Row(fields, text.len()),
            Some('\n') => return Split::Row(fields, text.len() - rest.len() + 1),
            Some(next) if next == delimiter && fields.len() < limits::COLUMNS => rest = &rest[1..],
            Some(_) => return Split::Malformed,
        }
    }
}

/// Whether a row holds nothing but space, or the rule under the header of a typed table.
pub(crate) fn is_blank(fields: &[impl AsRef<str>]) -> bool {
    let is_rule =
        |field: &str| field.starts_with("---") && field.chars().all(|c| matches!(c, '-' | '+'));
    fields.iter().map(|field| field.as_ref().trim()).all(|field| field.is_empty() || is_rule(field))
}

/// How many fields there are, without the empty ones at the end.
pub(crate) fn used_width(fields: &[Cow<str>]) -> usize {
    fields.iter().rposition(|field| !field.trim().is_empty()).map_or(0, |last| last + 1)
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
