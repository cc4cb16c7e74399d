//! What must hold of reaches and covers, also at irrational angles and in plans too large for the checker.

use std::ops::ControlFlow;

use okernel::{
    Angle, Direction, Orientations, Point, PolygonWithHoles, ReachMap, SearchError, Solver,
};
use rstest::rstest;
use xtask::Ring;
use xtask::generate::Random;
use xtask::input::to_wkt;
use xtask::verify::validated;

/// Vertices, the middles of edges, and points between vertices, as far as they are in the polygon.
fn probes(polygon: &PolygonWithHoles, random: &mut Random) -> Vec<Point> {
    let rings = [polygon.outer()].into_iter().chain(polygon.holes());
    let vertices: Vec<Point> = rings.flat_map(|ring| ring.vertices()).copied().collect();
    let mut probes: Vec<Point> = (0..4).map(|_| random.pick(&vertices)).collect();
    for _ in 0..10 {
        let [a, b] = [(); 2].map(|()| random.pick(&vertices));
        probes.push(Point::new(a.x.midpoint(b.x), a.y.midpoint(b.y)));
    }
    probes.retain(|&probe| polygon.contains(probe));
    probes
}

fn rings(random: &mut Random, case: u64) -> Vec<Ring> {
    if case.is_multiple_of(2) { vec![random.any()] } else { random.any_with_holes() }
}

#[rstest]
fn reaching_agrees_with_paths_and_kernels(#[values("0", "0,90", "0,60,120", "0,2:1")] set: &str) {
    let (orientations, mut irrational) = (set.parse::<Orientations>().unwrap(), 0);
    for case in 0..120 {
        let random = &mut Random::new(2, case);
        let rings = rings(random, case);
        let Ok(polygon) = validated(&rings) else { continue };
        let solver = Solver::new(polygon.clone(), orientations.clone());
        // At the end of an interval the kernel is often a point or a segment.
        let ends = solver.sweep().unwrap().nonempty().into_iter().map(|it| it.end());
        let mut angles: Vec<Angle> = ends.take(2).collect();
        angles.extend([Angle::ZERO, polygon.outer().wall_angle()]);
        for angle in angles {
            let (map, kernel) = (solver.reach_map(angle), solver.kernel(angle));
            let context = format!("at {angle:?} in {}", to_wkt(&rings));
            let probes = probes(&polygon, random);
            let reaches: Vec<_> = probes.iter().map(|&start| map.reach(start).unwrap()).collect();
            for (&start, reach) in probes.iter().zip(&reaches) {
                for (&goal, back) in probes.iter().zip(&reaches) {
                    let has_path = solver.path(angle, start, goal).unwrap().is_some();
                    assert_eq!(
                        [reach.contains(goal), back.contains(start)],
                        [has_path; 2],
                        "{start} {goal} {context}"
                    );
                }
                let alone = map.cover(&[start]).unwrap().starts().len() == 1;
                assert_eq!(alone, kernel.contains(start), "{start} {context}");
                let missed = 1.0 - reach.area() / polygon.area();
                assert!(
                    missed > -1e-14 && (!alone || missed < 1e-14),
                    "{start} misses {missed} {context}"
                );
                irrational += usize::from(reach.exact_vertices().is_none());
            }
            assert_eq!(
                map.cover(&[]).unwrap().starts().len() == 1,
                !kernel.is_empty(),
                "{context}"
            );
        }
    }
    assert!(set == "0" || irrational > 0, "no angle was irrational");
}

#[test]
fn more_orientations_never_reach_more() {
    for case in 0..150 {
        let random = &mut Random::new(3, case);
        let Ok(polygon) = validated(&rings(random, case)) else { continue };
        let maps = ["0", "0,90", "0,90,1:3", "0,90,1:3,-1:1"]
            .map(|set| ReachMap::new(&polygon, &set.parse().unwrap(), Angle::ZERO));
        let probes = probes(&polygon, random);
        for &start in &probes {
            let reaches = maps.each_ref().map(|map| map.reach(start).unwrap());
            for [fewer, more] in reaches.array_windows() {
                assert!(more.area() <= fewer.area() * (1.0 + 1e-14), "case {case}");
                assert!(
                    probes.iter().all(|&goal| fewer.contains(goal) >= more.contains(goal)),
                    "case {case}"
                );
            }
        }
    }
}

#[rstest]
fn the_count_survives_a_shear(#[values(false, true)] with_holes: bool) {
    for case in 0..6 {
        let plan = Random::new(4, case).floor_plan(400, with_holes);
        let shear = |[x, y]: [f64; 2]| [x + 3.0 * y, 2.0 * x + 7.0 * y];
        let sheared: Vec<Ring> =
            plan.iter().map(|ring| ring.iter().copied().map(shear).collect()).collect();
        let axes = [[1.0, 0.0], [0.0, 1.0]];
        let counts = [(plan, axes), (sheared, axes.map(shear))].map(|(rings, set)| {
            let set =
                Orientations::new(set.map(|[x, y]| Angle::from(Direction::new(x, y).unwrap())));
            let cover = ReachMap::new(&validated(&rings).unwrap(), &set.unwrap(), Angle::ZERO)
                .cover(&[])
                .unwrap();
            [cover.starts().len(), cover.at_least()]
        });
        assert_eq!(counts, [[counts[0][0]; 2]; 2]);
        assert!(counts[0][0] > 2);
    }
}

#[test]
fn a_search_can_be_stopped_and_one_too_large_is_refused() {
    let map = |rings: Vec<Ring>| {
        ReachMap::new(&validated(&rings).unwrap(), &Orientations::default(), Angle::ZERO)
    };
    let (small, stop) =
        (map(Random::new(1, 0).floor_plan(4_000, true)), |_| ControlFlow::Break(()));
    assert_eq!(small.cover_watched(&[], stop).unwrap_err(), SearchError::Stopped);
    assert_eq!(small.best_start_watched(stop).unwrap_err(), SearchError::Stopped);
    let refusal = map(Random::new(1, 0).hall(20_000)).cover(&[]).unwrap_err();
    assert!(matches!(refusal, SearchError::TooLarge { limit: 500_000, .. }), "{refusal}");
}
