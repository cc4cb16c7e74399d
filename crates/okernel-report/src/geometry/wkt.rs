//! Writes well-known text.

use crate::token::{list, number};
use okernel::engine::{Geometry, Position};

const ROUND: [char; 2] = ['(', ')'];

pub(super) fn write(out: &mut String, geometry: &Geometry) {
    match geometry {
        Geometry::Point { coordinates } => line(named(out, "POINT"), &[*coordinates]),
        Geometry::MultiPoint { coordinates } => {
            list(named(out, "MULTIPOINT"), ROUND, coordinates, |out, point| line(out, &[*point]));
        }
        Geometry::LineString { coordinates } => line(named(out, "LINESTRING"), coordinates),
        Geometry::Polygon { coordinates } => polygon(named(out, "POLYGON"), coordinates),
        Geometry::MultiPolygon { coordinates } => {
            list(named(out, "MULTIPOLYGON"), ROUND, coordinates, |out, rings| polygon(out, rings));
        }
        Geometry::Collection { geometries } => {
            list(named(out, "GEOMETRYCOLLECTION"), ROUND, geometries, write);
        }
    }
}

fn named<'a>(out: &'a mut String, kind: &str) -> &'a mut String {
    out.extend([kind, " "]);
    out
}

fn polygon(out: &mut String, rings: &[Vec<Position>]) {
    list(out, ROUND, rings, |out, ring| line(out, ring));
}

fn line(out: &mut String, positions: &[Position]) {
    list(out, ROUND, positions, |out, &[x, y]| {
        number(out, x);
        out.push(' ');
        number(out, y);
    });
}
