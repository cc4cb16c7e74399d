//! The kernel with holes under maps that make floats fail, and at irrational angles.

use crate::common::{Ring, build, rings};
use kernel_holes::{Angle, KernelWithHoles, Orientations};

fn kernel(rings: &[Ring], orientations: &str, angle: Angle) -> (u64, f64) {
    let kernel =
        KernelWithHoles::new(&build(rings).unwrap(), &orientations.parse().unwrap(), angle);
    (kernel.component_count(), kernel.components().unwrap().map(|part| part.area()).sum())
}

fn mapped(rings: &[Ring], map: impl Fn(f64, f64) -> (f64, f64)) -> Vec<Ring> {
    rings.iter().map(|ring| ring.iter().map(|&(x, y)| map(x, y)).collect()).collect()
}

const YARD: &str = "(0 0, 8 0, 8 5, 6 7, 6 8, 0 8), (3 3, 4 3, 4 4, 3 4), (1 2, 2 2, 2 4, 1 4), \
                    (4 4, 6 4, 6 6, 5 6, 5 5, 4 5)";

#[test]
fn affine_maps_keep_the_components() {
    let yard = rings(YARD);
    let (count, area) = kernel(&yard, "0,90", Angle::ZERO);
    assert_eq!(count, 10);
    let check = |rings: Vec<Ring>, orientations: &str, factor: f64| {
        let found = kernel(&rings, orientations, Angle::ZERO);
        assert_eq!(found.0, count, "{rings:?}");
        assert!((found.1 / factor - area).abs() < 1e-9 * area, "{} in {rings:?}", found.1);
    };
    for scale in [2f64.powi(-190), 2f64.powi(190)] {
        check(mapped(&yard, |x, y| (x * scale, y * scale)), "0,90", scale * scale);
    }
    let unit = 2f64.powi(-30);
    check(mapped(&yard, |x, y| (5e6 + x * unit, 5e6 - y * unit)), "0,90", unit * unit);
    // Consecutive Fibonacci numbers give a shear that keeps areas and leaves a mere sliver.
    let [a, b, c] = [2_971_215_073.0, 1_836_311_903.0, 1_134_903_170.0];
    check(mapped(&yard, |x, y| (a * x + b * y, b * x + c * y)), &format!("{a}:{b},{b}:{c}"), 1.0);
}

#[test]
fn an_irrational_angle_agrees_with_its_rounding() {
    use geom_exact::{Condition, Direction, TurningLine};
    let line = |x, direction| TurningLine { pivot: (x, 0.0).into(), direction };
    let lines = [line(0.0, Direction::X), line(3.0, Direction::X.perpendicular())];
    let meeting = Condition::meeting(lines, [(0.0, 1.0).into(), (1.0, 1.0).into()]);
    let angle = meeting.forecast(&Angle::ZERO).until.unwrap();
    assert!(angle.direction().is_none());

    let yard = rings("(0 0, 20 0, 20 20, 0 20), (5 5, 6 7, 4 6), (12 13, 15 12, 13 15)");
    let (exact, rounded) = (
        kernel(&yard, "0", angle),
        kernel(&yard, "0", Angle::from_degrees(angle.degrees()).unwrap()),
    );
    assert_eq!((exact.0, rounded.0), (3, 3));
    assert!((exact.1 - rounded.1).abs() < 1e-9);
    let level = Orientations::new([Angle::ZERO]).unwrap();
    let kernel = KernelWithHoles::new(&build(&yard).unwrap(), &level, angle);
    assert!(kernel.components().unwrap().all(|part| part.exact_vertices().is_none()));
}
