//! The parts of the orthogonal algorithm, put together.

use geom_exact::Angle;
use kernel_core::engine::{Anchoring, ChordSearch, Findings, PivotTable, Problem, SweepAlgorithm};

use crate::{changes, landing, screen, walk};

/// The sweep of an axis-parallel polygon.
#[derive(Debug)]
pub(crate) struct OrthoSweep(PivotTable);

impl OrthoSweep {
    pub(crate) fn new(problem: Problem) -> Self {
        Self(PivotTable::new(problem, "ortho", changes::pivot_changes))
    }
}

impl SweepAlgorithm for OrthoSweep {
    fn table(&self) -> &PivotTable {
        &self.0
    }

    fn chord_search(&self) -> ChordSearch {
        walk::find_end
    }

    fn anchoring(&self) -> Anchoring {
        landing::ANCHORING
    }

    fn passes_over_cells(&self) -> bool {
        true
    }

    fn search(&self, range: [Angle; 2], findings: &mut Findings<'_>) {
        screen::search(&self.0, range, self.probe_budget(), findings);
    }
}
