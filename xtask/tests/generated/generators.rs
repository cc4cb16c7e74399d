//! The generators give what benchmarks and campaigns rely on.

use checker::is_valid;
use okernel::{Orientations, Polygon};
use rstest::rstest;
use xtask::Ring;
use xtask::generate::{Random, comb, figure_four, gear, spiral, staircase_disc, staircase_star};

type Family = fn(usize) -> Ring;

fn cell_count(ring: Ring, set: &str) -> f64 {
    okernel::sweep(&Polygon::new(ring).unwrap(), &set.parse().unwrap()).cells().count() as f64
}

#[rstest]
#[case::figure_four_k1(figure_four, "0", 2)]
#[case::figure_four_k2(figure_four, "0,90", 2)]
#[case::gear_k1(gear, "0", 1)]
#[case::gear_k2(gear, "0,90", 1)]
#[case::star_k1(staircase_star, "0", 1)]
#[case::star_k2(staircase_star, "0,90", 1)]
#[case::disc_k1(staircase_disc, "0", 1)]
fn cells_grow_as_stated(#[case] family: Family, #[case] set: &str, #[case] power: i32) {
    let (small, large) = (cell_count(family(120), set), cell_count(family(480), set));
    let growth = large / small / 4_f64.powi(power);
    assert!((0.8..1.25).contains(&growth), "{small} cells, then {large}");
}

#[rstest]
fn large_members_keep_all_their_vertices(
    #[values(figure_four, gear, staircase_star, staircase_disc, comb, spiral)] family: Family,
) {
    let ring = family(100_000);
    assert!(ring.len().abs_diff(100_000) < 8);
    assert_eq!(Polygon::new(ring.clone()).unwrap().vertices().len(), ring.len());
}

#[rstest]
#[case::k1("0", 200)]
#[case::k2("0,90", 75)]
#[case::k3("0,60,120", 15)]
fn many_polygons_with_holes_keep_a_kernel_over_a_range(#[case] set: &str, #[case] least: usize) {
    let has_range = |&case: &u64| {
        let polygon = xtask::verify::validated(&Random::new(0, case).any_with_holes()).unwrap();
        let sweep = okernel::sweep_with_holes(&polygon, &set.parse().unwrap()).unwrap();
        sweep.nonempty().iter().any(|range| range.start() < range.end())
    };
    let count = (0..300).filter(has_range).count();
    assert!(count >= least, "{count} of 300");
}

#[test]
fn random_polygons_are_valid_and_most_have_a_kernel() {
    let mut with_kernel = 0;
    for case in 0..300 {
        let mut random = Random::new(0, case);
        let (any, orthogonal) = (random.any(), random.any_orthogonal());
        assert!(
            is_valid(std::slice::from_ref(&any))
                && Polygon::new(orthogonal).unwrap().is_orthogonal()
        );
        let sweep = okernel::sweep(&Polygon::new(any).unwrap(), &Orientations::default());
        with_kernel += usize::from(!sweep.nonempty().is_empty());
    }
    assert!((150..300).contains(&with_kernel), "{with_kernel} of 300");
}
