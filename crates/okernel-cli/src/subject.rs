//! From the rings in a file to a valid polygon in its frame.

use crate::args::{AlgorithmChoice, Reading};
use crate::frame::Frame;
use crate::input::{Crs, Ring};
use okernel::{Algorithm, OrthogonalPolygon, Point, Polygon, PolygonWithHoles};

pub(crate) struct Subject {
    pub(crate) frame: Frame,
    pub(crate) polygon: PolygonWithHoles,
    pub(crate) algorithm: Algorithm,
    pub(crate) warnings: Vec<String>,
}

impl Subject {
    pub(crate) fn new(rings: &[Ring], crs: &Crs, reading: &Reading) -> Result<Self, String> {
        let rings = if reading.ignore_holes { &rings[..1] } else { rings };
        let mut warnings = Vec::new();
        let frame = Frame::new(rings, crs, reading.crs, &mut warnings)?;
        // Validity is judged in the input's own numbers, which the messages then name.
        let mut polygon = validate(rings.iter().map(|ring| ring.iter().copied()))?;
        if reading.algorithm == AlgorithmChoice::Ortho {
            for ring in all_rings(&polygon) {
                OrthogonalPolygon::new(ring.clone()).map_err(|error| error.to_string())?;
            }
        }
        if !frame.is_planar() {
            polygon = project(&polygon, rings, &frame)?;
        }
        let algorithm = match reading.algorithm {
            AlgorithmChoice::Auto => Algorithm::best_for(polygon.outer()),
            AlgorithmChoice::Simple => Algorithm::Simple,
            AlgorithmChoice::Ortho => Algorithm::Ortho,
        };
        Ok(Self { frame, polygon, algorithm, warnings })
    }

    /// The outer ring, and then the holes.
    pub(crate) fn rings(&self) -> impl Iterator<Item = &[Point]> {
        all_rings(&self.polygon).map(Polygon::vertices)
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.rings().map(<[Point]>::len).sum()
    }
}

fn all_rings(polygon: &PolygonWithHoles) -> impl Iterator<Item = &Polygon> {
    [polygon.outer()].into_iter().chain(polygon.holes())
}

fn validate(
    mut rings: impl Iterator<Item: Iterator<Item: Into<Point>>>,
) -> Result<PolygonWithHoles, String> {
    let outer = rings.next().ok_or("the polygon has no ring")?;
    let mut holes = rings.peekable();
    match holes.peek() {
        None => Polygon::new(outer).map(Into::into).map_err(|error| error.to_string()),
        Some(_) => PolygonWithHoles::new(outer, holes).map_err(|error| error.to_string()),
    }
}

/// Straight vertices are left out, since rounding would bend them. They come back if that moves an
/// edge across a ring that touched it there.
fn project(
    valid: &PolygonWithHoles,
    input: &[Ring],
    frame: &Frame,
) -> Result<PolygonWithHoles, String> {
    let to_plane = |point: Point| frame.to_plane(point);
    validate(all_rings(valid).map(|ring| ring.vertices().iter().copied().map(to_plane)))
        .or_else(|_| {
            validate(
                input.iter().map(|ring| ring.iter().map(|&position| to_plane(position.into()))),
            )
        })
        .map_err(|error| {
            format!("the polygon is valid in degrees, but not once rounded to metres: {error}")
        })
}
