use std::ops::{Add, Mul, Neg, Sub};

use crate::double_ball::DoubleBall;
use crate::{Dyadic, Estimate, Fallbacks, Sign};

/// A ring that contains the finite floats: what a [`Formula`] computes in.
pub trait Number:
    Clone + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    /// The value of a finite float. That of any other is unspecified, and may be a panic.
    fn from_float(value: f64) -> Self;

    /// `a - b`. Prefer this for coordinates: it keeps the filter sharp far from the origin.
    #[inline]
    fn difference(a: f64, b: f64) -> Self {
        Self::from_float(a) - Self::from_float(b)
    }
}

/// A polynomial in finite floats whose sign is wanted exactly.
///
/// ```
/// use geom_exact::{Formula, Number, Point, Sign, Vector};
///
/// /// Positive where `b` is farther from `centre` than `a` is.
/// struct Farther { centre: Point, a: Point, b: Point }
///
/// impl Formula for Farther {
///     fn evaluate<N: Number>(&self) -> N {
///         let [a, b] = [self.a, self.b].map(|p| Vector::<N>::between(self.centre, p));
///         b.dot(&b) - a.dot(&a)
///     }
/// }
///
/// let [centre, a, b] = [(0.0, 0.0), (1.0, 0.0), (1.0, 1e-30)].map(Point::from);
/// assert_eq!(Farther { centre, a, b }.sign(), Sign::Positive);
/// ```
pub trait Formula {
    /// The polynomial's value in the arithmetic `N`.
    fn evaluate<N: Number>(&self) -> N;

    /// The exact sign: from floats with an error bound where those decide, else from integers.
    #[inline]
    fn sign(&self) -> Sign {
        self.evaluate::<Estimate>().sign().unwrap_or_else(|| exact_sign(self))
    }
}

#[cold]
#[inline(never)]
pub(crate) fn exact_sign(formula: &(impl Formula + ?Sized)) -> Sign {
    let fine = formula.evaluate::<DoubleBall>().narrow().sign();
    fine.unwrap_or_else(|| Fallbacks::record(|| formula.evaluate::<Dyadic>().sign()))
}
