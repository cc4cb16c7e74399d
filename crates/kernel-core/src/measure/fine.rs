//! The joints of a sliver, in twice the precision of floats.
//!
//! In a sliver, long and nearly parallel vectors have cross products that cancel. Once those are known to
//! a float's precision, every term of the area is no larger than the sliver, and floats can add them up.
//! Each result comes with a bound on its error, and is `None` if that is too large.

use geom_exact::engine::DoubleBall;
use geom_exact::{Angle, Direction, Point, Vector};

use super::joints::Corner;
use crate::outline::{CutSide, Problem};

type Fine = Vector<DoubleBall>;

#[derive(Debug)]
pub(super) struct FineRuler<'a> {
    problem: &'a Problem,
    turn: Fine,
    turn_length: f64,
    /// About the sliver's width. A length may be off by one rounding of this.
    width: f64,
}

impl<'a> FineRuler<'a> {
    pub(super) fn new(problem: &'a Problem, angle: &Angle) -> Option<Box<Self>> {
        let width = problem.polygon.area() / problem.polygon.extent();
        let turn = angle.fine()?;
        Some(Box::new(Self { problem, turn_length: length(&turn), turn, width }))
    }

    /// A vector along a cut, and its length.
    #[inline(always)]
    fn along(&self, side: &CutSide) -> (Fine, f64) {
        let Vector { x, y } = self.turn;
        let along = match self.problem.orientations.directions()[side.cut] {
            axis if axis.dy() == 0.0 => {
                if axis.dx() > 0.0 {
                    Vector { x, y }
                } else {
                    Vector { x: -x, y: -y }
                }
            }
            axis if axis.dx() == 0.0 => {
                if axis.dy() > 0.0 {
                    Vector { x: -y, y: x }
                } else {
                    Vector { x: y, y: -x }
                }
            }
            direction => return self.along_slanted(direction),
        };
        (along, self.turn_length)
    }

    #[inline(never)]
    fn along_slanted(&self, direction: Direction) -> (Fine, f64) {
        let along = self.turn.turned(&direction.rescaled().into());
        (along, length(&along))
    }

    /// The signed distance of a cut from `origin`.
    pub(super) fn lever(&self, side: &CutSide, origin: Point) -> Option<f64> {
        let (cut, size) = self.along(side);
        Some(
            Fine::between(origin, self.problem.pivot(side.pivot))
                .cross(&cut)
                .rounded(self.width * size)?
                / size,
        )
    }

    /// As [`Exact::crossing`](super::Exact::crossing).
    pub(super) fn crossing(
        &self,
        side: &CutSide,
        [from, to]: [Point; 2],
    ) -> Option<([f64; 2], [f64; 2])> {
        let ((cut, size), edge) = (self.along(side), Fine::between(from, to));
        let (lead, lengths) =
            (Fine::between(self.problem.pivot(side.pivot), from), size * length(&edge));
        let slant = cut.cross(&edge).rounded(0.0)?;
        let reach = lead.cross(&edge).rounded(self.width * slant.abs() / size)? / slant * size;
        let share = lead.cross(&cut).rounded(slant.abs())? / slant;
        // A cosine needs no more than to be within a few roundings of 1.
        let [[x, y], [dx, dy]] = [&cut, &edge].map(rounded);
        Some(([reach, share], [(x * dx + y * dy) / lengths, slant / lengths]))
    }

    pub(super) fn corner(&self, side: &CutSide, next: &CutSide) -> Option<Corner> {
        let ((first, first_size), (second, second_size)) = (self.along(side), self.along(next));
        let gap = Fine::between(self.problem.pivot(side.pivot), self.problem.pivot(next.pivot));
        let slant = first.cross(&second).rounded(0.0)?;
        let scaled = |value: DoubleBall, size: f64| {
            Some(value.rounded(self.width * slant.abs() / size)? / slant * size)
        };
        Some(Corner {
            reach: [
                scaled(gap.cross(&second), first_size)?,
                scaled(gap.cross(&first), second_size)?,
            ],
            speed: [scaled(gap.dot(&second), first_size)?, scaled(gap.dot(&first), second_size)?],
        })
    }
}

fn rounded(vector: &Fine) -> [f64; 2] {
    [vector.x, vector.y].map(|part| part.narrow().centre())
}

fn length(vector: &Fine) -> f64 {
    let [x, y] = rounded(vector);
    (x * x + y * y).sqrt()
}
