//! What differs between the sweeps.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

use geom_exact::Angle;

use super::Findings;
use crate::Polygon;
use crate::events::{Detail, KineticKernel, PivotTable, TurningCuts, TurningKernel};
use crate::intervals::Union;
use crate::measure::Anchoring;
use crate::outline::{Approach, ChordSearch, Decider, Outline, Problem, outline_at};

/// An algorithm behind a [`Sweep`](super::Sweep). Each range runs from one angle up to but without
/// another. The provided methods are those of a polygon without holes.
pub trait SweepAlgorithm: Debug + Send + Sync + UnwindSafe + RefUnwindSafe {
    /// The pivots of all directions.
    fn table(&self) -> &PivotTable;

    /// How the end of a chord is found again after an event.
    fn chord_search(&self) -> ChordSearch;

    /// Shows `findings` every cell of the range that could matter to them.
    fn search(&self, range: [Angle; 2], findings: &mut Findings<'_>);

    /// The polygon and the orientations.
    fn problem(&self) -> &Problem {
        self.table().problem()
    }

    /// How the closed forms get their coefficients.
    fn anchoring(&self) -> Anchoring {
        Anchoring::GENERAL
    }

    /// Whether the search passes over the cells that are [ruled out](Findings::rules_out) more cheaply
    /// than it shows them.
    fn passes_over_cells(&self) -> bool {
        false
    }

    /// How many single angles are worth measuring to rule cells out. O(n / log n) of O(k log n) each
    /// keep a sweep linear, and a small polygon is not worth any.
    fn probe_budget(&self) -> usize {
        let vertices = self.problem().polygon.vertices().len();
        Some(vertices / vertices.ilog2() as usize).filter(|&budget| budget >= 128).unwrap_or(0)
    }

    /// The polygon's holes.
    fn holes(&self) -> &[Polygon] {
        &[]
    }

    /// The components exactly at one angle.
    fn outlines_at(&self, angle: &Angle) -> Vec<Outline> {
        Some(outline_at(self.problem(), TurningCuts::new(self.table(), angle).pivots_at(), angle))
            .filter(|outline| outline.exists)
            .into_iter()
            .collect()
    }

    /// The kernel from `start` on.
    fn kinetic_kernel(&self, start: &Angle, detail: Detail) -> Box<dyn KineticKernel> {
        Box::new(TurningKernel::new(self.table(), self.chord_search(), start, detail))
    }

    /// The angles at which the kernel is the whole polygon.
    fn whole(&self, range: [Angle; 2]) -> Union {
        angles_where(self.table(), range, |cuts, _| cuts.are_idle())
    }

    /// The angles with a kernel, if they can be told without following the boundary.
    fn nonempty(&self, range: [Angle; 2]) -> Option<Union> {
        // One strip always meets the polygon.
        (self.problem().orientations.len() == 1).then(|| {
            angles_where(self.table(), range, |cuts, decider| {
                let is_open_after = !cuts.has_closed_strip();
                [is_open_after || !decider.closes_strip(0, cuts.pivots_at()), is_open_after]
            })
        })
    }
}

/// The angles at which the cuts have some property. `holds` says whether they have it exactly at an
/// event, and whether they do from there to the next.
fn angles_where(
    table: &PivotTable,
    [mut angle, end]: [Angle; 2],
    holds: fn(&TurningCuts, &Decider<'_>) -> [bool; 2],
) -> Union {
    let (problem, mut cuts, mut union) =
        (table.problem(), TurningCuts::new(table, &angle), Union::default());
    loop {
        let decider = Decider::new(problem, &angle, Approach::After);
        cuts.advance(&decider);
        let next = cuts.expiry().filter(|&next| *next < end).copied();
        match holds(&cuts, &decider) {
            [_, true] => union.add(&angle, &next.unwrap_or(end)),
            [true, false] => union.add(&angle, &angle),
            [false, false] => {}
        }
        let Some(next) = next else { return union };
        angle = next;
    }
}
