use super::position::Position;
use super::predicates::Predicates;
use crate::generic::{Breakpoint, GAP, Segments};

/// Gives each point that a segment wins only by its index to a neighbouring piece that is as low
/// there, so that merely touching the envelope makes no piece.
pub(super) fn drop_touches(breakpoints: &mut Vec<Breakpoint<Position>>, segments: &Predicates<'_>) {
    let mut previous = GAP;
    breakpoints.retain_mut(|Breakpoint { x, at, after, .. }| {
        let before = std::mem::replace(&mut previous, *after);
        if *at != before && *at != *after {
            let neighbours = [before.min(*after), before.max(*after)];
            let is_as_low = |&neighbour: &_| {
                neighbour != GAP && segments.compare_at(neighbour as usize, *at as usize, x).is_eq()
            };
            *at = neighbours.into_iter().find(is_as_low).unwrap_or(*at);
        }
        *at != before || *after != before
    });
}
