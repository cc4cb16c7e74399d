use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{Dyadic, Number, Sign};

/// An exact fraction of any size, in lowest terms.
///
/// It rests on `num-rational`, or on GMP with the `gmp` feature. The results are the same.
/// Division by zero panics, as it does for integers. It prints exactly, in the form that those two
/// libraries parse.
///
/// ```
/// use geom_exact::Rational;
///
/// let third = Rational::from(1) / Rational::from(3);
/// assert_eq!(third.to_string(), "1/3");
/// assert!(Rational::from_f64(1.0 / 3.0).unwrap() < third);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rational(backend::Fraction);

#[cfg(not(feature = "gmp"))]
mod backend {
    use num_bigint::BigInt;

    pub(super) type Fraction = num_rational::BigRational;

    pub(super) fn from_parts(integer: BigInt, exponent: i32) -> Fraction {
        // Only twos can cancel, so the search for a common divisor is not needed.
        let Some(zeros) = integer.trailing_zeros() else { return Fraction::default() };
        let (odd, exponent) = (integer >> zeros, i64::from(exponent) + zeros as i64);
        Fraction::new_raw(odd << exponent.max(0), BigInt::from(1) << (-exponent).max(0))
    }

    pub(super) fn to_f64(fraction: &Fraction) -> f64 {
        num_traits::ToPrimitive::to_f64(fraction).unwrap_or(f64::NAN)
    }

    pub(super) fn sign(fraction: &Fraction) -> std::cmp::Ordering {
        fraction.numer().sign().cmp(&num_bigint::Sign::NoSign)
    }
}

#[cfg(feature = "gmp")]
mod backend {
    use num_bigint::{BigInt, Sign};
    use rug::{Integer, integer::Order};

    pub(super) type Fraction = rug::Rational;

    pub(super) fn from_parts(integer: BigInt, exponent: i32) -> Fraction {
        let (sign, digits) = integer.to_u64_digits();
        let magnitude = Integer::from_digits(&digits, Order::Lsf);
        Fraction::from(if sign == Sign::Minus { -magnitude } else { magnitude }) << exponent
    }

    /// GMP rounds towards zero, so the next float out may be the nearer one.
    pub(super) fn to_f64(fraction: &Fraction) -> f64 {
        let inner = fraction.to_f64();
        let outer = if sign(fraction).is_lt() { inner.next_down() } else { inner.next_up() };
        let (Some(a), Some(b)) = (Fraction::from_f64(inner), Fraction::from_f64(outer)) else {
            return inner;
        };
        let parity = (inner.to_bits() & 1).cmp(&(outer.to_bits() & 1));
        if fraction.cmp_abs(&((a + b) >> 1u32)).then(parity).is_gt() { outer } else { inner }
    }

    pub(super) fn sign(fraction: &Fraction) -> std::cmp::Ordering {
        fraction.cmp0()
    }
}

impl Rational {
    /// The exact value of a float, or `None` if it is not finite.
    pub fn from_f64(value: f64) -> Option<Self> {
        value.is_finite().then(|| Self::from_float(value))
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        backend::to_f64(&self.0)
    }

    /// The exact sign.
    pub fn sign(&self) -> Sign {
        backend::sign(&self.0).into()
    }
}

impl Number for Rational {
    fn from_float(value: f64) -> Self {
        Dyadic::from_float(value).into()
    }
}

#[doc(hidden)]
impl From<Dyadic> for Rational {
    fn from(value: Dyadic) -> Self {
        let (integer, exponent) = value.into_parts();
        Self(backend::from_parts(integer, exponent))
    }
}

impl From<i64> for Rational {
    fn from(value: i64) -> Self {
        Self(backend::from_parts(value.into(), 0))
    }
}

/// Prints `numerator/denominator`, or the integer alone.
impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Neg for Rational {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Neg for &Rational {
    type Output = Rational;

    fn neg(self) -> Rational {
        -self.clone()
    }
}

macro_rules! forward_operators {
    ($($operator:ident $method:ident),*) => {$(
        forward_operators!(@one $operator $method, Rational, Rational);
        forward_operators!(@one $operator $method, Rational, &Rational);
        forward_operators!(@one $operator $method, &Rational, Rational);
        forward_operators!(@one $operator $method, &Rational, &Rational);
    )*};
    (@one $operator:ident $method:ident, $left:ty, $right:ty) => {
        impl $operator<$right> for $left {
            type Output = Rational;

            fn $method(self, other: $right) -> Rational {
                Rational(backend::Fraction::from($operator::$method(&self.0, &other.0)))
            }
        }
    };
}

forward_operators!(Add add, Sub sub, Mul mul, Div div);
