//! What a user should know about an answer.

use okernel::Point;

/// A warning about an answer.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Caveat {
    /// A given point was outside the polygon only by rounding.
    #[error("the point {from} is outside the polygon only by rounding, so {to} is used")]
    #[non_exhaustive]
    Moved {
        /// The point as given.
        from: Point,
        /// The point that was used.
        to: Point,
    },
    /// The search among the ways round the holes gave up.
    #[error("the search passed the limit on its work, so a shorter path may exist")]
    MayNotBeShortest,
    /// The search for fewer starts gave up.
    #[error("the search passed the limit on its work: fewer starts may do, but not under {0}")]
    MayNotBeFewest(usize),
}
