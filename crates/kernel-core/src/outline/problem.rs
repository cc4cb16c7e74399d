//! What stays fixed while the orientations turn.

use std::sync::Arc;

use geom_exact::{Condition, Point, Sign, TurningLine, orientation};

use crate::{Orientations, Polygon};

/// A polygon and a set of orientations: all that is fixed while the set turns.
#[derive(Clone, Debug)]
pub struct Problem {
    /// The polygon.
    pub polygon: Polygon,
    /// The orientations. Their 2k directions number the cuts.
    pub orientations: Orientations,
    /// Whether floats would lose the digits of the polygon's area.
    pub is_thin: bool,
    /// Further pivots, numbered on from the end of the closed ring.
    pub(crate) extra_pivots: Option<Arc<Vec<ExtraPivot>>>,
}

/// A point of the polygon that stands in for a pivot, such as a vertex of a hole.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ExtraPivot {
    pub(crate) point: Point,
    /// The edges at the back and the front of its chord, if it serves one cut at one angle.
    pub(crate) chord: Option<[u32; 2]>,
}

impl Problem {
    /// Shares the storage of both.
    pub fn new(polygon: &Polygon, orientations: &Orientations) -> Self {
        Self {
            polygon: polygon.clone(),
            orientations: orientations.clone(),
            is_thin: polygon.is_thin(),
            extra_pivots: None,
        }
    }

    /// The problem with further pivots, which are numbered from [`first_extra_pivot`](Self::first_extra_pivot).
    pub fn with_extra_pivots(self, points: impl Iterator<Item = Point>) -> Self {
        let extra_pivots = points.map(|point| ExtraPivot { point, chord: None }).collect();
        Self { extra_pivots: Some(Arc::new(extra_pivots)), ..self }
    }

    /// The least number that is not a vertex's.
    #[inline(always)]
    pub fn first_extra_pivot(&self) -> u32 {
        self.polygon.closed_ring().len() as u32
    }

    #[inline(always)]
    pub(crate) fn extra_pivot(&self, pivot: u32) -> Option<&ExtraPivot> {
        self.extra_pivots.as_ref()?.get(pivot.checked_sub(self.first_extra_pivot())? as usize)
    }

    /// The place of a vertex or an extra pivot.
    #[inline(always)]
    pub fn pivot(&self, pivot: u32) -> Point {
        match self.polygon.closed_ring().get(pivot as usize) {
            Some(&vertex) => vertex,
            None => self.extra_pivot(pivot).expect("a pivot is a vertex or an extra pivot").point,
        }
    }

    /// The cut with the given index through the vertex `pivot`.
    #[inline(always)]
    pub fn line(&self, cut: usize, pivot: u32) -> TurningLine {
        TurningLine { pivot: self.pivot(pivot), direction: self.orientations.directions()[cut] }
    }

    /// The width of the strip between a cut and its opposite. It is closed where this is negative.
    #[inline(always)]
    pub fn strip(&self, cut: usize, pivot: u32, opposite: u32) -> Condition {
        Condition::side(self.line(cut, pivot), self.pivot(opposite))
    }

    /// Whether a pivot is an extra pivot on the line of an edge. Its cut then meets that edge at the pivot, even in
    /// the limit where the two are parallel.
    pub(crate) fn is_on_line(&self, pivot: u32, edge: u32) -> bool {
        let [from, to] = self.polygon.edge(edge);
        self.extra_pivot(pivot)
            .is_some_and(|extra| orientation(from, to, extra.point) == Sign::Zero)
    }

    /// The error in an angle's float filter that moves an area by under 10⁻¹⁰ of the polygon's.
    pub fn angle_error(&self) -> f64 {
        // The turn is at most twice the error, and a chord sweeps half the squared extent in a radian.
        // So this allows for five sides, and one more for each extra pivot.
        let extra_pivots = self.extra_pivots.as_ref().map_or(0, |extra_pivots| extra_pivots.len());
        if self.is_thin {
            f64::INFINITY
        } else {
            2e-11 / self.polygon.thinness() / (1.0 + extra_pivots as f64 / 5.0)
        }
    }

    /// Twice the number of orientations.
    pub fn cut_count(&self) -> usize {
        self.orientations.directions().len()
    }
}
