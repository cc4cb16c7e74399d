//! Finds the optima in a stream of cells, at O(k) for a cell that a cheap bound rules out.
//!
//! The paper solves a polynomial equation in every cell (sections 2.3, 2.4 and 3.2).

mod interior;
mod leaders;
mod optimum;
mod slope;
mod stationary;
mod ties;
mod window;

use geom_exact::Angle;
use interior::{Curve, Interior};
pub(crate) use leaders::Keep;
use leaders::{Candidate, Leaders, Standing};
pub use optimum::{Objective, Optimum};
pub(crate) use window::SlidingWindow;

use crate::Kernel;
use crate::events::CellRef;
use crate::intervals::Period;
use crate::measure::{Anchor, Anchoring, Bounds, Measure, Measures};
use crate::outline::{Approach, Outline, Problem};

/// How a result's kernel is made of its components, at an angle.
pub(crate) type Assembly<K> = fn(&mut dyn Iterator<Item = Kernel>, Angle) -> K;

/// Values tie within this share of the polygon's own. Sums of square roots have no exact order that
/// can be found in reasonable time, so this is the one comparison that is not exact.
pub(crate) const TIE: f64 = 1e-12;

#[derive(Debug)]
pub(crate) struct Optimizer<'a> {
    problem: &'a Problem,
    anchoring: Anchoring,
    period: Period,
    /// The anchors at the two ends of the last cell, kept for their storage.
    anchors: [Anchor; 2],
    rivals: Measures<Rivals>,
}

impl<'a> Optimizer<'a> {
    pub(crate) fn new(
        problem: &'a Problem,
        anchoring: Anchoring,
        period: Period,
        objectives: &[Objective],
        keep: Keep,
    ) -> Self {
        let rivals = Measures::from_fn(|measure| {
            let tolerance = tolerance(problem, measure);
            let leaders = |is_minimum: bool| {
                let is_it =
                    |goal: &Objective| goal.measure() == measure && goal.is_minimum() == is_minimum;
                objectives.iter().any(is_it).then(|| Leaders::new(keep, tolerance, is_minimum))
            };
            Rivals { least: leaders(true), greatest: leaders(false), tolerance }
        });
        Self { problem, anchoring, period, anchors: Default::default(), rivals }
    }

    pub(crate) fn consider(&mut self, cell: CellRef<'_>) {
        if let Some(halves) = cell.halves() {
            return halves.into_iter().for_each(|half| self.consider(half));
        }
        let (CellRef { start, end, outlines, .. }, width) = (cell, cell.width_at_most());
        let [first, last] = &mut self.anchors;
        self.anchoring.0(first, self.problem, outlines, start);
        let needs_end = Measures::from_fn(
            #[inline(always)]
            |measure| {
                let (profile, rivals) = (first.profile(measure), &mut self.rivals[measure]);
                if cell.is_single {
                    rivals.offer(profile.base, Standing::Single, (start, None), outlines);
                    return false;
                }
                let drift = profile.drift(width * measure.pace());
                if rivals.are_safe_from(profile.base, drift) {
                    return false;
                }
                if !cell.is_continued || drift.is_infinite() {
                    return true;
                }
                // If the value is monotone and changes by more than a tie, only the cell's ends can be
                // optimal. The start is offered here, and the end as the start of the next cell.
                let least_change = profile.least_slope(width * measure.pace())
                    * cell.width_at_least()
                    * measure.pace();
                let is_monotone = least_change.abs() > 2.0 * rivals.tolerance;
                let (leaders, sign) = if least_change > 0.0 {
                    (&mut rivals.least, -1.0)
                } else {
                    (&mut rivals.greatest, 1.0)
                };
                if is_monotone && let Some(leaders) = leaders {
                    let standing = Standing::of_end(&cell, 0);
                    leaders.offer(sign * profile.base, standing, (start, None), outlines);
                }
                !is_monotone
            },
        );
        if !(needs_end.area || needs_end.perimeter) {
            return;
        }
        self.anchoring.0(last, self.problem, outlines, end);
        for measure in Measure::ALL.into_iter().filter(|&measure| needs_end[measure]) {
            let profiles = [first.profile(measure), last.profile(measure)];
            let rivals = &mut self.rivals[measure];
            rivals.consider(&Curve { cell, measure, profiles, tolerance: rivals.tolerance });
        }
    }

    fn leaders(&self, objective: Objective) -> Option<&Leaders> {
        let rivals = &self.rivals[objective.measure()];
        if objective.is_minimum() { rivals.least.as_ref() } else { rivals.greatest.as_ref() }
    }

    /// The values of a measure that cannot be optimal: those strictly within these bounds.
    pub(crate) fn beaten(&self, measure: Measure) -> Bounds {
        self.rivals[measure].beaten()
    }

    pub(crate) fn optimum<K>(
        &self,
        objective: Objective,
        assembly: Assembly<K>,
    ) -> Option<Optimum<K>> {
        let winner = self.leaders(objective)?.winner()?;
        Some(self.report(objective, winner, 0, assembly))
    }

    /// A candidate as a result, in the copy of the swept period that is `eighths` further on.
    fn report<K>(
        &self,
        objective: Objective,
        candidate: &Candidate,
        eighths: u8,
        assembly: Assembly<K>,
    ) -> Optimum<K> {
        let turn = match &candidate.level_until {
            Some(end) => interior::middle([&candidate.angle, end]),
            None => candidate.angle,
        };
        let approach = match candidate.standing {
            Standing::Single | Standing::End | Standing::Peak | Standing::Level => Approach::At,
            Standing::LimitAfter => Approach::After,
            Standing::LimitBefore => Approach::Before,
        };
        let [first, last] = self.period.range();
        let is_approached = |leaders: &Leaders| {
            leaders.is_approached_at(&turn) || (turn == first && leaders.is_approached_at(&last))
        };
        let (angle, mut value) = (Period::carry(&turn, eighths), 0.0);
        let mut components =
            components(self.problem, self.anchoring, &candidate.outlines, &turn, approach).map(
                |kernel| {
                    value += if objective.is_area() { kernel.area() } else { kernel.perimeter() };
                    kernel.renamed(angle)
                },
            );
        Optimum {
            objective,
            angle,
            kernel: assembly(&mut components, angle),
            value,
            is_isolated: candidate.standing == Standing::Single
                && !self.leaders(objective).is_some_and(is_approached),
            is_attained: approach == Approach::At,
            is_at_an_event: candidate.standing <= Standing::End,
            plateau: None,
        }
    }
}

/// The measured kernel of each outline.
pub(crate) fn components(
    problem: &Problem,
    anchoring: Anchoring,
    outlines: &[Outline],
    angle: &Angle,
    approach: Approach,
) -> impl Iterator<Item = Kernel> {
    outlines.iter().map(move |outline| {
        let measures = anchoring.at(problem, std::slice::from_ref(outline), angle).measures();
        Kernel::from_outline(problem.clone(), outline.clone(), *angle, approach, measures)
    })
}

/// The leaders in one measure, for those of its two objectives that are wanted.
#[derive(Debug)]
struct Rivals {
    least: Option<Leaders>,
    greatest: Option<Leaders>,
    tolerance: f64,
}

impl Rivals {
    /// A value strictly within these bounds can neither beat the leaders nor tie with them.
    #[inline]
    fn beaten(&self) -> Bounds {
        let threshold =
            |leaders: &Option<Leaders>| leaders.as_ref().map_or(f64::INFINITY, Leaders::threshold);
        Bounds { low: -threshold(&self.least), high: threshold(&self.greatest) }
    }

    /// Whether no value within `drift` of `value` is of interest.
    #[inline]
    fn are_safe_from(&self, value: f64, drift: f64) -> bool {
        let Bounds { low, high } = self.beaten();
        (self.least.is_none() || low < value - drift)
            && (self.greatest.is_none() || value + drift < high)
    }

    /// Each of its leaders, with the sign that makes a value a score.
    #[inline(always)]
    fn leaders(&mut self) -> impl Iterator<Item = (&mut Leaders, f64)> {
        let both = [(self.least.as_mut(), -1.0), (self.greatest.as_mut(), 1.0)];
        both.into_iter().filter_map(|(leaders, sign)| Some((leaders?, sign)))
    }

    #[inline]
    fn offer(
        &mut self,
        value: f64,
        standing: Standing,
        angles: (&Angle, Option<&Angle>),
        outlines: &[Outline],
    ) {
        self.leaders()
            .for_each(|(leaders, sign)| leaders.offer(sign * value, standing, angles, outlines));
    }

    #[inline]
    fn consider(&mut self, curve: &Curve<'_>) {
        let CellRef { start, end, outlines, .. } = curve.cell;
        let values @ [first, last] = curve.profiles.map(|profile| profile.base);
        for (leaders, sign) in self.leaders() {
            // The better end goes first, so that the other need not be stored.
            let better = usize::from(sign * last > sign * first);
            for which in [better, 1 - better] {
                let (standing, angle) = (Standing::of_end(&curve.cell, which), [start, end][which]);
                leaders.offer(sign * values[which], standing, (angle, None), outlines);
            }
        }
        match curve.interior(self.beaten()) {
            None => {}
            Some(Interior::Level) => {
                self.offer(first, Standing::Level, (start, Some(end)), outlines);
            }
            Some(Interior::Peaks(peaks)) => {
                for (angle, value) in &peaks {
                    self.offer(*value, Standing::Peak, (angle, None), outlines);
                }
            }
        }
    }
}

#[inline]
fn tolerance(problem: &Problem, measure: Measure) -> f64 {
    TIE * measure.of(&problem.polygon)
}
