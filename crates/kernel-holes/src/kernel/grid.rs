//! The regions between the holes' bands, and what the traps and the outer ring say about them.
//!
//! The 2k directions are numbered counterclockwise, so j and j + k are opposite. A point outside
//! the bands has a *level* in each direction: the number of bands that it has passed, going from
//! right to left. A trap rules out the points that have passed its hole in one direction and not in
//! a neighbouring one. So a level forces a least level on each of its neighbours.

use geom_exact::{Aim, Angle, Point, Sign};
use kernel_core::engine::Clipper;
use kernel_core::{Kernel, Orientations, Polygon};
use smallvec::{SmallVec, smallvec};

use super::bands::Bands;
use super::traps;
use crate::PolygonWithHoles;

/// A convex set of regions: the least level in each direction. That of the opposite direction
/// bounds it from above.
pub(super) type Window = SmallVec<[u32; 8]>;

/// Keeps of `window` what `other` holds too.
pub(super) fn narrow(window: &mut Window, other: &Window) {
    window.iter_mut().zip(other).for_each(|(own, &least)| *own = least.max(*own));
}

const CLOCKWISE: usize = 0;
const COUNTERCLOCKWISE: usize = 1;

/// One level of one direction.
#[derive(Clone, Copy)]
struct Level {
    /// The clipper's name for the line at which the level begins, or for a cut that takes more.
    cut: Option<u32>,
    /// A point on that line. Level 0 has none.
    start: Point,
    /// The least level that it allows in each neighbouring direction.
    forces: [u32; 2],
}

#[derive(Clone)]
pub(super) struct Grid {
    clipper: Clipper,
    levels: Vec<Vec<Level>>,
    wedges: Vec<Vec<Window>>,
}

impl Grid {
    /// O(k n + k m log m).
    pub(super) fn new(
        polygon: &PolygonWithHoles,
        orientations: &Orientations,
        angle: Angle,
    ) -> Self {
        let mut clipper = Clipper::new(polygon.outer(), orientations, angle);
        let (directions, turn) = (clipper.directions().to_vec(), *clipper.turn());
        let aims: Vec<_> = directions.iter().map(|&direction| Aim::new(direction, &turn)).collect();
        let forward = aims[..aims.len() / 2].iter().map(|aim| Bands::new(polygon.holes(), aim));
        let mut bands: Vec<_> = forward.collect();
        bands.extend(bands.iter().map(Bands::reversed).collect::<Vec<_>>());

        let levels_of = |(direction, bands): (usize, &Bands)| {
            let starts: Vec<_> = bands.borders.iter().map(|&[_, left]| left).collect();
            let cuts = clipper.add_lines(direction, &starts);
            let starts = std::iter::once(Point::default()).chain(starts);
            let level = |(cut, start)| Level { cut, start, forces: [0; 2] };
            cuts.into_iter().zip(starts).map(level).collect()
        };
        let levels = bands.iter().enumerate().map(levels_of).collect();
        let mut grid = Self { clipper, levels, wedges: Vec::new() };
        grid.enter_traps(polygon.holes(), &aims, &bands);
        grid
    }

    fn enter_traps(&mut self, holes: &[Polygon], aims: &[Aim<'_>], bands: &[Bands]) {
        let has_wedges = self.orientation_count() > 2;
        for (index, hole) in holes.iter().enumerate() {
            let past = |direction: usize| bands[direction].of_hole[index] + 1;
            let mut wedges = Vec::new();
            for first in 0..aims.len() {
                let second = (first + 1) % aims.len();
                let [back_first, back_second] = [first, second].map(|d| self.opposite(d));
                if second == back_first {
                    if traps::has_pocket(hole, &aims[first]) {
                        self.force(second, 0, CLOCKWISE, past(first));
                    }
                } else if traps::has_trap(hole, [&aims[first], &aims[second]]) {
                    self.force(second, past(second), CLOCKWISE, past(first));
                    self.force(back_first, past(back_first), COUNTERCLOCKWISE, past(back_second));
                } else if has_wedges {
                    let mut wedge = self.whole();
                    for step in 0..self.orientation_count() {
                        let passed = (second + step) % aims.len();
                        wedge[passed] = past(passed);
                    }
                    wedges.push(wedge);
                }
            }
            if has_wedges {
                self.wedges.push(wedges);
            }
        }
        for levels in &mut self.levels {
            let mut most = [0; 2];
            for level in levels {
                most = [0, 1].map(|way| level.forces[way].max(most[way]));
                level.forces = most;
            }
        }
    }

    fn force(&mut self, direction: usize, level: u32, way: usize, least: u32) {
        let forced = &mut self.levels[direction][level as usize].forces[way];
        *forced = least.max(*forced);
    }

    /// For each hole, the windows from which it is seen in one cone without a trap, if k > 2.
    pub(super) fn wedges(&self) -> &[Vec<Window>] {
        &self.wedges
    }

    pub(super) fn orientation_count(&self) -> usize {
        self.levels.len() / 2
    }

    /// The last orientation, along which regions are gathered into runs.
    pub(super) fn last(&self) -> usize {
        self.orientation_count() - 1
    }

    pub(super) fn opposite(&self, direction: usize) -> usize {
        (direction + self.orientation_count()) % self.levels.len()
    }

    pub(super) fn whole(&self) -> Window {
        smallvec![0; self.levels.len()]
    }

    /// How many levels of one direction a window spans.
    pub(super) fn width(&self, window: &Window, direction: usize) -> u32 {
        let count = self.levels[direction].len() as u32;
        count.saturating_sub(window[direction] + window[self.opposite(direction)])
    }

    /// The levels that two windows share, if they share one in every orientation.
    pub(super) fn overlap(&self, first: &Window, second: &Window) -> Option<Window> {
        let mut both = first.clone();
        narrow(&mut both, second);
        self.has_levels(&both).then_some(both)
    }

    fn has_levels(&self, window: &Window) -> bool {
        (0..self.orientation_count()).all(|direction| self.width(window, direction) > 0)
    }

    /// The part of a window at one level of a direction, `step` above its least.
    pub(super) fn slice(&self, window: &Window, direction: usize, step: u32) -> Window {
        let mut slice = window.clone();
        slice[direction] += step;
        slice[self.opposite(direction)] += self.width(window, direction) - 1 - step;
        slice
    }

    /// Raises the levels as the traps demand, and returns whether any region is left. O(k).
    ///
    /// No trapped region remains of a single region, or of a row if k ≤ 2.
    pub(super) fn avoid_traps(&self, window: &mut Window) -> bool {
        let count = self.levels.len();
        let counterclockwise = (0..count).map(|from| (from, COUNTERCLOCKWISE, (from + 1) % count));
        let clockwise = (0..count).rev().map(|to| ((to + 1) % count, CLOCKWISE, to));
        for (from, way, to) in counterclockwise.chain(clockwise) {
            window[to] = window[to].max(self.levels[from][window[from] as usize].forces[way]);
        }
        self.has_levels(window)
    }

    fn cuts(&self, window: &Window) -> SmallVec<[Option<u32>; 8]> {
        self.levels.iter().zip(window).map(|(levels, &least)| levels[least as usize].cut).collect()
    }

    /// Whether the outer ring's kernel has a point in the window, bands included. O(k log n).
    pub(super) fn meets_kernel(&self, window: &Window) -> bool {
        self.clipper.leaves_a_point(&self.cuts(window))
    }

    pub(super) fn clip_kernel(&self, window: &Window) -> Kernel {
        self.clipper.clip(&self.cuts(window))
    }

    /// The region that holds `point`, unless it lies in a band.
    pub(super) fn region_at(&self, point: Point) -> Option<Window> {
        if !point.is_finite() {
            return None;
        }
        let level = |(levels, &direction): (&Vec<Level>, _)| {
            let aim = Aim::new(direction, self.clipper.turn());
            levels[1..].partition_point(|level| aim.side_at(level.start, point) != Sign::Negative)
                as u32
        };
        let region = self.levels.iter().zip(self.clipper.directions()).map(level).collect();
        (0..=self.last()).all(|direction| self.width(&region, direction) == 1).then_some(region)
    }
}
