use super::Angle;
use crate::number::{ROUNDOFF, Sign, certain_sign};
use crate::predicate::turning::{Condition, TurningLine};
use crate::predicate::{Direction, Point};

/// A direction turned by an angle, rounded once for many side tests.
#[derive(Clone, Copy, Debug)]
pub struct TurnedDirection<'a> {
    direction: Direction,
    angle: &'a Angle,
    dx: f64,
    dy: f64,
    error: f64,
}

impl<'a> TurnedDirection<'a> {
    /// `direction` turned by `angle`.
    #[inline(always)]
    pub fn new(direction: Direction, angle: &'a Angle) -> Self {
        let (u, a, b) = (angle.rough(), direction.dx(), direction.dy());
        let error = (a.abs() + b.abs()) * (u.error + 6.0 * ROUNDOFF);
        Self { direction, angle, dx: u.x() * a - u.y() * b, dy: u.x() * b + u.y() * a, error }
    }

    /// Positive where the step `from` → `to` leads to the left. Where the sign is zero, the result
    /// is what `tie` makes of the sign just counterclockwise of the angle.
    #[inline(always)]
    pub fn side(&self, from: Point, to: Point, tie: impl FnOnce(Sign) -> Sign) -> Sign {
        self.filtered_side(from, to).unwrap_or_else(|| match self.close_side(from, to) {
            (Sign::Zero, next) => tie(next),
            (now, _) => now,
        })
    }

    #[inline(always)]
    fn filtered_side(&self, from: Point, to: Point) -> Option<Sign> {
        let (x, y) = (to.x - from.x, to.y - from.y);
        let error = (x.abs() + y.abs()) * self.error + f64::MIN_POSITIVE;
        certain_sign(self.dx * y - self.dy * x, error)
    }

    /// The same at the angle itself, where it may be zero.
    #[inline(always)]
    pub fn side_at(&self, from: Point, to: Point) -> Sign {
        self.side(from, to, |_| Sign::Zero)
    }

    /// The positions of the first rightmost and the first leftmost of some points.
    #[inline]
    pub fn extremes(&self, points: &[Point]) -> [usize; 2] {
        [Sign::Negative, Sign::Positive].map(|way| {
            let is_farther =
                |best: usize, other: usize| self.side_at(points[best], points[other]) == way;
            (1..points.len())
                .fold(0, |best, other| if is_farther(best, other) { other } else { best })
        })
    }

    #[cold]
    fn close_side(&self, from: Point, to: Point) -> (Sign, Sign) {
        // Turning one axis by another rounds nothing, and a product with zero leaves the other's sign.
        if self.angle.rough().is_exact() && (self.dx == 0.0 || self.dy == 0.0) {
            let (x, y) = (to.x - from.x, to.y - from.y);
            let (way, [along, across]) =
                if self.dy == 0.0 { (self.dx, [x, y]) } else { (self.dy, [y, -x]) };
            let [along, across] = [along, across].map(|step| Sign::of(way) * Sign::of(step));
            return (across, if across == Sign::Zero { -along } else { across });
        }
        let side = |direction| {
            Condition::side(TurningLine { pivot: from, direction }, to).close_sign_at(self.angle)
        };
        let now = side(self.direction);
        if now != Sign::Zero {
            return (now, now);
        }
        let normal = Self { dx: -self.dy, dy: self.dx, ..*self }.filtered_side(from, to);
        (now, normal.unwrap_or_else(|| side(self.direction.perpendicular())))
    }
}
