//! Files that a task writes, and that must not drift from what it would write today.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

/// The text that each of some files should have, or `None` where there should be no file.
#[derive(Debug, Default)]
pub struct Expected(BTreeMap<PathBuf, Option<String>>);

impl Expected {
    /// Notes an existing file, which is an orphan unless it is also given a text.
    pub fn claim(&mut self, path: PathBuf) {
        self.0.entry(path).or_default();
    }

    /// Sets the text of a file.
    pub fn insert(&mut self, path: PathBuf, text: String) {
        self.0.insert(path, Some(text));
    }

    /// The files that are stale, missing or orphaned.
    pub fn outdated(&self) -> Vec<&PathBuf> {
        let differing =
            self.0.iter().filter(|(path, text)| fs::read_to_string(path).ok() != **text);
        differing.map(|(path, _)| path).collect()
    }

    /// Writes or removes the outdated files, and names them.
    ///
    /// # Errors
    /// If a file cannot be written or removed.
    pub fn write(&self) -> Result<()> {
        for path in self.outdated() {
            let (verb, outcome) = match &self.0[path] {
                Some(text) => {
                    let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
                    ("wrote", folder.and_then(|()| fs::write(path, text)))
                }
                None => ("removed", fs::remove_file(path)),
            };
            outcome.with_context(|| format!("cannot update {}", path.display()))?;
            println!("{verb} {}", path.display());
        }
        Ok(())
    }
}
