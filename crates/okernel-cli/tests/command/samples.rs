//! The small files in `tests/files`, as users' tools save them. Each line of a `.jsonl` there says what
//! one must give.

use crate::run::*;
use rstest::rstest;
use serde_json::Value;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files");

#[rstest]
fn each_file_gives_what_its_case_says(#[values("cases.jsonl", "gdal.jsonl")] list: &str) {
    let cases = std::fs::read_to_string(format!("{FOLDER}/{list}")).unwrap();
    assert!(cases.lines().count() > 10);
    cases.lines().for_each(|case| check(&serde_json::from_str(case).unwrap()));
}

fn check(case: &Value) {
    let list = |key: &str| case[key].as_array().cloned().unwrap_or_default();
    let answer = |format: &str| {
        let mut command =
            command(&format!("at {} --format {format}", case["file"].as_str().unwrap()));
        run(command.args(list("flags").iter().filter_map(Value::as_str)).current_dir(FOLDER), "")
    };
    let run = answer("json");
    let (refused, answered): (Vec<_>, Vec<_>) =
        run.rows().into_iter().partition(|row| row["error"].is_string());
    let expect = |holds: bool| assert!(holds, "{case}: {run:?}");
    expect(run.stderr.contains(case["says"].as_str().unwrap_or_default()));
    expect(case["quiet"] != true || run.stderr.is_empty());
    let is_refused = answered.is_empty() && run.status > 0;
    expect(is_refused == (case["refused"] == true) || case["or_refused"] == true);
    if is_refused || case["areas"].is_null() {
        return;
    }
    expect(
        answered.len() == list("areas").len()
            && refused.len() as u64 == case["errors"].as_u64().unwrap_or(0),
    );
    for (row, area) in answered.iter().zip(list("areas")) {
        expect(
            (row["polygon"]["area"].as_f64().unwrap() / area.as_f64().unwrap() - 1.0).abs() < 1e-4,
        );
        expect(case["crs"].is_null() || row["crs"] == case["crs"]);
    }
    let written = answer("geojson").stdout;
    assert_holds(&written, &[case["properties"].as_str().unwrap_or_default()]);
    let first = &serde_json::from_str::<Value>(&written).unwrap()["features"][0];
    expect(case["name"].is_null() || first["properties"]["name"] == case["name"]);
    expect(
        case["corner"].is_null()
            || first["geometry"]["coordinates"][0].as_array().unwrap().contains(&case["corner"]),
    );
    // What was written reads back the same way.
    let again = okernel("at --format json", &written).rows();
    expect(again.iter().all(|row| row["crs"].is_null() || row["crs"] == answered[0]["crs"]));
}
