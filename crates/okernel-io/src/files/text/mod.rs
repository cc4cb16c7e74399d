//! Bytes to text, and words of it to values.

pub(crate) mod decode;
pub(crate) mod missing;
pub(crate) mod number;
pub(crate) mod window;

pub(crate) use crate::words::words;
