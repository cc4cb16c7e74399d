//! The records of all input files, one after another.

use crate::wording::WORDING;
use okernel_io::{Fault, ReadOptions, Reader, Record};
use okernel_report::Origin;
use std::collections::VecDeque;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

const PREVIEW_ITEMS: usize = 200;
const PREVIEW_BYTES: usize = 1 << 20;

pub(crate) enum Item {
    Feature(Record, Origin),
    Warning(String),
    /// A file could not be read, or not to its end.
    Unreadable(String),
}

#[derive(Default)]
pub(crate) struct Feed<'a> {
    paths: &'a [PathBuf],
    options: ReadOptions,
    /// The one feature of each file that is wanted. The rest are read too, so that no fault is missed.
    only: Option<usize>,
    /// How many features the finished files hold.
    pub(crate) count: usize,
    file: usize,
    reader: Option<Reader>,
    index: usize,
    bytes_before: u64,
    ready: VecDeque<Item>,
}

impl<'a> Feed<'a> {
    pub(crate) fn new(paths: &'a [PathBuf], options: ReadOptions, only: Option<usize>) -> Self {
        Self { paths, options, only, ..Self::default() }
    }

    /// The size of the input, unless some of it is a stream.
    pub(crate) fn total_bytes(&self) -> Option<u64> {
        let size = |path: &PathBuf| {
            path.metadata().ok().filter(|file| file.is_file() && !is_standard(path))
        };
        self.paths.iter().map(|path| size(path).map(|file| file.len())).sum()
    }

    pub(crate) fn bytes_read(&self) -> u64 {
        self.bytes_before + self.reader.as_ref().map_or(0, Reader::bytes_read)
    }

    /// The first records, from which to choose the output's columns. There are at least two,
    /// unless the input has fewer.
    pub(crate) fn preview(&mut self) -> Vec<&Record> {
        while (self.records().nth(1).is_none()
            || (self.ready.len() < PREVIEW_ITEMS
                && self.records().map(Record::size).sum::<usize>() < PREVIEW_BYTES))
            && self.read_on()
        {}
        self.records().collect()
    }

    fn records(&self) -> impl Iterator<Item = &Record> {
        self.ready.iter().filter_map(|item| match item {
            Item::Feature(record, _) => Some(record),
            Item::Warning(_) | Item::Unreadable(_) => None,
        })
    }

    /// Makes more items ready. Returns false after the last file.
    fn read_on(&mut self) -> bool {
        let Some(path) = self.paths.get(self.file) else { return false };
        let next = match &mut self.reader {
            Some(reader) => reader.next().transpose(),
            None => open(path, &self.options)
                .and_then(|reader| self.reader.insert(reader).next().transpose()),
        };
        if let Ok(Some(record)) = next {
            if self.only.is_none_or(|only| only == self.index) {
                let (serial, is_first) =
                    (self.count + self.index, self.index == self.only.unwrap_or(0));
                let origin = Origin::new(self.index).in_file(self.file, serial, is_first);
                self.ready.push_back(Item::Feature(record, origin));
            }
            self.index += 1;
            return true;
        }
        let name = name(path);
        tracing::debug!(file = name, features = self.index, "read");
        self.bytes_before = self.bytes_read();
        let warnings = self.reader.take().map(|reader| reader.typed_warnings()).unwrap_or_default();
        self.ready.extend(
            warnings
                .iter()
                .map(|warning| Item::Warning(format!("{name}: {}", WORDING.warning(warning)))),
        );
        match next {
            Err(fault) => {
                self.ready
                    .push_back(Item::Unreadable(format!("{name}: {}", WORDING.fault(&fault))));
            }
            Ok(_) if let Some(only) = self.only.filter(|&only| only >= self.index) => {
                let message = format!(
                    "{name} has no feature {only}: it holds {}, and --index counts from 0",
                    self.index
                );
                self.ready.push_back(Item::Unreadable(message));
            }
            Ok(_) if self.index == 0 => {
                self.ready.push_back(Item::Warning(format!("{name}: it holds no features")));
            }
            Ok(_) => {}
        }
        (self.file, self.index, self.count) = (self.file + 1, 0, self.count + self.index);
        true
    }
}

impl Iterator for Feed<'_> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        while self.ready.is_empty() && self.read_on() {}
        self.ready.pop_front()
    }
}

/// Whether `path` stands for standard input or output.
pub(crate) fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub(crate) fn name(path: &Path) -> String {
    if is_standard(path) { "standard input".into() } else { path.display().to_string() }
}

fn open(path: &Path, options: &ReadOptions) -> Result<Reader, Fault> {
    if !is_standard(path) {
        return options.open(path);
    }
    if io::stdin().is_terminal() {
        crate::console::warning("no file was named, so polygons are read from the keyboard");
    }
    options.open_standard_input()
}
