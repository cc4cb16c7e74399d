//! Prints the outline of a few roofs against the sky.

use envelope::{Envelope, Error};

fn main() -> Result<(), Error> {
    let roofs = [
        ("barn, west slope", [(0.0, 3.0), (4.0, 7.0)]),
        ("barn, east slope", [(4.0, 7.0), (8.0, 3.0)]),
        ("workshop", [(5.0, 4.0), (12.0, 5.0)]),
        ("flagpole", [(10.0, 0.0), (10.0, 9.0)]),
        ("shed", [(15.0, 2.0), (18.0, 2.5)]),
    ];
    let skyline = Envelope::upper(roofs.map(|(_, ends)| ends))?;

    for piece in skyline.pieces() {
        println!("{:<17} {} to {}", roofs[piece.source()].0, piece.start(), piece.end());
    }
    for (start, end) in skyline.gaps() {
        println!("no roof between x = {start} and x = {end}");
    }
    if let Some(height) = skyline.height_at(6.0) {
        println!("height at x = 6: {height}");
    }
    Ok(())
}
