//! A margin, a range of angles, a fixed start and a path.

use crate::run::*;
use rstest::rstest;
use serde_json::{Value, json};

#[test]
fn a_margin_is_a_field_and_gives_the_geometry() {
    let margin = &row("sweep -O 0 --margin 10", L_SHAPE)["margin"];
    assert_eq!([&margin["degrees"], &margin["angle"], &margin["area"]], [10, 45, 3]);
    assert_eq!(row("sweep --margin 1", COURTYARD).get("margin"), Some(&Value::Null));
    assert_eq!(row("sweep", L_SHAPE).get("margin"), None);

    let collection: Value = serde_json::from_str(
        &okernel("sweep -O 0 --margin 1 --from 0,0 --format geojson", L_SHAPE).stdout,
    )
    .unwrap();
    let feature = &collection["features"][0];
    assert_eq!(feature["geometry"], row("sweep -O 0 --margin 1", L_SHAPE)["margin"]["kernel"]);
    assert_eq!(
        [&feature["properties"]["margin_angle"], &feature["properties"]["from"]],
        [&json!(45), &json!("[[-90,90]]")]
    );
}

/// One end of the best window is where the area is nearly level, and the other where it falls steeply.
#[test]
fn a_margin_keeps_its_promise_on_a_sliver() {
    let unit = 2_f64.powi(-16);
    let ring = |points: &[(i32, i32)]| {
        points
            .iter()
            .map(|&(x, y)| format!("{x} {}", f64::from(y) * unit))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let (outer, hole) = (
        ring(&[(-7, -6), (0, -1), (5, 7), (-3, 9), (-3, 6), (-7, -6)]),
        ring(&[(0, 1), (1, 2), (-1, 2), (0, 1)]),
    );
    let sliver = format!("POLYGON (({outer}), ({hole}))");
    let margin = &row("sweep -O 0 --margin 22.5", &sliver)["margin"];
    for side in [-22.5 + 1e-9, 22.5 - 1e-9] {
        let at_the_rim =
            row(&format!("at -O 0 --angle {}", margin["angle"].as_f64().unwrap() + side), &sliver);
        assert!(
            at_the_rim["area"].as_f64() > margin["area"].as_f64().map(|area| area - 1e-12),
            "{margin}"
        );
    }
}

#[rstest]
#[case::across_the_end("80..100", json!([[-90, -80], [80, 90]]), 3.0)]
#[case::negative("-10..-5", json!([[-10, -5]]), 2.0)]
#[case::one_angle("1:1..45", json!([[45, 45]]), 2.0)]
#[case::up_to_the_end("80..90", json!([[-90, -90], [80, 90]]), 3.0)]
#[case::half_turn("0..180", json!([[-90, 90]]), 3.0)]
fn a_range_restricts_every_answer(#[case] range: &str, #[case] angles: Value, #[case] area: f64) {
    let row = row(&format!("sweep --within {range} --from 0,0 --margin 1"), L_SHAPE);
    assert_eq!([&row["nonempty"], &row["from"]], [&angles; 2]);
    assert_near(&row["max_area"]["value"], area);
    let centre = row["margin"]["angle"].as_f64();
    assert!(
        angles
            .as_array()
            .unwrap()
            .iter()
            .any(|it| it[0].as_f64() <= centre && centre <= it[1].as_f64())
    );
}

#[test]
fn a_path_or_none_is_an_answer() {
    let found = row("path --from 2,0.5 --to 1,2", L_SHAPE);
    assert_eq!(
        found["path"],
        json!({"type": "LineString", "coordinates": [[2, 0.5], [1, 1], [1, 2]]})
    );
    assert_near(&found["length"], 1.0 + 1.25_f64.sqrt());
    let none = row("path --from 2,0.5 --to 1,2 --angle 45", L_SHAPE);
    assert_eq!(
        [none.get("path"), none.get("length"), none.get("error")],
        [Some(&Value::Null), Some(&Value::Null), None]
    );
    assert_eq!(row("path --from 1,1 --to 1,1", L_SHAPE)["path"]["type"], "Point");
    let csv = okernel("path --from 0,0 --to 0,2 --format csv", L_SHAPE).stdout;
    assert_holds(&csv, &["angle,length,warnings,error,path", r#"0,2,,,"LINESTRING (0 0,0 2)""#]);
}

#[test]
fn a_point_on_a_slanted_edge_stays_inside_in_metres() {
    let field = "POLYGON ((10 50, 10.0625 50.03125, 10.015625 50.0625, 10 50))";
    for step in 1..16 {
        let (x, y) = (10.0 + f64::from(step) / 256.0, 50.0 + f64::from(step) / 512.0);
        let found = row(&format!("path --crs lonlat --from {x},{y} --to 10.015625,50.0625"), field);
        assert_eq!(found["path"]["coordinates"], json!([[x, y], [10.015625, 50.0625]]), "{found}");
    }
}

#[rstest]
#[case::start_outside("sweep --from 1.5,1.5", 1, "the point (1.5, 1.5) is outside")]
#[case::end_outside("path --from 0,0 --to -3,4", 1, "the point (-3, 4) is outside")]
#[case::one_number("sweep --from 1", 2, "two numbers")]
#[case::nan("sweep --from nan,1", 2, "two numbers")]
#[case::zero_margin("sweep --margin 0", 2, "above 0")]
#[case::wide_margin("sweep --margin 90.5", 2, "90 at most")]
#[case::no_range("sweep --within 10", 2, "`..` between")]
#[case::three_dots("sweep --within 1...5", 2, "`..` between")]
#[case::no_start("plot --to 0,0", 2, "--from")]
#[case::margin_of_all("plot -O all --margin 1", 2, "list of orientations")]
fn wrong_calls_are_explained(#[case] call: &str, #[case] status: i32, #[case] message: &str) {
    okernel(call, COURTYARD).assert_says(status, message);
}

#[test]
fn a_picture_shows_the_window_and_the_path() {
    let svg = okernel("plot -O 0 --margin 5 --from 0,0 --to 1,2", L_SHAPE).stdout;
    assert_holds(&svg, &["θ = 45°, the best angle for ±5°", r#"<g id="path">"#, ">margin<"]);
    assert_eq!(svg.matches(r#"class="fill-cut stroke-cut""#).count(), 3, "two charts and the key");
    assert_holds(
        &okernel("plot --angle 45 --from 2,0.5 --to 1,2", L_SHAPE).stdout,
        &["no monotone path"],
    );
}
