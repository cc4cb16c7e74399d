//! One feature between the two stages of reading.

use crate::fault::Fault;
use crate::feature::{Feature, InputGeometry, Ring};
use crate::geojson::{object, split::JsonText};
use crate::guess::table_header::TableHeader;
use crate::{table, well_known};
use std::sync::Arc;

/// One feature, for the most part not yet parsed. Parsing is the costly stage, and any thread can
/// do it.
#[derive(Debug)]
pub struct Record {
    /// Where it starts.
    pub(crate) line: usize,
    pub(crate) content: Content,
}

#[derive(Debug)]
pub(crate) enum Content {
    Json(JsonText),
    WellKnown(String),
    Row(table::Fields, Arc<TableHeader>),
    /// The only polygon of its file.
    Rings(Vec<Ring>),
    Refused(Fault),
}

impl Record {
    /// The feature. A fault in its text is reported among its [parts](Feature::parts).
    pub fn parse(&self) -> Feature<'_> {
        let geometry = match &self.content {
            Content::Json((json, crs)) => return object::parse(json, self.line, crs),
            Content::Row(fields, header) => return table::feature(header, fields, self.line),
            Content::WellKnown(text) => well_known::parse(text, self.line),
            Content::Rings(rings) => Ok(InputGeometry::polygon(rings.clone())),
            Content::Refused(fault) => Err(fault.clone()),
        };
        Feature::new(self.line, geometry)
    }

    /// Whether all records of its file have the same properties, and no id apart from them.
    #[doc(hidden)]
    pub fn is_regular(&self) -> bool {
        !matches!(self.content, Content::Json(_) | Content::Refused(_))
    }

    /// Roughly how many bytes it holds.
    #[doc(hidden)]
    pub fn size(&self) -> usize {
        match &self.content {
            Content::Json((text, _)) | Content::WellKnown(text) => text.len(),
            Content::Row(fields, _) => {
                fields.iter().flatten().map(|field| size_of::<String>() + field.len()).sum()
            }
            Content::Rings(rings) => rings.iter().map(|ring| size_of_val(&ring[..])).sum(),
            Content::Refused(_) => 0,
        }
    }
}
