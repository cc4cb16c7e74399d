//! Sets of angles in words, with each range told once.

use crate::phrases::degrees;
use okernel::{Angle, Interval};

/// The ranges of one period, in degrees. One that crosses the vertical goes on beyond 90°.
pub(super) struct Angles {
    ranges: Vec<(Interval, [f64; 2])>,
    period: f64,
}

impl Angles {
    /// The `intervals` must repeat after `period` degrees.
    pub(super) fn new(intervals: &[Interval], period: f64) -> Self {
        let mut ranges: Vec<_> =
            intervals.iter().map(|&it| (it, [it.start().degrees(), it.end().degrees()])).collect();
        if let [(first, [_, end]), .., (last, range)] = &mut ranges[..]
            && (first.start(), last.end()) == (Angle::MIN, Angle::MAX)
        {
            range[1] = *end + 180.0;
            ranges.remove(0);
        }
        let count = ranges.len().div_ceil((180.0 / period) as usize);
        // The copies nearest to 0° stand for the others, and 45° for −45°.
        let first =
            ranges.iter().position(|(_, [start, end])| start.midpoint(*end) > 1e-6 - period / 2.0);
        ranges.drain(..first.unwrap_or(0).min(ranges.len() - count));
        ranges.truncate(count);
        Self { ranges, period }
    }

    pub(super) fn is_all(&self) -> bool {
        matches!(self.ranges[..], [(only, _)] if (only.start(), only.end()) == (Angle::MIN, Angle::MAX))
    }

    /// The ranges, without saying that they repeat.
    pub(super) fn list(&self, decimals: usize) -> String {
        let phrase = |&(interval, [start, end]): &(Interval, [f64; 2])| match interval.start()
            == interval.end()
        {
            true => degrees(start, decimals),
            false => format!("{} to {}", degrees(start, decimals), degrees(end, decimals)),
        };
        match self.ranges[..] {
            [] => "no angle".into(),
            _ if self.is_all() => "every angle".into(),
            _ => self.ranges.iter().map(phrase).collect::<Vec<_>>().join(", "),
        }
    }

    /// The ranges, and that they repeat if they do.
    pub(super) fn phrase(&self, decimals: usize) -> String {
        let repeats = self.period < 180.0 && !self.ranges.is_empty() && !self.is_all();
        self.list(decimals)
            + &if repeats { format!(" (repeating every {}°)", self.period) } else { String::new() }
    }

    /// The first of the widest ranges, and its middle.
    pub(super) fn widest(&self) -> Option<(Interval, f64)> {
        let width =
            |(it, [start, end]): &&(Interval, [f64; 2])| (end - start, it.start() < it.end());
        let widest = self
            .ranges
            .iter()
            .reduce(|best, other| if width(&other) > width(&best) { other } else { best });
        widest.map(|&(interval, [start, end])| {
            (interval, start.midpoint(end) - if start + end > 180.0 { 180.0 } else { 0.0 })
        })
    }
}
