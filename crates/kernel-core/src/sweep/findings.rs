//! What an algorithm's search reports to.

use geom_exact::Angle;

use super::SweepAlgorithm;
use crate::Objective;
use crate::events::{CellRef, Detail, EventLoop};
use crate::intervals::{Period, Union};
use crate::measure::Measure;
use crate::optimize::{Keep, Optimizer, SlidingWindow};

/// The answers to one question, gathered from the cells that an algorithm shows.
#[derive(Debug)]
pub struct Findings<'a> {
    algorithm: &'a dyn SweepAlgorithm,
    /// The optima that are wanted.
    pub objectives: &'a [Objective],
    /// How much must be known of each kernel.
    pub detail: Detail,
    /// The error that an event's float filter may have.
    pub angle_error: f64,
    /// How many events have been handled.
    pub events: u64,
    /// How many signs and steps of searches the outlines have taken.
    pub decisions: u64,
    /// The angles with a kernel, and those of the whole polygon, if they are wanted.
    pub(super) intervals: Option<[Union; 2]>,
    /// Whether the last cell goes on into the next.
    is_continued: bool,
    pub(super) optimizer: Optimizer<'a>,
    /// The search for a margin, if one is wanted.
    pub(super) window: Option<Box<SlidingWindow<'a>>>,
    /// The least and the greatest that probes have found, of area and of perimeter.
    probed: [[f64; 2]; 2],
}

impl<'a> Findings<'a> {
    pub(super) fn new(
        algorithm: &'a dyn SweepAlgorithm,
        period: Period,
        objectives: &'a [Objective],
        keep: Keep,
    ) -> Self {
        let problem = algorithm.problem();
        let optimizer = Optimizer::new(problem, algorithm.anchoring(), period, objectives, keep);
        let (detail, angle_error) = match objectives {
            [] => (Detail::Existence, f64::INFINITY),
            _ => (Detail::Outline, problem.angle_error()),
        };
        let probed = [[f64::INFINITY, f64::NEG_INFINITY]; 2];
        Self {
            algorithm,
            objectives,
            detail,
            angle_error,
            events: 0,
            decisions: 0,
            intervals: None,
            is_continued: false,
            optimizer,
            window: None,
            probed,
        }
    }

    /// Takes in every cell of a range.
    pub fn sweep(&mut self, range: [Angle; 2]) {
        let mut kernel = self.algorithm.kinetic_kernel(&range[0], self.detail);
        let mut events = EventLoop::new(range, self.angle_error);
        while events.step(&mut *kernel, &mut |cell| self.add(cell)) {}
        self.events += events.events();
        self.decisions += kernel.decisions();
    }

    /// Takes in one cell. Cells must come in order, unless only optima are wanted.
    pub fn add(&mut self, cell: CellRef<'_>) {
        self.add_nonempty([cell.start, cell.end], cell.is_continued);
        if cell.outlines[0].is_whole()
            && let Some([_, whole]) = &mut self.intervals
        {
            whole.add(cell.start, cell.end);
        }
        if let Some(window) = &mut self.window {
            window.add(cell);
        }
        if !self.objectives.is_empty() {
            self.optimizer.consider(cell);
        }
    }

    /// Takes in a [dull](Self::rules_out) range that has a kernel throughout, but never the whole polygon.
    /// `area` is within the bounds that made it dull.
    pub fn pass_over(&mut self, start: &Angle, end: &Angle, area: f64) {
        self.add_nonempty([start, end], false);
        if let Some(window) = &mut self.window {
            window.pass_over(start, end, area);
        }
    }

    /// Of a run of ranges that go on into each other, only the first and the last tell anything.
    #[inline(always)]
    fn add_nonempty(&mut self, [start, end]: [&Angle; 2], is_continued: bool) {
        let Some([nonempty, _]) = &mut self.intervals else { return };
        match (std::mem::replace(&mut self.is_continued, is_continued), is_continued) {
            (false, _) => nonempty.add(start, end),
            (true, false) => nonempty.extend_to(end),
            (true, true) => {}
        }
    }

    /// Takes in the area and the perimeter at some angle of the range, as values to beat.
    pub fn add_probe(&mut self, measures: [f64; 2]) {
        for ([least, greatest], value) in self.probed.iter_mut().zip(measures) {
            (*least, *greatest) = (least.min(value), greatest.max(value));
        }
    }

    /// Whether kernels with these bounds on area and perimeter need no closer look. The bounds must
    /// allow for the probes' errors and the width of a tie.
    pub fn rules_out(&self, bounds: [[f64; 2]; 2]) -> bool {
        let is_beaten = |objective: &Objective| {
            let measure = objective.measure();
            let ([low, high], [least, greatest]) =
                (bounds[measure as usize], self.probed[measure as usize]);
            let beaten = self.optimizer.beaten(measure);
            if objective.is_minimum() {
                low > beaten[0].min(least)
            } else {
                high < beaten[1].max(greatest)
            }
        };
        self.objectives.iter().all(is_beaten)
            && self
                .window
                .as_ref()
                .is_none_or(|window| window.rules_out(bounds[Measure::Area as usize]))
    }
}
