//! A single angle, or an open range of angles, over which the kernel has one outline.

use super::angle::Angle;
use super::contenders::{Goal, peaks};
use super::figure::{Figure, Measure, Measures};
use super::integer::Integer;
use super::outline::Outline;

/// Values closer than this share of the polygon's own measure are not told apart.
pub(super) const NOISE: f64 = 1e-13;

/// The depths at which a range is sampled on the way from its middle to either end. They shrink
/// geometrically, as rounded coordinates can put all the action within 1e-16 of an end.
const DEPTHS: [f64; 20] = [
    0.2, 0.5, 1.0, 2.0, 4.0, 8.0, 14.0, 20.0, 26.0, 32.0, 38.0, 44.0, 50.0, 56.0, 64.0, 76.0, 90.0,
    105.0, 125.0, 150.0,
];

/// The measures at one depth in a range. Depth t lies 2^−|t| half-widths from the start if it is
/// negative, and from the end otherwise.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sample {
    pub(super) depth: f64,
    pub(super) degrees: f64,
    pub(super) measures: Measures,
}

/// A single angle, or an open range, over which the kernel keeps its sides.
#[derive(Debug)]
pub struct Span<'a> {
    figure: &'a Figure,
    ends: [Angle; 2],
    pub(super) outline: Outline,
    /// In order, from the limit at the start to the limit at the end. None for an empty kernel.
    pub(super) samples: Vec<Sample>,
    /// The extremes between the samples.
    pub(super) peaks: Vec<(Goal, Sample)>,
    /// The positions of the ends of a range, and their number of binary places.
    positions: Option<([Integer; 2], i32)>,
}

impl<'a> Span<'a> {
    pub(super) fn new(figure: &'a Figure, ends: [Angle; 2], outline: Outline) -> Self {
        let mut span =
            Self { figure, ends, outline, samples: Vec::new(), peaks: Vec::new(), positions: None };
        if span.is_empty() {
            return span;
        }
        span.samples.push(span.sample_at(span.start(), f64::NEG_INFINITY));
        if !span.is_single() {
            span.positions = Some(span.start().separate(span.end(), 200));
            let (first, last) = (span.samples[0], span.sample_at(span.end(), f64::INFINITY));
            let (before, after) = (span.approach(first), span.approach(last));
            let inner = before.into_iter().rev().chain([span.sample(0.0)]).chain(after);
            span.samples.extend(inner.chain([last]));
            for measure in Measure::ALL {
                for goal in [true, false].map(|is_maximum| Goal { measure, is_maximum }) {
                    let found: Vec<_> =
                        peaks(&span, goal, NOISE * figure.measures()[measure]).collect();
                    span.peaks.extend(found.into_iter().map(|peak| (goal, peak)));
                }
            }
        }
        span
    }

    /// Samples from the middle towards a limit, until they cannot be told from it.
    fn approach(&self, limit: Sample) -> Vec<Sample> {
        let own = self.figure.measures();
        let mut samples = Vec::new();
        for depth in DEPTHS {
            let sample = self.sample(depth.copysign(limit.depth));
            samples.push(sample);
            let is_settled = |m| (sample.measures[m] - limit.measures[m]).abs() <= NOISE * own[m];
            if depth >= 2.0 && Measure::ALL.into_iter().all(is_settled) {
                break;
            }
        }
        samples
    }

    fn sample_at(&self, angle: &Angle, depth: f64) -> Sample {
        Sample {
            depth,
            degrees: angle.degrees(),
            measures: self.outline.measures(self.figure, angle),
        }
    }

    pub(super) fn sample(&self, depth: f64) -> Sample {
        let ([low, high], bits) = self.positions.as_ref().expect("only a range has depths");
        let (mantissa, exponent) = Integer::split(libm::exp2(-depth.abs() - 1.0));
        let offset = ((high - low) * mantissa).shifted(exponent);
        let position = if depth < 0.0 { low + &offset } else { high - &offset };
        // Shorter numbers are faster, and 32 bits place the sample well enough.
        let excess = offset.bits() - 32;
        self.sample_at(&Angle::at_position(position.shifted(-excess), bits - excess), depth)
    }

    /// The least and greatest value that a measure takes within a narrow window of degrees.
    pub(super) fn range(&self, measure: Measure, window: [f64; 2]) -> Option<[f64; 2]> {
        let (start, end) = (self.samples.first()?.degrees, self.samples.last()?.degrees);
        if end < window[0] || window[1] < start {
            return None;
        }
        let rims = window.into_iter().filter(|&rim| start < rim && rim < end).map(|rim| {
            let angle = Angle::near(rim).clamp(self.start().clone(), self.end().clone());
            self.outline.measures(self.figure, &angle)
        });
        let known = self.samples.iter().chain(self.peaks.iter().map(|(_, peak)| peak));
        let inside = known.filter(|at| (window[0]..=window[1]).contains(&at.degrees));
        let values = rims.chain(inside.map(|sample| sample.measures)).map(|at| [at[measure]; 2]);
        values.reduce(|[least, greatest], [value, _]| [least.min(value), greatest.max(value)])
    }

    /// The first angle, which a range does not include.
    pub fn start(&self) -> &Angle {
        &self.ends[0]
    }

    /// The last angle, which a range does not include.
    pub fn end(&self) -> &Angle {
        &self.ends[1]
    }

    /// The single angle, or a rational one inside the range.
    pub fn middle(&self) -> Angle {
        if self.is_single() { self.start().clone() } else { self.start().between(self.end()) }
    }

    /// Whether this is a single angle.
    pub fn is_single(&self) -> bool {
        self.start() == self.end()
    }

    /// Whether the kernel is empty.
    pub fn is_empty(&self) -> bool {
        self.outline.is_empty
    }

    /// Whether the kernels of two spans have their sides on the same edges and cuts.
    pub fn has_sides_of(&self, other: &Self) -> bool {
        let carriers = |span: &Self| {
            // A cut comes in two pieces while its pivot is on the kernel.
            let mut carriers: Vec<_> = span.outline.sides.iter().map(|side| side.0).collect();
            carriers.dedup();
            carriers
        };
        carriers(self) == carriers(other)
    }
}
