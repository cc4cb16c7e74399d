//! The places where a measure can be greatest or least.
//!
//! Ends of spans are exact. Peaks inside a range come from samples refined by golden section, with
//! every value computed from exact corners: no closed form is shared with the product.

use crate::span::{Goal, NOISE, Sample};
use crate::survey::Survey;

/// How a value is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    /// At an exact angle where the makeup changes.
    Event,
    /// All over a range.
    Plateau,
    /// At a smooth extremum inside a range. Its angle is only as sharp as the peak.
    Peak,
    /// In the limit at an end of a range, where the measure then jumps.
    Limit,
    /// At an end of a range, where the measure goes on to the event without a jump.
    Rim,
    /// In the middle of a range, in passing.
    Passing,
}

/// An angle at which a measure has a value, or tends to it.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs)]
pub struct Contender {
    pub degrees: f64,
    pub value: f64,
    pub reach: Reach,
}

impl Survey<'_> {
    /// All contenders for an optimum, the best first. None if the kernel is always empty.
    pub fn contenders(&self, goal: Goal) -> Vec<Contender> {
        let noise = NOISE * self.figure.scale()[goal.measure];
        let mut contenders = Vec::new();
        let mut add = |&Sample { degrees, measures, .. }: &Sample, reach| {
            contenders.push(Contender { degrees, value: measures[goal.measure], reach });
        };
        for (index, span) in self.spans().iter().enumerate() {
            match &span.samples[..] {
                [] => {}
                [only] => add(only, Reach::Event),
                all @ [first, .., last] => {
                    let is_flat =
                        all.iter().all(|at| (goal.rate(at) - goal.rate(first)).abs() <= noise);
                    for middle in all.iter().filter(|sample| sample.depth == 0.0) {
                        add(middle, if is_flat { Reach::Plateau } else { Reach::Passing });
                    }
                    for (end, event) in [(first, index - 1), (last, index + 1)] {
                        let is_met = |at: &Sample| (goal.rate(at) - goal.rate(end)).abs() <= noise;
                        let is_continuous = self.spans()[event].samples.iter().any(is_met);
                        add(end, if is_continuous { Reach::Rim } else { Reach::Limit });
                    }
                    for (_, peak) in span.peaks.iter().filter(|(of, _)| *of == goal) {
                        add(peak, Reach::Peak);
                    }
                }
            }
        }
        contenders.sort_by(|a, b| goal.score(b.value).total_cmp(&goal.score(a.value)));
        contenders
    }
}
