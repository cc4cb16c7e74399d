//! The angles at which one point is in the kernel.
//!
//! A monotone path from q to the point p keeps to the cone between the two orientations on either
//! side of the line of sight from q. So p is in the kernel unless some q on the boundary is *hidden*:
//! its whole cone leads out of the polygon. If none is, a path can always go on until it arrives.
//!
//! ```text
//!               p                 The edge faces away from p. Its point q is hidden if one
//!         ╲    ┆    ╱             orientation leads out on the left of the line of sight, or
//!          ╲   ┆   ╱   outside    along it, and one on the right, or along it.
//!     ◀━━━━━━━━q━━━━━━━━  edge
//!            inside
//! ```
//!
//! Each edge and each vertex hides something over O(k) ranges of angles. This holds for holes as it
//! does for the outer ring, and for rings that touch.

use geom_exact::{Angle, Condition, Point, Sign, TurningLine, orientation};

use crate::outline::Problem;
use crate::{Orientations, Polygon};

/// The place just before an angle in [−90°, 90°], or just after it.
type Bound = (Angle, bool);

/// Disjoint ranges, in order. They stop just before 90°, which is −90°.
type Ranges = Vec<[Bound; 2]>;

const ALL: [Bound; 2] = [(Angle::MIN, false), (Angle::MAX, false)];

/// The closed intervals in which `point`, which is in the polygon, is in the kernel.
pub(crate) fn angles(problem: &Problem, holes: &[Polygon], point: Point) -> Vec<[Angle; 2]> {
    let (mut hiding, mut merged) = (Ranges::new(), 0);
    for (ring, is_hole) in
        [(&problem.polygon, false)].into_iter().chain(holes.iter().map(|hole| (hole, true)))
    {
        // Every ring is walked with the polygon on its left.
        let next = |vertex| if is_hole { ring.before(vertex) } else { ring.after(vertex) };
        for first in 0..ring.vertex_count() {
            let vertices = [first, next(first), next(next(first))];
            let [_, is_convex, is_next_convex] =
                vertices.map(|vertex| ring.is_reflex(vertex as usize) == is_hole);
            hide(
                &problem.orientations,
                vertices.map(|vertex| ring.vertex(vertex)),
                [is_convex, is_next_convex],
                point,
                &mut hiding,
            );
            // Ranges are merged now and then, so that the list does not grow with the polygon.
            if hiding.len() > 2 * merged + 64 {
                merged = merge(&mut hiding).len();
            }
        }
    }
    let bounds: Vec<_> = [ALL[0]]
        .into_iter()
        .chain(merge(&mut hiding).as_flattened().iter().copied())
        .chain([ALL[1]])
        .collect();
    bounds
        .as_chunks()
        .0
        .iter()
        .filter(|[start, end]| start < end)
        .map(|[start, end]| [start.0, end.0])
        .collect()
}

/// Adds the angles at which the vertex `v`, or the edge from it to `w`, hides a point from `p`.
fn hide(
    orientations: &Orientations,
    [u, v, w]: [Point; 3],
    is_convex: [bool; 2],
    p: Point,
    hiding: &mut Ranges,
) {
    let [is_behind_in, is_behind_out] =
        [[u, v], [v, w]].map(|[from, to]| orientation(from, to, p) == Sign::Negative);
    let between = |first, last| passing(orientations, first, last);
    if is_behind_out {
        // The lines of sight from the edge lie between those from its ends.
        let [left, right] =
            [between(([w, p], true), ([v, w], false)), between(([w, v], true), ([v, p], false))];
        intersect(&left, &right, hiding);
        // One orientation lets a path run either way along it, but not out of a pocket with a flat end.
        if orientations.len() == 1 && is_convex == [true; 2] {
            let along = parallel(orientations, 0, [v, w]);
            hiding.push([(along, false), (along, true)]);
        }
    }
    if if is_convex[0] { is_behind_in || is_behind_out } else { is_behind_in && is_behind_out } {
        // A range of a half turn or more always holds an orientation.
        let right = if is_behind_in { between(([v, u], true), ([v, p], true)) } else { vec![ALL] };
        let left =
            if is_behind_out { between(([v, p], false), ([v, w], false)) } else { vec![ALL] };
        intersect(&left, &right, hiding);
    }
}

/// The angles at which some orientation lies between two directions that are less than a half turn
/// apart. Each is from one point to another, and says whether the bound is just after it.
fn passing(
    orientations: &Orientations,
    first: ([Point; 2], bool),
    last: ([Point; 2], bool),
) -> Ranges {
    let mut ranges = Ranges::new();
    for index in 0..orientations.len() {
        let [start, end] =
            [first, last].map(|(line, is_after)| (parallel(orientations, index, line), is_after));
        if start < end {
            ranges.push([start, end]);
        } else {
            ranges.extend([[ALL[0], end], [start, ALL[1]]]);
        }
    }
    merge(&mut ranges);
    ranges
}

/// The angle in [−90°, 90°) at which an orientation is parallel to the line through two points.
fn parallel(orientations: &Orientations, index: usize, [pivot, other]: [Point; 2]) -> Angle {
    let line = TurningLine { pivot, direction: orientations.directions()[index] };
    Condition::side(line, other).forecast(&Angle::MIN).until.unwrap_or(Angle::MIN)
}

/// Sorts any ranges, and joins those that meet.
fn merge(ranges: &mut Ranges) -> &Ranges {
    ranges.retain(|[start, end]| start < end);
    ranges.sort_unstable_by(|a, b| a[0].cmp(&b[0]));
    ranges.dedup_by(|later, earlier| {
        let meets = later[0] <= earlier[1];
        if meets && earlier[1] < later[1] {
            earlier[1] = later[1];
        }
        meets
    });
    ranges
}

/// Adds what two lists share to `both`.
fn intersect(mut first: &[[Bound; 2]], mut second: &[[Bound; 2]], both: &mut Ranges) {
    while let ([a, after_a @ ..], [b, after_b @ ..]) = (first, second) {
        both.push([a[0].max(b[0]), a[1].min(b[1])]);
        if a[1] < b[1] { first = after_a } else { second = after_b }
    }
}
