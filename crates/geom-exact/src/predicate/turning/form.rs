//! Homogeneous polynomials in the direction u = (x, y) of an angle.

use super::RoughAngle;
use crate::number::{DoubleBall, Dyadic, Estimate, Number, ROUNDOFF, Sign, Surd, certain_sign};
use crate::predicate::Vector;

/// The form u × w, which vanishes in the direction of w.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Linear<N>(pub(crate) Vector<N>);

/// The form `xx` x² + `xy` xy + `yy` y².
#[derive(Clone, Copy, Debug)]
pub(crate) struct Quadratic<N> {
    xx: N,
    xy: N,
    yy: N,
}

impl<N: Number> Linear<N> {
    pub(crate) fn at(&self, u: &Vector<N>) -> N {
        u.cross(&self.0)
    }

    /// The derivative with respect to the angle.
    #[inline(always)]
    pub(crate) fn derivative(&self) -> Self {
        Self(Vector { x: self.0.y.clone(), y: -self.0.x.clone() })
    }
}

impl Linear<Estimate> {
    #[inline(always)]
    pub(crate) fn sign_near(&self, u: RoughAngle) -> Option<Sign> {
        let Vector { x, y } = self.0;
        let size = x.value().abs() + y.value().abs();
        let error = size * (u.error + 3.0 * ROUNDOFF) + x.error() + y.error();
        certain_sign(u.x() * y.value() - u.y() * x.value(), error)
    }
}

impl<N: Number> Quadratic<N> {
    /// a·b − c·d.
    #[inline(always)]
    pub(crate) fn determinant(
        [Linear(a), Linear(b), Linear(c), Linear(d)]: [Linear<N>; 4],
    ) -> Self {
        let mixed =
            |p: &Vector<N>, q: &Vector<N>| p.x.clone() * q.y.clone() + p.y.clone() * q.x.clone();
        let xy = mixed(&c, &d) - mixed(&a, &b);
        Self { xx: a.y * b.y - c.y * d.y, xy, yy: a.x * b.x - c.x * d.x }
    }

    pub(crate) fn at(&self, Vector { x, y }: &Vector<N>) -> N {
        let Self { xx, xy, yy } = self.clone();
        (xx * x.clone() + xy * y.clone()) * x.clone() + yy * y.clone() * y.clone()
    }

    /// The derivative with respect to the angle.
    #[inline]
    pub(crate) fn derivative(&self) -> Self {
        let Self { xx, xy, yy } = self.clone();
        Self { xx: xy.clone(), xy: N::from_float(2.0) * (yy - xx), yy: -xy }
    }

    #[inline(always)]
    pub(crate) fn discriminant(&self) -> N {
        let Self { xx, xy, yy } = self.clone();
        xy.clone() * xy - N::from_float(4.0) * xx * yy
    }

    /// Twice the mean over all angles. It has the form's sign where that never changes.
    pub(crate) fn trace(&self) -> N {
        self.xx.clone() + self.yy.clone()
    }
}

impl Quadratic<Estimate> {
    #[inline(always)]
    pub(crate) fn sign_near(&self, u: RoughAngle) -> Option<Sign> {
        let Self { xx, xy, yy } = *self;
        let value = (xx.value() * u.x() + xy.value() * u.y()) * u.x() + yy.value() * u.y() * u.y();
        let size = xx.value().abs() + xy.value().abs() + yy.value().abs();
        let error = size * (2.0 * u.error + 5.0 * ROUNDOFF) + xx.error() + xy.error() + yy.error();
        certain_sign(value, error + f64::MIN_POSITIVE)
    }

    /// The root at which the form has the given `slope`, if floats can place it.
    #[inline(always)]
    pub(crate) fn root(&self, discriminant: Estimate, slope: Sign) -> Option<RoughAngle> {
        let Self { xx, xy, yy } = *self;
        let slope = f64::from(slope as i8);
        let radical = discriminant.value().sqrt();
        let sum = xy.value().abs() + radical;
        let error = xy.error() + discriminant.error() / radical + 2.0 * ROUNDOFF * sum;
        // The root has two expressions. Take the one whose terms do not cancel.
        if slope * xy.value() <= 0.0 {
            RoughAngle::of_line(2.0 * yy.value(), slope * sum, 2.0 * yy.error(), error)
        } else {
            RoughAngle::of_line(-slope * sum, 2.0 * xx.value(), error, 2.0 * xx.error())
        }
    }
}

impl Quadratic<DoubleBall> {
    /// A vector along the root at which the form has the given `slope`, unless the two are nearly one.
    pub(crate) fn root(&self, slope: Sign) -> Option<Vector<DoubleBall>> {
        let (Self { xx, xy, yy }, slope) = (*self, f64::from(slope as i8));
        let discriminant =
            Some(self.discriminant()).filter(|it| it.narrow().sign() == Some(Sign::Positive))?;
        let radical = discriminant.sqrt() * DoubleBall::from_float(slope);
        Some(match slope * xy.narrow().centre() <= 0.0 {
            true => Vector { x: yy + yy, y: radical - xy },
            false => Vector { x: -radical - xy, y: xx + xx },
        })
    }
}

impl Quadratic<Dyadic> {
    /// A vector along the root at which the form has the given `slope`, or along the double root.
    pub(crate) fn root(&self, slope: Sign) -> Vector<Surd> {
        let radical = Surd::sqrt(&self.discriminant()) * Surd::from_float(f64::from(slope as i8));
        let Self { xx, xy, yy } = self.clone();
        let twice = |value: Dyadic| Surd::from(value * Dyadic::from_float(2.0));
        let first = Vector { x: twice(yy), y: radical.clone() - xy.clone().into() };
        if first.x.sign() != Sign::Zero || first.y.sign() != Sign::Zero {
            return first;
        }
        Vector { x: -radical - xy.into(), y: twice(xx) }
    }
}
