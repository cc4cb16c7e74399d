//! The regions between the holes' bands, and what the traps and the outer ring say about them.
//!
//! A point's level in a direction is the number of bands that it has passed, going from right to left.
//! A trap rules out the points that have passed its hole in one direction and not in
//! a neighbouring one. So a level forces a least level on each of its neighbours.

use geom_exact::engine::TurnedDirection;
use geom_exact::{Point, Sign};
use kernel_core::engine::{Clipper, Outline};
use kernel_core::{Kernel, Polygon};
use smallvec::SmallVec;

use super::bands::Bands;
use crate::wedges::{Block, Cones, Levels, Untrapped};
use crate::{PolygonWithHoles, traps};

const CLOCKWISE: usize = 0;
const COUNTERCLOCKWISE: usize = 1;

/// One level of one direction.
#[derive(Clone, Copy)]
struct Level {
    /// The pivot, as the clipper numbers it, of the line at which the level begins. If the outer ring's
    /// own cut takes more away, it is that cut's pivot.
    cut: Option<u32>,
    /// A point on that line. Level 0 has none.
    start: Point,
    /// That point's position among the vertices of all holes.
    vertex: u32,
    /// The least level that it allows in each neighbouring direction.
    forces: [u32; 2],
}

#[derive(Clone)]
pub(super) struct Grid {
    clipper: Clipper,
    levels: Vec<Vec<Level>>,
    /// For each direction, the band of each hole.
    bands: Vec<Vec<u32>>,
    /// Each hole's cones without a trap, if k > 2.
    cones: Vec<Cones>,
}

impl Grid {
    /// O(k n + k m log m).
    pub(super) fn new(polygon: &PolygonWithHoles, mut clipper: Clipper) -> Self {
        let (directions, turn) = (clipper.directions().to_vec(), *clipper.turn());
        let turned: Vec<_> =
            directions.iter().map(|&direction| TurnedDirection::new(direction, &turn)).collect();
        let forward =
            turned[..turned.len() / 2].iter().map(|along| Bands::new(polygon.holes(), along));
        let mut bands: Vec<_> = forward.collect();
        bands.extend(bands.iter().map(Bands::reversed).collect::<Vec<_>>());

        let levels_of = |(direction, bands): (usize, &Bands)| {
            let starts: Vec<_> = bands.borders.iter().map(|&[_, (left, _)]| left).collect();
            let cuts = clipper.add_lines(direction, &starts);
            let starts = std::iter::once(Default::default())
                .chain(bands.borders.iter().map(|&[_, left]| left));
            let level = |(cut, (start, vertex))| Level { cut, start, vertex, forces: [0; 2] };
            cuts.into_iter().zip(starts).map(level).collect()
        };
        let levels = bands.iter().enumerate().map(levels_of).collect();
        let bands = bands.into_iter().map(|bands| bands.of_hole).collect();
        let mut grid = Self { clipper, levels, bands, cones: Vec::new() };
        grid.enter_traps(polygon.holes(), &turned);
        grid
    }

    fn enter_traps(&mut self, holes: &[Polygon], turned: &[TurnedDirection<'_>]) {
        let has_wedges = self.orientation_count() > 2;
        for (index, hole) in holes.iter().enumerate() {
            let mut cones = Cones::new();
            for first in 0..turned.len() {
                let second = (first + 1) % turned.len();
                let [back_first, back_second] = [first, second].map(|d| self.opposite(d));
                let past =
                    [first, second, back_first, back_second].map(|d| self.past(index as u32, d));
                let side = |cut: usize| move |[from, to]: [Point; 2]| turned[cut].side_at(from, to);
                if second == back_first {
                    if traps::pockets(hole, side(first)).next().is_some() {
                        self.force(second, 0, CLOCKWISE, past[0]);
                    }
                } else if traps::has_trap(hole, [first, second].map(side)) {
                    self.force(second, past[1], CLOCKWISE, past[0]);
                    self.force(back_first, past[2], COUNTERCLOCKWISE, past[3]);
                } else if has_wedges {
                    cones.push(first as u32);
                }
            }
            self.cones.extend(has_wedges.then_some(cones));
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

    /// The regions without a trap, if k > 2.
    pub(super) fn untrapped(&self) -> Untrapped<'_, Self> {
        Untrapped::new(self, self.whole(), (0..).zip(&self.cones))
    }

    /// The last orientation, along which regions are gathered into runs.
    pub(super) fn last(&self) -> usize {
        self.orientation_count() - 1
    }

    /// How many levels of one direction a block spans.
    pub(super) fn width(&self, block: &Block, direction: usize) -> u32 {
        let count = self.levels[direction].len() as u32;
        count.saturating_sub(block[direction] + block[self.opposite(direction)])
    }

    fn has_levels(&self, block: &Block) -> bool {
        (0..self.orientation_count()).all(|direction| self.width(block, direction) > 0)
    }

    /// The part of a block at one level of a direction, `step` above its least.
    pub(super) fn slice(&self, block: &Block, direction: usize, step: u32) -> Block {
        let mut slice = block.clone();
        slice[direction] += step;
        slice[self.opposite(direction)] += self.width(block, direction) - 1 - step;
        slice
    }

    /// Raises the levels as the traps demand, and returns whether any region is left. O(k).
    ///
    /// If the block is a single region, or a row and k ≤ 2, no region that is left has a trap.
    pub(super) fn avoid_traps(&self, block: &mut Block) -> bool {
        let count = self.levels.len();
        let counterclockwise = (0..count).map(|from| (from, COUNTERCLOCKWISE, (from + 1) % count));
        let clockwise = (0..count).rev().map(|to| ((to + 1) % count, CLOCKWISE, to));
        for (from, way, to) in counterclockwise.chain(clockwise) {
            block[to] = block[to].max(self.levels[from][block[from] as usize].forces[way]);
        }
        self.has_levels(block)
    }

    fn cuts(&self, block: &Block) -> SmallVec<[Option<u32>; 8]> {
        self.levels.iter().zip(block).map(|(levels, &least)| levels[least as usize].cut).collect()
    }

    /// Whether the outer ring's kernel has a point in the block, bands included. O(k log n).
    pub(super) fn meets_kernel(&self, block: &Block) -> bool {
        self.clipper.outline(&self.cuts(block)).exists
    }

    /// The outline in a block, with the vertices of all holes as the extra pivots from `first_extra_pivot` on.
    pub(super) fn outline(&self, block: &Block, first_extra_pivot: u32) -> Outline {
        let mut outline = self.clipper.outline(&self.cuts(block));
        for side in outline.sides.iter_mut().filter(|side| side.pivot >= first_extra_pivot) {
            side.pivot = first_extra_pivot + self.levels[side.cut][block[side.cut] as usize].vertex;
        }
        outline
    }

    pub(super) fn clip_kernel(&self, block: &Block) -> Kernel {
        self.clipper.clip(&self.cuts(block))
    }

    /// The region that holds `point`, unless it lies in a band.
    pub(super) fn region_at(&self, point: Point) -> Option<Block> {
        if !point.is_finite() {
            return None;
        }
        let level = |(levels, &direction): (&Vec<Level>, _)| {
            let turned = TurnedDirection::new(direction, self.clipper.turn());
            levels[1..]
                .partition_point(|level| turned.side_at(level.start, point) != Sign::Negative)
                as u32
        };
        let region = self.levels.iter().zip(self.clipper.directions()).map(level).collect();
        (0..=self.last()).all(|direction| self.width(&region, direction) == 1).then_some(region)
    }
}

impl Levels for Grid {
    fn orientation_count(&self) -> usize {
        self.levels.len() / 2
    }

    fn top(&self, direction: usize) -> u32 {
        self.levels[direction].len() as u32 - 1
    }

    fn past(&self, hole: u32, direction: usize) -> u32 {
        self.bands[direction][hole as usize] + 1
    }
}
