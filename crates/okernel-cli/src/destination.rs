//! Standard output, or a file that is replaced only once its successor is complete.

use crate::console;
use crate::failure::Failure;
use crate::feed::is_standard;
use okernel_report::PackageError;
use okernel_report::engine::printable;
use same_file::Handle;
use std::fs::{self, File};
use std::io::{self, IsTerminal, Seek, Write};
use std::path::{Path, PathBuf};

pub(crate) struct Destination {
    name: String,
    sink: Sink,
}

enum Sink {
    Terminal,
    /// A pipe, a device or a redirection, where nothing can be taken back.
    Stream(Box<dyn Write + Send>),
    /// The draft has no name, so nothing is left of it if the run is stopped.
    File {
        draft: File,
        path: PathBuf,
    },
}

impl Destination {
    pub(crate) fn open(path: Option<&Path>, inputs: &[PathBuf]) -> Result<Self, Failure> {
        let Some(path) = path.filter(|&path| !is_standard(path) && path != "/dev/stdout") else {
            let sink = if io::stdout().is_terminal() {
                Sink::Terminal
            } else {
                Sink::Stream(Box::new(io::stdout()))
            };
            return Ok(Self { name: "standard output".into(), sink });
        };
        let name = path.display().to_string();
        let target = follow_links(path);
        if path.is_file() && inputs.iter().any(|input| is_part_of(input, path)) {
            return Err(Failure::new(format!("{name} is also an input; write to another file")));
        }
        let sink = match target.filter(|_| path.is_file() || !path.exists()) {
            Some(path) => draft_for(&path).map(|draft| Sink::File { draft, path }),
            None if path == "/dev/stderr" => Ok(Sink::Stream(Box::new(io::stderr()) as _)),
            None => {
                File::options().append(true).open(path).map(|file| Sink::Stream(Box::new(file)))
            }
        };
        Ok(Self { sink: sink.map_err(|error| Failure::writing(&name, &error))?, name })
    }

    pub(crate) fn is_terminal(&self) -> bool {
        matches!(self.sink, Sink::Terminal)
    }

    /// How many columns text may take.
    pub(crate) fn width(&self) -> usize {
        let size =
            self.is_terminal().then(|| terminal_size::terminal_size_of(io::stdout())).flatten();
        size.map_or(100, |(width, _)| width.0.into())
    }

    pub(crate) fn would_overwrite(&self) -> bool {
        matches!(&self.sink, Sink::File { path, .. } if path.metadata().is_ok_and(|file| file.len() > 0))
    }

    pub(crate) fn write(&mut self, text: &str) -> Result<(), Failure> {
        let written = match &mut self.sink {
            Sink::Terminal => {
                let lines: Vec<_> = text.split('\n').map(printable).collect();
                io::stdout().write_all(lines.join("\n").as_bytes())
            }
            Sink::Stream(stream) => stream.write_all(text.as_bytes()).and_then(|()| stream.flush()),
            Sink::File { draft, .. } => draft.write_all(text.as_bytes()),
        };
        written.map_err(|error| Failure::writing(&self.name, &error))
    }

    /// Writes bytes that are not for a terminal.
    pub(crate) fn copy(&mut self, mut bytes: File) -> Result<(), Failure> {
        let copied = match &mut self.sink {
            Sink::Terminal => io::copy(&mut bytes, &mut io::stdout()).map(drop),
            Sink::Stream(stream) => io::copy(&mut bytes, stream).and_then(|_| stream.flush()),
            Sink::File { draft, .. } => io::copy(&mut bytes, draft).map(drop),
        };
        copied.map_err(|error| Failure::writing(&self.name, &error))
    }

    pub(crate) fn failure(&self, error: PackageError) -> Failure {
        Failure::writing(&self.name, &io::Error::other(error))
    }

    pub(crate) fn commit(self) -> Result<(), Failure> {
        let Sink::File { draft, path } = self.sink else { return Ok(()) };
        replace(&path, draft).map_err(|error| Failure::writing(&self.name, &error))
    }

    pub(crate) fn abandon(self) {
        if let Sink::File { path, .. } = &self.sink {
            let state = if path.exists() { "is left as it was" } else { "was not written" };
            console::warning(&format!("{} {state}", self.name));
        }
    }
}

/// Where symbolic links lead, though nothing may be there yet. It is `None` for an open descriptor such
/// as `/dev/stderr`, whose file is not ours to replace, and for links without end.
fn follow_links(path: &Path) -> Option<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..40 {
        let real = folder(&path).canonicalize().unwrap_or_default();
        if real.starts_with("/proc") || real == Path::new("/dev/fd") {
            return None;
        }
        let Ok(target) = fs::read_link(&path) else { return Some(path) };
        path = folder(&path).join(target);
    }
    None
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A Shapefile is several files.
fn is_part_of(input: &Path, output: &Path) -> bool {
    let is_shapefile =
        input.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("shp"));
    let mut companions = ["dbf", "shx", "prj", "cpg", "DBF", "SHX", "PRJ", "CPG"].into_iter();
    is_same_file(input, output)
        || (is_shapefile
            && companions.any(|extension| is_same_file(&input.with_extension(extension), output)))
}

fn is_same_file(input: &Path, output: &Path) -> bool {
    // Opening a named pipe would take from it.
    let input = if is_standard(input) {
        Handle::stdin().ok()
    } else {
        input.is_file().then(|| Handle::from_path(input).ok()).flatten()
    };
    input.is_some() && input == Handle::from_path(output).ok()
}

/// Fails at once if `target` could not be written in the end.
fn draft_for(target: &Path) -> io::Result<File> {
    if !target.exists() {
        return tempfile::tempfile_in(folder(target));
    }
    File::options().append(true).open(target)?;
    tempfile::tempfile_in(folder(target)).or_else(|_| tempfile::tempfile())
}

/// Puts a copy of `draft` in place of `target` in one step. If the copy cannot be given the same owner
/// and links, `target` is overwritten instead.
fn replace(target: &Path, mut draft: File) -> io::Result<()> {
    draft.rewind()?;
    let successor = tempfile::Builder::new()
        .prefix(".okernel-")
        .make_in(folder(target), |path| File::create_new(path));
    let existing = fs::metadata(target).ok();
    let mut successor = match (successor, &existing) {
        (successor, None) => successor?,
        (Ok(successor), Some(existing)) if take_over(successor.as_file(), existing).is_ok() => {
            successor
        }
        _ => return io::copy(&mut draft, &mut File::create(target)?).map(drop),
    };
    io::copy(&mut draft, successor.as_file_mut())?;
    if existing.is_some_and(|existing| existing.len() > 0) {
        successor.as_file().sync_all()?;
    }
    successor.persist(target).map(drop).map_err(|failure| failure.error)
}

fn take_over(successor: &File, existing: &fs::Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        if existing.nlink() > 1 {
            return Err(io::ErrorKind::TooManyLinks.into());
        }
        fchown(successor, Some(existing.uid()), Some(existing.gid()))?;
    }
    successor.set_permissions(existing.permissions())
}
