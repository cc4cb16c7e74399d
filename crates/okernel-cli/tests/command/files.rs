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
#[case::json("out.json", r#"{"index":0"#)]
#[case::geojson("out.GeoJSON", r#"{"type":"FeatureCollection""#)]
#[case::csv("out.csv", "index,")]
#[case::text("out.txt", "The kernel")]
fn the_extension_implies_the_format(#[case] name: &str, #[case] start: &str) {
    let folder = Folder::with(&[(name, b"old")]);
    let run = folder.okernel(&format!("sweep -o {name}"), L_SHAPE);
    assert_eq!((run.status, run.stdout.as_str()), (0, ""));
    assert!(folder.read(name).starts_with(start));
}

#[rstest]
#[case::missing_input("sweep missing.wkt -o out", "", 2)]
#[case::output_is_input("sweep out -o out", "", 2)]
#[case::truncated_input(
    "sweep -o out",
    r#"{"features":[{"type":"Polygon","coordinates":[[[0,0],[1,0],[0,1]]]},{"#,
    2
)]
#[case::refused_sweep("sweep -o out", BOW_TIE, 1)]
#[case::refused_plot("plot -o out", BOW_TIE, 1)]
#[case::missing_feature("plot -o out --index 1", L_SHAPE, 2)]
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
#[case::flatgeobuf(b"fgb\x03", "FlatGeobuf", "ogr2ogr -f GPKG converted.gpkg fields")]
#[case::geoparquet(b"PAR1\x15", "GeoParquet", "geopandas")]
#[case::seven_zip(b"7z\xbc\xaf", "7z", "bsdtar -xf fields")]
#[case::rar(b"Rar!\x1a", "RAR", "bsdtar -xf fields")]
fn other_formats_get_the_line_that_converts_them(
    #[case] bytes: &[u8],
    #[case] format: &str,
    #[case] line: &str,
) {
    let run = Folder::with(&[("fields", bytes)]).okernel("sweep fields", "");
    assert_holds(&run.stderr, &[format, line]);
    assert_eq!(run.status, 2);
}

#[rstest]
fn a_format_that_is_not_written_is_refused(
    #[values("sweep -o x.kml", "at -o x.SHP", "sweep -o x.svg", "plot -o x.json")] call: &str,
) {
    let folder = Folder::with(&[]);
    folder.okernel(call, L_SHAPE).assert_says(2, "does not write");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 0);
}

#[test]
fn a_redirected_input_is_not_overwritten() {
    let folder = Folder::with(&[("b", L_SHAPE.as_bytes())]);
    let input = fs::File::open(folder.0.path().join("b")).unwrap();
    let status = command("at -o b").current_dir(&folder.0).stdin(input).output().unwrap().status;
    assert_eq!((status.code(), folder.read("b").as_str()), (Some(2), L_SHAPE));
}

#[test]
fn a_run_that_is_stopped_leaves_no_file() {
    let folder = Folder::with(&[]);
    let mut child = command("at -o out.json").current_dir(&folder.0).spawn().unwrap();
    // This is more than a pipe holds, so the run has begun by the time that it is written.
    let input = format!("{L_SHAPE}\n").repeat(5_000);
    std::io::Write::write_all(child.stdin.as_mut().unwrap(), input.as_bytes()).unwrap();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 0);
}

#[cfg(unix)]
#[test]
fn links_and_logs_are_written_through() {
    let folder = Folder::with(&[("log", b"old\n"), ("in", L_SHAPE.as_bytes())]);
    let path = |name: &str| folder.0.path().join(name);
    std::os::unix::fs::symlink("target", path("dangling")).unwrap();
    assert_eq!(folder.okernel("at in -o dangling", "").status, 0);
    assert!(path("dangling").is_symlink() && folder.read("target").starts_with("The kernel"));

    fs::hard_link(path("target"), path("twin")).unwrap();
    folder.okernel("at in -o target --format json", "");
    assert!(folder.read("twin").starts_with('{'));

    std::os::unix::fs::symlink("/dev/stderr", path("errors")).unwrap();
    for output in ["/dev/stderr", "/dev/fd/2", "errors"] {
        let log = fs::File::options().append(true).open(path("log")).unwrap();
        command(&format!("at in --format json -o {output}"))
            .current_dir(&folder.0)
            .stderr(log)
            .output()
            .unwrap();
    }
    assert!(folder.read("log").starts_with("old\n") && folder.read("log").lines().count() == 4);
}

#[test]
fn a_wrong_argument_is_quoted_briefly() {
    let run = okernel(&format!("at --angle {}", "x".repeat(50_000)), "");
    assert!(
        run.status == 2 && run.stderr.len() < 600 && run.stderr.contains("--angle"),
        "{}",
        run.stderr.len()
    );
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

#[test]
fn a_shapefiles_table_is_an_input_too() {
    let shapes = include_bytes!("../files/fields.shp");
    let folder = Folder::with(&[("a.shp", shapes), ("a.dbf", b"table")]);
    assert_holds(
        &folder.okernel("sweep a.shp --format csv -o a.dbf", "").stderr,
        &["also an input"],
    );
    assert_eq!(folder.read("a.dbf"), "table");
}
