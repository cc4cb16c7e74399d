mod operands;

use operands::{Concurrency, Meeting, Side};

use crate::angle::Bearing;
use crate::form::Linear;
use crate::number::exact_sign;
use crate::{
    Angle, Direction, Dyadic, Estimate, Fallbacks, Formula, Number, Point, Sign, Surd, Vector,
    cross_sign,
};

/// A directed line that turns about a fixed point.
#[derive(Clone, Copy, Debug)]
pub struct TurningLine {
    /// The point that the line turns about.
    pub pivot: Point,
    /// The line's direction at the angle zero.
    pub direction: Direction,
}

/// A signed quantity of lines that turn together, as a function of their angle.
///
/// Its roots are the events of a rotating sweep. They are [`Angle`]s, and so are ordered exactly.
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
pub struct Condition(Kind);

#[derive(Clone, Copy, Debug)]
enum Kind {
    Side(Side),
    Concurrency(Concurrency),
    /// In an angle, the sign is the slope at the root that is meant.
    Meeting(Meeting, Sign),
}

/// The signs of a [`Condition`] from some angle on.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Forecast {
    /// The sign at the angle itself.
    pub now: Sign,
    /// The sign just counterclockwise of the angle. It is zero only if it always is.
    pub next: Sign,
    /// The first root after the angle, if there is one up to 90° and less than a half turn on.
    pub until: Option<Angle>,
}

impl Condition {
    /// Positive where `point` is to the left of `line`. Its roots are rational.
    #[inline]
    pub fn side(line: TurningLine, point: Point) -> Self {
        Self(Kind::Side(Side { line, point }))
    }

    /// Zero where three lines pass through one point, which is at rational angles.
    ///
    /// If each line points to the left of the one before, it is positive where the middle line
    /// meets the first before it meets the last.
    #[inline]
    pub fn concurrency(lines: [TurningLine; 3]) -> Self {
        Self(Kind::Concurrency(Concurrency(lines)))
    }

    /// Zero where two lines meet on the fixed line through the points `rail`, which is at the roots
    /// of a quadratic in the angle's tangent.
    ///
    /// If `rail` runs to the left of the first line, it is positive where those two cross to the
    /// left of the second line. If `rail` runs to the right, the sign is reversed.
    #[inline]
    pub fn meeting(lines: [TurningLine; 2], rail: [Point; 2]) -> Self {
        Self(Kind::Meeting(Meeting { lines, rail }, Sign::Zero))
    }

    /// The exact sign at `angle`.
    #[inline(always)]
    pub fn sign_at(&self, angle: &Angle) -> Sign {
        let filtered = match &self.0 {
            Kind::Side(side) => side.form::<Estimate>().sign_near(angle.bearing()),
            Kind::Concurrency(lines) => lines.form::<Estimate>().sign_near(angle.bearing()),
            Kind::Meeting(meeting, _) => meeting.form::<Estimate>().sign_near(angle.bearing()),
        };
        filtered.unwrap_or_else(|| self.close_sign_at(angle))
    }

    /// The exact signs at and just after `angle`, and the angle until which the latter holds.
    #[inline(always)]
    pub fn forecast(&self, angle: &Angle) -> Forecast {
        match &self.0 {
            Kind::Side(side) => self.forecast_linear(side.form(), angle),
            Kind::Concurrency(lines) => self.forecast_linear(lines.form(), angle),
            Kind::Meeting(meeting, _) => match meeting.factors() {
                Some(factors) => Self::forecast_product(factors, angle),
                None => self.forecast_quadratic(meeting, angle),
            },
        }
    }

    /// The roots of the factors are rational and are named by two points, so their ties are cheap.
    #[inline(never)]
    fn forecast_product(factors: [Side; 2], angle: &Angle) -> Forecast {
        let [a, b] = factors.map(|side| Self(Kind::Side(side)).forecast_linear(side.form(), angle));
        let next = a.next * b.next;
        let until = a.until.iter().chain(&b.until).min().filter(|_| next != Sign::Zero).copied();
        Forecast { now: a.now * b.now, next, until }
    }

    #[inline(always)]
    fn forecast_linear(&self, form: Linear<Estimate>, angle: &Angle) -> Forecast {
        let now = form.sign_near(angle.bearing()).unwrap_or_else(|| self.close_sign_at(angle));
        if now == Sign::Zero {
            let slope = form.derivative().sign_near(angle.bearing());
            let next = slope.unwrap_or_else(|| self.exact_slope_at(angle));
            return Forecast { now, next, until: None };
        }
        let Vector { x, y } = form.0;
        let until = match x.sign() {
            Some(rightward) if rightward != now => None,
            _ => {
                let bearing = Bearing::of_line(x.value(), y.value(), x.error(), y.error());
                match bearing {
                    Some(bearing) => Some(Angle::root(*self, bearing)),
                    None => Some(self.close_root()).filter(|root| root > angle),
                }
            }
        };
        Forecast { now, next: now, until }
    }

    #[inline(always)]
    fn forecast_quadratic(&self, meeting: &Meeting, angle: &Angle) -> Forecast {
        let form = meeting.form::<Estimate>();
        let now = form.sign_near(angle.bearing()).unwrap_or_else(|| self.close_sign_at(angle));
        let mut next = now;
        if now == Sign::Zero {
            let slope = form.derivative().sign_near(angle.bearing());
            next = slope.unwrap_or_else(|| self.exact_slope_at(angle));
            if next == Sign::Zero {
                return Forecast {
                    now,
                    next: meeting.form::<Dyadic>().trace().sign(),
                    until: None,
                };
            }
        }
        let discriminant = form.discriminant();
        let branch = |slope| Self(Kind::Meeting(*meeting, slope));
        let root = match discriminant.sign() {
            Some(Sign::Positive) => Some(match form.root(discriminant, -next) {
                Some(bearing) => Angle::root(branch(-next), bearing),
                None => branch(-next).close_root(),
            }),
            Some(_) => None,
            None => {
                let exact = Fallbacks::record(|| meeting.form::<Dyadic>().discriminant().sign());
                (exact != Sign::Negative).then(|| branch(-next * exact).close_root())
            }
        };
        Forecast { now, next, until: root.filter(|root| root > angle) }
    }

    #[cold]
    fn close_sign_at(&self, angle: &Angle) -> Sign {
        if angle.defining_condition().is_some_and(|origin| self.has_roots_of(origin)) {
            return Sign::Zero;
        }
        if let Kind::Meeting(meeting, _) = &self.0
            && let Some(factors) = meeting.factors()
        {
            let [a, b] = factors.map(|side| Self(Kind::Side(side)).sign_at(angle));
            return a * b;
        }
        if let (Some([a, b]), Some([c, d])) = (angle.as_difference(), self.root_as_difference()) {
            return cross_sign(a, b, c, d);
        }
        match (angle.rational_way(), self.0) {
            (Some(_), Kind::Meeting(..)) => exact_sign(&ValueAt(self, angle)),
            (Some(way), _) => way * exact_sign(&ValueAt(self, angle)),
            (None, _) => Fallbacks::record(|| self.value_at(&angle.exact()).sign()),
        }
    }

    fn value_at<N: Number>(&self, u: &Vector<N>) -> N {
        match &self.0 {
            Kind::Side(side) => side.form().at(u),
            Kind::Concurrency(lines) => lines.form().at(u),
            Kind::Meeting(meeting, _) => meeting.form().at(u),
        }
    }

    #[cold]
    fn exact_slope_at(&self, angle: &Angle) -> Sign {
        Fallbacks::record(|| {
            let u = angle.exact();
            match &self.0 {
                Kind::Side(side) => side.form::<Surd>().derivative().at(&u),
                Kind::Concurrency(lines) => lines.form::<Surd>().derivative().at(&u),
                Kind::Meeting(meeting, _) => meeting.form::<Surd>().derivative().at(&u),
            }
            .sign()
        })
    }

    /// A root that floats could not place: it is vertical, or nearly so, or ill-conditioned.
    #[cold]
    fn close_root(&self) -> Angle {
        let bearing = match self.root_as_difference() {
            Some([from, to]) if from.x == to.x => Bearing::UP,
            _ => Fallbacks::record(|| Bearing::of_exact_line(&self.root())),
        };
        Angle::root(*self, bearing)
    }

    /// Which root of a quadratic is meant.
    pub(crate) fn branch(&self) -> Sign {
        if let Kind::Meeting(_, slope) = self.0 { slope } else { Sign::Zero }
    }

    /// A vector along the root.
    pub(crate) fn root(&self) -> Vector<Surd> {
        match &self.0 {
            Kind::Side(side) => side.form().0,
            Kind::Concurrency(lines) => lines.form().0,
            Kind::Meeting(meeting, slope) => meeting.form::<Dyadic>().root(*slope),
        }
    }

    /// The vector along a rational root.
    #[inline(always)]
    pub(crate) fn linear_root<N: Number>(&self) -> Option<Vector<N>> {
        match &self.0 {
            Kind::Side(side) => Some(side.form().0),
            Kind::Concurrency(lines) => Some(lines.form().0),
            Kind::Meeting(..) => None,
        }
    }

    /// Two points whose difference is the root's vector, if floats hold them.
    pub(crate) fn root_as_difference(&self) -> Option<[Point; 2]> {
        let Kind::Side(Side { line, point }) = self.0 else { return None };
        Some([line.direction.unturn_on_axis(line.pivot)?, line.direction.unturn_on_axis(point)?])
    }

    /// Whether the operands alone show that the two have the same roots.
    pub(crate) fn has_roots_of(&self, other: &Self) -> bool {
        let same = |a: &[TurningLine], b: &[TurningLine]| {
            let vectors = |line: &TurningLine| (line.pivot, line.direction.tip());
            a.iter().map(vectors).eq(b.iter().map(vectors))
        };
        match (&self.0, &other.0) {
            (Kind::Side(a), Kind::Side(b)) => {
                a.is_parallelism(b.line.direction, [b.line.pivot, b.point])
            }
            (Kind::Concurrency(a), Kind::Concurrency(b)) => same(&a.0, &b.0),
            (Kind::Meeting(a, _), Kind::Meeting(b, _)) => {
                a.rail == b.rail && same(&a.lines, &b.lines)
            }
            _ => false,
        }
    }
}

/// A condition's value on the line of a rational angle.
struct ValueAt<'a>(&'a Condition, &'a Angle);

impl Formula for ValueAt<'_> {
    fn evaluate<N: Number>(&self) -> N {
        self.1.rational_line().map_or(N::from_float(0.0), |u| self.0.value_at(&u))
    }
}
