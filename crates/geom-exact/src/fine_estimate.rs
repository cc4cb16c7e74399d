use std::ops::{Add, Mul, Neg, Sub};

use crate::estimate::certain_sign;
use crate::{Number, Sign};

/// Bounds the error of one operation, relative to its operands' magnitudes: 16 · 2⁻¹⁰⁶.
const ROUNDOFF: f64 = 4.0 * f64::EPSILON * f64::EPSILON;

/// One rounding of this magnitude exceeds whatever a product loses to underflow.
const UNDERFLOW_GUARD: f64 = 1e-270;

/// An [`Estimate`](crate::Estimate) of twice the precision, as a sum of two floats.
///
/// Rounded copies of a regular shape have events that differ only in the last bit. This tells them
/// apart without big integers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FineEstimate {
    high: f64,
    low: f64,
    magnitude: f64,
    roundings: u32,
}

/// The rounded sum and its exact error.
#[inline(always)]
fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let taken = sum - a;
    (sum, (a - (sum - taken)) + (b - taken))
}

/// The rounded product and its exact error, by Dekker's splitting into halves.
#[inline(always)]
fn two_product(a: f64, b: f64) -> (f64, f64) {
    let [(a_high, a_low), (b_high, b_low)] = [a, b].map(|value| {
        let shifted = value * 134_217_729.0;
        let high = shifted - (shifted - value);
        (high, value - high)
    });
    let product = a * b;
    (product, a_high * b_high - product + a_high * b_low + a_low * b_high + a_low * b_low)
}

impl FineEstimate {
    /// The sign, if it is certain.
    #[inline]
    pub(crate) fn sign(self) -> Option<Sign> {
        certain_sign(self.high, self.magnitude * (f64::from(self.roundings) * ROUNDOFF))
    }
}

impl Number for FineEstimate {
    #[inline(always)]
    fn from_float(value: f64) -> Self {
        Self { high: value, low: 0.0, magnitude: value.abs(), roundings: 0 }
    }

    #[inline(always)]
    fn difference(a: f64, b: f64) -> Self {
        let (high, low) = two_sum(a, -b);
        Self { low, ..Self::from_float(high) }
    }
}

impl Add for FineEstimate {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let (sum, error) = two_sum(self.high, other.high);
        let (high, low) = two_sum(sum, error + (self.low + other.low));
        let roundings = self.roundings.max(other.roundings) + 1;
        Self { high, low, magnitude: self.magnitude + other.magnitude, roundings }
    }
}

impl Sub for FineEstimate {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.add(-other)
    }
}

impl Mul for FineEstimate {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let (product, error) = two_product(self.high, other.high);
        let (high, low) = two_sum(product, error + (self.high * other.low + self.low * other.high));
        let magnitude = self.magnitude * other.magnitude + UNDERFLOW_GUARD;
        Self { high, low, magnitude, roundings: self.roundings + other.roundings + 1 }
    }
}

impl Neg for FineEstimate {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low, ..self }
    }
}
