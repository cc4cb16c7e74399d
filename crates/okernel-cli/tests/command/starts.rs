//! `reach` and `cover`, `--angle walls`, and points on a wall.

use rstest::rstest;
use serde_json::json;

use crate::run::*;

const CUP: &str = "POLYGON ((0 0, 6 0, 6 4, 4 4, 4 2, 2 2, 2 4, 0 4, 0 0))";
const WORKSHOP: &str = include_str!("../../../../fixtures/holes/workshop.wkt");
/// An L whose longest edge leads along (4, 3).
const TURNED: &str = "POLYGON ((0 0, 12 9, 9 13, 1 7, -2 11, -6 8, 0 0))";

#[test]
fn a_reach_has_its_area_and_region() {
    let found = row("reach --from 1,3", CUP);
    assert_eq!([&found["start"], &found["area"]], [&json!([1, 3]), &json!(16)]);
    assert_eq!(found["region"]["coordinates"][0].as_array().unwrap().len(), 7);
    assert!(found.get("room").is_none());

    let past_a_pillar = row("reach --from 0,0", COURTYARD);
    assert_eq!(past_a_pillar["region"]["coordinates"].as_array().unwrap().len(), 2);
}

#[test]
fn the_best_start_is_well_inside_the_kernel() {
    let found = row("reach", CUP);
    assert_eq!(
        [&found["start"], &found["area"], &found["exact"]],
        [&json!([3, 1]), &json!(20), &json!(true)]
    );
    let corners = found["room"]["coordinates"][0].as_array().unwrap();
    assert!([[0, 0], [6, 0], [6, 2], [0, 2]].iter().all(|corner| corners.contains(&json!(corner))));
}

#[test]
fn a_cover_keeps_the_given_starts_first() {
    let found = row("cover --from 1,3", CUP);
    assert_eq!([&found["count"], &found["at_least"]], [2, 2]);
    let [given, added] = [0, 1].map(|rank| &found["starts"][rank]);
    assert_eq!(given["room"], json!({"type": "Point", "coordinates": [1, 3]}));
    assert_eq!([&given["total"], &added["total"]], [16, 20]);
}

#[rstest]
#[case("cover --format csv", "angle,count,at_least,goals,starts,warnings,error,points")]
#[case("cover --format csv", "MULTIPOINT ((")]
#[case("cover --format geojson", r#""type":"MultiPoint""#)]
#[case("reach --format csv", "angle,start_x,start_y,area,room,exact,warnings,error,region")]
#[case("cover", "No start reaches both")]
#[case("sweep", "`okernel cover`")]
#[case("at", "`okernel cover`")]
#[case("sweep --from 1,1", "`okernel reach --from")]
#[case("path --from 1,1 --to 1,13", "The start reaches")]
#[case("plot --from 1,1", r#"<g id="windows">"#)]
#[case("plot --cover --from 1,1 --from 2,2", r#"<g id="goals">"#)]
fn the_workshop_is_explained(#[case] arguments: &str, #[case] piece: &str) {
    let text = okernel(arguments, WORKSHOP).stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_holds(&text, &[piece]);
}

#[rstest]
#[case("plot --from 1,1 --from 2,1", "only with --cover")]
#[case("plot --cover -O all", "need a list of orientations")]
#[case("plot --from 1,1 --margin 1", "at one angle")]
fn flags_that_do_not_go_together_are_refused(#[case] arguments: &str, #[case] message: &str) {
    okernel(arguments, CUP).assert_says(2, message);
}

#[rstest]
#[case("at", "area")]
#[case("reach --from 9,13", "area")]
#[case("path --from 9,13 --to -2,11", "length")]
#[case("cover", "starts")]
fn walls_is_the_direction_of_the_longest_edge(#[case] question: &str, #[case] field: &str) {
    let [walls, exact] =
        ["walls", "4:3"].map(|angle| row(&format!("{question} --angle {angle}"), TURNED));
    assert!(!walls[field].is_null());
    assert_eq!(walls, exact);
}

#[rstest]
fn points_along_a_wall_are_taken(
    #[values("planar", "lonlat")] crs: &str,
    #[values("reach", "cover", "sweep", "path --to 10.1,56.1")] question: &str,
) {
    let (field, mut moved) =
        ("POLYGON ((10.1 56.1, 10.1037 56.1011, 10.101 56.103, 10.1 56.1))", 0);
    for step in 1..12 {
        let share = f64::from(step) / 12.0;
        let (x, y) = (10.1 + share * (10.1037 - 10.1), 56.1 + share * (56.1011 - 56.1));
        let found = row(&format!("{question} --crs {crs} --from {x},{y}"), field);
        assert!(found["error"].is_null(), "{found}");
        moved += usize::from(found["warnings"].to_string().contains("only by rounding"));
    }
    assert!((1..11).contains(&moved), "{moved} points were moved");
}

#[test]
fn a_point_farther_out_gets_the_distance_and_the_nearest_point() {
    let run = okernel("reach --from 2.5,3 --format json", CUP);
    let message = "the point (2.5, 3) is outside the polygon, 0.5 from its nearest point (2, 3)";
    assert_eq!((run.status, &run.rows()[0]["error"]), (1, &json!(message)));
}
