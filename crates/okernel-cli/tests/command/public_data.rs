//! Public files, which are not part of the project. These tests need them in `../shared`.

use crate::run::*;
use std::path::{Path, PathBuf};

/// What a folder holds, which must be something. A relative path starts in `../shared`.
fn entries(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared").join(folder);
    let found = folder.read_dir().unwrap_or_else(|error| panic!("{folder:?}: {error}"));
    let paths: Vec<_> = found.map(|entry| entry.unwrap().path()).collect();
    assert!(!paths.is_empty(), "{folder:?} is empty");
    paths
}

fn errors(arguments: &str, path: &Path) -> Vec<String> {
    let run = run(command(arguments).args(["--format", "json"]).arg(path), "");
    assert!(run.status < 2 && !run.stdout.is_empty(), "{path:?}: {}", run.stderr);
    run.rows().iter().filter_map(|row| row["error"].as_str().map(String::from)).collect()
}

#[test]
#[ignore = "needs ../shared"]
fn real_files_are_refused_only_for_invalid_rings() {
    for path in entries("real").into_iter().filter(|path| path.is_file()) {
        let invalid = errors("sweep", &path);
        // GEOS finds as many invalid polygons.
        let expected = match path.file_stem().unwrap().to_str().unwrap() {
            "buildings-helsinki" => 16,
            "countries" => 1,
            _ => 0,
        };
        assert_eq!(invalid.len(), expected, "{path:?}: {invalid:#?}");
        assert_eq!(errors("sweep -O 0", &path), invalid);
        assert_eq!(errors("at --angle 10", &path), invalid);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_odd_geojson_file_gets_an_answer_or_a_message() {
    for path in entries("formats/geojson").iter().filter(|kind| kind.is_dir()).flat_map(entries) {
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

#[test]
#[ignore = "needs ../shared"]
fn real_plans_get_a_proved_count() {
    let read = |path: &PathBuf| std::fs::read_to_string(path).unwrap();
    let table = entries("conformance").into_iter().find(|path| path.ends_with("fewest-starts.tsv"));
    let (table, mut compared) = (read(&table.unwrap()), 0);
    let kinds = ["offices", "rooms", "yards", "fields", "buildings"];
    for path in entries("real") {
        let name = path.file_name().unwrap().to_string_lossy();
        if !kinds.iter().any(|kind| name.starts_with(kind)) {
            continue;
        }
        let angle = if name.starts_with("offices") { "0" } else { "walls" };
        let rows =
            run(command(&format!("cover --format json --angle {angle}")).arg(&path), "").rows();
        let refused = rows.iter().filter(|row| !row["error"].is_null()).count();
        assert_eq!(refused, errors("at", &path).len(), "{name}");
        assert!(rows.iter().all(|row| row["count"] == row["at_least"]), "{name}");
        if name.starts_with("offices") {
            for (line, row) in read(&path).lines().filter(|it| it.contains("POLYGON")).zip(rows) {
                let expected = format!("{}\t{}", line.split('\t').next().unwrap(), row["count"]);
                assert!(table.lines().any(|line| line == expected), "{expected}");
                compared += 1;
            }
        }
    }
    assert_eq!(compared, 53);
}

#[test]
#[ignore = "needs ../shared"]
fn robots_maps_are_prepared_for_a_proved_count() {
    let maps = entries("real/maps").into_iter().filter(|path| path.extension().unwrap() == "yaml");
    let counts = maps.map(|map| {
        let floor = run(command("prepare --clearance 0.3 --min-area 0.01").arg(map), "").stdout;
        let rows = okernel("cover --format json", &floor).rows();
        assert!(rows.iter().all(|row| row["count"].is_u64() && row["count"] == row["at_least"]));
        rows[0]["count"].as_u64().unwrap()
    });
    assert_eq!(counts.filter(|&count| count > 1).count(), 2);
}
