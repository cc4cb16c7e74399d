/// A segment's number, or [`GAP`].
pub(crate) type Source = u32;

/// Stands for no segment. It is greater than every number, so `min` prefers any segment to it.
pub(crate) const GAP: Source = Source::MAX;

/// A position at which the envelope changes from one segment to another, or to or from a gap.
#[derive(Clone, Copy, Debug)]
pub struct Breakpoint<X> {
    pub(crate) x: X,
    pub(crate) at: Source,
    pub(crate) after: Source,
    /// The winners before, at and after `x` are known to have one height there, so a single
    /// comparison places all three.
    pub(crate) is_crossing: bool,
}

impl<X> Breakpoint<X> {
    /// The position.
    pub fn x(&self) -> X
    where
        X: Copy,
    {
        self.x
    }

    /// The segment that wins exactly at this position, if any is present there.
    pub fn at(&self) -> Option<usize> {
        (self.at != GAP).then_some(self.at as usize)
    }

    /// The segment that wins strictly between this breakpoint and the next, or `None` for a gap.
    pub fn after(&self) -> Option<usize> {
        (self.after != GAP).then_some(self.after as usize)
    }
}
