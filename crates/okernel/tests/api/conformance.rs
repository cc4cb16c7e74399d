//! The reference answers in `fixtures/conformance`, through every algorithm that applies.

use std::path::Path;

use okernel::{
    Algorithm, Interval, Kernel, Objective, Orientations, Point, Polygon, Shape, Summary,
};
use rstest::rstest;
use serde_json::Value;

/// Degrees for an angle, and for a measure a share of the polygon's own.
const TOLERANCE: f64 = 1e-9;

const OPTIMA: [(&str, Objective); 4] = [
    ("max_area", Objective::MaxArea),
    ("min_area", Objective::MinArea),
    ("max_perimeter", Objective::MaxPerimeter),
    ("min_perimeter", Objective::MinPerimeter),
];

#[rstest]
fn reference_answers_hold(
    #[values("named", "at", "sweep-simple", "sweep-ortho", "sweep-near-ties", "sweep-last-bit")]
    family: &str,
) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join(format!("../../fixtures/conformance/{family}.jsonl"));
    let text = std::fs::read_to_string(path).unwrap();
    let cases: Vec<Value> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(!cases.is_empty());
    let failures: Vec<_> = cases
        .iter()
        .filter_map(|case| {
            let fault = check(case).err()?;
            Some(format!(
                "{} [{}] {}\n    {fault}",
                case["name"], case["orientations"], case["wkt"]
            ))
        })
        .collect();
    assert!(failures.is_empty(), "{} failed:\n{}", failures.len(), failures.join("\n"));
}

fn check(case: &Value) -> Result<(), String> {
    let wkt = case["wkt"]
        .as_str()
        .unwrap()
        .trim_matches(|c: char| c.is_alphabetic() || " ()".contains(c));
    let point = |text: &str| {
        let (x, y) = text.trim().split_once(' ').unwrap();
        Point::new(x.parse().unwrap(), y.parse().unwrap())
    };
    let polygon = Polygon::new(wkt.split(',').map(point)).unwrap();
    let orientations: Orientations = case["orientations"].as_str().unwrap().parse().unwrap();
    if let Some(angle) = case["angle"].as_str() {
        let (kernel, want) =
            (Kernel::new(&polygon, &orientations, angle.parse().unwrap()), &case["at"]);
        expect(kernel.is_empty() == (want["components"] == 0), "emptiness", &kernel)?;
        expect(is_near(kernel.area(), &want["area"], polygon.area()), "area", &kernel)?;
        expect(
            is_near(kernel.perimeter(), &want["perimeter"], polygon.perimeter()),
            "perimeter",
            &kernel,
        )?;
        return check_shape(&polygon, &kernel);
    }
    for algorithm in [Algorithm::Simple, Algorithm::best_for(&polygon)] {
        let sweep = algorithm.sweep(&polygon, &orientations).unwrap();
        let summary = sweep.summary();
        check_summary(&polygon, &summary, &case["sweep"])
            .map_err(|fault| format!("{algorithm}: {fault}"))?;
        expect(sweep.nonempty() == summary.nonempty(), "nonempty by itself", &sweep.nonempty())?;
        expect(sweep.whole() == summary.whole(), "whole by itself", &sweep.whole())?;
        for (name, objective) in OPTIMA {
            let alone = sweep.optimum(objective).map(|optimum| optimum.angle());
            expect(
                alone == summary.optimum(objective).map(|optimum| optimum.angle()),
                name,
                &alone,
            )?;
        }
    }
    Ok(())
}

fn check_summary(polygon: &Polygon, summary: &Summary, want: &Value) -> Result<(), String> {
    for (name, got) in [("nonempty", summary.nonempty()), ("whole", summary.whole())] {
        let want = want[name].as_array().unwrap();
        let agrees = |(got, want): (&Interval, &Value)| {
            is_near(got.start().degrees(), &want[0], 1.0)
                && is_near(got.end().degrees(), &want[1], 1.0)
        };
        expect(got.len() == want.len() && got.iter().zip(want).all(agrees), name, &(got, want))?;
    }
    for (name, objective) in OPTIMA {
        let (got, want) = (summary.optimum(objective), &want[name]);
        expect(got.is_none() == want.is_null(), name, &(got, want))?;
        let Some(got) = got else { continue };
        let scale = objective.scale(polygon);
        let attainment_agrees =
            want["attained"].as_bool().is_none_or(|want| want == got.is_attained());
        expect(
            is_near(got.value(), &want["value"], scale) && attainment_agrees,
            name,
            &(got, want),
        )?;
        check_shape(polygon, got.kernel())?;
    }
    Ok(())
}

/// The coordinates must give the measures, up to their own rounding.
fn check_shape(polygon: &Polygon, kernel: &Kernel) -> Result<(), String> {
    let length = |path: &[Point]| {
        path.windows(2).map(|p| (p[1].x - p[0].x).hypot(p[1].y - p[0].y)).sum::<f64>()
    };
    let (area, perimeter) = match kernel.shape() {
        Shape::Segment(ends) => (0.0, 2.0 * length(&ends)),
        Shape::Path(path) => (0.0, 2.0 * length(&path)),
        Shape::Region { mut ring, whiskers } => {
            let origin = ring[0];
            ring.push(origin);
            let fan = |p: &[Point]| {
                (p[0].x - origin.x) * (p[1].y - origin.y)
                    - (p[0].y - origin.y) * (p[1].x - origin.x)
            };
            let whiskers: f64 = whiskers.iter().map(|ends| length(ends)).sum();
            (ring.windows(2).map(fan).sum::<f64>() / 2.0, length(&ring) + 2.0 * whiskers)
        }
        _ => (0.0, 0.0),
    };
    let rounding = 4.0
        * f64::EPSILON
        * polygon.bounds().iter().map(|p| p.x.abs().max(p.y.abs())).fold(0.0, f64::max);
    let area_agrees =
        (area - kernel.area()).abs() <= TOLERANCE * polygon.area() + rounding * polygon.perimeter();
    let length_agrees = (perimeter - kernel.perimeter()).abs()
        <= TOLERANCE * polygon.perimeter() + rounding * polygon.vertices().len() as f64;
    expect(area_agrees && length_agrees, "shape", kernel)
}

fn is_near(got: f64, want: &Value, scale: f64) -> bool {
    (got - want.as_f64().unwrap()).abs() <= TOLERANCE * scale
}

fn expect(holds: bool, what: &str, got: &impl std::fmt::Debug) -> Result<(), String> {
    if holds { Ok(()) } else { Err(format!("{what}: {got:?}")) }
}
