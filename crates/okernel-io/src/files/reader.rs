//! Recognizes a format by content, unpacks what is packed, and hands out the records.

use crate::fault::{Fault, excerpt};
use crate::files::input::{Input, Place, ReadOptions, extension};
use crate::files::record::Parsed;
use crate::files::record::{Record, Records};
use crate::files::source::{Meter, Source};
use crate::files::{archive, foreign, geopackage, shapefile, text_formats, xml};
use crate::limits;
use crate::maps;
use crate::warning::Warning;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// The [`Record`]s of one input, in order. After a fault, nothing more of it is read.
pub struct Reader {
    records: Box<dyn Records>,
    meter: Meter,
    has_failed: bool,
}

impl ReadOptions {
    /// [`Reader::open`], with these options.
    ///
    /// # Errors
    /// Those of [`Reader::open`].
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Reader, Fault> {
        let path = path.as_ref();
        if path.is_dir() {
            return Err(foreign::folder(path));
        }
        self.read(Source::of_file(File::open(path)?)?, path, Place::Disk)
    }

    /// [`Reader::from_stream`], with these options.
    ///
    /// # Errors
    /// Those of [`Reader::open`].
    pub fn open_stream(&self, stream: impl Read + Send + 'static) -> Result<Reader, Fault> {
        self.read(Source::of_stream(stream)?, Path::new("FILE"), Place::Nowhere)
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
        let source = Source::of_stream(io::stdin())?;
        self.read(source, Path::new("FILE"), Place::Nowhere)
    }

    fn read(&self, source: Source, name: &Path, place: Place) -> Result<Reader, Fault> {
        let meter = Meter::default();
        let input = Input { source, name: name.into(), place, meter: meter.clone(), wrappings: 0 };
        Ok(Reader { records: open(input, self)?, meter, has_failed: false })
    }
}

fn open(mut input: Input, options: &ReadOptions) -> Result<Box<dyn Records>, Fault> {
    let head = input.source.head();
    let (is_gzip, is_zip) = (
        head.starts_with(&[0x1f, 0x8b]),
        matches!(head, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..]),
    );
    if (is_gzip || is_zip) && input.wrappings == limits::WRAPPINGS {
        return Err(Fault::new(format!(
            "archives lie deeper in each other than the limit of {}",
            limits::WRAPPINGS
        )));
    }
    if is_gzip {
        let packed: Box<dyn Read + Send> = match input.wrappings {
            0 => Box::new(input.meter.watch(input.source, false)),
            _ => Box::new(input.source),
        };
        let source =
            Source::of_stream(input.meter.watch(flate2::read::MultiGzDecoder::new(packed), true))?;
        if extension(&input.name) == "gz" {
            input.name.set_extension("");
        }
        return open(Input { source, wrappings: input.wrappings + 1, ..input }, options);
    }
    if is_zip {
        return archive::open(input, options, open);
    }
    if head.starts_with(b"SQLite format 3\0") {
        return geopackage::open(input, options);
    }
    maps::refuse_picture(head, &input.name)?;
    foreign::refuse(head, &input.name, input.wrappings > 0)?;
    let stem = input.name.file_stem().unwrap_or_default();
    if let Some(layer) = options.layer.as_ref().filter(|&layer| !stem.eq_ignore_ascii_case(layer)) {
        return Err(Fault::new(format!(
            "it has no layer {}: only a GeoPackage or an archive has layers",
            excerpt(layer)
        )));
    }
    if head.starts_with(&shapefile::FILE_CODE) {
        return shapefile::open(input, options);
    }
    if maps::recognizes(head) {
        if !matches!(input.place, Place::Disk) {
            return Err(Fault::new(
                "this is an occupancy map; name its YAML file on disk, beside its picture",
            ));
        }
        let geometry = maps::read(input.source, &input.name)?;
        let map = Parsed { id: None, properties: Vec::new(), geometry, is_regular: true };
        return Ok(Box::new(Some(map.at(1))));
    }
    let encoding = options.encoding.or_else(|| xml::declared_encoding(head));
    let mut text = crate::files::text::window::Text::open(input.source, encoding)?;
    text.skip_blank_lines()?;
    if xml::recognizes(text.rest()) { xml::open(text) } else { text_formats::open(text, options) }
}

impl Reader {
    /// Opens a file, and recognizes its encoding and its format.
    ///
    /// # Errors
    /// If it cannot be read, is empty, is in no format that this crate reads, or has several layers
    /// with polygons.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Fault> {
        ReadOptions::default().open(path)
    }

    /// The same for a stream. It is first copied to a temporary file if it is a ZIP, a Shapefile, a
    /// GeoPackage, or a long GeoJSON collection without a leading `crs`, since one may follow its features.
    ///
    /// # Errors
    /// Those of [`Reader::open`].
    pub fn from_stream(stream: impl Read + Send + 'static) -> Result<Self, Fault> {
        ReadOptions::default().open_stream(stream)
    }

    /// What was guessed or rounded in the records read so far.
    pub fn typed_warnings(&self) -> Vec<Warning> {
        self.records.warnings()
    }

    /// The text of each of the [`typed_warnings`](Self::typed_warnings).
    pub fn warnings(&self) -> Vec<String> {
        self.typed_warnings().iter().map(Warning::to_string).collect()
    }

    /// Roughly how many bytes of the input have been read, to show progress. They are packed bytes if
    /// it is packed.
    pub fn bytes_read(&self) -> u64 {
        self.meter.packed_share(self.records.bytes_read())
    }
}

impl Iterator for Reader {
    type Item = Result<Record, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_failed {
            return None;
        }
        self.records.next().inspect_err(|_| self.has_failed = true).transpose()
    }
}

impl std::fmt::Debug for Reader {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Reader").field("bytes_read", &self.bytes_read()).finish_non_exhaustive()
    }
}
