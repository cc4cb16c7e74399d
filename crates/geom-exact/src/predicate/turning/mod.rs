//! Conditions on turning lines, as polynomials in the direction of their angle.
//!
//! An [`Angle`](crate::Angle) may be the root of a condition, so what a condition says at an angle
//! comes later, in `angle::forecast`.

mod form;
mod operands;
mod rough_angle;

use operands::Concurrency;
pub(crate) use {form::Linear, form::Quadratic, operands::Incidence, operands::Meeting};
pub use {operands::TurningLine, rough_angle::RoughAngle};

use super::{Point, Vector};
use crate::number::{DoubleBall, Dyadic, Number, Sign, Surd};

/// A signed quantity of lines that turn together, as a function of their angle.
///
/// Its roots are the events of a rotating sweep. They are [`Angle`](crate::Angle)s, and so are ordered exactly.
/// Each call takes constant time.
///
/// ```
/// use geom_exact::{Angle, Condition, Direction, Point, Sign, TurningLine};
///
/// let line = TurningLine { pivot: Point::new(0.0, 0.0), direction: Direction::X };
/// let forecast = Condition::side(line, Point::new(3.0, 1.0)).forecast(&Angle::ZERO);
/// assert_eq!(forecast.now, Sign::Positive);
/// assert_eq!(forecast.until, Some("3:1".parse()?));
/// # Ok::<(), geom_exact::AngleError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Condition(pub(crate) Operands);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Operands {
    Incidence(Incidence),
    Concurrency(Concurrency),
    /// In an angle, the sign is the slope at the root that is meant.
    Meeting(Meeting, Sign),
}

impl Condition {
    /// Positive where `point` is to the left of `line`. Its roots are rational.
    #[inline]
    pub fn side(line: TurningLine, point: Point) -> Self {
        Self(Operands::Incidence(Incidence { line, point }))
    }

    /// Zero where three lines pass through one point, which is at rational angles.
    ///
    /// If each line points to the left of the one before, it is positive where the middle line
    /// meets the first before it meets the last.
    #[inline]
    pub fn concurrency(lines: [TurningLine; 3]) -> Self {
        Self(Operands::Concurrency(Concurrency(lines)))
    }

    /// Zero where two lines meet on the fixed line through the points `rail`, which is at the roots
    /// of a quadratic in the angle's tangent.
    ///
    /// If `rail` runs to the left of the first line, it is positive where those two cross to the
    /// left of the second line. If `rail` runs to the right, the sign is reversed.
    #[inline]
    pub fn meeting(lines: [TurningLine; 2], rail: [Point; 2]) -> Self {
        Self(Operands::Meeting(Meeting { lines, rail }, Sign::Zero))
    }

    /// The value at the angle of `u`, up to a positive factor.
    pub(crate) fn value_at<N: Number>(&self, u: &Vector<N>) -> N {
        match &self.0 {
            Operands::Incidence(incidence) => incidence.form().at(u),
            Operands::Concurrency(lines) => lines.form().at(u),
            Operands::Meeting(meeting, _) => meeting.form().at(u),
        }
    }

    /// Which root of a quadratic is meant.
    pub(crate) fn branch(&self) -> Sign {
        if let Operands::Meeting(_, slope) = self.0 { slope } else { Sign::Zero }
    }

    /// A vector along the root.
    pub(crate) fn root(&self) -> Vector<Surd> {
        match &self.0 {
            Operands::Incidence(incidence) => incidence.form().0,
            Operands::Concurrency(lines) => lines.form().0,
            Operands::Meeting(meeting, slope) => meeting.form::<Dyadic>().root(*slope),
        }
    }

    /// The same in twice the precision of floats.
    pub(crate) fn fine_root(&self) -> Option<Vector<DoubleBall>> {
        match &self.0 {
            Operands::Meeting(meeting, slope) => meeting.form::<DoubleBall>().root(*slope),
            _ => self.linear_root(),
        }
    }

    /// The vector along a rational root.
    #[inline(always)]
    pub(crate) fn linear_root<N: Number>(&self) -> Option<Vector<N>> {
        match &self.0 {
            Operands::Incidence(incidence) => Some(incidence.form().0),
            Operands::Concurrency(lines) => Some(lines.form().0),
            Operands::Meeting(..) => None,
        }
    }

    /// Two points whose difference is the root's vector, if floats hold them.
    pub(crate) fn root_as_difference(&self) -> Option<[Point; 2]> {
        let Operands::Incidence(Incidence { line, point }) = self.0 else { return None };
        Some([line.direction.unturn_on_axis(line.pivot)?, line.direction.unturn_on_axis(point)?])
    }

    /// Whether the operands alone show that the two have the same roots.
    #[inline(always)]
    pub(crate) fn has_roots_of(&self, other: &Self) -> bool {
        let same = |a: &[TurningLine], b: &[TurningLine]| {
            let vectors = |line: &TurningLine| (line.pivot, line.direction.tip());
            a.iter().map(vectors).eq(b.iter().map(vectors))
        };
        match (&self.0, &other.0) {
            (Operands::Incidence(a), Operands::Incidence(b)) => a.is_like(b),
            (Operands::Concurrency(a), Operands::Concurrency(b)) => same(&a.0, &b.0),
            (Operands::Meeting(a, _), Operands::Meeting(b, _)) => {
                a.rail == b.rail && same(&a.lines, &b.lines)
            }
            _ => false,
        }
    }
}
