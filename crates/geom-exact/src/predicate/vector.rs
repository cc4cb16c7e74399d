use super::Point;
use crate::number::{Number, Surd, Wide};

/// A vector in the arithmetic `N`, for writing a [`Formula`](crate::Formula).
#[derive(Clone, Copy, Debug)]
pub struct Vector<N> {
    /// The first component.
    pub x: N,
    /// The second component.
    pub y: N,
}

impl<N: Number> Vector<N> {
    /// `to - from`.
    #[inline]
    pub fn between(from: Point, to: Point) -> Self {
        Self { x: N::difference(to.x, from.x), y: N::difference(to.y, from.y) }
    }

    /// The cross product: positive where `other` points to the left of `self`.
    #[inline]
    pub fn cross(&self, other: &Self) -> N {
        self.x.clone() * other.y.clone() - self.y.clone() * other.x.clone()
    }

    /// The dot product.
    #[inline]
    pub fn dot(&self, other: &Self) -> N {
        self.x.clone() * other.x.clone() + self.y.clone() * other.y.clone()
    }

    /// The product as complex numbers, which adds the angle of `other` and scales by its length.
    #[inline]
    pub fn turned(&self, other: &Self) -> Self {
        Self { x: other.x.clone(), y: -other.y.clone() }.unturns(self)
    }

    /// `other` turned back by the angle of `self`, and scaled by its length.
    #[inline]
    pub(crate) fn unturns(&self, other: &Self) -> Self {
        Self { x: self.dot(other), y: self.cross(other) }
    }

    /// The vector times `factor`.
    #[inline]
    pub fn scaled(&self, factor: &N) -> Self {
        Self { x: self.x.clone() * factor.clone(), y: self.y.clone() * factor.clone() }
    }

    /// The sum of two vectors.
    #[inline]
    pub fn plus(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl<N: Number> From<Point> for Vector<N> {
    #[inline]
    fn from(point: Point) -> Self {
        Self { x: N::from_float(point.x), y: N::from_float(point.y) }
    }
}

#[doc(hidden)]
impl Vector<Surd> {
    /// The length, rounded.
    pub fn length(&self) -> Wide {
        let (x, y) = (self.x.to_wide(), self.y.to_wide());
        (x * x + y * y).sqrt()
    }
}
