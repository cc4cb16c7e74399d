//! Every filtered decision against the same decision in rationals.

mod balls;

use geom_exact::engine::{Dyadic, RoughAngle};
use geom_exact::{
    Angle, Condition, Direction, Number, Point, Rational, Sign, TurningLine, Vector, cross_sign,
    dot_sign, orientation,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Points of a small grid, which forces ties, then scaled, shifted and off by a last bit.
fn points<const COUNT: usize>(powers: &'static [i32]) -> impl Strategy<Value = [Point; COUNT]> {
    let coordinate = (-3..=3, prop_oneof![4 => Just(0), 1 => -1..=1]);
    let grid = prop::array::uniform::<_, COUNT>([coordinate.clone(), coordinate]);
    let frame = prop::sample::select(&[(1.0, 0.0), (0.1, 0.0), (0.7, 5e6)][..]);
    (grid, frame, prop::sample::select(powers)).prop_map(|(grid, (step, offset), power)| {
        let place = |(cell, bit): (i32, i32)| {
            (f64::from(cell) * step + offset)
                * (1.0 + f64::from(bit) * f64::EPSILON)
                * 2f64.powi(power)
        };
        grid.map(|point| Point::from(point.map(place)))
    })
}

fn direction() -> impl Strategy<Value = Direction> {
    (-2..=2i32, -2..=2i32)
        .prop_filter_map("zero", |(dx, dy)| Direction::new(dx.into(), dy.into()).ok())
}

/// A condition, and its value in rationals from the lines' equations at the direction `u`.
#[derive(Clone, Debug)]
struct Case {
    kind: u8,
    lines: [TurningLine; 3],
    rail: [Point; 2],
}

impl Case {
    fn any() -> impl Strategy<Value = Self> {
        (0..3u8, points::<5>(&[0, 0, 190, -190]), [direction(), direction(), direction()]).prop_map(
            |(kind, points, directions)| Self {
                kind,
                lines: [0, 1, 2]
                    .map(|i| TurningLine { pivot: points[i], direction: directions[i] }),
                rail: [points[3], points[4]],
            },
        )
    }

    fn condition(&self) -> Condition {
        match self.kind {
            0 => Condition::side(self.lines[0], self.rail[0]),
            1 => Condition::concurrency(self.lines),
            _ => Condition::meeting([self.lines[0], self.lines[1]], self.rail),
        }
    }

    fn sign_at(&self, u: Direction) -> Sign {
        let turned = |line: TurningLine| {
            let along = Vector::<Rational>::from(line.direction).turned(&u.into());
            (along.cross(&line.pivot.into()), along)
        };
        let [first, second, third] = self.lines.map(turned);
        let determinant = |[a, b, c]: [&(Rational, Vector<Rational>); 3]| {
            &a.0 * b.1.cross(&c.1) + &b.0 * c.1.cross(&a.1) + &c.0 * a.1.cross(&b.1)
        };
        let rail = Vector::<Rational>::between(self.rail[0], self.rail[1]);
        match self.kind {
            0 => (first.1.cross(&self.rail[0].into()) - first.0).sign(),
            1 => -determinant([&first, &second, &third]).sign(),
            _ => determinant([&first, &second, &(rail.cross(&self.rail[0].into()), rail)]).sign(),
        }
    }

    fn roots(&self) -> Vec<Angle> {
        let next = |angle: &Angle| self.condition().forecast(angle).until;
        std::iter::successors(next(&Angle::MIN), next).collect()
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn predicates_survive_overflow_and_underflow(
        [a, b, c, d] in points(&[0, 0, 500, -500, -530, 990, -1020]),
    ) {
        let vector = Vector::<Rational>::between;
        prop_assert_eq!(orientation(a, b, c), vector(a, b).cross(&vector(a, c)).sign());
        prop_assert_eq!(cross_sign(a, b, c, d), vector(a, b).cross(&vector(c, d)).sign());
        prop_assert_eq!(dot_sign(a, b, c, d), vector(a, b).dot(&vector(c, d)).sign());
    }

    #[test]
    fn rough_angles_of_steps_never_contradict_their_points([a, b, c, d] in points(&[0, 60, -60])) {
        let [a, b] = if a.x < b.x { [a, b] } else { [b, a] };
        prop_assume!(a != b);
        let (rough, exact) = (RoughAngle::between(a, b), cross_sign(a, b, c, d));
        prop_assert!(rough.side(c, d).is_none_or(|side| side == exact));
        let order = (c.x < d.x).then(|| RoughAngle::between(c, d).compare(rough)).flatten();
        prop_assert!(order.is_none_or(|order| order == exact.to_ordering()));
    }

    #[test]
    fn dyadics_are_rationals([a, b] in points(&[0, 60, -60]), [c, d] in points(&[0, 70, 500])) {
        fn formula<N: Number>([a, b, c, d]: [Point; 4]) -> N {
            Vector::<N>::between(a, c).turned(&Vector::between(b, d)).cross(&a.into())
        }
        let exact = formula::<Dyadic>([a, b, c, d]);
        prop_assert_eq!(Rational::from(exact), formula::<Rational>([a, b, c, d]));
    }

    #[test]
    fn conditions_match_their_determinants(case in Case::any(), u in direction()) {
        let u = if u.dx() < 0.0 { -u } else { u };
        prop_assert_eq!(case.condition().sign_at(&u.into()), case.sign_at(u));
    }

    /// The float directions next to each root are where a wrong order would show.
    #[test]
    fn forecasts_hold_up_to_the_last_bit(case in Case::any(), other in Case::any()) {
        let (condition, roots) = (case.condition(), case.roots());
        let mut probes = other.roots();
        for root in &roots {
            prop_assert_eq!(condition.sign_at(&root.plus_eighths(0)), Sign::Zero);
            let slope = root.degrees().to_radians().tan();
            for slope in [slope.next_down(), slope, slope.next_up()] {
                let Ok(u) = Direction::new(1.0, slope) else { continue };
                prop_assert_eq!(condition.sign_at(&u.into()), case.sign_at(u));
                probes.push(u.into());
            }
        }
        for probe in probes {
            let before = roots.iter().rfind(|root| **root <= probe).unwrap_or(&Angle::MIN);
            let forecast = condition.forecast(before);
            let expected = if *before == probe { forecast.now } else { forecast.next };
            // No root is forecast a whole half turn after −90°.
            if probe != Angle::MAX {
                prop_assert_eq!(condition.sign_at(&probe), expected);
            }
        }
    }
}

fn angle(text: &str) -> Angle {
    text.parse().unwrap()
}

#[test]
fn equal_irrational_roots_of_different_conditions_are_equal() {
    let roots = |scale: f64, shift: f64| {
        let at = |x: f64, y: f64| Point::new(x * scale + shift, y * scale);
        let line = |pivot, direction| TurningLine { pivot, direction };
        let lines =
            [line(at(1.0, 2.0), Direction::X), line(at(1.0, 5.0), Direction::X.perpendicular())];
        Case { kind: 2, lines: [lines[0], lines[1], lines[1]], rail: [at(2.0, 0.0), at(2.0, 7.0)] }
            .roots()
    };
    let plain = roots(1.0, 0.0);
    assert!((plain[0].degrees() - 20.905_157_447_889_3).abs() < 1e-12);
    assert_eq!(plain[0].direction(), None);
    assert_eq!(plain, roots(3.0, 1e9));
    assert_ne!(plain, roots(0.1, 0.7));
}

#[test]
fn degrees_keep_right_angles_and_add_before_rounding() {
    for (a, b) in [("0.1", "90.1"), ("33.3", "-56.7"), ("1e-9", "270.000000001")] {
        assert_eq!(angle(a).plus_eighths(2), angle(b), "{a} and {b}");
    }
    assert_eq!(angle("30").rounded_sum(&angle("60")), Angle::MAX);
    assert_eq!(angle("0.1").rounded_sum(&angle("44.9")), angle("1:1"));
    assert_eq!(angle("200.1").degrees(), 20.1);
    assert!(angle("1e-300") > Angle::ZERO);
}

#[test]
fn directions_come_back_in_lowest_terms() {
    assert_eq!(angle("-1.5:-0.5").direction().unwrap().to_string(), "3:1");
    assert_eq!(angle("1e-60:1e60").direction(), Direction::new(1e-60, 1e60).ok());
}

#[test]
fn bad_angles_name_their_fault() {
    for (text, fault) in
        [("x", "not an angle"), ("inf", "finite"), ("0:0", "0:0"), ("1e99:1", "1e60")]
    {
        let message = text.parse::<Angle>().unwrap_err().to_string();
        assert!(message.contains(fault), "{message}");
    }
}

#[test]
fn rationals_round_to_nearest() {
    for (numerator, denominator) in [(1, 10), (-2, 3), (5, 7), (0, 1)] {
        let fraction = Rational::from(numerator) / Rational::from(denominator);
        assert_eq!(fraction.to_f64(), numerator as f64 / denominator as f64);
    }
}

#[test]
fn rationals_are_parsed_exactly() {
    let parsed = |text: &str| text.parse::<Rational>().map(|value| value.to_string()).ok();
    let good = [
        ("6/-4", "-3/2"),
        (" -.50 ", "-1/2"),
        ("1.5 / 0.25", "6"),
        ("36893488147419103233", "36893488147419103233"),
    ];
    good.into_iter().for_each(|(text, value)| assert_eq!(parsed(text).unwrap(), value));
    assert!(
        ["", ".", "1/0", "1/2/3", "1.-5", "1_0", "1e3"]
            .into_iter()
            .all(|text| parsed(text).is_none())
    );

    let mut value = Rational::new(-6, 4).unwrap();
    value *= &value.denominator();
    value += Rational::from(1);
    assert_eq!((value, Rational::new(1, 0)), (Rational::from(-2), None));
}
