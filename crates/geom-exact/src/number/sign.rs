use std::cmp::Ordering;
use std::ops::{Mul, Neg};

/// The sign of an exact quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sign {
    /// Below zero: a right turn.
    Negative = -1,
    /// Exactly zero: no turn.
    Zero = 0,
    /// Above zero: a left turn.
    Positive = 1,
}

impl Sign {
    /// The sign of a float. NaN counts as zero.
    #[inline]
    pub fn of(value: f64) -> Self {
        (i8::from(value > 0.0) - i8::from(value < 0.0)).cmp(&0).into()
    }

    /// How the quantity compares with zero.
    #[inline]
    pub fn to_ordering(self) -> Ordering {
        (self as i8).cmp(&0)
    }
}

impl From<Ordering> for Sign {
    #[inline]
    fn from(ordering: Ordering) -> Self {
        match ordering {
            Ordering::Less => Self::Negative,
            Ordering::Equal => Self::Zero,
            Ordering::Greater => Self::Positive,
        }
    }
}

impl Neg for Sign {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.to_ordering().reverse().into()
    }
}

impl Mul for Sign {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        (self as i8 * other as i8).cmp(&0).into()
    }
}
