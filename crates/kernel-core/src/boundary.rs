//! Tables derived from a polygon's boundary.

#[derive(Debug, Default)]
pub(crate) struct Derived {}
