//! Lists the polygons of a table in metres, and says what is wrong with a row that holds none.

use okernel_io::{Fault, ReadOptions, Reading};

fn main() -> Result<(), Fault> {
    let table = "name;gate;outline\n\
                 yard;POINT (10 55);POLYGON ((10 55, 10.002 55, 10 55.001, 10 55))\n\
                 well;POINT (10 55);POINT (10.001 55)\n";
    let options = ReadOptions::default().geometry_column("outline").reading(Reading::LonLat);
    for record in options.open_stream(table.as_bytes())? {
        let record = record?;
        let feature = record.parse();
        let name = feature.label().unwrap_or_default();
        for part in 0..feature.parts().len() {
            match feature.place(part, Reading::LonLat, true) {
                Ok(placement) => {
                    for &vertex in &placement.rings()[0] {
                        let point = placement.plane().to_plane(vertex.into());
                        println!("{name}: {:.1} m east, {:.1} m north", point.x, point.y);
                    }
                }
                Err(fault) => println!("{name}: {fault}"),
            }
        }
    }
    Ok(())
}
