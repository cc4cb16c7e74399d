//! Closed sets of angles.

use std::fmt;

use geom_exact::Angle;

use crate::Orientations;

/// A closed range of angles, which may be a single angle.
///
/// A list of intervals is ascending and maximal, within [−90°, 90°]. Those two are one angle, and it
/// is listed at −90°: a list that reaches 90° also starts at −90°, and none ends with 90° alone.
///
/// ```
/// use kernel_simple::{Polygon, sweep};
///
/// let zigzag = Polygon::new([(2., 2.), (3., 4.), (0., 3.), (3., 1.), (0., 0.), (4., 1.)])?;
/// let interval = sweep(&zigzag, &"0".parse()?).nonempty()[0];
/// assert_eq!(format!("{:.2} to {:.2}", interval.start(), interval.end()), "-45.00° to 63.43°");
/// assert!(interval.contains("1:2".parse()?));
/// assert!(!interval.contains("1:2.000000000000001".parse()?));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Interval {
    pub(crate) start: Angle,
    pub(crate) end: Angle,
}

impl Interval {
    /// The least angle.
    pub fn start(&self) -> Angle {
        self.start
    }

    /// The greatest angle.
    pub fn end(&self) -> Angle {
        self.end
    }

    /// Whether `angle` lies from the start to the end, exactly. −90° and 90° count as one angle.
    pub fn contains(&self, angle: Angle) -> bool {
        if angle == Angle::MIN || angle == Angle::MAX {
            return self.start == Angle::MIN || self.end == Angle::MAX;
        }
        (self.start..=self.end).contains(&angle)
    }
}

/// Prints `[start, end]` in degrees, to the precision asked for.
impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl fmt::Debug for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries([self.start, self.end]).finish()
    }
}

/// One period of the kernel as a function of the angle. The rest are copies of it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Period {
    eighths: u8,
}

impl Period {
    pub(crate) fn of(orientations: &Orientations) -> Self {
        Self { eighths: orientations.period_eighths() }
    }

    /// A half turn, which is a period of any set.
    pub(crate) const HALF_TURN: Self = Self { eighths: 4 };

    pub(crate) fn radians(self) -> f64 {
        f64::from(self.eighths) * std::f64::consts::FRAC_PI_4
    }

    /// The angles to sweep.
    pub(crate) fn range(self) -> [Angle; 2] {
        match self.eighths {
            1 => [Angle::ZERO, Angle::ZERO.plus_eighths(1)],
            2 => [Angle::ZERO, Angle::MAX],
            _ => [Angle::MIN, Angle::MAX],
        }
    }

    /// The turns that carry the swept range over [−90°, 90°], in order.
    pub(crate) fn copies(self) -> &'static [u8] {
        match self.eighths {
            1 => &[2, 3, 0, 1],
            2 => &[2, 0],
            _ => &[0],
        }
    }

    /// An angle of the swept range, carried into one of its copies.
    pub(crate) fn carry(angle: &Angle, eighths: u8) -> Angle {
        match eighths {
            0 => *angle,
            2 if *angle == Angle::ZERO => Angle::MIN,
            2 if *angle == Angle::MAX => Angle::ZERO,
            _ => angle.plus_eighths(eighths),
        }
    }
}

/// Collects closed ranges, in ascending order, into maximal intervals.
#[derive(Debug, Default)]
pub struct Union(Vec<Interval>);

impl Union {
    /// Adds ranges that all start no earlier than the last one ends.
    pub(crate) fn append(&mut self, later: Self) {
        later.0.iter().for_each(|Interval { start, end }| self.add(start, end));
    }

    /// Adds a range that starts no earlier than the last one ends.
    #[inline]
    pub fn add(&mut self, start: &Angle, end: &Angle) {
        match self.0.last_mut() {
            Some(last) if last.end == *start => last.end = *end,
            _ => self.0.push(Interval { start: *start, end: *end }),
        }
    }

    /// Moves the end of the last range on.
    pub(crate) fn extend_to(&mut self, end: &Angle) {
        self.0.last_mut().into_iter().for_each(|last| last.end = *end);
    }

    /// The intervals of all periods, given those of one.
    pub(crate) fn repeated(self, period: Period) -> Vec<Interval> {
        let mut all = Self(Vec::with_capacity(self.0.len() * period.copies().len()));
        for &eighths in period.copies() {
            for Interval { start, end } in &self.0 {
                all.add(&Period::carry(start, eighths), &Period::carry(end, eighths));
            }
        }
        all.0
    }
}
