use std::cmp::Ordering;

/// Which of the two envelopes to build.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The least height at each x: what is seen from below.
    Lower,
    /// The greatest height at each x: what is seen from above.
    Upper,
}

impl Side {
    /// Turns an order of heights into one in which the winner is `Less`.
    #[inline]
    pub(crate) fn rank(self, heights: Ordering) -> Ordering {
        match self {
            Side::Lower => heights,
            Side::Upper => heights.reverse(),
        }
    }

    /// Maps a height to the picture in which this side is the lower one, or back. Zero comes out
    /// positive.
    #[inline]
    pub(crate) fn mirror(self, height: f64) -> f64 {
        match self {
            Side::Lower => 0.0 + height,
            Side::Upper => 0.0 - height,
        }
    }
}
