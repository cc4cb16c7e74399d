//! Development tasks, run as `cargo xtask`.

pub mod bench;
pub mod campaign;
pub mod checker;
pub mod compare;
pub mod figures;
pub mod files;
pub mod fixtures;
pub mod generate;
pub mod input;
pub mod package;
mod process;
pub mod snapshot;
pub mod verify;

use std::path::{Path, PathBuf};

/// The vertices of a ring. The first may be repeated at the end.
pub type Ring = Vec<[f64; 2]>;

/// The root of the workspace.
pub fn workspace_root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask lies in the workspace")
}

/// A path in the public data beside the workspace, or `None`, with a note, if it is not there.
pub fn shared(path: &str) -> Option<PathBuf> {
    let full = workspace_root().join("../shared").join(path);
    if !full.exists() {
        eprintln!("skipped: ../shared/{path} is absent");
    }
    full.exists().then_some(full)
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/library.md")]
struct LibraryPage;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;
