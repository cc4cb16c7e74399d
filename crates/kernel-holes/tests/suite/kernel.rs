//! The kernel with holes against a brute force that clips to every region and looks for traps by
//! trying directions.

use crate::common::clipping::{Exact, clip, corners, exact, measures};
use crate::common::{Ring, build, rectangle, rings, seeded, simple_ring, small_ring};
use kernel_core::{Angle, Direction, Kernel, Orientations, Polygon, Shape};
use kernel_holes::{KernelWithHoles, PolygonWithHoles};
use proptest::prelude::*;

/// Small integers, so that floats are exact.
type Vector = (f64, f64);

fn cross(a: Vector, b: Vector) -> f64 {
    a.0 * b.1 - a.1 * b.0
}

/// `normals` are the directions whose left sides meet in the cone.
fn has_trap(hole: &Polygon, normals: &[Vector]) -> bool {
    let count = hole.vertices().len();
    let edge = |index: usize| {
        let [from, to] = [index, index + 1].map(|vertex| hole.vertices()[vertex % count]);
        (to.x - from.x, to.y - from.y)
    };
    let leads_back = |w: &Vector| *w != (0.0, 0.0) && normals.iter().all(|&d| cross(d, *w) <= 0.0);
    let grid = (-6..=6).flat_map(|x| (-6..=6).map(move |y| (f64::from(x), f64::from(y))));
    let along_edges = (0..count).map(edge).flat_map(|(x, y)| [(x, y), (-x, -y)]);
    let steps: Vec<_> = grid.chain(along_edges).filter(leads_back).collect();
    (0..count).any(|i| {
        let (into, out, onward) = (edge(i + count - 1), edge(i), edge(i + 1));
        let enters = |edge: Vector, w: Vector| cross(edge, w) > 0.0;
        let is_flat_pocket = matches!(*normals, [d] if cross(d, out) == 0.0 && cross(d, into) < 0.0)
            && cross(into, out) < 0.0
            && cross(out, onward) < 0.0;
        is_flat_pocket
            || steps.iter().all(|&w| enters(out, w))
            || (hole.is_reflex(i) && steps.iter().all(|&w| enters(into, w) || enters(out, w)))
    })
}

/// Cuts a walk by each hole's strips in turn, and drops the pieces that see a trap.
fn brute_force(
    polygon: &PolygonWithHoles,
    walk: Vec<Exact>,
    directions: &[Vector],
) -> Vec<Vec<Exact>> {
    let mut pieces = vec![walk];
    pieces.retain(|walk| !walk.is_empty());
    for hole in polygon.holes() {
        let mut seen: Vec<_> = pieces.into_iter().map(|walk| (walk, Vec::new())).collect();
        for &(dx, dy) in directions {
            let split = |(walk, normals): &(Vec<Exact>, Vec<Vector>)| {
                [(dx, dy), (-dx, -dy)].map(|d| {
                    let top = hole
                        .vertices()
                        .iter()
                        .map(|v| cross(d, (v.x, v.y)))
                        .fold(f64::MIN, f64::max);
                    (clip(walk, d, top), [&normals[..], &[(-d.0, -d.1)]].concat())
                })
            };
            seen = seen.iter().flat_map(split).filter(|(walk, _)| !walk.is_empty()).collect();
        }
        pieces = seen
            .into_iter()
            .filter(|(_, normals)| !has_trap(hole, normals))
            .map(|(walk, _)| walk)
            .collect();
    }
    pieces
}

fn check(rings: &[Ring], orientations: &[Vector], turn: Vector) -> Vec<Shape> {
    let case = format!("{rings:?} for {orientations:?} at {turn:?}");
    let direction = |(dx, dy): Vector| Direction::new(dx, dy).unwrap();
    let set = Orientations::new(orientations.iter().copied().map(direction)).unwrap();
    let (polygon, angle) = (build(rings).unwrap(), Angle::from(direction(turn)));
    let turned = |&(x, y): &Vector| (x * turn.0 - y * turn.1, x * turn.1 + y * turn.0);
    let directions: Vec<_> = orientations.iter().map(turned).collect();
    let outer = Kernel::new(polygon.outer(), &set, angle);
    let expected = brute_force(&polygon, outer.exact_vertices().unwrap(), &directions);

    let kernel = KernelWithHoles::new(&polygon, &set, angle);
    assert_eq!(kernel.component_count(), expected.len() as u64, "{case}");
    assert_eq!(kernel.components().unwrap().len(), expected.len(), "{case}");
    let mut unmatched: Vec<_> = expected.iter().map(|walk| corners(walk)).collect();
    for component in kernel.components().unwrap() {
        let mut walk = component.exact_vertices().unwrap();
        let [area, perimeter] = measures(&walk);
        assert!((component.area() - area).abs() < 1e-9, "{component:?} in {case}");
        assert!((component.perimeter() - perimeter).abs() < 1e-9, "{component:?} in {case}");
        for vertex in &walk {
            let rounded = (vertex[0].to_f64(), vertex[1].to_f64());
            assert!(
                exact(rounded) != *vertex || kernel.contains(rounded.into()),
                "{rounded:?} in {case}"
            );
        }
        walk.sort();
        let twin = unmatched.iter().position(|corners| *corners == walk);
        unmatched.swap_remove(twin.unwrap_or_else(|| panic!("{component:?} in {case}")));
    }
    let components: Vec<_> = kernel.components().unwrap().collect();
    for place in (0..81).step_by(7).map(|cell| (f64::from(cell / 9), f64::from(cell % 9))) {
        let point = place.into();
        let is_inside = outer.contains(point)
            && !brute_force(&polygon, vec![exact(place)], &directions).is_empty();
        let holders = components.iter().filter(|component| component.contains(point)).count();
        assert_eq!(
            (kernel.contains(point), holders),
            (is_inside, is_inside.into()),
            "{point} in {case}"
        );
    }
    components.iter().map(|component| component.shape()).collect()
}

const AXES: &[Vector] = &[(1.0, 0.0), (0.0, 1.0)];
const LEVEL: Vector = (1.0, 0.0);

#[test]
fn holes_that_touch_leave_points_and_segments() {
    let kissing = rings("(0 0, 4 0, 4 4, 0 4), (1 1, 2 1, 2 2, 1 2), (2 2, 3 2, 3 3, 2 3)");
    let shapes = check(&kissing, AXES, LEVEL);
    assert!(shapes.contains(&Shape::Point((2.0, 2.0).into())));
    assert_eq!(shapes.iter().filter(|shape| matches!(shape, Shape::Segment(_))).count(), 4);
}

#[test]
fn a_hole_may_reach_the_top_of_the_outer_ring() {
    let flat = check(&rings("(0 0, 4 0, 4 4, 0 4), (2 4, 1 2, 3 2)"), &[LEVEL], LEVEL);
    assert!(matches!(flat[..], [Shape::Region { .. }, Shape::Segment(_)]));
    let pointed = check(&rings("(0 0, 6 0, 3 6), (3 6, 2 2, 4 2)"), &[LEVEL], LEVEL);
    assert_eq!(pointed[1], Shape::Point((3.0, 6.0).into()));
}

#[test]
fn the_last_region_that_some_traps_leave_can_have_another() {
    let holes = "(4 4, 5 5, 4 5), (5 7, 5 8, 6 7), (5 4, 5 3, 4 4), (4 6, 6 6, 5 5)";
    let rings = rings(&format!("(0 0, 8 0, 8 8, 0 8), {holes}"));
    assert_eq!(check(&rings, &[(0.0, 1.0), (1.0, 1.0), (1.0, -1.0)], LEVEL), []);
}

#[test]
fn a_large_result_is_counted_but_refused() {
    let holes = (0..1500).map(|i| rectangle([1.0, 1.0, 2.0, 2.0].map(|c| c + f64::from(2 * i))));
    let polygon = PolygonWithHoles::new(rectangle([0.0, 0.0, 3001.0, 3001.0]), holes).unwrap();
    let kernel = KernelWithHoles::new(&polygon, &Orientations::default(), Angle::ZERO);
    let refusal = kernel.components().unwrap_err();
    assert_eq!((kernel.component_count(), refusal.count()), (1501 * 1501, 1501 * 1501));
    assert_eq!(refusal.to_string(), "the kernel has 2253001 components, and the limit is 2000000");
    assert!(kernel.contains((2.5, 10.0).into()) && !kernel.contains((f64::NAN, 0.0).into()));
}

#[test]
fn degrees_add_before_they_are_rounded() {
    let polygon = build(&rings("(0 0, 4 0, 4 4, 0 4), (1 1, 2 1, 2 2, 1 2)")).unwrap();
    let count = |orientations: &str, angle: &str| {
        KernelWithHoles::new(&polygon, &orientations.parse().unwrap(), angle.parse().unwrap())
            .component_count()
    };
    assert_eq!((count("-30,60", "30"), count("-30,60", "30.001")), (4, 0));
}

fn polygons(hole: impl Strategy<Value = Ring>) -> impl Strategy<Value = Vec<Ring>> {
    let outer =
        prop_oneof![Just(rectangle([0.0, 0.0, 8.0, 8.0])), simple_ring(8, 6), simple_ring(8, 12)];
    (outer, prop::collection::vec(hole, 30), 1..8_usize).prop_map(|(outer, holes, most)| {
        holes.into_iter().fold(vec![outer], |rings, hole| {
            let grown = [&rings[..], &[hole]].concat();
            if rings.len() <= most && build(&grown).is_ok() { grown } else { rings }
        })
    })
}

fn any_hole() -> impl Strategy<Value = Ring> {
    prop_oneof![2 => small_ring(8, 1, 5), 1 => small_ring(8, 2, 4), 1 => small_ring(8, 3, 8)]
}

/// Holes with sides along the first three directions have the fewest traps, so much survives.
fn aligned_hole() -> impl Strategy<Value = Ring> {
    (0..8, 0..8, 0..6).prop_map(|(x, y, kind)| {
        let mut ring = rectangle([x, y, x + 1, y + 1].map(f64::from));
        if kind > 0 {
            ring.remove(if kind == 1 { 1 } else { 3 });
        }
        ring
    })
}

/// Thin triangles, which have two cones without a trap however many orientations there are.
fn needle() -> impl Strategy<Value = Ring> {
    let tips: &[[Vector; 2]] = &[
        [(2.0, 1.0), (1.0, 1.0)],
        [(2.0, 1.0), (3.0, 2.0)],
        [(2.0, 0.0), (2.0, 1.0)],
        [(1.0, 1.0), (1.0, 2.0)],
        [(0.0, 1.0), (-1.0, 2.0)],
    ];
    (0..8, 0..8, prop::sample::select(tips), prop::sample::select(&[1.0, -1.0][..])).prop_map(
        |(x, y, [a, b], way)| {
            let place = |(dx, dy): Vector| (f64::from(x) + way * dx, f64::from(y) + way * dy);
            [(0.0, 0.0), a, b].map(place).into()
        },
    )
}

const DIRECTIONS: &[Vector] = &[(1.0, 0.0), (0.0, 1.0), (1.0, 1.0), (1.0, -1.0), (2.0, 1.0)];

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn agrees_with_brute_force(
        rings in polygons(any_hole()),
        more in prop::sample::subsequence(DIRECTIONS, 3..=4),
        turn in prop_oneof![Just(LEVEL), prop::sample::select(DIRECTIONS)],
    ) {
        for count in 1..=more.len() {
            check(&rings, &more[..count], turn);
        }
    }

    #[test]
    fn agrees_where_traps_are_few(rings in polygons(aligned_hole())) {
        check(&rings, &DIRECTIONS[..3], LEVEL);
    }

    #[test]
    fn agrees_around_needles(
        rings in polygons(needle()),
        orientations in prop::sample::subsequence(DIRECTIONS, 3..=5),
    ) {
        check(&rings, &orientations, LEVEL);
    }
}
