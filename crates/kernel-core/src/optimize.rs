//! Finds the optima in a stream of cells, at O(k) for a cell that a cheap bound rules out.

mod greatest_area;
mod interior;
mod leaders;
mod optimum;
mod stationary;
mod ties;

use geom_exact::Angle;
pub(crate) use greatest_area::greatest_area;
use interior::{Curve, Interior};
pub(crate) use leaders::Keep;
use leaders::{Candidate, Leaders, Standing};
pub use optimum::{Objective, Optimum};

use crate::Kernel;
use crate::kernel::{Anchor, Measure};
use crate::outline::{Approach, Outline, Scene};
use crate::sweep::{Period, PivotTable, Stretch};

/// Values tie within this share of the polygon's own. Sums of square roots have no exact order that
/// can be found in reasonable time, so this is the one comparison that is not exact.
const TIE: f64 = 1e-12;

pub(crate) struct Optimizer<'a> {
    scene: &'a Scene,
    table: &'a PivotTable,
    /// For the area and for the perimeter.
    rivals: [Rivals; 2],
}

impl<'a> Optimizer<'a> {
    pub(crate) fn new(
        scene: &'a Scene,
        table: &'a PivotTable,
        objectives: &[Objective],
        keep: Keep,
    ) -> Self {
        let leaders = |objective: Objective| {
            let tolerance = tolerance(scene, objective.measure());
            objectives
                .contains(&objective)
                .then(|| Leaders::new(keep, tolerance, objective.is_minimum()))
        };
        let rivals = [
            [Objective::MinArea, Objective::MaxArea],
            [Objective::MinPerimeter, Objective::MaxPerimeter],
        ]
        .map(|[least, greatest]| Rivals { least: leaders(least), greatest: leaders(greatest) });
        Self { scene, table, rivals }
    }

    pub(crate) fn consider(&mut self, stretch: Stretch<'_>) {
        let Stretch { start, end, outline, includes, .. } = stretch;
        let width = stretch.width_at_most();
        if width > 3.0 {
            // The closed forms reach less than a quarter turn from each end.
            self.consider(Stretch { end: &Angle::ZERO, includes: [includes[0], true], ..stretch });
            self.consider(Stretch {
                start: &Angle::ZERO,
                includes: [true, includes[1]],
                ..stretch
            });
            return;
        }
        let (first, mut last) = (Anchor::new(self.scene, outline, start), None);
        for (measure, rivals) in
            [Measure::Area, Measure::Perimeter].into_iter().zip(&mut self.rivals)
        {
            let profile = first.profile(measure);
            if stretch.is_single {
                rivals.offer(profile.base, Standing::Single, (start, None), outline);
            } else if !rivals.are_safe_from(profile.base, profile.drift(width * measure.pace())) {
                let last = last.get_or_insert_with(|| Anchor::new(self.scene, outline, end));
                let (profiles, tolerance) =
                    ([profile, last.profile(measure)], tolerance(self.scene, measure));
                rivals.consider(&Curve { stretch, measure, profiles, tolerance });
            }
        }
    }

    fn leaders(&self, objective: Objective) -> Option<&Leaders> {
        let rivals = &self.rivals[objective.measure() as usize];
        if objective.is_minimum() { rivals.least.as_ref() } else { rivals.greatest.as_ref() }
    }

    /// The least area that can still be the greatest.
    fn area_to_beat(&self) -> f64 {
        self.rivals[Measure::Area as usize].dull()[1]
    }

    pub(crate) fn optimum(&self, objective: Objective) -> Option<Optimum> {
        let winner = self.leaders(objective)?.winner()?;
        Some(self.report(objective, winner))
    }

    fn report(&self, objective: Objective, candidate: &Candidate) -> Optimum {
        let angle = match &candidate.level_until {
            Some(end) => interior::middle([&candidate.angle, end]),
            None => candidate.angle,
        };
        let approach = match candidate.standing {
            Standing::Single | Standing::End | Standing::Peak | Standing::Level => Approach::At,
            Standing::LimitAfter => Approach::After,
            Standing::LimitBefore => Approach::Before,
        };
        let [first, last] = Period::of(&self.scene.orientations).range();
        let is_approached = |leaders: &Leaders| {
            leaders.is_approached_at(&angle) || (angle == first && leaders.is_approached_at(&last))
        };
        Optimum {
            objective,
            is_isolated: candidate.standing == Standing::Single
                && !self.leaders(objective).is_some_and(is_approached),
            kernel: self.kernel(candidate.outline.clone(), angle, approach),
            is_attained: approach == Approach::At,
            is_at_an_event: candidate.standing <= Standing::End,
            plateau: None,
        }
    }

    fn kernel(&self, outline: Outline, angle: Angle, approach: Approach) -> Kernel {
        let measures = Anchor::new(self.scene, &outline, &angle).measures();
        Kernel::from_outline(self.scene.clone(), outline, angle, approach, measures)
    }
}

/// The leaders in one measure, for those of its two objectives that are wanted.
struct Rivals {
    least: Option<Leaders>,
    greatest: Option<Leaders>,
}

impl Rivals {
    /// A value strictly between these two is of no interest.
    #[inline]
    fn dull(&self) -> [f64; 2] {
        let threshold =
            |leaders: &Option<Leaders>| leaders.as_ref().map_or(f64::INFINITY, Leaders::threshold);
        [-threshold(&self.least), threshold(&self.greatest)]
    }

    /// Whether no value within `drift` of `value` is of interest.
    #[inline]
    fn are_safe_from(&self, value: f64, drift: f64) -> bool {
        let [low, high] = self.dull();
        (self.least.is_none() || low < value - drift)
            && (self.greatest.is_none() || value + drift < high)
    }

    #[inline]
    fn offer(
        &mut self,
        value: f64,
        standing: Standing,
        angles: (&Angle, Option<&Angle>),
        outline: &Outline,
    ) {
        for (leaders, score) in [(&mut self.least, -value), (&mut self.greatest, value)] {
            if let Some(leaders) = leaders {
                leaders.offer(score, standing, angles, outline);
            }
        }
    }

    #[inline]
    fn consider(&mut self, curve: &Curve<'_>) {
        let Stretch { start, end, outline, includes, .. } = curve.stretch;
        let [first, last] = curve.profiles.map(|profile| profile.base);
        let standing = |end: usize, limit| if includes[end] { Standing::End } else { limit };
        self.offer(first, standing(0, Standing::LimitAfter), (start, None), outline);
        self.offer(last, standing(1, Standing::LimitBefore), (end, None), outline);
        match curve.interior(self.dull()) {
            None => {}
            Some(Interior::Level) => {
                self.offer(first, Standing::Level, (start, Some(end)), outline);
            }
            Some(Interior::Peaks(peaks)) => {
                for (angle, value) in &peaks {
                    self.offer(*value, Standing::Peak, (angle, None), outline);
                }
            }
        }
    }
}

#[inline]
fn tolerance(scene: &Scene, measure: Measure) -> f64 {
    TIE * measure.of(&scene.polygon)
}
