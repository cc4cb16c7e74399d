//! From the rings in a file to a valid polygon in its frame.

use crate::args::{AlgorithmChoice, Reading};
use crate::frame::Frame;
use crate::input::{Crs, Ring};
use okernel::{Algorithm, OrthogonalPolygon, Polygon};

pub(crate) struct Subject {
    pub(crate) frame: Frame,
    pub(crate) polygon: Polygon,
    pub(crate) algorithm: Algorithm,
    pub(crate) warnings: Vec<String>,
}

impl Subject {
    pub(crate) fn new(rings: &[Ring], crs: &Crs, reading: &Reading) -> Result<Self, String> {
        let rings = if reading.ignore_holes { &rings[..1] } else { rings };
        if rings.len() > 1 {
            return Err("the polygon has holes; --ignore-holes uses the outer ring alone".into());
        }
        let mut warnings = Vec::new();
        let frame = Frame::new(rings, crs, reading.crs, &mut warnings)?;
        // Validity is judged in the input's own numbers, which the messages then name.
        let mut polygon =
            Polygon::new(rings[0].iter().copied()).map_err(|error| error.to_string())?;
        if reading.algorithm == AlgorithmChoice::Ortho {
            OrthogonalPolygon::new(polygon.clone()).map_err(|error| error.to_string())?;
        }
        if !frame.is_planar() {
            polygon = Polygon::new(polygon.vertices().iter().map(|&vertex| frame.to_plane(vertex)))
                .map_err(|error| {
                    format!("the polygon is valid, but not once rounded to metres: {error}")
                })?;
        }
        let algorithm = match reading.algorithm {
            AlgorithmChoice::Auto => Algorithm::best_for(&polygon),
            AlgorithmChoice::Simple => Algorithm::Simple,
            AlgorithmChoice::Ortho => Algorithm::Ortho,
        };
        Ok(Self { frame, polygon, algorithm, warnings })
    }
}
