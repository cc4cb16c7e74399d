//! Any angle as a list of floats, for those that no text holds. Python's pickles keep such lists, so
//! their layout is permanent:
//!
//! ```text
//!   key, error │ nudge, eighths │ branch │ operands
//!     rough angle        offset                2 for a direction, 6 for an incidence, and 12 for a
//!                                          meeting or, if the branch is 2, a concurrency
//! ```

use super::offset::Offset;
use super::{Angle, Origin};
use crate::predicate::turning::{Condition, Meeting, Operands, RoughAngle, TurningLine};
use crate::{Direction, Point, Sign};

const CONCURRENCY: f64 = 2.0;

#[doc(hidden)]
impl Angle {
    /// Floats from which [`from_numbers`](Self::from_numbers) makes the same angle.
    pub fn to_numbers(&self) -> Vec<f64> {
        let ends = |line: TurningLine| [line.pivot, line.direction.tip()];
        let (branch, points) = match self.origin {
            Origin::Given(direction, _) => (0.0, vec![direction.tip()]),
            Origin::Root(Condition(Operands::Incidence(it))) => {
                (0.0, [&ends(it.line)[..], &[it.point]].concat())
            }
            Origin::Root(Condition(Operands::Concurrency(it))) => {
                (CONCURRENCY, it.0.map(ends).concat())
            }
            Origin::Root(Condition(Operands::Meeting(Meeting { lines: [a, b], rail }, slope))) => {
                (f64::from(slope as i8), [ends(a), ends(b), rail].concat())
            }
        };
        let head = [
            self.rough.key,
            self.rough.error,
            self.offset.nudge().dy(),
            self.offset.eighths.into(),
            branch,
        ];
        head.into_iter().chain(points.into_iter().flat_map(<[f64; 2]>::from)).collect()
    }

    /// `None` if the list has no such layout. Its values are trusted.
    pub fn from_numbers(numbers: &[f64]) -> Option<Self> {
        let (&[key, error, nudge, eighths, branch], operands) = numbers.split_first_chunk()?;
        let (points, []) = operands.as_chunks::<2>() else { return None };
        let direction = |[dx, dy]: [f64; 2]| Direction::unchecked(dx, dy);
        let line =
            |pivot, tip| TurningLine { pivot: Point::from(pivot), direction: direction(tip) };
        let origin = match *points {
            [tip] => Origin::Given(direction(tip), None),
            [pivot, tip, point] => Origin::Root(Condition::side(line(pivot, tip), point.into())),
            [a, b, c, d, e, f] if branch == CONCURRENCY => {
                Origin::Root(Condition::concurrency([line(a, b), line(c, d), line(e, f)]))
            }
            [a, b, c, d, from, to] => {
                let meeting =
                    Meeting { lines: [line(a, b), line(c, d)], rail: [from.into(), to.into()] };
                Origin::Root(Condition(Operands::Meeting(meeting, Sign::of(branch))))
            }
            _ => return None,
        };
        let offset = Offset::NONE.with_nudge(nudge).plus_eighths(eighths as u8 % 4);
        Some(Self { rough: RoughAngle { key, error }, origin, offset })
    }
}
