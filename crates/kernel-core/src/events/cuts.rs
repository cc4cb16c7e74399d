//! Turns all the cuts through the pivot table, and watches their strips.
//!
//! This is step 4 of the paper's section 2.2, but a strip is watched between the changes too.

use std::sync::Arc;

use geom_exact::engine::TurnedDirection;
use geom_exact::{Angle, Condition, Sign, TurningLine};
use smallvec::{SmallVec, smallvec};

use super::{PivotChange, PivotTable, Transition};
use crate::outline::{Approach, Decider, EventQueue, Problem};
use crate::polygon::leads_right;

/// Storage that stays off the heap for two orientations.
type PerCut<T> = SmallVec<[T; 4]>;

/// The pivots of all cuts just after the current angle.
#[derive(Clone, Debug)]
pub struct TurningCuts {
    changes: Arc<Vec<PivotChange>>,
    /// For each cut, the next change that it will reach.
    cursors: PerCut<usize>,
    pivots: PerCut<Option<u32>>,
    /// The pivots at the current angle itself.
    pivots_at: PerCut<Option<u32>>,
    /// How many cuts have a pivot.
    pivot_count: usize,
    /// The cuts that passed a change at the current angle. At the start, those are all.
    moved: Vec<usize>,
    is_closed: PerCut<bool>,
    closed_count: usize,
    /// What happens at the first angle, until that is handled.
    first: Option<Transition>,
    /// A slot for each cut's next change, and then one for each strip.
    queue: EventQueue,
}

impl TurningCuts {
    /// The pivots just after `start`, found in O(k log n) time.
    pub fn new(table: &PivotTable, start: &Angle) -> Self {
        let decider = Decider::new(table.problem(), start, Approach::After);
        let (count, strips) = (table.problem().cut_count(), table.problem().orientations.len());
        let mut cuts = Self {
            changes: Arc::clone(&table.changes),
            cursors: smallvec![0; count],
            pivots: smallvec![None; count],
            pivots_at: smallvec![None; count],
            pivot_count: 0,
            moved: Vec::with_capacity(count),
            is_closed: smallvec![false; strips],
            closed_count: 0,
            first: None,
            queue: EventQueue::new(count + strips),
        };
        let mut is_smooth = true;
        if !table.changes.is_empty() {
            (0..count).for_each(|cut| is_smooth &= cuts.seek(cut, table.problem(), start));
            (0..strips).for_each(|strip| cuts.review_strip(strip, &decider));
        }
        cuts.first = Some(Transition::limit_of(false, is_smooth && !decider.saw_tie()));
        cuts
    }

    /// Finds a cut's place in the table. Returns whether it is the limit of those after it.
    fn seek(&mut self, cut: usize, problem: &Problem, angle: &Angle) -> bool {
        let (polygon, changes) = (&problem.polygon, &self.changes);
        let direction = problem.orientations.directions()[cut];
        let (turned, exactly) =
            (TurnedDirection::new(direction, angle), Decider::new(problem, angle, Approach::At));
        let is_rightward = exactly.leads_right(direction);
        // Zero for a change in the cut's own direction, and negative for those before it.
        let order = |change: &PivotChange| {
            let [from, to] = change.direction.ends(polygon);
            match leads_right(from, to) {
                half if half == is_rightward => exactly.side(&turned, from, to),
                true => Sign::Negative,
                false => Sign::Positive,
            }
        };
        let next = changes.partition_point(|change| order(change) != Sign::Positive);
        let last = next.checked_sub(1).unwrap_or(changes.len() - 1);
        let (change, is_due) = (changes[last], order(&changes[last]) == Sign::Zero);
        self.pivots_at[cut] = if is_due { change.at } else { change.after };
        self.pass(cut, last, problem, angle);
        !is_due || change.is_continuous_with(change.after, polygon)
    }

    /// Moves `cut` to just beyond the change at `index`.
    #[inline]
    fn pass(&mut self, cut: usize, index: usize, problem: &Problem, angle: &Angle) {
        let next = if index + 1 == self.changes.len() { 0 } else { index + 1 };
        let after = self.changes[index].after;
        self.pivot_count += usize::from(after.is_some());
        self.pivot_count -= usize::from(self.pivots[cut].is_some());
        (self.pivots[cut], self.cursors[cut]) = (after, next);
        self.moved.push(cut);
        let [from, to] = self.changes[next].direction.ends(&problem.polygon);
        let direction = problem.orientations.directions()[cut];
        let mut until = None;
        let [now, _] = Condition::side(TurningLine { pivot: from, direction }, to)
            .forecast_into(angle, &mut until);
        // A change on the cut's right is over a half turn away, and out of the sweep's reach.
        self.queue.set(cut, until.as_ref().filter(|_| now == Sign::Positive));
    }

    fn review_strip(&mut self, strip: usize, decider: &Decider<'_>) {
        let mut expiry = None;
        let pivots = self.pivots[strip].zip(self.pivots[strip + self.is_closed.len()]);
        let is_closed = pivots.is_some_and(|(pivot, opposite)| {
            decider.decide(decider.problem.strip(strip, pivot, opposite), &mut expiry)
                == Sign::Negative
        });
        self.queue.set(self.pivots.len() + strip, expiry.as_ref());
        self.closed_count += usize::from(is_closed);
        self.closed_count -= usize::from(std::mem::replace(&mut self.is_closed[strip], is_closed));
    }

    /// The next angle at which a pivot changes or a strip opens or closes.
    #[inline]
    pub fn expiry(&self) -> Option<&Angle> {
        self.queue.first()
    }

    /// Passes what is due at the decider's angle, which is the start or no later than the expiry. Returns
    /// `None` if nothing was.
    #[inline(always)]
    pub fn advance(&mut self, decider: &Decider<'_>) -> Option<Transition> {
        if self.first.is_some() {
            return self.first.take();
        }
        while let Some(cut) = self.moved.pop() {
            self.pivots_at[cut] = self.pivots[cut];
        }
        self.queue.due(decider.angle).map(|slot| self.pass_all(slot, decider))
    }

    /// Passes what is due, starting with the queue's `first` slot.
    #[inline(never)]
    fn pass_all(&mut self, first: usize, decider: &Decider<'_>) -> Transition {
        let (problem, count) = (decider.problem, self.pivots.len());
        let (mut transition, mut first) = (Transition::Continuous, Some(first));
        while let Some(slot) = first.take().or_else(|| self.queue.due(decider.angle)) {
            if slot >= count {
                transition = transition.and(Transition::Grows);
                self.review_strip(slot - count, decider);
                continue;
            }
            let change = &self.changes[self.cursors[slot]];
            let [before, after] = [self.pivots[slot], change.after]
                .map(|pivot| change.is_continuous_with(pivot, &problem.polygon));
            transition = transition.and(Transition::limit_of(before, after));
            self.pivots_at[slot] = change.at;
            self.pass(slot, self.cursors[slot], problem, decider.angle);
        }
        for index in 0..self.moved.len() {
            let cut = self.moved[index];
            self.review_strip(cut.min(problem.orientations.opposite(cut)), decider);
        }
        transition
    }

    /// Whether some pair of opposite cuts leaves nothing.
    #[inline]
    pub fn has_closed_strip(&self) -> bool {
        self.closed_count > 0
    }

    /// The pivot of each cut.
    #[inline]
    pub fn pivots(&self) -> &[Option<u32>] {
        &self.pivots
    }

    /// The cuts whose pivot may have changed at the current angle, with the new ones.
    #[inline]
    pub(crate) fn moved(&self) -> impl Iterator<Item = (usize, Option<u32>)> {
        self.moved.iter().map(|&cut| (cut, self.pivots[cut]))
    }

    /// The pivots at the current angle itself.
    pub fn pivots_at(&self) -> &[Option<u32>] {
        &self.pivots_at
    }

    /// Whether no cut has a pivot, at the current angle itself and after it.
    pub(crate) fn are_idle(&self) -> [bool; 2] {
        let moved = self.moved().filter(|(_, pivot)| pivot.is_some()).count();
        let at = self.moved.iter().all(|&cut| self.pivots_at[cut].is_none());
        [at && moved == self.pivot_count, self.pivot_count == 0]
    }

    /// The place in the table of the next change that a cut will reach.
    pub(super) fn cursor(&self, cut: usize) -> usize {
        self.cursors[cut]
    }
}
