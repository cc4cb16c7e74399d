//! The kernel's combinatorial shape, and how it follows from the pivots.
//!
//! The cuts alone bound a convex region, the *frame*. While no strip is closed, each cut meets the
//! polygon in a single *chord*. A cut is a *side* of the kernel where its chord overlaps its edge of
//! the frame, and the polygon's boundary fills in between the sides.

mod agenda;
mod chord;
mod frame;
mod moment;
mod tracker;

pub(crate) use agenda::Agenda;
pub(crate) use chord::ChordFinder;
pub use chord::EndSearch;
use geom_exact::{Condition, TurningLine};
pub(crate) use moment::{Approach, Moment, Watch};
use smallvec::SmallVec;
pub(crate) use tracker::{Tracker, earlier, outline_at};

use crate::{Orientations, Polygon};

/// A polygon and a set of orientations: all that is fixed while the set turns.
#[derive(Clone, Debug)]
pub(crate) struct Scene {
    pub(crate) polygon: Polygon,
    pub(crate) orientations: Orientations,
    /// Whether floats would lose the digits of the polygon's area.
    pub(crate) is_thin: bool,
}

impl Scene {
    pub(crate) fn new(polygon: &Polygon, orientations: Orientations) -> Self {
        Self { polygon: polygon.clone(), orientations, is_thin: polygon.is_thin() }
    }

    /// The cut with the given index through the vertex `pivot`.
    #[inline(always)]
    pub(crate) fn line(&self, cut: usize, pivot: u32) -> TurningLine {
        TurningLine {
            pivot: self.polygon.vertex(pivot),
            direction: self.orientations.directions()[cut],
        }
    }

    /// The width of the strip between a cut and its opposite. It is closed where this is negative.
    #[inline(always)]
    pub(crate) fn strip(&self, cut: usize, pivot: u32, opposite: u32) -> Condition {
        Condition::side(self.line(cut, pivot), self.polygon.vertex(opposite))
    }

    /// The error in an angle's float filter that moves an area by under 10⁻¹⁰ of the polygon's.
    pub(crate) fn sharpness(&self) -> f64 {
        if self.is_thin { f64::INFINITY } else { 2e-11 / self.polygon.thinness() }
    }

    pub(crate) fn cut_count(&self) -> usize {
        self.orientations.directions().len()
    }
}

/// A piece of the kernel's boundary that lies on a cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Side {
    pub(crate) cut: usize,
    pub(crate) pivot: u32,
    pub(crate) start: Joint,
    pub(crate) end: Joint,
}

/// Where a side starts or ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Joint {
    /// On the neighbouring side.
    Corner,
    /// On the polygon's edge that leaves this vertex. The edge is not parallel to the cut.
    Edge(u32),
}

/// The sides of a kernel, counterclockwise. With none, it is the whole polygon or empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Outline {
    pub(crate) exists: bool,
    pub(crate) sides: SmallVec<[Side; 4]>,
}

impl Outline {
    pub(crate) fn is_whole(&self) -> bool {
        self.exists && self.sides.is_empty()
    }

    /// Each side with the one after it.
    #[inline]
    pub(crate) fn neighbours(&self) -> impl Iterator<Item = (&Side, &Side)> {
        let sides = self.sides.as_slice();
        let following = |index: usize| sides.get(index + 1).unwrap_or(&sides[0]);
        sides.iter().enumerate().map(move |(index, side)| (side, following(index)))
    }
}
