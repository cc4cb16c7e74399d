use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg};

use super::{Estimate, Number, ROUNDOFF, Sign, certain_sign};

/// Radii are rounded too. This factor makes up for thousands of such roundings.
const SLACK: f64 = 1.0 + 1e-12;

/// More than all that one operation can lose to underflow.
pub(super) const UNDERFLOW: f64 = 1e-300;

/// A real number known to lie within a radius of a float.
///
/// An [`Estimate`] bounds its error in advance. A ball carries it along, so it can divide, and it
/// follows a cancellation. After an overflow the radius is infinite or NaN, and the ball decides nothing.
#[derive(Clone, Copy, Debug)]
pub struct Ball {
    centre: f64,
    radius: f64,
}

impl Ball {
    pub(crate) fn around(centre: f64, radius: f64) -> Self {
        Ball { centre, radius }
    }

    #[inline]
    pub(crate) fn radius(self) -> f64 {
        self.radius * SLACK
    }

    #[inline]
    pub(super) fn rounded(centre: f64, inherited_error: f64) -> Self {
        Ball { centre, radius: inherited_error + centre.abs() * ROUNDOFF }
    }

    /// The computed float.
    #[inline]
    pub fn centre(self) -> f64 {
        self.centre
    }

    /// A float below the number and a float above it.
    pub fn bounds(self) -> (f64, f64) {
        let radius = self.radius * SLACK;
        ((self.centre - radius).next_down(), (self.centre + radius).next_up())
    }

    /// The sign, unless the number might be zero.
    #[inline]
    pub fn sign(self) -> Option<Sign> {
        certain_sign(self.centre, self.radius * SLACK)
    }

    /// The order of two numbers, unless they might be equal.
    #[inline]
    pub fn compare(self, other: Self) -> Option<Ordering> {
        let distance =
            Ball { centre: self.centre - other.centre, radius: self.radius + other.radius };
        distance.sign().map(Sign::to_ordering)
    }
}

impl From<Estimate> for Ball {
    #[inline]
    fn from(estimate: Estimate) -> Self {
        Ball { centre: estimate.value(), radius: estimate.error() }
    }
}

impl Number for Ball {
    #[inline]
    fn from_float(value: f64) -> Self {
        Ball { centre: value, radius: 0.0 }
    }
}

impl Add for Ball {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Ball::rounded(self.centre + other.centre, self.radius + other.radius)
    }
}

impl Mul for Ball {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let inherited =
            (self.centre.abs() + self.radius) * other.radius + other.centre.abs() * self.radius;
        Ball::rounded(self.centre * other.centre, inherited + UNDERFLOW)
    }
}

impl Div for Ball {
    type Output = Self;

    #[inline]
    fn div(self, divisor: Self) -> Self {
        let centre = self.centre / divisor.centre;
        let inherited = if divisor.centre.abs() > 2.0 * divisor.radius {
            let least_divisor = divisor.centre.abs() - divisor.radius;
            (self.radius + centre.abs() * divisor.radius + UNDERFLOW) / least_divisor
        } else {
            f64::INFINITY
        };
        Ball::rounded(centre, inherited + UNDERFLOW)
    }
}

impl Neg for Ball {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Ball { centre: -self.centre, ..self }
    }
}
