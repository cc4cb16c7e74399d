//! What standard error says about a batch.

use super::row::Row;
use crate::answer::Solved;
use crate::console::{self, Progress};
use crate::failure::Status;
use okernel_io::Crs;

/// Later warnings about single polygons are only counted.
const WARNINGS_SHOWN: usize = 10;

/// One thing that the ledger must count or tell.
pub(crate) enum Entry {
    Answered { is_lonlat: bool, has_default_crs: bool },
    Refused(String),
    PolygonWarning(String),
    FileWarning(String),
    Unreadable(String),
}

impl Entry {
    pub(crate) fn push_row(entries: &mut Vec<Self>, row: &Row) {
        let placed = |message: &String| {
            let file = row.file.map(|file| format!("{file}, ")).unwrap_or_default();
            let part = (row.feature.parts().len() > 1).then(|| format!(", part {}", row.part));
            format!("{file}feature {}{}: {message}", row.index, part.unwrap_or_default())
        };
        match &row.outcome {
            Ok(Solved { subject, .. }) => {
                let has_default_crs = row.feature.crs == Crs::GeoJsonDefault;
                let is_lonlat = !subject.plane.is_planar();
                entries.push(Self::Answered { is_lonlat, has_default_crs });
                entries.extend(subject.warnings.iter().map(placed).map(Self::PolygonWarning));
            }
            Err(error) => entries.push(Self::Refused(placed(error))),
        }
    }
}

#[derive(Default)]
pub(crate) struct Ledger {
    pub(crate) answered: usize,
    pub(crate) refused: usize,
    pub(crate) has_unreadable_file: bool,
    pub(super) has_lonlat: bool,
    /// Whether GeoJSON without a `crs` was read as planar, and whether as longitude and latitude.
    default_readings: [bool; 2],
    first_refusal: Option<String>,
    polygon_warnings: usize,
}

impl Ledger {
    pub(crate) fn polygons(&self) -> usize {
        self.answered + self.refused
    }

    /// Counts `entry`, and prints what must not wait for the end.
    pub(crate) fn add(&mut self, entry: Entry, progress: &Progress) {
        self.polygon_warnings += usize::from(matches!(entry, Entry::PolygonWarning(_)));
        match entry {
            Entry::Answered { is_lonlat, has_default_crs } => {
                self.answered += 1;
                self.has_lonlat |= is_lonlat;
                self.default_readings[usize::from(is_lonlat)] |= has_default_crs;
            }
            Entry::Refused(message) => {
                self.refused += 1;
                self.first_refusal.get_or_insert(message);
            }
            Entry::PolygonWarning(_) if self.polygon_warnings > WARNINGS_SHOWN => {}
            Entry::PolygonWarning(message) | Entry::FileWarning(message) => {
                progress.suspend(|| console::warning(&message));
            }
            Entry::Unreadable(message) => {
                self.has_unreadable_file = true;
                progress.suspend(|| console::error(&message));
            }
        }
    }

    /// Prints the closing remarks.
    pub(crate) fn conclude(&self) -> Status {
        if self.polygon_warnings > WARNINGS_SHOWN {
            let more = self.polygon_warnings - WARNINGS_SHOWN;
            console::warning(&format!(
                "{more} more warnings are not shown here; each is in its polygon's row"
            ));
        }
        if self.default_readings == [true; 2] {
            console::warning(
                "GeoJSON without a `crs` was read as longitude and latitude where in range, and as planar elsewhere; \
                 --crs reads it all one way",
            );
        }
        if let Some(first) = &self.first_refusal {
            let (refused, polygons) = (self.refused, self.polygons());
            let noun = if polygons == 1 { "polygon" } else { "polygons" };
            let verb = if refused == 1 { "was refused:" } else { "were refused; the first is" };
            console::error(&format!("{refused} of {polygons} {noun} {verb} {first}"));
        }
        match (self.has_unreadable_file, self.refused) {
            (true, _) => Status::Failed,
            (false, 0) => Status::Answered,
            (false, _) => Status::Refused,
        }
    }
}
