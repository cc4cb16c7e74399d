//! What an algorithm's search reports to.

use geom_exact::Angle;

use super::SweepAlgorithm;
use crate::Objective;
use crate::events::{CellRef, Detail, EventLoop};
use crate::intervals::{Period, Union};
use crate::measure::{Bounds, Measure, Measures};
use crate::optimize::{Keep, Optimizer, SlidingWindow};
use crate::outline::Outline;

/// The angles with a kernel, and those at which it is the whole polygon.
#[derive(Debug, Default)]
pub(super) struct Intervals {
    pub(super) nonempty: Union,
    pub(super) whole: Union,
}

/// The answers to one question, gathered from the cells that an algorithm shows.
#[derive(Debug)]
pub struct Findings<'a> {
    algorithm: &'a dyn SweepAlgorithm,
    /// The optima that are wanted.
    pub objectives: &'a [Objective],
    /// How much must be known of each kernel.
    pub detail: Detail,
    /// The error that an event's rough angle may have.
    pub angle_error: f64,
    /// How many events have been handled.
    pub events: u64,
    /// How many signs and steps of searches the outlines have taken.
    pub decisions: u64,
    /// The intervals so far, if they are wanted.
    pub(super) intervals: Option<Intervals>,
    /// Whether the last cell goes on into the next.
    is_continued: bool,
    pub(super) optimizer: Optimizer<'a>,
    /// The search for a margin, if one is wanted.
    pub(super) window: Option<Box<SlidingWindow<'a>>>,
    /// The minimum is known to be below `low` and the maximum above `high`, from the probes so far.
    probed: Measures<Bounds>,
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
        let probed = Measures::from_fn(|_| Bounds::EMPTY);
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
            && let Some(Intervals { whole, .. }) = &mut self.intervals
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

    /// Takes in a range that is [ruled out](Self::rules_out). It must have a kernel throughout, which is
    /// never the whole polygon. `area` is any value within the range's bounds.
    pub fn pass_over(&mut self, start: &Angle, end: &Angle, area: f64) {
        self.add_nonempty([start, end], false);
        if let Some(window) = &mut self.window {
            window.pass_over(start, end, area);
        }
    }

    /// Cells that continue each other make one interval, so only the first and the last are recorded.
    #[inline(always)]
    fn add_nonempty(&mut self, [start, end]: [&Angle; 2], is_continued: bool) {
        let Some(Intervals { nonempty, .. }) = &mut self.intervals else { return };
        match (std::mem::replace(&mut self.is_continued, is_continued), is_continued) {
            (false, _) => nonempty.add(start, end),
            (true, false) => nonempty.extend_to(end),
            (true, true) => {}
        }
    }

    /// Measures the kernel at any one angle of the range, unless it is empty. Such a *probe* gives
    /// values to beat, before the sweep gets there.
    pub fn probe(&mut self, outlines: &[Outline], angle: &Angle) -> Option<Measures> {
        outlines.first().filter(|outline| outline.exists)?;
        let problem = self.algorithm.problem();
        let measures = self.algorithm.anchoring().at(problem, outlines, angle).measures();
        for measure in Measure::ALL {
            let slack = measure.slack(&problem.polygon, outlines.len());
            let Bounds { low, high } = &mut self.probed[measure];
            (*low, *high) =
                (low.min(measures[measure] + slack), high.max(measures[measure] - slack));
        }
        Some(measures)
    }

    /// Whether no kernel within these bounds can change an optimum or a margin. The bounds must
    /// include their [slack](Measure::slack).
    pub fn rules_out(&self, bounds: Measures<Bounds>) -> bool {
        let is_beaten = |objective: &Objective| {
            let measure = objective.measure();
            let (swept, probed) = (self.optimizer.beaten(measure), self.probed[measure]);
            match objective.is_minimum() {
                true => bounds[measure].low > swept.low.min(probed.low),
                false => bounds[measure].high < swept.high.max(probed.high),
            }
        };
        self.objectives.iter().all(is_beaten)
            && self.window.as_ref().is_none_or(|window| window.rules_out(bounds.area))
    }
}
