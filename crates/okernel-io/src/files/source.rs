//! Where bytes come from, and how far they may expand.

use crate::limits::{EXPANSION, READ_BYTES};
use std::fs::File;
use std::io::{self, Read, Seek};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

enum Origin {
    /// A regular file, which can be read twice.
    File(File),
    Stream(Box<dyn Read + Send>),
}

/// The bytes of one file.
pub(crate) struct Source {
    origin: Origin,
    /// What has been read to tell the format, and is still to be handed out.
    head: io::Cursor<Vec<u8>>,
}

impl Source {
    pub(crate) fn of_file(mut file: File) -> io::Result<Self> {
        let is_whole = file.metadata()?.is_file() && file.stream_position()? == 0;
        Self::new(if is_whole { Origin::File(file) } else { Origin::Stream(Box::new(file)) })
    }

    pub(crate) fn of_stream(stream: impl Read + Send + 'static) -> io::Result<Self> {
        Self::new(Origin::Stream(Box::new(stream)))
    }

    fn new(origin: Origin) -> io::Result<Self> {
        let mut source = Self { origin, head: io::Cursor::default() };
        source.head = io::Cursor::new(source.read_chunk()?);
        Ok(source)
    }

    /// The first bytes.
    pub(crate) fn head(&self) -> &[u8] {
        self.head.get_ref()
    }

    pub(crate) fn read_chunk(&mut self) -> io::Result<Vec<u8>> {
        let mut chunk = Vec::with_capacity(READ_BYTES);
        self.take(READ_BYTES as u64).read_to_end(&mut chunk)?;
        Ok(chunk)
    }

    /// The file behind it, if there is one and the head has been handed out.
    pub(crate) fn file(&mut self) -> Option<&mut File> {
        let is_past_head = self.head.position() >= self.head().len() as u64;
        match &mut self.origin {
            Origin::File(file) if is_past_head => Some(file),
            _ => None,
        }
    }

    /// All of it as a file, which is a temporary copy if need be.
    pub(crate) fn into_file(mut self) -> io::Result<File> {
        match self.origin {
            Origin::File(mut file) => file.rewind().map(|()| file),
            Origin::Stream(_) => copied(&mut self),
        }
    }
}

impl From<File> for Source {
    /// A file of our own, whose format need not be told.
    fn from(file: File) -> Self {
        Self { origin: Origin::File(file), head: io::Cursor::default() }
    }
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match (self.head.read(buffer)?, &mut self.origin) {
            (0, Origin::File(file)) => file.read(buffer),
            (0, Origin::Stream(stream)) => stream.read(buffer),
            (count, _) => Ok(count),
        }
    }
}

/// A copy in a temporary file that has no name, and so cannot be left behind.
pub(crate) fn copied(bytes: &mut dyn Read) -> io::Result<File> {
    let mut copy = tempfile::tempfile()
        .map_err(|error| io::Error::other(format!("cannot make a temporary file: {error}")))?;
    io::copy(bytes, &mut copy)?;
    copy.rewind().map(|()| copy)
}

/// Counts the packed bytes of one file, and all that is unpacked from them at any depth.
#[derive(Clone, Default)]
pub(crate) struct Meter(Arc<[AtomicU64; 2]>);

impl Meter {
    pub(crate) fn credit(&self, packed: u64) {
        self.0[0].fetch_add(packed, Relaxed);
    }

    /// Counts what is read from `bytes`. It fails once too much has been unpacked.
    pub(crate) fn watch<R: Read>(&self, bytes: R, is_unpacked: bool) -> Metered<R> {
        Metered { bytes, meter: self.clone(), is_unpacked }
    }

    /// How many bytes of the file stand for so many of its content.
    pub(crate) fn packed_share(&self, content: u64) -> u64 {
        let [packed, unpacked] = self.counts();
        if unpacked == 0 {
            content
        } else {
            (content as f64 / unpacked as f64 * packed as f64) as u64
        }
    }

    fn counts(&self) -> [u64; 2] {
        self.0.each_ref().map(|count| count.load(Relaxed))
    }
}

pub(crate) struct Metered<R> {
    bytes: R,
    meter: Meter,
    is_unpacked: bool,
}

impl<R: Read> Read for Metered<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer).map_err(|error| match error.kind() {
            io::ErrorKind::UnexpectedEof
            | io::ErrorKind::InvalidInput
            | io::ErrorKind::InvalidData
                if self.is_unpacked =>
            {
                io::Error::other(format!("the packed data are truncated or damaged: {error}"))
            }
            _ => error,
        })?;
        self.meter.0[usize::from(self.is_unpacked)].fetch_add(count as u64, Relaxed);
        let ([packed, unpacked], [free, factor]) = (self.meter.counts(), EXPANSION);
        if unpacked > free + factor * packed {
            return Err(io::Error::other(format!(
                "it unpacks to more than the limit of {} MiB plus {factor} times its size; unpack it first if you trust it",
                free >> 20
            )));
        }
        Ok(count)
    }
}
