//! What one start reaches.

use okernel::{Angle, Orientations, Point, Region, Start, engine};
use serde::Serialize;

use super::{AngleChoice, Watch};
use crate::columns::Fields;
use crate::geometry::Geometry;
use crate::location::{Location, to_input};
use crate::refusal::Refusal;
use crate::subject::Subject;

/// Asks what a start reaches.
#[derive(Clone, Debug)]
pub struct ReachQuestion {
    orientations: Orientations,
    angle: AngleChoice,
    pub(crate) from: Option<Point>,
    pub(super) watch: Watch,
}

impl ReachQuestion {
    /// The start is in the input's coordinates. Without one, it asks for the start that reaches the most.
    pub fn new(
        orientations: Orientations,
        angle: impl Into<AngleChoice>,
        from: Option<Point>,
    ) -> Self {
        Self { orientations, angle: angle.into(), from, watch: Watch::default() }
    }

    /// Answers it for one polygon.
    ///
    /// # Errors
    ///
    /// If the start is outside, or the search for the best one is too large.
    pub fn answer(&self, subject: &Subject) -> Result<Reached, Refusal> {
        let angle = self.angle.of(subject);
        let given = self.from.map(|point| Location::new(subject, point)).transpose()?;
        let map = subject.solver(&self.orientations)?.reach_map(angle);
        let (point, region, best) = match given {
            Some(start) => (start.in_plane, map.reach(start.in_plane)?, None),
            None => {
                let best = map.best_start_watched(&*self.watch.0)?;
                (best.point(), best.reach().clone(), Some(best))
            }
        };
        let start = to_input(subject, given.as_slice())(point);
        Ok(Reached {
            orientations: self.orientations.clone(),
            angle,
            given,
            point,
            start,
            region,
            best,
        })
    }
}

/// A start and what it reaches.
#[derive(Debug)]
pub struct Reached {
    pub(crate) orientations: Orientations,
    pub(crate) angle: Angle,
    pub(crate) given: Option<Location>,
    /// The start in the subject's plane, and in the input's coordinates.
    pub(crate) point: Point,
    start: Point,
    pub(crate) region: Region,
    pub(crate) best: Option<Start>,
}

#[derive(Serialize)]
struct Record {
    angle: f64,
    start: [f64; 2],
    area: f64,
    region: Geometry,
    #[serde(skip_serializing_if = "Option::is_none")]
    room: Option<Geometry>,
    #[serde(skip_serializing_if = "Option::is_none")]
    exact: Option<bool>,
}

impl Reached {
    /// The angle that was used.
    pub fn angle(&self) -> Angle {
        self.angle
    }

    /// The start, in the input's coordinates.
    pub fn start(&self) -> Point {
        self.start
    }

    /// What it reaches, in the subject's plane.
    pub fn region(&self) -> &Region {
        &self.region
    }

    /// The same in the input's coordinates.
    pub fn geometry(&self, subject: &Subject) -> Geometry {
        self.in_input(&self.region, subject)
    }

    /// The room of a start that was sought, in the input's coordinates.
    pub fn room(&self, subject: &Subject) -> Option<Geometry> {
        self.best.as_ref().map(|best| self.in_input(best.room(), subject))
    }

    /// Whether a start that was sought works as it is written.
    pub fn is_exact(&self, subject: &Subject) -> Option<bool> {
        self.best.as_ref().map(|best| works_as_written(best, subject))
    }

    fn in_input(&self, region: &Region, subject: &Subject) -> Geometry {
        let shape = region.placed_shape(to_input(subject, self.given.as_slice()));
        Geometry(engine::Geometry::of_region(&shape))
    }

    pub(super) fn record(&self, subject: &Subject) -> impl Serialize {
        Record {
            angle: self.angle.degrees(),
            start: self.start.into(),
            area: self.region.area(),
            region: self.geometry(subject),
            room: self.room(subject),
            exact: self.is_exact(subject),
        }
    }
}

/// Whether a start is still in its room after the way to the input's coordinates and back.
pub(crate) fn works_as_written(start: &Start, subject: &Subject) -> bool {
    start.room().contains(subject.plane.to_plane(subject.plane.to_input(start.point())))
}

impl ReachQuestion {
    pub(super) fn fields(&self, answered: Option<(&Reached, &Subject)>, fields: &mut Fields) {
        let reached = answered.map(|(reached, _)| reached);
        fields.number("angle", reached.map(|it| it.angle.degrees()));
        fields.number("start_x", reached.map(|it| it.start.x));
        fields.number("start_y", reached.map(|it| it.start.y));
        fields.number("area", reached.map(|it| it.region.area()));
        if self.from.is_none() {
            fields.text("room", answered.and_then(|(it, subject)| Some(it.room(subject)?.wkt())));
            fields.flag("exact", answered.and_then(|(it, subject)| it.is_exact(subject)));
        }
    }
}
