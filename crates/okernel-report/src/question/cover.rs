//! The fewest starts that reach everything.

use okernel::engine::{self, CoverRecord};
use okernel::{Angle, Cover, Orientations, Point};
use serde::Serialize;

use super::reach::works_as_written;
use super::{AngleChoice, Watch};
use crate::columns::Fields;
use crate::geometry::Geometry;
use crate::location::{Location, to_input};
use crate::refusal::Refusal;
use crate::subject::Subject;

/// Asks for the fewest starts that together reach all of a polygon.
#[derive(Clone, Debug)]
pub struct CoverQuestion {
    orientations: Orientations,
    angle: AngleChoice,
    given: Vec<Point>,
    pub(super) watch: Watch,
}

impl CoverQuestion {
    /// The `given` starts, in the input's coordinates, are kept.
    pub fn new(
        orientations: Orientations,
        angle: impl Into<AngleChoice>,
        given: Vec<Point>,
    ) -> Self {
        Self { orientations, angle: angle.into(), given, watch: Watch::default() }
    }

    /// Answers it for one polygon.
    ///
    /// # Errors
    ///
    /// If a given start is outside, or the search is too large.
    pub fn answer(&self, subject: &Subject) -> Result<Covered, Refusal> {
        let angle = self.angle.of(subject);
        let given = self.given.iter().map(|&point| Location::new(subject, point));
        let given = given.collect::<Result<Vec<_>, _>>()?;
        let points: Vec<Point> = given.iter().map(|start| start.in_plane).collect();
        let map = subject.solver(&self.orientations)?.reach_map(angle);
        let cover = map.cover_watched(&points, &*self.watch.0)?;
        Ok(Covered { orientations: self.orientations.clone(), angle, given, cover })
    }
}

/// The starts that reach everything.
#[derive(Debug)]
pub struct Covered {
    pub(crate) orientations: Orientations,
    pub(crate) angle: Angle,
    pub(crate) given: Vec<Location>,
    pub(crate) cover: Cover,
}

#[derive(Serialize)]
struct Record {
    angle: f64,
    #[serde(flatten)]
    cover: CoverRecord,
}

impl Covered {
    /// The angle that was used.
    pub fn angle(&self) -> Angle {
        self.angle
    }

    /// The cover, in the subject's plane.
    pub fn cover(&self) -> &Cover {
        &self.cover
    }

    /// The starts in the input's coordinates, as a multipoint.
    pub fn geometry(&self, subject: &Subject) -> Geometry {
        let place = to_input(subject, &self.given);
        let coordinates = self.cover.starts().iter().map(|it| place(it.point()).into()).collect();
        Geometry(Some(engine::Geometry::MultiPoint { coordinates }))
    }

    /// The members that the answer has in JSON, in the input's coordinates.
    pub fn json(&self, subject: &Subject) -> String {
        crate::token::to_json(&self.record(subject))
    }

    pub(super) fn record(&self, subject: &Subject) -> impl Serialize {
        Record { angle: self.angle.degrees(), cover: self.in_input(subject) }
    }

    fn in_input(&self, subject: &Subject) -> CoverRecord {
        let mut record = CoverRecord::new(&self.cover, &to_input(subject, &self.given));
        for (written, start) in
            record.starts.iter_mut().zip(self.cover.starts()).skip(self.given.len())
        {
            written.exact = works_as_written(start, subject);
        }
        record
    }
}

pub(super) fn fields(answered: Option<(&Covered, &Subject)>, fields: &mut Fields) {
    let record = answered.map(|(covered, subject)| covered.in_input(subject));
    let record = record.as_ref();
    fields.number("angle", answered.map(|(covered, _)| covered.angle.degrees()));
    fields.count("count", record.map(|it| it.count));
    fields.count("at_least", record.map(|it| it.at_least));
    fields.list("goals", record.map(|it| &it.goals));
    fields.list("starts", record.map(|it| &it.starts));
}
