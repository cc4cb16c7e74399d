//! Exact points: those that floats hold, and those where two lines meet.

use std::cmp::Ordering;
use std::sync::Arc;

use geom_exact::engine::{DoubleBall, Surd};
use geom_exact::{Number, Vector};

use super::line::Cross;
use super::{Line, Turn, TurnedFormula};
use crate::{Point, Rational, Sign};

/// An exact point. Spots are ordered by x, and then by y.
#[derive(Clone, Debug)]
pub(crate) struct Spot {
    /// Each coordinate is within a rounding.
    pub(crate) near: Point,
    /// `None` if `near` is the spot itself.
    inexact: Option<Arc<Inexact>>,
}

#[derive(Debug)]
struct Inexact {
    meeting: Meeting,
    /// What each coordinate of `near` lacks, within a few roundings, or `None` where it is exact.
    rest: [Option<f64>; 2],
}

/// Where two lines meet. The second leads to the left of the first.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Meeting([Line; 2]);

impl Meeting {
    /// The way from `origin` to the point, as a vector and the positive weight to divide it by.
    ///
    /// The point a + t u of the first line is on the line b + s v where (a + t u − b) × v = 0. So
    /// t = ((b − a) × v) / (u × v).
    fn seen_from<N: Number>(&self, origin: Point, turn: &Vector<N>) -> (Vector<N>, N) {
        let ([a, b], [u, v]) =
            (self.0.map(|line| line.base()), self.0.map(|line| line.vector(turn)));
        let weight = u.cross(&v);
        let along = u.scaled(&Vector::between(a, b).cross(&v));
        (Vector::between(origin, a).scaled(&weight).plus(along), weight)
    }

    fn of([a, b]: [Line; 2], turn: &Turn) -> Self {
        let crossing = a.cross_sign(b, turn);
        debug_assert_ne!(crossing, Sign::Zero, "parallel lines do not meet");
        Self(if crossing == Sign::Positive { [a, b] } else { [b, a] })
    }

    /// One coordinate as a float, and what that lacks.
    fn rounded(self, axis: usize, turn: &Turn) -> (f64, Option<f64>) {
        let excess = |value| turn.ratio(&Excess { meeting: self, axis, value }, &Cross(self.0));
        if let Some(value) = self.0.iter().find_map(|line| turn.fixed_coordinate(*line, axis)) {
            return (value, None);
        }
        let Some(rough) = excess(0.0) else { return (0.0, None) };
        let Some(rest) = excess(rough) else { return (rough, None) };
        let near = rough + rest;
        (near, if near == rough { Some(rest) } else { excess(near) })
    }
}

fn coordinate<N>(vector: Vector<N>, axis: usize) -> N {
    if axis == 0 { vector.x } else { vector.y }
}

/// By how much a meeting's coordinate exceeds a value, times its weight.
struct Excess {
    meeting: Meeting,
    axis: usize,
    value: f64,
}

impl TurnedFormula for Excess {
    fn evaluate<N: Number>(&self, turn: &Vector<N>) -> N {
        coordinate(self.meeting.seen_from(Point::new(self.value, self.value), turn).0, self.axis)
    }
}

/// By how much the first spot's coordinate exceeds the second's, times their weights.
struct Lead<'a>([&'a Spot; 2], usize);

impl TurnedFormula for Lead<'_> {
    fn evaluate<N: Number>(&self, turn: &Vector<N>) -> N {
        let [(a, a_weight), (b, b_weight)] =
            self.0.map(|spot| spot.seen_from(self.0[0].near, turn));
        coordinate(a, self.1) * b_weight - coordinate(b, self.1) * a_weight
    }
}

/// How far a meeting is to the left of a line, times its weight.
struct MeetingSide(Meeting, Line);

impl TurnedFormula for MeetingSide {
    fn evaluate<N: Number>(&self, turn: &Vector<N>) -> N {
        self.1.vector(turn).cross(&self.0.seen_from(self.1.base(), turn).0)
    }
}

impl From<Point> for Spot {
    fn from(near: Point) -> Self {
        Self { near, inexact: None }
    }
}

impl Spot {
    /// Where two lines meet that are not parallel.
    pub(crate) fn meeting(lines: [Line; 2], turn: &Turn) -> Self {
        let meeting = Meeting::of(lines, turn);
        let [(x, x_rest), (y, y_rest)] = [0, 1].map(|axis| meeting.rounded(axis, turn));
        let rest = [x_rest, y_rest];
        let inexact = (rest != [None; 2]).then(|| Arc::new(Inexact { meeting, rest }));
        Self { near: Point::new(x, y), inexact }
    }

    /// Positive if two lines meet to the left of a third. It spares rounding the spot.
    pub(crate) fn side_of_meeting(lines: [Line; 2], line: Line, turn: &Turn) -> Sign {
        turn.sign(&MeetingSide(Meeting::of(lines, turn), line))
    }

    /// Positive if the spot is to the left of the line.
    pub(crate) fn side_of(&self, line: Line, turn: &Turn) -> Sign {
        match (&self.inexact, line) {
            (Some(inexact), _) => turn.sign(&MeetingSide(inexact.meeting, line)),
            (None, _) => line.cross_sign(Line::Through([line.base(), self.near]), turn),
        }
    }

    pub(crate) fn compare(&self, other: &Self, turn: &Turn) -> Ordering {
        let along = |axis: usize| {
            let [a, b] = [self, other].map(|spot| <[f64; 2]>::from(spot.near)[axis]);
            let rests = [self, other].map(|spot| spot.rest(axis));
            let doubt = rests.iter().flatten().map(|rest| 2.0 * rest.abs() + f64::MIN_POSITIVE);
            if rests == [None; 2] || (a - b).abs() > doubt.sum::<f64>() {
                Sign::of(a - b).to_ordering()
            } else if self.lines() == other.lines() {
                Ordering::Equal
            } else {
                turn.sign(&Lead([self, other], axis)).to_ordering()
            }
        };
        along(0).then_with(|| along(1))
    }

    /// The coordinates, if the angle lets them be rational.
    pub(crate) fn to_rationals(&self, turn: &Turn) -> Option<[Rational; 2]> {
        let (Vector { x, y }, weight) = self.seen_from(Point::default(), &turn.exact());
        let weight = weight.to_rational()?;
        Some([x.to_rational()? / &weight, y.to_rational()? / &weight])
    }

    fn lines(&self) -> Option<Meeting> {
        self.inexact.as_ref().map(|inexact| inexact.meeting)
    }

    fn rest(&self, axis: usize) -> Option<f64> {
        self.inexact.as_ref().and_then(|inexact| inexact.rest[axis])
    }

    fn seen_from<N: Number>(&self, origin: Point, turn: &Vector<N>) -> (Vector<N>, N) {
        match self.lines() {
            Some(meeting) => meeting.seen_from(origin, turn),
            None => (Vector::between(origin, self.near), N::from_float(1.0)),
        }
    }

    /// The way from `origin`, with an error of about 2⁻¹⁰⁰ of the coordinates.
    fn finely_from<N: Number>(&self, origin: Point) -> Vector<N> {
        let way = Vector::between(origin, self.near);
        match self.inexact.as_ref().map(|inexact| inexact.rest.map(Option::unwrap_or_default)) {
            Some(rest) => way.plus(Point::from(rest).into()),
            None => way,
        }
    }
}

/// The area to the left of closed walks, given their steps in any order.
pub(crate) fn enclosed_area<'a>(steps: impl Iterator<Item = [&'a Spot; 2]> + Clone) -> f64 {
    fn shoelace<'a, N: Number>(steps: impl Iterator<Item = [&'a Spot; 2]>, origin: Point) -> N {
        steps.fold(N::from_float(0.0), |sum, [from, to]| {
            sum + from.finely_from::<N>(origin).cross(&to.finely_from(origin))
        })
    }
    let Some([first, _]) = steps.clone().next() else { return 0.0 };
    let fine = shoelace::<DoubleBall>(steps.clone(), first.near).rounded(0.0);
    fine.unwrap_or_else(|| shoelace::<Surd>(steps, first.near).to_wide().to_f64()).max(0.0) / 2.0
}
