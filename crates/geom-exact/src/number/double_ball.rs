use std::ops::{Add, Mul, Neg};

use super::ball::UNDERFLOW;
use super::{Ball, Number, ROUNDOFF};

/// A float plus a [`Ball`] that collects what its roundings lose: about twice the precision.
///
/// Rounded copies of a regular shape have events that differ only in the last bit. This tells them
/// apart without big integers.
#[derive(Clone, Copy, Debug)]
pub struct DoubleBall {
    head: f64,
    tail: Ball,
}

impl DoubleBall {
    /// The same in a float's precision.
    #[inline]
    pub fn narrow(self) -> Ball {
        Ball::from_float(self.head) + self.tail
    }

    /// A float that is within a few roundings of the value, or of `scale` if that is larger.
    #[inline]
    pub fn rounded(self, scale: f64) -> Option<f64> {
        let ball = self.narrow();
        (ball.radius() < 2.0 * f64::EPSILON * ball.centre().abs().max(scale))
            .then_some(ball.centre())
    }

    /// For any h, √x = h + (x − h²) / (h + √x). The last root differs from h by at most |x − h²| / h.
    pub(crate) fn sqrt(self) -> Self {
        let head = self.narrow().centre().sqrt();
        let rest = (self - Self::from_float(head) * Self::from_float(head)).narrow();
        let sum = Ball::around(2.0 * head, 2.0 * (rest.centre().abs() + rest.radius()) / head);
        DoubleBall { head, tail: rest / sum }
    }
}

impl Number for DoubleBall {
    #[inline]
    fn from_float(value: f64) -> Self {
        DoubleBall { head: value, tail: Ball::from_float(0.0) }
    }

    /// Knuth's two-sum, which recovers the rounding error exactly.
    #[inline]
    fn difference(a: f64, b: f64) -> Self {
        let head = a - b;
        let b_taken = a - head;
        let lost = (a - (head + b_taken)) + (b_taken - b);
        DoubleBall { head, tail: Ball::from_float(lost) }
    }
}

impl Add for DoubleBall {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let DoubleBall { head, tail: lost } = Self::difference(self.head, -other.head);
        DoubleBall { head, tail: lost + (self.tail + other.tail) }
    }
}

impl Mul for DoubleBall {
    type Output = Self;

    /// With heads A and B, and tails a and b, the product is A B + A b + a (B + b). The first term is split exactly.
    /// The second is rounded twice before the last sum, and the third three times.
    #[inline]
    fn mul(self, other: Self) -> Self {
        let (head, [a, b]) = (self.head * other.head, [self.tail, other.tail]);
        let lost = self.head.mul_add(other.head, -head);
        let [second, third] = [self.head * b.centre(), a.centre() * (other.head + b.centre())];
        let inherited = (self.head.abs() + a.centre().abs() + a.radius()) * b.radius()
            + (other.head.abs() + b.centre().abs()) * a.radius();
        let roundings = 3.0 * ROUNDOFF * (second.abs() + third.abs()) + 2.0 * UNDERFLOW;
        DoubleBall { head, tail: Ball::rounded(lost + (second + third), inherited + roundings) }
    }
}

impl Neg for DoubleBall {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        DoubleBall { head: -self.head, tail: -self.tail }
    }
}
