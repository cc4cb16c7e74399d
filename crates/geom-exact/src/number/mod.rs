//! The ladder of numbers, from the float filter to big integers. The crate's front page draws it.

mod ball;
mod double_ball;
mod dyadic;
mod estimate;
mod fallbacks;
mod formula;
mod quotient;
mod rational;
mod sign;
mod surd;
mod wide;

use std::ops::{Add, Mul, Neg, Sub};

pub use double_ball::DoubleBall;
pub use {ball::Ball, dyadic::Dyadic, estimate::Estimate, fallbacks::Fallbacks, formula::Formula};
pub(crate) use {estimate::ROUNDOFF, estimate::certain_sign, formula::exact_sign};
pub use {
    quotient::Quotient, rational::ParseRationalError, rational::Rational, sign::Sign, surd::Surd,
    wide::Wide,
};

/// A ring that contains the finite floats: what a [`Formula`] computes in.
pub trait Number:
    Clone + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    /// The value of a finite float. That of any other is unspecified, and may be a panic.
    fn from_float(value: f64) -> Self;

    /// `a - b`. Prefer this for coordinates: it keeps the filter sharp far from the origin.
    #[inline]
    fn difference(a: f64, b: f64) -> Self {
        Self::from_float(a) - Self::from_float(b)
    }
}

/// Negation is exact on every rung, so a difference is a sum, with the same error.
macro_rules! subtract_by_adding {
    ($($number:ty),*) => {$(
        impl Sub for $number {
            type Output = Self;

            #[inline]
            fn sub(self, other: Self) -> Self {
                self.add(-other)
            }
        }
    )*};
}

subtract_by_adding!(Estimate, DoubleBall, Dyadic, Surd, Ball);
