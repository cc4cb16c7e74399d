//! Lists the angles at which the corner of two turning lines crosses a wall.

use geom_exact::{Angle, Condition, Direction, Point, TurningLine};

fn main() {
    let lines = [
        TurningLine { pivot: Point::new(1.0, 2.0), direction: Direction::X },
        TurningLine { pivot: Point::new(1.0, 5.0), direction: Direction::X.perpendicular() },
    ];
    let crossing = Condition::meeting(lines, [Point::new(2.0, 0.0), Point::new(2.0, 7.0)]);

    let mut angle = Angle::MIN;
    while let Some(root) = crossing.forecast(&angle).until {
        let kind = if root.direction().is_some() { "rational" } else { "irrational" };
        println!("{root:.9} ({kind})");
        angle = root;
    }
}
