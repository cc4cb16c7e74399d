//! The strips along a ring's walls, which together hold all that is near them.
//!
//! ```text
//!     ┄┄┄┄┄┄┄┄┄┄┄┄┄● mitre       Each wall has a strip on its inner side. At a reflex corner two strips
//!      strip     ╱ ┆             run on to the mitre, and share the line to it exactly, so that rounding
//!     ━━━━━━━━━┓   ┆             opens no gap. At a convex corner they overlap.
//!     █████████┃   ┆
//! ```

use geom_exact::{Point, Sign, orientation};

/// How far a mitre may run on along its wall, in units of the distance.
const LONGEST_MITRE: f64 = 5.0;
/// Strips would overlap by too little at a convex corner whose mitre is shorter than this.
const SLIGHT_MITRE: f64 = 1e-3;

#[derive(Clone, Copy)]
struct Wall {
    /// A unit vector, and the length.
    along: [f64; 2],
    length: f64,
}

/// Counterclockwise rings. The inside is to the left of `ring`.
pub(crate) fn strips(ring: &[Point], distance: f64, scale: [f64; 2]) -> Vec<Vec<Point>> {
    let after = |index: usize| (index + 1) % ring.len();
    let wall = |index: usize| {
        let (from, to) = (ring[index], ring[after(index)]);
        let step = Point::new((to.x - from.x) * scale[0], (to.y - from.y) * scale[1]);
        let length = libm::hypot(step.x, step.y);
        Wall { along: [step.x / length, step.y / length], length }
    };
    // Where the strip of each wall ends, and where that of the next begins.
    let joint = |index: usize| {
        let (corner, walls) = (ring[after(index)], [wall(index), wall(after(index))]);
        let inward = |Wall { along: [x, y], .. }: Wall, onward: f64| {
            let step = [onward * x - y, onward * y + x].map(|share| share * distance);
            Point::new(corner.x + step[0] / scale[0], corner.y + step[1] / scale[1])
        };
        // The mitre of a right turn by θ lies tan(θ/2) = sin θ / (1 + cos θ) beyond the corner.
        let [[a, b], [c, d]] = walls.map(|wall| wall.along);
        let (sine, cosine) = (b * c - a * d, a * c + b * d);
        let is_reflex =
            orientation(ring[index], corner, ring[after(after(index))]) == Sign::Negative;
        let mitre = sine / (1.0 + cosine);
        let is_slight = cosine > 0.0
            && -mitre < SLIGHT_MITRE
            && walls.iter().all(|wall| -mitre * distance < wall.length / 8.0);
        match (is_reflex, cosine > -0.99 && mitre <= LONGEST_MITRE) {
            (false, _) if !is_slight => walls.map(|wall| inward(wall, 0.0)),
            (true, false) => [inward(walls[0], LONGEST_MITRE), inward(walls[1], -LONGEST_MITRE)],
            // A wall along an axis gives the point, so that its strip stays along the axis.
            _ if c * d == 0.0 => [inward(walls[1], -mitre); 2],
            _ => [inward(walls[0], mitre); 2],
        }
    };
    let joints: Vec<[Point; 2]> = (0..ring.len()).map(joint).collect();
    let mut strips = Vec::new();
    for (index, &[end, start]) in joints.iter().enumerate() {
        let (corner, next) = (ring[after(index)], after(index));
        strips.push(vec![corner, ring[after(next)], joints[next][0], start]);
        if orientation(corner, start, end) == Sign::Positive {
            strips.push(vec![corner, start, end]);
        }
    }
    strips
}
