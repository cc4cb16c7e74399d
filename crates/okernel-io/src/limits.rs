//! Bounds on sizes. `docs/command.md` states those beyond which input is refused.

#![allow(unexpected_cfgs, reason = "`cargo fuzz` sets `fuzzing`")]

/// A fuzzer's short inputs must reach the limits and the ends of the buffer.
const IS_FUZZED: bool = cfg!(fuzzing);

/// Brackets within brackets in JSON, WKT and WKB, and elements within elements in XML.
pub(crate) const NESTING: usize = if IS_FUZZED { 12 } else { 64 };
/// Vertices in one feature.
pub(crate) const VERTICES: usize = if IS_FUZZED { 50 } else { 10_000_000 };
/// Parts or JSON objects in one feature.
pub(crate) const PARTS: usize = if IS_FUZZED { 20 } else { 999_999 };
/// XML elements and attributes in one feature.
pub(crate) const ELEMENTS: usize = if IS_FUZZED { 200 } else { 4_000_000 };
/// Columns of a table, and properties of a feature.
pub(crate) const COLUMNS: usize = if IS_FUZZED { 20 } else { 65_536 };
/// Bytes of one feature.
pub(crate) const FEATURE_BYTES: usize = if IS_FUZZED { 2_000 } else { 1 << 30 };
/// Bytes of one row in a list of vertices.
pub(crate) const ROW_BYTES: usize = if IS_FUZZED { 200 } else { 1 << 20 };
/// Bytes read at a time. The encoding is told from the first such piece that is not ASCII.
pub(crate) const READ_BYTES: usize = if IS_FUZZED { 61 } else { 1 << 16 };
/// Archives within archives.
pub(crate) const WRAPPINGS: usize = 4;
/// A file may unpack to this many bytes, and so many more for each of its own.
pub(crate) const EXPANSION: [u64; 2] = if IS_FUZZED { [1 << 18, 1] } else { [512 << 20, 200] };
/// The pixels of an occupancy map.
pub(crate) const PIXELS: u64 = if IS_FUZZED { 4_000 } else { 100_000_000 };
