//! Finds the angles at which a C-shaped floor plan has a kernel.

use kernel_ortho::{Orientations, OrthogonalPolygon, Polygon};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let ring = [(0., 0.), (2., 0.), (2., 7.), (0., 7.), (0., 5.), (1., 5.), (1., 2.), (0., 2.)];
    let plan = OrthogonalPolygon::new(Polygon::new(ring)?)?;

    for interval in kernel_ortho::sweep(&plan, &Orientations::default()).nonempty() {
        println!("a kernel from {:.6} to {:.6}", interval.start(), interval.end());
    }
    Ok(())
}
