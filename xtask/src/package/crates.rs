//! The crates that are released, and what each package must hold.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};
use serde::Deserialize;
use serde_json::{Map, Value};

use crate::input::files_under;
use crate::process::{cargo, output};
use crate::workspace_root;

/// A package as `cargo metadata` describes it.
#[derive(Debug, Deserialize)]
pub(super) struct Crate {
    pub(super) name: String,
    pub(super) version: String,
    pub(super) manifest_path: PathBuf,
    pub(super) features: Map<String, Value>,
    targets: Vec<BuildTarget>,
    #[serde(flatten)]
    metadata: Map<String, Value>,
}

#[derive(Debug, Deserialize)]
struct BuildTarget {
    kind: Vec<String>,
}

/// The packages that a `cargo metadata` command finds.
pub(super) fn described_by(command: &mut Command) -> Result<Vec<Crate>> {
    #[derive(Deserialize)]
    struct Metadata {
        packages: Vec<Crate>,
    }
    command.args(["--format-version=1", "--filter-platform=host-tuple"]);
    Ok(serde_json::from_str::<Metadata>(&output(command)?)?.packages)
}

/// The members of the workspace that may be published.
pub(super) fn list() -> Result<Vec<Crate>> {
    let mut members = described_by(cargo().args(["metadata", "--no-deps"]))?;
    members.retain(|member| member.metadata.get("publish").is_none_or(Value::is_null));
    Ok(members)
}

impl Crate {
    pub(super) fn is_library(&self) -> bool {
        self.targets.iter().any(|target| target.kind == ["lib"])
    }

    /// Checks the metadata, and the files of the unpacked package.
    pub(super) fn check(&self, unpacked: &Path) -> Result<()> {
        for key in ["description", "license", "readme", "keywords", "categories", "rust_version"] {
            let is_set = |value: &Value| !value.is_null() && value.as_array() != Some(&Vec::new());
            ensure!(self.metadata.get(key).is_some_and(is_set), "it has no {key}");
        }
        for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
            let text = fs::read(workspace_root().join(licence))?;
            ensure!(fs::read(unpacked.join(licence)).ok() == Some(text), "it lacks {licence}");
        }
        for file in files_under(unpacked, &["rs"])? {
            ensure!(
                !fs::read_to_string(&file)?.contains("../fixtures"),
                "{} reads the workspace's fixtures: list it under `exclude`",
                file.strip_prefix(unpacked)?.display()
            );
        }
        Ok(())
    }
}
