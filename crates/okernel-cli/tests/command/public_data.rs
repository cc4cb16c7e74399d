//! Public files, which are not part of the project. These tests need them in `../shared`.

use crate::run::*;
use std::path::{Path, PathBuf};

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
}

fn shared(name: &str) -> Option<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared").join(name);
    if !path.exists() {
        eprintln!("skipped: ../shared/{name} is absent");
    }
    path.exists().then_some(path)
}

fn errors(arguments: &str, path: &Path) -> Vec<String> {
    let run = run(command(arguments).args(["--format", "json"]).arg(path), "");
    assert!(run.status < 2 && !run.stdout.is_empty(), "{path:?}: {}", run.stderr);
    run.rows().iter().filter_map(|row| row["error"].as_str().map(String::from)).collect()
}

#[test]
fn real_files_are_refused_only_for_holes_and_invalid_rings() {
    let Some(folder) = shared("real") else { return };
    for path in entries(&folder).filter(|path| path.is_file()) {
        let invalid: Vec<_> = errors("sweep", &path)
            .into_iter()
            .filter(|error| !error.contains("--ignore-holes"))
            .collect();
        // GEOS finds as many invalid polygons.
        let expected = match path.file_stem().unwrap().to_str().unwrap() {
            "buildings-helsinki" => 16,
            "countries" => 1,
            _ => 0,
        };
        assert_eq!(invalid.len(), expected, "{path:?}: {invalid:#?}");
        assert_eq!(errors("at --angle 10", &path), invalid);
    }
}

#[test]
fn every_odd_geojson_file_gets_an_answer_or_a_message() {
    let Some(folder) = shared("formats/geojson") else { return };
    for path in entries(&folder).flat_map(|kind| entries(&kind)) {
        let run = run(command("at").arg(&path), "");
        assert_eq!(run.status != 0, run.stderr.contains("error: "), "{path:?}: {run:?}");
        let name = path.file_stem().unwrap().to_str().unwrap();
        if ["not_ccw", "unclosed", "duplicate_nodes", "4d_coordinates"]
            .iter()
            .any(|harmless| name.ends_with(harmless))
        {
            assert_eq!(run.status, 0, "{path:?}: {run:?}");
        }
    }
}
