//! The reference answers in `fixtures/conformance`, through every algorithm that applies.

use okernel::*;
use serde_json::Value;

/// Degrees for an angle, and for a measure a share of the polygon's own.
const TOLERANCE: f64 = 1e-9;

const FAMILIES: [(&str, usize); 15] = [
    ("named", 11),
    ("at", 300),
    ("holes", 181),
    ("classical", 90),
    ("sweep-simple", 300),
    ("sweep-ortho", 300),
    ("sweep-near-ties", 60),
    ("sweep-last-bit", 30),
    ("sweep-holes", 200),
    ("margin", 160),
    ("from", 200),
    ("path", 200),
    ("path-holes", 120),
    ("reach", 200),
    ("cover", 160),
];

/// In the order of [`Objective::ALL`].
const OPTIMA: [&str; 4] = ["max_area", "min_area", "max_perimeter", "min_perimeter"];

#[test]
fn reference_answers_hold() {
    for (family, count) in FAMILIES {
        let path =
            format!("{}/../../fixtures/conformance/{family}.jsonl", env!("CARGO_MANIFEST_DIR"));
        let text = std::fs::read_to_string(path).unwrap();
        assert_eq!(text.lines().count(), count);
        for line in text.lines() {
            // It shows on a failure, as the last line.
            println!("{line}");
            check(&serde_json::from_str(line).unwrap());
        }
    }
}

fn check(case: &Value) {
    let point = |text: &str| {
        text.trim().split_once(' ').map(|(x, y)| (x.parse().unwrap(), y.parse().unwrap()))
    };
    let lists = case["wkt"].as_str().unwrap().split('(').filter_map(|rest| rest.split_once(')'));
    let mut rings = lists.map(|(list, _)| list.split(',').map(|text| point(text).unwrap()));
    let polygon = PolygonWithHoles::new(rings.next().unwrap(), rings).unwrap();
    let (outer, orientations) = (polygon.outer(), case["orientations"].as_str().unwrap().parse());
    let Some(angle) = case["angle"].as_str().map(|angle| angle.parse().unwrap()) else {
        let set = orientations.as_ref().unwrap();
        for sweep in [kernel_holes::sweep, sweep_with_holes] {
            let sweep = sweep(&polygon, set).unwrap();
            match (case.get("margin"), case.get("from")) {
                (Some(want), _) => check_margin(&polygon, set, &sweep, want),
                (_, Some(want)) => check_intervals(
                    &sweep.angles_from(point_of(&want["point"])).unwrap(),
                    &want["angles"],
                ),
                _ => check_sweep(outer, &sweep, &case["sweep"]),
            }
        }
        return;
    };
    if let Some(want) = case.get("path") {
        return check_path(&polygon, &orientations.unwrap(), angle, want);
    }
    let map = || ReachMap::new(&polygon, orientations.as_ref().unwrap(), angle);
    if let Some(want) = case.get("reach") {
        let area = map().reach(point_of(&want["from"])).unwrap().area();
        return assert_near(area, &want["area"], polygon.area());
    }
    if let Some(want) = case.get("cover") {
        let cover = map().cover(&[]).unwrap();
        assert_eq!(
            [cover.starts().len(), cover.at_least()].map(Value::from),
            [(); 2].map(|()| want["count"].clone())
        );
        return assert_near(
            map().best_start().unwrap().reach().area(),
            &want["best"],
            polygon.area(),
        );
    }
    let kernel: Box<dyn KernelRegion> = match orientations {
        Err(_) => Box::new(ClassicalKernel::with_holes(&polygon)),
        Ok(set) => Box::new(Solver::new(polygon.clone(), set).kernel(angle)),
    };
    assert_eq!(case["at"]["components"], kernel.shapes().unwrap().len());
    assert_near(kernel.area(), &case["at"]["area"], outer.area());
    assert_near(kernel.perimeter(), &case["at"]["perimeter"], outer.perimeter());
    check_shapes(outer, &*kernel);
}

fn check_sweep(polygon: &Polygon, sweep: &Sweep<KernelWithHoles>, want: &Value) {
    let summary = sweep.summary();
    assert_eq!([sweep.nonempty(), sweep.whole()], [summary.nonempty(), summary.whole()]);
    check_intervals(summary.nonempty(), &want["nonempty"]);
    check_intervals(summary.whole(), &want["whole"]);
    for (name, &objective) in OPTIMA.into_iter().zip(Objective::ALL) {
        let (got, want) = (summary.optimum(objective), &want[name]);
        assert_eq!(sweep.optimum(objective).map(|alone| alone.angle()), got.map(Optimum::angle));
        assert_eq!(got.is_none(), want.is_null(), "{name}");
        let Some(got) = got else { continue };
        assert_near(got.value(), &want["value"], objective.scale(polygon));
        assert!(want["attained"].as_bool().is_none_or(|want| want == got.is_attained()), "{name}");
        check_shapes(polygon, got.kernel());
    }
}

fn point_of(value: &Value) -> Point {
    Point::new(value[0].as_f64().unwrap(), value[1].as_f64().unwrap())
}

fn check_margin(
    polygon: &PolygonWithHoles,
    set: &Orientations,
    sweep: &Sweep<KernelWithHoles>,
    want: &Value,
) {
    let (degrees, scale) = (want["degrees"].as_f64().unwrap(), polygon.outer().area());
    let margin = sweep.margin(degrees).unwrap();
    assert_near(margin.as_ref().map_or(0.0, Margin::area), &want["area"], scale);
    let Some(margin) = margin else { return };
    assert_near(
        margin.kernel().area(),
        &KernelWithHoles::new(polygon, set, margin.angle()).area().into(),
        scale,
    );
    for share in [-1.0, -0.37, 0.61, 1.0] {
        let angle = Angle::from_degrees(margin.angle().degrees() + share * (degrees - TOLERANCE));
        assert!(
            KernelWithHoles::new(polygon, set, angle.unwrap()).area()
                >= margin.area() - TOLERANCE * scale
        );
    }
}

/// `cargo xtask verify` tests that a path stays inside.
fn check_path(polygon: &PolygonWithHoles, set: &Orientations, angle: Angle, want: &Value) {
    let ends = [&want["from"], &want["to"]].map(point_of);
    let path = path(polygon, set, angle, ends[0], ends[1]).unwrap();
    assert_eq!(path.is_none(), want["shortest"].is_null());
    let Some((points, length)) = path.as_ref().map(|path| (path.points(), path.length())) else {
        return;
    };
    assert_eq!([points[0], points[points.len() - 1]], ends);
    for direction in want["directions"].as_array().unwrap().iter().map(point_of) {
        let rises = || {
            points
                .windows(2)
                .map(|step| geom_exact::cross_sign(Point::default(), direction, step[0], step[1]))
        };
        assert!(
            rises().all(|rise| rise != Sign::Positive)
                || rises().all(|rise| rise != Sign::Negative)
        );
    }
    assert!(path.as_ref().is_some_and(MonotonePath::is_shortest));
    assert_near(length, &want["shortest"], polygon.outer().perimeter());
}

fn check_intervals(got: &[Interval], want: &Value) {
    assert_eq!(got.len(), want.as_array().unwrap().len(), "{got:?}");
    for (index, interval) in got.iter().enumerate() {
        assert_near(interval.start().degrees(), &want[index][0], 1.0);
        assert_near(interval.end().degrees(), &want[index][1], 1.0);
    }
}

/// The coordinates must give the measures, up to their own rounding.
fn check_shapes(polygon: &Polygon, kernel: &dyn KernelRegion) {
    let length = |path: &[Point]| {
        path.windows(2).map(|p| (p[1].x - p[0].x).hypot(p[1].y - p[0].y)).sum::<f64>()
    };
    let (mut area, mut perimeter) = (0.0, 0.0);
    for shape in kernel.shapes().unwrap() {
        match shape {
            Shape::Segment(ends) => perimeter += 2.0 * length(&ends),
            Shape::Path(path) => perimeter += 2.0 * length(&path),
            Shape::Region { mut ring, whiskers } => {
                let Point { x, y } = ring[0];
                ring.push(ring[0]);
                let fan = |p: &[Point]| (p[0].x - x) * (p[1].y - y) - (p[0].y - y) * (p[1].x - x);
                area += ring.windows(2).map(fan).sum::<f64>() / 2.0;
                perimeter +=
                    length(&ring) + 2.0 * whiskers.iter().map(|ends| length(ends)).sum::<f64>();
            }
            _ => {}
        }
    }
    let size = polygon.bounds().iter().map(|p| p.x.abs().max(p.y.abs())).fold(0.0, f64::max);
    let rounding = 4.0 * f64::EPSILON * size / TOLERANCE;
    assert_near(area, &kernel.area().into(), polygon.area() + rounding * polygon.perimeter());
    let corners = polygon.vertices().len() as f64;
    assert_near(perimeter, &kernel.perimeter().into(), polygon.perimeter() + rounding * corners);
}

#[track_caller]
fn assert_near(got: f64, want: &Value, scale: f64) {
    assert!((got - want.as_f64().unwrap()).abs() <= TOLERANCE * scale, "{got} is not {want}");
}
