//! Lists the polygons of a table, and says what is wrong with a row that holds none.

use okernel_io::{Fault, Reader};

fn main() -> Result<(), Fault> {
    let table = "name;outline\nyard;POLYGON ((0 0, 4 0, 0 3, 0 0))\nwell;POINT (1 1)\n";
    for record in Reader::from_stream(table.as_bytes())? {
        let record = record?;
        let feature = record.parse();
        let name = feature.label().unwrap_or_default();
        for part in feature.parts() {
            match part {
                Ok(rings) => println!("{name}: {rings:?}"),
                Err(fault) => println!("{name}: {fault}"),
            }
        }
    }
    Ok(())
}
