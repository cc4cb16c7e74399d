//! The kernel at one angle: its shapes, cuts, exact vertices and membership.

use kernel_core::{Angle, Kernel, Orientations, OrientationsError, Point, Polygon, Shape};

fn kernel(ring: &str, orientations: &str, angle: &str) -> Kernel {
    let polygon = Polygon::new(crate::polygon::ring(ring)).unwrap();
    Kernel::new(&polygon, &orientations.parse().unwrap(), angle.parse().unwrap())
}

fn points<const COUNT: usize>(coordinates: [(i32, i32); COUNT]) -> [Point; COUNT] {
    coordinates.map(|(x, y)| Point::new(x.into(), y.into()))
}

const ELL: &str = "0 0, 2 0, 2 1, 1 1, 1 2, 0 2";
const WHISKER: &str = "0 0, 3 0, 3 1, 5 1, 5 2, 2 2, 2 1, 1 1, 1 2, 0 2";

#[test]
fn a_whisker_is_apart_from_the_ring_and_counts_twice() {
    let kernel = kernel(WHISKER, "0", "0");
    let Shape::Region { mut ring, whiskers } = kernel.shape() else { panic!("{kernel:?}") };
    ring.sort_by_key(|point| (point.x as i32, point.y as i32));
    assert_eq!(ring, points([(0, 0), (0, 1), (3, 0), (3, 1)]));
    assert_eq!(whiskers, [points([(3, 1), (5, 1)])]);
    assert_eq!((kernel.area(), kernel.perimeter()), (3.0, 12.0));
    assert_eq!(kernel.exact_vertices().unwrap().len(), 5);
}

#[test]
fn membership_is_exact_along_a_whisker() {
    let kernel = kernel(WHISKER, "0", "0");
    let contains = |x: f64, y: f64| kernel.contains(Point::new(x, y));
    assert!(contains(4.0, 1.0) && contains(5.0, 1.0) && contains(0.0, 0.0) && contains(1.5, 1.0));
    assert!(!contains(4.0, 1f64.next_up()) && !contains(4.0, 1f64.next_down()));
    assert!(!contains(5f64.next_up(), 1.0) && !contains(f64::NAN, 1.0));
}

#[test]
fn vertices_that_are_not_floats_come_as_fractions() {
    let vertices = kernel(ELL, "0,90", "1:3").exact_vertices().unwrap();
    let mut vertices: Vec<_> = vertices.iter().map(|[x, y]| format!("{x} {y}")).collect();
    vertices.sort();
    assert_eq!(vertices, ["0 0", "0 4/3", "2 0", "2 2/3"]);
}

#[test]
fn an_empty_kernel_still_has_its_cuts() {
    let kernel = kernel("0 0, 5 0, 5 3, 4 3, 4 1, 3 1, 3 4, 0 4, 0 3, 1 3, 1 2, 0 2", "0,90", "50");
    assert!(kernel.is_empty());
    assert_eq!((kernel.shape(), kernel.area(), kernel.perimeter()), (Shape::Empty, 0.0, 0.0));
    let pivots: Vec<_> = kernel.cuts().iter().map(|cut| cut.pivot()).collect();
    assert_eq!(pivots, points([(3, 1), (4, 1), (1, 3)]));
}

/// With many orientations, the pivots are found together. Each alone must give the same cut.
#[test]
fn many_orientations_have_the_pivots_of_each_alone() {
    let star = Polygon::new((0..60).map(|i| {
        let (radius, turn) =
            (10.0 + f64::from(i * i % 17 + i % 2 * 20), f64::from(i * 6).to_radians());
        (radius * turn.cos(), radius * turn.sin())
    }))
    .unwrap();
    let vertices = |set: &Orientations| -> Vec<_> {
        Kernel::new(&star, set, Angle::ZERO).cuts().iter().map(|cut| cut.vertex()).collect()
    };
    for count in [3, 7, 16, 45] {
        let set =
            Orientations::from_degrees((0..count).map(|i| f64::from(i * 173) / f64::from(count)))
                .unwrap();
        let alone: Vec<_> =
            set.angles().iter().map(|&one| vertices(&Orientations::new([one]).unwrap())).collect();
        let expected: Vec<_> =
            [0, 1].iter().flat_map(|&half| alone.iter().map(move |pair| pair[half])).collect();
        assert_eq!(vertices(&set), expected, "{count} orientations");
    }
}

#[test]
fn a_sliver_keeps_the_digits_of_its_area() {
    // The L, sheared so that it is 2⁴⁰ times longer than wide. The shear keeps areas.
    let shear = |Point { x, y }| (x * 2f64.powi(20), x * 2f64.powi(20) + y * 2f64.powi(-20));
    let ell = Polygon::new(crate::polygon::ring(ELL)).unwrap();
    let sliver = Polygon::new(ell.vertices().iter().copied().map(shear)).unwrap();
    let (dx, dy) = shear(Point::new(3.0, -1.0));
    let kernel = Kernel::new(&sliver, &"0".parse().unwrap(), format!("{dx}:{dy}").parse().unwrap());
    assert!((kernel.area() - 2.0).abs() < 1e-14, "{kernel:?}");
}

#[test]
fn decimal_degrees_add_exactly() {
    assert_eq!(kernel(ELL, "89.9,-0.1", "0.1").area(), 3.0);
    assert!((kernel(ELL, "89.9,-0.1", "0.100000001").area() - 2.0).abs() < 1e-12);
}

#[test]
fn exact_orientations_keep_their_spacing_at_a_rounded_angle() {
    // Three cuts pass through one point for as long as they are exactly 45° apart.
    let ring = "5 5, 5 4, 4 4, 4 3, 5 3, 5 2, 3 2, 3 0, 2 0, 2 1, 1 1, 1 2, 0 2, 0 4, 2 4, 2 6, 3 6, \
                3 8, 5 8, 5 7, 8 7, 8 6, 7 6, 7 5";
    for degrees in -18..0 {
        let kernel = kernel(ring, "0,45,90,135", &degrees.to_string());
        assert!(matches!(kernel.shape(), Shape::Point(_)), "{kernel:?}");
    }
}

#[test]
fn lists_of_orientations_are_bounded() {
    assert_eq!(" ".parse::<Orientations>(), Err(OrientationsError::Empty));
    assert_eq!(Orientations::from_degrees(std::iter::repeat(1.0)), Err(OrientationsError::TooMany));
    assert!(matches!("0,,90".parse::<Orientations>(), Err(OrientationsError::Angle(_))));
    assert_eq!("-90,0:1,270,1:0".parse(), Ok(Orientations::default()));
}

#[test]
fn a_ring_that_rounding_has_crossed_is_mended() {
    let ring = [(0.0, 0.0), (4.0, 0.0), (9.0, 1e-15), (4.0, -1e-15), (3.0, 3.0)].map(Point::from);
    let mended = Shape::Region { ring: ring.into(), whiskers: Vec::new() }.into_valid();
    let Shape::Region { ring, .. } = mended else { panic!("{mended:?}") };
    assert!((Polygon::new(ring).unwrap().area() - 6.0).abs() < 1e-12);
}
