//! Divide and conquer, in an order that keeps almost every partial envelope linear in size.

use std::cmp::Ordering;
use std::ops::Range;

use super::breakpoint::{Breakpoint, GAP, Source};
use super::levels::{RUN, levels};
use super::merge::merge;
use super::{End, Segments};
use crate::Side;

/// The most segments that one envelope can take.
pub const MAX_SEGMENTS: usize = GAP as usize;

/// The envelope of any [`Segments`], as its breakpoints in strictly increasing x.
///
/// At every x the winner is the lowest (or highest) segment present there, and among equals the
/// one with the least number. There is a breakpoint exactly where the winners just before, at and
/// just after a position are not all the same. Nothing is present left of the first breakpoint or
/// right of the last.
///
/// Takes O(n log n) predicates and time, and O(n α(n)) space, by Hershberger's method: the
/// segments fall into O(log n) groups whose envelopes have linear size, so the factor α(n) is paid
/// only in the O(log log n) rounds that merge the groups.
///
/// # Panics
///
/// If there are more than [`MAX_SEGMENTS`] segments.
///
/// # Examples
///
/// The cheapest offer on each day, where an offer runs up to but not including its last day:
///
/// ```
/// use std::{cmp::Ordering, ops::Range};
/// use envelope::Side;
/// use envelope::generic::{End, Segments, envelope};
///
/// struct Offers(Vec<(Range<u32>, u32)>);
///
/// impl Segments for Offers {
///     type X = u32;
///
///     fn count(&self) -> usize {
///         self.0.len()
///     }
///     fn span(&self, i: usize) -> (End<u32>, End<u32>) {
///         (End::Closed(self.0[i].0.start), End::Open(self.0[i].0.end))
///     }
///     fn compare_x(&self, a: &u32, b: &u32) -> Ordering {
///         a.cmp(b)
///     }
///     fn compare_at(&self, i: usize, j: usize, _: &u32) -> Ordering {
///         self.0[i].1.cmp(&self.0[j].1)
///     }
///     fn compare_after(&self, _: usize, _: usize, _: &u32) -> Ordering {
///         Ordering::Equal
///     }
///     fn crossing(&self, _: usize, _: usize) -> u32 {
///         unreachable!("fixed prices never cross")
///     }
/// }
///
/// let cheapest = envelope(&Offers(vec![(1..9, 50), (3..5, 40)]), Side::Lower);
/// let changes: Vec<_> = cheapest.iter().map(|change| (change.x(), change.after())).collect();
/// assert_eq!(changes, [(1, Some(0)), (3, Some(1)), (5, Some(0)), (9, None)]);
/// ```
pub fn envelope<S: Segments + ?Sized>(segments: &S, side: Side) -> Vec<Breakpoint<S::X>> {
    let count = segments.count();
    assert!(count <= MAX_SEGMENTS, "{count} segments are more than {MAX_SEGMENTS}");
    if count == 0 {
        return Vec::new();
    }
    let room = || Vec::with_capacity(2 * count.min(RUN));
    let mut stack = Stack { segments, side, breakpoints: room(), merged: room() };
    if count < RUN {
        stack.push_merged(0..count, &|stack, i| stack.push_segment(i as Source));
    } else {
        stack.push_levels(&levels(segments));
    }
    stack.breakpoints
}

/// The envelopes that wait to be merged, end to end in one buffer.
struct Stack<'a, S: Segments + ?Sized> {
    segments: &'a S,
    side: Side,
    breakpoints: Vec<Breakpoint<S::X>>,
    merged: Vec<Breakpoint<S::X>>,
}

impl<S: Segments + ?Sized> Stack<'_, S> {
    /// The bottom level is often by far the largest, so it is merged only once.
    fn push_levels(&mut self, levels: &[Vec<Source>]) {
        let push_level = |stack: &mut Self, level: usize| {
            let level = &levels[level];
            stack.push_merged(0..level.len(), &|stack, i| stack.push_segment(level[i]));
        };
        push_level(self, 0);
        if levels.len() > 1 {
            let second = self.breakpoints.len();
            self.push_merged(1..levels.len(), &push_level);
            self.merge_top(0, second);
        }
    }

    /// Pushes the envelope of one or more parts, given how to push that of a single part.
    fn push_merged(&mut self, parts: Range<usize>, push_part: &impl Fn(&mut Self, usize)) {
        if parts.len() == 1 {
            return push_part(self, parts.start);
        }
        let middle = parts.start.midpoint(parts.end);
        let first = self.breakpoints.len();
        self.push_merged(parts.start..middle, push_part);
        let second = self.breakpoints.len();
        self.push_merged(middle..parts.end, push_part);
        self.merge_top(first, second);
    }

    fn push_segment(&mut self, source: Source) {
        let (start, end) = self.segments.span(source as usize);
        let breakpoint = |end: End<S::X>, after| {
            let at = if end.is_closed() { source } else { GAP };
            Breakpoint { x: end.x(), at, after, is_crossing: false }
        };
        match self.segments.compare_x(&start.x(), &end.x()) {
            Ordering::Less => {
                self.breakpoints.extend([breakpoint(start, source), breakpoint(end, GAP)]);
            }
            Ordering::Equal if start.is_closed() && end.is_closed() => {
                self.breakpoints.push(breakpoint(start, GAP));
            }
            _ => {}
        }
    }

    /// Merges the top two envelopes, which begin at these offsets.
    fn merge_top(&mut self, first: usize, second: usize) {
        let (earlier, later) = self.breakpoints[first..].split_at(second - first);
        let Some(start) = later.first() else { return };
        // What lies left of the second envelope stays where it is.
        let kept = earlier.partition_point(|b| self.segments.compare_x(&b.x, &start.x).is_lt());
        if kept == earlier.len() {
            return;
        }
        let leader = earlier[..kept].last().map_or(GAP, |b| b.after);
        self.merged.clear();
        merge(self.segments, self.side, leader, &earlier[kept..], later, &mut self.merged);
        self.breakpoints.truncate(first + kept);
        self.breakpoints.extend_from_slice(&self.merged);
    }
}
