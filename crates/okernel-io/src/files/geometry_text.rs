//! WKT, and WKB in hexadecimal, each geometry on one line or several. A file or a column may mix them.

use crate::fault::Fault;
use crate::feature::InputGeometry;
use crate::files::text::{missing::is_spreadsheet_error, window::Text};
use crate::files::wkt;
use crate::well_known::{kind::Kind, wkb};

/// The next geometry, and the line on which it starts.
pub(crate) fn next(text: &mut Text) -> Result<Option<(usize, String)>, Fault> {
    let mut length = loop {
        text.skip_space()?;
        let Some(length) = text.line_end(0)? else { return Ok(None) };
        if !is_comment(&text.rest()[..length]) {
            break length;
        }
        text.consume(length);
    };
    let mut state = State::default();
    state.read(&text.rest()[..length]);
    while let Some(end) = text.line_end(length)? {
        let line = text.rest()[length..end].trim();
        if !state.continues_on(line) {
            break;
        }
        state.read(line);
        length = end;
    }
    Ok(Some((text.line(), text.take(length))))
}

pub(crate) fn is_comment(line: &str) -> bool {
    let line = line.trim();
    line.starts_with('#') && !is_spreadsheet_error(line)
}

/// Whether `line` starts with an SRID or a geometry's keyword.
pub(crate) fn starts_with_keyword(line: &str) -> bool {
    let word = line.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default();
    word.eq_ignore_ascii_case("SRID") || Kind::strip_keyword(line).is_some()
}

#[derive(Default)]
struct State {
    open_brackets: isize,
    has_opened: bool,
    /// Whether its members may have keywords.
    is_collection: bool,
    last_character: Option<char>,
}

impl State {
    fn read(&mut self, line: &str) {
        let line = line.trim();
        if !self.has_opened {
            let keyword = line.split('(').next().unwrap_or_default();
            let keyword = keyword.to_ascii_uppercase();
            self.is_collection |=
                ["COLLECTION", "CURVE", "SURFACE"].iter().any(|word| keyword.contains(word));
        }
        for bracket in memchr::memchr2_iter(b'(', b')', line.as_bytes()) {
            self.open_brackets += if line.as_bytes()[bracket] == b'(' { 1 } else { -1 };
            self.has_opened = true;
        }
        self.last_character = line.chars().next_back().or(self.last_character);
    }

    /// A new geometry ends an unfinished one, so that a cut line costs one error.
    fn continues_on(&self, line: &str) -> bool {
        if starts_with_keyword(line) {
            return match self.last_character {
                Some(';') => !self.has_opened,
                Some('(' | ',') => self.is_collection && self.open_brackets > 0,
                _ => false,
            };
        }
        if self.open_brackets > 0 {
            return !wkb::starts_geometry(line) || line.contains(' ');
        }
        line.is_empty()
            || line.starts_with([',', ')'])
            || (line.starts_with('(') && !self.has_opened)
    }
}

/// Reads the one geometry in `text`, which starts on `line`.
pub(crate) fn parse(text: &str, line: usize) -> Result<InputGeometry, Fault> {
    if wkb::starts_geometry(text) || wkb::resembles_geometry(text) {
        wkb::parse(text).map_err(|message| Fault::at(line, message))
    } else {
        wkt::parse(text, line)
    }
}
