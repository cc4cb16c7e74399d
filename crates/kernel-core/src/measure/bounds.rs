//! Bounds on measures, by which a search passes over cells that cannot matter.

use super::{ACCURACY, Measure};
use crate::Polygon;

/// The values from `low` to `high`.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    /// The least.
    pub low: f64,
    /// The greatest.
    pub high: f64,
}

impl Bounds {
    /// Every value.
    pub const ALL: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };
    /// No value.
    pub(crate) const EMPTY: Self = Self { low: f64::INFINITY, high: f64::NEG_INFINITY };

    /// The values within `radius` of `middle`.
    #[inline]
    pub fn around(middle: f64, radius: f64) -> Self {
        Self { low: middle - radius, high: middle + radius }
    }

    /// Whether `inner` lies strictly within these.
    #[inline]
    pub(crate) fn surround(self, inner: Self) -> bool {
        self.low < inner.low && inner.high < self.high
    }
}

impl Measure {
    /// How far a search must widen a probe or a bound that it has added up from so many `terms`. A
    /// term is what is measured in one go, such as a component or a fan.
    ///
    /// A search stands in for the optimizer, which would have measured every cell. Let ε be the
    /// promised accuracy, 10⁻⁹, times the polygon's own measure. Then at any angle:
    ///
    /// ```text
    /// |search's value − true value|      ≤  terms · ε    each term is right to ε
    /// |true value − optimizer's value|   ≤  terms · ε    it has a term for each component, so no more
    /// a tie's width, and the roundings   ≤  ε            a tie is ε / 1000
    /// ```
    ///
    /// So a cell that loses even with this slack could neither have won nor tied.
    pub fn slack(self, polygon: &Polygon, terms: usize) -> f64 {
        (2 * terms + 1) as f64 * ACCURACY * self.of(polygon)
    }
}
