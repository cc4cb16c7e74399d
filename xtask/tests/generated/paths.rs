//! Shortest paths among more holes than the campaigns have.

use checker::{Angle, Figure, Staircases, is_valid};
use okernel::{Direction, Point};
use xtask::Ring;
use xtask::generate::{Distortion, Random};
use xtask::input::to_wkt;
use xtask::verify::validated;

/// Pillars in rows, so that many corners are in line and many ways tie.
fn colonnade(random: &mut Random) -> Vec<Ring> {
    let block = |x, y, [w, h]: [f64; 2]| vec![[x, y], [x + w, y], [x + w, y + h], [x, y + h]];
    let mut rings = vec![block(0.0, 0.0, [16.0; 2])];
    for place in 0..25 {
        let [x, y] = [place % 5, place / 5].map(|rank| f64::from(3 * rank + 1));
        rings.push(block(x, y, [(); 2].map(|()| random.integer(1..=2).into())));
    }
    rings
}

#[test]
fn paths_among_many_holes_are_the_shortest() {
    let sets: [&[[f64; 2]]; 3] = [&[[1., 0.]], &[[1., 0.], [0., 1.]], &[[1., 0.], [2., 1.]]];
    let mut bent = 0;
    for case in 0..12 {
        let random = &mut Random::new(1, case);
        let plain = if case % 2 == 0 { colonnade(random) } else { random.scattered(25, 12) };
        let distorted = random.pick(&Distortion::UNIFORM).apply(&plain, random);
        let rings = if case % 4 > 1 && is_valid(&distorted) { distorted } else { plain };
        let (polygon, set) = (validated(&rings).unwrap(), sets[case as usize % 3]);
        let names: Vec<_> = set.iter().map(|[dx, dy]| format!("{dx}:{dy}")).collect();
        let (orientations, figure) = (names.join(",").parse().unwrap(), Figure::new(&rings, set));
        let [dx, dy] = random.pick(&[[1., 0.], [1., 0.], [0., 1.], [1., 1.], [3., -1.]]);
        let angle = Direction::new(dx, dy).unwrap().into();
        let (staircases, vertices) =
            (Staircases::new(&figure, &Angle::along([dx, dy])), rings.concat());
        for _ in 0..30 {
            let ends = [(); 2].map(|()| random.pick(&vertices));
            let [from, to] = ends.map(Point::from);
            let context = format!("{ends:?} under {set:?} at {dx}:{dy} in {}", to_wkt(&rings));
            let Some(path) = okernel::path(&polygon, &orientations, angle, from, to).unwrap()
            else {
                assert!(!staircases.joins(ends), "{context}");
                continue;
            };
            let points: Vec<_> = path.points().iter().map(|&point| point.into()).collect();
            let excess = (path.length() - staircases.distance(ends)) / polygon.perimeter();
            assert!(path.is_shortest() && staircases.allows(&points), "{context}");
            assert!(excess.abs() < 1e-14, "{points:?} for {context}");
            bent += usize::from(points.len() > 3);
        }
    }
    assert!(bent > 50, "only {bent} paths bend twice");
}
