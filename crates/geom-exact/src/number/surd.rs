use std::ops::{Add, Mul, Neg};
use std::rc::Rc;

use super::{Dyadic, Number, Rational, Sign, Wide};

/// An exact number a + b√r. All the operands of one calculation share the radicand r.
#[derive(Clone, Debug)]
pub struct Surd {
    plain: Dyadic,
    radical: Option<Rc<Radical>>,
}

#[derive(Debug)]
struct Radical {
    factor: Dyadic,
    radicand: Dyadic,
}

impl Surd {
    /// `plain + factor √radicand`, for a positive radicand or a factor of zero.
    fn new(plain: Dyadic, factor: Dyadic, radicand: &Dyadic) -> Self {
        let irrational = factor.sign() != Sign::Zero;
        let radical = irrational.then(|| Rc::new(Radical { factor, radicand: radicand.clone() }));
        Self { plain, radical }
    }

    /// The square root of a number that is not negative. It is rational whenever it can be.
    pub(crate) fn sqrt(radicand: &Dyadic) -> Self {
        match radicand.exact_sqrt() {
            Some(root) => root.into(),
            None => Self::new(Dyadic::ZERO, Dyadic::from_float(1.0), radicand),
        }
    }

    /// The exact sign.
    pub fn sign(&self) -> Sign {
        if self.radical.is_none() { self.plain.sign() } else { self.to_wide().sign() }
    }

    /// The value, with a relative error below 2⁻⁴⁹ however the two terms cancel.
    pub fn to_wide(&self) -> Wide {
        let plain = self.plain.to_wide();
        let Some(radical) = &self.radical else { return plain };
        let root = radical.factor.to_wide() * radical.radicand.to_wide().sqrt();
        stable_sum(plain, root, || self.norm(radical).to_wide())
    }

    /// Whether the value has no square root in it.
    pub fn is_rational(&self) -> bool {
        self.radical.is_none()
    }

    /// The value, unless it is irrational.
    pub fn to_rational(&self) -> Option<Rational> {
        self.to_dyadic().map(Rational::from)
    }

    pub(crate) fn to_dyadic(&self) -> Option<Dyadic> {
        self.is_rational().then(|| self.plain.clone())
    }

    /// The value of `a·x + b·y`, where `x` and `y` may have another radicand than `a` and `b`.
    pub(crate) fn combination([a, b]: [Self; 2], [x, y]: [Self; 2]) -> Wide {
        let combine = |x: Dyadic, y: Dyadic| a.clone() * x.into() + b.clone() * y.into();
        let Some(radical) = x.radical.as_ref().or(y.radical.as_ref()) else {
            return combine(x.plain, y.plain).to_wide();
        };
        let radicand = radical.radicand.clone();
        let factor = combine(x.factor(), y.factor());
        let plain = combine(x.plain, y.plain);
        stable_sum(plain.to_wide(), factor.to_wide() * radicand.to_wide().sqrt(), || {
            (plain.clone() * plain - factor.clone() * factor * radicand.into()).to_wide()
        })
    }

    fn factor(&self) -> Dyadic {
        self.radical.as_ref().map_or(Dyadic::ZERO, |radical| radical.factor.clone())
    }

    /// a² − b²r, the product with the conjugate.
    fn norm(&self, Radical { factor, radicand }: &Radical) -> Dyadic {
        self.plain.clone() * self.plain.clone() - factor.clone() * factor.clone() * radicand.clone()
    }
}

/// Adds two rounded terms without cancellation, and so with the exact sign. `squares` rounds the
/// exact first² − second².
fn stable_sum(first: Wide, second: Wide, squares: impl FnOnce() -> Wide) -> Wide {
    if first.sign() * second.sign() == Sign::Negative {
        squares() / (first + -second)
    } else {
        first + second
    }
}

impl From<Dyadic> for Surd {
    #[inline]
    fn from(plain: Dyadic) -> Self {
        Self { plain, radical: None }
    }
}

impl Number for Surd {
    #[inline]
    fn from_float(value: f64) -> Self {
        Dyadic::from_float(value).into()
    }

    #[inline]
    fn difference(a: f64, b: f64) -> Self {
        Dyadic::difference(a, b).into()
    }
}

impl Add for Surd {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let plain = self.plain + other.plain;
        match (self.radical, other.radical) {
            (Some(a), Some(b)) => {
                Self::new(plain, a.factor.clone() + b.factor.clone(), &a.radicand)
            }
            (a, b) => Self { plain, radical: a.or(b) },
        }
    }
}

impl Mul for Surd {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let Some(radical) = self.radical.as_ref().or(other.radical.as_ref()) else {
            return (self.plain * other.plain).into();
        };
        let (a, b) = (self.factor(), other.factor());
        let factor = self.plain.clone() * b.clone() + a.clone() * other.plain.clone();
        let plain = self.plain * other.plain + a * b * radical.radicand.clone();
        Self::new(plain, factor, &radical.radicand)
    }
}

impl Neg for Surd {
    type Output = Self;

    fn neg(self) -> Self {
        match self.radical {
            None => (-self.plain).into(),
            Some(radical) => Self::new(-self.plain, -radical.factor.clone(), &radical.radicand),
        }
    }
}
