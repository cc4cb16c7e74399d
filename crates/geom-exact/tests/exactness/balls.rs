//! The filters must enclose the true value, through cancellation, overflow and underflow.

use geom_exact::engine::{Ball, DoubleBall, Quotient};
use geom_exact::{Number, Rational};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[derive(Debug)]
struct Sample([f64; 6]);

impl Quotient for Sample {
    fn fraction<N: Number>(&self) -> (N, N) {
        let [a, b, c, d, e, f] = self.0;
        let cancelling =
            N::difference(a, b) * N::from_float(c) - N::difference(d, e) * N::from_float(f);
        let root = N::from_float(a) * N::from_float(b) + -(N::from_float(c) * N::from_float(d));
        (cancelling * N::difference(a, f), root.clone() * root + N::from_float(5e-324))
    }
}

fn encloses(ball: Ball, value: &Rational) -> bool {
    let (least, most) = ball.bounds();
    Rational::from_f64(least).is_none_or(|least| least <= *value)
        && Rational::from_f64(most).is_none_or(|most| *value <= most)
        && ball.sign().is_none_or(|sign| sign == value.sign())
}

fn samples() -> impl Strategy<Value = Sample> {
    let scales = prop::sample::select(&[1e-160, 1e-105, 1e-78, 1.0, 1.0, 1e77, 1e103][..]);
    (prop::array::uniform6(-6..=6), scales)
        .prop_map(|(tenths, scale)| Sample(tenths.map(|tenths| f64::from(tenths) * 0.1 * scale)))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(500) })]
    #[test]
    fn balls_enclose_the_exact_value(sample in samples()) {
        let (numerator, denominator) = sample.fraction::<Rational>();
        let quotient = sample.exact();
        let double = sample.fraction::<DoubleBall>();
        for (top, bottom) in [sample.fraction::<Ball>(), (double.0.narrow(), double.1.narrow())] {
            prop_assert!(encloses(top, &numerator) && encloses(bottom, &denominator));
            prop_assert!(encloses(top / bottom, &quotient));
        }
        prop_assert_eq!(sample.nearest(), quotient.to_f64());
    }
}
