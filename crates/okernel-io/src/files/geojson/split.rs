//! Cuts GeoJSON into the text of its features, in constant memory.

use super::object::{Members, from_json};
use super::repair::without_non_numbers;
use super::scan::{Passage, RECORD_SEPARATOR, Scan, after, truncated};
use crate::crs::Crs;
use crate::fault::{Fault, excerpt};
use crate::files::text::window::Text;

/// The text of a feature, and the system of the collection around it.
pub(crate) type JsonText = (String, Crs);
/// The line on which a feature starts, and its text or why it is refused.
type Piece = (usize, Result<JsonText, Fault>);

pub(crate) struct JsonSplitter {
    /// The array of features that is being read.
    array: Option<FeatureArray>,
    line_delimited: bool,
    /// Whether it follows RFC 8142, so that the record after a damaged one can be found.
    is_sequence: bool,
    find_late_crs: bool,
}

#[derive(Clone)]
struct FeatureArray {
    /// The members of the collection around it, unless the array stands bare.
    collection: Option<Members>,
    crs: Crs,
    is_at_start: bool,
}

impl JsonSplitter {
    pub(crate) fn new(head: &str, find_late_crs: bool) -> Self {
        let lines = || {
            head.lines()
                .map(|line| line.trim_start_matches('\u{1e}').trim_end())
                .filter(|line| !line.is_empty())
        };
        let line_delimited = lines().all(|line| line.starts_with('{'))
            && lines().skip(1).any(|line| line.ends_with('}'))
            && lines().next().is_some_and(|first| !first.ends_with(['[', ':', ',']));
        Self { array: None, line_delimited, is_sequence: false, find_late_crs }
    }

    pub(crate) fn next(&mut self, text: &mut Text) -> Result<Option<Piece>, Fault> {
        match self.cut(text) {
            Err(fault) if self.is_sequence => {
                let line = text.line();
                let mut length = 0;
                while text.byte(length)?.is_some_and(|byte| byte != RECORD_SEPARATOR) {
                    length += 1;
                }
                text.consume(length);
                self.array = None;
                Ok(Some((line, Err(fault))))
            }
            outcome => outcome,
        }
    }

    fn cut(&mut self, text: &mut Text) -> Result<Option<Piece>, Fault> {
        loop {
            if let Some(array) = &mut self.array {
                if let Some(passage) = array.next_item(text)? {
                    return Ok(Some(take_piece(text, passage, array.crs.clone())));
                }
                if let Some(members) = array.finish(text)? {
                    members.check_collection(text.line())?;
                }
                self.array = None;
            }
            let Some(first) = text.skip_space()? else { return Ok(None) };
            if first == char::from(RECORD_SEPARATOR) {
                self.is_sequence = true;
                text.consume(1);
                continue;
            }
            if first == '[' && after(text, 1, b'{')?.is_some() {
                text.consume(1);
                self.array = Some(FeatureArray::new(None));
                continue;
            }
            if !matches!(first, '{' | '[') {
                return self.stray_text(text).map(Some);
            }
            let passage =
                Scan { depth: 0, find_features: true, line_delimited: self.line_delimited }
                    .run(text)?;
            if !passage.opens_features {
                self.line_delimited |= !text.rest()[..passage.length].contains('\n');
                return Ok(Some(take_piece(text, passage, Crs::GEOJSON_DEFAULT)));
            }
            self.array = Some(self.open_collection(text, passage.length)?);
        }
    }

    /// Among lines of features a stray line is one bad feature. Elsewhere it spoils the file.
    fn stray_text(&self, text: &mut Text) -> Result<Piece, Fault> {
        let length = text.line_end(0)?.unwrap_or_default();
        let length = text.rest()[..length].find(char::from(RECORD_SEPARATOR)).unwrap_or(length);
        let message = format!("trailing text after the JSON: {}", excerpt(text.rest()));
        let (line, fault) = (text.line(), Fault::at(text.line(), message));
        text.consume(length);
        if self.line_delimited { Ok((line, Err(fault))) } else { Err(fault) }
    }

    fn open_collection(&self, text: &mut Text, offset: usize) -> Result<FeatureArray, Fault> {
        let line = text.line();
        let members = from_json::<Members>(&without_non_numbers(text.take(offset) + "]}"), line)?;
        let mut crs = members.crs();
        let mut array = FeatureArray::new(Some(members));
        if crs.is_none() && self.find_late_crs {
            // A fault on the way is met again, and reported in its place.
            crs = text
                .look_ahead(|text| array.clone().skip(text))?
                .ok()
                .flatten()
                .and_then(|late| late.crs());
        }
        array.crs = crs.unwrap_or(array.crs);
        Ok(array)
    }
}

impl FeatureArray {
    fn new(collection: Option<Members>) -> Self {
        Self { collection, crs: Crs::GEOJSON_DEFAULT, is_at_start: true }
    }

    /// The item at the start of the text, or `None` once the array has closed.
    fn next_item(&mut self, text: &mut Text) -> Result<Option<Passage>, Fault> {
        let mut next = text.skip_space()?.ok_or_else(|| truncated(text))?;
        if next == ']' {
            text.consume(1);
            return Ok(None);
        }
        if !std::mem::take(&mut self.is_at_start) {
            if next != ',' {
                let message =
                    format!("expected `,` or `]` after a feature, found {}", excerpt(text.rest()));
                return Err(Fault::at(text.line(), message));
            }
            text.consume(1);
            next = text.skip_space()?.ok_or_else(|| truncated(text))?;
        }
        match next {
            '{' | '[' | '"' => Scan::default().run(text).map(Some),
            ']' | '}' | ',' => {
                Err(Fault::at(text.line(), "a trailing comma, with no feature after it"))
            }
            _ => {
                let mut length = 0;
                while text.byte(length)?.is_some_and(|byte| !b",]\n\x1e".contains(&byte)) {
                    length += 1;
                }
                Ok(Some(Passage { length, ..Passage::default() }))
            }
        }
    }

    /// Reads what follows the closed array, and returns all the members of the collection.
    fn finish(&mut self, text: &mut Text) -> Result<Option<Members>, Fault> {
        let Some(before) = self.collection.take() else { return Ok(None) };
        let Passage { length, .. } = Scan { depth: 1, ..Scan::default() }.run(text)?;
        let line = text.line();
        let later = from_json(
            &format!(r#"{{"features":[]{}"#, without_non_numbers(text.take(length))),
            line,
        )?;
        Ok(Some(before.or(later)))
    }

    fn skip(mut self, text: &mut Text) -> Result<Option<Members>, Fault> {
        while let Some(Passage { length, .. }) = self.next_item(text)? {
            text.consume(length);
        }
        self.finish(text)
    }
}

fn take_piece(text: &mut Text, passage: Passage, crs: Crs) -> Piece {
    let (line, json) = (text.line(), text.take(passage.length));
    match passage.excess {
        Some(message) => (line, Err(Fault::at(line, message()))),
        None => (line, Ok((without_non_numbers(json), crs))),
    }
}
