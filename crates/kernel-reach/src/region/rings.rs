//! Sorts the contours of an overlay into polygons whose rings are simple and whose insides are connected.
//!
//! Where contours touch, the overlay may join them in either way. So the edges are walked again, round
//! each connected piece, and a walk that returns to a corner is cut there:
//!
//! ```text
//!     ┌───●───┐
//!     │  ╱ ╲  │      One walk passes ● twice. It is cut into the outer ring and a hole.
//!     │ ╱___╲ │
//!     └───────┘
//! ```

use std::collections::HashMap;

use crate::plane::{Line, PlaneGraph, Segment, Turn};
use crate::{Angle, Point, Polygon};

/// A polygon's outer ring, and then its holes.
pub(super) type Rings = Vec<Vec<Point>>;

/// The contours have their area to the left, and meet only at their corners.
pub(super) fn polygons(contours: &Rings) -> Vec<Rings> {
    let (mut segments, mut halves) = (Vec::new(), Vec::new());
    for contour in contours {
        for (&from, &to) in contour.iter().zip(contour.iter().cycle().skip(1)) {
            let is_backward = (to.x, to.y) < (from.x, from.y);
            let ends = if is_backward { [to, from] } else { [from, to] };
            halves.push(2 * segments.len() + usize::from(is_backward));
            segments.push(Segment { line: Line::Through(ends), ends: ends.map(Into::into) });
        }
    }
    let graph = PlaneGraph::new(&segments, &Turn::new(Angle::ZERO));
    let (mut polygons, mut free_holes) = (Vec::new(), Vec::new());
    for walk in graph.walks(halves.into_iter()) {
        let loops = simple_loops(walk.into_iter().map(|half| graph.tails[half]));
        // Vertices are numbered from west to east, so a ring is convex at its first.
        let ring = |mut corners: Vec<u32>| {
            let first = (0..corners.len()).min_by_key(|&it| corners[it]).unwrap_or_default();
            corners.rotate_left(first);
            corners.iter().map(|&corner| graph.vertices[corner as usize].near).collect()
        };
        let mut rings: Rings = loops.into_iter().map(ring).collect();
        rings.sort_by_key(|ring| is_hole(ring));
        if is_hole(&rings[0]) { free_holes.extend(rings) } else { polygons.push(rings) }
    }
    add_holes(&mut polygons, free_holes);
    polygons
}

fn is_hole(ring: &[Point]) -> bool {
    geom_exact::orientation(ring[ring.len() - 1], ring[0], ring[1]) == crate::Sign::Negative
}

fn simple_loops(walk: impl Iterator<Item = u32>) -> Vec<Vec<u32>> {
    let (mut loops, mut open, mut positions) = (Vec::new(), Vec::new(), HashMap::new());
    for corner in walk {
        if let Some(&position) = positions.get(&corner) {
            let closed: Vec<u32> = open.split_off(position);
            closed.iter().for_each(|corner| _ = positions.remove(corner));
            loops.push(closed);
        }
        positions.insert(corner, open.len());
        open.push(corner);
    }
    loops.push(open);
    loops
}

/// Gives each hole to the smallest outer ring around it. There is seldom a choice.
fn add_holes(polygons: &mut [Rings], holes: Rings) {
    if let [only] = polygons {
        return only.extend(holes);
    }
    let outers: Vec<_> = polygons.iter().map(|rings| Polygon::new(&rings[0]).ok()).collect();
    for hole in holes {
        let outers =
            outers.iter().enumerate().filter_map(|(index, it)| Some((index, it.as_ref()?)));
        let around =
            outers.filter(|(_, outer)| outer.bounds()[0].x < hole[0].x && outer.contains(hole[0]));
        if let Some((index, _)) = around.min_by(|a, b| a.1.area().total_cmp(&b.1.area())) {
            polygons[index].push(hole);
        }
    }
}
