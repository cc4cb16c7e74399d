//! Validity and clearance, on random tangled rings.

use geom_exact::engine::{distance, nearest_on};
use geom_overlay::{Pieces, Point, Rings};
use kernel_holes::PolygonWithHoles;
use proptest::collection::vec;
use proptest::prelude::*;

/// Polygons of random corners on a small grid, so that they cross, touch and overlap, then scaled and moved.
fn tangles() -> impl Strategy<Value = (Vec<Rings>, f64)> {
    let parts = vec(vec(vec([0..12, 0..12], 3..10), 1..4), 1..3);
    let places =
        prop_oneof![Just((1.0, 0.0)), Just((0.1, 0.0)), Just((3.3, 5e6)), Just((1e-5, 56.0))];
    (parts, places).prop_map(|(parts, (unit, origin))| {
        let place = |at: &[i32; 2]| Point::from(at.map(|value| origin + f64::from(value) * unit));
        let rings =
            |part: &Vec<Vec<_>>| part.iter().map(|ring| ring.iter().map(place).collect()).collect();
        (parts.iter().map(rings).collect(), unit)
    })
}

fn polygons(pieces: &Pieces) -> Vec<PolygonWithHoles> {
    pieces
        .rings()
        .iter()
        .map(|rings| PolygonWithHoles::new(&rings[0], &rings[1..]).unwrap())
        .collect()
}

fn edges(pieces: &Pieces) -> Vec<[Point; 2]> {
    let rings = pieces.rings().iter().flatten();
    rings
        .flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&a, &b)| [a, b]))
        .collect()
}

fn clearance(point: Point, walls: &[[Point; 2]]) -> f64 {
    walls.iter().map(|&wall| distance(point, nearest_on(wall, point))).fold(f64::MAX, f64::min)
}

fn winds_round(ring: &[Point], Point { x, y }: Point) -> bool {
    let turns = ring.iter().zip(ring.iter().cycle().skip(1)).map(|(a, b)| {
        let is_left = (b.x - a.x) * (y - a.y) > (b.y - a.y) * (x - a.x);
        i32::from(a.y <= y && y < b.y && is_left) - i32::from(b.y <= y && y < a.y && !is_left)
    });
    turns.sum::<i32>() != 0
}

/// Points that are on no line between two points of the grid.
fn probes(parts: &[Rings], unit: f64) -> impl Iterator<Item = Point> {
    let corner = parts[0][0][0];
    let offsets = (-12..12).flat_map(|x| (-12..12).map(move |y| [x, y].map(f64::from)));
    offsets.map(move |[x, y]| {
        Point::new(corner.x + (x + 0.271_83) * unit, corner.y + (y + 0.577_21) * unit)
    })
}

proptest! {
    #[test]
    fn a_repair_is_valid_covers_the_same_and_needs_no_second((parts, unit) in tangles()) {
        let (pieces, _) = Pieces::repaired(parts.clone()).unwrap();
        let polygons = polygons(&pieces);
        for probe in probes(&parts, unit) {
            let covers = |rings: &Rings| {
                winds_round(&rings[0], probe) && !rings[1..].iter().any(|hole| winds_round(hole, probe))
            };
            let count = polygons.iter().filter(|polygon| polygon.contains(probe)).count();
            prop_assert_eq!(count, usize::from(parts.iter().any(covers)), "{}", probe);
        }
        let (again, was_valid) = Pieces::repaired(pieces.rings().into()).unwrap();
        prop_assert!(!was_valid || again.rings() == pieces.rings());
        prop_assert!((again.area() - pieces.area()).abs() < 1e-6 * unit * unit);
    }

    #[test]
    fn nothing_is_left_within_the_clearance((parts, unit) in tangles(), share in 0.01..1.5_f64) {
        let (pieces, _) = Pieces::repaired(parts.clone()).unwrap();
        let inset = pieces.inset(share * unit, [1.0; 2]).unwrap();
        let [walls, new_walls] = [&pieces, &inset].map(edges);
        let least = share * unit - 8.0 * f64::EPSILON * (parts[0][0][0].x + 24.0 * unit);
        // Two segments that do not cross are nearest at an end of one.
        for (own, others) in [(&walls, &new_walls), (&new_walls, &walls)] {
            prop_assert!(own.iter().all(|&[corner, _]| clearance(corner, others) >= least));
        }
        let [before, after] = [&pieces, &inset].map(polygons);
        for probe in probes(&parts, unit) {
            let [was_in, is_in] = [&before, &after].map(|all| all.iter().any(|it| it.contains(probe)));
            let room = if was_in { clearance(probe, &walls) } else { 0.0 };
            prop_assert!(if is_in { room >= least } else { room <= 5.1 * share * unit }, "{}", probe);
        }
    }

    #[test]
    fn edges_along_the_axes_stay_so(boxes in vec([0..60, 0..60, 1..40, 1..40], 2..9), distance in 0.01..0.9_f64) {
        let rectangle = |&[x, y, width, height]: &[i32; 4]| {
            let corners = [[x, y], [x + width, y], [x + width, y + height], [x, y + height]];
            vec![corners.map(|at| Point::from(at.map(|value| f64::from(value) * 0.1))).to_vec()]
        };
        let [floor, obstacle] =
            [&boxes[1..], &boxes[..1]].map(|it| Pieces::repaired(it.iter().map(rectangle).collect()).unwrap().0);
        let inset = floor.minus([&obstacle]).unwrap().unwrap_or(floor).inset(distance, [1.0, 1.7]).unwrap();
        prop_assert!(edges(&inset).iter().all(|[a, b]| a.x == b.x || a.y == b.y));
    }
}
