//! Longitude and latitude.

use crate::run::*;
use rstest::rstest;
use serde_json::{Value, json};

fn polygon(ring: &str, crs: Option<&str>) -> String {
    let crs =
        crs.map(|name| format!(r#","crs":{{"type":"name","properties":{{"name":"{name}"}}}}"#));
    format!(r#"{{"type":"Polygon","coordinates":[[{ring}]]{}}}"#, crs.unwrap_or_default())
}

const SMALL: &str = "[0,0],[0.1,0],[0,0.1]";

#[rstest]
#[case::geojson("at", polygon(SMALL, None), "lonlat")]
#[case::crs84("at", polygon(SMALL, Some("urn:ogc:def:crs:OGC:1.3:CRS84")), "lonlat")]
#[case::epsg_4326("at", polygon(SMALL, Some("urn:ogc:def:crs:EPSG::4326")), "lonlat")]
#[case::mercator("at", polygon(SMALL, Some("EPSG:3857")), "planar")]
#[case::beyond_the_pole("at", polygon("[0,0],[1,0],[0,91]", None), "planar")]
#[case::overshoot("at", polygon("[179,0],[180.00000000000006,0],[179,1]", None), "lonlat")]
#[case::declared_beyond_180("at", polygon("[179,0],[181,0],[179,1]", Some("EPSG:6668")), "lonlat")]
#[case::forced_planar("at --crs planar", polygon(SMALL, None), "planar")]
#[case::wkt("at", L_SHAPE.into(), "planar")]
#[case::wkt_with_srid("at", format!("SRID=4326;{L_SHAPE}"), "lonlat")]
#[case::forced_lonlat("at --crs lonlat", L_SHAPE.into(), "lonlat")]
fn the_row_says_how_it_was_read(
    #[case] arguments: &str,
    #[case] input: String,
    #[case] reading: &str,
) {
    assert_eq!(row(arguments, &input)["crs"], reading);
}

#[test]
fn measures_are_metres_and_geometry_goes_back_unchanged() {
    let ring = "[-0.003,59.995],[0.007,59.995],[0.007,60.005],[-0.003,60.005],[-0.003,59.995]";
    let row = row("at", &polygon(ring, None));
    // At 60°, a degree is 55,800 m eastwards and 111,412 m northwards.
    assert!((row["area"].as_f64().unwrap() / (558.00 * 1114.12) - 1.0).abs() < 1e-5);
    assert_eq!(row["kernel"], serde_json::from_str::<Value>(&polygon(ring, None)).unwrap());
    assert_eq!(row["warnings"], Value::Null);
}

#[test]
fn angles_are_those_on_the_ground() {
    // The notch runs at 45° in degrees, and so at atan(111,412 / 55,800) on the ground.
    let ring =
        "[0,59.875],[0.125,60],[0.0625,60.0625],[0,60],[-0.0625,60.0625],[0,60.125],[-0.25,60.125]";
    let whole = &row("sweep -O 0", &polygon(ring, None))["whole"];
    let expected = 111_412_f64.atan2(55_800.0).to_degrees();
    let ends = whole.as_array().unwrap().iter().flat_map(|interval| interval.as_array().unwrap());
    assert!(ends.into_iter().any(|end| (end.as_f64().unwrap() - expected).abs() < 1e-3), "{whole}");
}

#[test]
fn straight_vertices_stay_straight() {
    let ring = "[10,60],[10.125,60.0625],[10.375,60.1875],[10,60.25]";
    assert_eq!(row("at", &polygon(ring, None))["polygon"]["vertices"], json!(3));
}

#[test]
fn a_varying_scale_draws_a_warning() {
    let run = okernel("at --format json", &polygon("[0,60],[1,60],[0,60.4]", None));
    run.assert_says(0, "the scale varies by 1.2");
    assert!(run.rows()[0]["warnings"][0].is_string());
    assert_eq!(okernel("at", &polygon("[0,60],[1,60],[0,60.3]", None)).stderr, "");
}

#[rstest]
#[case::antimeridian("at", polygon("[179,0],[-179,0],[-179,1],[179,1]", None), 1, "antimeridian")]
#[case::out_of_range("at", "SRID=4326;POLYGON ((0 0, 500 0, 0 1))".into(), 1, "out of range")]
#[case::grads("at", polygon(SMALL, Some("EPSG:4807")), 0, "not in degrees")]
#[case::unknown_axes("at --crs lonlat", "Lintang;Bujur\n0;0\n1;0\n0;1".into(), 0, "names no known axes")]
#[case::mixed_readings("at", polygon(SMALL, None) + &polygon("[0,0],[500,0],[0,1]", None), 0, "planar elsewhere")]
fn a_doubtful_reading_is_named(
    #[case] arguments: &str,
    #[case] input: String,
    #[case] status: i32,
    #[case] message: &str,
) {
    okernel(arguments, &input).assert_says(status, message);
}

#[test]
fn longitudes_may_run_past_180() {
    let area = |ring| row("at --crs lonlat", &polygon(ring, None))["area"].clone();
    assert_eq!(area("[179,0],[181,0],[181,1]"), area("[-1,0],[1,0],[1,1]"));
}

#[test]
fn a_doubt_is_told_once_for_each_file() {
    let run = okernel("at --format json", &"POLYGON ((10 55, 10.01 55, 10 55.01))\n".repeat(3));
    assert_eq!((run.stderr.lines().count(), run.stderr.matches("--crs lonlat").count()), (1, 1));
}

#[rstest]
#[case::no_header("55 10\n55 10.01\n55.01 10")]
#[case::latitude_first("lat,lon\n55,10\n55,10.01\n55.01,10")]
#[case::longitude_first("lon,lat\n10,55\n10.01,55\n10,55.01")]
fn the_latitude_may_come_first(#[case] list: &str) {
    let path = row("path --crs latlon --from 55,10.01 --to 55.01,10", list);
    assert_eq!(
        (&path["crs"], &path["path"]["coordinates"]),
        (&json!("lonlat"), &json!([[10.01, 55], [10, 55.01]]))
    );
}

#[rstest]
#[case::wkt("at", L_SHAPE.into(), "planar")]
#[case::forced_planar("at --crs planar", polygon(SMALL, None), "planar")]
#[case::declared_but_planar("at --crs planar", polygon(SMALL, Some("EPSG:4326")), "planar")]
#[case::forced_lonlat("at --crs lonlat", L_SHAPE.into(), "lonlat")]
#[case::mixed("at", format!("{L_SHAPE}\nSRID=4326;{L_SHAPE}"), "lonlat")]
fn geojson_reads_back_as_it_was_read(
    #[case] arguments: &str,
    #[case] input: String,
    #[case] reading: &str,
) {
    let written = okernel(&format!("{arguments} --format geojson"), &input).stdout;
    assert_eq!(okernel("at --format json", &written).rows().pop().unwrap()["crs"], reading);
}
