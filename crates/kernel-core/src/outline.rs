//! The kernel's combinatorial shape, and how it follows from the pivots.
//!
//! The cuts alone bound a convex region, the *frame*. While no strip is closed, each cut meets the
//! polygon in a single *chord*. A cut is a *side* of the kernel where its chord overlaps its edge of
//! the frame, and the polygon's boundary fills in between the sides. A side ends in a *joint*:
//!
//! ```text
//!       ┆              ┆
//!    ┄┄┄C━━━━━●━━━━E┄┄┄+┄┄ b     a b c d  the cuts, which bound the frame
//!       ┃▒▒▒▒▒▒▒▒▒▒▒╲  ┆         ●        their pivots
//!       ●▒▒▒▒▒▒▒▒▒▒▒▒╲ ┆         ━ ┃      sides
//!       ┃▒▒▒kernel▒▒▒╱ ┆         C        a joint that is a corner of the frame
//!       ┃▒▒▒▒▒▒▒▒▒▒▒╱  ┆         E        a joint on an edge of the polygon
//!    ┄┄┄C━━━●━━━━━━E┄┄┄+┄┄ d     +        a corner that lies outside the polygon
//!       ┆              ●
//!       c              a         The chord of a misses the frame, so a is no side.
//! ```
//!
//! For two orientations the frame is the paper's floating rectangle (section 3.1.1).

mod certificates;
mod chord;
mod cut_sets;
mod decider;
mod frame;
pub(crate) mod pivots;
mod problem;
mod queue;
mod track;
mod tracker;
mod triangle;

pub use chord::{Chord, ChordSearch};
pub(crate) use cut_sets::CutSet;
pub use decider::{Approach, Decider};
pub(crate) use problem::ExtraPivot;
pub use problem::Problem;
pub use queue::{EventQueue, earlier};
use smallvec::SmallVec;
pub(crate) use tracker::Tracker;
pub use tracker::outline_at;

/// A piece of the kernel's boundary that lies on a cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CutSide {
    /// The number of its direction.
    pub cut: usize,
    /// The vertex that it turns about.
    pub pivot: u32,
    /// The joint at the back.
    pub start: Joint,
    /// The joint at the front.
    pub end: Joint,
}

/// Where a side starts or ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    /// On the neighbouring side.
    Corner,
    /// On the polygon's edge that leaves this vertex. The edge is not parallel to the cut.
    Edge(u32),
}

/// The sides of a kernel, counterclockwise. With none, it is the whole polygon or empty.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Outline {
    /// Whether the kernel has a point.
    pub exists: bool,
    /// In the order of their cuts.
    pub sides: SmallVec<[CutSide; 4]>,
}

/// The derived one would copy side by side, and could not reuse its storage.
impl Clone for Outline {
    fn clone(&self) -> Self {
        Self { exists: self.exists, sides: SmallVec::from_slice(&self.sides) }
    }

    fn clone_from(&mut self, source: &Self) {
        self.exists = source.exists;
        self.sides.clear();
        self.sides.extend_from_slice(&source.sides);
    }
}

impl Outline {
    #[inline(always)]
    fn set_side(&mut self, cut: usize, side: Option<CutSide>) {
        match (self.sides.binary_search_by_key(&cut, |side| side.cut), side) {
            (Ok(index), Some(side)) => self.sides[index] = side,
            (Ok(index), None) => _ = self.sides.remove(index),
            (Err(index), Some(side)) => self.sides.insert(index, side),
            (Err(_), None) => {}
        }
    }

    /// Whether no cut takes anything away.
    pub fn is_whole(&self) -> bool {
        self.exists && self.sides.is_empty()
    }

    /// Each side with the one after it.
    #[inline]
    pub fn neighbours(&self) -> impl Iterator<Item = (&CutSide, &CutSide)> {
        let sides = self.sides.as_slice();
        let following = |index: usize| sides.get(index + 1).unwrap_or(&sides[0]);
        sides.iter().enumerate().map(move |(index, side)| (side, following(index)))
    }
}
