//! The angles with a kernel, and the best ones.

use crate::columns::Fields;
use crate::geometry::Geometry;
use crate::location::Location;
use crate::refusal::Refusal;
use crate::subject::Subject;
use okernel::engine::{MarginRecord, SummaryRecord, interval};
use okernel::{
    Algorithm, Angle, Cell, Interval, KernelWithHoles, Objective, Orientations, Point, Sample,
    Summary, Sweep,
};
use serde::Serialize;

// One type of kernel serves polygons with and without holes.
pub(crate) type Optimum = okernel::Optimum<KernelWithHoles>;
type Margin = okernel::Margin<KernelWithHoles>;

/// Each objective, and what the output calls it.
pub(crate) const OBJECTIVES: [(Objective, &str); 4] = [
    (Objective::MaxArea, "max_area"),
    (Objective::MinArea, "min_area"),
    (Objective::MaxPerimeter, "max_perimeter"),
    (Objective::MinPerimeter, "min_perimeter"),
];

const WITHIN_LIMIT: &str = "a sweep keeps to the limit on components";

/// Asks for the angles with a kernel, and for those of greatest and least area and perimeter.
#[derive(Clone, Debug)]
pub struct SweepQuestion {
    pub(crate) orientations: Orientations,
    pub(crate) margin: Option<f64>,
    pub(crate) within: Option<[Angle; 2]>,
    pub(crate) from: Option<Point>,
}

impl SweepQuestion {
    /// Asks about all angles.
    pub fn new(orientations: Orientations) -> Self {
        Self { orientations, margin: None, within: None, from: None }
    }

    /// Also asks for the angle whose least area within so many degrees to each side is greatest.
    pub fn margin(self, margin: Option<f64>) -> Self {
        Self { margin, ..self }
    }

    /// Asks only about the angles from the first counterclockwise to the second.
    pub fn within(self, within: Option<[Angle; 2]>) -> Self {
        Self { within, ..self }
    }

    /// Also asks for the angles at which a point in the input's coordinates is in the kernel.
    pub fn point(self, from: Option<Point>) -> Self {
        Self { from, ..self }
    }

    /// Answers it for one polygon.
    ///
    /// # Errors
    ///
    /// If there are too many holes, the point is outside, or the margin is out of range.
    pub fn answer(&self, subject: &Subject) -> Result<Swept, Refusal> {
        let given = self.from.map(|point| Location::new(subject, point)).transpose()?;
        let solver = subject.solver(&self.orientations)?;
        let sweep = self.restrict(solver.sweep()?);
        Ok(Swept {
            question: self.clone(),
            algorithm: solver.algorithm(),
            given,
            from: given.map(|point| sweep.angles_from(point.in_plane)).transpose()?,
            margin: self.margin.map(|degrees| sweep.margin(degrees)).transpose()?.flatten(),
            summary: sweep.summary(),
            sweep,
        })
    }

    /// Degrees, area and perimeter for a chart: at both ends of every range in which they change
    /// smoothly, and at most `step` degrees apart. They are zero where there is no kernel.
    ///
    /// # Errors
    ///
    /// If there are too many holes.
    pub fn curve(&self, subject: &Subject, step: f64) -> Result<Vec<[f64; 3]>, Refusal> {
        let gap = |start: Angle, end: Angle| {
            let ends = [start, end].map(|angle| [angle.degrees(), 0.0, 0.0]);
            ends.into_iter().filter(move |_| start < end)
        };
        let (mut curve, mut reached) = (Vec::new(), Angle::MIN);
        for cell in self.restrict(subject.solver(&self.orientations)?.sweep()?).cells() {
            curve.extend(gap(reached, cell.start()));
            curve.extend(samples(&cell, step).map(|it| [it.degrees(), it.area(), it.perimeter()]));
            reached = cell.end();
        }
        curve.extend(gap(reached, Angle::MAX));
        Ok(curve)
    }

    pub(crate) fn restrict<K>(&self, sweep: Sweep<K>) -> Sweep<K> {
        self.within.map(|[start, end]| sweep.within(start, end)).unwrap_or(sweep)
    }

    /// The degrees after which the answers repeat.
    pub(crate) fn period(&self) -> f64 {
        match self.within {
            Some(ends) if ends != [Angle::MIN, Angle::MAX] => 180.0,
            _ => 45.0 * f64::from(self.orientations.period_eighths()),
        }
    }

    pub(super) fn fields(&self, swept: Option<&Swept>, fields: &mut Fields) {
        let summary = swept.map(Swept::summary);
        fields.text("algorithm", swept.map(|swept| swept.algorithm.to_string()));
        fields.list("nonempty", summary.map(|summary| ends(summary.nonempty())));
        fields.list("whole", summary.map(|summary| ends(summary.whole())));
        for (objective, name) in OBJECTIVES {
            let best = summary.and_then(|summary| summary.optimum(objective));
            fields.number(name, best.map(Optimum::value));
            fields.number([name, "_angle"], best.map(|best| best.angle().degrees()));
            fields.flag([name, "_attained"], best.map(Optimum::is_attained));
            fields.flag([name, "_isolated"], best.map(Optimum::is_isolated));
            let direction = best.and_then(Optimum::direction);
            fields.text([name, "_direction"], direction.map(|direction| direction.to_string()));
        }
        if self.margin.is_some() {
            let margin = swept.and_then(Swept::margin);
            fields.number("margin_degrees", margin.map(Margin::degrees));
            fields.number("margin_angle", margin.map(|margin| margin.angle().degrees()));
            fields.number("margin_area", margin.map(Margin::area));
        }
        if self.from.is_some() {
            fields.list("from", swept.and_then(Swept::angles_from).map(ends));
        }
    }
}

/// The measures at both ends of a cell, and at most `step` degrees apart between them.
pub(crate) fn samples(cell: &Cell, step: f64) -> impl Iterator<Item = Sample> {
    let width = cell.end().degrees() - cell.start().degrees();
    let steps = if cell.start() == cell.end() { 0.0 } else { (width / step).ceil().max(1.0) };
    (0..=steps as usize).map(move |index| cell.sample(index as f64 / steps.max(1.0)))
}

fn ends(intervals: &[Interval]) -> Vec<[f64; 2]> {
    intervals.iter().map(interval).collect()
}

/// What a sweep found.
#[derive(Debug)]
pub struct Swept {
    pub(crate) given: Option<Location>,
    pub(crate) question: SweepQuestion,
    pub(crate) algorithm: Algorithm,
    pub(crate) sweep: Sweep<KernelWithHoles>,
    pub(crate) summary: Summary<KernelWithHoles>,
    margin: Option<Margin>,
    from: Option<Vec<Interval>>,
}

#[derive(Serialize)]
struct Record {
    #[serde(flatten)]
    summary: SummaryRecord,
    /// It is absent if it was not asked for, and null if no angle keeps any area.
    #[serde(skip_serializing_if = "Option::is_none")]
    margin: Option<Option<MarginRecord>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    from: Option<Vec<[f64; 2]>>,
}

impl Swept {
    /// The angles with a kernel, and the four optima.
    pub fn summary(&self) -> &Summary<KernelWithHoles> {
        &self.summary
    }

    /// The best angle with a margin, if one was asked for and some angle keeps any area.
    pub fn margin(&self) -> Option<&Margin> {
        self.margin.as_ref()
    }

    /// The angles at which the question's [point](SweepQuestion::point) is in the kernel.
    pub fn angles_from(&self) -> Option<&[Interval]> {
        self.from.as_deref()
    }

    /// The kernel that stands for the answer: the margin's, or else that of greatest area.
    pub(crate) fn kernel(&self) -> Option<&KernelWithHoles> {
        match self.question.margin {
            Some(_) => self.margin().map(Margin::kernel),
            None => self.summary.optimum(Objective::MaxArea).map(Optimum::kernel),
        }
    }

    pub(super) fn geometry(&self, subject: &Subject) -> Geometry {
        self.kernel().map(|it| subject.geometry(it).expect(WITHIN_LIMIT)).unwrap_or_default()
    }

    pub(super) fn record(&self, subject: &Subject) -> impl Serialize {
        let place = |point| subject.plane.to_input(point);
        let margin = self.margin().map(|it| MarginRecord::new(it, &place).expect(WITHIN_LIMIT));
        Record {
            summary: SummaryRecord::new(&self.summary, &place).expect(WITHIN_LIMIT),
            margin: self.question.margin.map(|_| margin),
            from: self.angles_from().map(ends),
        }
    }
}
