//! Makes polygons of rings that a format lists without saying which shell holds which hole.

use crate::fault::Fault;
use crate::feature::{self, Part, Position, Ring, edges};

/// Comparing edges with points takes a few seconds at this many.
const MOST_STEPS: usize = 1_000_000_000;

/// The polygons, in the order of their shells. A hole goes to the smallest shell around it.
///
/// `is_hole` says what each ring is, if the format does. Otherwise a ring is a hole if it lies directly
/// in a shell, which is right however the rings wind. Floats suffice here, because a polygon that is put
/// together wrongly fails validation.
pub(crate) fn polygons(rings: Vec<Ring>, is_hole: Option<&[bool]>) -> Vec<Part> {
    if rings.len() == 1 && is_hole != Some(&[true]) {
        return vec![feature::polygon(rings)];
    }
    let areas: Vec<_> = rings.iter().map(doubled_area).collect();
    let mut by_size: Vec<_> = (0..rings.len()).collect();
    by_size.sort_by(|&a, &b| areas[b].total_cmp(&areas[a]));
    let Some(parents) = parents(&rings, &by_size) else {
        return vec![Err(Fault::new(
            "it has too many rings to sort into polygons; `ogr2ogr -f GPKG` does that",
        ))];
    };

    let mut shells: Vec<_> = (0..rings.len()).collect();
    for &ring in &by_size {
        let around = parents[ring].map(|parent| shells[parent]);
        shells[ring] = match is_hole {
            None => around.filter(|&shell| Some(shell) == parents[ring]),
            // A hole outside all shells goes to the first, where validation will find it.
            Some(is_hole) if is_hole[ring] => {
                around.or(is_hole.iter().position(|is_hole| !is_hole))
            }
            Some(_) => None,
        }
        .unwrap_or(ring);
    }
    let mut groups = vec![Vec::new(); rings.len()];
    for (index, ring) in rings.into_iter().enumerate() {
        let group = &mut groups[shells[index]];
        group.insert(if shells[index] == index { 0 } else { group.len() }, ring);
    }
    groups.into_iter().filter(|group| !group.is_empty()).map(feature::polygon).collect()
}

/// The smallest larger ring around a point of each ring. Each edge is compared only with the points
/// that are level with it.
fn parents(rings: &[Ring], by_size: &[usize]) -> Option<Vec<Option<usize>>> {
    let inner = by_size
        .iter()
        .enumerate()
        .filter_map(|(rank, &ring)| Some((inner_point(&rings[ring])?, rank)));
    let mut points: Vec<_> = inner.collect();
    points.sort_by(|a, b| a.0[1].total_cmp(&b.0[1]));
    let (mut parents, mut is_inside) = (vec![None; rings.len()], vec![false; rings.len()]);
    let (mut touched, mut steps) = (Vec::new(), 0);
    for (rank, &ring) in by_size.iter().enumerate() {
        let least_x = rings[ring].iter().map(|at| at[0]).fold(f64::INFINITY, f64::min);
        for [from, to] in edges(&rings[ring]) {
            let [low, high] = [from[1].min(to[1]), from[1].max(to[1])]
                .map(|y| points.partition_point(|(at, _)| at[1] < y));
            steps += high.saturating_sub(low);
            for &([x, y], other) in points.get(low..high).filter(|_| steps <= MOST_STEPS)? {
                if other > rank && least_x <= x && x < crossing(from, to, y) {
                    is_inside[other] ^= true;
                    touched.extend(is_inside[other].then_some(other));
                }
            }
        }
        for other in touched.drain(..).filter(|&other| std::mem::take(&mut is_inside[other])) {
            parents[by_size[other]] = Some(ring);
        }
    }
    Some(parents)
}

/// A point well inside a ring, which is then on no other ring that only touches it.
fn inner_point(ring: &Ring) -> Option<Position> {
    let rise = |[from, to]: &[Position; 2]| (from[1] - to[1]).abs();
    let [from, to] = edges(ring).max_by(|a, b| rise(a).total_cmp(&rise(b)))?;
    let y = from[1].midpoint(to[1]);
    let crossed = edges(ring).filter(|[from, to]| (from[1] <= y) != (to[1] <= y));
    let mut crossings: Vec<_> = crossed.map(|[from, to]| crossing(from, to, y)).collect();
    crossings.sort_by(f64::total_cmp);
    let [left, right] =
        *crossings.as_chunks().0.iter().max_by(|[a, b], [c, d]| (b - a).total_cmp(&(d - c)))?;
    Some([left.midpoint(right), y]).filter(|point| point.iter().all(|value| value.is_finite()))
}

/// Whether a ring holds a point, up to rounding.
pub(crate) fn encloses(ring: &[Position], [x, y]: Position) -> bool {
    edges(ring)
        .filter(|&[from, to]| (from[1] <= y) != (to[1] <= y) && x < crossing(from, to, y))
        .count()
        % 2
        == 1
}

fn crossing(from: Position, to: Position, y: f64) -> f64 {
    from[0] + (y - from[1]) / (to[1] - from[1]) * (to[0] - from[0])
}

fn doubled_area(ring: &Ring) -> f64 {
    let offset = |at: Position| [at[0] - ring[0][0], at[1] - ring[0][1]];
    edges(ring)
        .map(|edge| edge.map(offset))
        .map(|[a, b]| a[0] * b[1] - a[1] * b[0])
        .sum::<f64>()
        .abs()
}
