//! Reports and tables for people.

use crate::run::*;

const FIELD: &str = include_str!("../../../../fixtures/textbook/notched-field.wkt");

/// The text as if no line were wrapped.
fn flowing(arguments: &str, input: &str) -> String {
    okernel(arguments, input).stdout.replace("\n  ", " ")
}

#[test]
fn a_table_fits_and_tells_each_refusal_once() {
    let knots = format!("knot;{BOW_TIE}\n").repeat(7);
    let text = okernel(
        "sweep -O 0 --margin 1",
        &format!("name;wkt\nthe hall with a long name;{L_SHAPE}\n{knots}"),
    )
    .stdout;
    let lines: Vec<&str> = text.lines().collect();
    assert!(lines.iter().all(|line| line.chars().count() <= 100), "{text}");
    assert_holds(lines[0], &["index", "max area", "margin", "kernel exists at"]);
    assert_holds(lines[1], &["the hall", "100%", "45°", "planar", "every angle"]);
    assert_holds(lines[2], &["knot", "refused"]);
    assert_eq!(text.matches("crosses").count(), 1);
    assert_holds(
        &text.replace("\n  ", " "),
        &[
            "and 2 more: the ring crosses itself at (1, 1)",
            "! at this exact angle alone",
            "No room for: least area",
        ],
    );
    assert_eq!(lines[lines.len() - 1], "8 polygons: 1 with a kernel, 0 without, 7 refused.");
}

#[test]
fn like_warnings_are_told_once() {
    let countries = "POLYGON ((0 50, 9 50, 0 60, 0 50))\nPOLYGON ((0 40, 9 40, 0 60, 0 40))";
    let run = okernel("at --crs lonlat", countries);
    assert_eq!(
        [&run.stdout, &run.stderr].map(|text| text.matches("scale").count()),
        [1, 1],
        "{run:?}"
    );
    assert_holds(&run.stdout, &["Warning for feature 0; feature 1"]);
}

#[test]
fn ranges_are_told_once_and_joined_across_the_vertical() {
    assert_holds(
        &flowing("sweep", FIELD),
        &["exists at -46.684684° to 35.311213° (repeating every 90°)."],
    );
    assert_holds(&flowing("sweep", L_SHAPE), &["whole polygon at 0° (repeating every 90°)."]);
    assert_holds(&flowing("sweep --within 80..100", L_SHAPE), &["exists at 80° to 100°."]);
}

#[test]
fn the_report_tells_of_jumps_and_plateaus() {
    let jump = "a turn of a millionth of a degree either way leaves as little as 2 (66.7% of it). --margin D";
    assert_holds(&flowing("sweep", L_SHAPE), &[jump]);
    assert_holds(
        &flowing("sweep -O 0", L_SHAPE),
        &["at its greatest at 0° to 90°.", "clockwise leaves 2 "],
    );
    assert!(!flowing("sweep", FIELD).contains("jump"));
}

#[test]
fn the_report_names_a_heading() {
    assert_holds(&flowing("sweep -O 0 --margin 1", L_SHAPE), &["may be 1° off, aim for 45°"]);
    let dock = flowing("sweep -O 0 --from 2,0", L_SHAPE);
    assert_holds(
        &dock,
        &["(2, 0) is in the kernel at -45° to 90°. The middle of the widest range is 22.5°."],
    );
}

#[test]
fn an_index_picks_one_feature() {
    let both = format!("{BOW_TIE}\n{L_SHAPE}");
    for call in ["sweep", "at", "path --from 0,0 --to 1,1"] {
        assert_eq!(row(&format!("{call} --index 1"), &both)["index"], 1);
        okernel(&format!("{call} --index 2"), &both).assert_says(2, "no feature 2: it holds 2");
    }
    assert!(okernel("sweep --index 1", &both).stdout.starts_with("The kernel exists"));
    okernel("plot", &format!("{L_SHAPE}\n{BOW_TIE}")).assert_says(0, "feature 0 of the 2");
}

#[test]
fn a_table_marks_limits_and_isolated_angles() {
    let plus = include_str!("../../../../fixtures/textbook/plus.wkt");
    let text = okernel("sweep", &format!("{L_SHAPE}\n{plus}")).stdout;
    assert_holds(&text, &["100%      0°!", "°~", "~ only a limit", "repeat every 90°"]);
}
