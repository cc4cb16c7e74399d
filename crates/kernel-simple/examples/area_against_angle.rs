//! Prints the kernel's area and perimeter against the angle, as CSV that is ready to plot.

use kernel_simple::Polygon;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let zigzag = Polygon::new([(2., 2.), (3., 4.), (0., 3.), (3., 1.), (0., 0.), (4., 1.)])?;
    let sweep = kernel_simple::sweep(&zigzag, &"0".parse()?);

    println!("cell,degrees,area,perimeter");
    for (index, cell) in sweep.cells().enumerate() {
        for step in 0..=4 {
            let sample = cell.sample(f64::from(step) / 4.0);
            println!(
                "{index},{:.4},{:.4},{:.4}",
                sample.degrees(),
                sample.area(),
                sample.perimeter()
            );
        }
    }
    Ok(())
}
