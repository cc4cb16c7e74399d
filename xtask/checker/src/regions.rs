//! The convex regions that hold the components of the kernel at one angle.
//!
//! ```text
//!        lane              Along each orientation, the open strips of the holes leave closed
//!     ┄┄┄┄┄┄◢◣┄┄┄┄┄┄┄┄     lanes. A region is one lane of each orientation, within the cuts of
//!          ◢██◣  strip     the outer ring. It is dropped if a hole has a trap for it. Without
//!     ┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄     holes, each orientation has one lane, so there is one region.
//!        lane
//! ```

use crate::angle::Angle;
use crate::edge::Edge;
use crate::figure::Figure;
use crate::makeup::Cut;
use crate::plane::{Line, Vector};

/// What lies on or left of some cuts, at most one for each direction.
#[derive(Clone, Debug, Default)]
pub(crate) struct Region {
    pub(crate) cuts: Vec<(Cut, Line)>,
    /// For each orientation and each hole, the direction that has the hole on its right.
    passing: Vec<Vec<usize>>,
}

/// The cuts along two opposite directions, and for each hole so far the direction that passes it.
type Lane = ([Option<(Cut, Line)>; 2], Vec<usize>);

/// The regions without a trap. Some may miss the polygon, or hold no point at all.
pub(crate) fn regions(figure: &Figure, angle: &Angle) -> Vec<Region> {
    let directions: Vec<_> = figure.directions.iter().map(|it| it.turned(angle.vector())).collect();
    let mut regions = vec![Region::default()];
    for first in (0..directions.len()).step_by(2) {
        let lanes = lanes(figure, &directions, [first, first + 1]);
        let narrowed = |region: &Region, lane: &Region| Region {
            cuts: [&region.cuts[..], &lane.cuts].concat(),
            passing: [&region.passing[..], &lane.passing].concat(),
        };
        regions = (regions.iter())
            .flat_map(|region| lanes.iter().map(move |lane| narrowed(region, lane)))
            .collect();
    }
    regions.retain(|region| {
        figure.holes().enumerate().all(|(index, hole)| {
            let passing: Vec<_> = region.passing.iter().map(|it| &directions[it[index]]).collect();
            !has_trap(hole, &passing, &directions)
        })
    });
    regions
}

/// The lanes along two opposite directions. Each hole splits each lane into the part on its left and
/// the part on its right, and a part is dropped if its two cuts leave nothing between them.
fn lanes(figure: &Figure, directions: &[Vector], pair: [usize; 2]) -> Vec<Region> {
    let deepest = |direction: usize, vertices: &mut dyn Iterator<Item = usize>| {
        let mut deepest: Option<(Cut, Line)> = None;
        for index in vertices {
            let vertex = figure.vertex(index);
            if deepest.as_ref().is_none_or(|(_, line)| line.side(vertex).is_gt()) {
                let cut = Cut { direction, pivot: figure.first_at[index] };
                deepest = Some((cut, Line::new(vertex, &directions[direction])));
            }
        }
        deepest
    };
    let is_open = |(cuts, _): &Lane| match cuts {
        [Some((_, line)), Some((opposite, _))] => line.side(figure.vertex(opposite.pivot)).is_ge(),
        _ => true,
    };
    let outer = pair.map(|direction| {
        let reflex = figure.reflex.iter().copied();
        deepest(direction, &mut reflex.filter(|&i| is_active(figure, i, &directions[direction])))
    });
    let mut lanes = Vec::from_iter(Some((outer, Vec::new())).filter(is_open));
    for hole in &figure.rings[1..] {
        let tangents = pair.map(|direction| deepest(direction, &mut hole.clone()));
        let parts = lanes.iter().flat_map(|lane| [0, 1].map(|side| (side, lane.clone())));
        let narrowed = parts.map(|(side, (mut cuts, mut passing))| {
            let pivots = cuts[side].iter().chain(&tangents[side]).map(|(cut, _)| cut.pivot);
            cuts[side] = deepest(pair[side], &mut { pivots });
            passing.push(pair[side]);
            (cuts, passing)
        });
        lanes = narrowed.filter(is_open).collect();
    }
    // In order across the orientation, so that the same regions are always listed alike.
    lanes.sort_by_key(|(_, passing)| passing.iter().sum::<usize>());
    let region = |(cuts, passing): ([Option<_>; 2], _)| Region {
        cuts: cuts.into_iter().flatten().collect(),
        passing: vec![passing],
    };
    lanes.into_iter().map(region).collect()
}

/// Whether a direction lies strictly inside the turn at a reflex vertex of the outer ring, or runs
/// along a dent that starts there.
fn is_active(figure: &Figure, vertex: usize, direction: &Vector) -> bool {
    let (edges, count) = (figure.outer(), figure.outer().len());
    let turn_to = |edge: usize| edges[edge].line.direction().cross(direction).sign();
    let next_is_reflex = || figure.reflex.binary_search(&((vertex + 1) % count)).is_ok();
    turn_to((vertex + count - 1) % count).is_lt() && {
        let onward = turn_to(vertex);
        onward.is_gt() || (onward.is_eq() && next_is_reflex())
    }
}

/// Whether a hole has a point from which no staircase can start back to a region. The ways back
/// lie on or left of all the `passing` directions. They form a cone, whose rims are directions too.
///
/// ```text
///     edge   ╲██        notch  █╲   ╱█       flat end  █│   │█      the region lies below,
///            ╱╲██              ██╲ ╱██                 █└───┘█      and the hole is filled
///           back               ███████                 ███████
/// ```
fn has_trap(hole: &[Edge], passing: &[&Vector], directions: &[Vector]) -> bool {
    let is_left = |of: &Vector, way: &Vector| of.cross(way).sign().is_ge();
    let leads_back = |way: &Vector| passing.iter().all(|direction| is_left(direction, way));
    let rims: Vec<_> = directions.iter().filter(|way| leads_back(way)).collect();
    (0..hole.len()).any(|index| {
        let [before, edge, after] =
            [0, 1, 2].map(|i| hole[(index + i) % hole.len()].line.direction());
        let is_blocked = !rims.iter().any(|rim| is_left(&edge, rim));
        let is_notch = before.cross(&edge).sign().is_gt() && !leads_back(&before.reversed());
        // Two wedges meet only if a rim of one lies in the other.
        let is_closed = || {
            !leads_back(&edge) && !rims.iter().any(|it| is_left(&before, it) && is_left(&edge, it))
        };
        // With one orientation, the way along a flat end is a rim, but leads nowhere.
        let is_flat_end = || {
            matches!(passing, [direction] if direction.cross(&edge).sign().is_eq())
                && edge.cross(&after).sign().is_gt()
        };
        is_blocked || (is_notch && (is_closed() || is_flat_end()))
    })
}
