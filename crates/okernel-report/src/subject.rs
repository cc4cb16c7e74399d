//! From the rings in a file to a valid polygon in its plane.

use crate::geometry::Geometry;
use crate::refusal::Refusal;
use okernel::{
    Algorithm, AlgorithmError, KernelRegion, Orientations, OrthogonalPolygon, Point, Polygon,
    PolygonWithHoles, Shape, Solver,
};
use okernel_io::{Feature, Plane, Reading, Ring, Warning};

/// How to get from a feature to a polygon and its algorithm.
#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    pub(crate) reading: Reading,
    pub(crate) ignores_holes: bool,
    algorithm: Option<Algorithm>,
}

impl Settings {
    /// Reads coordinates in this way, whatever the input says.
    pub fn reading(self, reading: Reading) -> Self {
        Self { reading, ..self }
    }

    /// Uses the outer ring alone.
    pub fn ignore_holes(self, ignores_holes: bool) -> Self {
        Self { ignores_holes, ..self }
    }

    /// Sweeps with this algorithm instead of the fastest. Holes have only their own.
    pub fn algorithm(self, algorithm: Option<Algorithm>) -> Self {
        Self { algorithm, ..self }
    }
}

/// What a question is about: one part of a feature, as a valid polygon in the plane where it is
/// solved.
#[derive(Debug)]
pub struct Subject {
    pub(crate) polygon: PolygonWithHoles,
    /// The polygon in the input's coordinates, if those are others.
    written: Option<PolygonWithHoles>,
    pub(crate) plane: Plane,
    pub(crate) label: Option<String>,
    pub(crate) settings: Settings,
    warnings: Vec<Warning>,
    doubt: Option<Warning>,
}

impl Subject {
    /// Validity is judged in the input's own numbers, which the refusal then names.
    ///
    /// # Errors
    ///
    /// If the part is no valid polygon, or does not suit the algorithm of the `settings`.
    ///
    /// # Panics
    ///
    /// If there is no such part.
    pub fn new(feature: &Feature, part: usize, settings: Settings) -> Result<Self, Refusal> {
        let placement = feature.place(part, settings.reading, !settings.ignores_holes)?;
        let written = validate(placement.rings().iter().map(|ring| ring.iter()))?;
        let in_metres = placement.plane().projection().map(|to_metres| {
            project(&written, placement.rings(), to_metres)
                .map_err(|refusal| Refusal::InvalidInMetres(refusal.into()))
        });
        let in_metres = in_metres.transpose()?;
        if settings.algorithm == Some(Algorithm::Ortho) {
            for ring in rings(&written) {
                OrthogonalPolygon::new(ring.clone()).map_err(AlgorithmError::from)?;
            }
        }
        let (polygon, written) = match in_metres {
            Some(polygon) => (polygon, Some(written)),
            None => (written, None),
        };
        Ok(Self {
            polygon,
            written,
            label: feature.label().map(String::from),
            settings,
            warnings: placement.warnings().into(),
            doubt: placement.doubt().cloned(),
            plane: placement.into_plane(),
        })
    }

    /// The polygon, in its plane.
    pub fn polygon(&self) -> &PolygonWithHoles {
        &self.polygon
    }

    /// The plane of all measures and angles.
    pub fn plane(&self) -> &Plane {
        &self.plane
    }

    /// What is to be said about this polygon.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Why the whole file may have been read in the wrong way.
    pub fn doubt(&self) -> Option<&Warning> {
        self.doubt.as_ref()
    }

    /// A kernel of this polygon, in the input's coordinates.
    ///
    /// # Errors
    ///
    /// If it has too many components, which no kernel of a sweep has.
    pub fn geometry(&self, kernel: &impl KernelRegion) -> Result<Geometry, Refusal> {
        Ok(self.placed(kernel.shapes()?))
    }

    pub(crate) fn placed(&self, shapes: impl IntoIterator<Item = Shape>) -> Geometry {
        Geometry::placed(shapes, |point| self.plane.to_input(point))
    }

    pub(crate) fn solver(&self, orientations: &Orientations) -> Result<Solver, Refusal> {
        let solver = Solver::new(self.polygon.clone(), orientations.clone());
        Ok(match self.settings.algorithm {
            Some(algorithm) => solver.with_algorithm(algorithm)?,
            None => solver,
        })
    }

    /// The polygon in the input's coordinates.
    pub(crate) fn written(&self) -> &PolygonWithHoles {
        self.written.as_ref().unwrap_or(&self.polygon)
    }

    /// The outer ring, and then the holes.
    pub(crate) fn rings(&self) -> impl Iterator<Item = &[Point]> {
        rings(&self.polygon).map(Polygon::vertices)
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.rings().map(<[Point]>::len).sum()
    }

    /// How the coordinates were read, as the output names it.
    pub(crate) fn reading_name(&self) -> &'static str {
        if self.plane.is_planar() { "planar" } else { "lonlat" }
    }

    /// What follows a length, with the space before it.
    pub(crate) fn length_unit(&self) -> &'static str {
        if self.plane.is_planar() { "" } else { " m" }
    }

    /// What follows an area.
    pub(crate) fn area_unit(&self) -> &'static str {
        if self.plane.is_planar() { "" } else { " m²" }
    }
}

pub(crate) fn rings(polygon: &PolygonWithHoles) -> impl Iterator<Item = &Polygon> {
    [polygon.outer()].into_iter().chain(polygon.holes())
}

/// Straight vertices are left out, since rounding would bend them. They come back from the `raw`
/// rings if that moves an edge across a ring that touched it there.
fn project(
    written: &PolygonWithHoles,
    raw: &[Ring],
    to_metres: impl Fn(Point) -> Point,
) -> Result<PolygonWithHoles, Refusal> {
    validate(rings(written).map(|ring| ring.vertices().iter().copied().map(&to_metres))).or_else(
        |_| validate(raw.iter().map(|ring| ring.iter().map(|position| to_metres(position.into())))),
    )
}

fn validate(
    mut rings: impl Iterator<Item: Iterator<Item: Into<Point>>>,
) -> Result<PolygonWithHoles, Refusal> {
    let outer = rings.next().expect("a part has a ring");
    let mut holes = rings.peekable();
    Ok(match holes.peek() {
        None => Polygon::new(outer)?.into(),
        Some(_) => PolygonWithHoles::new(outer, holes)?,
    })
}
