//! Sweeps around so many holes that most lie deep inside a band.

use kernel_holes::{Angle, KernelWithHoles, Orientations, PolygonWithHoles};
use rstest::rstest;

use crate::common::{Ring, build};

/// Two groves of `side` × `side` slanted needles, in a room with a dent. The gap between the groves opens and closes.
fn groves(side: u32, origin: f64) -> PolygonWithHoles {
    let far = f64::from(40 * side);
    let room = [
        (-far, -far),
        (3.0 * far, -far),
        (3.0 * far, 2.0 * far),
        (far, 1.7 * far),
        (-far, 2.0 * far),
    ];
    let needle = |index: u32| {
        let (grove, row, column) = (index / (side * side), index / side % side, index % side);
        let (x, y) = (
            20 * column + 45 * side * grove + index * index % 7,
            20 * row + index * index * index % 5,
        );
        [(0.0, 0.0), (7.0, 5.0), (12.0, 11.0)]
            .map(|(dx, dy)| (f64::from(x) + dx, f64::from(y) + dy))
            .to_vec()
    };
    let rings = [room.to_vec()].into_iter().chain((0..2 * side * side).map(needle));
    let moved = |ring: Ring| ring.into_iter().map(|(x, y)| (x + origin, y - origin)).collect();
    build(&rings.map(moved).collect::<Vec<_>>()).unwrap()
}

#[rstest]
fn the_cells_have_the_kernels_of_their_angles(
    #[values("0", "0,90", "0,60,120")] set: &str,
    #[values(0.0, 5e6 + 0.1)] origin: f64,
) {
    let (polygon, orientations) = (groves(12, origin), set.parse::<Orientations>().unwrap());
    let sweep = kernel_holes::sweep(&polygon, &orientations).unwrap();
    let cells: Vec<_> = sweep.cells().filter(|cell| cell.start() < cell.end()).collect();
    let mut with_area = 0;
    for degrees in (0..360).map(|step| f64::from(step) / 2.0 - 89.77) {
        let angle = Angle::from_degrees(degrees).unwrap();
        let cell = cells.iter().find(|cell| (cell.start()..cell.end()).contains(&angle));
        let swept = cell.map_or(0.0, |cell| {
            let [start, end] = [cell.start(), cell.end()].map(|end| end.degrees());
            cell.sample((degrees - start) / (end - start)).area()
        });
        let area = KernelWithHoles::new(&polygon, &orientations, angle).area();
        assert!((swept - area).abs() <= 1e-9 * polygon.area(), "{swept} for {area} at {degrees}°");
        with_area += usize::from(area > 0.0);
    }
    assert!(with_area > 30, "only {with_area} angles have a kernel");
}

/// Followed one by one, four times the holes would have sixteen times the events.
#[test]
fn holes_deep_inside_a_band_cost_few_events() {
    let [fewer, more] = [10, 20].map(|side| {
        kernel_holes::sweep(&groves(side, 0.0), &"0".parse().unwrap()).unwrap().summary().events()
    });
    assert!(more < 6 * fewer, "{fewer} events become {more}");
}
