//! WKT, and WKB in hexadecimal. A file or a column may mix them.

pub(crate) mod kind;
pub(crate) mod split;
pub(crate) mod wkb;
pub(crate) mod wkt;

use crate::fault::Fault;
use crate::feature::InputGeometry;

/// Reads the one geometry in `text`, which starts on `line`.
pub(crate) fn parse(text: &str, line: usize) -> Result<InputGeometry, Fault> {
    if wkb::starts_geometry(text) || wkb::resembles_geometry(text) {
        wkb::parse(text).map_err(|message| Fault::at(line, message))
    } else {
        wkt::parse(text, line)
    }
}
