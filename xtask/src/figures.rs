//! `cargo xtask figures`: the pictures in the README and the docs, drawn by `okernel plot`.

use anyhow::Result;

use crate::files::Expected;
use crate::input::files_under;
use crate::process::{cargo, output};
use crate::{fixtures, workspace_root};

/// Each picture's name, its fixture and its flags.
const FIGURES: [(&str, &str, &[&str]); 2] = [
    ("hero", "textbook/notched-field.wkt", &[]),
    ("holes", "holes/floor-plan.wkt", &["--angle", "0"]),
];

/// What `docs/figures` should hold.
///
/// # Errors
/// If the command cannot be built, or refuses a fixture.
pub fn expected() -> Result<Expected> {
    let folder = workspace_root().join("docs/figures");
    let mut expected = Expected::default();
    if folder.exists() {
        files_under(&folder, &["svg"])?.into_iter().for_each(|path| expected.claim(path));
    }
    for (name, fixture, flags) in FIGURES {
        let mut plot = cargo();
        plot.args(["run", "--quiet", "--package", "okernel-cli", "--", "plot"]);
        plot.arg(fixtures::folder().join(fixture)).args(flags);
        expected.insert(folder.join(format!("{name}.svg")), output(&mut plot)?);
    }
    Ok(expected)
}
