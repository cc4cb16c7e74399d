//! A kernel as a GeoJSON geometry, and as WKT.

use super::token::{array, list, number};
use crate::outline::Piece;
use okernel::Point;

fn are_all_polygons(pieces: &[Piece]) -> bool {
    pieces.iter().all(|piece| matches!(piece, Piece::Polygon(_)))
}

fn kind(piece: &Piece) -> &'static str {
    match piece {
        Piece::Point(_) => "Point",
        Piece::Line(_) => "LineString",
        Piece::Polygon(_) => "Polygon",
    }
}

pub(super) fn geojson(out: &mut String, pieces: &[Piece]) {
    match pieces {
        [] => return out.push_str("null"),
        [piece] => {
            out.extend([r#"{"type":""#, kind(piece), r#"","coordinates":"#]);
            coordinates(out, piece);
        }
        _ if are_all_polygons(pieces) => {
            out.push_str(r#"{"type":"MultiPolygon","coordinates":"#);
            array(out, pieces, coordinates);
        }
        _ => {
            out.push_str(r#"{"type":"GeometryCollection","geometries":"#);
            array(out, pieces.chunks(1), geojson);
        }
    }
    out.push('}');
}

fn coordinates(out: &mut String, piece: &Piece) {
    let position = |out: &mut String, point: &Point| array(out, [point.x, point.y], number);
    match piece {
        Piece::Point(point) => position(out, point),
        Piece::Line(line) => array(out, line, position),
        Piece::Polygon(ring) => array(out, [ring], |out, ring| array(out, ring, position)),
    }
}

const ROUND: [char; 2] = ['(', ')'];

/// Appends nothing for an empty kernel.
pub(super) fn wkt(out: &mut String, pieces: &[Piece]) {
    match pieces {
        [] => {}
        [piece] => {
            out.extend([&kind(piece).to_ascii_uppercase(), " "]);
            wkt_body(out, piece);
        }
        _ if are_all_polygons(pieces) => {
            out.push_str("MULTIPOLYGON ");
            list(out, ROUND, pieces, wkt_body);
        }
        _ => {
            out.push_str("GEOMETRYCOLLECTION ");
            list(out, ROUND, pieces.chunks(1), wkt);
        }
    }
}

fn wkt_body(out: &mut String, piece: &Piece) {
    let position = |out: &mut String, &Point { x, y }: &Point| {
        number(out, x);
        out.push(' ');
        number(out, y);
    };
    match piece {
        Piece::Point(point) => list(out, ROUND, [point], position),
        Piece::Line(line) => list(out, ROUND, line, position),
        Piece::Polygon(ring) => {
            list(out, ROUND, [ring], |out, ring| list(out, ROUND, ring, position));
        }
    }
}
