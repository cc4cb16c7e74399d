//! What a condition says at an angle, and at which angle that next changes.

use std::cmp::Ordering;

use super::Angle;
use crate::number::{Dyadic, Estimate, Fallbacks, Formula, Number, Sign, Surd, exact_sign};
use crate::predicate::turning::{
    Condition, Incidence, Linear, Meeting, Operands, Quadratic, RoughAngle,
};
use crate::predicate::{Vector, cross_sign};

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
    /// The exact sign at `angle`.
    #[inline(always)]
    pub fn sign_at(&self, angle: &Angle) -> Sign {
        let filtered = match &self.0 {
            Operands::Incidence(incidence) => incidence.form::<Estimate>().sign_near(angle.rough()),
            Operands::Concurrency(lines) => lines.form::<Estimate>().sign_near(angle.rough()),
            Operands::Meeting(meeting, _) => meeting.form::<Estimate>().sign_near(angle.rough()),
        };
        filtered.unwrap_or_else(|| self.close_sign_at(angle))
    }

    /// The exact signs at and just after `angle`, and the angle until which the latter holds.
    pub fn forecast(&self, angle: &Angle) -> Forecast {
        let mut until = None;
        let [now, next] = self.forecast_into(angle, &mut until);
        Forecast { now, next, until }
    }

    /// The same, with the root written where it is kept.
    #[doc(hidden)]
    #[inline(always)]
    pub fn forecast_into(&self, angle: &Angle, until: &mut Option<Angle>) -> [Sign; 2] {
        *until = None;
        match &self.0 {
            Operands::Incidence(incidence) => self.forecast_linear(incidence.form(), angle, until),
            Operands::Concurrency(lines) => self.forecast_linear(lines.form(), angle, until),
            Operands::Meeting(meeting, _) => match meeting.factors() {
                Some(factors) => Self::forecast_product(factors, angle, until),
                None => self.forecast_quadratic(meeting, angle, until),
            },
        }
    }

    /// The forecast of a quadratic that splits into two linear factors. Their roots are rational, and so
    /// are much cheaper to compare than those of the quadratic.
    #[inline(never)]
    fn forecast_product(
        factors: [Incidence; 2],
        angle: &Angle,
        until: &mut Option<Angle>,
    ) -> [Sign; 2] {
        let (mut signs, mut root) = ([Sign::Positive; 2], None);
        for incidence in factors {
            let [now, next] = Self(Operands::Incidence(incidence)).forecast_into(angle, &mut root);
            signs = [signs[0] * now, signs[1] * next];
            if root.is_some() && (until.is_none() || root < *until) {
                *until = root;
            }
        }
        if signs[1] == Sign::Zero {
            *until = None;
        }
        signs
    }

    #[inline(always)]
    fn forecast_linear(
        &self,
        form: Linear<Estimate>,
        angle: &Angle,
        until: &mut Option<Angle>,
    ) -> [Sign; 2] {
        let now = form.sign_near(angle.rough()).unwrap_or_else(|| self.close_sign_at(angle));
        if now == Sign::Zero {
            let slope = form.derivative().sign_near(angle.rough());
            return [now, slope.unwrap_or_else(|| self.exact_slope_at(angle))];
        }
        let Vector { x, y } = form.0;
        if x.sign().is_none_or(|rightward| rightward == now) {
            match RoughAngle::of_line(x.value(), y.value(), x.error(), y.error()) {
                Some(rough) => *until = Some(Angle::root(*self, rough)),
                None => *until = self.close_root_after(angle),
            }
        }
        [now; 2]
    }

    #[inline(always)]
    fn forecast_quadratic(
        &self,
        meeting: &Meeting,
        angle: &Angle,
        until: &mut Option<Angle>,
    ) -> [Sign; 2] {
        let form = meeting.form::<Estimate>();
        let now = form.sign_near(angle.rough()).unwrap_or_else(|| self.close_sign_at(angle));
        let mut next = now;
        if now == Sign::Zero {
            let slope = form.derivative().sign_near(angle.rough());
            next = slope.unwrap_or_else(|| self.exact_slope_at(angle));
            if next == Sign::Zero {
                return [now, meeting.sign_of(Quadratic::trace)];
            }
        }
        let discriminant = form.discriminant();
        let branch = |slope| Self(Operands::Meeting(*meeting, slope));
        match discriminant.sign() {
            Some(Sign::Positive) => match form.root(discriminant, -next) {
                Some(rough) if rough.compare(angle.rough()) == Some(Ordering::Less) => {}
                Some(rough) => {
                    if *until.insert(Angle::root(branch(-next), rough)) <= *angle {
                        *until = None;
                    }
                }
                None => *until = branch(-next).close_root_after(angle),
            },
            Some(_) => {}
            None => match meeting.sign_of(Quadratic::discriminant) {
                Sign::Negative => {}
                exact => *until = branch(-next * exact).close_root_after(angle),
            },
        }
        [now, next]
    }

    /// A sign that the filter left open. Mostly the angle is this condition's own root, so that is
    /// tested before any arithmetic.
    #[inline(never)]
    pub(super) fn close_sign_at(&self, angle: &Angle) -> Sign {
        let is_root = angle.defining_condition().is_some_and(|origin| self.has_roots_of(origin));
        if is_root { Sign::Zero } else { self.exact_sign_at(angle) }
    }

    #[cold]
    #[inline(never)]
    fn exact_sign_at(&self, angle: &Angle) -> Sign {
        if let Operands::Meeting(meeting, _) = &self.0
            && let Some(factors) = meeting.factors()
        {
            let [a, b] =
                factors.map(|incidence| Self(Operands::Incidence(incidence)).sign_at(angle));
            return a * b;
        }
        if let (Some([a, b]), Some([c, d])) = (angle.as_difference(), self.root_as_difference()) {
            return cross_sign(a, b, c, d);
        }
        match (angle.rational_way(), self.0) {
            (Some(_), Operands::Meeting(..)) => exact_sign(&ValueAt(self, angle)),
            (Some(way), _) => way * exact_sign(&ValueAt(self, angle)),
            (None, _) => Fallbacks::record(|| self.value_at(&angle.exact()).sign()),
        }
    }

    #[cold]
    fn exact_slope_at(&self, angle: &Angle) -> Sign {
        Fallbacks::record(|| {
            let u = angle.exact();
            match &self.0 {
                Operands::Incidence(incidence) => incidence.form::<Surd>().derivative().at(&u),
                Operands::Concurrency(lines) => lines.form::<Surd>().derivative().at(&u),
                Operands::Meeting(meeting, _) => meeting.form::<Surd>().derivative().at(&u),
            }
            .sign()
        })
    }

    /// A root that floats could not place: it is vertical, or nearly so, or ill-conditioned.
    #[cold]
    fn close_root_after(&self, angle: &Angle) -> Option<Angle> {
        let rough = match self.root_as_difference() {
            Some([from, to]) if from.x == to.x => RoughAngle::UP,
            _ => Fallbacks::record(|| RoughAngle::of_exact_line(&self.root())),
        };
        Some(Angle::root(*self, rough)).filter(|root| root > angle)
    }
}

impl Angle {
    /// The order of a rational angle and a quadratic's `root` that the filter cannot tell from it, if floats show
    /// the quadratic to have the same slope at both. It turns back only every 90°, so it is monotone between them.
    pub(super) fn order_beside(&self, root: &Self) -> Option<Ordering> {
        let condition @ Condition(Operands::Meeting(meeting, slope)) = root.defining_condition()?
        else {
            return None;
        };
        self.rational_way()?;
        (meeting.form::<Estimate>().derivative().sign_near(self.rough())? == *slope)
            .then(|| (exact_sign(&ValueAt(condition, self)) * *slope).to_ordering())
    }
}

impl Meeting {
    #[cold]
    #[inline(never)]
    fn sign_of(&self, quantity: fn(&Quadratic<Dyadic>) -> Dyadic) -> Sign {
        Fallbacks::record(|| quantity(&self.form()).sign())
    }
}

/// A condition's value on the line of a rational angle.
struct ValueAt<'a>(&'a Condition, &'a Angle);

impl Formula for ValueAt<'_> {
    fn evaluate<N: Number>(&self) -> N {
        self.1.rational_line().map_or(N::from_float(0.0), |u| self.0.value_at(&u))
    }
}
