//! The floor on which the centre of a robot 0.6 wide may be.

use geom_overlay::{OverlayError, Pieces, Point};

fn rectangle([left, bottom, right, top]: [f64; 4]) -> Result<Pieces, OverlayError> {
    let ring = [(left, bottom), (right, bottom), (right, top), (left, top)].map(Point::from);
    Ok(Pieces::repaired(vec![vec![ring.to_vec()]])?.0)
}

fn main() -> Result<(), OverlayError> {
    let (hall, shelf) = (rectangle([0.0, 0.0, 10.0, 4.0])?, rectangle([4.0, 0.5, 5.0, 4.0])?);
    let floor = hall.minus([&shelf])?.unwrap_or(hall).inset(0.3, [1.0; 2])?;
    println!("{} pieces, of area {:.2}", floor.rings().len(), floor.area());
    Ok(())
}
