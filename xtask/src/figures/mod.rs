//! `cargo xtask figures`: the pictures in the README and the docs.

mod lessons;
mod sketch;
mod terms;

use anyhow::Result;

use crate::files::Expected;
use crate::input::files_under;
use crate::process::{cargo, output};
use crate::{fixtures, workspace_root};

/// The name, the fixture and the flags of each picture that `okernel plot` draws.
const PLOTS: [(&str, &str, &[&str]); 4] = [
    ("field", "textbook/notched-field.wkt", &["--margin", "5", "--from", "45,35", "--to", "88,25"]),
    ("holes", "holes/floor-plan.wkt", &["-O", "0", "--angle", "0"]),
    ("dock", "holes/workshop.wkt", &["--from", "1,1"]),
    ("docks", "holes/workshop.wkt", &["--cover"]),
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
    for (name, fixture, flags) in PLOTS {
        let mut plot = cargo();
        plot.args(["run", "--quiet", "--package", "okernel-cli", "--", "plot"]);
        plot.arg(fixtures::folder().join(fixture)).args(flags);
        expected.insert(folder.join(format!("{name}.svg")), output(&mut plot)?);
    }
    for (name, svg) in lessons::all()?.into_iter().chain([("terms", terms::figure()?)]) {
        expected.insert(folder.join(format!("{name}.svg")), svg);
    }
    Ok(expected)
}
