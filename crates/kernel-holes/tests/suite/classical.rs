//! The classical kernel against clipping by every edge.

use crate::common::clipping::{clip, corners, exact, measures};
use crate::common::{Ring, build, rectangle, rings, seeded, simple_ring};
use kernel_core::{Polygon, Shape};
use kernel_holes::{ClassicalKernel, is_star_shaped};
use proptest::prelude::*;

fn check(ring: &Ring) -> Shape {
    let polygon = Polygon::new(ring.clone()).unwrap();
    let mut expected =
        rectangle([-99.0, -99.0, 99.0, 99.0]).into_iter().map(exact).collect::<Vec<_>>();
    for edge in polygon.closed_ring().windows(2) {
        let (dx, dy) = (edge[1].x - edge[0].x, edge[1].y - edge[0].y);
        expected = clip(&expected, (dx, dy), dx * edge[0].y - dy * edge[0].x);
    }
    let kernel = ClassicalKernel::new(&polygon);
    let mut vertices = kernel.exact_vertices();
    let [area, perimeter] = measures(&vertices);
    assert!((kernel.area() - area).abs() <= 1e-12 * area, "{ring:?}");
    assert!((kernel.perimeter() - perimeter).abs() <= 1e-12 * perimeter, "{ring:?}");
    vertices.sort();
    assert_eq!(vertices, corners(&expected), "{ring:?}");
    assert_eq!(is_star_shaped(&polygon), !expected.is_empty(), "{ring:?}");
    kernel.shape()
}

#[test]
fn tells_points_and_segments_from_nothing() {
    let mill = "(1 0, 3 0, 0 1, 0 3, -1 0, -3 0, 0 -1, 0 -3)";
    assert_eq!(check(&rings(mill)[0]), Shape::Point((0.0, 0.0).into()));
    let step = "(0 0, 2 0, 2 1, 3 1, 3 2, 1 2, 1 1, 0 1)";
    assert!(matches!(check(&rings(step)[0]), Shape::Segment(_)));
    let spiral = "(0 0, 5 0, 5 5, 1 5, 1 2, 3 2, 3 3, 2 3, 2 4, 4 4, 4 1, 0 1)";
    assert_eq!(check(&rings(spiral)[0]), Shape::Empty);
}

#[test]
fn the_last_bit_decides() {
    let step =
        |y: f64| [(0., 0.), (2., 0.), (2., y), (3., y), (3., 2.), (1., 2.), (1., 1.), (0., 1.)];
    let kernel = |y: f64| ClassicalKernel::new(&Polygon::new(step(y)).unwrap());
    assert!(kernel(1f64.next_up()).is_empty());
    assert_eq!(kernel(1f64.next_down()).area(), f64::EPSILON / 2.0);
    assert!(kernel(1.0).contains((1.5, 1.0).into()));
    assert!(!kernel(1.0).contains((1.5, 1f64.next_up()).into()));
    assert!(!kernel(1.0).contains((f64::NAN, 1.0).into()));
}

#[test]
fn a_hole_leaves_nothing() {
    let rings = rings("(0 0, 9 0, 0 9), (1 1, 2 1, 1 2)");
    let kernel = ClassicalKernel::with_holes(&build(&rings).unwrap());
    assert!(kernel.is_empty() && !kernel.contains((0.0, 0.0).into()));
    assert_eq!(ClassicalKernel::with_holes(&build(&rings[..1]).unwrap()).area(), 40.5);
}

/// Points in order around one that is on the grid or just off it, so kernels are small or flat.
fn nearly_star_shaped() -> impl Strategy<Value = Ring> {
    let points = prop::collection::vec((-5..=5, -5..=5), 4..24);
    points.prop_filter_map("not simple", |points| {
        let mut ring: Ring =
            points.into_iter().map(|(x, y)| (f64::from(x), f64::from(y))).collect();
        ring.sort_by(|a, b| a.1.atan2(a.0).total_cmp(&b.1.atan2(b.0)));
        Polygon::new(ring.clone()).is_ok().then_some(ring)
    })
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn agrees_with_clipping(ring in prop_oneof![simple_ring(4, 9), simple_ring(9, 20), nearly_star_shaped()]) {
        check(&ring);
    }

    #[test]
    fn scales_exactly(ring in nearly_star_shaped(), exponent in prop_oneof![Just(-190), Just(190)]) {
        let scale = 2f64.powi(exponent);
        let [plain, scaled] = [1.0, scale].map(|scale| {
            ClassicalKernel::new(&Polygon::new(ring.iter().map(|(x, y)| (x * scale, y * scale))).unwrap())
        });
        prop_assert_eq!(plain.exact_vertices().len(), scaled.exact_vertices().len());
        prop_assert!((scaled.area() / scale / scale - plain.area()).abs() <= 1e-12 * plain.area());
    }
}
