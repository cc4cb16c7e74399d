//! A single angle, or an open range of angles, over which the kernel has one makeup.
//!
//! Within a range, a measure is a trigonometric polynomial plus terms such as a · cot(θ − φ). The
//! *pole* φ is where a cut runs parallel to an edge that it ends on, so it is never inside.
//!
//! ```text
//!     pole   start                         middle                          end
//!      φ      ├┼─┼──┼────┼────────┼──────────┼──────────┼────────┼────┼──┼─┼┤
//!      ╰─ ε ──╯
//! ```
//!
//! At a distance δ from the start, such a term changes on the scale of δ + ε and on no finer one.
//! So the samples close in on each end geometrically, and may stop only once δ is below every ε.
//! Before that, a sample that equals the limit says nothing of what lies between them.

use crate::angle::Angle;
use crate::figure::{Figure, Measure, Measures};
use crate::integer::Integer;
use crate::makeup::Makeup;

/// Values closer than this share of the outer ring's measure are not told apart.
pub(crate) const NOISE: f64 = 1e-13;

/// How much deeper than its nearest pole an end is sampled at most. From there a measure nears its
/// limit in proportion to the distance, so it is within the noise, 2⁻⁴³, well before this.
const BEYOND_POLES: i32 = 100;

/// The measures at one depth in a range. Depth t lies 2^−|t| half-widths from the start if it is
/// negative, and from the end otherwise.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sample {
    pub(crate) depth: f64,
    pub(crate) degrees: f64,
    pub(crate) measures: Measures,
}

/// A measure to maximize or minimize.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs)]
pub struct Goal {
    pub measure: Measure,
    pub is_maximum: bool,
}

impl Goal {
    /// A value with the sign that makes greater better.
    pub(crate) fn score(self, value: f64) -> f64 {
        if self.is_maximum { value } else { -value }
    }

    pub(crate) fn rate(self, sample: &Sample) -> f64 {
        self.score(sample.measures[self.measure])
    }
}

/// A single angle, or an open range, over which the kernel keeps its sides.
#[derive(Clone, Debug)]
pub struct Span<'a> {
    figure: &'a Figure,
    ends: [Angle; 2],
    pub(crate) makeup: Makeup,
    /// In order, from the limit at the start to the limit at the end. None for an empty kernel.
    pub(crate) samples: Vec<Sample>,
    /// The extremes between the samples.
    pub(crate) peaks: Vec<(Goal, Sample)>,
    /// The positions of the ends of a range, and their number of binary places.
    positions: Option<([Integer; 2], i32)>,
}

impl<'a> Span<'a> {
    pub(crate) fn new(figure: &'a Figure, ends: [Angle; 2], makeup: Makeup) -> Self {
        let mut span =
            Self { figure, ends, makeup, samples: Vec::new(), peaks: Vec::new(), positions: None };
        if span.is_empty() {
            return span;
        }
        span.samples.push(span.sample_at(span.start(), f64::NEG_INFINITY));
        if !span.is_single() {
            let poles = span.ends.each_ref().map(|end| span.makeup.pole_depth(figure, end));
            let spread = poles[0].max(poles[1]) + BEYOND_POLES + 50;
            span.positions = Some(span.start().separate(span.end(), spread));
            let (first, last) = (span.samples[0], span.sample_at(span.end(), f64::INFINITY));
            let (before, after) = (span.approach(first, poles[0]), span.approach(last, poles[1]));
            let inner = before.into_iter().rev().chain([span.sample(0.0)]).chain(after);
            span.samples.extend(inner.chain([last]));
            for measure in Measure::ALL {
                for goal in [true, false].map(|is_maximum| Goal { measure, is_maximum }) {
                    let found: Vec<_> =
                        peaks(&span, goal, NOISE * figure.scale()[measure]).collect();
                    span.peaks.extend(found.into_iter().map(|peak| (goal, peak)));
                }
            }
        }
        span
    }

    /// Samples from the middle towards a limit, past its poles and until they cannot be told from it.
    fn approach(&self, limit: Sample, pole_depth: i32) -> Vec<Sample> {
        let own = self.figure.scale();
        let mut samples = Vec::new();
        let deep = (4..pole_depth + BEYOND_POLES).step_by(4).map(f64::from);
        for depth in [0.2, 0.5, 1.0, 2.0].into_iter().chain(deep) {
            let sample = self.sample(depth.copysign(limit.depth));
            samples.push(sample);
            let is_settled = |m| (sample.measures[m] - limit.measures[m]).abs() <= NOISE * own[m];
            if depth >= f64::from(pole_depth + 2) && Measure::ALL.into_iter().all(is_settled) {
                break;
            }
        }
        samples
    }

    fn sample_at(&self, angle: &Angle, depth: f64) -> Sample {
        let measures = self.makeup.measures(self.figure, angle);
        Sample { depth, degrees: angle.degrees(), measures }
    }

    pub(crate) fn sample(&self, depth: f64) -> Sample {
        let ([low, high], bits) = self.positions.as_ref().expect("only a range has depths");
        let (mantissa, exponent) = Integer::split(libm::exp2(-depth.abs().fract() - 1.0));
        let offset = ((high - low) * mantissa).shifted(exponent - depth.abs() as i32);
        let position = if depth < 0.0 { low + &offset } else { high - &offset };
        // Shorter numbers are faster, and 32 bits place the sample well enough.
        let excess = offset.bits() - 32;
        self.sample_at(&Angle::at_position(position.shifted(-excess), bits - excess), depth)
    }

    pub(crate) fn measures_near(&self, degrees: f64) -> Measures {
        let angle = Angle::near(degrees).clamp(self.start().clone(), self.end().clone());
        self.makeup.measures(self.figure, &angle)
    }

    /// The least and greatest value that a measure takes within a window of degrees.
    pub(crate) fn range(&self, measure: Measure, window: [f64; 2]) -> Option<[f64; 2]> {
        let (start, end) = (self.samples.first()?.degrees, self.samples.last()?.degrees);
        if end < window[0] || window[1] < start {
            return None;
        }
        let rims = window
            .into_iter()
            .filter(|&rim| start < rim && rim < end)
            .map(|rim| self.measures_near(rim));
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
        self.makeup.components == 0
    }

    /// Whether the kernels of two spans have as many components, with sides on the same edges and cuts.
    pub fn has_sides_of(&self, other: &Self) -> bool {
        let carriers = |span: &Self| {
            // A cut comes in two pieces while its pivot is on the kernel.
            let mut carriers: Vec<_> = span.makeup.sides.iter().map(|side| side.0).collect();
            carriers.dedup();
            carriers
        };
        self.makeup.components == other.makeup.components && carriers(self) == carriers(other)
    }
}

/// The refined samples that beat their neighbours and stand clear of the noise on both sides.
fn peaks(span: &Span, goal: Goal, noise: f64) -> impl Iterator<Item = Sample> {
    let samples = &span.samples;
    let is_peak = move |&i: &usize| {
        let score = goal.rate(&samples[i]);
        let falls = |side: &[Sample]| side.iter().any(|other| goal.rate(other) < score - noise);
        goal.rate(&samples[i - 1]) <= score
            && goal.rate(&samples[i + 1]) < score
            && falls(&samples[..i])
            && falls(&samples[i + 1..])
    };
    (2..samples.len() - 2)
        .filter(is_peak)
        .map(move |i| refine(span, goal, [samples[i - 1].depth, samples[i + 1].depth], samples[i]))
}

/// Golden-section search between two depths.
fn refine(span: &Span, goal: Goal, [mut low, mut high]: [f64; 2], mut best: Sample) -> Sample {
    while high - low > 1e-7 {
        let far = if high - best.depth > best.depth - low { high } else { low };
        let mut trial = span.sample(best.depth + 0.382 * (far - best.depth));
        if goal.rate(&trial) > goal.rate(&best) {
            std::mem::swap(&mut trial, &mut best);
        }
        if trial.depth < best.depth { low = trial.depth } else { high = trial.depth }
    }
    best
}
