//! Where the sides of an outline end, at one angle.

use std::cell::Cell;

use geom_exact::{Angle, Point};

use super::exact::Exact;
use super::fine::FineRuler;
use super::joints::{Corner, Landing};
use crate::outline::{CutSide, Problem};
use crate::polygon::PathSums;

/// Two lines must cross at a sine of this many times its error for floats to place the crossing.
/// It is then right to about 10⁻¹⁰ of the polygon's extent.
pub(crate) const WELL_CONDITIONED: f64 = 1e10;

/// A side's cut in floats.
#[derive(Clone, Copy, Debug)]
pub struct PlacedCut<'a> {
    pub(super) side: &'a CutSide,
    /// The pivot's place.
    pub pivot: Point,
    /// The turned direction.
    pub unit: [f64; 2],
    /// The signed distance from the polygon's first vertex.
    lever: f64,
}

impl PlacedCut<'_> {
    /// The point at a signed distance from the pivot.
    pub fn point(&self, reach: f64) -> Point {
        Point::new(self.pivot.x + reach * self.unit[0], self.pivot.y + reach * self.unit[1])
    }

    /// The path from the pivot along the cut.
    #[inline(always)]
    pub fn along(&self, reach: f64) -> PathSums {
        PathSums { twice_area: self.lever * reach, length: reach }
    }
}

/// Places joints in floats where that is accurate, in twice their precision in a sliver, and else exactly.
#[derive(Debug)]
pub struct Ruler<'a> {
    /// What is measured.
    pub problem: &'a Problem,
    angle: &'a Angle,
    /// The point from which areas are swept.
    pub origin: Point,
    turn: [f64; 2],
    /// Floats place a crossing only at a greater sine.
    least_sine: f64,
    fine: Option<Box<FineRuler<'a>>>,
    /// Whether every term so far was accurate enough for their sum in floats to be the area.
    gives_area: Cell<bool>,
}

impl<'a> Ruler<'a> {
    /// A ruler for the cuts as `angle` turns them.
    #[inline(always)]
    pub fn new(problem: &'a Problem, angle: &'a Angle) -> Self {
        let u = angle.rough();
        let scale = 1.0 / (u.x() * u.x() + u.y() * u.y()).sqrt();
        let least_sine = if problem.is_thin {
            f64::INFINITY
        } else {
            (u.error + f64::EPSILON) * WELL_CONDITIONED
        };
        let fine = (problem.is_thin && problem.polygon.is_sliver())
            .then(|| FineRuler::new(problem, angle))
            .flatten();
        Self {
            gives_area: Cell::new(!problem.is_thin || fine.is_some()),
            fine,
            problem,
            angle,
            origin: problem.polygon.vertex(0),
            turn: [u.x() * scale, u.y() * scale],
            least_sine,
        }
    }

    /// Rounds a side's cut.
    #[inline(always)]
    pub fn place<'s>(&self, side: &'s CutSide) -> PlacedCut<'s> {
        let ([x, y], [a, b]) = (self.turn, self.problem.orientations.unit(side.cut));
        let (unit, pivot) = ([x * a - y * b, x * b + y * a], self.problem.pivot(side.pivot));
        let lever = self.fine.as_ref().and_then(|fine| {
            let lever = fine.lever(side, self.origin);
            self.gives_area.update(|gives_area| gives_area && lever.is_some());
            lever
        });
        PlacedCut {
            side,
            pivot,
            unit,
            lever: lever.unwrap_or_else(|| cross(step(self.origin, pivot), unit)),
        }
    }

    /// Whether the area may be added up from its results. If not, it needs exact arithmetic.
    pub(super) fn gives_area(&self) -> bool {
        self.gives_area.get()
    }

    /// Where a cut meets the line of any edge.
    #[inline(always)]
    pub fn landing(&self, cut: &PlacedCut<'_>, edge: u32) -> Landing {
        let [from, to] = self.problem.polygon.edge(edge);
        let length = PathSums::of_edge(from, from, to).length;
        let unit = step(from, to).map(|part| part / length);
        let in_frame = |vector| [dot(unit, vector), cross(unit, vector)];
        self.landing_in_frame(
            cut,
            edge,
            [cut.unit, step(cut.pivot, from), step(self.origin, from)].map(in_frame),
        )
    }

    /// The same from three vectors, seen turned so that the edge leads east: the cut's direction, and
    /// the ways to the edge's start from the pivot and from the origin.
    ///
    /// ```text
    ///         run
    ///   from ●━━━━━╳━━━━━━▶ edge       The cut rises by the lead's rise within its reach. The run
    ///         ╲   ╱                    comes from that same point, so that their errors cancel in
    ///     lead ╲ ╱ reach               the area.
    ///           ● pivot
    /// ```
    #[inline(always)]
    pub fn landing_in_frame(
        &self,
        cut: &PlacedCut<'_>,
        edge: u32,
        [[cosine, rise], lead, base]: [[f64; 2]; 3],
    ) -> Landing {
        if rise.abs() <= self.least_sine {
            return self.close_landing(cut, edge);
        }
        let cosecant = -1.0 / rise;
        let reach = -lead[1] * cosecant;
        let run = reach * cosine - lead[0];
        let detour = cut.along(reach) - PathSums { twice_area: -base[1] * run, length: run };
        Landing::new(reach, [cosine, -rise], cosecant, detour)
    }

    #[cold]
    fn close_landing(&self, cut: &PlacedCut<'_>, edge: u32) -> Landing {
        let ends @ [from, to] = self.problem.polygon.edge(edge);
        let fine = self.fine.as_ref().filter(|_| !self.problem.is_on_line(cut.side.pivot, edge));
        let ([reach, share], turn) = (fine.and_then(|fine| fine.crossing(cut.side, ends)))
            .unwrap_or_else(|| Exact::new(self.problem, self.angle).crossing(cut.side, edge));
        let mut along_edge = PathSums::of_edge(self.origin, from, to);
        if self.fine.is_some() {
            // A sliver's table is rounded from exact sums, none of which is much larger than its area.
            along_edge.twice_area = self.problem.polygon.tabled_sums(edge, edge + 1).twice_area;
        }
        let detour = cut.along(reach) - along_edge.times(share);
        Landing::new(reach, turn, 1.0 / turn[1], detour)
    }

    /// Where a cut meets the next.
    #[inline(always)]
    pub fn corner(&self, cut: &PlacedCut<'_>, next: &PlacedCut<'_>) -> Corner {
        let (first, second) = (cut.unit, next.unit);
        let sine = cross(first, second);
        if sine <= self.least_sine {
            let fine = self.fine.as_ref().and_then(|fine| fine.corner(cut.side, next.side));
            return fine.unwrap_or_else(|| {
                Exact::new(self.problem, self.angle).corner(cut.side, next.side)
            });
        }
        let (gap, per_sine) = (step(cut.pivot, next.pivot), 1.0 / sine);
        let reach = cross(gap, second) * per_sine;
        Corner {
            reach: [reach, reach * dot(first, second) - dot(gap, second)],
            speed: [dot(gap, second) * per_sine, dot(gap, first) * per_sine],
        }
    }
}

#[inline(always)]
fn step(from: Point, to: Point) -> [f64; 2] {
    [to.x - from.x, to.y - from.y]
}

#[inline(always)]
fn cross(a: [f64; 2], b: [f64; 2]) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

#[inline(always)]
fn dot(a: [f64; 2], b: [f64; 2]) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}
