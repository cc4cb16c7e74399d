//! What differs between the sweeps, and what they report to.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

use geom_exact::Angle;

use crate::Objective;
use crate::events::{
    CellRef, Detail, EventLoop, KineticKernel, PivotTable, TurningCuts, TurningKernel,
};
use crate::intervals::Union;
use crate::measure::{Anchor, Measure};
use crate::optimize::{Anchoring, Keep, Optimizer};
use crate::outline::{Approach, ChordSearch, Moment};

/// An algorithm behind a [`Sweep`](super::Sweep). Each range runs from one angle up to but without
/// another. The provided methods are those of a polygon without holes.
pub trait SweepAlgorithm: Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// The pivots of all directions.
    fn table(&self) -> &PivotTable;

    /// How the end of a chord is found again after an event.
    fn chord_search(&self) -> ChordSearch;

    /// Shows `findings` every cell of the range that could matter to them.
    fn search(&self, range: [Angle; 2], findings: &mut Findings<'_>);

    /// How the closed forms get their coefficients.
    fn anchoring(&self) -> Anchoring {
        Anchor::new
    }

    /// The kernel from `start` on.
    fn kinetic_kernel(&self, start: &Angle, detail: Detail) -> Box<dyn KineticKernel> {
        Box::new(TurningKernel::new(self.table(), self.chord_search(), start, detail))
    }

    /// The angles at which the kernel is the whole polygon.
    fn whole(&self, range: [Angle; 2]) -> Union {
        angles_where(self.table(), range, |pivots, _| pivots.iter().all(Option::is_none))
    }

    /// The angles with a kernel, if they can be told without following the boundary.
    fn nonempty(&self, range: [Angle; 2]) -> Option<Union> {
        // One strip always meets the polygon.
        (self.table().scene().orientations.len() == 1)
            .then(|| angles_where(self.table(), range, |_, has_closed_strip| !has_closed_strip))
    }
}

/// The angles at which something `holds` of the pivots and of whether a strip is closed.
fn angles_where(
    table: &PivotTable,
    [mut angle, end]: [Angle; 2],
    holds: fn(&[Option<u32>], bool) -> bool,
) -> Union {
    let (scene, mut cuts, mut union) =
        (table.scene(), TurningCuts::new(table, &angle), Union::default());
    loop {
        cuts.advance(&Moment::new(scene, &angle, Approach::After));
        let next = cuts.expiry().filter(|&next| *next < end).copied();
        if holds(cuts.pivots(), cuts.has_closed_strip()) {
            union.add(&angle, &next.unwrap_or(end));
        } else if let pivots = cuts.pivots_at()
            && holds(&pivots, scene.has_closed_strip(&pivots, &angle))
        {
            union.add(&angle, &angle);
        }
        let Some(next) = next else { return union };
        angle = next;
    }
}

/// The answers to one question, gathered from the cells that an algorithm shows.
#[derive(Debug)]
pub struct Findings<'a> {
    algorithm: &'a dyn SweepAlgorithm,
    /// The optima that are wanted.
    pub objectives: &'a [Objective],
    /// How many events have been handled.
    pub events: u64,
    /// The angles with a kernel, and those of the whole polygon, if they are wanted.
    pub(super) intervals: Option<[Union; 2]>,
    pub(super) optimizer: Optimizer<'a>,
}

impl<'a> Findings<'a> {
    pub(super) fn new(
        algorithm: &'a dyn SweepAlgorithm,
        objectives: &'a [Objective],
        keep: Keep,
        wants_intervals: bool,
    ) -> Self {
        let optimizer =
            Optimizer::new(algorithm.table().scene(), algorithm.anchoring(), objectives, keep);
        let intervals = wants_intervals.then(Default::default);
        Self { algorithm, objectives, events: 0, intervals, optimizer }
    }

    /// Takes in every cell of a range.
    pub fn sweep(&mut self, range: [Angle; 2]) {
        let (detail, sharpness) = match self.objectives {
            [] => (Detail::Existence, f64::INFINITY),
            _ => (Detail::Outline, self.algorithm.table().scene().sharpness()),
        };
        let mut kernel = self.algorithm.kinetic_kernel(&range[0], detail);
        let mut events = EventLoop::new(range, sharpness);
        while events.step(&mut *kernel, &mut |cell| self.add(cell)) {}
        self.events += events.events();
    }

    /// Takes in one cell. Cells must come in order if intervals are wanted.
    pub fn add(&mut self, cell: CellRef<'_>) {
        if let Some([nonempty, whole]) = &mut self.intervals {
            nonempty.add(cell.start, cell.end);
            if cell.outlines[0].is_whole() {
                whole.add(cell.start, cell.end);
            }
        }
        if !self.objectives.is_empty() {
            self.optimizer.consider(cell);
        }
    }

    /// Takes in a range that has a kernel throughout, but never the whole polygon or an optimum.
    pub fn pass_over(&mut self, start: &Angle, end: &Angle) {
        if let Some([nonempty, _]) = &mut self.intervals {
            nonempty.add(start, end);
        }
    }

    /// Values of a measure strictly between these two cannot be optimal.
    pub fn dull(&self, measure: Measure) -> [f64; 2] {
        self.optimizer.dull(measure)
    }
}
