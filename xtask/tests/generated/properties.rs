//! Laws that relate one result to another, on seeded polygons over small integer grids.

use std::fmt;

use okernel::{
    Angle, ClassicalKernel, Direction, Interval, Kernel, KernelWithHoles, Objective, Orientations,
    Point, Polygon, Sweep,
};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use xtask::Ring;
use xtask::generate::Random;
use xtask::input::to_wkt;
use xtask::verify::{TOLERANCE, validated};

type Vector = [f64; 2];

/// Rings that print as WKT when a test fails.
struct Rings(Vec<Ring>);

impl fmt::Debug for Rings {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&to_wkt(&self.0))
    }
}

impl Rings {
    fn outer(&self) -> Polygon {
        Polygon::new(self.0[0].clone()).unwrap()
    }

    fn sweep(&self, orientations: &Orientations) -> Sweep<KernelWithHoles> {
        okernel::sweep_with_holes(&validated(&self.0).unwrap(), orientations).unwrap()
    }

    fn map(&self, map: impl Fn(Vector) -> Vector) -> Self {
        Self(self.0.iter().map(|ring| ring.iter().copied().map(&map).collect()).collect())
    }
}

fn seeded(generate: fn(&mut Random) -> Vec<Ring>) -> impl Strategy<Value = Rings> {
    any::<u64>().no_shrink().prop_map(move |seed| Rings(generate(&mut Random::new(seed, 0))))
}

fn simple() -> impl Strategy<Value = Rings> {
    prop_oneof![seeded(|random| vec![random.simple()]), seeded(|random| vec![random.orthogonal()])]
}

fn with_holes() -> impl Strategy<Value = Rings> {
    prop_oneof![seeded(Random::grid_with_holes), seeded(Random::perforated)]
}

fn either() -> impl Strategy<Value = Rings> {
    prop_oneof![simple(), with_holes()]
}

/// From 20 to 60 holes, which are too many for the checker.
fn crowded() -> impl Strategy<Value = Rings> {
    let crowd = |random: &mut Random| {
        let count = random.integer(20..=60) as usize;
        random.scattered(count, 400)
    };
    seeded(crowd).prop_filter("too few holes", |rings| rings.0.len() > 20)
}

fn vector() -> impl Strategy<Value = Vector> {
    [-3..=3, -3..=3]
        .prop_filter("zero", |parts| *parts != [0, 0])
        .prop_map(|parts| parts.map(f64::from))
}

fn vectors() -> impl Strategy<Value = Vec<Vector>> {
    prop_oneof![Just(vec![[1.0, 0.0], [0.0, 1.0]]), prop::collection::vec(vector(), 1..=3)]
}

fn angle([dx, dy]: Vector) -> Angle {
    Direction::new(dx, dy).unwrap().into()
}

fn orientations(vectors: &[Vector]) -> Orientations {
    Orientations::new(vectors.iter().copied().map(angle)).unwrap()
}

/// Every half-integer point of the grid that the polygons lie on, and around it.
fn probes() -> impl Iterator<Item = Point> {
    (-14..=14)
        .flat_map(|x| (-14..=14).map(move |y| Point::new(f64::from(x) / 2.0, f64::from(y) / 2.0)))
}

/// A map of the plane that floats carry out exactly.
#[derive(Clone, Copy, Debug)]
enum Motion {
    Translation,
    Scaling(i32),
    Reflection,
    QuarterTurn,
}

impl Motion {
    const ALL: &[Self] = &[
        Self::Translation,
        Self::Scaling(150),
        Self::Scaling(-150),
        Self::Reflection,
        Self::QuarterTurn,
    ];

    fn scale(self) -> f64 {
        if let Self::Scaling(power) = self { 2_f64.powi(power) } else { 1.0 }
    }

    fn point(self, [x, y]: Vector) -> Vector {
        match self {
            Self::Translation => [x + 3_000_000_000_001.0, y - 5_812_345.0],
            _ => self.direction([x, y]).map(|part| part * self.scale()),
        }
    }

    fn direction(self, [dx, dy]: Vector) -> Vector {
        match self {
            Self::Reflection => [dx, -dy],
            Self::QuarterTurn => [-dy, dx],
            _ => [dx, dy],
        }
    }

    /// A quarter turn goes into the angle, and leaves the orientations as they are.
    fn orientations(self, set: &[Vector]) -> Orientations {
        let map =
            |&vector| if let Self::Reflection = self { self.direction(vector) } else { vector };
        orientations(&set.iter().map(map).collect::<Vec<_>>())
    }

    fn degrees(self, degrees: f64) -> f64 {
        match self {
            Self::Reflection => -degrees,
            Self::QuarterTurn => degrees + 90.0,
            _ => degrees,
        }
    }
}

/// The middle and the width of each interval on the circle of lines, on which 90° is −90°.
fn arcs(intervals: &[Interval]) -> Vec<[f64; 2]> {
    let mut ends: Vec<_> = intervals
        .iter()
        .map(|range| [range.start(), range.end()].map(|end| end.degrees()))
        .collect();
    if let [first, .., [start, 90.0]] = &mut ends[..] {
        first[0] = *start - 180.0;
        ends.pop();
    }
    ends.into_iter().map(|[start, end]| [start.midpoint(end), end - start]).collect()
}

fn maps_onto(before: &[Interval], after: &[Interval], motion: Motion) -> bool {
    let is_image = |[middle, width]: Vector, other: &Vector| {
        let is_centred = (motion.degrees(middle) - other[0]).to_radians().sin().abs() <= TOLERANCE;
        (width - other[1]).abs() <= TOLERANCE && (is_centred || width == 180.0)
    };
    let (before, after) = (arcs(before), arcs(after));
    before.len() == after.len()
        && before.into_iter().all(|arc| after.iter().any(|other| is_image(arc, other)))
}

fn is_within(narrow: &[Interval], wide: &[Interval]) -> bool {
    narrow
        .iter()
        .all(|inner| wide.iter().any(|it| it.start() <= inner.start() && inner.end() <= it.end()))
}

/// The measure that an objective is about, and its dimension.
fn measure(objective: Objective, area: f64, perimeter: f64) -> (f64, i32) {
    if objective.is_area() { (area, 2) } else { (perimeter, 1) }
}

/// The number of components, their area and their perimeter.
fn totals(rings: &Rings, orientations: &Orientations, at: Vector) -> [f64; 3] {
    let kernel = KernelWithHoles::new(&validated(&rings.0).unwrap(), orientations, angle(at));
    let parts = kernel.components().unwrap();
    parts.fold([0.0; 3], |[count, area, perimeter], part| {
        [count + 1.0, area + part.area(), perimeter + part.perimeter()]
    })
}

fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 512,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn the_way_a_ring_is_written_changes_nothing(
        rings in either(), set in vectors(), start in 0..100_usize, is_reversed: bool, padding: u32,
    ) {
        let rewrite = |ring: &Ring| {
            let mut rewritten = Vec::new();
            for (index, (from, to)) in ring.iter().zip(ring.iter().cycle().skip(1)).enumerate() {
                let middle = [from[0].midpoint(to[0]), from[1].midpoint(to[1])];
                rewritten.extend(&[*from, middle, middle, *to][..=(padding >> (index % 16 * 2)) as usize % 4]);
            }
            let start = start % rewritten.len();
            rewritten.rotate_left(start);
            if is_reversed {
                rewritten.reverse();
            }
            rewritten
        };
        let rewritten = Rings(rings.0.iter().map(rewrite).collect());
        let shapes = |kernel: &KernelWithHoles| kernel.components().unwrap().map(|it| it.shape()).collect::<Vec<_>>();
        let [before, after] = [rings, rewritten].map(|rings| {
            let summary = rings.sweep(&orientations(&set)).summary();
            let optima = Objective::ALL.iter().map(|&objective| {
                summary.optimum(objective).map(|it| (it.angle(), it.value(), it.is_attained(), shapes(it.kernel())))
            });
            (summary.nonempty().to_vec(), summary.whole().to_vec(), optima.collect::<Vec<_>>())
        });
        prop_assert_eq!(before, after);
    }

    #[test]
    fn exact_motions_carry_a_sweep_along(rings in either(), set in vectors(), motion in select(Motion::ALL)) {
        let polygon = rings.outer();
        let before = rings.sweep(&orientations(&set)).summary();
        let after = rings.map(|at| motion.point(at)).sweep(&motion.orientations(&set)).summary();
        prop_assert!(maps_onto(before.nonempty(), after.nonempty(), motion));
        prop_assert!(maps_onto(before.whole(), after.whole(), motion));
        for (objective, old) in Objective::ALL.iter().filter_map(|&it| Some((it, before.optimum(it)?))) {
            let new = after.optimum(objective).unwrap();
            let (own, dimension) = measure(objective, polygon.area(), polygon.perimeter());
            prop_assert!((new.value() / motion.scale().powi(dimension) - old.value()).abs() <= TOLERANCE * own);
            prop_assert_eq!(new.is_attained(), old.is_attained());
        }
    }

    #[test]
    fn exact_motions_carry_a_kernel_along(
        rings in prop_oneof![simple(), seeded(Random::grid_with_holes)],
        set in vectors(), at in vector(), motion in select(Motion::ALL),
    ) {
        let before = totals(&rings, &orientations(&set), at);
        let after = totals(&rings.map(|at| motion.point(at)), &motion.orientations(&set), motion.direction(at));
        let scales = [1.0, motion.scale().powi(2), motion.scale()];
        prop_assert!((0..3).all(|i| (after[i] / scales[i] - before[i]).abs() <= TOLERANCE), "{before:?}, {after:?}");
    }

    #[test]
    fn a_wider_margin_never_keeps_more_area(rings in either(), set in vectors(), narrow in 0.01..20.0, extra in 0.0..25.0) {
        let sweep = rings.sweep(&orientations(&set));
        let greatest = sweep.optimum(Objective::MaxArea).map_or(0.0, |it| it.value());
        let [narrow, wide] = [narrow, narrow + extra].map(|degrees| sweep.margin(degrees).unwrap().map_or(0.0, |it| it.area()));
        let error = TOLERANCE * rings.outer().area();
        prop_assert!(wide <= narrow + error && narrow <= greatest + error, "{wide}, {narrow}, {greatest}");
    }

    #[test]
    fn the_optima_of_two_halves_give_those_of_the_range(rings in either(), set in vectors(), cuts in [vector(), vector(), vector()]) {
        let mut cuts = cuts.map(angle);
        cuts.sort();
        let [start, middle, end] = cuts;
        let (sweep, polygon) = (rings.sweep(&orientations(&set)), rings.outer());
        let ranges = [(start, end), (start, middle), (middle, end)].map(|(from, to)| sweep.within(from, to).summary());
        for &objective in Objective::ALL {
            let [whole, first, second] = ranges.each_ref().map(|range| range.optimum(objective).map(|it| it.value()));
            let is_greatest = matches!(objective, Objective::MaxArea | Objective::MaxPerimeter);
            let best = first.into_iter().chain(second).reduce(if is_greatest { f64::max } else { f64::min });
            let error = TOLERANCE * measure(objective, polygon.area(), polygon.perimeter()).0;
            prop_assert_eq!(whole.is_some(), best.is_some());
            prop_assert!(whole.zip(best).is_none_or(|(whole, best)| (whole - best).abs() <= error), "{whole:?}, {best:?}");
        }
    }

    #[test]
    fn a_point_of_the_kernel_has_a_path_to_every_vertex(rings in either(), set in vectors(), at in vector()) {
        let (polygon, set) = (validated(&rings.0).unwrap(), orientations(&set));
        let (kernel, sweep) = (KernelWithHoles::new(&polygon, &set, angle(at)), rings.sweep(&set));
        for start in probes().filter(|&point| kernel.contains(point)).step_by(16) {
            prop_assert!(sweep.angles_from(start).unwrap().iter().any(|range| range.contains(angle(at))));
            for &[x, y] in rings.0.iter().flatten() {
                let path = okernel::path(&polygon, &set, angle(at), start, Point::new(x, y)).unwrap();
                prop_assert!(path.is_some(), "no path from {start:?} to ({x}, {y})");
            }
        }
    }

    #[test]
    fn another_orientation_never_grows_the_intervals(rings in either(), set in vectors(), extra in vector()) {
        let more = [&set[..], &[extra]].concat();
        let [wide, narrow] = [set, more].map(|set| rings.sweep(&orientations(&set)).summary());
        for (wide, narrow) in [(wide.nonempty(), narrow.nonempty()), (wide.whole(), narrow.whole())] {
            prop_assert!(is_within(narrow, wide), "{narrow:?} is not within {wide:?}");
        }
    }

    #[test]
    fn another_hole_never_grows_the_intervals(rings in with_holes(), set in vectors()) {
        prop_assume!(rings.0.len() > 1);
        let fewer = Rings(rings.0[..rings.0.len() - 1].to_vec());
        let [wide, narrow] = [fewer, rings].map(|rings| rings.sweep(&orientations(&set)).nonempty());
        prop_assert!(is_within(&narrow, &wide), "{narrow:?} is not within {wide:?}");
    }

    #[test]
    fn the_order_of_holes_does_not_change_a_sweep(rings in with_holes(), set in vectors()) {
        let (outer, mut reordered) = (rings.outer(), Rings(rings.0.clone()));
        reordered.0[1..].reverse();
        let [before, after] = [rings, reordered].map(|rings| rings.sweep(&orientations(&set)).summary());
        prop_assert_eq!(before.nonempty(), after.nonempty());
        for (objective, old) in Objective::ALL.iter().filter_map(|&it| Some((it, before.optimum(it)?))) {
            let (new, (own, _)) = (after.optimum(objective).unwrap(), measure(objective, outer.area(), outer.perimeter()));
            prop_assert!((new.value() - old.value()).abs() <= TOLERANCE * own);
            prop_assert_eq!(new.is_attained(), old.is_attained());
        }
    }

    #[test]
    fn more_orientations_and_holes_never_grow_the_kernel(
        rings in prop_oneof![simple(), seeded(Random::grid_with_holes)],
        set in vectors(), extra in vector(), at in vector(),
    ) {
        let polygon = validated(&rings.0).unwrap();
        let outer = Kernel::new(polygon.outer(), &orientations(&set), angle(at));
        let more = [&set[..], &[extra]].concat();
        let [wide, narrow] = [set, more].map(|set| KernelWithHoles::new(&polygon, &orientations(&set), angle(at)));
        let classical = ClassicalKernel::with_holes(&polygon);
        for probe in probes() {
            let nested = [classical.contains(probe), narrow.contains(probe), wide.contains(probe), outer.contains(probe)];
            prop_assert!(nested.is_sorted(), "{nested:?} at {probe:?}");
        }
    }

    #[test]
    fn the_order_and_winding_of_holes_change_nothing(
        rings in seeded(Random::grid_with_holes), set in vectors(), at in vector(),
    ) {
        let mut rewritten = Rings(rings.0.clone());
        rewritten.0[1..].reverse();
        rewritten.0.iter_mut().for_each(|ring| ring.reverse());
        let [before, after] = [rings, rewritten].map(|rings| totals(&rings, &orientations(&set), at));
        prop_assert!((0..3).all(|i| (after[i] - before[i]).abs() <= TOLERANCE), "{before:?}, {after:?}");
    }

    #[test]
    fn a_convex_polygon_is_its_own_kernel(
        mut edges in prop::collection::vec(vector(), 2..8), set in vectors(), at in vector(),
    ) {
        edges.push(edges.iter().fold([0.0; 2], |[x, y], [dx, dy]| [x - dx, y - dy]));
        edges.sort_by(|a, b| a[1].atan2(a[0]).total_cmp(&b[1].atan2(b[0])));
        prop_assume!(edges.iter().any(|edge| edge[0] * edges[0][1] != edge[1] * edges[0][0]));
        let corners = edges.iter().scan([0.0; 2], |at, [dx, dy]| {
            *at = [at[0] + dx, at[1] + dy];
            Some(*at)
        });
        let (polygon, orientations) = (Polygon::new(corners).unwrap(), orientations(&set));
        prop_assert_eq!(arcs(&okernel::sweep(&polygon, &orientations).whole()), [[0.0, 180.0]]);
        for shape in [Kernel::new(&polygon, &orientations, angle(at)).shape(), ClassicalKernel::new(&polygon).shape()] {
            let okernel::Shape::Region { ring, whiskers } = shape else { panic!("{shape:?} has no area") };
            prop_assert!(whiskers.is_empty() && Polygon::new(ring).unwrap() == polygon);
        }
    }

    #[test]
    fn the_kernel_at_an_optimum_has_its_value(
        rings in prop_oneof![seeded(|random| vec![random.any()]), seeded(Random::any_with_holes)], set in vectors(),
    ) {
        let (polygon, orientations) = (validated(&rings.0).unwrap(), orientations(&set));
        let (outer, sweep) = (polygon.outer(), rings.sweep(&orientations));
        for &objective in Objective::ALL {
            let (own, _) = measure(objective, outer.area(), outer.perimeter());
            for optimum in sweep.tied_optima(objective) {
                let afresh = KernelWithHoles::new(&polygon, &orientations, optimum.angle());
                let kernel = if optimum.is_attained() { &afresh } else { optimum.kernel() };
                let (value, _) = measure(objective, kernel.area(), kernel.perimeter());
                prop_assert!(!kernel.is_empty() && (value - optimum.value()).abs() <= TOLERANCE * own, "{optimum:?}");
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4000, ..config() })]

    /// The optimizer passes over cells by bounds that are rarely tight, so this takes many cases.
    #[test]
    fn no_sample_of_a_cell_beats_an_optimum(
        rings in prop_oneof![3 => simple(), 1 => seeded(|random| vec![random.large()])], set in vectors(),
    ) {
        let polygon = rings.outer();
        let sweep = okernel::sweep(&polygon, &orientations(&set));
        let samples: Vec<_> = sweep.cells().flat_map(|cell| (0..=8).map(move |step| cell.sample(f64::from(step) / 8.0))).collect();
        for &objective in Objective::ALL {
            let best = sweep.optimum(objective).map(|optimum| optimum.value());
            let (own, _) = measure(objective, polygon.area(), polygon.perimeter());
            let sign = if objective.is_minimum() { -1.0 } else { 1.0 };
            for sample in &samples {
                let (value, _) = measure(objective, sample.area(), sample.perimeter());
                let is_bounded = best.is_some_and(|best| sign * (value - best) <= TOLERANCE * own);
                prop_assert!(is_bounded, "{sample:?} beats {best:?} for {objective:?}");
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 8, ..config() })]

    /// With many components, bounds rule out most cells. Listing the cells passes over none.
    #[test]
    fn among_many_holes_the_optima_are_the_extremes_of_the_cells(
        rings in crowded(), set in select(&["0", "0,90"][..]),
    ) {
        let (outer, sweep) = (rings.outer(), rings.sweep(&set.parse().unwrap()));
        let (summary, cells) = (sweep.summary(), sweep.cells().collect::<Vec<_>>());
        let samples: Vec<_> = cells.iter().flat_map(|cell| (0..=4).map(|step| cell.sample(f64::from(step) / 4.0))).collect();
        for &objective in Objective::ALL {
            prop_assert_eq!(summary.optimum(objective).is_none(), cells.is_empty());
            let Some(best) = summary.optimum(objective) else { continue };
            let (own, _) = measure(objective, outer.area(), outer.perimeter());
            let sign = if objective.is_minimum() { -1.0 } else { 1.0 };
            // A peak lies between samples, so the cells are sampled at the optimum too.
            let at_best = cells.iter().filter(|cell| (cell.start()..=cell.end()).contains(&best.angle())).map(|cell| {
                let [start, end, at] = [cell.start(), cell.end(), best.angle()].map(|angle| angle.degrees());
                cell.sample(if start < end { (at - start) / (end - start) } else { 0.0 })
            });
            let gain = |it: okernel::Sample| sign * (measure(objective, it.area(), it.perimeter()).0 - best.value());
            let gain = samples.iter().copied().chain(at_best).map(gain).fold(f64::NEG_INFINITY, f64::max);
            prop_assert!(gain.abs() <= TOLERANCE * own, "the cells gain {gain} on {objective:?}");
        }
    }

    /// A square has a trap for every cone of two axes, unless they run along its edges.
    #[test]
    fn angles_that_traps_rule_out_cost_no_events(mut rings in crowded()) {
        let square = vec![[-900.0, 0.0], [-890.0, 0.0], [-890.0, 10.0], [-900.0, 10.0]];
        rings.0[0] = vec![[-1000.0, -1000.0], [1000.0, -1000.0], [1000.0, 1000.0], [-1000.0, 1000.0]];
        rings.0.push(square);
        let vertices: usize = rings.0.iter().map(Vec::len).sum();
        let [open, trapped] = ["0", "0,90"].map(|set| rings.sweep(&set.parse().unwrap()));
        prop_assert!(open.cells().count() > 2 * vertices);
        let events = trapped.summary().events();
        prop_assert!(events <= vertices as u64, "{events} events for {vertices} vertices");
    }
}
