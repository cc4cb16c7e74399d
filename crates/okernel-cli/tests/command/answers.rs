//! What `sweep` and `at` say, and the calls that they refuse.

use crate::run::*;
use rstest::rstest;
use serde_json::json;

#[test]
fn sweep_gives_intervals_and_optima() {
    let row = row("sweep", L_SHAPE);
    assert_eq!(
        [&row["index"], &row["part"], &row["crs"]],
        [&json!(0), &json!(0), &json!("planar")]
    );
    assert_eq!(row["polygon"], json!({"vertices": 6, "area": 3, "perimeter": 8}));
    assert_eq!(row["nonempty"], json!([[-90, 90]]));
    assert_eq!(row["whole"], json!([[-90, -90], [0, 0]]));
    for (key, value) in
        [("max_area", 3.0), ("min_area", 2.0), ("max_perimeter", 8.0), ("min_perimeter", 6.0)]
    {
        assert_near(&row[key]["value"], value);
        assert_eq!(row[key]["attained"], key != "min_perimeter");
    }
}

#[test]
fn the_direction_of_an_isolated_optimum_reproduces_it() {
    let turned = "POLYGON ((0 0, 6 2, 5 5, 2 4, 1 7, -2 6, 0 0))";
    let optimum = &row("sweep", turned)["max_area"];
    assert_eq!(optimum["isolated"], true);
    let direction = optimum["direction"].as_str().unwrap();
    assert_near(&row(&format!("at --angle {direction}"), turned)["area"], 30.0);
    let text = okernel("sweep", turned).stdout;
    assert!(text.starts_with("The kernel exists at every angle."));
    assert_holds(&text, &[&format!("exact angle alone: --angle {direction}"), "only a limit"]);
}

#[test]
fn an_optimum_beside_a_jump_has_its_direction_too() {
    let hourglass = include_str!("../../../../fixtures/textbook/hourglass.wkt");
    let optimum = &row("sweep", hourglass)["max_area"];
    assert_eq!([&optimum["isolated"], &optimum["direction"]], [&json!(false), &json!("3:2")]);
    assert_near(&row("at --angle 3:2", hourglass)["area"], 24.0);
    assert_near(&row("at --angle 33.69006752597979", hourglass)["area"], 12.0);
    assert!(row("sweep", L_SHAPE)["min_perimeter"].get("direction").is_none(), "it is a limit");
}

#[test]
fn the_report_says_where_its_degrees_miss_an_optimum() {
    let arrowhead = include_str!("../../../../fixtures/textbook/arrowhead.wkt");
    let report = okernel("sweep", arrowhead).stdout;
    assert_holds(&report, &["26.565051°  these rounded degrees miss the exact angle: --angle 2:1"]);
    assert!(row("at --angle 26.565051", arrowhead)["area"].as_f64().unwrap() < 5.9);
    assert_near(&row("at --angle 2:1", arrowhead)["area"], 6.0);
    assert!(!okernel("sweep", L_SHAPE).stdout.contains("miss"));
}

#[rstest]
#[case::default("at", 3.0)]
#[case::degrees("at --angle -30", 2.0)]
#[case::direction("at --angle -2:1 -O -90,0", 2.0)]
#[case::one_orientation("at --angle 30 -O 60", 3.0)]
fn at_takes_degrees_and_directions(#[case] arguments: &str, #[case] area: f64) {
    assert_near(&row(arguments, L_SHAPE)["area"], area);
}

#[test]
fn an_empty_kernel_is_an_answer() {
    let comb = "POLYGON ((0 0, 5 0, 5 3, 4 3, 4 1, 3 1, 3 3, 2 3, 2 1, 1 1, 1 3, 0 3, 0 0))";
    let run = okernel("at --angle 45 --format json", comb);
    assert_eq!((run.status, run.stderr.as_str()), (0, ""));
    assert_holds(&run.stdout, &[r#""components":0,"area":0,"perimeter":0,"kernel":null"#]);
}

#[test]
fn the_algorithm_can_be_chosen() {
    let triangle = "POLYGON ((0 0, 1 0, 0 1))";
    assert_eq!(row("sweep", L_SHAPE)["algorithm"], "ortho");
    assert_eq!(row("sweep", triangle)["algorithm"], "simple");
    assert_eq!(row("sweep --algorithm simple", L_SHAPE)["algorithm"], "simple");
    okernel("sweep --algorithm ortho", triangle).assert_says(1, "(0, 1)");
}

#[test]
fn sweep_takes_holes() {
    let court = row("sweep", COURTYARD);
    assert_eq!((&court["algorithm"], &court["whole"]), (&json!("holes"), &json!([])));
    assert_eq!(court["nonempty"], json!([[-90, -90], [0, 0]]));
    assert_near(&court["max_area"]["value"], 4.0);
    assert_eq!(court["max_area"]["kernel"]["coordinates"].as_array().unwrap().len(), 4);
    assert_near(&row("sweep --ignore-holes", COURTYARD)["max_area"]["value"], 9.0);
}

#[rstest]
#[case::all_orientations("sweep -O all", "at -O all")]
#[case::word("sweep -O 0,north", "north")]
#[case::zero_direction("at --angle 0:0", "--angle")]
#[case::infinite_angle("at --angle inf", "--angle")]
#[case::tiny_angle("at --angle 1e-400", "too small")]
#[case::tiny_direction("at --angle 1:1e-400", "too small")]
#[case::no_threads("sweep --threads 0", "--threads")]
#[case::unknown_encoding("sweep --encoding morse", "windows-1252")]
#[case::too_many_orientations(&format!("sweep -O {}1", "0,".repeat(5_000)), "more than 4096")]
fn a_wrong_call_is_named(#[case] arguments: &str, #[case] message: &str) {
    okernel(arguments, L_SHAPE).assert_says(2, message);
}

#[test]
fn logging_goes_to_standard_error_on_request() {
    let quiet = okernel("sweep", L_SHAPE);
    assert_eq!(quiet.stderr, "");
    for loud in
        [okernel("sweep -v", L_SHAPE), run(command("sweep").env("RUST_LOG", "debug"), L_SHAPE)]
    {
        loud.assert_says(0, "polygon{index=0 part=0}");
        assert_eq!(loud.stdout, quiet.stdout);
    }
}

#[test]
fn help_has_examples_and_shells_get_completions() {
    for arguments in ["--help", "sweep --help", "at --help", "plot --help"] {
        assert_holds(&okernel(arguments, "").stdout, &["Examples:\n  okernel "]);
    }
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert_holds(&okernel(&format!("completions {shell}"), "").stdout, &["ignore-holes"]);
    }
}

#[test]
fn at_takes_holes() {
    let row = row("at", COURTYARD);
    assert_eq!(row["polygon"], json!({"vertices": 8, "area": 8, "perimeter": 16}));
    assert_eq!([&row["components"], &row["area"], &row["perimeter"]], [4, 4, 16]);
    assert_eq!(row["kernel"]["type"], "MultiPolygon");
    okernel("at", "POLYGON ((0 0, 1 0, 0 1), (5 5, 6 5, 5 6))").assert_says(1, "not inside");
}

#[test]
fn all_orientations_give_the_classical_kernel() {
    assert_near(&row("at -O all", L_SHAPE)["area"], 1.0);
    assert_eq!(row("at -O all", COURTYARD)["components"], 0);
}

#[test]
fn a_kernel_with_a_whisker_mixes_dimensions() {
    let whisker = include_str!("../../../../fixtures/degenerate/whisker.wkt");
    let kernel = &row("at", whisker)["kernel"];
    assert_eq!(
        [&kernel["type"], &kernel["geometries"][0]["type"]],
        ["GeometryCollection", "Polygon"]
    );
    assert_eq!(
        kernel["geometries"][1],
        json!({"type": "LineString", "coordinates": [[3, 1], [5, 1]]})
    );
}

#[test]
fn the_report_says_when_holes_leave_nothing() {
    let pond = "(3 2, 4 2, 5 3, 5 4, 4 5, 3 5, 2 4, 2 3, 3 2)";
    let field = format!("POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), {pond})");
    assert_holds(
        &okernel("sweep", &field).stdout,
        &["holes are the cause", "(-O 0) would leave a kernel at every angle"],
    );
    let spiral = "(0 0, 30 0, 30 30, 10 30, 10 20, 20 20, 20 22, 12 22, 12 28, 28 28, 28 9, 2 9, 2 40, 40 40, 40 -5, 42 -5, 42 42, 0 42, 0 0)";
    let report = okernel("sweep", &format!("POLYGON ({spiral}, {pond})")).stdout;
    assert_holds(
        &report,
        &["outer ring alone has none either", "One orientation would leave none"],
    );
}

#[test]
fn too_many_holes_are_refused_at_once() {
    let hole = |x: u32| format!(", ({x} 1, {x}.5 1, {x} 2, {x} 1)");
    let strip = format!(
        "POLYGON ((0 0, 5000 0, 5000 3, 0 3, 0 0){})",
        (1..4000).map(hole).collect::<String>()
    );
    okernel("sweep", &strip).assert_says(1, "50000000");
}
