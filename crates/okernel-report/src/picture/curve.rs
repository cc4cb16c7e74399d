//! A measure against the angle, as strokes on the page with the breaks between them.
//!
//! Cells stream through, and only what can be seen is kept. The thresholds here are in pixels:
//! they decide what is drawn, never an answer.

use super::svg::Pixel;
use std::collections::BTreeSet;

/// A smaller step is drawn as part of the line.
const VISIBLE_JUMP: f64 = 3.0;

#[derive(Default)]
pub(super) struct Curve {
    /// Where the measure is continuous.
    pub(super) strokes: Vec<Vec<Pixel>>,
    pub(super) jumps: Vec<[Pixel; 2]>,
    /// Ends of strokes that the measure approaches and does not reach.
    pub(super) limits: Vec<Pixel>,
    /// Values that hold at one angle alone.
    pub(super) isolated: Vec<Pixel>,
    stroke: Vec<Pixel>,
    /// Whether the stroke includes its first and its last point, and whether it spans a range.
    includes: [bool; 2],
    is_range: bool,
    marked: BTreeSet<[i32; 3]>,
}

impl Curve {
    /// Adds the samples of one cell. `is_adjacent` says that no empty range lies before it.
    pub(super) fn add(&mut self, samples: &[Pixel], includes: [bool; 2], is_adjacent: bool) {
        match self.stroke.last().copied().filter(|_| is_adjacent) {
            Some(last)
                if (last[1] - samples[0][1]).abs() < VISIBLE_JUMP || self.is_crowded(last) => {}
            last => {
                self.end_stroke();
                self.jumps.extend(last.map(|last| [last, samples[0]]));
                self.includes[0] = includes[0];
            }
        }
        for &sample in samples {
            if let [.., kept, last] = self.stroke[..]
                && adds_nothing([kept, last, sample])
            {
                self.stroke.pop();
            }
            self.stroke.push(sample);
            // Where the line zigzags within half a pixel, its highest and lowest points will do.
            if let [.., first, a, b, c, last] = &mut self.stroke[..]
                && last[0] - first[0] < 0.5
            {
                [a[1], b[1]] = [a[1].min(b[1]).min(c[1]), a[1].max(b[1]).max(c[1])];
                *c = *last;
                self.stroke.pop();
            }
        }
        self.includes[1] = includes[1];
        self.is_range |= samples.len() > 1;
    }

    /// Whether there are two jumps within the last two pixels, so that a third is drawn as part of the line.
    fn is_crowded(&self, [x, _]: Pixel) -> bool {
        matches!(self.jumps[..], [.., [[before, _], _], _] if x - before < 2.0)
    }

    /// The `edges` of the chart are one angle, so a value at one is not isolated if a stroke
    /// reaches it at the other.
    pub(super) fn finish(&mut self, edges: [f64; 2]) {
        self.end_stroke();
        let outermost = [
            self.strokes.first().and_then(|stroke| stroke.first()),
            self.strokes.last().and_then(|stroke| stroke.last()),
        ];
        for (side, end) in outermost.into_iter().enumerate() {
            if let Some(&[x, y]) = end
                && (x - edges[side]).abs() < 0.01
            {
                self.isolated.retain(|point| {
                    point[0] != edges[1 - side] || (point[1] - y).abs() >= VISIBLE_JUMP
                });
            }
        }
    }

    fn end_stroke(&mut self) {
        let stroke = std::mem::take(&mut self.stroke);
        let (Some(&first), Some(&last)) = (stroke.first(), stroke.last()) else { return };
        let mut is_new = |kind: i32, [x, y]: Pixel| {
            self.marked.insert([kind, (x / 2.0) as i32, (y / 2.0) as i32])
        };
        if !std::mem::take(&mut self.is_range) {
            self.isolated.extend(is_new(0, first).then_some(first));
            return;
        }
        for (end, is_included) in [first, last].into_iter().zip(self.includes) {
            self.limits.extend((!is_included && is_new(1, end)).then_some(end));
        }
        self.strokes.push(stroke);
    }
}

/// Whether the middle point is next to the first, or on a level line with both others.
fn adds_nothing([a, b, c]: [Pixel; 3]) -> bool {
    let is_level = [b, c].iter().all(|point| (point[1] - a[1]).abs() < 0.01);
    is_level || ((b[0] - a[0]).abs() + (b[1] - a[1]).abs() < 0.5 && (c[0] - b[0]).abs() < 2.0)
}
