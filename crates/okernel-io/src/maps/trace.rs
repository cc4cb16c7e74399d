//! The outlines of the free pixels. Pixels are connected by their sides, and not by their corners.
//!
//! ```text
//!     ░░░│███       Where two free pixels meet at a corner, an outline turns round the taken pixel if both
//!     ───●───       are in one piece, and round the free one if not. So no ring passes a corner twice.
//!     ███│░░░
//! ```

use std::cmp::Reverse;
use std::ops::Range;

use petgraph::unionfind::UnionFind;

use super::picture::Bitmap;
use crate::fault::{Fault, too_many_vertices};
use crate::limits::VERTICES;

/// Corners of pixels, counted from the lower left.
type Ring = Vec<[u32; 2]>;

/// The free pixels as *runs*, which are stretches of a row.
struct Runs<'a> {
    bitmap: &'a Bitmap,
    height: usize,
    columns: Vec<Range<u32>>,
    /// The first run of each row from the bottom, and then their count.
    firsts: Vec<usize>,
    /// For each run, one that stands for its piece.
    pieces: Vec<u32>,
}

impl<'a> Runs<'a> {
    fn new(bitmap: &'a Bitmap) -> Self {
        let (mut columns, mut firsts) = (Vec::new(), vec![0]);
        for row in bitmap.is_free.rchunks(bitmap.width) {
            let mut column = 0;
            for stretch in row.chunk_by(bool::eq) {
                let start = column;
                column += stretch.len() as u32;
                columns.extend(stretch[0].then_some(start..column));
            }
            firsts.push(columns.len());
        }
        let mut pieces = UnionFind::new(columns.len());
        for &[mut low, middle, end] in firsts.array_windows() {
            let mut high = middle;
            while low < middle && high < end {
                let [below, above] = [&columns[low], &columns[high]];
                if below.start < above.end && above.start < below.end {
                    pieces.union(low as u32, high as u32);
                }
                *(if below.end < above.end { &mut low } else { &mut high }) += 1;
            }
        }
        Self { bitmap, height: firsts.len() - 1, columns, firsts, pieces: pieces.into_labeling() }
    }

    fn is_free(&self, [x, y]: [i64; 2]) -> bool {
        let (width, height) = (self.bitmap.width as i64, self.height as i64);
        (0..width).contains(&x)
            && (0..height).contains(&y)
            && self.bitmap.is_free[((height - 1 - y) * width + x) as usize]
    }

    /// The run of a free pixel.
    fn at(&self, [x, y]: [i64; 2]) -> usize {
        let row = self.firsts[y as usize]..self.firsts[y as usize + 1];
        row.start + self.columns[row].partition_point(|run| i64::from(run.end) <= x)
    }

    /// The ring that goes down the left end of a run, with the free pixels to its left. It marks each run
    /// whose left end it passes.
    fn ring(&self, run: usize, row: usize, is_traced: &mut [bool]) -> Ring {
        let first = ([i64::from(self.columns[run].start), row as i64], [0, -1]);
        let (mut ring, ([mut x, mut y], [mut dx, mut dy])) = (Ring::new(), first);
        loop {
            if dy == -1 {
                is_traced[self.at([x, y])] = true;
            }
            // The pixels ahead of the corner, on the left and on the right.
            let ahead = |side: i64| [x + (dx - side * dy - 1) / 2, y + (dy + side * dx - 1) / 2];
            let [left, right] = [ahead(1), ahead(-1)];
            let turn = match [left, right].map(|pixel| self.is_free(pixel)) {
                [true, false] => 0,
                [false, true] if self.pieces[self.at(right)] != self.pieces[run] => 1,
                [_, true] => -1,
                [false, false] => 1,
            };
            if turn != 0 {
                ring.push([x as u32, y as u32]);
                [dx, dy] = [-turn * dy, turn * dx];
            }
            [x, y] = [x + dx, y + dy];
            if ([x, y], [dx, dy]) == first {
                return ring;
            }
        }
    }
}

/// The rings of each piece, the outer one first. The pieces with the most pixels come first.
pub(super) fn pieces(bitmap: Bitmap) -> Result<Vec<Vec<Ring>>, Fault> {
    let runs = Runs::new(&bitmap);
    let (mut is_traced, mut vertices) = (vec![false; runs.columns.len()], 0);
    let mut positions = vec![None::<u32>; runs.columns.len()];
    let mut pieces: Vec<(usize, Vec<Ring>)> = Vec::new();
    for (row, &[first, end]) in runs.firsts.array_windows().enumerate() {
        for run in first..end {
            let position = *positions[runs.pieces[run] as usize].get_or_insert_with(|| {
                pieces.push((0, Vec::new()));
                pieces.len() as u32 - 1
            });
            let (size, rings) = &mut pieces[position as usize];
            *size += runs.columns[run].len();
            if !is_traced[run] {
                let ring = runs.ring(run, row, &mut is_traced);
                vertices += ring.len();
                rings.push(ring);
            }
            if vertices > VERTICES {
                return Err(Fault::new(too_many_vertices()));
            }
        }
    }
    pieces.sort_by_key(|&(size, _)| Reverse(size));
    Ok(pieces.into_iter().map(|(_, rings)| rings).collect())
}

#[cfg(test)]
mod tests {
    use kernel_holes::PolygonWithHoles;
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn each_free_pixel_is_in_one_valid_piece(is_free in prop::collection::vec(prop::bool::weighted(0.65), 63)) {
            let polygon = |rings: Vec<Ring>| {
                let mut rings = rings.into_iter().map(|ring| ring.into_iter().map(|at| at.map(f64::from)));
                PolygonWithHoles::new(rings.next().unwrap(), rings).unwrap()
            };
            let found = pieces(Bitmap { width: 9, is_free: is_free.clone() }).unwrap();
            let found: Vec<_> = found.into_iter().map(polygon).collect();
            prop_assert!(found.is_sorted_by(|a, b| a.area() >= b.area()));
            for (pixel, is_free) in (0..).zip(is_free) {
                let centre = [f64::from(pixel % 9) + 0.5, 6.5 - f64::from(pixel / 9)];
                prop_assert_eq!(found.iter().filter(|it| it.contains(centre.into())).count(), usize::from(is_free));
            }
        }
    }
}
