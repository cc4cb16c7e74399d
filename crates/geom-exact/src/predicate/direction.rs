use std::fmt;
use std::ops::Neg;

use super::point::Short;
use super::{AngleError, Point, Vector, cross_sign, in_range};
use crate::number::{Number, Sign};

/// A direction, held exactly as a non-zero vector of any length.
///
/// Two directions are equal if they point the same way.
///
/// ```
/// use geom_exact::Direction;
///
/// assert_eq!(Direction::new(3.0, 1.0)?, Direction::new(6.0, 2.0)?);
/// assert_eq!(Direction::new(3.0, 1.0)?.to_string(), "3:1");
/// # Ok::<(), geom_exact::AngleError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Direction {
    dx: f64,
    dy: f64,
}

impl Direction {
    /// The direction of the positive x axis.
    pub const X: Self = Self::unchecked(1.0, 0.0);

    /// The direction of the vector (`dx`, `dy`).
    ///
    /// # Errors
    ///
    /// If both components are zero, or one is neither 0 nor between 1e-60 and 1e60 in magnitude.
    pub fn new(dx: f64, dy: f64) -> Result<Self, AngleError> {
        match [dx, dy].into_iter().find(|&component| !in_range(component)) {
            Some(component) => Err(AngleError::OutOfRange(component)),
            None if dx == 0.0 && dy == 0.0 => Err(AngleError::ZeroVector),
            None => Ok(Self { dx, dy }),
        }
    }

    pub(crate) const fn unchecked(dx: f64, dy: f64) -> Self {
        Self { dx, dy }
    }

    /// The vector's first component.
    #[inline]
    pub fn dx(self) -> f64 {
        self.dx
    }

    /// The vector's second component.
    #[inline]
    pub fn dy(self) -> f64 {
        self.dy
    }

    /// The direction 90° counterclockwise from this one.
    #[inline]
    pub fn perpendicular(self) -> Self {
        Self { dx: 0.0 - self.dy, dy: self.dx }
    }

    /// Positive where `other` points to the left of `self`, and zero where they are parallel.
    #[inline]
    pub fn cross_sign(self, other: Self) -> Sign {
        cross_sign(Point::default(), self.tip(), Point::default(), other.tip())
    }

    /// The same direction, scaled exactly so that its larger component is in [1, 2).
    #[doc(hidden)]
    pub fn rescaled(self) -> Self {
        let exponent = libm::ilogb(self.dx.abs().max(self.dy.abs()));
        Self { dx: libm::scalbn(self.dx, -exponent), dy: libm::scalbn(self.dy, -exponent) }
    }

    /// The vector's end when it starts at the origin.
    #[doc(hidden)]
    #[inline]
    pub fn tip(self) -> Point {
        Point::new(self.dx, self.dy)
    }

    /// `point` turned back by this direction, if that is exact because it lies along an axis.
    #[inline]
    pub(crate) fn unturn_on_axis(self, point: Point) -> Option<Point> {
        let Self { dx, dy } = self;
        (dx.abs() + dy.abs() == 1.0 && (dx == 0.0 || dy == 0.0))
            .then(|| Point::new(dx * point.x + dy * point.y, dx * point.y - dy * point.x))
    }
}

impl Neg for Direction {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { dx: 0.0 - self.dx, dy: 0.0 - self.dy }
    }
}

impl PartialEq for Direction {
    fn eq(&self, other: &Self) -> bool {
        let signs = |d: &Self| (Sign::of(d.dx), Sign::of(d.dy));
        signs(self) == signs(other) && self.cross_sign(*other) == Sign::Zero
    }
}

impl Eq for Direction {}

/// Prints `dx:dy`, which [`Angle`](crate::Angle) parses back exactly.
impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", Short(self.dx), Short(self.dy))
    }
}

impl<N: Number> From<Direction> for Vector<N> {
    #[inline(always)]
    fn from(direction: Direction) -> Self {
        Self { x: N::from_float(direction.dx()), y: N::from_float(direction.dy()) }
    }
}
