//! Files and streams to records.
//!
//! Each line uses only those above it.
//!
//! ```text
//! source, text/                   files to bytes, bytes to text, and text to numbers
//! nesting                         loose rings to polygons
//! input, foreign                  a file among its companions, and advice on other formats
//! wkt, geometry_text, delimited   WKT, hexadecimal WKB, and the fields of a row, which may hold them
//! guess/                          which lines are titles, headers and totals, and which are data
//! geojson/, table, vertices, pol  the other formats of plain text
//! record                          a feature between the two stages of reading
//! text_formats, xml/, shapefile/, geopackage, archive    what cuts a file into records
//! reader                          the choice among those
//! ```

mod archive;
mod delimited;
mod foreign;
mod geojson;
mod geometry_text;
mod geopackage;
mod guess;
mod input;
mod nesting;
mod pol;
mod reader;
mod record;
mod shapefile;
pub(crate) mod source;
mod table;
mod text;
mod text_formats;
mod vertices;
mod wkt;
mod xml;

pub use {input::ReadOptions, reader::Reader, record::Record, text::decode::Encoding};
