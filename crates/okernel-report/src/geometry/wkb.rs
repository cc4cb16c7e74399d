//! Writes well-known binary.

use okernel::engine::{Geometry, Position};

/// No geometry is written as an empty polygon.
pub(super) fn encode(geometry: Option<&Geometry>) -> Vec<u8> {
    let mut out = Vec::new();
    match geometry {
        Some(geometry) => write(&mut out, geometry),
        None => polygon(&mut out, &[]),
    }
    out
}

fn write(out: &mut Vec<u8>, geometry: &Geometry) {
    match geometry {
        Geometry::Point { coordinates } => {
            header(out, 1);
            out.extend(coordinates.map(f64::to_le_bytes).as_flattened());
        }
        Geometry::MultiPoint { coordinates } => {
            header(out, 4);
            count(out, coordinates.len());
            coordinates
                .iter()
                .for_each(|&coordinates| write(out, &Geometry::Point { coordinates }));
        }
        Geometry::LineString { coordinates } => {
            header(out, 2);
            positions(out, coordinates);
        }
        Geometry::Polygon { coordinates } => polygon(out, coordinates),
        Geometry::MultiPolygon { coordinates } => {
            header(out, 6);
            count(out, coordinates.len());
            coordinates.iter().for_each(|rings| polygon(out, rings));
        }
        Geometry::Collection { geometries } => {
            header(out, 7);
            count(out, geometries.len());
            geometries.iter().for_each(|part| write(out, part));
        }
    }
}

fn polygon(out: &mut Vec<u8>, rings: &[Vec<Position>]) {
    header(out, 3);
    count(out, rings.len());
    rings.iter().for_each(|ring| positions(out, ring));
}

fn positions(out: &mut Vec<u8>, positions: &[Position]) {
    count(out, positions.len());
    out.extend(positions.as_flattened().iter().flat_map(|value| value.to_le_bytes()));
}

fn header(out: &mut Vec<u8>, kind: usize) {
    const LITTLE_ENDIAN: u8 = 1;
    out.push(LITTLE_ENDIAN);
    count(out, kind);
}

fn count(out: &mut Vec<u8>, count: usize) {
    out.extend(u32::try_from(count).expect("polygons are smaller").to_le_bytes());
}
