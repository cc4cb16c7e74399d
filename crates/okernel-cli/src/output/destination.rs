//! Standard output, or a file that is replaced only once its successor is complete.

use crate::console;
use crate::failure::Failure;
use crate::feed::is_standard;
use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

pub(crate) struct Destination {
    name: String,
    sink: Sink,
}

enum Sink {
    Terminal,
    /// A pipe, a device or a redirection, where nothing can be taken back.
    Stream(Box<dyn Write + Send>),
    File {
        draft: NamedTempFile,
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
        // A symbolic link stays, and what it points to is replaced.
        let target = path.canonicalize().unwrap_or_else(|_| path.into());
        if target.is_file()
            && inputs.iter().any(|input| input.canonicalize().is_ok_and(|input| input == target))
        {
            return Err(Failure::new(format!("{name} is also an input; write to another file")));
        }
        let sink = if path.starts_with("/dev/fd") || (path.exists() && !path.is_file()) {
            File::options().append(true).open(path).map(|file| Sink::Stream(Box::new(file)))
        } else {
            draft_beside(&target).map(|draft| Sink::File { draft, path: target })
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
                let lines: Vec<_> = text.split('\n').map(console::printable).collect();
                io::stdout().write_all(lines.join("\n").as_bytes())
            }
            Sink::Stream(stream) => stream.write_all(text.as_bytes()).and_then(|()| stream.flush()),
            Sink::File { draft, .. } => draft.as_file().write_all(text.as_bytes()),
        };
        written.map_err(|error| Failure::writing(&self.name, &error))
    }

    pub(crate) fn commit(self) -> Result<(), Failure> {
        let is_precious = self.would_overwrite();
        let Sink::File { draft, path } = self.sink else { return Ok(()) };
        let synced = if is_precious { draft.as_file().sync_all() } else { Ok(()) };
        let renamed =
            synced.and_then(|()| draft.persist(path).map(drop).map_err(|failure| failure.error));
        renamed.map_err(|error| Failure::writing(&self.name, &error))
    }

    pub(crate) fn abandon(self) {
        if let Sink::File { path, .. } = &self.sink {
            let state = if path.exists() { "is left as it was" } else { "was not written" };
            console::warning(&format!("{} {state}", self.name));
        }
    }
}

/// A file in the same folder as `target`, with the permissions that `target` has or would get.
fn draft_beside(target: &Path) -> io::Result<NamedTempFile> {
    let folder =
        target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let draft = tempfile::Builder::new()
        .prefix(".okernel-")
        .make_in(folder, |path| File::create_new(path))?;
    if let Ok(existing) = fs::metadata(target) {
        // A rename would replace even a file that may not be written.
        File::options().append(true).open(target)?;
        draft.as_file().set_permissions(existing.permissions())?;
    }
    Ok(draft)
}
