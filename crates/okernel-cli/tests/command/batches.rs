//! Many polygons in one run.

use crate::run::*;
use serde_json::json;
use std::io::{BufRead, BufReader, Write};

#[test]
fn one_bad_polygon_costs_one_row() {
    let parts = "MULTIPOLYGON (((0 0, 1 0, 0 1)), ((0 0, 1 1, 2 2)))";
    let run =
        okernel("sweep --format json", &[L_SHAPE, BOW_TIE, "POLYGON ((0 0,", parts].join("\n"));
    run.assert_says(1, "3 of 5 polygons were refused");
    let rows: Vec<_> = run
        .rows()
        .iter()
        .map(|row| json!([row["index"], row["part"], row["error"].is_string()]))
        .collect();
    assert_eq!(
        json!(rows),
        json!([[0, 0, false], [1, 0, true], [2, 0, true], [3, 0, false], [3, 1, true]])
    );
}

#[test]
fn threads_do_not_change_the_output() {
    let polygon = |size: usize| format!("POLYGON ((0 0, {size} 0, {size} 1, 1 1, 1 2, 0 2))\n");
    let input: String = (0..1_000).map(polygon).collect();
    for format in ["json", "geojson", "csv", "text"] {
        let [one, many] = [1, 5].map(|threads| {
            okernel(&format!("sweep --format {format} --threads {threads}"), &input)
        });
        assert_eq!(one, many);
        assert!(one.stdout.lines().count() >= 1_000);
    }
}

#[test]
fn a_closed_pipe_ends_an_endless_input_quietly() {
    let mut child = command("at --format json").spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    std::thread::spawn(move || while writeln!(stdin, "{L_SHAPE}").is_ok() {});
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert!(first.starts_with(r#"{"index":0,"#));
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
