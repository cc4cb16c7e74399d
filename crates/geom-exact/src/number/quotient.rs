use super::{DoubleBall, Dyadic, Number, Rational, Sign};

/// A ratio of two polynomials in finite floats.
pub trait Quotient {
    /// The numerator, and the denominator, which is positive.
    fn fraction<N: Number>(&self) -> (N, N);

    /// The exact value.
    fn exact(&self) -> Rational {
        let (numerator, denominator) = self.fraction::<Dyadic>();
        if numerator.sign() == Sign::Zero {
            return Rational::default();
        }
        Rational::from(numerator) / Rational::from(denominator)
    }

    /// The nearest float. Rounding so keeps quotients in order, and equal ones equal.
    fn nearest(&self) -> f64 {
        let (numerator, denominator) = self.fraction::<DoubleBall>();
        let guess = (numerator.narrow() / denominator.narrow()).centre();
        let remainder = numerator - DoubleBall::from_float(guess) * denominator;
        let (least, most) = (remainder.narrow() / denominator.narrow()).bounds();
        let rounded = guess + least;
        if rounded.is_finite() && rounded == guess + most { rounded } else { self.exact().to_f64() }
    }
}
