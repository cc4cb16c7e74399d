//! The reference answers in `fixtures/conformance`.

use crate::common;
use kernel_holes::{ClassicalKernel, KernelWithHoles, PolygonWithHoles};
use serde_json::Value;

/// `answer` gives the number of components, the area and the perimeter.
fn check(
    file: &str,
    case_count: usize,
    answer: impl Fn(&PolygonWithHoles, &Value) -> (u64, f64, f64),
) {
    let path = format!("{}/../../fixtures/conformance/{file}", env!("CARGO_MANIFEST_DIR"));
    let lines = std::fs::read_to_string(path).unwrap();
    assert_eq!(lines.lines().count(), case_count);
    for line in lines.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let polygon = common::build(&common::rings(case["wkt"].as_str().unwrap())).unwrap();
        let (components, area, perimeter) = answer(&polygon, &case);
        let error = |name: &str, value: f64| (case["at"][name].as_f64().unwrap() - value).abs();
        assert_eq!(case["at"]["components"], components, "{line}");
        assert!(error("area", area) <= 1e-9 * polygon.outer().area(), "{area} for {line}");
        assert!(
            error("perimeter", perimeter) <= 1e-9 * polygon.outer().perimeter(),
            "{perimeter} for {line}"
        );
    }
}

#[test]
fn holes() {
    check("holes.jsonl", 181, |polygon, case| {
        let [orientations, angle] =
            ["orientations", "angle"].map(|key| case[key].as_str().unwrap());
        let kernel =
            KernelWithHoles::new(polygon, &orientations.parse().unwrap(), angle.parse().unwrap());
        let parts = || kernel.components().unwrap();
        (
            kernel.component_count(),
            parts().map(|c| c.area()).sum(),
            parts().map(|c| c.perimeter()).sum(),
        )
    });
}

#[test]
fn classical() {
    check("classical.jsonl", 90, |polygon, _| {
        let kernel = ClassicalKernel::with_holes(polygon);
        (u64::from(!kernel.is_empty()), kernel.area(), kernel.perimeter())
    });
}
