//! A monotone path between two points.

use super::AngleChoice;
use crate::caveat::Caveat;
use crate::columns::Fields;
use crate::geometry::Geometry;
use crate::location::{Location, to_input};
use crate::refusal::Refusal;
use crate::subject::Subject;
use okernel::{Angle, MonotonePath, Orientations, Point, Shape};
use serde::Serialize;

/// Asks for the shortest monotone path between two points.
#[derive(Clone, Debug)]
pub struct PathQuestion {
    orientations: Orientations,
    angle: AngleChoice,
    ends: [Point; 2],
}

impl PathQuestion {
    /// The points are in the input's coordinates.
    pub fn new(
        orientations: Orientations,
        angle: impl Into<AngleChoice>,
        from: Point,
        to: Point,
    ) -> Self {
        Self { orientations, angle: angle.into(), ends: [from, to] }
    }

    /// Answers it for one polygon.
    ///
    /// # Errors
    ///
    /// If a point is outside.
    pub fn answer(&self, subject: &Subject) -> Result<Route, Refusal> {
        let (angle, [from, to]) = (self.angle.of(subject), self.ends);
        let ends = [Location::new(subject, from)?, Location::new(subject, to)?];
        let path =
            subject.solver(&self.orientations)?.path(angle, ends[0].in_plane, ends[1].in_plane)?;
        Ok(Route { orientations: self.orientations.clone(), angle, ends, path })
    }
}

/// The verdict on a path.
#[derive(Debug)]
pub struct Route {
    pub(crate) angle: Angle,
    pub(crate) orientations: Orientations,
    pub(crate) ends: [Location; 2],
    pub(crate) path: Option<MonotonePath>,
}

#[derive(Serialize)]
struct Record {
    angle: f64,
    path: Geometry,
    length: Option<f64>,
    shortest: Option<bool>,
}

impl Route {
    /// The path in the subject's plane, if there is one.
    pub fn path(&self) -> Option<&MonotonePath> {
        self.path.as_ref()
    }

    /// The path in the input's coordinates.
    pub fn geometry(&self, subject: &Subject) -> Geometry {
        let shape = self.path().map(|path| Shape::Path(path.points().into()));
        Geometry::placed(shape, to_input(subject, &self.ends))
    }

    pub(crate) fn caveats(&self) -> Vec<Caveat> {
        let limit =
            self.path().filter(|path| !path.is_shortest()).map(|_| Caveat::MayNotBeShortest);
        self.ends.iter().filter_map(Location::caveat).chain(limit).collect()
    }

    pub(super) fn record(&self, subject: &Subject) -> impl Serialize {
        let length = self.path().map(MonotonePath::length);
        let shortest = self.path().map(MonotonePath::is_shortest);
        Record { angle: self.angle.degrees(), path: self.geometry(subject), length, shortest }
    }
}

pub(super) fn fields(route: Option<&Route>, fields: &mut Fields) {
    fields.number("angle", route.map(|route| route.angle.degrees()));
    fields.number("length", route.and_then(Route::path).map(MonotonePath::length));
}
