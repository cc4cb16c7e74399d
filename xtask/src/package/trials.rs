//! What users do with the crates.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::Stage;
use super::crates::{Crate, described_by};
use crate::input::files_under;
use crate::process::output;
use crate::workspace_root;

const COMMAND: &str = "okernel-cli";

pub(super) fn install_from_packages(stage: &Stage) -> Result<()> {
    let package = stage.crates.iter().find(|found| found.name == COMMAND);
    let folder = stage.unpacked(package.context("the command has no package")?);
    resolve_to_packages(stage, &folder)?;
    let mut install = stage.cargo_with_packages("install", &stage.folder);
    install_and_run(stage, install.arg("--path").arg(folder), "from-packages")
}

/// The repository is a new one with the files as they stand, so that uncommitted work is tried too.
pub(super) fn install_from_git(stage: &Stage) -> Result<()> {
    let repository = stage.folder.join("okernel.git");
    let git = |arguments: &[&str]| {
        let mut command = Command::new("git");
        command.env("GIT_DIR", &repository).env("GIT_WORK_TREE", workspace_root());
        command.env_remove("GIT_INDEX_FILE").current_dir(workspace_root());
        for setting in ["user.name=xtask", "user.email=", "commit.gpgsign=false"] {
            command.args(["-c", setting]);
        }
        output(command.args(arguments))
    };
    git(&["init"])?;
    git(&["add", "--all"])?;
    git(&["commit", "--no-verify", "--message=Snapshot"])?;
    let mut install = stage.cargo("install", &stage.folder);
    install.args(["--git", &format!("file://{}", repository.display()), COMMAND]);
    install_and_run(stage, &mut install, "from-git")
}

fn install_and_run(stage: &Stage, install: &mut Command, root: &str) -> Result<()> {
    let root = stage.folder.join(root);
    output(install.args(["--debug", "--locked", "--root"]).arg(&root))?;

    fs::write(root.join("ell.wkt"), "POLYGON ((0 0, 2 0, 2 1, 1 1, 1 2, 0 2, 0 0))")?;
    let mut sweep = Command::new(root.join("bin/okernel"));
    sweep.current_dir(&root).args(["sweep", "ell.wkt", "--format", "json"]);
    let answer: Value = serde_json::from_str(&output(&mut sweep)?)?;
    let is_near = |key: &str, value: f64| {
        answer[key]["value"].as_f64().is_some_and(|found| (found - value).abs() < 1e-9)
    };
    ensure!(is_near("max_area", 3.0) && is_near("min_area", 2.0), "it answers {answer}");
    Ok(())
}

/// Runs the library's packaged examples in a project with no other dependency, and then checks
/// that each feature builds by itself.
pub(super) fn use_alone(stage: &Stage, library: &Crate) -> Result<()> {
    let Crate { name, version, .. } = library;
    let project = stage.folder.join(format!("uses-{name}"));
    fs::create_dir_all(project.join("src"))?;
    let manifest = format!(
        "[package]\nname = 'uses-{name}'\nedition = '2024'\n\n\
         [dependencies]\n{name} = '={version}'\n\n[workspace]\n"
    );
    fs::write(project.join("Cargo.toml"), manifest)?;
    // The workspace's versions of other crates have been built already.
    fs::copy(workspace_root().join("Cargo.lock"), project.join("Cargo.lock"))?;

    let examples = files_under(&stage.unpacked(library).join("examples"), &["rs"])?;
    ensure!(!examples.is_empty(), "it has no example");
    for example in examples {
        fs::write(project.join("src/main.rs"), fs::read(example)?)?;
        resolve_to_packages(stage, &project)?;
        output(&mut stage.cargo_with_packages("run", &project))?;
    }
    // GMP takes minutes to build, and needs more than Rust.
    for feature in library.features.keys().filter(|&feature| feature != "gmp") {
        let features = ["--features", &format!("{name}/{feature}")];
        output(stage.cargo_with_packages("build", &project).args(features))?;
    }
    Ok(())
}

/// Locks the project's dependencies, and checks that each with one of our names is our package.
fn resolve_to_packages(stage: &Stage, project: &Path) -> Result<()> {
    for used in described_by(&mut stage.cargo_with_packages("metadata", project))? {
        if let Some(ours) = stage.crates.iter().find(|ours| ours.name == used.name) {
            let (name, path) = (&used.name, &used.manifest_path);
            ensure!(path.starts_with(stage.unpacked(ours)), "{name} is {}", path.display());
        }
    }
    Ok(())
}
