//! Filters for formulas about crossings.
//!
//! The crossing of two nearly parallel segments is a quotient of two cancellations, which an error
//! bound fixed in advance cannot follow. These numbers carry their error as they go.

mod ball;
mod double_ball;
#[cfg(test)]
mod tests;

pub(crate) use ball::Ball;
use double_ball::DoubleBall;
use geom_exact::{Dyadic, Formula, Number, Rational, Sign};

/// The exact sign of a formula that floats could not decide.
pub(crate) fn close_sign(formula: &impl Formula) -> Sign {
    formula.evaluate::<DoubleBall>().narrow().sign().unwrap_or_else(|| formula.sign())
}

/// A ratio of two polynomials in finite floats.
pub(crate) trait Quotient {
    /// The numerator, and the denominator, which is positive.
    fn fraction<N: Number>(&self) -> (N, N);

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
