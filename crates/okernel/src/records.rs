//! The members that results have in JSON. The command and [`crate::serde`] both write these.

use serde::Serialize;

use crate::geometry::Geometry;
use crate::{
    Cover, Interval, KernelRegion, Margin, Objective, Optimum, Point, Start, Summary,
    TooManyComponents,
};

/// Moves a point to the coordinates in which it is written.
type Place<'a> = &'a dyn Fn(Point) -> Point;

/// The degrees at both ends.
pub fn interval(interval: &Interval) -> [f64; 2] {
    [interval.start().degrees(), interval.end().degrees()]
}

/// An [`Optimum`].
#[derive(Debug, Serialize)]
pub(crate) struct OptimumRecord {
    angle: f64,
    value: f64,
    attained: bool,
    isolated: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    direction: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    plateau: Option<[f64; 2]>,
    kernel: Option<Geometry>,
}

impl OptimumRecord {
    pub(crate) fn new<K>(optimum: &Optimum<K>, kernel: Option<Geometry>) -> Self {
        Self {
            angle: optimum.angle().degrees(),
            value: optimum.value(),
            attained: optimum.is_attained(),
            isolated: optimum.is_isolated(),
            direction: optimum.direction().map(|direction| direction.to_string()),
            plateau: optimum.plateau().as_ref().map(interval),
            kernel,
        }
    }
}

/// A [`Summary`].
#[derive(Debug, Serialize)]
pub struct SummaryRecord {
    nonempty: Vec<[f64; 2]>,
    whole: Vec<[f64; 2]>,
    max_area: Option<OptimumRecord>,
    min_area: Option<OptimumRecord>,
    max_perimeter: Option<OptimumRecord>,
    min_perimeter: Option<OptimumRecord>,
}

impl SummaryRecord {
    /// # Errors
    /// If a kernel has too many components.
    pub fn new(
        summary: &Summary<impl KernelRegion>,
        place: Place,
    ) -> Result<Self, TooManyComponents> {
        // Optima often share their angle, and copying a geometry is far cheaper than making it.
        // Limits share nothing, since two at one angle may come from opposite sides.
        let mut made = Vec::new();
        let mut record = |objective| {
            let Some(optimum) = summary.optimum(objective) else { return Ok(None) };
            let key = optimum.is_attained().then(|| optimum.angle());
            let kernel = match made.iter().find(|(other, _)| key.is_some() && *other == key) {
                Some((_, kernel)) => Option::clone(kernel),
                None => Geometry::placed(optimum.kernel().shapes()?, place),
            };
            made.push((key, kernel.clone()));
            Ok(Some(OptimumRecord::new(optimum, kernel)))
        };
        Ok(Self {
            nonempty: summary.nonempty().iter().map(interval).collect(),
            whole: summary.whole().iter().map(interval).collect(),
            max_area: record(Objective::MaxArea)?,
            min_area: record(Objective::MinArea)?,
            max_perimeter: record(Objective::MaxPerimeter)?,
            min_perimeter: record(Objective::MinPerimeter)?,
        })
    }
}

/// A [`Margin`].
#[derive(Debug, Serialize)]
pub struct MarginRecord {
    degrees: f64,
    angle: f64,
    area: f64,
    kernel: Option<Geometry>,
}

impl MarginRecord {
    /// # Errors
    /// If the kernel has too many components.
    pub fn new(
        margin: &Margin<impl KernelRegion>,
        place: Place,
    ) -> Result<Self, TooManyComponents> {
        Ok(Self {
            degrees: margin.degrees(),
            angle: margin.angle().degrees(),
            area: margin.area(),
            kernel: Geometry::placed(margin.kernel().shapes()?, place),
        })
    }
}

/// A kernel at one angle, which a classical one lacks.
#[derive(Debug, Serialize)]
#[expect(missing_docs)]
pub struct KernelRecord {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub angle: Option<f64>,
    pub components: usize,
    pub area: f64,
    pub perimeter: f64,
    pub kernel: Option<Geometry>,
}

/// A start of a cover.
#[derive(Debug, Serialize)]
#[expect(missing_docs)]
pub struct StartRecord {
    pub point: [f64; 2],
    pub room: Option<Geometry>,
    pub exact: bool,
    pub area: f64,
    pub total: f64,
}

impl StartRecord {
    /// `place` moves each point.
    pub fn new(start: &Start, place: &dyn Fn(Point) -> Point) -> Self {
        Self {
            point: place(start.point()).into(),
            room: Geometry::of_region(&start.room().placed_shape(place)),
            exact: start.is_exact(),
            area: start.reach().area(),
            total: start.total(),
        }
    }
}

/// The fewest starts.
#[derive(Debug, Serialize)]
#[expect(missing_docs)]
pub struct CoverRecord {
    pub count: usize,
    pub at_least: usize,
    pub goals: Vec<[f64; 2]>,
    pub starts: Vec<StartRecord>,
}

impl CoverRecord {
    /// `place` moves each point.
    pub fn new(cover: &Cover, place: &dyn Fn(Point) -> Point) -> Self {
        Self {
            count: cover.starts().len(),
            at_least: cover.at_least(),
            goals: cover.goals().iter().map(|&goal| place(goal).into()).collect(),
            starts: cover.starts().iter().map(|start| StartRecord::new(start, place)).collect(),
        }
    }
}
