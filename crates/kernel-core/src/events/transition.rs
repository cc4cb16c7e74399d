//! What an event does to the kernel.

/// How the kernel at an angle relates to those beside it. It always contains both limits.
///
/// ```text
///  ──────     ───●───     ───●            ●───         ●
///                            ○───      ───○         ───○───
/// Unchanged  Continuous   Shrinks       Grows       Apart
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transition {
    /// The same cell goes on.
    Unchanged,
    /// It is the limit from both sides.
    Continuous,
    /// It is the limit from before, and may jump down after.
    Shrinks,
    /// It is the limit from after, and may have jumped up.
    Grows,
    /// It need not be either limit, and must be examined by itself.
    Apart,
}

impl Transition {
    /// The transition to a kernel that is known to be the limit from these sides.
    #[inline]
    pub fn limit_of(before: bool, after: bool) -> Self {
        match (before, after) {
            (true, true) => Self::Continuous,
            (true, false) => Self::Shrinks,
            (false, true) => Self::Grows,
            (false, false) => Self::Apart,
        }
    }

    /// The transition of a whole, given those of two parts.
    #[inline]
    #[must_use]
    pub fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Unchanged, only) | (only, Self::Unchanged) => only,
            (Self::Continuous, only) | (only, Self::Continuous) => only,
            _ if self == other => self,
            _ => Self::Apart,
        }
    }
}
