//! The command and `okernel::serde` write the same answers in the same form.

use crate::run::*;
use okernel::serde::Serde;
use okernel::{KernelWithHoles, Orientations, PolygonWithHoles};
use rstest::rstest;
use serde_json::{Value, from_value, json, to_value};

/// The command writes a whole number without its point.
fn in_floats(value: &Value) -> Value {
    match value {
        Value::Number(number) => number.as_f64().into(),
        Value::Array(items) => items.iter().map(in_floats).collect(),
        Value::Object(members) => members.iter().map(|(key, it)| (key, in_floats(it))).collect(),
        other => other.clone(),
    }
}

#[track_caller]
fn assert_same(mut row: Value, library: Value) {
    let about_the_input = ["index", "part", "crs", "polygon", "algorithm"];
    row.as_object_mut().unwrap().retain(|key, _| !about_the_input.contains(&key.as_str()));
    assert_eq!(in_floats(&row), in_floats(&library));
}

#[rstest]
#[case::region(json!([[[0, 0], [6, 2], [5, 5], [2, 4], [1, 7], [-2, 6]]]))]
#[case::whisker(json!([[[0, 0], [3, 0], [3, 1], [5, 1], [5, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]]))]
#[case::regions(json!([[[0, 0], [3, 0], [3, 3], [0, 3]], [[1, 1], [2, 1], [2, 2], [1, 2]]]))]
#[case::segment(json!([[[0, 0], [4, 0], [4, 4], [0, 4]], [[2, 4], [1, 2], [3, 2]]]))]
#[case::point(json!([[[0, 0], [6, 0], [3, 6]], [[3, 6], [2, 2], [4, 2]]]))]
fn json_has_the_form_of_serde(#[case] rings: Value, #[values("0", "0,90")] set: &str) {
    let input = json!({"type": "Polygon", "coordinates": rings});
    let ask = |call: &str| row(&format!("{call} -O {set} --crs planar"), &input.to_string());
    let Serde::<PolygonWithHoles>(polygon) = from_value(input.clone()).unwrap();
    let orientations: Orientations = set.parse().unwrap();

    let kernel = KernelWithHoles::new(&polygon, &orientations, "0".parse().unwrap());
    assert_same(ask("at"), to_value(Serde(kernel)).unwrap());
    let summary = okernel::sweep(polygon.outer(), &orientations).summary();
    assert_same(ask("sweep --ignore-holes"), to_value(Serde(summary)).unwrap());
    let summary = okernel::sweep_with_holes(&polygon, &orientations).unwrap().summary();
    assert_same(ask("sweep"), to_value(Serde(summary)).unwrap());
}
