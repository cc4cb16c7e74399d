use crate::Point;
use crate::generic::MAX_SEGMENTS;

/// Why an input has no envelope. An `index` is a place in the input, counted from 0.
///
/// ```
/// let error = envelope::Envelope::lower([[(0.0, 0.0), (1.0, f64::NAN)]]).unwrap_err();
/// assert_eq!(error.to_string(), "segment 0 has an end that is not finite: (1, NaN)");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A segment has an infinite or NaN coordinate.
    #[error("segment {index} has an end that is not finite: {end}")]
    #[non_exhaustive]
    SegmentNotFinite {
        /// The first such segment.
        index: usize,
        /// The end at fault.
        end: Point,
    },
    /// A line has an infinite or NaN coefficient.
    #[error("line {index} is not finite: slope {slope}, intercept {intercept}")]
    #[non_exhaustive]
    LineNotFinite {
        /// The first such line.
        index: usize,
        /// Its slope.
        slope: f64,
        /// Its height at x = 0.
        intercept: f64,
    },
    /// The lines are not in order of slope.
    #[error("line {index} has a smaller slope than the line before it")]
    #[non_exhaustive]
    UnsortedLines {
        /// The first line out of order.
        index: usize,
    },
    /// There are more than [`MAX_SEGMENTS`] segments.
    #[error("there are more segments than the limit of {MAX_SEGMENTS}")]
    TooManySegments,
}
