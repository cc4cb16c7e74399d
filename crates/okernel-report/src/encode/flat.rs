//! What the formats with one geometry and flat fields share: GeoJSON, CSV and GeoPackage.

use std::borrow::Cow;

use okernel_io::{Attribute, Feature, Reading};

use crate::columns::{Column, Value};
use crate::geometry::Geometry;
use crate::job::{Job, Origin, Row};
use crate::subject::Settings;

/// The columns that an output adds to those of its input.
#[derive(Clone, Debug)]
pub struct Layout {
    pub(super) columns: Vec<Column>,
    pub(super) geometry_name: &'static str,
    /// Whether the geometry stands in for the input's, instead of beside it.
    pub(super) replaces_geometry: bool,
    pub(super) has_files: bool,
    reading: Reading,
}

impl Layout {
    /// The layout of prepared features, which have no columns of their own.
    pub fn prepared(settings: Settings, has_files: bool) -> Self {
        let (columns, reading) = (Vec::new(), settings.reading);
        Self { columns, geometry_name: "wkt", replaces_geometry: true, has_files, reading }
    }

    /// The first feature that can be read, and whether it is planar. Its system is the output's.
    pub(super) fn leader<'a>(&self, first: &'a [Feature<'a>]) -> Option<(&'a Feature<'a>, bool)> {
        let readable = first.iter().find_map(|feature| {
            Some((feature, feature.place(0, self.reading, false).ok()?.plane().is_planar()))
        });
        readable.or(first.first().map(|feature| (feature, !feature.crs().is_in_degrees())))
    }
}

impl From<&Job> for Layout {
    fn from(job: &Job) -> Self {
        Self {
            columns: job.columns(),
            geometry_name: job.question.geometry_name(),
            replaces_geometry: false,
            has_files: !job.files.is_empty(),
            reading: job.settings.reading,
        }
    }
}

/// A geometry and the values of a [`Layout`]'s columns, with the feature that they are about.
#[derive(Debug)]
pub struct FlatRow<'a> {
    pub(crate) feature: &'a Feature<'a>,
    pub(crate) origin: Origin,
    pub(crate) part: usize,
    /// `None` after a refusal.
    pub(crate) is_planar: Option<bool>,
    pub(crate) values: Vec<Value>,
    pub(crate) geometry: Geometry,
}

impl<'a> From<&Row<'a>> for FlatRow<'a> {
    fn from(row: &Row<'a>) -> Self {
        Self {
            feature: row.feature,
            origin: row.origin,
            part: row.part,
            is_planar: row.outcome().ok().map(|(subject, _)| subject.plane.is_planar()),
            values: row.values(),
            geometry: row.geometry(),
        }
    }
}

/// The properties of a feature, with or without the one that holds its geometry.
pub(super) fn kept<'a>(
    feature: &'a Feature<'a>,
    drops_geometry: bool,
) -> impl Iterator<Item = &'a (Cow<'a, str>, Attribute<'a>)> + Clone {
    let dropped = feature.geometry_property().filter(|_| drops_geometry);
    let properties = feature.properties().iter().enumerate();
    properties.filter(move |&(position, _)| Some(position) != dropped).map(|(_, property)| property)
}
