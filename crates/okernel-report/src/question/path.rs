//! A monotone path between two points.

use crate::columns::Fields;
use crate::geometry::Geometry;
use crate::refusal::Refusal;
use crate::subject::Subject;
use okernel::{Angle, MonotonePath, Orientations, Point, Shape};
use serde::Serialize;

/// Asks for the shortest monotone path between two points.
#[derive(Clone, Debug)]
pub struct PathQuestion {
    orientations: Orientations,
    angle: Angle,
    ends: [Point; 2],
}

impl PathQuestion {
    /// The points are in the input's coordinates.
    pub fn new(orientations: Orientations, angle: Angle, from: Point, to: Point) -> Self {
        Self { orientations, angle, ends: [from, to] }
    }

    /// Answers it for one polygon.
    ///
    /// # Errors
    ///
    /// If a point is outside.
    pub fn answer(&self, subject: &Subject) -> Result<Route, Refusal> {
        let given = self.ends.map(|point| subject.in_order(point));
        let ends = [subject.place(given[0])?, subject.place(given[1])?];
        let path = subject.solver(&self.orientations)?.path(self.angle, ends[0], ends[1])?;
        Ok(Route { angle: self.angle, given, ends, path })
    }
}

/// The verdict on a path.
#[derive(Debug)]
pub struct Route {
    pub(crate) angle: Angle,
    /// The ends as they were given, and in the subject's plane.
    pub(crate) given: [Point; 2],
    pub(crate) ends: [Point; 2],
    pub(crate) path: Option<MonotonePath>,
}

#[derive(Serialize)]
struct Record {
    angle: f64,
    path: Geometry,
    length: Option<f64>,
}

impl Route {
    /// The path in the subject's plane, if there is one.
    pub fn path(&self) -> Option<&MonotonePath> {
        self.path.as_ref()
    }

    /// The path in the input's coordinates.
    pub fn geometry(&self, subject: &Subject) -> Geometry {
        let in_input = |point: Point| match self.ends.iter().position(|&end| end == point) {
            Some(end) => self.given[end],
            None => subject.plane.to_input(point),
        };
        Geometry::placed(self.path().map(|path| Shape::Path(path.points().into())), in_input)
    }

    pub(super) fn record(&self, subject: &Subject) -> impl Serialize {
        let length = self.path().map(MonotonePath::length);
        Record { angle: self.angle.degrees(), path: self.geometry(subject), length }
    }
}

pub(super) fn fields(route: Option<&Route>, fields: &mut Fields) {
    fields.number("angle", route.map(|route| route.angle.degrees()));
    fields.number("length", route.and_then(Route::path).map(MonotonePath::length));
}
