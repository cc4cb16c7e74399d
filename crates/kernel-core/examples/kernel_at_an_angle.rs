//! Prints the kernel of a U-shaped room with the axes turned to the direction 5:1.

use kernel_core::{Kernel, Orientations, Polygon};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let room = Polygon::new([
        (0., 0.),
        (9., 0.),
        (9., 6.),
        (6., 6.),
        (6., 3.),
        (3., 3.),
        (3., 6.),
        (0., 6.),
    ])?;
    let kernel = Kernel::new(&room, &Orientations::default(), "5:1".parse()?);

    println!("area {:.4}, perimeter {:.4}", kernel.area(), kernel.perimeter());
    for cut in kernel.cuts() {
        println!("cut through {} along {}", cut.pivot(), cut.direction());
    }
    for [x, y] in kernel.exact_vertices().unwrap_or_default() {
        println!("vertex ({x}, {y})");
    }
    Ok(())
}
