//! Exact angles: their order, their arithmetic, and the signs of conditions at them.

mod arithmetic;
mod degrees;
mod forecast;
mod numbers;
mod offset;
mod parse;
mod turned_direction;

use std::cmp::Ordering;
use std::fmt;

use degrees::Degrees;
use num_integer::Integer;
use num_traits::ToPrimitive;
use offset::Offset;
pub use {forecast::Forecast, parse::has_underflowed, turned_direction::TurnedDirection};

use crate::number::{Fallbacks, Formula, Number, Surd, exact_sign};
use crate::predicate::turning::{Condition, RoughAngle, TurningLine};
use crate::predicate::{AngleError, Direction, Point, Vector, cross_sign};

/// The angle of a line, from −90° to 90°, held exactly.
///
/// Make one from degrees, from a [`Direction`], or by parsing either. A sweep also returns angles
/// that are roots of quadratics. An angle keeps the numbers that define it, so any two compare
/// exactly, in constant time, however close they are. −90° and 90° are the same line, but the two
/// ends of the order.
///
/// ```
/// use geom_exact::Angle;
///
/// assert_eq!("135".parse::<Angle>()?, "1:-1".parse()?);
///
/// let (low, high): (Angle, Angle) = ("1e-40:1".parse()?, "1e-50:1".parse()?);
/// assert_eq!(low.degrees(), high.degrees());
/// assert!(low < high);
/// # Ok::<(), geom_exact::AngleError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Angle {
    rough: RoughAngle,
    origin: Origin,
    offset: Offset,
}

#[derive(Clone, Copy, Debug)]
enum Origin {
    Given(Direction, Option<Degrees>),
    Root(Condition),
}

impl Angle {
    /// −90°, the least angle.
    pub const MIN: Self = Self::given(RoughAngle::DOWN, 0.0, -1.0, Some(Degrees::DOWN));
    /// 0°, along the x axis.
    pub const ZERO: Self = Self::given(RoughAngle::LEVEL, 1.0, 0.0, Some(Degrees::ZERO));
    /// 90°, the greatest angle.
    pub const MAX: Self = Self::given(RoughAngle::UP, 0.0, 1.0, Some(Degrees::UP));

    const fn given(rough: RoughAngle, dx: f64, dy: f64, degrees: Option<Degrees>) -> Self {
        let origin = Origin::Given(Direction::unchecked(dx, dy), degrees);
        Self { rough, origin, offset: Offset::NONE }
    }

    #[inline(always)]
    pub(crate) fn root(condition: Condition, rough: RoughAngle) -> Self {
        Self { rough, origin: Origin::Root(condition), offset: Offset::NONE }
    }

    /// The angle of the line through two points in range, which must differ. It is exact, even where
    /// floats cannot hold their difference.
    #[doc(hidden)]
    pub fn through(a: Point, b: Point) -> Self {
        let [from, to] = if (a.x, a.y) < (b.x, b.y) { [a, b] } else { [b, a] };
        let line = TurningLine { pivot: from, direction: Direction::unchecked(1.0, 0.0) };
        let angle = Self::root(Condition::side(line, to), RoughAngle::between(from, to));
        angle.direction().map_or(angle, Self::from)
    }

    /// The angle of so many degrees, counterclockwise from the x axis, modulo 180.
    ///
    /// Multiples of 45° are exact. Any other number stands for a direction within 10⁻¹³ degrees of
    /// it, the same on every platform. Decimals that differ by 90 are exactly perpendicular.
    ///
    /// # Errors
    ///
    /// If `degrees` is not finite.
    pub fn from_degrees(degrees: f64) -> Result<Self, AngleError> {
        if !degrees.is_finite() {
            return Err(AngleError::NotFinite(degrees));
        }
        Ok(Degrees::new(degrees).into())
    }

    /// The angle of so many radians, converted to degrees in floats. So `FRAC_PI_4` is exactly 45°.
    ///
    /// # Errors
    ///
    /// If `radians` is not finite.
    pub fn from_radians(radians: f64) -> Result<Self, AngleError> {
        Self::from_degrees((radians % std::f64::consts::PI).to_degrees())
    }

    fn along(direction: Direction, degrees: Option<Degrees>) -> Self {
        let direction = if direction.dx() < 0.0 { -direction } else { direction };
        let (dx, dy) = (direction.dx(), direction.dy());
        let vertical = if dy > 0.0 { RoughAngle::UP } else { RoughAngle::DOWN };
        Self::given(RoughAngle::of_line(dx, dy, 0.0, 0.0).unwrap_or(vertical), dx, dy, degrees)
    }

    /// The angle in degrees, within 10⁻¹⁰ of the truth.
    ///
    /// An angle that was given in degrees returns that number, brought into [−90, 90].
    pub fn degrees(&self) -> f64 {
        if let Some(degrees) = self.given_degrees() {
            return degrees.to_f64();
        }
        // Adding zero turns −0 into 0.
        self.refined(5e-13).rough_radians().to_degrees() + 0.0
    }

    /// The same in radians.
    pub fn radians(&self) -> f64 {
        self.degrees().to_radians()
    }

    /// The exact direction in lowest terms, if it is rational and two floats can hold it.
    pub fn direction(&self) -> Option<Direction> {
        let Vector { x, y } = self.exact();
        let ((x, x_power), (y, y_power)) =
            (x.to_dyadic()?.into_parts(), y.to_dyadic()?.into_parts());
        let power = x_power.min(y_power);
        let (x, y) = (x << (x_power - power), y << (y_power - power));
        // Big integers would allocate at each step.
        let divisor = match x.to_i128().zip(y.to_i128()) {
            Some((x, y)) => x.unsigned_abs().gcd(&y.unsigned_abs()).into(),
            None => x.gcd(&y),
        };
        let to_float = |integer: num_bigint::BigInt| {
            let fits = integer.bits() - integer.trailing_zeros().unwrap_or(0) <= 53;
            integer.to_f64().filter(|_| fits)
        };
        let (dx, dy) = (to_float(x / &divisor)?, to_float(y / &divisor)?);
        Direction::new(dx, dy).ok().or(self.given_direction())
    }

    fn given_direction(&self) -> Option<Direction> {
        let Origin::Given(direction, _) = self.origin else { return None };
        self.is_unturned().then_some(direction)
    }

    fn given_degrees(&self) -> Option<Degrees> {
        let Origin::Given(_, degrees) = self.origin else { return None };
        degrees.filter(|_| self.is_unturned())
    }

    #[inline]
    fn is_unturned(&self) -> bool {
        self.offset == Offset::NONE
    }

    /// The condition of which this angle is known to be a root.
    pub(crate) fn defining_condition(&self) -> Option<&Condition> {
        let Origin::Root(condition) = &self.origin else { return None };
        self.is_unturned().then_some(condition)
    }

    /// Two points whose difference has this direction, if the operands give them.
    pub(crate) fn as_difference(&self) -> Option<[Point; 2]> {
        let [a, b] = match &self.origin {
            _ if !self.is_unturned() => return None,
            Origin::Given(direction, _) => [Point::default(), direction.tip()],
            Origin::Root(condition) => condition.root_as_difference()?,
        };
        let forward = a.x < b.x || (a.x == b.x && (a.y < b.y) == (self.rough.key > 0.0));
        Some(if forward { [a, b] } else { [b, a] })
    }

    /// The order of two angles whose rough angles overlap. Most such pairs are copies of one event, so
    /// that is tested before any arithmetic.
    #[inline(never)]
    fn close_order(&self, other: &Self) -> Ordering {
        if self.rough.is_exact() && other.rough.is_exact() {
            return Ordering::Equal;
        }
        let is_same = matches!((&self.origin, &other.origin), (Origin::Root(a), Origin::Root(b))
            if self.offset == other.offset && a.has_roots_of(b) && a.branch() == b.branch());
        if is_same { Ordering::Equal } else { self.exact_order(other) }
    }

    #[cold]
    #[inline(never)]
    fn exact_order(&self, other: &Self) -> Ordering {
        if let (Some([a, b]), Some([c, d])) = (other.as_difference(), self.as_difference()) {
            return cross_sign(a, b, c, d).to_ordering();
        }
        if let (Some(a), Some(b)) = (other.rational_way(), self.rational_way()) {
            return (a * b * exact_sign(&CrossOfAngles([other, self]))).to_ordering();
        }
        if let Some(order) =
            self.order_beside(other).or_else(|| Some(other.order_beside(self)?.reverse()))
        {
            return order;
        }
        Fallbacks::record(|| {
            let (u, v) = (other.exact(), self.exact());
            Surd::combination([u.x, -u.y], [v.y, v.x]).sign().to_ordering()
        })
    }
}

/// The cross product of the lines of two rational angles.
struct CrossOfAngles<'a>([&'a Angle; 2]);

impl Formula for CrossOfAngles<'_> {
    fn evaluate<N: Number>(&self) -> N {
        let lines = self.0[0].rational_line::<N>().zip(self.0[1].rational_line());
        lines.map_or(N::from_float(0.0), |(from, to)| from.cross(&to))
    }
}

/// The angle of the line along the direction. Straight down is −90°, and straight up is 90°.
impl From<Direction> for Angle {
    fn from(direction: Direction) -> Self {
        Self::along(direction, None)
    }
}

impl From<Degrees> for Angle {
    fn from(degrees: Degrees) -> Self {
        Self::along(degrees.direction(), Some(degrees))
    }
}

impl Ord for Angle {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.rough.compare(other.rough).unwrap_or_else(|| self.close_order(other))
    }
}

impl PartialOrd for Angle {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Angle {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Angle {}

/// Prints the rounded degrees, to the precision asked for. Unequal angles can print alike.
impl fmt::Display for Angle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.degrees(), f)?;
        f.write_str("°")
    }
}

impl fmt::Debug for Angle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

// Up to this size, a copy is a few inline moves.
const _: () = assert!(size_of::<Option<Angle>>() <= 128);
