//! What standard error says about a batch.

use super::Row;
use crate::console::{self, Progress};
use crate::failure::Status;
use okernel_io::Crs;

/// Later warnings about single polygons are only counted.
const WARNINGS_SHOWN: usize = 10;

enum Notice {
    Polygon(String),
    File(String),
    Unreadable(String),
}

#[derive(Default)]
pub(crate) struct Ledger {
    pub(crate) polygons: usize,
    pub(crate) refused: usize,
    pub(crate) has_unreadable_file: bool,
    pub(super) has_lonlat: bool,
    /// Whether GeoJSON without a `crs` was read as planar, and whether as longitude and latitude.
    default_readings: [bool; 2],
    first_refusal: Option<String>,
    polygon_warnings: usize,
    notices: Vec<Notice>,
}

impl Ledger {
    pub(crate) fn count(&mut self, row: &Row) {
        self.polygons += 1;
        let place = || {
            let file = row.file.map(|file| format!("{file}, ")).unwrap_or_default();
            let part = if row.feature.parts().len() > 1 {
                format!(", part {}", row.part)
            } else {
                String::new()
            };
            format!("{file}feature {}{part}", row.index)
        };
        match &row.outcome {
            Ok(solved) => {
                let is_lonlat = !solved.subject.plane.is_planar();
                self.has_lonlat |= is_lonlat;
                self.default_readings[usize::from(is_lonlat)] |=
                    row.feature.crs == Crs::GeoJsonDefault;
                let warnings = solved.subject.warnings.iter();
                self.notices.extend(
                    warnings.map(|warning| Notice::Polygon(format!("{}: {warning}", place()))),
                );
            }
            Err(error) => {
                self.refused += 1;
                self.first_refusal.get_or_insert_with(|| format!("{}: {error}", place()));
            }
        }
    }

    pub(crate) fn warn_of_file(&mut self, message: String) {
        self.notices.push(Notice::File(message));
    }

    pub(crate) fn fail(&mut self, message: String) {
        self.has_unreadable_file = true;
        self.notices.push(Notice::Unreadable(message));
    }

    /// Adds the ledger of the next rows, and prints its notices.
    pub(crate) fn absorb(&mut self, next: Self, progress: &Progress) {
        self.polygons += next.polygons;
        self.refused += next.refused;
        self.has_unreadable_file |= next.has_unreadable_file;
        self.has_lonlat |= next.has_lonlat;
        self.default_readings =
            [0, 1].map(|reading| self.default_readings[reading] || next.default_readings[reading]);
        self.first_refusal = self.first_refusal.take().or(next.first_refusal);
        for notice in next.notices {
            self.polygon_warnings += usize::from(matches!(notice, Notice::Polygon(_)));
            match notice {
                Notice::Polygon(_) if self.polygon_warnings > WARNINGS_SHOWN => {}
                Notice::Polygon(message) | Notice::File(message) => {
                    progress.suspend(|| console::warning(&message));
                }
                Notice::Unreadable(message) => progress.suspend(|| console::error(&message)),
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
            let (refused, polygons) = (self.refused, self.polygons);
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
