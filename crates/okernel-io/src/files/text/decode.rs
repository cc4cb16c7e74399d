//! Bytes to UTF-8 text, a chunk at a time.

use crate::fault::Fault;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// A character encoding, parsed from a name such as `shift_jis` or from the number of a code page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl std::str::FromStr for Encoding {
    type Err = Fault;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        // Windows and the `.cpg` of a Shapefile give a code page by its number.
        let name = name.to_ascii_lowercase();
        let number = ["cp", "ansi", "oem"]
            .iter()
            .find_map(|prefix| name.strip_prefix(prefix))
            .unwrap_or(&name)
            .trim();
        let label = match number {
            "932" => "shift_jis".into(),
            "936" => "gbk".into(),
            "949" => "euc-kr".into(),
            "950" => "big5".into(),
            "866" => "ibm866".into(),
            "65001" => "utf-8".into(),
            _ if let Some(part) = number.strip_prefix("8859") => {
                format!("iso-8859-{}", part.trim_start_matches(['-', '_']))
            }
            _ if number.parse::<u16>().is_ok() => format!("windows-{number}"),
            _ => name.clone(),
        };
        let known = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).map(Self);
        known.ok_or_else(|| {
            Fault::new("expected a name such as utf-8, utf-16, windows-1252, shift_jis or gbk")
        })
    }
}

impl Encoding {
    pub(crate) fn name(self) -> &'static str {
        self.0.name()
    }

    pub(crate) fn decode(self, bytes: &[u8]) -> std::borrow::Cow<'_, str> {
        self.0.decode_without_bom_handling(bytes).0
    }
}

/// The likeliest code page of text that is not UTF-8.
pub(crate) fn guess(bytes: &[u8], is_all: bool) -> Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, is_all);
    Encoding(detector.guess(None, Utf8Detection::Deny))
}

#[derive(Default)]
pub(crate) struct Decoder {
    /// `None` while the bytes pass for UTF-8.
    transcoder: Option<encoding_rs::Decoder>,
    /// The start of a UTF-8 character that the last chunk cut in two.
    unfinished: Vec<u8>,
    /// Set once the bytes are known to be UTF-8, so that a bad one is a stray.
    is_utf8: bool,
    /// Whether the last chunk ended in a carriage return, which waits to see if a line feed follows.
    holds_carriage_return: bool,
    at_start: bool,
    guess: Option<String>,
}

impl Decoder {
    /// A byte-order mark in `head` overrides `declared`.
    pub(crate) fn new(head: &[u8], declared: Option<Encoding>) -> Self {
        let declared = declared.map(|Encoding(declared)| declared);
        let known = encoding_rs::Encoding::for_bom(head)
            .map(|(encoding, _)| encoding)
            .or(declared)
            .or(match head {
                [1..=127, 0, 1..=127, 0, ..] => Some(UTF_16LE),
                [0, 1..=127, 0, 1..=127, ..] => Some(UTF_16BE),
                _ => None,
            });
        let is_utf8 = known == Some(UTF_8);
        let transcoder = known.filter(|_| !is_utf8).map(|it| it.new_decoder_without_bom_handling());
        Self { transcoder, is_utf8, at_start: true, ..Self::default() }
    }

    /// A copy, unless a transcoder is at work, whose state cannot be copied.
    pub(crate) fn try_clone(&self) -> Option<Self> {
        self.transcoder.is_none().then(|| Self {
            transcoder: None,
            unfinished: self.unfinished.clone(),
            guess: self.guess.clone(),
            ..*self
        })
    }

    /// Goes on with text that has been decoded already. What was guessed about it stands.
    pub(crate) fn restart_in_utf8(&mut self) {
        *self = Self { guess: self.guess.take(), ..Self::new(&[], Some(Encoding(UTF_8))) };
    }

    /// What had to be guessed about the encoding so far.
    pub(crate) fn guess(&self) -> Option<&str> {
        self.guess.as_deref()
    }

    pub(crate) fn decode(&mut self, mut bytes: Vec<u8>, is_last: bool) -> String {
        bytes.splice(..0, self.unfinished.drain(..));
        let mut text = match self.transcoder {
            Some(_) => self.transcode(&bytes, is_last),
            None => self.read_utf8(bytes, is_last),
        };
        if std::mem::take(&mut self.at_start) && text.starts_with('\u{feff}') {
            text.remove(0);
        }
        if self.holds_carriage_return {
            text.insert(0, '\r');
        }
        self.holds_carriage_return = !is_last && text.ends_with('\r');
        text.truncate(text.len() - usize::from(self.holds_carriage_return));
        // DOS programs end a file with Ctrl-Z.
        if is_last && text.ends_with('\u{1a}') {
            text.pop();
        }
        text
    }

    fn transcode(&mut self, bytes: &[u8], is_last: bool) -> String {
        let mut text = String::new();
        if let Some(transcoder) = &mut self.transcoder {
            text.reserve(transcoder.max_utf8_buffer_length(bytes.len()).unwrap_or_default());
            // The reserve suffices for all of it, and a malformed character shows as U+FFFD.
            let _ = transcoder.decode_to_string(bytes, &mut text, is_last);
        }
        text
    }

    fn read_utf8(&mut self, bytes: Vec<u8>, is_last: bool) -> String {
        let mut bytes = match String::from_utf8(bytes) {
            Ok(text) => {
                self.is_utf8 |= !text.is_ascii();
                return text;
            }
            Err(error) => error.into_bytes(),
        };
        if !is_last {
            let cut = bytes.utf8_chunks().last().map_or(0, |chunk| chunk.invalid().len());
            self.unfinished = bytes.split_off(bytes.len() - cut);
        }
        let non_ascii = |text: &str| text.chars().filter(|c| !c.is_ascii()).count();
        let good: usize = bytes.utf8_chunks().map(|chunk| non_ascii(chunk.valid())).sum();
        let bad: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
        // Text in an East Asian code page holds a few valid sequences by chance.
        self.is_utf8 |= good > 2 * bad;
        if bad > 0 && !self.is_utf8 {
            bytes.append(&mut self.unfinished);
            let Encoding(encoding) = guess(&bytes, is_last);
            self.guess =
                Some(format!("the text is not UTF-8, and was read as {}", encoding.name()));
            self.transcoder = Some(encoding.new_decoder_without_bom_handling());
            return self.transcode(&bytes, is_last);
        }
        if bad > 0 {
            self.guess = Some("stray bytes in the UTF-8 text were read as windows-1252".into());
        }
        let mut text = String::with_capacity(bytes.len());
        for chunk in bytes.utf8_chunks() {
            text += chunk.valid();
            text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chunk_may_end_anywhere() {
        let text = "\u{feff}é\r\n表\r🌍\n";
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text.as_bytes(), &utf16] {
            for cut in 4..bytes.len() {
                let mut decoder = Decoder::new(bytes, None);
                let decoded = decoder.decode(bytes[..cut].to_vec(), false)
                    + &decoder.decode(bytes[cut..].to_vec(), true);
                assert_eq!(
                    (decoded.as_str(), decoder.guess()),
                    ("é\r\n表\r🌍\n", None),
                    "cut at {cut}"
                );
            }
        }
    }
}
