//! What stays fixed while the orientations turn.

use std::sync::Arc;

use geom_exact::{Angle, Condition, Point, Sign, TurningLine};

use crate::{Orientations, Polygon};

/// A polygon and a set of orientations: all that is fixed while the set turns.
#[derive(Clone, Debug)]
pub struct Scene {
    /// The polygon.
    pub polygon: Polygon,
    /// The orientations. Their 2k directions number the cuts.
    pub orientations: Orientations,
    /// Whether floats would lose the digits of the polygon's area.
    pub is_thin: bool,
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
    /// Shares the storage of both.
    pub fn new(polygon: &Polygon, orientations: &Orientations) -> Self {
        Self {
            polygon: polygon.clone(),
            orientations: orientations.clone(),
            is_thin: polygon.is_thin(),
            guests: None,
        }
    }

    #[inline(always)]
    pub(crate) fn guest(&self, pivot: u32) -> Option<&Guest> {
        self.guests.as_ref()?.get((pivot as usize).checked_sub(self.polygon.closed_ring().len())?)
    }

    /// The place of a vertex or a guest.
    #[inline(always)]
    pub fn pivot(&self, pivot: u32) -> Point {
        match self.polygon.closed_ring().get(pivot as usize) {
            Some(&vertex) => vertex,
            None => self.guest(pivot).expect("a pivot is a vertex or a guest").point,
        }
    }

    /// The cut with the given index through the vertex `pivot`.
    #[inline(always)]
    pub fn line(&self, cut: usize, pivot: u32) -> TurningLine {
        TurningLine { pivot: self.pivot(pivot), direction: self.orientations.directions()[cut] }
    }

    /// The width of the strip between a cut and its opposite. It is closed where this is negative.
    #[inline(always)]
    pub(crate) fn strip(&self, cut: usize, pivot: u32, opposite: u32) -> Condition {
        Condition::side(self.line(cut, pivot), self.pivot(opposite))
    }

    /// Whether some pair of opposite cuts leaves nothing, exactly at `angle`.
    pub(crate) fn has_closed_strip(&self, pivots: &[Option<u32>], angle: &Angle) -> bool {
        (0..self.orientations.len()).any(|cut| {
            pivots[cut].zip(pivots[self.orientations.opposite(cut)]).is_some_and(
                |(pivot, opposite)| {
                    self.strip(cut, pivot, opposite).sign_at(angle) == Sign::Negative
                },
            )
        })
    }

    /// The error in an angle's float filter that moves an area by under 10⁻¹⁰ of the polygon's.
    pub fn sharpness(&self) -> f64 {
        // The turn is at most twice the error, and a chord sweeps half the squared extent in a radian.
        // So this allows for five sides.
        if self.is_thin { f64::INFINITY } else { 2e-11 / self.polygon.thinness() }
    }

    /// Twice the number of orientations.
    pub fn cut_count(&self) -> usize {
        self.orientations.directions().len()
    }
}
