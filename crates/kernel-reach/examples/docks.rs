//! The fewest docks from which a robot reaches all of a floor without turning back in x or y.

use kernel_reach::{Angle, Orientations, PolygonWithHoles, ReachMap};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let hall = [(0, 0), (20, 0), (20, 10), (0, 10)].map(|(x, y)| (f64::from(x), f64::from(y)));
    let machines = [4.0, 12.0].map(|x| [(x, 3.0), (x + 4.0, 3.0), (x + 4.0, 7.0), (x, 7.0)]);
    let floor = PolygonWithHoles::new(hall, machines)?;
    let map = ReachMap::new(&floor, &Orientations::default(), Angle::ZERO);

    let door = (0.0, 5.0).into();
    println!("the door reaches {} of {}", map.reach(door)?.area(), floor.area());
    for start in map.cover(&[door])?.starts() {
        println!("with {}, it is {}", start.point(), start.total());
    }
    Ok(())
}
