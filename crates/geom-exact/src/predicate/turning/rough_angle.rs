use std::cmp::Ordering;

use crate::number::{ROUNDOFF, Sign, Surd, certain_sign};
use crate::predicate::{Point, Vector};

/// An angle in floats, with a bound on its error. It is the point where the angle's ray meets the path
/// from (0, −1) through (1, 0) to (0, 1).
///
/// `key` is that point's ordinate. It grows with the angle and needs no trigonometry.
#[derive(Clone, Copy, Debug)]
pub struct RoughAngle {
    /// From −1 at −90° to 1 at 90°.
    pub key: f64,
    /// A bound on the error of `key`, and of both components.
    pub error: f64,
}

impl RoughAngle {
    pub(crate) const DOWN: Self = Self { key: -1.0, error: 0.0 };
    pub(crate) const LEVEL: Self = Self { key: 0.0, error: 0.0 };
    pub(crate) const UP: Self = Self { key: 1.0, error: 0.0 };

    /// The error of a rough angle that was rounded from exact numbers.
    pub(crate) const REFINED_ERROR: f64 = 24.0 * ROUNDOFF;

    /// The rough angle of the line along an inexact vector, unless it might be vertical or its error
    /// exceeds 10⁻⁶.
    #[inline(always)]
    pub(crate) fn of_line(x: f64, y: f64, x_error: f64, y_error: f64) -> Option<Self> {
        let scale = 1.0 / (x.abs() + y.abs());
        let spread = (x_error + y_error) * scale;
        (x.abs() > x_error && spread < 1e-6 && scale > f64::MIN_POSITIVE)
            .then(|| Self { key: y * scale.copysign(x), error: spread * 1.000_01 + 4.0 * ROUNDOFF })
    }

    /// The rough angle of the step between two points in range, which must differ and must not lead left.
    #[inline(always)]
    pub fn between(from: Point, to: Point) -> Self {
        let (x, y) = (to.x - from.x, to.y - from.y);
        // The differences, their sum and the quotient are rounded once each.
        Self { key: y / (x.abs() + y.abs()), error: 6.0 * ROUNDOFF }
    }

    /// Positive where the step `from` → `to` leads to the left of this angle. `None` if it is too close to call.
    #[inline(always)]
    pub fn side(self, from: Point, to: Point) -> Option<Sign> {
        let (x, y) = (to.x - from.x, to.y - from.y);
        let error = (x.abs() + y.abs()) * (self.error + 6.0 * ROUNDOFF) + f64::MIN_POSITIVE;
        certain_sign(self.x() * y - self.y() * x, error)
    }

    /// The rough angle of the line along an exact vector. The vertical counts as 90°.
    pub(crate) fn of_exact_line(Vector { x, y }: &Vector<Surd>) -> Self {
        let rightward = x.sign();
        if rightward == Sign::Zero {
            return Self::UP;
        }
        let (x, y) = (x.to_wide(), y.to_wide());
        let key = (y / (x.abs() + y.abs())).to_f64() * f64::from(rightward as i8);
        Self { key, error: Self::REFINED_ERROR }
    }

    /// The rough angle of exactly this key.
    pub fn of_key(key: f64) -> Self {
        Self { key, error: 0.0 }
    }

    /// A bound on the turn to a `later` angle, in radians. It grows at most twice as fast as the key.
    #[inline(always)]
    pub fn turn_at_most(self, later: Self) -> f64 {
        2.0 * (later.key - self.key + self.error + later.error)
    }

    /// Whether it has no error. Of [`Angle`](crate::Angle)s, only those along an axis have none.
    #[inline(always)]
    pub(crate) fn is_exact(self) -> bool {
        self.error == 0.0
    }

    /// A float that is no greater than the true key.
    #[inline(always)]
    pub fn floor(self) -> f64 {
        self.key - (self.error + f64::EPSILON)
    }

    /// A float that is no less than the true key.
    #[inline(always)]
    pub fn ceiling(self) -> f64 {
        self.key + (self.error + f64::EPSILON)
    }

    /// The first component of a vector at this angle, whose length is between 0.7 and 1.
    #[inline(always)]
    pub fn x(self) -> f64 {
        1.0 - self.key.abs()
    }

    /// The second component of that vector.
    #[inline(always)]
    pub fn y(self) -> f64 {
        self.key
    }

    /// The order of two angles, unless their errors overlap.
    #[inline(always)]
    pub fn compare(self, other: Self) -> Option<Ordering> {
        certain_sign(self.key - other.key, self.error + other.error).map(Sign::to_ordering)
    }
}
