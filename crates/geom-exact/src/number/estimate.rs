use std::ops::{Add, Mul, Neg};

use super::{Number, Sign};

/// The relative error of one rounding, with room for the rounding of the bounds themselves.
pub(crate) const ROUNDOFF: f64 = f64::EPSILON * 0.500_001;

/// One rounding of this magnitude exceeds whatever a product loses to underflow.
const UNDERFLOW_GUARD: f64 = 1e-290;

/// A float with a bound on its error: the filter.
///
/// `magnitude` is the same expression without cancellation, and `roundings` its depth, which is a
/// constant once the formula is inlined. Overflow makes the bound infinite, and so undecided.
#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    value: f64,
    magnitude: f64,
    roundings: u32,
}

impl Estimate {
    /// The computed float.
    #[inline]
    pub fn value(self) -> f64 {
        self.value
    }

    /// A bound on the distance to the true value.
    #[inline]
    pub fn error(self) -> f64 {
        self.magnitude * (f64::from(self.roundings) * ROUNDOFF)
    }

    /// The sign, if it is certain.
    #[inline]
    pub fn sign(self) -> Option<Sign> {
        certain_sign(self.value, self.error())
    }
}

/// The sign of a quantity that lies within `error` of `value`, unless it might be zero.
#[inline]
pub(crate) fn certain_sign(value: f64, error: f64) -> Option<Sign> {
    let sign = if value > 0.0 { Sign::Positive } else { Sign::Negative };
    (value.abs() > error).then_some(sign)
}

impl Number for Estimate {
    #[inline]
    fn from_float(value: f64) -> Self {
        Self { value, magnitude: value.abs(), roundings: 0 }
    }

    #[inline]
    fn difference(a: f64, b: f64) -> Self {
        Self { roundings: 1, ..Self::from_float(a - b) }
    }
}

impl Add for Estimate {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            value: self.value + other.value,
            magnitude: self.magnitude + other.magnitude,
            roundings: self.roundings.max(other.roundings) + 1,
        }
    }
}

impl Mul for Estimate {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self {
            value: self.value * other.value,
            magnitude: self.magnitude * other.magnitude + UNDERFLOW_GUARD,
            roundings: self.roundings + other.roundings + 1,
        }
    }
}

impl Neg for Estimate {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { value: -self.value, ..self }
    }
}
