//! The closed form that area and perimeter share.

use std::ops::{Index, IndexMut};

use smallvec::SmallVec;

use crate::Polygon;

/// Rates are stored in this unit, 2¹²⁸, which costs no digit and keeps every one finite.
///
/// A rate is at most a length, 2²⁰¹, over a sine. A cut meets an edge at a sine above 2⁻⁹⁰⁶, so its
/// rate is below 2⁹⁸² units. Two orientations have a sine above 2⁻⁵¹⁰, and their corner's rate has
/// one more length. A rate that can move a value by a tie's width is above 2⁻⁵⁵⁰, so none underflows.
pub(crate) const RATE_UNIT: f64 = u128::MAX as f64;

/// What is measured of a kernel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// The area.
    Area,
    /// The length of the walk around it.
    Perimeter,
}

/// One value for each [`Measure`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Measures<T = f64> {
    /// That for the area.
    pub area: T,
    /// That for the perimeter.
    pub perimeter: T,
}

impl<T> Measures<T> {
    /// Finds the area's value, and then the perimeter's.
    #[inline(always)]
    pub fn from_fn(mut value: impl FnMut(Measure) -> T) -> Self {
        Self { area: value(Measure::Area), perimeter: value(Measure::Perimeter) }
    }
}

impl<T> Index<Measure> for Measures<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, measure: Measure) -> &T {
        if measure == Measure::Area { &self.area } else { &self.perimeter }
    }
}

impl<T> IndexMut<Measure> for Measures<T> {
    #[inline(always)]
    fn index_mut(&mut self, measure: Measure) -> &mut T {
        if measure == Measure::Area { &mut self.area } else { &mut self.perimeter }
    }
}

impl Measure {
    /// Both measures.
    pub const ALL: [Self; 2] = [Self::Area, Self::Perimeter];

    /// The polygon's own area or perimeter.
    #[inline]
    pub fn of(self, polygon: &Polygon) -> f64 {
        match self {
            Self::Area => polygon.area(),
            Self::Perimeter => polygon.perimeter(),
        }
    }

    /// After a turn by δ, a profile's variable is x = tan(pace · δ).
    pub(crate) fn pace(self) -> f64 {
        match self {
            Self::Area => 1.0,
            Self::Perimeter => 0.5,
        }
    }
}

/// The term `rate`·x / (1 + `bend`·x), from a side's end that slides along an edge.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slide {
    pub(crate) rate: f64,
    pub(crate) bend: f64,
}

/// A measure of a cell's kernel, as the orientations turn by δ from an anchor:
///
/// f(x) = `base` + Σ slides + (`swing[0]`·x + `swing[1]`·x²) / (1 + x²)
///
/// Here x is tan δ for the area and tan δ/2 for the perimeter. The last term sums the corners
/// between cuts, which move on circles. The terms are derived in [`anchor`](super::anchor), and their
/// coefficients are in the [`RATE_UNIT`].
#[derive(Clone, Debug, Default)]
pub(crate) struct Profile {
    pub(crate) base: f64,
    pub(crate) slides: SmallVec<[Slide; 4]>,
    pub(crate) swing: [f64; 2],
    /// The sum of the slides' rates, without their signs.
    total_rate: f64,
    /// The least of their bends, or zero.
    least_bend: f64,
}

impl Profile {
    #[inline(always)]
    pub(crate) fn clear(&mut self) {
        (self.base, self.swing, self.total_rate, self.least_bend) = Default::default();
        self.slides.clear();
    }

    /// Adds a slide whose rate is the product of two factors.
    #[inline(always)]
    pub(crate) fn add_slide(&mut self, [size, factor]: [f64; 2], bend: f64) {
        let rate = size / RATE_UNIT * factor;
        self.slides.push(Slide { rate, bend });
        self.total_rate += rate.abs();
        self.least_bend = if bend > self.least_bend { self.least_bend } else { bend };
    }

    #[inline(always)]
    pub(crate) fn add_swing(&mut self, swing: [f64; 2]) {
        self.swing = [0, 1].map(|i| self.swing[i] + swing[i] / RATE_UNIT);
    }

    pub(crate) fn value(&self, x: f64) -> f64 {
        let slides: f64 = self.slides.iter().map(|s| s.rate * x / (1.0 + s.bend * x)).sum();
        let swing = (self.swing[0] + self.swing[1] * x) * x / (1.0 + x * x);
        self.base + slides * RATE_UNIT + swing * RATE_UNIT
    }

    /// A bound on the change while the variable's arctangent grows by `turn`. It is infinite unless
    /// the turn is small, also against the distance to every pole.
    #[inline]
    pub(crate) fn drift(&self, turn: f64) -> f64 {
        // tan t / t grows with t, and is 1.093 at ½.
        let x = 1.1 * turn;
        // Each slide's denominator stays above ½.
        let is_small = turn <= 0.5 && self.least_bend * x >= -0.5;
        let rate = self.swing[0].abs() + self.swing[1].abs() * x + 2.0 * self.total_rate;
        if is_small { rate * x * RATE_UNIT } else { f64::INFINITY }
    }

    /// A bound on the slope from the side of zero, while the variable's arctangent grows by `turn`: the
    /// profile is at least this steep. It is zero if the slope may change its sign.
    /// The [`drift`](Self::drift) must be finite.
    ///
    /// A slide's slope r / (1 + c x)² is monotone. The swing's, (a (1 − x²) + 2 b x) / (1 + x²)², is within
    /// 3 |a| x² + 2 |b| x of a.
    #[inline]
    pub(crate) fn least_slope(&self, turn: f64) -> f64 {
        let (x, [a, b]) = (1.1 * turn, self.swing);
        let (mut twice_middle, mut width) = (2.0 * a, (6.0 * a.abs() * x + 4.0 * b.abs()) * x);
        for &Slide { rate, bend } in &self.slides {
            let last = rate / (1.0 + bend * x).powi(2);
            (twice_middle, width) = (twice_middle + rate + last, width + (rate - last).abs());
        }
        ((twice_middle.abs() - width).max(0.0) / 2.0 * RATE_UNIT).copysign(twice_middle)
    }

    /// The Taylor polynomial of degree two in the variable's arctangent, and a bound on its error while
    /// that grows by `turn`. `None` unless the turn is small, also against the distance to every pole.
    ///
    /// ```text
    /// r x / (1 + c x)           =  r x − r c x² + r c² x³ / (1 + c x)
    /// (a x + b x²) / (1 + x²)   =  a x + b x² − (a + b x) x³ / (1 + x²)
    /// ```
    ///
    /// The arctangent differs from x by at most x³ / 3, and its square from x² by 2 x⁴ / 3.
    pub(crate) fn expansion(&self, turn: f64) -> Option<([f64; 3], f64)> {
        self.drift(turn).is_finite().then(|| {
            let (x, [mut slope, mut curvature]) = (1.1 * turn, self.swing);
            let mut cubic = slope.abs() + curvature.abs() * x;
            for Slide { rate, bend } in &self.slides {
                (slope, curvature) = (slope + rate, curvature - rate * bend);
                cubic += 2.0 * (rate * bend * bend).abs();
            }
            cubic += (slope.abs() + 2.0 * curvature.abs() * x) / 3.0;
            ([self.base, slope * RATE_UNIT, curvature * RATE_UNIT], cubic * x * x * x * RATE_UNIT)
        })
    }

    /// The first and second derivatives, in the [`RATE_UNIT`]. The second can overflow.
    pub(crate) fn derivatives(&self, x: f64) -> [f64; 2] {
        let ([a, b], scale) = (self.swing, 1.0 / (1.0 + x * x));
        let mut first = (a * (1.0 - x * x) + 2.0 * b * x) * scale * scale;
        let mut second = 2.0 * (b - a * x) * scale * scale - 4.0 * x * scale * first;
        for Slide { rate, bend } in &self.slides {
            let scale = 1.0 / (1.0 + bend * x);
            let slope = rate * scale * scale;
            first += slope;
            second -= 2.0 * bend * scale * slope;
        }
        [first, second]
    }
}
