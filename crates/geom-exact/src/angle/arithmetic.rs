//! Turning and rounding angles: what the sweeps in the sibling crates need.

use super::{Angle, Degrees, Offset, Origin};
use crate::number::{DoubleBall, Estimate, Fallbacks, Number, Sign, Surd};
use crate::predicate::turning::{Condition, RoughAngle};
use crate::predicate::{Direction, Vector};

#[doc(hidden)]
impl Angle {
    /// The float filter.
    #[inline(always)]
    pub fn rough(&self) -> RoughAngle {
        self.rough
    }

    /// The angle in radians, within twice the filter's error and a rounding.
    #[inline]
    pub fn rough_radians(&self) -> f64 {
        libm::atan2(self.rough.y(), self.rough.x().max(0.0))
    }

    /// The same angle, with a filter as good as `error` or as floats allow.
    #[inline(always)]
    pub fn refined(&self, error: f64) -> Self {
        let is_vague = self.rough.error > error && self.rough.error > RoughAngle::REFINED_ERROR;
        Self { rough: if is_vague { self.rough_from_exact() } else { self.rough }, ..*self }
    }

    #[cold]
    fn rough_from_exact(&self) -> RoughAngle {
        Fallbacks::record(|| RoughAngle::of_exact_line(&self.exact()))
    }

    /// `direction` turned by this angle, in floats as good as the filter. It is exact for small
    /// integers, so that points built from it are round where they should be.
    pub fn turn_rounded(&self, direction: Direction) -> Direction {
        let (u, v) = (self.float_direction().rescaled(), direction);
        Direction::unchecked(u.dx() * v.dx() - u.dy() * v.dy(), u.dx() * v.dy() + u.dy() * v.dx())
    }

    fn float_direction(&self) -> Direction {
        let filter = Direction::unchecked(self.rough.x(), self.rough.y());
        let Some(Vector { x, y }) =
            self.defining_condition().and_then(Condition::linear_root::<Estimate>)
        else {
            return self.given_direction().unwrap_or(filter);
        };
        let root = Direction::unchecked(x.value(), y.value());
        let size = x.value().abs() + y.value().abs();
        match x.error() + y.error() <= self.rough.error.max(RoughAngle::REFINED_ERROR) * size {
            true if root.dx() * filter.dx() + root.dy() * filter.dy() < 0.0 => -root,
            true => root,
            false => filter,
        }
    }

    /// An exact vector at this angle.
    pub fn exact(&self) -> Vector<Surd> {
        let u = self.exact_line();
        let is_ahead = match u.x.sign() {
            Sign::Zero => u.y.sign() == Sign::of(self.rough.key),
            rightward => rightward == Sign::Positive,
        };
        if is_ahead { u } else { Vector { x: -u.x, y: -u.y } }
    }

    /// A vector at this angle in twice the precision of floats, and of a length near 1.
    pub fn fine(&self) -> Option<Vector<DoubleBall>> {
        let line =
            self.defining_condition().map_or_else(|| self.rational_line(), Condition::fine_root)?;
        let length =
            line.x.narrow().centre() * self.rough.x() + line.y.narrow().centre() * self.rough.y();
        let scale = Some(1.0 / length).filter(|scale| scale.is_normal())?;
        let vector = line.scaled(&DoubleBall::from_float(scale));
        (vector.x.rounded(1.0).is_some() && vector.y.rounded(1.0).is_some()).then_some(vector)
    }

    /// Positive if the vector of [`rational_line`](Self::rational_line) points along this angle, and
    /// negative if it points the opposite way. `None` if there is no such vector, or floats cannot tell.
    pub(crate) fn rational_way(&self) -> Option<Sign> {
        let Vector { x, y } = self.rational_line::<Estimate>()?;
        if self.rough.key.abs() < 0.5 {
            x.sign()
        } else {
            Some(y.sign()? * Sign::of(self.rough.key))
        }
    }

    /// A vector along the angle's line, if the angle is a given direction or the root of a linear condition.
    #[inline(always)]
    pub(crate) fn rational_line<N: Number>(&self) -> Option<Vector<N>> {
        match self.defining_condition() {
            Some(condition) => condition.linear_root(),
            None => Some(self.given_direction()?.into()),
        }
    }

    fn exact_line(&self) -> Vector<Surd> {
        let u = match &self.origin {
            Origin::Given(direction, _) => (*direction).into(),
            Origin::Root(condition) => condition.root(),
        };
        if self.is_unturned() {
            return u;
        }
        u.turned(&self.offset.nudge().into()).turned(&self.offset.eighths().into())
    }

    /// Turns the filter by `turn`, after the exact fields have been turned likewise.
    fn with_rough_turned(mut self, turn: Direction) -> Self {
        let (u, dx, dy) = (self.rough, turn.dx(), turn.dy());
        let error = (u.error + 2.0 * f64::EPSILON) * (dx.abs() + dy.abs());
        self.rough =
            RoughAngle::of_line(u.x() * dx - u.y() * dy, u.x() * dy + u.y() * dx, error, error)
                .unwrap_or_else(|| RoughAngle::of_exact_line(&self.exact_line()));
        self
    }

    /// The angle plus `eighths` times 45°, exactly, in (−90°, 90°].
    pub fn plus_eighths(&self, eighths: u8) -> Self {
        if let Some(degrees) = self.given_degrees().filter(|degrees| degrees.is_exact()) {
            let sum = Self::from(degrees.plus(Degrees::new(45.0 * f64::from(eighths))));
            return if sum == Self::MIN { Self::MAX } else { sum };
        }
        Self { offset: self.offset.plus_eighths(eighths), ..*self }
            .with_rough_turned(Offset::NONE.plus_eighths(eighths).eighths())
    }

    /// An exact angle that is turned from this one by about the given tangent, however small that
    /// is. It is a plain direction where floats resolve the turn.
    pub fn nudged(&self, tangent: f64) -> Self {
        let u = self.rough;
        if tangent.abs() > 1e8 * (u.error + f64::EPSILON) {
            return Direction::unchecked(u.x() - u.y() * tangent, u.y() + u.x() * tangent).into();
        }
        let offset = self.offset.with_nudge(tangent);
        let turn = Direction::unchecked(1.0, offset.nudge().dy() - self.offset.nudge().dy());
        Self { offset, ..*self }.with_rough_turned(turn)
    }

    /// The turn up to a `later` angle in radians, to this relative `error` however small it is.
    pub fn turn_to(&self, later: &Self, error: f64) -> f64 {
        let (u, v) = (self.rough, later.rough);
        let (cross, dot) = (u.x() * v.y() - u.y() * v.x(), u.x() * v.x() + u.y() * v.y());
        if cross * error > 2.0 * (u.error + v.error + f64::EPSILON) {
            return libm::atan2(cross, dot);
        }
        let cosine = dot / libm::hypot(cross, dot);
        Fallbacks::record(|| {
            let (u, v) = (self.exact(), later.exact());
            let lengths = u.length() * v.length();
            let cross = Surd::combination([u.x, -u.y], [v.y, v.x]);
            libm::atan2((cross / lengths).to_f64().abs(), cosine)
        })
    }

    /// Whether this was given as a number of degrees that had to be rounded to a direction.
    pub fn is_rounded(&self) -> bool {
        self.given_degrees().is_some_and(|degrees| !degrees.is_exact())
    }

    /// Text that parses back as this angle, if there is any.
    ///
    /// Degrees add to other degrees before they are rounded, and a direction does not. So each keeps its
    /// form, but for multiples of 45°, which need no rounding.
    pub fn to_exact_text(&self) -> Option<String> {
        let is_same = |back: Self| back == *self && back.is_rounded() == self.is_rounded();
        match Self::from_degrees(self.degrees()).is_ok_and(is_same) {
            true => Some(self.degrees().to_string()),
            false => self.direction().map(|direction| direction.to_string()),
        }
    }

    /// The sum of two angles, rounded once. Degrees add exactly before that.
    pub fn rounded_sum(&self, other: &Self) -> Self {
        if let Some((a, b)) = self.given_degrees().zip(other.given_degrees()) {
            return a.plus(b).into();
        }
        Self::from(self.rounded_direction()).turn_rounded(other.rounded_direction()).into()
    }

    /// The nearest direction whose larger component is ±1. Quarter turns commute with it.
    fn rounded_direction(&self) -> Direction {
        let Vector { x, y } = self.exact();
        let (x, y) = (x.to_wide(), y.to_wide());
        let slope = (y / x).to_f64();
        if slope.abs() <= 1.0 {
            Direction::unchecked(1.0, slope)
        } else {
            Direction::unchecked((x / y).to_f64(), 1.0)
        }
    }

    /// The direction as it was given, or else the exact one, or else the nearest.
    pub fn nearest_direction(&self) -> Direction {
        let exact = self.given_direction().or_else(|| self.direction());
        exact.unwrap_or_else(|| self.rounded_direction())
    }
}
