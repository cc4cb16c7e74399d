//! The event loop, which every sweep shares: from events to cells.

use geom_exact::Angle;

use super::{KineticKernel, Transition};
use crate::outline::Outline;

/// A cell while it is streamed: a range of angles, or one angle alone, with a kernel.
#[derive(Clone, Copy, Debug)]
pub struct CellRef<'a> {
    /// The least angle.
    pub start: &'a Angle,
    /// The greatest angle.
    pub end: &'a Angle,
    /// Whether it is one angle that was examined by itself.
    pub is_single: bool,
    /// For each end, whether the kernel there is this one, rather than only its limit.
    pub includes: [bool; 2],
    /// Whether the next cell starts with the same kernel that this one ends with.
    pub is_continued: bool,
    /// The kernel's components.
    pub outlines: &'a [Outline],
}

impl<'a> CellRef<'a> {
    /// One angle that was examined by itself.
    pub(crate) fn single(angle: &'a Angle, outlines: &'a [Outline]) -> Self {
        Self {
            start: angle,
            end: angle,
            is_single: true,
            includes: [true; 2],
            is_continued: false,
            outlines,
        }
    }

    /// Its two halves, if it is too wide for its closed forms. One has a pole a quarter turn from its
    /// anchor, so it cannot serve half of π.
    #[inline]
    pub(crate) fn halves(&self) -> Option<[Self; 2]> {
        (self.width_at_most() > 3.0 && *self.start < Angle::ZERO && Angle::ZERO < *self.end).then(
            || {
                let [first, last] = self.includes;
                [
                    Self { end: &Angle::ZERO, includes: [first, true], ..*self },
                    Self { start: &Angle::ZERO, includes: [true, last], ..*self },
                ]
            },
        )
    }

    /// A lower bound on the width in radians, which grows at least as fast as a rough angle's key.
    #[inline]
    pub(crate) fn width_at_least(&self) -> f64 {
        let [start, end] = [self.start, self.end].map(Angle::rough);
        (end.key - start.key - start.error - end.error).max(0.0)
    }

    /// A bound on the width in radians.
    #[inline]
    pub fn width_at_most(&self) -> f64 {
        self.start.rough().turn_at_most(self.end.rough())
    }
}

/// Streams the cells of a kernel in order, from one angle up to but without another.
#[derive(Clone, Debug)]
pub struct EventLoop {
    /// Where the current cell starts.
    start: Angle,
    includes_start: bool,
    end: Angle,
    /// The error that an event's float filter may have.
    angle_error: f64,
    events: u64,
    is_done: bool,
}

impl EventLoop {
    /// The kernel that it turns must start at the same angle.
    pub fn new([start, end]: [Angle; 2], angle_error: f64) -> Self {
        Self { start, includes_start: false, end, angle_error, events: 0, is_done: false }
    }

    /// How many events it has handled.
    pub fn events(&self) -> u64 {
        self.events
    }

    /// The angle at which the current cell starts.
    pub fn cell_start(&self) -> &Angle {
        &self.start
    }

    /// Stops at `end` instead, which is later than the last event.
    pub fn stop_at(&mut self, end: Angle) {
        self.end = end;
    }

    /// Handles one event, and emits the cells that it ends: two at most. Returns whether more may
    /// follow.
    #[inline]
    pub fn step(
        &mut self,
        kernel: &mut dyn KineticKernel,
        emit: &mut impl FnMut(CellRef<'_>),
    ) -> bool {
        let next = if self.events == 0 { Some(&self.start) } else { kernel.next_event() };
        let Some(next) = next.filter(|&next| *next < self.end) else {
            if !std::mem::replace(&mut self.is_done, true) {
                self.end_cell(&self.end, [false; 2], kernel.outlines(), emit);
            }
            return false;
        };
        let angle = next.refined(self.angle_error);
        self.events += 1;
        let (ends_cell, starts_cell) = match kernel.advance(&angle) {
            Transition::Unchanged => return true,
            Transition::Continuous => (true, true),
            Transition::Shrinks => (true, false),
            Transition::Grows => (false, true),
            Transition::Apart => (false, false),
        };
        self.end_cell(&angle, [ends_cell, starts_cell], kernel.outlines(), emit);
        if !ends_cell && !starts_cell {
            let outlines = kernel.examine(&angle);
            if !outlines.is_empty() {
                emit(CellRef::single(&angle, &outlines));
            }
        }
        let is_continued = ends_cell && starts_cell && !kernel.outlines().is_empty();
        kernel.commit();
        assert!(
            !(is_continued && kernel.outlines().is_empty()),
            "a kernel that is continued exists"
        );
        (self.start, self.includes_start) = (angle, starts_cell);
        true
    }

    #[inline]
    fn end_cell(
        &self,
        end: &Angle,
        [includes_end, next_includes_it]: [bool; 2],
        outlines: &[Outline],
        emit: &mut impl FnMut(CellRef<'_>),
    ) {
        if !outlines.is_empty() {
            let includes = [self.includes_start, includes_end];
            emit(CellRef {
                start: &self.start,
                end,
                is_single: false,
                includes,
                is_continued: includes_end && next_includes_it,
                outlines,
            });
        }
    }
}
