#![doc = include_str!("../README.md")]

// Each line uses only those above it.
//
//     limits, fault, crs/, feature   what every format is read into
//     source, text/                  files to bytes, bytes to text, and text to numbers
//     nesting                        loose rings to polygons
//     plane, doubt, placement        longitude and latitude to metres, and whether to read them so
//     input, foreign                 a file among its companions, and advice on other formats
//     well_known/, delimited         WKT and WKB, and the fields of a row, which may hold them
//     guess/                         which lines are titles, headers and totals, and which are data
//     geojson/, table, vertices, pol the other formats of plain text
//     record                         a feature between the two stages of reading
//     text_formats, xml/, shapefile/, geopackage, archive    what cuts a file into records
//     reader                         the choice among those

mod archive;
mod crs;
mod delimited;
mod doubt;
mod fault;
mod feature;
mod foreign;
mod geojson;
mod geopackage;
mod guess;
mod input;
mod limits;
mod nesting;
mod parallel;
mod placement;
mod plane;
mod pol;
mod reader;
mod record;
mod shapefile;
mod source;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod text_formats;
mod vertices;
mod well_known;
mod xml;

pub use {fault::Fault, feature::Feature, feature::Ring, reader::Reader, record::Record};

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod engine {
    pub use crate::parallel::{cores, map_in_order};
    pub use crate::placement::{Placement, Reading};
    pub use crate::{
        crs::Crs, doubt::Doubt, fault::abridged, feature::Attribute, input::ReadOptions,
    };
    pub use crate::{plane::Plane, text::decode::Encoding, well_known::wkb::feature as read_wkb};
}
