//! A window that slides over the decoded text of one input.

use super::decode::{Decoder, Encoding};
use super::foreign;
use crate::fault::{Fault, count_line_ends};
use crate::limits::{self, READ_BYTES};
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};

pub(crate) enum Source {
    /// A regular file, which can be read twice.
    File(File),
    Stream(Box<dyn Read + Send>),
}

impl Source {
    pub(crate) fn of_file(file: File) -> io::Result<Self> {
        Ok(if file.metadata()?.is_file() { Self::File(file) } else { Self::Stream(Box::new(file)) })
    }

    fn read_chunk(&mut self) -> io::Result<Vec<u8>> {
        let reader: &mut dyn Read = match self {
            Self::File(file) => file,
            Self::Stream(stream) => stream,
        };
        let mut chunk = Vec::with_capacity(READ_BYTES);
        reader.take(READ_BYTES as u64).read_to_end(&mut chunk)?;
        Ok(chunk)
    }
}

#[derive(Clone, Default)]
struct Window {
    buffer: String,
    /// How much of `buffer` has been consumed.
    start: usize,
    lines_consumed: usize,
    bytes_read: u64,
    is_exhausted: bool,
}

pub(crate) struct Text {
    source: Source,
    decoder: Decoder,
    window: Window,
}

impl Text {
    pub(crate) fn open(
        mut source: Source,
        name: &str,
        encoding: Option<Encoding>,
    ) -> Result<Self, Fault> {
        let head = source.read_chunk()?;
        foreign::refuse(&head, name)?;
        let mut text =
            Self { source, decoder: Decoder::new(&head, encoding), window: Window::default() };
        text.append(head);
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

    pub(crate) fn encoding_guess(&self) -> Option<&str> {
        self.decoder.guess()
    }

    /// Lengthens `rest`. Returns false at the end of the input.
    pub(crate) fn fill(&mut self) -> Result<bool, Fault> {
        if self.window.is_exhausted {
            return Ok(false);
        }
        if self.rest().len() > limits::FEATURE_BYTES {
            let limit = limits::FEATURE_BYTES >> 20;
            let message = format!("the feature is longer than the limit of {limit} MiB");
            return Err(Fault::at(self.line(), message));
        }
        self.window.buffer.drain(..std::mem::take(&mut self.window.start));
        let chunk = self.source.read_chunk()?;
        self.append(chunk);
        Ok(true)
    }

    fn append(&mut self, chunk: Vec<u8>) {
        self.window.bytes_read += chunk.len() as u64;
        self.window.is_exhausted = chunk.len() < READ_BYTES;
        self.window.buffer += &self.decoder.decode(chunk, self.window.is_exhausted);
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
        self.window.lines_consumed += count_line_ends(&self.rest()[..length]);
        self.window.start += length;
    }

    pub(crate) fn take(&mut self, length: usize) -> String {
        let taken = self.rest()[..length].to_owned();
        self.consume(length);
        taken
    }

    /// Consumes white space, and returns the character after it. The separator of JSON text
    /// sequences counts as white space, as do the byte-order marks of concatenated files.
    pub(crate) fn skip_space(&mut self) -> Result<Option<char>, Fault> {
        loop {
            let is_space = |c: char| c.is_whitespace() || matches!(c, '\u{1e}' | '\u{feff}');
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
            let (Source::File(file), Some(decoder)) = (&mut self.source, self.decoder.try_clone())
            else {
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
        if let (Source::File(file), Some((position, decoder))) = (&mut self.source, resume) {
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
        self.source = Source::File(copy);
        self.decoder.restart_in_utf8();
        Ok(())
    }
}
