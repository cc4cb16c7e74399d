//! Floor plans and halls that have no kernel.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::Overlay;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;

use super::Random;
use crate::Ring;

/// The side of the square that each room or pillar has to itself.
const PITCH: i32 = 100;

fn rectangle([left, right]: [i32; 2], [bottom, top]: [i32; 2]) -> [[i32; 2]; 4] {
    [[left, bottom], [right, bottom], [right, top], [left, top]]
}

impl Random {
    /// Rooms in a square grid, with about 12 vertices each. Each has a door to the west or to the south.
    /// `with_holes`, one in four has both.
    pub fn floor_plan(&mut self, vertices: usize, with_holes: bool) -> Vec<Ring> {
        let (rooms, mut parts) = (vertices as i32 / if with_holes { 14 } else { 12 }, Vec::new());
        let side = f64::from(rooms).sqrt().ceil() as i32;
        for [x, y] in (0..rooms).map(|room| [room % side * PITCH, room / side * PITCH]) {
            let [across, along] =
                [x, y].map(|at| [at - self.integer(25..=45), at + self.integer(25..=45)]);
            parts.push(rectangle(across, along));
            let (offset, has_both) =
                (self.integer(-24..=16), with_holes && self.integer(0..=3) == 0);
            let goes_west = x > 0 && (y == 0 || self.integer(0..=1) == 0);
            if goes_west || (has_both && x > 0) {
                parts.push(rectangle([x - PITCH + 24, x], [y + offset, y + offset + 8]));
            }
            if y > 0 && (has_both || !goes_west) {
                parts.push(rectangle([x + offset, x + offset + 8], [y - PITCH + 24, y]));
            }
        }
        let contours: Vec<Vec<_>> = parts
            .iter()
            .map(|part| part.iter().map(|&[x, y]| IntPoint::new(x, y)).collect())
            .collect();
        let union = Overlay::from_subj(&contours).overlay(OverlayRule::Subject, FillRule::NonZero);
        union[0]
            .iter()
            .map(|ring| ring.iter().map(|it| [it.x.into(), it.y.into()]).collect())
            .collect()
    }

    /// A square hall from the origin, with a rectangular pillar somewhere in each cell of a grid.
    pub fn hall(&mut self, pillars: usize) -> Vec<Ring> {
        let side = (pillars as f64).sqrt().ceil() as i32;
        let mut rings = vec![rectangle([0, side * PITCH], [0, side * PITCH])];
        for cell in (0..pillars as i32).map(|pillar| [pillar % side, pillar / side]) {
            let [x, y] = cell.map(|rank| rank * PITCH + self.integer(1..=60));
            rings.push(rectangle([x, x + self.integer(10..=38)], [y, y + self.integer(10..=38)]));
        }
        rings.iter().map(|ring| ring.iter().map(|at| at.map(f64::from)).collect()).collect()
    }
}
