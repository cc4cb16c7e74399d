//! The simplicity check against a quadratic one in integers.

use kernel_core::{Polygon, PolygonErrorKind as Kind};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

type Vertex = (i32, i32);

fn turn(a: Vertex, b: Vertex, c: Vertex) -> i32 {
    ((b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0)).signum()
}

fn lies_on(point: Vertex, [a, b]: [Vertex; 2]) -> bool {
    turn(a, b, point) == 0 && (a.min(b)..=a.max(b)).contains(&point)
}

fn meet([a, b]: [Vertex; 2], [c, d]: [Vertex; 2]) -> bool {
    (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0)
        || [a, b].into_iter().any(|end| lies_on(end, [c, d]))
        || [c, d].into_iter().any(|end| lies_on(end, [a, b]))
}

fn is_simple(ring: &[Vertex]) -> bool {
    let edges = (0..ring.len()).map(|i| [ring[i], ring[(i + 1) % ring.len()]]);
    let edges: Vec<_> = edges.filter(|[a, b]| a != b).collect();
    let count = edges.len();
    count >= 3
        && (0..count).all(|i| {
            let (edge, next) = (edges[i], edges[(i + 1) % count]);
            !lies_on(edge[0], next)
                && !lies_on(next[1], edge)
                && (2..count - 1).all(|step| !meet(edge, edges[(i + step) % count]))
        })
}

/// From every start vertex and in both windings: the same verdict, the same polygon, and an error
/// that names edges which really meet.
fn check(ring: &[Vertex]) {
    let build =
        |ring: &[Vertex]| Polygon::new(ring.iter().map(|v| (f64::from(v.0), f64::from(v.1))));
    let (expected, mut ring) = (build(ring).ok(), ring.to_vec());
    assert_eq!(expected.is_some(), is_simple(&ring), "{ring:?}");
    for variant in 0..2 * ring.len() {
        if variant == ring.len() {
            ring.reverse();
        }
        ring.rotate_left(1);
        let result = build(&ring);
        assert_eq!(result.as_ref().ok(), expected.as_ref(), "{ring:?}");
        let Err(error) = result else { continue };
        if matches!(error.kind(), Kind::SelfCrossing | Kind::SelfTouching) {
            let [a, b, c, d] = [0, 1, 2, 3].map(|end| error.vertices()[end].0);
            assert!(a != c && a != d && b != c, "{error} in {ring:?}");
            assert!(meet([ring[a], ring[b]], [ring[c], ring[d]]), "{error} in {ring:?}");
            assert_eq!(ring[(b + ring.len() - 1) % ring.len()], ring[a], "{error} in {ring:?}");
        }
    }
}

fn vertices(side: i32, most: usize) -> impl Strategy<Value = Vec<Vertex>> {
    prop::collection::vec((0..side, 0..side), 3..most)
}

/// A simple ring, grown by putting each point into an edge where it does no harm.
fn grow(points: &[Vertex]) -> Vec<Vertex> {
    let mut ring = vec![(0, 0), (3, 1), (1, 2)];
    for &point in points {
        let with_point = |at: usize| [&ring[..at], &[point], &ring[at..]].concat();
        ring = (0..ring.len()).map(with_point).find(|grown| is_simple(grown)).unwrap_or(ring);
    }
    ring
}

#[test]
fn every_small_ring() {
    for code in 0..9_i32.pow(5) {
        let cells = (0..5).map(|place| code / 9_i32.pow(place) % 9);
        check(&cells.map(|cell| (cell / 3, cell % 3)).collect::<Vec<_>>());
    }
}

/// Long chains are passed in leaps, which must not leap over a fault at any position.
#[test]
fn one_tooth_between_long_chains() {
    let (floor, ceiling) =
        ((0..=500).map(|i| (3 * i, i % 2)), (0..=750).map(|i| (2 * i, 8 + i % 2)));
    let ring: Vec<(i32, i32)> = floor.chain(ceiling.rev()).collect();
    for tooth in 1..ring.len() - 1 {
        let is_floor = tooth <= 500;
        let with_tooth = |y: i32| {
            let moved = |(i, &(x, old)): (usize, &Vertex)| {
                (f64::from(x), f64::from(if i == tooth { y } else { old }))
            };
            Polygon::new(ring.iter().enumerate().map(moved))
        };
        assert!(with_tooth(if is_floor { 7 } else { 2 }).is_ok(), "{tooth}");
        assert!(with_tooth(if is_floor { 10 } else { -1 }).is_err(), "{tooth}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(1500) })]

    #[test]
    fn random_rings(ring in vertices(6, 14)) {
        check(&ring);
    }

    #[test]
    fn simple_rings_with_one_vertex_moved(points in vertices(10, 40), moved: usize, by in (-2..3, -2..3)) {
        let mut ring = grow(&points);
        check(&ring);
        let moved = moved % ring.len();
        ring[moved] = (ring[moved].0 + by.0, ring[moved].1 + by.1);
        check(&ring);
    }
}
