//! Lines, and the segments on them.

use geom_exact::{Number, Vector};

use super::{Spot, Turn, TurnedFormula};
use crate::{Direction, Point, Sign};

/// A directed line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Line {
    /// From one point through another.
    Through([Point; 2]),
    /// From a pivot, along a direction that is turned by the angle.
    Turned { pivot: Point, direction: Direction },
}

/// The cross product of two lines' vectors.
pub(super) struct Cross(pub(super) [Line; 2]);

impl TurnedFormula for Cross {
    fn evaluate<N: Number>(&self, turn: &Vector<N>) -> N {
        self.0[0].vector(turn).cross(&self.0[1].vector(turn))
    }
}

impl Line {
    pub(crate) fn base(&self) -> Point {
        match *self {
            Self::Through([base, _]) | Self::Turned { pivot: base, .. } => base,
        }
    }

    pub(crate) fn vector<N: Number>(&self, turn: &Vector<N>) -> Vector<N> {
        match *self {
            Self::Through([from, to]) => Vector::between(from, to),
            Self::Turned { direction, .. } => Vector::from(direction).turned(turn),
        }
    }

    pub(crate) fn reversed(self) -> Self {
        match self {
            Self::Through([from, to]) => Self::Through([to, from]),
            Self::Turned { pivot, direction } => Self::Turned { pivot, direction: -direction },
        }
    }

    /// Positive if the other line leads to the left of this one.
    pub(crate) fn cross_sign(self, other: Self, turn: &Turn) -> Sign {
        match (self, other) {
            (Self::Turned { direction, .. }, Self::Turned { direction: other, .. }) => {
                direction.cross_sign(other)
            }
            _ => turn.sign(&Cross([self, other])),
        }
    }

    /// The same line, directed so that it passes its spots in their order.
    pub(crate) fn ascending(self, turn: &Turn) -> Self {
        let is_ascending = match self {
            Self::Through([from, to]) => (from.x, from.y) < (to.x, to.y),
            Self::Turned { .. } => {
                let towards = |x, y| {
                    self.cross_sign(Self::Through([Point::default(), Point::new(x, y)]), turn)
                };
                match towards(0.0, 1.0) {
                    Sign::Zero => towards(-1.0, 0.0) == Sign::Positive,
                    eastward => eastward == Sign::Positive,
                }
            }
        };
        if is_ascending { self } else { self.reversed() }
    }
}

/// A piece of a line. The line is [ascending](Line::ascending), and so are the ends.
#[derive(Clone, Debug)]
pub(crate) struct Segment {
    pub(crate) line: Line,
    pub(crate) ends: [Spot; 2],
}

impl Segment {
    pub(crate) fn contains(&self, spot: &Spot, turn: &Turn) -> bool {
        self.ends[0].compare(spot, turn).is_le()
            && spot.compare(&self.ends[1], turn).is_le()
            && spot.side_of(self.line, turn) == Sign::Zero
    }

    /// Whether it crosses the ray down from a spot. The ray leans slightly, so that it passes no end. A
    /// spot that is off a closed boundary is inside it if an odd number of its segments do so.
    pub(crate) fn passes_below(&self, spot: &Spot, turn: &Turn) -> bool {
        self.ends[0].compare(spot, turn).is_lt()
            && spot.compare(&self.ends[1], turn).is_lt()
            && spot.side_of(self.line, turn) == Sign::Positive
    }
}
