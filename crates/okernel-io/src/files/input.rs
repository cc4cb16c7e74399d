//! One file to read, with what is known of its surroundings.

use crate::fault::{Fault, excerpt};
use crate::files::source::{Meter, Source, copied};
use crate::files::text::decode::Encoding;
use crate::remedy::{Reading, Remedy};
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use zip::ZipArchive;

/// How to open an input. By default, all is told from its content.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct ReadOptions {
    pub(crate) encoding: Option<Encoding>,
    pub(crate) geometry_column: Option<String>,
    pub(crate) layer: Option<String>,
    pub(crate) reading: Reading,
    pub(crate) skips_late_crs: bool,
}

impl ReadOptions {
    /// The encoding of text without a byte-order mark.
    pub fn encoding(self, encoding: impl Into<Option<Encoding>>) -> Self {
        Self { encoding: encoding.into(), ..self }
    }

    /// The column of a table that holds the geometry.
    pub fn geometry_column<'a>(self, name: impl Into<Option<&'a str>>) -> Self {
        Self { geometry_column: name.into().map(String::from), ..self }
    }

    /// The layer of a GeoPackage, or the data set of an archive.
    pub fn layer<'a>(self, name: impl Into<Option<&'a str>>) -> Self {
        Self { layer: name.into().map(String::from), ..self }
    }

    /// The reading that [`Feature::place`](crate::Feature::place) will be given. It decides what the
    /// header of a list of vertices means, and whether that is worth a warning.
    pub fn reading(self, reading: Reading) -> Self {
        Self { reading, ..self }
    }

    /// Whether to ignore a `crs` that follows the features of a GeoJSON collection, which spares a
    /// pass over the file.
    pub fn skip_late_crs(self, skips_late_crs: bool) -> Self {
        Self { skips_late_crs, ..self }
    }
}

pub(crate) struct Input<'a> {
    pub(crate) source: Source,
    /// Its path on disk or in its archive, or a word that stands for a stream.
    pub(crate) name: PathBuf,
    pub(crate) place: Place<'a>,
    pub(crate) meter: Meter,
    /// How many archives it lies in.
    pub(crate) wrappings: usize,
}

/// Where the files that belong to an input are.
pub(crate) enum Place<'a> {
    Nowhere,
    Disk,
    Archive(&'a mut ZipArchive<File>),
}

impl Place<'_> {
    /// The file that differs from `name` only in its extension, in either letter case.
    pub(crate) fn companion(
        &mut self,
        name: &Path,
        extension: &str,
        meter: &Meter,
    ) -> Result<Option<File>, Fault> {
        let wanted = name.with_extension(extension);
        let found = match self {
            Self::Nowhere => Ok(None),
            Self::Disk => on_disk(&wanted, meter),
            Self::Archive(archive) => {
                let is_wanted = |name: &str| wanted.as_os_str().eq_ignore_ascii_case(name);
                let index =
                    archive.file_names().position(|name| name.is_ok_and(|name| is_wanted(&name)));
                index.map(|index| unpacked(archive, index, meter)).transpose()
            }
        };
        found.map_err(|error| Fault::new(format!("cannot read its .{extension}: {error}")))
    }
}

/// A regular file of this name, or the same in gzip.
fn on_disk(path: &Path, meter: &Meter) -> io::Result<Option<File>> {
    let capitals = path.with_extension(path.extension().unwrap_or_default().to_ascii_uppercase());
    if let Some(path) = [path, &capitals].into_iter().find(|path| path.is_file()) {
        return File::open(path).map(Some);
    }
    let Some(packed) = Some(path.with_added_extension("gz")).filter(|path| path.is_file()) else {
        return Ok(None);
    };
    let decoder = flate2::read::MultiGzDecoder::new(meter.watch(File::open(packed)?, false));
    copied(&mut meter.watch(decoder, true)).map(Some)
}

/// One entry of an archive, in a file without a name. So the entry's own name can lead nowhere.
pub(crate) fn unpacked(
    archive: &mut ZipArchive<File>,
    index: usize,
    meter: &Meter,
) -> io::Result<File> {
    let entry = archive
        .by_index(index)
        .map_err(|error| io::Error::other(format!("{error}; unpack it with another program")))?;
    copied(&mut meter.watch(entry, true))
}

/// The extension of a name, in lower case.
pub(crate) fn extension(name: &Path) -> String {
    name.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// The fault of an input whose layer the caller must choose.
pub(crate) fn choose_layer(wanted: Option<&str>, names: &[&str]) -> Fault {
    const SHOWN: usize = 12;
    let mut list =
        names.iter().take(SHOWN).map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ");
    list += if names.len() > SHOWN { " and more" } else { "" };
    Fault::new(match wanted {
        Some(wanted) => format!("it has no layer {}, only {list}", excerpt(wanted)),
        None => format!("it has several layers with polygons: {list}"),
    })
    .with(&[Remedy::Layer])
}
