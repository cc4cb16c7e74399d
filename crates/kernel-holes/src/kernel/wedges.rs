//! The regions without a trap, for three or more orientations.
//!
//! The points that see a hole in one cone form a *wedge*. A kernel point lies, for every hole, in a
//! wedge without a trap. A hole has at most three of those, and any two of them lie on opposite
//! sides of its band in all orientations but perhaps one:
//!
//! ```text
//!       ╲ ╱
//!        ╳            O = {0°, 60°, 120°}
//!       ╱█╲
//!   ───╳───╳───
//!     ╱     ╲
//! ```
//!
//! So for two wedges of one hole and two of another, some orientation parts both pairs, and a wedge
//! of the first misses one of the second. When a window is split among the wedges of one hole, each
//! pair of another hole therefore stays in at most one part. That leaves at most 3m + 1 regions.

use smallvec::SmallVec;

use super::grid::{Grid, Window, narrow};

/// The wedges of one hole that may still meet a window.
type Choices<'a> = SmallVec<[&'a Window; 3]>;

/// An iterator over the regions without a trap. Some may be empty, or miss the outer ring.
pub(super) struct Untrapped<'a> {
    grid: &'a Grid,
    /// Disjoint windows, each with the holes whose wedge it does not yet decide.
    pending: Vec<(Window, Vec<Choices<'a>>)>,
    /// How often a hole has been looked at.
    #[cfg(test)]
    pub(super) visits: usize,
}

impl<'a> Untrapped<'a> {
    pub(super) fn new(grid: &'a Grid) -> Self {
        let holes = grid.wedges().iter().map(|wedges| wedges.iter().collect()).collect();
        Self {
            grid,
            pending: vec![(grid.whole(), holes)],
            #[cfg(test)]
            visits: 0,
        }
    }

    /// Narrows `window` by the holes that leave it one wedge, and keeps those that leave more.
    /// Returns whether every hole leaves one.
    fn settle(&self, window: &mut Window, holes: &mut Vec<Choices<'a>>) -> bool {
        let mut is_open = true;
        holes.retain_mut(|choices| {
            choices.retain(|wedge| self.grid.overlap(window, wedge).is_some());
            match choices[..] {
                [] => is_open = false,
                [only] => narrow(window, only),
                _ => {}
            }
            choices.len() > 1
        });
        is_open
    }

    /// The middle hole, along the orientation that parts the wedges of the most holes. That is
    /// two thirds of them, so each part loses a ninth of the pairs, and the depth is O(log m).
    fn median(&self, holes: &[Choices<'a>]) -> Option<usize> {
        let parted = |orientation: usize| {
            holes.iter().enumerate().filter_map(move |(hole, choices)| {
                let levels = choices.iter().map(|wedge| wedge[orientation]);
                let past = levels.clone().max();
                (levels.min() != past).then_some((past, hole))
            })
        };
        let best = (0..self.grid.orientation_count()).max_by_key(|&it| parted(it).count())?;
        let mut parted: Vec<_> = parted(best).collect();
        let middle = parted.len().checked_sub(1)? / 2;
        Some(parted.select_nth_unstable(middle).1.1)
    }
}

impl Iterator for Untrapped<'_> {
    type Item = Window;

    fn next(&mut self) -> Option<Window> {
        loop {
            let (mut window, mut holes) = self.pending.pop()?;
            #[cfg(test)]
            {
                self.visits += holes.len();
            }
            if !self.settle(&mut window, &mut holes) {
                continue;
            }
            let Some(median) = self.median(&holes) else { return Some(window) };
            let wedges = holes.swap_remove(median);
            let parts = wedges.iter().filter_map(|wedge| self.grid.overlap(&window, wedge));
            self.pending.extend(parts.map(|part| (part, holes.clone())));
        }
    }
}
