//! Bounds on sizes. `docs/command.md` states those beyond which input is refused.

/// Brackets within brackets, in JSON, WKT and WKB.
pub(crate) const NESTING: usize = 64;
/// Vertices in one feature.
pub(crate) const VERTICES: usize = 10_000_000;
/// Bytes of text in one feature.
pub(crate) const FEATURE_BYTES: usize = 1 << 30;
/// Bytes read at a time. The encoding is told from the first such piece that is not ASCII.
pub(crate) const READ_BYTES: usize = 1 << 16;

/// Worker threads.
pub(crate) const THREADS: usize = 1_024;
