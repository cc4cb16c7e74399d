//! `prepare`, occupancy maps, GPX, GeoPackage output, and the advice that leads to them.

use std::fs;

use rstest::rstest;
use serde_json::{Value, json};

use crate::run::*;

const HALL: &str = "POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0), (4 4, 6 4, 6 6, 4 6, 4 4), (10 5, 10.1 5, 10.1 5.1, 10 5.1, 10 5))";
const LAWN_AND_POND: &str =
    "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0))\nPOLYGON ((2 2, 4 2, 4 4, 2 4, 2 2))";
const YAML: &str = "image: map.pgm\nresolution: 0.5\norigin: [1, 2, 0]\nfree_thresh: 0.2\n";

fn areas(input: &str) -> Vec<f64> {
    okernel("at --format json", input)
        .rows()
        .iter()
        .map(|row| row["polygon"]["area"].as_f64().unwrap())
        .collect()
}

#[rstest]
#[case::bow_tie("", BOW_TIE, &[1.0, 1.0], "repaired 1 feature")]
#[case::spike("", "POLYGON ((0 0, 2 0, 5 0, 2 0, 2 2, 0 2, 0 0))", &[4.0], "repaired")]
#[case::shared_edge("", "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((0 0, 1 1, 0 1, 0 0)))", &[1.0], "repaired")]
#[case::hole_over_edge("", "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (3 1, 5 1, 5 2, 3 2, 3 1))", &[15.0], "repaired")]
#[case::nested("--nested", LAWN_AND_POND, &[77.0], "cost an area of 4")]
#[case::clearance("--clearance 0.5 --min-area 0.05", HALL, &[162.0], "filled small holes")]
#[case::vanishing("--clearance 1", LAWN_AND_POND, &[49.0], "feature 1 vanishes")]
fn each_step_is_taken_and_told(
    #[case] flags: &str,
    #[case] input: &str,
    #[case] expected: &[f64],
    #[case] told: &str,
) {
    let run = okernel(format!("prepare {flags}").trim_end(), input);
    assert_eq!((run.status, &areas(&run.stdout)[..]), (0, expected));
    assert_holds(&run.stderr, &[told]);
}

#[test]
fn a_valid_feature_comes_back_as_it_was() {
    let ring =
        json!([[10.1, 50.1], [10.1, 50.102], [10.1, 50.103], [10.104, 50.101], [10.1, 50.1]]);
    let geometry = json!({"type": "Polygon", "coordinates": [ring]});
    let feature =
        json!({"type": "Feature", "id": "a", "properties": {"crop": 7}, "geometry": geometry});
    let run = okernel("prepare --nested --min-area 1", &feature.to_string());
    let written: Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!(
        (written, &run.stderr[..]),
        (json!({"type": "FeatureCollection", "features": [feature]}), "")
    );
}

#[test]
fn a_clearance_in_degrees_is_in_metres() {
    let field = "POLYGON ((10 60, 10.002 60, 10.002 60.001, 10 60.001, 10 60))";
    let before = &row("at --crs lonlat", field)["polygon"];
    let after = areas(&okernel("prepare --crs lonlat --clearance 5", field).stdout)[0];
    let expected =
        before["area"].as_f64().unwrap() - 5.0 * before["perimeter"].as_f64().unwrap() + 100.0;
    assert!((after - expected).abs() < 1e-4, "{after} for {expected}");
}

#[test]
fn obstacles_are_subtracted_and_one_that_is_no_polygon_ends_the_run() {
    let folder = tempfile::tempdir().unwrap();
    let with = |obstacles: &str| {
        fs::write(folder.path().join("a.wkt"), obstacles).unwrap();
        run(command("prepare --obstacles a.wkt").current_dir(&folder), L_SHAPE)
    };
    assert_eq!(areas(&with("POLYGON ((1 -1, 3 -1, 3 3, 1 3, 1 -1))").stdout), [2.0]);
    with("POLYGON ((7 7, 8 7, 8 8, 7 7))").assert_says(0, "no obstacle overlaps");
    with("POINT (1 1)").assert_says(2, "obstacle 0");
}

#[rstest]
#[case(BOW_TIE, "`okernel prepare`")]
#[case(LAWN_AND_POND, "feature 1 lies inside feature 0")]
#[case("0\nSECTION\n2\nENTITIES\n", "Only closed polylines")]
#[case("<?xml version='1.0'?>\n<osm version='0.6'></osm>", "FILE multipolygons")]
#[case(r#"{"version": 0.6, "generator": "Overpass", "elements": []}"#, "osm2geojson")]
#[case(
    r#"{"objects": {"a": {"type": "Point", "coordinates": [1, 1]}}, "type": "Topology"}"#,
    "TopoJSON"
)]
#[case("<gpx><wpt lat='1' lon='1'/></gpx>", "no track or route")]
#[case(
    "<gpx><rte><rtept lat='1' lon='1'/><rtept lat='1' lon='1.1'/><rtept lat='1.1' lon='1'/></rte></gpx>",
    "far apart"
)]
#[case("<gpx><rte>\n<rtept lat='1'/></rte></gpx>", "line 2")]
#[case(YAML, "name its YAML file on disk")]
fn advice_is_given(#[case] input: &str, #[case] advice: &str) {
    assert_holds(&okernel("at --format json", input).stderr, &[advice]);
}

#[test]
fn a_field_in_the_notch_of_another_draws_no_warning() {
    let fields =
        "POLYGON ((0 0, 9 0, 9 9, 6 9, 5 5, 3 9, 0 9, 0 0))\nPOLYGON ((6 9, 5 5, 3 9, 6 9))";
    assert_eq!(okernel("at --format json", fields).stderr, "");
}

fn read_map(yaml: &str, picture: &[u8], name: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("map.yaml"), yaml).unwrap();
    fs::write(folder.path().join("map.pgm"), picture).unwrap();
    run(command("prepare --format text").arg(folder.path().join(name)), "")
}

#[rstest]
#[case::plain("", b"P2 3 2 9\n9 0 9\n9 9 0\n")]
#[case::binary("", b"P5\n# a comment\n3 2\n255\n\xfe\0\xfe\xfe\xfe\xcb")]
#[case::deep("", b"P5 3 2 1000\n\x03\xe8\0\0\x03\xe8\x03\xe8\x03\xe8\0\0")]
#[case::negated("negate: true", b"P2 3 2 9\n0 9 0\n0 0 9\n")]
#[case::raw("mode: raw", b"P2 3 2 255\n0 255 20\n3 0 21\n")]
fn free_pixels_that_share_a_side_are_one_piece(#[case] more: &str, #[case] picture: &[u8]) {
    let pieces = "(((1 2,2 2,2 2.5,1.5 2.5,1.5 3,1 3,1 2)),((2 2.5,2.5 2.5,2.5 3,2 3,2 2.5)))";
    assert_eq!(
        read_map(&format!("{YAML}{more}"), picture, "map.yaml").stdout,
        format!("MULTIPOLYGON {pieces}\n")
    );
}

#[rstest]
#[case("", b"P5 99999 99999 255\n", "map.yaml", "99999 × 99999 pixels")]
#[case("", b"P5 3 2 255\nab", "map.yaml", "after 2 of its 6 pixels")]
#[case("", b"P2 1 1 9\n0", "map.yaml", "no pixel is free")]
#[case("", b"P5\n1 1 255\na", "map.pgm", "map.yaml")]
#[case("negate: maybe", b"", "map.yaml", "line 5: `negate` must be")]
#[case("a: &a [1]\nb: *a", b"", "map.yaml", "alias")]
#[case("resolution: 1", b"", "map.yaml", "given twice")]
fn a_bad_map_is_explained(
    #[case] more: &str,
    #[case] picture: &[u8],
    #[case] name: &str,
    #[case] message: &str,
) {
    read_map(&format!("{YAML}{more}"), picture, name).assert_says(2, message);
}

#[test]
fn a_geopackage_keeps_the_system_and_the_types_and_survives_a_failure() {
    let folder = tempfile::tempdir().unwrap();
    let call = |arguments: &str, input: &str| run(command(arguments).current_dir(&folder), input);
    let crs = json!({"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25832"}});
    let feature = |properties: Value| {
        let geometry =
            json!({"type": "Polygon", "coordinates": [[[0, 0], [2, 0], [0, 2], [0, 0]]]});
        json!({"type": "Feature", "properties": properties, "geometry": geometry})
    };
    let features =
        [json!({"n": 1, "x": 1, "area": "a\"b"}), json!({"n": 2, "x": 0.5, "late": true})]
            .map(feature);
    let input = json!({"type": "FeatureCollection", "crs": crs, "features": features}).to_string();
    assert_eq!(call("at -o a.gpkg", &input).status, 0);
    call("at -o a.gpkg", &input[..input.len() - 40]).assert_says(2, "left as it was");

    let read: Value = serde_json::from_str(&call("prepare a.gpkg", "").stdout).unwrap();
    let [first, second] = [0, 1].map(|index| &read["features"][index]["properties"]);
    assert_eq!(read["crs"], crs);
    assert_eq!(
        [&first["n"], &first["area"], &second["x"]],
        [&json!(1), &json!("a\"b"), &json!(0.5)]
    );
    assert_eq!((first["okernel_area"].as_f64(), first["late"].is_null()), (Some(2.0), true));
}

#[rstest]
#[case("P2 0 0\nP3 4 0\nP4 0 2\n")]
#[case("note,wkt\n\"see\nimage: a\norigin: b\",\"POLYGON ((0 0, 4 0, 0 2, 0 0))\"\n")]
fn other_text_is_not_taken_for_a_map(#[case] input: &str) {
    assert_eq!(areas(input), [4.0]);
}
