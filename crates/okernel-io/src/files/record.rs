//! One feature between the two stages of reading.

use crate::fault::Fault;
use crate::feature::{Attribute, Feature, InputGeometry};
use crate::files::geojson::{object, split::JsonText};
use crate::files::guess::table_header::TableHeader;
use crate::files::{geometry_text, table};
use crate::warning::Warning;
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
    Parsed(Box<Parsed>),
    Refused(Fault),
}

/// What cuts one format into records.
pub(crate) trait Records: Send {
    fn next(&mut self) -> Result<Option<Record>, Fault>;

    /// What was guessed so far.
    fn warnings(&self) -> Vec<Warning> {
        Vec::new()
    }

    fn bytes_read(&self) -> u64;
}

/// A file that is one record, and has been read.
impl Records for Option<Record> {
    fn next(&mut self) -> Result<Option<Record>, Fault> {
        Ok(self.take())
    }

    fn bytes_read(&self) -> u64 {
        0
    }
}

/// A feature of a format in which finding its end is most of the work.
#[derive(Debug)]
pub(crate) struct Parsed {
    pub(crate) id: Option<Value>,
    pub(crate) properties: Vec<(Arc<str>, Value)>,
    pub(crate) geometry: InputGeometry,
    /// See [`Record::is_regular`].
    pub(crate) is_regular: bool,
}

impl Parsed {
    pub(crate) fn at(self, line: usize) -> Record {
        Record { line, content: Content::Parsed(Box::new(self)) }
    }

    fn feature(&self, line: usize) -> Feature<'_> {
        let properties =
            self.properties.iter().map(|(name, value)| (name.as_ref().into(), value.attribute()));
        Feature {
            id: self.id.as_ref().map(Value::attribute),
            properties: properties.collect(),
            ..Feature::new(line, Ok(self.geometry.clone()))
        }
    }

    fn size(&self) -> usize {
        let rings =
            self.geometry.parts.iter().flatten().flatten().map(|ring| size_of_val(&ring[..]));
        let values = self
            .properties
            .iter()
            .map(|(_, Value::Json(text) | Value::Text(text))| size_of::<Value>() + text.len());
        size_of::<Self>() + rings.chain(values).sum::<usize>()
    }
}

/// An [`Attribute`] that owns its text.
#[derive(Debug)]
pub(crate) enum Value {
    Json(String),
    Text(String),
}

impl Value {
    pub(crate) fn null() -> Self {
        Self::Json("null".into())
    }

    /// JSON has no NaN and no infinity, so they become null and text.
    pub(crate) fn number(number: f64) -> Self {
        match number {
            f64::INFINITY => Self::Text("Infinity".into()),
            f64::NEG_INFINITY => Self::Text("-Infinity".into()),
            _ => Self::Json(serde_json::Value::from(number).to_string()),
        }
    }

    fn attribute(&self) -> Attribute<'_> {
        match self {
            Self::Json(json) => Attribute::Json(json),
            Self::Text(text) => Attribute::Text(text),
        }
    }
}

impl Record {
    /// The feature. A fault in its text is reported among its [parts](Feature::parts).
    pub fn parse(&self) -> Feature<'_> {
        let geometry = match &self.content {
            Content::Json((json, crs)) => return object::parse(json, self.line, crs),
            Content::Row(fields, header) => return table::feature(header, fields, self.line),
            Content::WellKnown(text) => geometry_text::parse(text, self.line),
            Content::Parsed(parsed) => return parsed.feature(self.line),
            Content::Refused(fault) => Err(fault.clone()),
        };
        Feature::new(self.line, geometry)
    }

    /// Whether all records of its file have the same properties, and no id apart from them.
    pub fn is_regular(&self) -> bool {
        match &self.content {
            Content::Json(_) | Content::Refused(_) => false,
            Content::WellKnown(_) | Content::Row(..) => true,
            Content::Parsed(parsed) => parsed.is_regular,
        }
    }

    /// Roughly how many bytes it holds, by which to bound a batch of records.
    pub fn size(&self) -> usize {
        match &self.content {
            Content::Json((text, _)) | Content::WellKnown(text) => text.len(),
            Content::Row(fields, _) => {
                fields.iter().flatten().map(|field| size_of::<String>() + field.len()).sum()
            }
            Content::Parsed(parsed) => parsed.size(),
            Content::Refused(_) => 0,
        }
    }
}
