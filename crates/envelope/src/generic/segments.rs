use std::cmp::Ordering;

/// One end of a segment's range of x.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum End<X> {
    /// The segment comes arbitrarily close to this x, but is absent there.
    Open(X),
    /// The segment is present at this x.
    Closed(X),
}

impl<X> End<X> {
    /// Where the end is, open or closed.
    pub fn x(self) -> X {
        match self {
            End::Open(x) | End::Closed(x) => x,
        }
    }

    /// Whether the segment is present at this end.
    pub fn is_closed(&self) -> bool {
        matches!(self, End::Closed(_))
    }
}

/// Segments numbered from 0, as [`envelope`](super::envelope) sees them.
///
/// Each is a continuous height over a range of x. Where two ranges overlap, the heights must
/// agree everywhere, or else at no more than one x inside the overlap, at which they swap order.
/// Straight segments do so.
///
/// The envelope is as exact as these predicates. If they contradict each other it is meaningless,
/// and building it may panic. [`envelope`](super::envelope) has an example.
pub trait Segments {
    /// A position along the x axis: an end or a crossing. It need not be a number; the pair of
    /// segments that cross there will do.
    type X: Copy;

    /// The number of segments.
    fn count(&self) -> usize;

    /// The left and right ends of segment `i`.
    ///
    /// Two closed ends at the same x make a point. A range that holds no x takes no part.
    fn span(&self, i: usize) -> (End<Self::X>, End<Self::X>);

    /// The order of two positions, from left to right.
    fn compare_x(&self, a: &Self::X, b: &Self::X) -> Ordering;

    /// The height of `i` compared with the height of `j` at `x`.
    ///
    /// `x` is in both spans or at an end. At an open end the height is its limit.
    fn compare_at(&self, i: usize, j: usize, x: &Self::X) -> Ordering;

    /// The height of `i` compared with the height of `j` just right of `x`.
    ///
    /// Asked only when they have the same height at `x` and both go on to its right. `Equal` means
    /// that they lie on the same line.
    fn compare_after(&self, i: usize, j: usize, x: &Self::X) -> Ordering;

    /// Where `i` and `j` cross.
    ///
    /// Asked only when they swap order strictly inside both spans. Left of the crossing, `i` is the
    /// one nearer to the envelope: the lower for [`Side::Lower`](crate::Side::Lower).
    fn crossing(&self, i: usize, j: usize) -> Self::X;
}
