#![doc = include_str!("../README.md")]
#![cfg_attr(not(feature = "files"), allow(dead_code, reason = "the readers use the rest"))]

// Each line uses only those above it.
//
//     words                            text to words
//     limits, remedy, fault, warning   what can go wrong, and what could be done
//     crs/, feature                    what every format is read into
//     plane, doubt, placement          longitude and latitude to metres, and whether to read them so
//     well_known/                      WKB, and what WKT shares with it
//     maps/                            occupancy maps
//     files/                           every other format

mod crs;
mod doubt;
mod fault;
mod feature;
#[cfg(feature = "files")]
mod files;
mod limits;
#[cfg(feature = "maps")]
mod maps;
mod placement;
mod plane;
mod remedy;
#[cfg(all(test, feature = "files"))]
mod tests;
mod warning;
mod well_known;
mod words;

pub use crs::Crs;
pub use fault::Fault;
pub use feature::{Attribute, Feature, Ring};
#[cfg(feature = "files")]
pub use files::{Encoding, ReadOptions, Reader, Record};
#[cfg(feature = "maps")]
pub use maps::read_map;
pub use placement::Placement;
pub use plane::Plane;
pub use remedy::{Reading, Remedy};
pub use warning::{Warning, WarningKind};

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod engine {
    pub use crate::{fault::abridged, feature::unread, well_known::wkb::feature as read_wkb};
}
