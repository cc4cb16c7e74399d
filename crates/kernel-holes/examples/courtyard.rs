//! Where in a building with a courtyard can one stand and reach every room by a staircase path?

use kernel_holes::{Angle, KernelWithHoles, Orientations, PolygonWithHoles, is_star_shaped};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let walls = [(0., 0.), (40., 0.), (40., 20.), (30., 20.), (30., 30.), (0., 30.)];
    let courtyard = [(10., 8.), (22., 8.), (22., 16.), (10., 16.)];
    let building = PolygonWithHoles::new(walls, [courtyard])?;
    println!("star-shaped without the courtyard: {}", is_star_shaped(building.outer()));

    let kernel = KernelWithHoles::new(&building, &Orientations::default(), Angle::ZERO);
    println!("{} components:", kernel.component_count());
    for component in kernel.components()? {
        println!("  area {}, perimeter {}", component.area(), component.perimeter());
    }
    Ok(())
}
