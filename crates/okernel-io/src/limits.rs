//! Bounds on sizes. `docs/command.md` states those beyond which input is refused.

#![allow(unexpected_cfgs, reason = "`cargo fuzz` sets `fuzzing`")]

/// A fuzzer's short inputs must reach the limits and the ends of the buffer.
const IS_FUZZED: bool = cfg!(fuzzing);

/// Brackets within brackets, in JSON, WKT and WKB.
pub(crate) const NESTING: usize = if IS_FUZZED { 12 } else { 64 };
/// Vertices in one feature.
pub(crate) const VERTICES: usize = if IS_FUZZED { 50 } else { 10_000_000 };
/// Bytes of text in one feature.
pub(crate) const FEATURE_BYTES: usize = if IS_FUZZED { 2_000 } else { 1 << 30 };
/// Bytes read at a time. The encoding is told from the first such piece that is not ASCII.
pub(crate) const READ_BYTES: usize = if IS_FUZZED { 61 } else { 1 << 16 };
