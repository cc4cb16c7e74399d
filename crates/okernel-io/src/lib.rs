#![doc = include_str!("../README.md")]

// Each line uses only those above it.
//
//     limits, fault, crs, feature    what every format is read into
//     text/                          bytes to text, and text to numbers
//     well_known/, delimited         WKT and WKB, and the fields of a row, which may hold them
//     guess/                         which lines are titles, headers and totals, and which are data
//     geojson/, table, vertices, pol the other formats
//     record, reader                 the two stages of reading
//     plane                          longitude and latitude to metres and back

mod crs;
mod delimited;
mod fault;
mod feature;
mod geojson;
mod guess;
mod limits;
mod plane;
mod pol;
mod reader;
mod record;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod vertices;
mod well_known;

pub use {fault::Fault, feature::Feature, feature::Ring, reader::Reader, record::Record};

// For the crates of this workspace, which name this one's exact version.
#[doc(hidden)]
pub use {crs::Crs, feature::Attribute, plane::Plane, reader::ReadOptions, text::decode::Encoding};
