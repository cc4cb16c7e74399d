//! Ties, limits and cells, through the front door.

use okernel::{
    Algorithm, Angle, Kernel, Objective, Optimum, Orientations, Point, Polygon, Shape, Sweep,
};

const ELL: [(f64, f64); 6] = [(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)];

fn sweep(ring: &[(f64, f64)], orientations: &str) -> Sweep {
    okernel::sweep(&Polygon::new(ring.iter().copied()).unwrap(), &orientations.parse().unwrap())
}

/// Each tie as its angle, or as its plateau.
fn ties(sweep: &Sweep, objective: Objective) -> Vec<String> {
    let describe = |tie: &Optimum| match tie.plateau() {
        Some(range) => format!("{:.3} to {:.3}", range.start(), range.end()),
        None => format!("{:.3}", tie.angle()),
    };
    sweep.tied_optima(objective).iter().map(describe).collect()
}

#[test]
fn ties_are_listed_once_over_all_periods() {
    let ell = sweep(&ELL, "0,90");
    assert_eq!(ties(&ell, Objective::MaxArea), ["-90.000°", "0.000°"]);
    assert_eq!(ties(&ell, Objective::MinArea), ["-90.000° to 0.000°", "0.000° to 90.000°"]);
    assert_eq!(ties(&ell, Objective::MinPerimeter), ["-90.000°", "0.000°"]);
    assert_eq!(ties(&sweep(&ELL, "0"), Objective::MaxArea), ["-90.000°", "0.000° to 90.000°"]);
    assert_eq!(ties(&sweep(&ELL[..3], "0,45,90,135"), Objective::MinArea), ["-90.000° to 90.000°"]);
}

#[test]
fn a_corner_that_touches_an_edge_from_outside_gives_a_single_angle() {
    let ring =
        [(-11., -9.), (-4., -11.), (0., 0.), (-1., 0.), (-2., -5.), (-7., -10.), (-11., -5.)];
    let (touch, intervals) = ("3:-1".parse::<Angle>().unwrap(), sweep(&ring, "0,90").nonempty());
    assert!(
        intervals.iter().any(|range| [range.start(), range.end()] == [touch; 2]),
        "{intervals:?}"
    );
}

#[test]
fn an_optimum_inside_a_cell_is_found() {
    // The cut's ends stay on the two outer walls, and the triangle between them is least at 3:-2.
    let ring = [(0., 0.), (30., 0.), (30., 2.), (3., 2.), (3., 30.), (0., 30.)];
    let least = sweep(&ring, "0").optimum(Objective::MinArea).unwrap();
    assert!(least.is_attained() && !least.is_isolated());
    assert!((least.value() - 12.0).abs() < 1e-12);
    assert!((least.angle().degrees() - (-2f64).atan2(3.0).to_degrees()).abs() < 1e-9);
}

#[test]
fn a_corner_that_grazes_an_edge_ends_a_cell() {
    let ring = [(0., 0.), (2., 0.), (2., 6.), (0., 6.), (0., 4.), (1., 4.), (1., 2.), (0., 2.)];
    let least = sweep(&ring, "0,90").optimum(Objective::MinArea).unwrap();
    assert_eq!(least.angle(), "45".parse().unwrap());
    assert_eq!(least.kernel().shape(), Shape::Point(Point::new(2.0, 3.0)));
}

#[test]
fn a_limit_has_the_limiting_shape_and_cuts() {
    let least = sweep(&ELL, "0,90").optimum(Objective::MinPerimeter).unwrap();
    assert!(!least.is_attained());
    assert_eq!((least.angle(), least.value()), (Angle::ZERO, 6.0));
    assert_eq!(least.kernel().cuts().len(), 1);
    assert!(least.kernel().contains(Point::new(1.0, 2.0)));
    assert!(!least.kernel().contains(Point::new(1.5, 0.5)));
}

#[test]
fn only_a_jump_on_both_sides_is_isolated() {
    let is_isolated =
        |orientations| sweep(&ELL, orientations).optimum(Objective::MaxArea).unwrap().is_isolated();
    assert!(is_isolated("0,90"));
    assert!(!is_isolated("0"));
}

#[test]
fn cells_follow_the_kernel() {
    let ring =
        [(20., 0.), (20., 20.), (5., 20.), (5., 12.), (0., 12.), (0., 9.), (3., 9.), (3., 0.)];
    let (polygon, orientations) = (Polygon::new(ring).unwrap(), "0,70".parse().unwrap());
    let mut reached = Angle::MIN;
    for cell in okernel::sweep(&polygon, &orientations).cells() {
        assert_eq!(std::mem::replace(&mut reached, cell.end()), cell.start());
        for fraction in [0.1, 0.5, 0.8].into_iter().filter(|_| cell.start() < cell.end()) {
            let sample = cell.sample(fraction);
            let kernel = Kernel::new(
                &polygon,
                &orientations,
                Angle::from_degrees(sample.degrees()).unwrap(),
            );
            assert!((kernel.area() - sample.area()).abs() < 1e-10, "{cell:?}");
            assert!((kernel.perimeter() - sample.perimeter()).abs() < 1e-10, "{cell:?}");
        }
    }
    assert_eq!(reached, Angle::MAX);
}

#[test]
fn the_first_slanted_edge_is_named_in_the_inputs_order() {
    let mut ring = [(4., 0.), (4., 2.), (3., 3.), (1., 3.), (0., 2.), (0., 0.)];
    for expected in [[(1, (4., 2.)), (2, (3., 3.))], [(1, (0., 2.)), (2, (1., 3.))]] {
        let polygon = Polygon::new(ring.iter().copied()).unwrap();
        let error = Algorithm::Ortho.sweep(&polygon, &Orientations::default()).unwrap_err();
        let okernel::AlgorithmError::NotOrthogonal(edge) = error else { panic!("{error}") };
        assert_eq!(edge.vertices(), expected.map(|(number, point)| (number, point.into())));
        ring.reverse();
    }
}

#[test]
fn integers_radians_and_text_go_in_and_out() {
    use okernel::*;

    let ell =
        Polygon::new([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]].map(Point::widened)).unwrap();
    assert_eq!([(1, 1), (2, 2)].map(|point| ell.contains(Point::widened(point))), [true, false]);
    let eighth = Angle::from_radians(5.0 * std::f64::consts::FRAC_PI_4).unwrap();
    assert_eq!((eighth, eighth.radians()), ("1:1".parse().unwrap(), std::f64::consts::FRAC_PI_4));

    let set: Orientations = "0, 2:1, 60".parse().unwrap();
    let whole = sweep(&ell, &"0".parse().unwrap()).whole()[1];
    assert_eq!(
        format!("{set} {whole:.1} {}", Objective::MinArea),
        "0,2:1,60 [0.0°, 90.0°] least area"
    );
}
