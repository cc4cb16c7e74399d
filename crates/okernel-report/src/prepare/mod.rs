//! From a rough outline to valid polygons that are safe to plan on.

mod changes;

use geom_overlay::{Index, Pieces, Rings};
use okernel::{Point, engine};
use okernel_io::{Fault, Feature, Warning};

use self::changes::Change;
pub use self::changes::{ChangeLog, Step};
use crate::encode::FlatRow;
use crate::geometry::Geometry;
use crate::job::Origin;
use crate::refusal::{Refusal, guard};
use crate::subject::Settings;

/// A feature as valid polygons in the input's coordinates, and what has been done to it.
#[derive(Clone, Debug)]
pub struct Outline {
    pieces: Pieces,
    /// The length of a unit of x and of y. Only degrees have one.
    metres: Option<[f64; 2]>,
    changes: Vec<Change>,
    left_out: Vec<Fault>,
    doubt: Option<Warning>,
}

impl Outline {
    /// Repairs a feature. A part that is no polygon is [left out](Self::left_out).
    ///
    /// # Errors
    ///
    /// If no part is a polygon, or a coordinate is out of range.
    pub fn new(feature: &Feature, settings: Settings) -> Result<Self, Refusal> {
        let (mut parts, mut left_out, mut first) = (Vec::<Rings>::new(), Vec::new(), None);
        for part in 0..feature.parts().len() {
            match feature.place(part, settings.reading, !settings.ignores_holes) {
                Err(fault) => left_out.push(fault),
                Ok(placed) => {
                    parts.push(
                        placed
                            .rings()
                            .iter()
                            .map(|ring| ring.iter().map(Point::from).collect())
                            .collect(),
                    );
                    first.get_or_insert(placed);
                }
            }
        }
        let Some(first) = first else { return Err(left_out.remove(0).into()) };
        let (written, plane) = (parts.iter().map(enclosed_area).sum::<f64>(), first.plane());
        let (pieces, was_valid) = guard(|| Ok(Pieces::repaired(parts)?))?;
        let [from, to] = [0.0, 1.0].map(|degrees| plane.to_plane(Point::new(degrees, degrees)));
        let metres = (!plane.is_planar()).then_some([to.x - from.x, to.y - from.y]);
        let mut outline =
            Self { pieces, metres, changes: Vec::new(), left_out, doubt: first.doubt().cloned() };
        if !was_valid {
            outline.record(Step::Repair, written);
        }
        Ok(outline)
    }

    fn scale(&self) -> [f64; 2] {
        self.metres.unwrap_or([1.0; 2])
    }

    fn record(&mut self, step: Step, before: f64) {
        let [x, y] = self.scale();
        let (cost, is_fatal) = ((before - self.pieces.area()) * x * y, self.is_empty());
        self.changes.push(Change { step, cost, is_fatal, is_in_metres: self.metres.is_some() });
    }

    /// Takes the result of a step, unless that changed nothing.
    fn replace(&mut self, step: Step, pieces: Option<Pieces>) {
        if let Some(pieces) = pieces.filter(|_| !self.is_empty()) {
            let before = std::mem::replace(&mut self.pieces, pieces).area();
            self.record(step, before);
        }
    }

    /// Whether nothing is left of it.
    pub fn is_empty(&self) -> bool {
        self.pieces.rings().is_empty()
    }

    /// Why some parts are no polygons.
    pub fn left_out(&self) -> &[Fault] {
        &self.left_out
    }

    /// Why its coordinates may have been read in the wrong way.
    pub fn doubt(&self) -> Option<&Warning> {
        self.doubt.as_ref()
    }

    /// A polygon, or a multipolygon with the largest piece first.
    pub fn geometry(&self) -> Geometry {
        let ring = |ring: &Vec<Point>| {
            let closing = ring.first().filter(|&first| Some(first) != ring.last());
            ring.iter().chain(closing).map(|&corner| corner.into()).collect()
        };
        let mut polygons: Vec<_> =
            self.pieces.rings().iter().map(|rings| rings.iter().map(ring).collect()).collect();
        Geometry(match polygons.len() {
            0 | 1 => polygons.pop().map(|coordinates| engine::Geometry::Polygon { coordinates }),
            _ => Some(engine::Geometry::MultiPolygon { coordinates: polygons }),
        })
    }

    /// Its row in the output, with the id and the properties of the `feature` that it was made from.
    pub fn row<'a>(&self, feature: &'a Feature<'a>, origin: Origin) -> FlatRow<'a> {
        let is_planar = Some(self.metres.is_none());
        FlatRow {
            feature,
            origin,
            part: 0,
            is_planar,
            values: Vec::new(),
            geometry: self.geometry(),
        }
    }
}

/// The area of a polygon by the shoelace formula, as a program that does not validate it would give it.
fn enclosed_area(rings: &Rings) -> f64 {
    let area = |ring: &Vec<Point>| {
        let Point { x, y } = ring[0];
        let fan = ring.array_windows().map(|[a, b]| (a.x - x) * (b.y - y) - (a.y - y) * (b.x - x));
        fan.sum::<f64>().abs() / 2.0
    };
    area(&rings[0]) - rings[1..].iter().map(area).sum::<f64>()
}

/// Makes each outline that lies mostly inside a larger one a hole in that, and leaves it empty.
///
/// # Errors
///
/// If a difference is not valid, which no known input causes.
pub fn nest(outlines: &mut [&mut Outline]) -> Result<(), Refusal> {
    let index = Index::new(outlines.iter().map(|outline| outline.pieces.clone()).collect());
    let mut obstacles = vec![Vec::new(); outlines.len()];
    for (outline, pieces) in outlines.iter_mut().zip(index.outlines()) {
        for host in index.around(pieces) {
            obstacles[host].push(pieces);
            outline.replace(Step::BecameObstacle, Some(Pieces::default()));
        }
    }
    for (outline, obstacles) in outlines.iter_mut().zip(obstacles) {
        outline.replace(Step::Nested, outline.pieces.minus(obstacles)?);
    }
    Ok(())
}

/// The steps that follow the repair and the [nesting](nest). Lengths and areas are in metres for degrees.
#[derive(Debug, Default)]
pub struct Preparation {
    obstacles: Index,
    min_area: f64,
    clearance: f64,
}

impl Preparation {
    /// Subtracts these outlines, which must be in the same coordinates as the others.
    pub fn obstacles(self, obstacles: Vec<Outline>) -> Self {
        Self { obstacles: Index::new(obstacles.into_iter().map(|it| it.pieces).collect()), ..self }
    }

    /// Fills the holes of less area, and in the end drops such pieces.
    pub fn min_area(self, min_area: f64) -> Self {
        Self { min_area, ..self }
    }

    /// Moves every wall inwards by so much, with mitred corners.
    pub fn clearance(self, clearance: f64) -> Self {
        Self { clearance, ..self }
    }

    /// Takes the steps.
    ///
    /// # Errors
    ///
    /// If a result is not valid, which no known input causes.
    pub fn apply(&self, mut outline: Outline) -> Result<Outline, Refusal> {
        let scale = outline.scale();
        let min_area = self.min_area / (scale[0] * scale[1]);
        guard(|| {
            let near = self.obstacles.near(&outline.pieces).into_iter();
            outline.replace(
                Step::Obstacles,
                outline.pieces.minus(near.map(|it| &self.obstacles.outlines()[it]))?,
            );
            outline.replace(Step::FillHoles, outline.pieces.filled(min_area)?);
            if self.clearance > 0.0 {
                outline
                    .replace(Step::Clearance, Some(outline.pieces.inset(self.clearance, scale)?));
            }
            outline.replace(Step::DropPieces, outline.pieces.at_least(min_area));
            Ok(outline)
        })
    }
}
