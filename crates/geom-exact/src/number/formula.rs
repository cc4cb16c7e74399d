use super::{DoubleBall, Dyadic, Estimate, Fallbacks, Number, Sign};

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
