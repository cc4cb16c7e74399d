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

use std::sync::Arc;

pub(crate) use agenda::Agenda;
pub(crate) use chord::{ChordFinder, EndSearch};
use geom_exact::{Condition, Point, TurningLine};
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
    /// Further pivots, numbered on from the end of the closed ring. They serve at one angle only.
    pub(crate) guests: Option<Arc<Vec<Guest>>>,
}

/// A point of the polygon that stands in for a pivot, such as a vertex of a hole.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Guest {
    pub(crate) point: Point,
    /// The edges on which the chord of its cut ends, at the back and at the front.
    pub(crate) chord: [u32; 2],
}

impl Scene {
    pub(crate) fn new(polygon: &Polygon, orientations: Orientations) -> Self {
        Self { polygon: polygon.clone(), orientations, is_thin: polygon.is_thin(), guests: None }
    }

    #[inline(always)]
    pub(crate) fn guest(&self, pivot: u32) -> Option<&Guest> {
        self.guests.as_ref()?.get((pivot as usize).checked_sub(self.polygon.closed_ring().len())?)
    }

    /// The place of a vertex or a guest.
    #[inline(always)]
    pub(crate) fn pivot(&self, pivot: u32) -> Point {
        match self.polygon.closed_ring().get(pivot as usize) {
            Some(&vertex) => vertex,
            None => self.guest(pivot).expect("a pivot is a vertex or a guest").point,
        }
    }

    /// The cut with the given index through the vertex `pivot`.
    #[inline(always)]
    pub(crate) fn line(&self, cut: usize, pivot: u32) -> TurningLine {
        TurningLine { pivot: self.pivot(pivot), direction: self.orientations.directions()[cut] }
    }

    /// The width of the strip between a cut and its opposite. It is closed where this is negative.
    #[inline(always)]
    pub(crate) fn strip(&self, cut: usize, pivot: u32, opposite: u32) -> Condition {
        Condition::side(self.line(cut, pivot), self.pivot(opposite))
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
