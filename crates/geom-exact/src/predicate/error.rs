use super::RANGE;

/// Why a number or a text is not an angle.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum AngleError {
    /// The text is neither a number nor `dx:dy`.
    #[error("{0:?} is not an angle: write degrees, such as 30, or a direction, such as 2:1")]
    Syntax(String),
    /// The number of degrees is infinite or NaN.
    #[error("{0} is not a finite number of degrees")]
    NotFinite(f64),
    /// A number is not zero, but is too small for a float.
    #[error("{0:?} is too small for a 64-bit float")]
    Underflow(String),
    /// Both components of a direction are zero.
    #[error("0:0 is not a direction")]
    ZeroVector,
    /// A component of a direction is neither 0 nor between 1e-60 and 1e60 in magnitude.
    #[error(
        "a direction's components must be 0 or between {:e} and {:e} in magnitude, unlike {value:e}",
        RANGE.start(), RANGE.end(), value = .0
    )]
    OutOfRange(f64),
}
