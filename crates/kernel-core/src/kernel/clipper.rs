//! A kernel cut further by lines along its orientations, as holes call for.

use std::sync::Arc;

use geom_exact::engine::TurnedDirection;
use geom_exact::{Angle, Direction, Point, Sign};

use super::Kernel;
use crate::measure::{Anchor, Ruler};
use crate::outline::{Approach, Chord, Decider, ExtraPivot, Outline, Problem, outline_at, pivots};
use crate::polygon::PathSums;
use crate::{Orientations, Polygon};

/// The cuts of one polygon at one angle, with further lines that can stand in for them.
///
/// A choice of cuts has one entry for each of [`directions`](Self::directions), taken from what
/// [`add_lines`](Self::add_lines) returned for that direction.
#[derive(Clone, Debug)]
pub struct Clipper {
    problem: Problem,
    turn: Angle,
    angle: Angle,
    pivots: Vec<Option<u32>>,
}

impl Clipper {
    /// Finds the polygon's own cuts.
    pub fn new(polygon: &Polygon, orientations: &Orientations, angle: Angle) -> Self {
        let (orientations, turn) = orientations.resolve(angle);
        Self { angle, ..Self::turned(polygon, &orientations, turn) }
    }

    /// The same, but it turns the orientations' directions, as a sweep does. [`new`](Self::new) adds
    /// an angle in degrees to each orientation first, and rounds the sum.
    pub fn turned(polygon: &Polygon, orientations: &Orientations, angle: Angle) -> Self {
        let (problem, turn) = (Problem::new(polygon, orientations), angle.refined(0.0));
        let pivots = pivots::find(&Decider::new(&problem, &turn, Approach::At));
        Self { problem, turn, angle, pivots }
    }

    /// Both directions of each orientation, counterclockwise, before they are turned.
    pub fn directions(&self) -> &[Direction] {
        self.problem.orientations.directions()
    }

    /// The angle by which the directions are turned.
    pub fn turn(&self) -> &Angle {
        &self.turn
    }

    /// Adds a line along one direction through each point, in O(n) time plus O(log n) for each.
    /// Each point must be in the polygon, with some of the polygon to the right of its line.
    ///
    /// It returns the polygon's own cut, and then for each line whichever of the two cuts more.
    pub fn add_lines(&mut self, cut: usize, points: &[Point]) -> Vec<Option<u32>> {
        let own = self.pivots[cut];
        let mut cuts = vec![own];
        if points.is_empty() {
            return cuts;
        }
        let (polygon, turn) = (self.problem.polygon.clone(), self.turn);
        let turned = TurnedDirection::new(self.directions()[cut], &turn);
        let side = |point: Point, vertex: u32| turned.side_at(point, polygon.vertex(vertex));
        let [rightmost, leftmost] = turned.extremes(polygon.vertices()).map(|vertex| vertex as u32);

        for &point in points {
            if own.is_some_and(|pivot| side(point, pivot) != Sign::Negative) {
                cuts.push(own);
                continue;
            }
            let chord = if side(point, leftmost) == Sign::Zero {
                // The line only grazes the polygon, at a vertex or along an edge.
                let on_line =
                    |vertex| if side(point, vertex) == Sign::Zero { vertex } else { leftmost };
                [
                    on_line(polygon.after(leftmost)),
                    polygon.before(on_line(polygon.before(leftmost))),
                ]
            } else {
                let decider = Decider::new(&self.problem, &turn, Approach::At);
                Chord::new(&decider, cut, rightmost, Some(leftmost)).through(point).ends()
            };
            let extra_pivots = Arc::make_mut(self.problem.extra_pivots.get_or_insert_default());
            let name = u32::try_from(polygon.closed_ring().len() + extra_pivots.len());
            cuts.push(Some(name.expect("memory runs out before 2³¹ lines are added")));
            extra_pivots.push(ExtraPivot { point, chord: Some(chord) });
        }
        cuts
    }

    /// The outline that a choice of cuts leaves. O(k), plus O(log n) for each own cut.
    pub fn outline(&self, cuts: &[Option<u32>]) -> Outline {
        outline_at(&self.problem, cuts, &self.turn)
    }

    /// What is left by a choice of cuts, at the same cost once the polygon's sums are tabled.
    pub fn clip(&self, cuts: &[Option<u32>]) -> Kernel {
        self.clip_with(cuts, Polygon::tabled_sums)
    }

    /// What the polygon's own cuts leave, in O(n + k log n) time and with no table.
    pub(super) fn own_kernel(&self) -> Kernel {
        self.clip_with(&self.pivots, Polygon::walked_sums)
    }

    fn clip_with(&self, cuts: &[Option<u32>], sum: fn(&Polygon, u32, u32) -> PathSums) -> Kernel {
        let outline = self.outline(cuts);
        let outlines = std::slice::from_ref(&outline);
        let mut anchor = Anchor::default();
        anchor.set(&self.problem, outlines, &self.turn, Ruler::landing, sum);
        let measures = anchor.measures();
        Kernel::from_outline(self.problem.clone(), outline, self.turn, Approach::At, measures)
            .renamed(self.angle)
    }
}
