//! The three kinds of condition, each as a form in the angle's direction.

use super::form::{Linear, Quadratic};
use crate::number::Number;
use crate::predicate::{Direction, Point, Vector};

/// A directed line that turns about a fixed point.
#[derive(Clone, Copy, Debug)]
pub struct TurningLine {
    /// The point that the line turns about.
    pub pivot: Point,
    /// The line's direction at the angle zero.
    pub direction: Direction,
}

/// A turning line passes through a point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Incidence {
    pub(crate) line: TurningLine,
    pub(crate) point: Point,
}

impl Incidence {
    #[inline(always)]
    pub(crate) fn form<N: Number>(&self) -> Linear<N> {
        across(self.line.direction, self.line.pivot, self.point)
    }

    /// Whether the two have the same points and the same vector, up to their signs.
    #[inline(always)]
    pub(crate) fn is_like(&self, Self { line, point }: &Self) -> bool {
        let (own, tip) = ([self.line.pivot, self.point], self.line.direction.tip());
        (own == [line.pivot, *point] || own == [*point, line.pivot])
            && (tip == line.direction.tip() || tip == (-line.direction).tip())
    }
}

/// Three turning lines pass through one point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Concurrency(pub(crate) [TurningLine; 3]);

impl Concurrency {
    #[inline(always)]
    pub(crate) fn form<N: Number>(&self) -> Linear<N> {
        let [first, middle, last] = self.0;
        let sine = |a: TurningLine, b: TurningLine| {
            Vector::<N>::from(a.direction).cross(&b.direction.into())
        };
        let depth = |line: TurningLine| across::<N>(line.direction, line.pivot, middle.pivot).0;
        let (first_depth, last_depth) = (depth(first), depth(last));
        Linear(
            first_depth.scaled(&sine(middle, last)).plus(last_depth.scaled(&sine(first, middle))),
        )
    }
}

/// Two turning lines meet on a fixed line, the rail.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Meeting {
    pub(crate) lines: [TurningLine; 2],
    pub(crate) rail: [Point; 2],
}

impl Meeting {
    /// Where a line turns about a point of the rail, the form is the product of two incidences. The points that show
    /// this without arithmetic are the rail's two, and any on a rail along an axis.
    #[inline(always)]
    pub(crate) fn factors(&self) -> Option<[Incidence; 2]> {
        let Self { lines: [first, second], rail: [from, to] } = *self;
        let is_on_rail = |Point { x, y }| (x == from.x || y == to.y) && (x == to.x || y == from.y);
        let (own, other, [from, to]) = if is_on_rail(first.pivot) {
            (first, second, [from, to])
        } else if is_on_rail(second.pivot) {
            (second, first, [to, from])
        } else {
            return None;
        };
        let along = TurningLine { pivot: from, direction: own.direction };
        Some([Incidence { line: along, point: to }, Incidence { line: other, point: own.pivot }])
    }

    #[inline(always)]
    pub(crate) fn form<N: Number>(&self) -> Quadratic<N> {
        let Self { lines: [first, second], rail: [from, to] } = *self;
        Quadratic::determinant([
            across(second.direction, second.pivot, from),
            across(first.direction, from, to),
            across(first.direction, first.pivot, from),
            across(second.direction, from, to),
        ])
    }
}

/// How far the step `from` → `to` leads to the left of `direction`, once that has turned.
#[inline(always)]
fn across<N: Number>(direction: Direction, from: Point, to: Point) -> Linear<N> {
    Linear(Vector::from(direction).unturns(&Vector::between(from, to)))
}
