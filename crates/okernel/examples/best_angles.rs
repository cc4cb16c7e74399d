//! Finds how to turn a pair of perpendicular headings for the best kernels of a field.

use okernel::{Objective, Orientations, Polygon};

fn main() -> Result<(), okernel::PolygonError> {
    let field = Polygon::new([
        (0., 0.),
        (90., 10.),
        (80., 60.),
        (50., 35.),
        (40., 70.),
        (5., 55.),
        (20., 30.),
    ])?;
    let summary = okernel::sweep(&field, &Orientations::default()).summary();

    for &objective in Objective::ALL {
        match summary.optimum(objective) {
            Some(best) => {
                let remark = if best.is_attained() { "at" } else { "in the limit towards" };
                println!("{objective:?}: {:.2} {remark} {:.4}", best.value(), best.angle());
            }
            None => println!("{objective:?}: no angle has a kernel"),
        }
    }
    Ok(())
}
