//! The parts of the general algorithm, put together.

use geom_exact::Angle;
use kernel_core::engine::{ChordSearch, Findings, PivotTable, Problem, SweepAlgorithm};

use crate::{dual, fans, jump};

/// The sweep of any simple polygon.
#[derive(Debug)]
pub struct SimpleSweep(PivotTable);

impl SimpleSweep {
    /// Finds the pivots.
    pub fn new(problem: Problem) -> Self {
        Self(PivotTable::new(problem, "simple", dual::pivot_changes))
    }
}

impl SweepAlgorithm for SimpleSweep {
    fn table(&self) -> &PivotTable {
        &self.0
    }

    fn chord_search(&self) -> ChordSearch {
        jump::find_end
    }

    fn search(&self, range: [Angle; 2], findings: &mut Findings<'_>) {
        // Fans are measured in floats, which a thin polygon defeats.
        if self.0.problem().is_thin {
            findings.sweep(range);
        } else {
            fans::search(&self.0, range, findings);
        }
    }
}
