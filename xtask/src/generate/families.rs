//! Families of any size. Each function takes about the number of vertices that it should give,
//! and winds its ring counterclockwise.

use std::f64::consts::TAU;

use crate::Ring;

/// The paper's Figure 4: about n²/9 cells for the orientation `0`, and twice that for `0,90`.
///
/// Each of n/3 teeth is the pivot in turn. Its cut climbs over all n/3 vertices of a convex corner,
/// until the tooth stops being active and the cut drops to the next tooth, below the corner again.
/// The coordinates are exact integers up to n = 200,000.
///
/// ```text
///  |‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾)  corner
///  |/\ . . . . . . . . . . . /
///     \/\  . . . . . . .  /
///        \/\___________/
/// ```
pub fn figure_four(vertices: usize) -> Ring {
    let count = (vertices / 3).max(2);
    let teeth = count as f64;
    let height = teeth * teeth;
    let corner_x = 16.0 * teeth * height;
    let mut ring = Vec::new();
    for tooth in (0..=count).map(|index| index as f64) {
        let [x, y] = [8.0 * tooth * height, -4.0 * tooth * height];
        // The rising edge aims just above the top of the corner.
        let rise = (2.0 * height * (height - y) / (corner_x - x)).floor() + 1.0;
        ring.extend([[x - 2.0 * height, y - rise], [x, y]]);
    }
    ring.pop();
    let corner = (0..=count).map(|index| index as f64);
    ring.extend(corner.map(|step| [corner_x + step * (teeth - step), step * teeth]));
    ring.push([-2.0 * height, 2.0 * height]);
    ring
}

/// A circular saw blade, whose kernel is never empty and has Θ(n) cells for any orientations.
///
/// The root of each tooth is the pivot of some range of directions. The tips vary, so that the
/// ranges overlap unevenly and events seldom coincide.
pub fn gear(vertices: usize) -> Ring {
    let teeth = (vertices / 2).max(3);
    let pitch = TAU / teeth as f64;
    let polar = |radius: f64, turn: f64| {
        let (sin, cos) = libm::sincos(turn * pitch);
        [radius * cos, radius * sin]
    };
    let tooth = |index: usize| {
        let (turn, wobble) = (index as f64, libm::sin(index as f64));
        let tip = 1.0 + pitch * (0.2 + 0.1 * pitch * wobble) + 0.25 * pitch * pitch;
        [polar(1.0, turn), polar(tip, turn + 0.4)]
    };
    (0..teeth).flat_map(tooth).collect()
}

/// An orthogonal star of four staircases along parabolas that bulge towards its centre.
///
/// Every reflex vertex is a pivot, and the kernel holds the centre at every angle, so there are
/// Θ(n) cells for any orientations. The coordinates are exact integers.
pub fn staircase_star(vertices: usize) -> Ring {
    four_staircases(vertices, |step, _| step * (step + 1.0) / 2.0)
}

/// An orthogonal disc of four staircases along parabolas that bulge outwards.
///
/// Few vertices are pivots, but their cuts walk along the staircases. That gives Θ(n) cells for
/// one orientation, and only O(1) for `0,90`, whose cuts meet before they reach the boundary.
pub fn staircase_disc(vertices: usize) -> Ring {
    four_staircases(vertices, |step, last| step * (2.0 * last + 1.0 - step) / 2.0)
}

/// Staircases whose reflex vertices follow `curve(step, last step)` in both coordinates.
fn four_staircases(vertices: usize, curve: fn(f64, f64) -> f64) -> Ring {
    let steps = (vertices / 8).max(2) - 1;
    let last = steps as f64;
    let span = curve(last, last);
    let mut ring = Vec::new();
    for quadrant in 0..4 {
        // The quadrants differ a little, so that their events do not all coincide.
        let (stretch, inset) = ([8.0, 9.0, 7.0, 10.0][quadrant], span + quadrant as f64);
        let x = |step: f64| inset + stretch * curve(last - step, last);
        let y = |step: f64| inset + 8.0 * curve(step, last);
        let turn = |point| (0..quadrant).fold(point, |[x, y]: [f64; 2], _| [-y, x]);
        let arm = 12.0 * span + 4.0;
        ring.push(turn([arm, y(0.0)]));
        for step in (0..=steps).map(|index| index as f64) {
            let above = if step < last { y(step + 1.0) } else { arm };
            ring.extend([[x(step), y(step)], [x(step), above]].map(turn));
        }
    }
    ring
}

/// An orthogonal comb whose teeth point up and differ in length.
pub fn comb(vertices: usize) -> Ring {
    let teeth = (vertices / 4).max(2);
    let mut ring = vec![[0.0, 0.0], [(2 * teeth - 1) as f64, 0.0]];
    for tooth in (0..teeth).rev() {
        let (left, top, gap) = ((2 * tooth) as f64, (6 + tooth % 3) as f64, (3 + tooth % 2) as f64);
        ring.extend([[left + 1.0, top], [left, top], [left, gap], [left - 1.0, gap]]);
    }
    ring.truncate(ring.len() - 2);
    ring
}

/// An orthogonal corridor that winds outwards.
pub fn spiral(vertices: usize) -> Ring {
    let bends = (vertices / 2).max(3);
    let wall = |inset: f64| {
        (0..bends).map(move |bend| {
            let [dx, dy] = [[1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0], [1.0, -1.0]][bend % 4];
            let (x, y) = ((2 + 2 * bend.div_ceil(2)) as f64, (2 + 2 * (bend / 2)) as f64);
            [dx * (x - inset), dy * (y - inset)]
        })
    };
    let (outer, mut inner): (Ring, Ring) = (wall(0.0).collect(), wall(1.0).collect());
    // Square off both ends of the corridor.
    let across = (bends - 1).is_multiple_of(2) as usize;
    inner[0][0] = outer[0][0];
    inner[bends - 1][across] = outer[bends - 1][across];
    outer.into_iter().chain(inner.into_iter().rev()).collect()
}
