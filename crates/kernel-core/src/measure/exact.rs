//! An outline's joints and area in exact arithmetic, for where floats would lose their digits.

use geom_exact::engine::{Fallbacks, Surd};
use geom_exact::{Angle, Number, Point, Vector};

use super::ExactPoint;
use super::joints::Corner;
use crate::outline::{CutSide, Joint, Outline, Problem};

/// No cut meets an edge at a smaller sine, unless its pivot is on the edge's line. The reach and with
/// it the whole term are zero then, and raising the sine keeps the term's factors finite.
///
/// Coordinates are multiples of 2⁻²⁵², and lengths are below 2²⁰¹. So a pivot off the line is at least
/// 2⁻⁵⁰⁴ / 2²⁰¹ from it, and that distance is the reach times the sine: 2⁻⁹⁰⁶ > 10⁻²⁷³.
const LEAST_SINE: f64 = 1e-273;

pub(crate) struct Exact<'a> {
    problem: &'a Problem,
    turn: Vector<Surd>,
}

impl<'a> Exact<'a> {
    #[cold]
    pub(crate) fn new(problem: &'a Problem, angle: &Angle) -> Self {
        Self { problem, turn: angle.exact() }
    }

    pub(crate) fn is_rational(&self) -> bool {
        self.turn.x.is_rational() && self.turn.y.is_rational()
    }

    /// A vector along the cut.
    pub(crate) fn along(&self, side: &CutSide) -> Vector<Surd> {
        self.turn.turned(&self.problem.orientations.directions()[side.cut].into())
    }

    fn pivot(&self, side: &CutSide) -> Point {
        self.problem.pivot(side.pivot)
    }

    /// Where the cut meets the line through `base` along `rail`.
    fn meeting(&self, side: &CutSide, base: Point, rail: Vector<Surd>) -> ExactPoint {
        ExactPoint::meeting(self.pivot(side), &self.along(side), base, &rail)
    }

    /// Where `side` ends or starts: on an edge, or else on `neighbour`.
    pub(crate) fn joint(&self, side: &CutSide, joint: Joint, neighbour: &CutSide) -> ExactPoint {
        match joint {
            Joint::Corner => self.meeting(side, self.pivot(neighbour), self.along(neighbour)),
            Joint::Edge(edge) if self.problem.is_on_line(side.pivot, edge) => {
                self.pivot(side).into()
            }
            Joint::Edge(edge) => {
                let [from, to] = self.problem.polygon.edge(edge);
                self.meeting(side, from, Vector::between(from, to))
            }
        }
    }

    /// The reach to an edge with the share of it before that point, and the cosine and sine of the
    /// turn from the cut to the edge.
    #[cold]
    pub(super) fn crossing(&self, side: &CutSide, edge: u32) -> ([f64; 2], [f64; 2]) {
        Fallbacks::record(|| {
            let [from, to] = self.problem.polygon.edge(edge);
            if self.problem.is_on_line(side.pivot, edge) {
                // The joint is the pivot, and does not move. So any slant will do, and a right angle
                // keeps the term's pole furthest away.
                let [lead, edge] =
                    [self.pivot(side), to].map(|point| Vector::<Surd>::between(from, point));
                let share = (lead.dot(&edge).to_wide() / edge.dot(&edge).to_wide()).to_f64();
                return ([0.0, share], [0.0, 1.0]);
            }
            let (cut, edge) = (self.along(side), Vector::between(from, to));
            let lead = Vector::between(self.pivot(side), from);
            let (slant, lengths) = (cut.cross(&edge).to_wide(), cut.length() * edge.length());
            let sine = (slant / lengths).to_f64();
            let reach = (lead.cross(&edge).to_wide() * cut.length() / slant).to_f64();
            let share = (lead.cross(&cut).to_wide() / slant).to_f64();
            let cosine = (cut.dot(&edge).to_wide() / lengths).to_f64();
            ([reach, share], [cosine, sine.abs().max(LEAST_SINE).copysign(sine)])
        })
    }

    #[cold]
    pub(super) fn corner(&self, side: &CutSide, next: &CutSide) -> Corner {
        Fallbacks::record(|| {
            let cuts = [self.along(side), self.along(next)];
            let gap = Vector::between(self.pivot(side), self.pivot(next));
            let slant = cuts[0].cross(&cuts[1]).to_wide();
            let scaled =
                |value: Surd, own: usize| (value.to_wide() * cuts[own].length() / slant).to_f64();
            Corner {
                reach: [0, 1].map(|own| scaled(gap.cross(&cuts[1 - own]), own)),
                speed: [0, 1].map(|own| scaled(gap.dot(&cuts[1 - own]), own)),
            }
        })
    }

    /// The area of a kernel with at least one side.
    #[cold]
    pub(crate) fn area(&self, outline: &Outline) -> f64 {
        let polygon = &self.problem.polygon;
        let origin = polygon.vertex(0);
        let (mut numerator, mut denominator) = (Surd::from_float(0.0), Surd::from_float(1.0));
        // Adds the triangles from the origin over the path `before`, `joint`, `after`.
        let mut add_path = |before: Point, joint: ExactPoint, after: Point, whole: Surd| {
            let term = joint.seen_from(origin).cross(&Vector::between(before, after));
            let term = term + whole * joint.weight.clone();
            numerator = numerator.clone() * joint.weight.clone() + term * denominator.clone();
            denominator = denominator.clone() * joint.weight;
        };
        let none = || Surd::from_float(0.0);
        Fallbacks::record(|| {
            for (side, next) in outline.neighbours() {
                let end = self.joint(side, side.end, next);
                let (Joint::Edge(exit), Joint::Edge(entry)) = (side.end, next.start) else {
                    add_path(self.pivot(side), end, self.pivot(next), none());
                    continue;
                };
                add_path(self.pivot(side), end, polygon.vertex(exit), none());
                let (start, chain) =
                    (self.joint(next, next.start, side), polygon.exact_twice_area(exit, entry));
                add_path(polygon.vertex(entry), start, self.pivot(next), chain.into());
            }
        });
        (numerator.to_wide() / denominator.to_wide()).to_f64() / 2.0
    }
}
