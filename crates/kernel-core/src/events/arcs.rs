//! Keeps from the outline the cuts that are implied for as long as they roll.
//!
//! Over an *arc* of directions, the cut rolls round a convex chain of pivots without a jump. Of the cuts on one
//! arc, the first and the last imply all between:
//!
//! ```text
//!         ╲▒▒▒▒▒╱
//!          ╲▒▒▒╱           The kernel is above all three cuts. The first and the last cross above the
//!           ╲▒╱            chain, so the middle one takes nothing more away.
//!            ╳
//!      ┄┄┄┄┄╱●╲┄┄┄┄┄ middle
//!     last ●   ● first
//! ```
//!
//! That holds while they are less than a half turn apart. If they are not, the arc holds a cut and its
//! opposite, whose strip is closed. An orthogonal polygon has four arcs, so eight cuts at most are left.

use super::{PivotChange, PivotTable, TurningCuts};
use crate::Polygon;
use crate::outline::{CutSet, Problem};

/// The cuts that have a pivot, and are the first or the last on their arc.
#[derive(Clone, Debug)]
pub(super) struct OuterCuts {
    table: PivotTable,
    count: usize,
    cuts: CutSet,
    /// The cuts whose standing or pivot may have changed at the current angle.
    renewed: Vec<(usize, Option<u32>)>,
}

impl OuterCuts {
    /// `None` where the neighbours of a cut are a half turn apart, and so never imply it.
    pub(super) fn new(table: &PivotTable) -> Option<Self> {
        let count = table.problem().cut_count();
        has_inner_cuts(table.problem()).then(|| Self {
            table: table.clone(),
            count,
            cuts: CutSet::new(count),
            renewed: Vec::new(),
        })
    }

    /// Follows the cuts that have moved, and returns what the outline must know: new pivots, and `None`
    /// for a cut that it no longer needs.
    pub(super) fn follow(&mut self, cuts: &TurningCuts) -> &[(usize, Option<u32>)] {
        self.renewed.clear();
        for (moved, _) in cuts.moved() {
            for cut in self.around(moved) {
                let [before, own, after] =
                    self.around(cut).map(|cut| self.table.arcs[cuts.cursor(cut)]);
                let pivot = cuts.pivots()[cut].filter(|_| before != own || own != after);
                if cut == moved || self.cuts.contains(cut) != pivot.is_some() {
                    self.cuts.set(cut, pivot.is_some());
                    self.renewed.push((cut, pivot));
                }
            }
        }
        &self.renewed
    }

    /// Cuts that imply all others at the current angle itself, in ascending order. One that has just moved may
    /// lie between two arcs then.
    pub(super) fn at_the_angle(&self, cuts: &TurningCuts) -> Vec<usize> {
        let outer = self.cuts.descending();
        let mut all: Vec<_> =
            outer.chain(cuts.moved().flat_map(|(cut, _)| self.around(cut))).collect();
        all.sort_unstable();
        all.dedup();
        all
    }

    fn around(&self, cut: usize) -> [usize; 3] {
        [cut + self.count - 1, cut, cut + 1].map(|cut| cut % self.count)
    }
}

fn has_inner_cuts(problem: &Problem) -> bool {
    problem.orientations.len() > 2
}

/// For each change, the number of the arc that leads up to it.
pub(super) fn number(problem: &Problem, changes: &[PivotChange]) -> Vec<u32> {
    let Some(last) = changes.last().filter(|_| has_inner_cuts(problem)) else { return Vec::new() };
    let (mut before, mut count) = (last.after, 0);
    let arcs = changes.iter().map(|change| {
        let arc = count;
        count += u32::from(!rolls(&problem.polygon, before, change));
        before = change.after;
        arc
    });
    let mut arcs: Vec<_> = arcs.collect();
    // The last arc goes on into the first.
    arcs.iter_mut().filter(|arc| **arc == count).for_each(|arc| *arc = 0);
    arcs
}

/// Whether the cut passes from one pivot to the next without a jump. The next then lies behind: the pivot at the
/// change is active on both sides of it, or ends a dent, and neither of the two may cut less.
///
/// An axis ends an arc in any case, since an orthogonal polygon's table need not have the true pivots beyond it.
fn rolls(polygon: &Polygon, before: Option<u32>, change: &PivotChange) -> bool {
    let [from, to] = change.direction.ends(polygon);
    from.x != to.x
        && from.y != to.y
        && [before, change.after].iter().all(|&pivot| change.is_continuous_with(pivot, polygon))
}
