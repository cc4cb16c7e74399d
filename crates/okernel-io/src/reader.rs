//! Recognizes a format by content, and cuts the input into records.

use crate::fault::{Fault, excerpt};
use crate::geojson::split::JsonSplitter;
use crate::guess::table_header::{self, TableHeader};
use crate::guess::titles::{first_geometry, has_coordinates};
use crate::guess::vertex_header;
use crate::record::{Content, Record};
use crate::text::decode::Encoding;
use crate::text::window::{Source, Text};
use crate::{pol, table, vertices, well_known};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

/// The [`Record`]s of one input, in order. After a fault, nothing more of it is read.
pub struct Reader {
    text: Text,
    splitter: Splitter,
    warnings: Vec<String>,
}

enum Splitter {
    GeoJson(JsonSplitter),
    WellKnown,
    Table(Arc<TableHeader>),
    /// A format that holds one polygon, which has been read already.
    Single(Option<Record>),
}

/// What the command's flags say about reading.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    /// In place of the detected one.
    pub encoding: Option<Encoding>,
    /// In place of the detected one.
    pub geometry_column: Option<String>,
    /// Whether to warn of a vertex list whose header names a latitude.
    pub is_crs_auto: bool,
    /// Spares the search for a `crs` that follows the features of a collection.
    pub skips_late_crs: bool,
}

impl ReadOptions {
    /// [`Reader::open`], with these options.
    ///
    /// # Errors
    /// Those of [`Reader::open`].
    pub fn open(&self, path: &Path) -> Result<Reader, Fault> {
        self.read(Source::of_file(File::open(path)?)?, &path.display().to_string())
    }

    /// The same for standard input.
    ///
    /// # Errors
    /// Those of [`Reader::open`].
    pub fn open_standard_input(&self) -> Result<Reader, Fault> {
        // A redirected file can be read twice, which spares a temporary copy.
        #[cfg(unix)]
        let source =
            Source::of_file(std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned()?.into())?;
        #[cfg(not(unix))]
        let source = Source::Stream(Box::new(io::stdin()));
        self.read(source, "FILE")
    }

    /// `name` serves in advice on converting the file.
    fn read(&self, source: Source, name: &str) -> Result<Reader, Fault> {
        let (mut text, mut warnings) = (Text::open(source, name, self.encoding)?, Vec::new());
        Ok(Reader { splitter: detect(&mut text, self, &mut warnings)?, text, warnings })
    }
}

impl Reader {
    /// Opens a file, and recognizes its encoding and its format.
    ///
    /// # Errors
    /// If it cannot be read, is empty, or is in no format that this crate reads.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Fault> {
        ReadOptions::default().open(path.as_ref())
    }

    /// The same for a stream. A long GeoJSON collection without a leading `crs` is first copied to
    /// a temporary file, since a `crs` may follow its features.
    ///
    /// # Errors
    /// Those of [`Reader::open`].
    pub fn from_stream(stream: impl Read + Send + 'static) -> Result<Self, Fault> {
        ReadOptions::default().read(Source::Stream(Box::new(stream)), "FILE")
    }

    /// What was guessed or rounded in the records read so far, in words for people.
    pub fn warnings(&self) -> Vec<String> {
        let guess = self.text.encoding_guess();
        let guess = guess.map(|guess| format!("{guess}; --encoding names another"));
        self.warnings.iter().cloned().chain(guess).collect()
    }

    #[doc(hidden)]
    pub fn bytes_read(&self) -> u64 {
        self.text.bytes_read()
    }

    fn cut(&mut self) -> Result<Option<Record>, Fault> {
        let text = &mut self.text;
        let found = match &mut self.splitter {
            Splitter::GeoJson(splitter) => splitter
                .next(text)?
                .map(|(line, json)| (line, json.map_or_else(Content::Refused, Content::Json))),
            Splitter::WellKnown => {
                well_known::split::next(text)?.map(|(line, text)| (line, Content::WellKnown(text)))
            }
            Splitter::Table(header) => table::next(text, header.delimiter)?
                .map(|(line, fields)| (line, Content::Row(fields, header.clone()))),
            Splitter::Single(record) => return Ok(record.take()),
        };
        Ok(found.map(|(line, content)| Record { line, content }))
    }
}

impl Iterator for Reader {
    type Item = Result<Record, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        self.cut().inspect_err(|_| self.splitter = Splitter::Single(None)).transpose()
    }
}

impl std::fmt::Debug for Reader {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Reader").field("line", &self.text.line()).finish_non_exhaustive()
    }
}

/// Decides the format, and consumes any title and header.
fn detect(
    text: &mut Text,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<Splitter, Fault> {
    while text.rest().trim_start().is_empty() && text.fill()? {}
    // Leading tabs may be the empty fields of a header, so only whole lines are skipped.
    while let Some(end) = text.rest().find('\n').filter(|&end| text.rest()[..end].trim().is_empty())
    {
        text.consume(end + 1);
        text.byte(1 << 10)?;
    }
    let start = text.rest().trim_start_matches(|c: char| c.is_whitespace() || c == '\u{1e}');
    if start.is_empty() {
        return Err(Fault::new("the input is empty"));
    }
    let in_array = start.strip_prefix('[').unwrap_or_default().trim_start();
    if start.starts_with('{') || in_array.starts_with(['{', '[', ']']) {
        return Ok(Splitter::GeoJson(JsonSplitter::new(start, !options.skips_late_crs)));
    }
    let line = text.line();
    if start.starts_with("```") {
        return Err(Fault::at(line, "a Markdown code fence (```) surrounds the data; remove it"));
    }
    let length = head_length(text)?;
    let head = &text.rest()[..length];
    if head.lines().any(|line| line.trim_start().starts_with('{'))
        && head.contains("\"type\"")
        && !has_coordinates(head)
    {
        let message = format!("JSON allows no comment or title: remove {}", excerpt(head));
        return Err(Fault::at(line, message));
    }
    let wanted = options.geometry_column.as_deref();
    if let Some(header) = table_header::find(head, line, wanted, warnings)? {
        text.consume(header.end);
        return Ok(Splitter::Table(Arc::new(header)));
    }
    if let Some(start) = first_geometry(head) {
        text.consume(start);
        return Ok(Splitter::WellKnown);
    }
    let rings = if pol::recognizes(head) {
        while text.fill()? {}
        pol::parse(text.rest(), line, warnings)
    } else {
        let header =
            vertex_header::find(head, line).transpose().ok_or_else(|| unrecognized(head, line))?;
        while text.fill()? {}
        header.and_then(|header| {
            if header.names_degrees && options.is_crs_auto {
                warnings.push(
                    "the header names a latitude, but a vertex list is planar without --crs lonlat"
                        .into(),
                );
            }
            vertices::parse(text.rest(), line, &header, warnings)
        })
    };
    let content = rings.map_or_else(Content::Refused, Content::Rings);
    Ok(Splitter::Single(Some(Record { line, content })))
}

/// The length of the whole lines that detection looks at.
fn head_length(text: &mut Text) -> Result<usize, Fault> {
    const LINES: std::ops::Range<usize> = 8..500;
    const ENOUGH_BYTES: usize = 1 << 20;
    let mut length = 0;
    for line in 0..LINES.end {
        match text.line_end(length)? {
            Some(end) if line < LINES.start || length < ENOUGH_BYTES => length = end,
            _ => break,
        }
    }
    Ok(length)
}

fn unrecognized(head: &str, line: usize) -> Fault {
    if head.contains('\0') {
        return Fault::new(
            "this is a binary file in a format that okernel does not read; ogr2ogr converts most to GeoJSON",
        );
    }
    let expected =
        "GeoJSON, WKT, a table with a WKT or WKB column, a list of x, y vertices or a .pol file";
    let found = excerpt(head);
    Fault::at(
        line,
        format!("no geometry found: expected {expected}, but the input starts with {found}"),
    )
}
