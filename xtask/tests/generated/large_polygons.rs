//! What only shows on polygons too large for the checker: the growth of the work, and the searches
//! that pass over cells, against the sweep that visits them all.

use okernel::{Algorithm, Interval, Objective, Orientations, Polygon, Sweep};
use rstest::rstest;
use xtask::Ring;
use xtask::generate::{self, Random};

#[rstest]
#[case::star_k1(generate::staircase_star, "0")]
#[case::star_k2(generate::staircase_star, "0,90")]
#[case::star_k3(generate::staircase_star, "10,2:1,75")]
#[case::disc_k1(generate::staircase_disc, "0")]
fn the_orthogonal_sweep_takes_linearly_many_operations(
    #[case] family: fn(usize) -> Ring,
    #[case] orientations: &str,
) {
    let orientations: Orientations = orientations.parse().unwrap();
    let per_vertex = [1_000, 32_000].map(|vertices| {
        let polygon = Polygon::new(family(vertices)).unwrap();
        let sweep = Algorithm::Ortho.sweep(&polygon, &orientations).unwrap();
        let mut cells = sweep.cells();
        assert!(cells.by_ref().count() > vertices / 4, "too few cells to show anything");
        cells.operations() as f64 / vertices as f64
    });
    // A logarithmic factor would make this ratio 1.5.
    assert!(per_vertex[1] < 1.05 * per_vertex[0], "{per_vertex:?}");
}

#[rstest]
fn the_orthogonal_sweeps_operations_grow_no_faster_than_the_orientations(
    #[values(generate::staircase_star, generate::staircase_disc)] family: fn(usize) -> Ring,
    #[values((1000, [4, 64]), (40, [40, 2000]))] sizes: (usize, [i32; 2]),
) {
    let (vertices, counts) = sizes;
    let polygon = Polygon::new(family(vertices)).unwrap();
    let per_orientation = counts.map(|count| {
        let sweep = Algorithm::Ortho.sweep(&polygon, &irregular(count)).unwrap();
        let mut cells = sweep.cells();
        assert!(cells.by_ref().count() > 0);
        cells.operations() as f64 / f64::from(count)
    });
    assert!(per_orientation[1] <= per_orientation[0], "{per_orientation:?}");
}

#[rstest]
#[case::large_gear(generate::gear, 300, [4, 64])]
#[case::small_gear(generate::gear, 40, [40, 1000])]
#[case::figure_four(generate::figure_four, 120, [8, 64])]
#[case::pinwheel(pinwheel, 300, [8, 128])]
fn the_intervals_operations_grow_no_faster_than_the_orientations(
    #[case] family: fn(usize) -> Ring,
    #[case] vertices: usize,
    #[case] counts: [i32; 2],
) {
    let polygon = Polygon::new(family(vertices)).unwrap();
    let per_orientation = counts.map(|count| {
        let sweep = Algorithm::Simple.sweep(&polygon, &irregular(count)).unwrap();
        assert_eq!(sweep.nonempty(), sweep.summary().nonempty());
        sweep.nonempty_operations() as f64 / f64::from(count)
    });
    // It varies a little with the directions. A further factor of k would make it 8 or more.
    assert!(per_orientation[1] < 1.25 * per_orientation[0], "{per_orientation:?}");
}

/// A set without symmetry.
fn irregular(count: i32) -> Orientations {
    Orientations::from_degrees((0..count).map(|i| f64::from(i) * 111.2461)).unwrap()
}

/// A triangle whose sides run on into spikes, with a saw where each spike meets the next side. No strip closes,
/// but cuts along the three spikes leave nothing.
fn pinwheel(vertices: usize) -> Ring {
    let teeth = vertices / 3 - 1;
    let saw = (0..teeth).map(|tooth| {
        let turn = (95.0 - 65.0 * tooth as f64 / (teeth - 1) as f64).to_radians();
        let radius = 0.2 + 0.000_2 * (tooth % 2) as f64;
        [1.6 - radius * libm::cos(turn), -0.55 - radius * libm::sin(turn)]
    });
    let arm: Ring = std::iter::once([5.0, -1.0]).chain(saw).collect();
    let turned = |third: u8| {
        let (sine, cosine) = libm::sincos(f64::from(third) * 120_f64.to_radians());
        arm.iter().map(move |[x, y]| [x * cosine - y * sine, x * sine + y * cosine])
    };
    (0..3).flat_map(turned).collect()
}

/// Four staircases with random steps, whose corners lie about a curve of random bulge.
fn random_staircases(random: &mut Random) -> Ring {
    let mut ring = Vec::new();
    let (bulge, stretch) = (random.pick(&[0.5, 0.7, 1.0, 1.5, 3.0]), random.pick(&[1.0, 1.0, 2.5]));
    for quadrant in 0..4 {
        let (steps, inset) = (random.integer(150..=500), f64::from(random.integer(1..=15)) / 10.0);
        let mut corners = (0..=steps).map(|step| {
            let share =
                (f64::from(step) + f64::from(random.integer(1..=9)) / 10.0) / f64::from(steps + 1);
            [1.0 - share, share].map(|part| inset + 2.0 * libm::pow(part, 1.0 / bulge))
        });
        let turn = |point| (0..quadrant).fold(point, |[x, y]: [f64; 2], _| [-y, x]);
        let mut last = corners.next().unwrap();
        ring.push(turn([4.0, last[1]]));
        for corner in corners.chain([[0.0, 4.0]]) {
            ring.extend([last, [last[0], corner[1]]].map(turn));
            last = corner;
        }
    }
    ring.into_iter().map(|[x, y]| [x * stretch, y]).collect()
}

/// A few notches in an uneven ring of many convex vertices, over which their cuts sweep.
fn random_notched_disc(random: &mut Random) -> Ring {
    let (count, stretch) = (random.integer(100..=600), f64::from(random.integer(10..=30)) / 10.0);
    let notches = random.pick(&[40, 150, 300]);
    let vertex = |index: i32| {
        let is_notch = random.integer(0..=notches) == 0;
        let radius = if is_notch { f64::from(random.integer(30..=98)) / 100.0 } else { 1.0 };
        let (sin, cos) = libm::sincos(f64::from(index) / f64::from(count) * std::f64::consts::TAU);
        [stretch * radius * cos, radius * sin]
    };
    (0..count).map(vertex).collect()
}

const SETS: [&str; 5] = ["0", "0,90", "0,2:1", "0,45,90,135", "5,50,110"];

fn assert_same_optimum(
    polygon: &Polygon,
    pruned: &Sweep,
    full: &Sweep,
    objective: Objective,
    case: u64,
) {
    let summary = full.summary();
    let (got, want) = (pruned.optimum(objective), summary.optimum(objective));
    assert_eq!(got.is_some(), want.is_some(), "case {case}");
    if let (Some(got), Some(want)) = (got, want) {
        let scale = objective.scale(polygon);
        assert!((got.value() - want.value()).abs() < 1e-11 * scale, "case {case}: {objective:?}");
        assert_eq!(got.is_attained(), want.is_attained(), "case {case}: {objective:?}");
    }
}

#[test]
fn screening_orthogonal_cells_changes_no_answer() {
    let mut passed_over = 0;
    for case in 0..40 {
        let polygon = Polygon::new(random_staircases(&mut Random::new(1, case))).unwrap();
        let orientations = SETS[case as usize % SETS.len()].parse().unwrap();
        let [ortho, simple] = [Algorithm::Ortho, Algorithm::Simple]
            .map(|a| a.sweep(&polygon, &orientations).unwrap());
        let (got, want) = (ortho.summary(), simple.summary());
        let intervals: [&[Interval]; 3] = [got.nonempty(), &ortho.nonempty(), got.whole()];
        assert_eq!(intervals, [want.nonempty(), want.nonempty(), want.whole()], "case {case}");
        for &objective in Objective::ALL {
            assert_same_optimum(&polygon, &ortho, &simple, objective, case);
        }
        passed_over += u32::from(got.events() < want.events() * 3 / 4);
    }
    assert!(passed_over >= 10, "only {passed_over} cases passed over many cells");
}

/// Listing the cells passes over none.
#[test]
fn fans_change_no_answer() {
    let mut passed_over = 0;
    for case in 0..60 {
        let ring = match case {
            0..10 => generate::figure_four(200 + 21 * case as usize),
            _ => random_notched_disc(&mut Random::new(2, case)),
        };
        let polygon = Polygon::new(ring).unwrap();
        let sweep = okernel::sweep(&polygon, &SETS[case as usize % SETS.len()].parse().unwrap());
        let (summary, cells) = (sweep.summary(), sweep.cells().collect::<Vec<_>>());
        let runs = cells
            .chunk_by(|a, b| a.end() == b.start())
            .map(|run| [run[0].start(), run[run.len() - 1].end()]);
        assert!(
            runs.eq(summary.nonempty().iter().map(|range| [range.start(), range.end()])),
            "case {case}"
        );
        assert_eq!(summary.nonempty(), sweep.nonempty(), "case {case}");
        let samples: Vec<_> =
            cells.iter().flat_map(|cell| [0.0, 0.5, 1.0].map(|at| cell.sample(at))).collect();
        for &objective in Objective::ALL {
            assert_same_optimum(&polygon, &sweep, &sweep, objective, case);
            let sign = if objective.is_minimum() { -1.0 } else { 1.0 };
            let best = summary.optimum(objective).map_or(f64::NAN, |best| best.value());
            let gain = |it: &okernel::Sample| {
                sign * (if objective.is_area() { it.area() } else { it.perimeter() } - best)
            };
            assert!(
                samples.iter().all(|it| gain(it) <= 1e-11 * objective.scale(&polygon)),
                "case {case}: {objective:?}"
            );
        }
        passed_over += u32::from(summary.events() < cells.len() as u64 * 3 / 4);
    }
    assert!(passed_over >= 12, "only {passed_over} cases passed over many cells");
}
