//! Reading from and writing to files.

use crate::run::*;
use rstest::rstest;
use std::fs;
use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &[u8])]) -> Self {
        let folder = TempDir::new().unwrap();
        for (name, bytes) in files {
            fs::write(folder.path().join(name), bytes).unwrap();
        }
        Self(folder)
    }

    fn okernel(&self, arguments: &str, input: &str) -> Run {
        run(command(arguments).current_dir(&self.0), input)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }
}

#[rstest]
#[case("out.json", r#"{"index":0"#)]
#[case("out.GeoJSON", r#"{"type":"FeatureCollection""#)]
#[case("out.csv", "index,")]
#[case("out.txt", "The kernel")]
fn the_extension_implies_the_format(#[case] name: &str, #[case] start: &str) {
    let folder = Folder::with(&[(name, b"old")]);
    let run = folder.okernel(&format!("sweep -o {name}"), L_SHAPE);
    assert_eq!((run.status, run.stdout.as_str()), (0, ""));
    assert!(folder.read(name).starts_with(start));
}

#[rstest]
#[case("sweep missing.wkt -o out", "", 2)]
#[case("sweep out -o out", "", 2)]
#[case(
    "sweep -o out",
    r#"{"features":[{"type":"Polygon","coordinates":[[[0,0],[1,0],[0,1]]]},{"#,
    2
)]
#[case("sweep -o out", BOW_TIE, 1)]
#[case("plot -o out", BOW_TIE, 1)]
#[case("plot -o out --index 1", L_SHAPE, 2)]
fn a_failed_run_leaves_the_output_file_alone(
    #[case] arguments: &str,
    #[case] input: &str,
    #[case] status: i32,
) {
    let folder = Folder::with(&[("out", L_SHAPE.as_bytes())]);
    assert_eq!(folder.okernel(arguments, input).status, status);
    assert_eq!(folder.read("out"), L_SHAPE);
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 1);
}

#[test]
fn refusals_among_answers_are_written() {
    let folder = Folder::with(&[("out.json", b"old")]);
    folder.okernel("sweep -o out.json", &format!("{BOW_TIE}\n{L_SHAPE}")).assert_says(1, "1 of 2");
    assert_eq!(folder.read("out.json").lines().count(), 2);
}

#[test]
fn an_unwritable_output_is_named() {
    Folder::with(&[])
        .okernel("sweep -o no/such.json", L_SHAPE)
        .assert_says(2, "cannot write no/such.json");
}

#[test]
fn rows_name_their_file_and_a_bad_file_stops_no_other() {
    let folder = Folder::with(&[("a.wkt", L_SHAPE.as_bytes())]);
    let run = folder.okernel("at a.wkt b.wkt - --format json", "0 0\n1 0\n0 1\n");
    run.assert_says(2, "b.wkt");
    let files: Vec<_> = run.rows().iter().map(|row| row["file"].clone()).collect();
    assert_eq!(files, ["a.wkt", "standard input"]);
}

#[rstest]
#[case(b"\0\0\x27\x0a\0\0\0\0", "Shapefile")]
#[case(b"SQLite format 3\0", "GeoPackage")]
fn binary_formats_get_the_line_that_converts_them(#[case] bytes: &[u8], #[case] format: &str) {
    let run = Folder::with(&[("fields", bytes)]).okernel("sweep fields", "");
    run.assert_says(2, "ogr2ogr -f GeoJSON converted.geojson fields");
    run.assert_says(2, format);
}

#[test]
fn a_crs_at_the_end_of_a_long_file_counts() {
    let features =
        vec![r#"{"type":"Polygon","coordinates":[[[0,0],[2,0],[0,1]]]}"#; 2_000].join(",");
    let crs = r#"{"type":"name","properties":{"name":"EPSG:3857"}}"#;
    let text = format!(r#"{{"type":"FeatureCollection","features":[{features}],"crs":{crs}}}"#);
    let rows = Folder::with(&[("in", text.as_bytes())]).okernel("at in --format json", "").rows();
    assert_eq!(rows.iter().filter(|row| row["crs"] == "planar" && row["area"] == 1).count(), 2_000);
}

#[test]
fn the_encoding_and_the_geometry_column_can_be_named() {
    let table = [b"id;a;b\n\xe9;POLYGON ((0 0, 1 0, 0 1));", L_SHAPE.as_bytes()].concat();
    let folder = Folder::with(&[("in", &table)]);
    folder.okernel("at in", "").assert_says(0, "--geometry-column");
    let run = folder.okernel("at in --format json --encoding cp1251 --geometry-column B", "");
    assert_holds(&run.stdout, &[r#""id":"й""#, r#""vertices":6"#]);
    assert_eq!(run.stderr, "");
}
