//! Reading rings from WKT, and drawing them at random.

pub(crate) mod clipping;

use kernel_holes::{PolygonWithHoles, PolygonWithHolesError};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub(crate) type Ring = Vec<(f64, f64)>;

/// The rings of a WKT polygon, without the empty ones.
pub(crate) fn rings(wkt: &str) -> Vec<Ring> {
    let point = |pair: &str| {
        let mut numbers = pair.split_whitespace().map(|number| number.parse().unwrap());
        (numbers.next().unwrap(), numbers.next().unwrap())
    };
    let lists = wkt.split('(').filter_map(|rest| Some(rest.split_once(')')?.0));
    lists
        .filter(|list| !list.contains("EMPTY"))
        .map(|list| list.split(',').map(point).collect())
        .collect()
}

pub(crate) fn build(rings: &[Ring]) -> Result<PolygonWithHoles, PolygonWithHolesError> {
    PolygonWithHoles::new(rings[0].clone(), rings[1..].to_vec())
}

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(cases)
    }
}

/// A simple ring on the grid `0..=side`, grown by putting each point where it does no harm.
pub(crate) fn simple_ring(side: i32, most: usize) -> impl Strategy<Value = Ring> {
    let grow = |points: Vec<(i32, i32)>| {
        let mut ring = Ring::new();
        for (x, y) in points {
            let point = (f64::from(x), f64::from(y));
            let with_point = |at: usize| [&ring[..at], &[point], &ring[at..]].concat();
            let is_harmless =
                |grown: &Ring| grown.len() < 3 || kernel_core::Polygon::new(grown.clone()).is_ok();
            ring = (0..=ring.len()).map(with_point).find(is_harmless).unwrap_or(ring);
        }
        (ring.len() >= 3).then_some(ring)
    };
    prop::collection::vec((0..=side, 0..=side), 3..=most).prop_filter_map("no area", grow)
}

/// A simple ring of at most the given size, somewhere on the grid `0..=side`.
pub(crate) fn small_ring(side: i32, size: i32, most: usize) -> impl Strategy<Value = Ring> {
    (simple_ring(size, most), 0..=side - size, 0..=side - size).prop_map(|(ring, dx, dy)| {
        ring.into_iter().map(|(x, y)| (x + f64::from(dx), y + f64::from(dy))).collect()
    })
}

pub(crate) fn rectangle([left, bottom, right, top]: [f64; 4]) -> Ring {
    vec![(left, bottom), (right, bottom), (right, top), (left, top)]
}
