//! The envelope of lines with float coefficients.

use geom_exact::{Formula, Number, Quotient, Sign, orientation};

use crate::generic::envelope_of_sorted_lines;
use crate::{Error, Point, Side};

/// The lower or upper envelope of lines y = slope · x + intercept that are sorted by slope.
///
/// Building it takes O(n) time and space, and is exact for all finite coefficients. Among equal
/// lines the one with the least index wins. A line that touches the envelope in a single point does
/// not appear, and the x at which two pieces meet belongs to the one with the lesser index.
///
/// ```
/// use envelope::LineEnvelope;
///
/// // max(-x, 1, 2x - 3)
/// let cost = LineEnvelope::upper([(-1.0, 0.0), (0.0, 1.0), (2.0, -3.0)])?;
/// let pieces: Vec<_> = cost.pieces().map(|piece| (piece.source(), piece.end())).collect();
/// assert_eq!(pieces, [(0, -1.0), (1, 2.0), (2, f64::INFINITY)]);
/// assert_eq!(cost.source_at(0.5), Some(1));
/// assert_eq!(cost.height_at(4.0), Some(5.0));
/// assert_eq!(LineEnvelope::lower([(-1.0, 0.0), (0.0, 1.0)])?.height_at(4.0), Some(-4.0));
/// # Ok::<(), envelope::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LineEnvelope {
    side: Side,
    /// From left to right, which is in order of falling slope.
    lines: Vec<Line>,
}

/// An input line, mirrored if need be so that lower wins.
#[derive(Clone, Copy, Debug)]
struct Line {
    slope: f64,
    intercept: f64,
    index: usize,
}

impl LineEnvelope {
    /// The envelope on one side of `lines`, each given as `(slope, intercept)`.
    ///
    /// # Errors
    ///
    /// If a coefficient is not finite, or a slope is less than the one before it.
    pub fn new(lines: impl IntoIterator<Item = (f64, f64)>, side: Side) -> Result<Self, Error> {
        let mut candidates: Vec<Line> = Vec::new();
        let mut last_slope = f64::NEG_INFINITY;
        for (index, (slope, intercept)) in lines.into_iter().enumerate() {
            if !(slope.is_finite() && intercept.is_finite()) {
                return Err(Error::LineNotFinite { index, slope, intercept });
            }
            if slope < std::mem::replace(&mut last_slope, slope) {
                return Err(Error::UnsortedLines { index });
            }
            let line = Line { slope: side.mirror(slope), intercept: side.mirror(intercept), index };
            candidates.pop_if(|last| last.slope == line.slope && last.intercept > line.intercept);
            if candidates.last().is_none_or(|last| last.slope != line.slope) {
                candidates.push(line);
            }
        }
        if side == Side::Lower {
            candidates.reverse();
        }
        let lines = envelope_of_sorted_lines(candidates, |a, b, c| {
            let [a, b, c] = [a, b, c].map(|line| Point::new(line.slope, line.intercept));
            orientation(a, b, c) != Sign::Negative
        });
        Ok(LineEnvelope { side, lines })
    }

    /// The lower envelope, as by [`new`](Self::new).
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    pub fn lower(lines: impl IntoIterator<Item = (f64, f64)>) -> Result<Self, Error> {
        Self::new(lines, Side::Lower)
    }

    /// The upper envelope, as by [`new`](Self::new).
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    pub fn upper(lines: impl IntoIterator<Item = (f64, f64)>) -> Result<Self, Error> {
        Self::new(lines, Side::Upper)
    }

    /// The pieces from left to right, in O(1) time each. They leave no gaps.
    pub fn pieces(&self) -> impl DoubleEndedIterator<Item = LinePiece> + ExactSizeIterator + Clone {
        self.lines.iter().enumerate().map(|(k, line)| LinePiece {
            source: line.index,
            start: k.checked_sub(1).map_or(f64::NEG_INFINITY, |k| self.end_of(k)),
            end: self.end_of(k),
        })
    }

    /// The index of the line whose piece holds `x`, in O(log n) time.
    ///
    /// `None` if there are no lines or `x` is not finite.
    pub fn source_at(&self, x: f64) -> Option<usize> {
        self.winner_at(x).map(|line| line.index)
    }

    /// The height at `x`, rounded to the nearest float, in O(log n) time.
    ///
    /// `None` if there are no lines or `x` is not finite.
    pub fn height_at(&self, x: f64) -> Option<f64> {
        self.winner_at(x).map(|line| self.side.mirror(line.slope.mul_add(x, line.intercept)))
    }

    fn end_of(&self, piece: usize) -> f64 {
        let next = self.lines.get(piece + 1);
        next.map_or(f64::INFINITY, |&next| Crossing(self.lines[piece], next).nearest())
    }

    fn winner_at(&self, x: f64) -> Option<Line> {
        let mut rest = x.is_finite().then_some(&self.lines[..])?;
        while rest.len() > 1 {
            let (left, right) = rest.split_at(rest.len() / 2);
            let (before, after) = (left[left.len() - 1], right[0]);
            let order = RightOf(x, Crossing(before, after)).sign().to_ordering();
            rest = if order.then(before.index.cmp(&after.index)).is_lt() { left } else { right };
        }
        rest.first().copied()
    }
}

/// The stretch of a [`LineEnvelope`] that comes from one line. That type has an example.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LinePiece {
    source: usize,
    start: f64,
    end: f64,
}

impl LinePiece {
    /// The index of the line in the input.
    pub fn source(&self) -> usize {
        self.source
    }

    /// The x of the left end, rounded to the nearest float: −∞ for the first piece.
    pub fn start(&self) -> f64 {
        self.start
    }

    /// The x of the right end, rounded to the nearest float: +∞ for the last piece.
    pub fn end(&self) -> f64 {
        self.end
    }
}

/// The x at which a line meets one of smaller slope.
struct Crossing(Line, Line);

impl Quotient for Crossing {
    fn fraction<N: Number>(&self) -> (N, N) {
        let Crossing(steeper, other) = self;
        let numerator = N::difference(other.intercept, steeper.intercept);
        (numerator, N::difference(steeper.slope, other.slope))
    }
}

/// Positive where an x is right of a crossing.
struct RightOf(f64, Crossing);

impl Formula for RightOf {
    fn evaluate<N: Number>(&self) -> N {
        let (numerator, denominator) = self.1.fraction::<N>();
        N::from_float(self.0) * denominator - numerator
    }
}
