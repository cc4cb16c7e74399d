//! What a picture holds.

use crate::run::*;

/// The content of the group named `id`.
fn group<'a>(svg: &'a str, id: &str) -> &'a str {
    svg.split_once(&format!("<g id=\"{id}\">\n"))
        .and_then(|(_, rest)| rest.split_once("</g>"))
        .unwrap()
        .0
}

#[test]
fn the_default_angle_is_that_of_greatest_area() {
    let svg = okernel("plot", L_SHAPE).stdout;
    assert!(svg.starts_with("<svg xmlns=") && svg.ends_with("</svg>\n"));
    assert_holds(&svg, &["the angle of greatest area", "area 3 (100% of the whole)"]);
    // The area is 2, but for the isolated angles −90°, 0° and 90°, each with a jump on either side.
    assert_eq!(group(&svg, "area").matches("r=\"3.2\"").count(), 3);
    assert_eq!(group(&svg, "area").matches("r=\"2.6\"").count(), 3);
    assert_holds(group(&svg, "perimeter"), &["8 at", "6 towards"]);
}

#[test]
fn a_given_angle_shows_its_cuts_and_pivots() {
    let svg = okernel("plot --angle 30 --index 1", &format!("{BOW_TIE}\n{L_SHAPE}")).stdout;
    assert_holds(&svg, &["θ = 30°", "area 2 "]);
    assert_eq!(group(&svg, "cuts").matches('M').count(), 1);
    assert_eq!(group(&svg, "pivots").matches("<circle").count(), 1);
}

#[test]
fn every_fixture_is_drawn_with_finite_numbers() {
    let fixtures = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../fixtures");
    for family in ["degenerate", "near-ties", "spirals"] {
        for entry in std::fs::read_dir(fixtures.join(family)).unwrap() {
            let path = entry.unwrap().path();
            let run = run(command("plot").arg(&path), "");
            assert!(
                run.status == 0 && !run.stdout.contains("NaN") && !run.stdout.contains("inf"),
                "{path:?}: {run:?}"
            );
        }
    }
}

#[test]
fn a_name_stays_text() {
    let svg = okernel("plot", &format!("id;wkt\n<script>&\x01;{L_SHAPE}")).stdout;
    assert_holds(&svg, &[r"&lt;script&gt;&amp;\u{1}"]);
    assert!(!svg.contains("<script"));
}

#[test]
fn holes_are_drawn_with_their_charts() {
    let svg = okernel("plot", COURTYARD).stdout;
    assert_holds(group(&svg, "area"), &["4 at 0°"]);
    assert_eq!(group(&svg, "polygon").matches('Z').count(), 2);
    assert_eq!(group(&svg, "kernel").matches('Z').count(), 4);
}
