//! Tests on generated polygons, in one program, so that what they share is compiled once.

mod campaigns;
mod generators;
mod large_polygons;
mod paths;
mod properties;
mod starts;
