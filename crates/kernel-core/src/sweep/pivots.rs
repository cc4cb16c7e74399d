//! Turns all the cuts through the pivot table, and watches their strips.

use geom_exact::{Aim, Angle, Condition, Sign, TurningLine};

use super::{Pivot, PivotChange, PivotTable};
use crate::boundary::leads_right;
use crate::outline::{Agenda, Approach, Moment, Scene};

/// How the cuts at an angle relate to those beside it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Turn {
    /// The cuts are the limits of those before, and no strip closes or opens.
    pub(crate) continues_before: bool,
    /// The cuts are the limits of those after.
    pub(crate) continues_after: bool,
}

/// The pivots of all cuts just after the current angle.
#[derive(Clone, Debug)]
pub(crate) struct Pivots<'a> {
    scene: &'a Scene,
    table: &'a PivotTable,
    /// For each cut, the next change that it will reach.
    cursors: Vec<usize>,
    current: Vec<Pivot>,
    /// The cuts that passed a change at the current angle, and their pivots at that very angle.
    moved: Vec<(usize, Pivot)>,
    is_closed: Vec<bool>,
    closed_count: usize,
    /// Whether the cuts at the first angle are the limits of those after it.
    begins_smoothly: bool,
    /// A slot for each cut's next change, and then one for each strip.
    agenda: Agenda,
}

impl<'a> Pivots<'a> {
    /// The pivots just after `moment`, found in O(k log n) time.
    pub(crate) fn new(scene: &'a Scene, table: &'a PivotTable, moment: &Moment<'_>) -> Self {
        let (cuts, strips) = (scene.cut_count(), scene.orientations.len());
        let mut pivots = Self {
            scene,
            table,
            cursors: vec![0; cuts],
            current: vec![Pivot::Free; cuts],
            moved: Vec::with_capacity(cuts),
            is_closed: vec![false; strips],
            closed_count: 0,
            begins_smoothly: true,
            agenda: Agenda::new(cuts + strips),
        };
        if !table.changes.is_empty() {
            (0..cuts).for_each(|cut| pivots.seek(cut, moment.angle));
            (0..strips).for_each(|strip| pivots.review_strip(strip, moment));
        }
        pivots.begins_smoothly &= !moment.saw_tie();
        pivots
    }

    fn seek(&mut self, cut: usize, angle: &Angle) {
        let (polygon, changes) = (&self.scene.polygon, &self.table.changes);
        let direction = self.scene.orientations.directions()[cut];
        let (aim, exactly) = (Aim::new(direction, angle), Moment::new(angle, Approach::At));
        let is_rightward = exactly.leads_right(direction);
        // Zero for a change in the cut's own direction, and negative for those before it.
        let order = |change: &PivotChange| {
            let [from, to] = change.heading.ends(polygon);
            match leads_right(from, to) {
                half if half == is_rightward => exactly.side(&aim, from, to),
                true => Sign::Negative,
                false => Sign::Positive,
            }
        };
        let last =
            self.table.before(changes.partition_point(|change| order(change) != Sign::Positive));
        let change = &changes[last];
        let is_due = order(change) == Sign::Zero;
        self.begins_smoothly &= !is_due || change.is_continuous_with(change.after, polygon);
        let at = if is_due { change.at } else { change.after };
        self.moved.push((cut, at));
        self.pass(cut, last, angle);
    }

    /// Moves `cut` to just beyond the change at `index`.
    #[inline]
    fn pass(&mut self, cut: usize, index: usize, angle: &Angle) {
        let changes = &self.table.changes;
        let next = if index + 1 == changes.len() { 0 } else { index + 1 };
        (self.current[cut], self.cursors[cut]) = (changes[index].after, next);
        let [from, to] = changes[next].heading.ends(&self.scene.polygon);
        let direction = self.scene.orientations.directions()[cut];
        let forecast = Condition::side(TurningLine { pivot: from, direction }, to).forecast(angle);
        // A change on the cut's right is over a half turn away, and out of the sweep's reach.
        self.agenda.set(cut, forecast.until.as_ref().filter(|_| forecast.now == Sign::Positive));
    }

    fn review_strip(&mut self, strip: usize, moment: &Moment<'_>) {
        let mut deadline = None;
        let is_closed = match (self.current[strip], self.current[strip + self.is_closed.len()]) {
            (Pivot::Barred, _) | (_, Pivot::Barred) => true,
            (Pivot::Vertex(pivot), Pivot::Vertex(opposite)) => {
                moment.decide(self.scene.strip(strip, pivot, opposite), &mut deadline)
                    == Sign::Negative
            }
            _ => false,
        };
        self.agenda.set(self.current.len() + strip, deadline.as_ref());
        self.closed_count += usize::from(is_closed);
        self.closed_count -= usize::from(std::mem::replace(&mut self.is_closed[strip], is_closed));
    }

    /// The next angle at which a pivot changes or a strip opens or closes.
    #[inline]
    pub(crate) fn deadline(&self) -> Option<&Angle> {
        self.agenda.first()
    }

    /// Passes what is due at `moment`, which is no later than the deadline. Returns `None` if
    /// nothing was.
    #[inline]
    pub(crate) fn advance(&mut self, moment: &Moment<'_>) -> Option<Turn> {
        self.moved.clear();
        self.agenda.due(moment.angle)?;
        let mut turn = Turn { continues_before: true, continues_after: true };
        let (polygon, cuts) = (&self.scene.polygon, self.current.len());
        while let Some(slot) = self.agenda.due(moment.angle) {
            if slot >= cuts {
                turn.continues_before = false;
                self.review_strip(slot - cuts, moment);
                continue;
            }
            let change = &self.table.changes[self.cursors[slot]];
            turn.continues_before &= change.is_continuous_with(self.current[slot], polygon);
            turn.continues_after &= change.is_continuous_with(change.after, polygon);
            self.moved.push((slot, change.at));
            self.pass(slot, self.cursors[slot], moment.angle);
        }
        for index in 0..self.moved.len() {
            let cut = self.moved[index].0;
            self.review_strip(cut.min(self.scene.orientations.opposite(cut)), moment);
        }
        Some(turn)
    }

    /// How the cuts at the first angle relate to those after it.
    pub(crate) fn first_turn(&self) -> Turn {
        Turn { continues_before: false, continues_after: self.begins_smoothly }
    }

    #[inline]
    pub(crate) fn has_closed_strip(&self) -> bool {
        self.closed_count > 0
    }

    pub(crate) fn current(&self) -> &[Pivot] {
        &self.current
    }

    /// The cuts whose pivot may have changed at the current angle.
    pub(crate) fn moved(&self) -> impl Iterator<Item = usize> {
        self.moved.iter().map(|&(cut, _)| cut)
    }

    /// Writes the pivots at the current angle itself, unless a direction is barred there.
    pub(crate) fn write_exact(&self, pivots: &mut Vec<Option<u32>>) -> bool {
        pivots.clear();
        pivots.extend(self.current.iter().map(|pivot| pivot.vertex()));
        let mut barred = self.current.iter().filter(|&&pivot| pivot == Pivot::Barred).count();
        for &(cut, at) in &self.moved {
            pivots[cut] = at.vertex();
            barred += usize::from(at == Pivot::Barred);
            barred -= usize::from(self.current[cut] == Pivot::Barred);
        }
        barred == 0
    }
}
