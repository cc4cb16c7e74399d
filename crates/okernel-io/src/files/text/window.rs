//! A window that slides over the decoded text of one input. Every line in it ends in `\n`.

use super::decode::{Decoder, Encoding};
use crate::fault::{Fault, count_line_ends};
use crate::files::source::Source;
use crate::limits::{self, READ_BYTES};
use crate::remedy::Remedy;
use crate::warning::{Warning, WarningKind};
use std::collections::VecDeque;
use std::io::{self, Seek, SeekFrom, Write};

const LINE_ENDS: [&str; 3] = ["\n", "\r\n", "\r"];

#[derive(Clone, Default)]
struct Window {
    buffer: String,
    /// How much of `buffer` has been consumed.
    start: usize,
    lines_consumed: usize,
    /// Which of [`LINE_ENDS`] each line had, from the current one on.
    line_ends: VecDeque<u8>,
    bytes_read: u64,
    is_exhausted: bool,
}

pub(crate) struct Text {
    source: Source,
    decoder: Decoder,
    window: Window,
    /// A source that has failed is not asked again, since it might then seem to end well.
    failure: Option<Fault>,
}

impl Text {
    pub(crate) fn open(source: Source, encoding: Option<Encoding>) -> Result<Self, Fault> {
        let mut text = Self {
            decoder: Decoder::new(source.head(), encoding),
            source,
            window: Window::default(),
            failure: None,
        };
        text.fill()?;
        Ok(text)
    }

    /// The text that has been read and not consumed.
    pub(crate) fn rest(&self) -> &str {
        &self.window.buffer[self.window.start..]
    }

    /// The number of the line on which `rest` starts.
    pub(crate) fn line(&self) -> usize {
        self.window.lines_consumed + 1
    }

    pub(crate) fn bytes_read(&self) -> u64 {
        self.window.bytes_read
    }

    /// What was guessed about the encoding.
    pub(crate) fn warning(&self) -> Option<Warning> {
        Some(Warning::new(WarningKind::Encoding, self.decoder.guess()?).with(&[Remedy::Encoding]))
    }

    /// The ends of the lines from the current one on, as the input has them.
    pub(crate) fn line_ends(&self) -> impl Iterator<Item = &'static str> {
        self.window.line_ends.iter().map(|&end| LINE_ENDS[usize::from(end)])
    }

    /// Lengthens `rest`. Returns false at the end of the input.
    pub(crate) fn fill(&mut self) -> Result<bool, Fault> {
        if let Some(fault) = &self.failure {
            return Err(fault.clone());
        }
        if self.window.is_exhausted {
            return Ok(false);
        }
        if self.rest().len() > limits::FEATURE_BYTES {
            let limit = limits::FEATURE_BYTES >> 20;
            let message = format!("the feature is longer than the limit of {limit} MiB");
            return Err(Fault::at(self.line(), message));
        }
        self.window.buffer.drain(..std::mem::take(&mut self.window.start));
        let chunk = self
            .source
            .read_chunk()
            .map_err(Fault::from)
            .inspect_err(|fault| self.failure = Some(fault.clone()))?;
        self.append(chunk);
        Ok(true)
    }

    fn append(&mut self, chunk: Vec<u8>) {
        self.window.bytes_read += chunk.len() as u64;
        self.window.is_exhausted = chunk.len() < READ_BYTES;
        let text = self.decoder.decode(chunk, self.window.is_exhausted);
        let mut rest = text.as_str();
        while let Some(length) = memchr::memchr2(b'\n', b'\r', rest.as_bytes()) {
            let end = LINE_ENDS
                .iter()
                .position(|end| rest[length..].starts_with(end))
                .unwrap_or_default();
            self.window.buffer.extend([&rest[..length], "\n"]);
            self.window.line_ends.push_back(end as u8);
            rest = &rest[length + LINE_ENDS[end].len()..];
        }
        self.window.buffer += rest;
    }

    /// The byte at `offset` in `rest`, reading on as far as that takes.
    pub(crate) fn byte(&mut self, offset: usize) -> Result<Option<u8>, Fault> {
        while offset >= self.rest().len() && self.fill()? {}
        Ok(self.rest().as_bytes().get(offset).copied())
    }

    /// The offset just past the line that holds `offset`, or `None` past the end of the input.
    pub(crate) fn line_end(&mut self, offset: usize) -> Result<Option<usize>, Fault> {
        let mut searched = offset;
        while self.byte(searched)?.is_some() {
            if let Some(found) = memchr::memchr(b'\n', &self.rest().as_bytes()[searched..]) {
                return Ok(Some(searched + found + 1));
            }
            searched = self.rest().len();
        }
        Ok((searched > offset).then_some(searched))
    }

    pub(crate) fn consume(&mut self, length: usize) {
        let lines = count_line_ends(&self.rest()[..length]);
        self.window.line_ends.drain(..lines);
        self.window.lines_consumed += lines;
        self.window.start += length;
    }

    pub(crate) fn take(&mut self, length: usize) -> String {
        let taken = self.rest()[..length].to_owned();
        self.consume(length);
        taken
    }

    /// Consumes whole lines of white space, since leading tabs may be the empty fields of a header. Then
    /// `rest` holds the start of what follows.
    pub(crate) fn skip_blank_lines(&mut self) -> Result<(), Fault> {
        const SHOWN: usize = 1 << 12;
        let mut length = 0;
        loop {
            let rest = self.rest();
            let end = rest.len() - rest[length..].trim_start().len();
            let (lines, is_all) = (
                rest[length..end].rfind('\n').map_or(0, |last| length + last + 1),
                end == rest.len(),
            );
            self.consume(lines);
            length = end - lines;
            if !is_all || !self.fill()? {
                return self.byte(length + SHOWN).map(drop);
            }
        }
    }

    /// Consumes white space, and returns the character after it. The byte-order marks of concatenated
    /// files count as white space.
    pub(crate) fn skip_space(&mut self) -> Result<Option<char>, Fault> {
        loop {
            let is_space = |c: char| c.is_whitespace() || c == '\u{feff}';
            self.consume(self.rest().len() - self.rest().trim_start_matches(is_space).len());
            if !self.rest().is_empty() || !self.fill()? {
                return Ok(self.rest().chars().next());
            }
        }
    }

    /// Lets `scan` read on, and then returns to this place. Memory stays constant, because what
    /// cannot be read twice is first copied to a temporary file.
    pub(crate) fn look_ahead<T>(&mut self, scan: impl FnOnce(&mut Self) -> T) -> Result<T, Fault> {
        let mut resume = None;
        if !self.window.is_exhausted {
            let (Some(file), Some(decoder)) = (self.source.file(), self.decoder.try_clone()) else {
                self.spool().map_err(|error| {
                    Fault::new(format!("cannot copy it to a temporary file: {error}"))
                })?;
                return self.look_ahead(scan);
            };
            resume = Some((file.stream_position()?, decoder));
        }
        let window = self.window.clone();
        let found = scan(self);
        self.window = window;
        if let (Some(file), Some((position, decoder))) = (self.source.file(), resume) {
            file.seek(SeekFrom::Start(position))?;
            self.decoder = decoder;
        }
        Ok(found)
    }

    fn spool(&mut self) -> io::Result<()> {
        let mut copy = tempfile::tempfile()?;
        let mut is_last = false;
        while !is_last {
            let chunk = self.source.read_chunk()?;
            is_last = chunk.len() < READ_BYTES;
            copy.write_all(self.decoder.decode(chunk, is_last).as_bytes())?;
        }
        copy.rewind()?;
        self.source = copy.into();
        self.decoder.restart_in_utf8();
        Ok(())
    }
}
