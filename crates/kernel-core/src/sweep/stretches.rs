//! The event loop: from pivots to the stretches of angles over which the outline stays the same.

use geom_exact::Angle;

use super::PivotTable;
use super::pivots::Pivots;
use crate::outline::{Approach, Moment, Outline, Scene, Tracker, earlier};

/// The angles from `start` to `end`, or one angle alone, with a kernel of this outline.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stretch<'a> {
    pub(crate) start: &'a Angle,
    pub(crate) end: &'a Angle,
    pub(crate) is_single: bool,
    /// For each end, whether the kernel there is this one, rather than only its limit.
    pub(crate) includes: [bool; 2],
    pub(crate) outline: &'a Outline,
}

impl Stretch<'_> {
    /// A bound on the width in radians.
    #[inline]
    pub(crate) fn width_at_most(&self) -> f64 {
        self.start.bearing().turn_at_most(self.end.bearing())
    }
}

/// What a sweep's consumer needs to know of each kernel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// That it is not empty. The outlines of ranges then list no sides.
    Existence,
    Outline,
}

/// Streams the stretches with a kernel, in order, from one angle up to but without another.
#[derive(Clone, Debug)]
pub(crate) struct Stretches<'a> {
    scene: &'a Scene,
    table: &'a PivotTable,
    detail: Detail,
    pivots: Pivots<'a>,
    tracker: Tracker<'a>,
    /// A second tracker, for the angles that must be examined by themselves.
    examiner: Option<(Tracker<'a>, Vec<Option<u32>>)>,
    /// The error that an event's float filter may have when the kernel is measured there.
    sharpness: f64,
    start: Angle,
    includes_start: bool,
    outline: Outline,
    next_outline: Outline,
    end: Angle,
    progress: Progress,
    /// The events so far, and those since the pivots or strips last changed.
    pub(crate) events: u64,
    pub(crate) events_between_turns: u32,
    /// The signs that all those events took.
    pub(crate) decisions: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Progress {
    Fresh,
    Running,
    /// Events were passed over, so nothing is known just before the next.
    Skipping,
    Done,
}

impl<'a> Stretches<'a> {
    pub(crate) fn new(
        scene: &'a Scene,
        table: &'a PivotTable,
        [start, end]: [Angle; 2],
        detail: Detail,
    ) -> Self {
        Self {
            scene,
            table,
            detail,
            pivots: Pivots::new(scene, table, &Moment::new(&start, Approach::After)),
            tracker: Tracker::new(scene, table.end_search()),
            examiner: None,
            sharpness: match detail {
                Detail::Existence => f64::INFINITY,
                Detail::Outline => scene.sharpness(),
            },
            start,
            includes_start: false,
            outline: Outline::default(),
            next_outline: Outline::default(),
            end,
            progress: Progress::Fresh,
            events: 0,
            events_between_turns: 0,
            decisions: 0,
        }
    }

    /// Handles one event, and emits the stretches that it ends: two at most. Returns whether more
    /// may follow.
    pub(crate) fn step(&mut self, emit: &mut impl FnMut(Stretch<'_>)) -> bool {
        let tracked = self.tracker.deadline().filter(|_| !self.pivots.has_closed_strip());
        let next = match self.progress {
            Progress::Fresh => Some(&self.start),
            Progress::Running => earlier(self.pivots.deadline(), tracked),
            Progress::Skipping => self.pivots.deadline(),
            Progress::Done => return false,
        };
        let Some(next) = next.filter(|&next| *next < self.end) else {
            self.emit_range(&self.end, false, emit);
            self.progress = Progress::Done;
            return false;
        };
        let was_quiet = self.progress == Progress::Running && tracked.is_none_or(|due| due > next);
        let angle = next.sharpened(self.sharpness);
        let moment = Moment::new(&angle, Approach::After);
        let turn = match self.progress {
            Progress::Fresh => Some(self.pivots.first_turn()),
            _ => self.pivots.advance(&moment),
        };
        self.progress = Progress::Running;
        self.events += 1;
        self.events_between_turns = if turn.is_some() { 0 } else { self.events_between_turns + 1 };
        if turn.is_none() {
            // The event is itself a tie of the outline's.
            moment.note_tie();
        }

        let has_changed = self.follow(&moment);
        self.decisions += moment.decisions();
        let exists_after = if has_changed { self.next_outline.exists } else { self.outline.exists };
        // While the pivots stay, a kernel varies continuously, but one may also exist at this angle
        // alone. Where they change, it is the limit from a side on which no sign is in doubt.
        let (ends_before, begins_after) = match turn {
            None => (self.outline.exists, exists_after),
            Some(turn) => {
                (turn.continues_before && was_quiet, turn.continues_after && !moment.saw_tie())
            }
        };
        if !has_changed && ends_before && begins_after && !self.tracker.grazes {
            return true;
        }
        self.emit_range(&angle, ends_before, emit);
        if !ends_before && !begins_after && (turn.is_some() || self.tracker.may_touch) {
            self.examine(&angle, emit);
        }
        if has_changed {
            std::mem::swap(&mut self.outline, &mut self.next_outline);
        }
        (self.start, self.includes_start) = (angle, begins_after);
        true
    }

    /// Runs to the end.
    pub(crate) fn for_each(mut self, mut emit: impl FnMut(Stretch<'_>)) -> u64 {
        while self.step(&mut emit) {}
        self.events
    }

    /// Passes over the angles from the next event to the next change of pivots or strips, if there
    /// are any, and returns them with their pivots.
    pub(crate) fn skip_to_next_turn(
        &mut self,
        emit: &mut impl FnMut(Stretch<'_>),
    ) -> Option<([Angle; 2], Vec<Option<u32>>)> {
        let end = earlier(self.pivots.deadline(), Some(&self.end))?;
        let start = self.tracker.deadline().filter(|&start| start < end)?;
        let range = [start, end].map(|angle| angle.sharpened(self.sharpness));
        self.emit_range(&range[0], true, emit);
        (self.progress, self.outline.exists) = (Progress::Skipping, false);
        (self.tracker.has_changed, self.events_between_turns) = (true, 0);
        Some((range, self.pivots.current().iter().map(|pivot| pivot.vertex()).collect()))
    }

    /// Brings the tracker up to `moment`. Returns whether `next_outline` now holds a new outline.
    #[inline]
    fn follow(&mut self, moment: &Moment<'_>) -> bool {
        for cut in self.pivots.moved() {
            self.tracker.set_pivot(cut, self.pivots.current()[cut].vertex());
        }
        if self.pivots.has_closed_strip() {
            self.tracker.has_changed = true;
            self.next_outline.exists = false;
            return self.outline.exists;
        }
        self.tracker.settle(moment);
        if !std::mem::take(&mut self.tracker.has_changed) {
            return false;
        }
        match self.detail {
            Detail::Existence => self.next_outline.exists = self.tracker.exists(),
            Detail::Outline => self.tracker.write(&mut self.next_outline),
        }
        self.next_outline != self.outline
    }

    #[inline]
    fn emit_range(&self, end: &Angle, includes_end: bool, emit: &mut impl FnMut(Stretch<'_>)) {
        if self.outline.exists {
            let includes = [self.includes_start, includes_end];
            emit(Stretch {
                start: &self.start,
                end,
                is_single: false,
                includes,
                outline: &self.outline,
            });
        }
    }

    fn examine(&mut self, angle: &Angle, emit: &mut impl FnMut(Stretch<'_>)) {
        let (examiner, pivots) = self
            .examiner
            .get_or_insert_with(|| (Tracker::new(self.scene, self.table.end_search()), Vec::new()));
        let mut outline = Outline::default();
        if self.pivots.write_exact(pivots) {
            let moment = Moment::new(angle, Approach::At);
            examiner.examine(pivots, &moment, &mut outline);
            self.decisions += moment.decisions();
        }
        if outline.exists {
            let (start, end, includes) = (angle, angle, [true; 2]);
            emit(Stretch { start, end, is_single: true, includes, outline: &outline });
        }
    }
}
