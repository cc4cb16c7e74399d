//! GeoJSON. `split` cuts a file into the text of its features, and `object` parses one.

mod coordinates;
pub(crate) mod object;
mod repair;
mod scan;
pub(crate) mod split;
mod underflow;
