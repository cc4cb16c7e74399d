//! Seeded orthogonal polygons.

use std::collections::{BTreeMap, BTreeSet};

use super::Random;
use crate::Ring;

type Square = [i32; 2];

/// The eight neighbours of a square in order around it, those that share a side at even places.
const AROUND: [Square; 8] = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]];

impl Random {
    /// An orthogonal polygon with small integer coordinates.
    pub fn orthogonal(&mut self) -> Ring {
        let size = self.integer(3..=7);
        self.orthogonal_across(size)
    }

    /// An orthogonal polygon on a grid of so many rows and columns, of random widths.
    pub(super) fn orthogonal_across(&mut self, size: i32) -> Ring {
        let ring = match self.integer(0..=2) {
            0 => self.polyomino(size),
            1 => self.columns(size, false),
            _ => self.columns(size, true),
        };
        let widest = self.pick(&[1, 1, 2, 4, 9]);
        let mut ruler = || {
            let marks = (0..=size).scan(0, |mark, _| {
                *mark += self.integer(1..=widest);
                Some(f64::from(*mark))
            });
            marks.collect::<Vec<_>>()
        };
        let (xs, ys) = (ruler(), ruler());
        let is_transposed = self.integer(0..=1) == 0;
        let place = |[x, y]: [f64; 2]| [xs[x as usize], ys[y as usize]];
        ring.into_iter()
            .map(place)
            .map(|[x, y]| if is_transposed { [y, x] } else { [x, y] })
            .collect()
    }

    /// Squares of a grid, added one by one wherever they touch the others along one arc alone.
    pub(super) fn polyomino(&mut self, size: i32) -> Ring {
        let mut squares = BTreeSet::from([[size / 2; 2]]);
        for _ in 0..self.integer(size * size..=2 * size * size) {
            let [x, y] = [(); 2].map(|()| self.integer(0..=size - 1));
            let taken = AROUND.map(|[dx, dy]| squares.contains(&[x + dx, y + dy]));
            let arcs = (0..8).filter(|&i| taken[i] && !taken[(i + 1) % 8]).count();
            if arcs == 1 && taken.iter().step_by(2).any(|&side| side) {
                squares.insert([x, y]);
            }
        }
        boundary(&squares)
    }

    /// Columns that each overlap the one before. If they rise and then fall there are no dents.
    fn columns(&mut self, size: i32, is_unimodal: bool) -> Ring {
        let mut profile = || {
            let mut heights: Vec<_> = (0..size).map(|_| self.integer(size / 3..=size)).collect();
            if is_unimodal {
                let (rising, falling) = heights.split_at_mut(self.integer(0..=size) as usize);
                rising.sort_unstable();
                falling.sort_unstable_by(|a, b| b.cmp(a));
            }
            heights
        };
        let (tops, depths) = (profile(), profile());
        let (mut squares, mut previous) = (BTreeSet::new(), 0..size);
        for ((x, top), depth) in (0..).zip(tops).zip(depths) {
            let bottom = (size - depth).min(previous.end - 1);
            previous = bottom..top.max(previous.start + 1).max(bottom + 1);
            squares.extend(previous.clone().map(|y| [x, y]));
        }
        boundary(&squares)
    }
}

/// The corners of a union of squares whose boundary is one simple ring.
fn boundary(squares: &BTreeSet<Square>) -> Ring {
    let mut onward = BTreeMap::new();
    for &[x, y] in squares {
        let corners = [[x + 1, y], [x + 1, y + 1], [x, y + 1], [x, y]];
        for (side, [dx, dy]) in AROUND.into_iter().step_by(2).enumerate() {
            if !squares.contains(&[x + dx, y + dy]) {
                onward.insert(corners[side], corners[(side + 1) % 4]);
            }
        }
    }
    let walk = std::iter::successors(squares.first(), |at| onward.get(*at)).take(onward.len());
    let is_bend =
        |before: &&Square| (0..2).all(|axis| before[axis] != onward[&onward[*before]][axis]);
    walk.filter(is_bend).map(|before| onward[before].map(f64::from)).collect()
}
