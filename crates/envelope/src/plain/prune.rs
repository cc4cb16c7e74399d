//! Drops the segments whose bounding boxes already show that they are hidden, in O(n) time.
//!
//! The x axis is cut into columns. A segment that spans a whole column keeps the envelope there at
//! or below its own top, which gives each column a ceiling. A segment that is above the ceiling of
//! every column that it touches cannot appear, nor even tie. Columns are found by a rounded but
//! monotone function, and heights are only compared, so rounding cannot make this wrong.

use std::ops::RangeInclusive;

use super::segment::Segment;
use crate::Error;
use crate::generic::{MAX_SEGMENTS, Source};

const SEGMENTS_PER_COLUMN: usize = 16;

/// With fewer columns there is little to gain, and with more the tables outgrow the cache.
const COLUMNS: RangeInclusive<usize> = 16..=2048;

/// The length at which a growing list is first pruned. It is enough for a thousand columns.
pub(super) const FIRST_BATCH: usize = 1 << 14;

/// The segments that may appear, in input order, and the index that each has in the input.
#[derive(Clone, Debug, Default)]
pub(super) struct Candidates {
    pub(super) segments: Vec<Segment>,
    pub(super) indices: Vec<Source>,
}

impl Candidates {
    /// Prunes whenever the list has doubled, so that the hidden segments are never all held.
    pub(super) fn gather(
        segments: impl Iterator<Item = Result<Segment, Error>>,
        first_batch: usize,
    ) -> Result<Self, Error> {
        let (mut kept, mut due) = (Self::default(), first_batch);
        for (index, segment) in segments.enumerate() {
            if index == MAX_SEGMENTS {
                return Err(Error::TooManySegments);
            }
            if kept.segments.len() == due {
                kept.prune();
                due = first_batch.max(2 * kept.segments.len());
            }
            kept.segments.push(segment?);
            kept.indices.push(index as Source);
        }
        kept.prune();
        kept.segments.shrink_to_fit();
        kept.indices.shrink_to_fit();
        Ok(kept)
    }

    fn prune(&mut self) {
        let Some(ceilings) = Ceilings::over(&self.segments) else { return };
        let mut count = 0;
        for place in 0..self.segments.len() {
            if !ceilings.hide(&self.segments[place]) {
                (self.segments[count], self.indices[count]) =
                    (self.segments[place], self.indices[place]);
                count += 1;
            }
        }
        self.segments.truncate(count);
        self.indices.truncate(count);
    }
}

struct Ceilings {
    left: f64,
    columns_per_unit: f64,
    columns: usize,
    /// A sparse table: entry `c` of row `r` is about the 2^`r` columns from `c` on.
    blocks: Vec<f64>,
}

impl Ceilings {
    fn over(segments: &[Segment]) -> Option<Self> {
        let columns = (segments.len() / SEGMENTS_PER_COLUMN).min(*COLUMNS.end());
        if !COLUMNS.contains(&columns) {
            return None;
        }
        let (left, right) = segments.iter().fold((f64::MAX, f64::MIN), |(left, right), s| {
            (left.min(s.start.x), right.max(s.end.x))
        });
        let columns_per_unit = columns as f64 / (right - left);
        if !columns_per_unit.is_normal() {
            return None;
        }
        let blocks = vec![f64::INFINITY; columns * (columns.ilog2() as usize + 1)];
        let mut ceilings = Ceilings { left, columns_per_unit, columns, blocks };
        segments.iter().for_each(|segment| ceilings.lower_to(segment));
        ceilings.settle();
        Some(ceilings)
    }

    #[inline]
    fn column(&self, x: f64) -> usize {
        (((x - self.left) * self.columns_per_unit) as u32 as usize).min(self.columns - 1)
    }

    /// Two blocks that together make up the columns from `first` up to but not including `end`.
    #[inline]
    fn cover(&self, first: usize, end: usize) -> [usize; 2] {
        let row = (end - first).ilog2() as usize;
        [first, end - (1 << row)].map(|column| row * self.columns + column)
    }

    #[inline]
    fn lower_to(&mut self, Segment { start, end }: &Segment) {
        let (first_spanned, last_touched) = (self.column(start.x) + 1, self.column(end.x));
        if first_spanned < last_touched {
            for block in self.cover(first_spanned, last_touched) {
                self.blocks[block] = self.blocks[block].min(start.y.max(end.y));
            }
        }
    }

    /// Hands each block's ceiling down to its columns, then gives it the highest of theirs.
    fn settle(&mut self) {
        let Ceilings { columns, ref mut blocks, .. } = *self;
        let splits = (1..=columns.ilog2() as usize).flat_map(|row| {
            let whole_blocks = row * columns..=(row + 1) * columns - (1 << row);
            whole_blocks.map(move |block| (block, [0, 1 << (row - 1)].map(|c| block - columns + c)))
        });
        for (block, halves) in splits.clone().rev() {
            for half in halves {
                blocks[half] = blocks[half].min(blocks[block]);
            }
        }
        for (block, [left, right]) in splits {
            blocks[block] = blocks[left].max(blocks[right]);
        }
    }

    #[inline]
    fn hide(&self, Segment { start, end }: &Segment) -> bool {
        let [left, right] = self.cover(self.column(start.x), self.column(end.x) + 1);
        start.y.min(end.y) > self.blocks[left].max(self.blocks[right])
    }
}
