//! The checker against reference answers that a separate program computed.

use checker::{Angle, Clip, Figure, Goal, Measure, Measures, Reach, Staircases, Survey, is_valid};
use rstest::rstest;
use serde_json::Value;
use xtask::input::{Case, from_wkt};

/// A vector along `dx:dy` or along so many degrees, which is exact for multiples of 45.
fn direction(text: &str) -> [f64; 2] {
    if let Some((dx, dy)) = text.split_once(':') {
        return [dx.parse().unwrap(), dy.parse().unwrap()];
    }
    let degrees: f64 = text.parse().unwrap();
    let (sin, cos) = libm::sincos(degrees.to_radians());
    if degrees % 45.0 == 0.0 { [cos.round(), sin.round()] } else { [cos, sin] }
}

fn cases(file: &str) -> Vec<(Figure, Value)> {
    let path = xtask::fixtures::folder().join(format!("conformance/{file}.jsonl"));
    let case = |line: &str| {
        let case: Value = serde_json::from_str(line).unwrap();
        let rings = from_wkt(case["wkt"].as_str().unwrap()).unwrap().remove(0);
        assert!(is_valid(&rings), "{case}");
        let orientations = case["orientations"].as_str().unwrap().split(',');
        let orientations: Vec<_> =
            orientations.filter(|&text| text != "all").map(direction).collect();
        (Figure::new(&rings, &orientations), case)
    };
    std::fs::read_to_string(path).unwrap().lines().map(case).collect()
}

#[track_caller]
fn assert_near(found: f64, expected: &Value, scale: f64, case: &Value) {
    let error = (found - expected.as_f64().unwrap()).abs();
    assert!(error <= 1e-9 * scale, "found {found}, expected {expected} in {case}");
}

#[rstest]
fn surveys_match_the_reference(
    #[values(
        "named",
        "sweep-simple",
        "sweep-ortho",
        "sweep-near-ties",
        "sweep-last-bit",
        "sweep-holes"
    )]
    file: &str,
) {
    for (figure, case) in cases(file).iter().filter(|(_, case)| case["sweep"].is_object()) {
        let survey = Survey::new(figure);
        for (key, intervals) in [("nonempty", survey.nonempty()), ("whole", survey.whole())] {
            let expected = case["sweep"][key].as_array().unwrap();
            assert_eq!(intervals.len(), expected.len(), "{key} in {case}");
            for ([start, end], expected) in intervals.iter().zip(expected) {
                assert_near(start.degrees(), &expected[0], 1.0, case);
                assert_near(end.degrees(), &expected[1], 1.0, case);
            }
        }
        for key in ["max_area", "min_area", "max_perimeter", "min_perimeter"] {
            let measure = if key.ends_with("area") { Measure::Area } else { Measure::Perimeter };
            let contenders =
                survey.contenders(Goal { measure, is_maximum: key.starts_with("max") });
            let (expected, own) = (&case["sweep"][key], figure.scale()[measure]);
            assert_eq!(contenders.is_empty(), expected.is_null(), "{key} in {case}");
            let Some(best) = contenders.first() else { continue };
            assert_near(best.value, &expected["value"], own, case);
            if let Some(attained) = expected["attained"].as_bool() {
                let mut tied =
                    contenders.iter().filter(|at| (at.value - best.value).abs() <= 1e-12 * own);
                assert_eq!(tied.any(|at| at.reach != Reach::Limit), attained, "{key} in {case}");
            }
        }
    }
}

/// The checker must find the least value, and the judge must then accept the library's answers.
#[test]
fn mixed_magnitudes_are_judged_rightly() {
    for (figure, case) in &cases("mixed-magnitudes") {
        let measure = if case["measure"] == "area" { Measure::Area } else { Measure::Perimeter };
        let least = Survey::new(figure).contenders(Goal { measure, is_maximum: false })[0];
        assert_near(least.value, &case["least"], figure.measures()[measure], case);
        let rings = from_wkt(case["wkt"].as_str().unwrap()).unwrap().remove(0);
        let set = case["orientations"].as_str().unwrap();
        xtask::verify::check(&Case { name: case["name"].to_string(), rings }, set).unwrap();
    }
}

fn angle_of(case: &Value) -> Angle {
    Angle::along(direction(case["angle"].as_str().unwrap()))
}

fn assert_measures(found: Measures, figure: &Figure, case: &Value) {
    assert_near(found.area, &case["at"]["area"], figure.measures().area, case);
    assert_near(found.perimeter, &case["at"]["perimeter"], figure.measures().perimeter, case);
}

#[rstest]
fn clips_match_the_reference(#[values("at", "holes")] file: &str) {
    for (figure, case) in &cases(file) {
        let clip = Clip::new(figure, &angle_of(case));
        assert_eq!(clip.components().len(), case["at"]["components"], "{case}");
        assert_measures(clip.measures(), figure, case);
    }
}

#[rstest]
fn staircases_match_the_reference(#[values("holes", "classical")] file: &str) {
    for (figure, case) in &cases(file) {
        let census = Staircases::new(figure, &angle_of(case)).census();
        assert_eq!(census.components, case["at"]["components"], "{case}");
        assert_measures(census.measures, figure, case);
    }
}
