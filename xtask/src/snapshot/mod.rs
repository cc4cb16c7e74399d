//! `cargo xtask regen`: a snapshot of each fixture's results, made only if the checker agrees.

mod render;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use indicatif::ProgressBar;
use okernel_io::Reading;
use okernel_report::engine::{cores, map_in_order};

use crate::campaign::Check;
use crate::files::Expected;
use crate::input::{self, files_under, to_wkt};
use crate::{fixtures, verify, workspace_root};

/// What `insta` writes above a snapshot of `tests/snapshots.rs`.
const HEADER: &str = "---\nsource: xtask/tests/snapshots.rs\n---\n";

/// How to rewrite the snapshots.
#[derive(Debug, clap::Args)]
pub struct Options {
    /// Replace the snapshots at once, without `cargo insta review`
    #[arg(long)]
    accept: bool,
}

/// The folder of the snapshots.
pub fn folder() -> PathBuf {
    workspace_root().join("xtask/tests/snapshots")
}

/// The name of a fixture's snapshot: its family, two underscores and its own name.
fn name(fixture: &Path) -> String {
    let family = fixture.parent().and_then(Path::file_name).unwrap_or_default();
    format!("{}__{}", family.display(), fixture.file_stem().unwrap_or_default().display())
}

/// The name and the text of each fixture's snapshot that is not yet in `snapshots`, after `check` has
/// passed its results.
///
/// # Errors
/// If a fixture is not one described polygon, or if `check` rejects a result.
pub fn changed(fixtures: &Path, snapshots: &Path, check: Check) -> Result<Vec<(String, String)>> {
    let files = files_under(fixtures, &["wkt"])?;
    ensure!(!files.is_empty(), "{} holds no fixture", fixtures.display());
    eprintln!("checking {} fixtures", files.len());
    let progress = ProgressBar::new(files.len() as u64);
    let (mut pages, render) =
        (Vec::new(), |fixture: &PathBuf| changed_page(fixture, snapshots, check));
    map_in_order(cores(), files.iter(), render, |page| {
        progress.inc(1);
        page.map(|page| pages.extend(page))
    })?;
    Ok(pages)
}

fn changed_page(
    fixture: &Path,
    snapshots: &Path,
    check: Check,
) -> Result<Option<(String, String)>> {
    let cases = input::read(fixture, Reading::Auto)?;
    let case = &cases[0];
    let text = fs::read_to_string(fixture)?;
    let description: String =
        text.split_inclusive('\n').take_while(|line| line.starts_with('#')).collect();
    let is_fixture = cases.len() == 1 && !description.is_empty();
    ensure!(is_fixture, "{} must hold a description and one polygon", case.name);
    let page = description.replace('\r', "") + &render::render(&case.rings)?;
    let old = fs::read_to_string(snapshots.join(name(fixture) + ".snap")).unwrap_or_default();
    if old.split_once("\n---\n").is_some_and(|(_, body)| body == page) {
        return Ok(None);
    }
    for set in verify::SETS {
        check(case, set).with_context(|| {
            format!("the checker rejects {} with -O {set}\n{}\n", case.name, to_wkt(&case.rings))
        })?;
    }
    Ok(Some((name(fixture), page)))
}

/// The snapshots in `snapshots` that belong to no fixture in `fixtures`.
///
/// # Errors
/// If a folder cannot be read.
pub fn orphans(fixtures: &Path, snapshots: &Path) -> Result<Vec<PathBuf>> {
    let names: Vec<_> =
        files_under(fixtures, &["wkt"])?.iter().map(|path| name(path) + ".snap").collect();
    let mut found = files_under(snapshots, &["snap"])?;
    found.retain(|path| !names.iter().any(|name| path.ends_with(name)));
    Ok(found)
}

/// Writes the snapshots that have changed, and removes orphans. If `check` rejects any result,
/// nothing is written.
///
/// # Errors
/// As for [`changed`], and if a file cannot be written.
pub fn regenerate(fixtures: &Path, snapshots: &Path, check: Check, accept: bool) -> Result<()> {
    let mut expected = Expected::default();
    let pending = files_under(snapshots, &["new"])?;
    orphans(fixtures, snapshots)?.into_iter().chain(pending).for_each(|path| expected.claim(path));
    for (name, text) in changed(fixtures, snapshots, check)? {
        let path = snapshots.join(name + if accept { ".snap" } else { ".snap.new" });
        expected.insert(path, format!("{HEADER}{text}"));
    }
    expected.write()
}

/// Runs the task.
///
/// # Errors
/// As for [`regenerate`].
pub fn run(options: &Options) -> Result<()> {
    regenerate(&fixtures::folder(), &folder(), verify::check, options.accept)?;
    match files_under(&folder(), &["new"])?.len() {
        0 => println!("the snapshots are up to date"),
        count => println!("{count} to look at with `cargo insta review`"),
    }
    Ok(())
}
