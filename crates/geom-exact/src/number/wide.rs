use std::ops::{Add, Div, Mul, Neg};

use super::Sign;

/// A float with an exponent of its own, so that exact values of any size can be rounded, divided
/// and only then narrowed to `f64`.
#[derive(Clone, Copy, Debug)]
pub struct Wide {
    fraction: f64,
    exponent: i32,
}

impl Wide {
    pub(crate) fn new(value: f64, exponent: i32) -> Self {
        let (fraction, scale) = libm::frexp(value);
        // Zero gets the least exponent, so that a sum is aligned to its other term.
        let exponent = if value == 0.0 { i32::MIN / 4 } else { exponent + scale };
        Self { fraction, exponent }
    }

    /// The nearest float.
    pub fn to_f64(self) -> f64 {
        self.in_units_of(0)
    }

    fn in_units_of(self, exponent: i32) -> f64 {
        libm::scalbn(self.fraction, self.exponent - exponent)
    }

    /// The sign, which rounding never changes.
    pub fn sign(self) -> Sign {
        Sign::of(self.fraction)
    }

    /// The magnitude.
    pub fn abs(self) -> Self {
        Self { fraction: self.fraction.abs(), ..self }
    }

    /// The square root of a value that is not negative.
    pub fn sqrt(self) -> Self {
        let odd = self.exponent.rem_euclid(2);
        Self::new(libm::scalbn(self.fraction, odd).sqrt(), self.exponent.div_euclid(2))
    }
}

impl Add for Wide {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        Self::new(self.in_units_of(exponent) + other.in_units_of(exponent), exponent)
    }
}

impl Mul for Wide {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::new(self.fraction * other.fraction, self.exponent + other.exponent)
    }
}

impl Div for Wide {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self::new(self.fraction / other.fraction, self.exponent - other.exponent)
    }
}

impl Neg for Wide {
    type Output = Self;

    fn neg(self) -> Self {
        Self { fraction: -self.fraction, ..self }
    }
}
