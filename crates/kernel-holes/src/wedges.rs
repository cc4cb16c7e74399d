//! The regions without a trap, where each hole has few cones without one.
//!
//! The points that see a hole in one cone form a *wedge*. A kernel point lies, for every hole, in a
//! wedge without a trap. With three or more orientations, and with two unless one is along an edge,
//! a hole has at most three of those. Any two of them lie on opposite sides of its band in all orientations but perhaps one:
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
//! of the first misses one of the second. When a block is split among the wedges of one hole, each
//! pair of another hole therefore stays in at most one part. That leaves at most 3m + 1 regions.

use smallvec::SmallVec;

/// A convex set of regions: the least level in each direction. That of the opposite direction
/// bounds it from above.
pub(crate) type Block = SmallVec<[u32; 8]>;

/// Cones, each named by its first direction. A cone's wedge lies to the left of the hole in the k
/// directions that follow that one.
pub(crate) type Cones = SmallVec<[u32; 4]>;

/// Whether a cone's wedge lies past its hole in a direction, for `count` orientations.
pub(crate) fn is_past(cone: u32, direction: usize, count: usize) -> bool {
    (direction + 2 * count - 1 - cone as usize) % (2 * count) < count
}

/// The bands of all directions, at one angle or just after it.
///
/// The 2k directions are numbered counterclockwise, so j and j + k are opposite. A point outside the
/// bands has a *level* in each direction, which grows from right to left.
pub(crate) trait Levels {
    fn orientation_count(&self) -> usize;

    /// The greatest level. A point's levels in two opposite directions add up to it.
    fn top(&self, direction: usize) -> u32;

    /// The first level to the left of a hole.
    fn past(&self, hole: u32, direction: usize) -> u32;

    fn opposite(&self, direction: usize) -> usize {
        (direction + self.orientation_count()) % (2 * self.orientation_count())
    }

    fn whole(&self) -> Block {
        SmallVec::from_elem(0, 2 * self.orientation_count())
    }

    /// The directions in which a wedge lies past its hole.
    fn wedge(&self, cone: u32) -> impl Iterator<Item = usize> {
        let count = self.orientation_count();
        (1..=count).map(move |step| (cone as usize + step) % (2 * count))
    }

    /// Whether a block and a wedge share a level in every orientation.
    fn meets(&self, block: &Block, hole: u32, cone: u32) -> bool {
        self.wedge(cone)
            .all(|way| self.past(hole, way) + block[self.opposite(way)] <= self.top(way))
    }

    /// Keeps of `block` what a wedge holds too.
    fn narrow(&self, block: &mut Block, hole: u32, cone: u32) {
        self.wedge(cone).for_each(|way| block[way] = block[way].max(self.past(hole, way)));
    }
}

/// An iterator over the blocks that lie in a wedge without a trap of each of some holes. Some may
/// be empty, or miss the outer ring.
pub(crate) struct Untrapped<'a, L> {
    levels: &'a L,
    /// Disjoint blocks, each with the holes that leave it a choice of wedges.
    pending: Vec<(Block, Vec<(u32, Cones)>)>,
    /// How often a hole has been looked at.
    pub(crate) visits: usize,
}

impl<'a, L: Levels> Untrapped<'a, L> {
    /// Each hole comes with its cones that have no trap.
    pub(crate) fn new<'c>(
        levels: &'a L,
        block: Block,
        holes: impl Iterator<Item = (u32, &'c Cones)>,
    ) -> Self {
        let mut search = Self { levels, pending: Vec::new(), visits: 0 };
        search.settle(block, holes);
        search
    }

    /// Narrows `block` by the holes that leave it one wedge, and drops it as soon as one leaves none.
    fn settle<'c>(&mut self, mut block: Block, holes: impl Iterator<Item = (u32, &'c Cones)>) {
        let mut undecided = Vec::new();
        for (hole, cones) in holes {
            self.visits += 1;
            let left: Cones = cones
                .iter()
                .copied()
                .filter(|&cone| self.levels.meets(&block, hole, cone))
                .collect();
            match left[..] {
                [] => return,
                [only] => self.levels.narrow(&mut block, hole, only),
                _ => undecided.push((hole, left)),
            }
        }
        self.pending.push((block, undecided));
    }

    /// The middle hole, along the orientation that parts the wedges of the most holes. That is
    /// two thirds of them, so each part loses a ninth of the pairs, and the depth is O(log m).
    fn median(&self, holes: &[(u32, Cones)]) -> Option<usize> {
        let count = self.levels.orientation_count();
        let parted = |way: usize| {
            holes.iter().enumerate().filter_map(move |(index, (hole, cones))| {
                let passes = |&cone: &u32| is_past(cone, way, count);
                (cones.iter().any(passes) && !cones.iter().all(passes))
                    .then(|| (self.levels.past(*hole, way), index))
            })
        };
        let best = (0..count).max_by_key(|&way| parted(way).count())?;
        let mut parted: Vec<_> = parted(best).collect();
        let middle = parted.len().checked_sub(1)? / 2;
        Some(parted.select_nth_unstable(middle).1.1)
    }
}

impl<L: Levels> Iterator for Untrapped<'_, L> {
    type Item = Block;

    fn next(&mut self) -> Option<Block> {
        loop {
            let (block, mut holes) = self.pending.pop()?;
            let Some(median) = self.median(&holes) else { return Some(block) };
            let (hole, cones) = holes.swap_remove(median);
            for cone in cones.into_iter().filter(|&cone| self.levels.meets(&block, hole, cone)) {
                let mut part = block.clone();
                self.levels.narrow(&mut part, hole, cone);
                self.settle(part, holes.iter().map(|(hole, cones)| (*hole, cones)));
            }
        }
    }
}
