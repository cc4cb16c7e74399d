//! Finds the optima in a stream of cells, at O(k) for a cell that a cheap bound rules out.

mod greatest_area;
mod interior;
mod leaders;
mod optimum;
mod stationary;
mod ties;

use geom_exact::Angle;
pub(crate) use greatest_area::greatest_area;
pub(crate) use interior::width;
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
    /// Indexed by objective.
    leaders: [Option<Leaders>; 4],
}

impl<'a> Optimizer<'a> {
    pub(crate) fn new(
        scene: &'a Scene,
        table: &'a PivotTable,
        objectives: &[Objective],
        keep: Keep,
    ) -> Self {
        let leaders = Objective::ALL.map(|objective| {
            objectives.contains(&objective).then(|| {
                Leaders::new(
                    keep,
                    tolerance(scene, objective.measure()),
                    matches!(objective, Objective::MinArea | Objective::MinPerimeter),
                )
            })
        });
        Self { scene, table, leaders }
    }

    pub(crate) fn consider(&mut self, stretch: Stretch<'_>) {
        let Stretch { start, end, outline, includes, .. } = stretch;
        if end.bearing().key - start.bearing().key > 1.5 {
            // The closed forms reach less than a quarter turn from each end.
            self.consider(Stretch { end: &Angle::ZERO, includes: [includes[0], true], ..stretch });
            return self.consider(Stretch {
                start: &Angle::ZERO,
                includes: [true, includes[1]],
                ..stretch
            });
        }
        let first = Anchor::new(self.scene, outline, start);
        let last = (!stretch.is_single).then(|| Anchor::new(self.scene, outline, end));
        for (measure, pair) in
            [Measure::Area, Measure::Perimeter].into_iter().zip(self.leaders.chunks_mut(2))
        {
            let [greatest, least] = pair else { continue };
            let mut offer = |value: f64, standing: Standing, angles: (&Angle, Option<&Angle>)| {
                if let Some(leaders) = greatest {
                    leaders.offer(value, standing, angles, outline);
                }
                if let Some(leaders) = least {
                    leaders.offer(-value, standing, angles, outline);
                }
                let threshold = |leaders: &Option<Leaders>| {
                    leaders.as_ref().map_or(f64::INFINITY, Leaders::threshold)
                };
                [-threshold(least), threshold(greatest)]
            };
            let standing =
                |end: usize, limit| if includes[end] { Standing::Attained } else { limit };
            let Some(last) = &last else {
                offer(first.profile(measure).base, Standing::Single, (start, None));
                continue;
            };
            offer(first.profile(measure).base, standing(0, Standing::LimitAfter), (start, None));
            let dull =
                offer(last.profile(measure).base, standing(1, Standing::LimitBefore), (end, None));

            let profiles = [first.profile(measure), last.profile(measure)];
            match (Curve { stretch, measure, profiles, tolerance: tolerance(self.scene, measure) })
                .interior(dull)
            {
                None => {}
                Some(Interior::Level) => {
                    offer(profiles[0].base, Standing::Level, (start, Some(end)));
                }
                Some(Interior::Peaks(peaks)) => {
                    for (angle, value) in &peaks {
                        offer(*value, Standing::Attained, (angle, None));
                    }
                }
            }
        }
    }

    /// The least area that can still be the greatest.
    fn area_to_beat(&self) -> f64 {
        self.leaders[Objective::MaxArea as usize].as_ref().map_or(f64::INFINITY, Leaders::threshold)
    }

    pub(crate) fn optimum(&self, objective: Objective) -> Option<Optimum> {
        let winner = self.leaders[objective as usize].as_ref()?.winner()?;
        Some(self.report(objective, winner))
    }

    fn report(&self, objective: Objective, candidate: &Candidate) -> Optimum {
        let angle = match &candidate.level_until {
            Some(end) => interior::middle([&candidate.angle, end]),
            None => candidate.angle,
        };
        let approach = match candidate.standing {
            Standing::Single | Standing::Attained | Standing::Level => Approach::At,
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
                && !self.leaders[objective as usize].iter().any(is_approached),
            kernel: self.kernel(candidate.outline.clone(), angle, approach),
            is_attained: approach == Approach::At,
            plateau: None,
        }
    }

    fn kernel(&self, outline: Outline, angle: Angle, approach: Approach) -> Kernel {
        let measures = Anchor::new(self.scene, &outline, &angle).measures();
        Kernel::from_outline(self.scene.clone(), outline, angle, approach, measures)
    }
}

#[inline]
fn tolerance(scene: &Scene, measure: Measure) -> f64 {
    TIE * match measure {
        Measure::Area => scene.polygon.area(),
        Measure::Perimeter => scene.polygon.perimeter(),
    }
}
