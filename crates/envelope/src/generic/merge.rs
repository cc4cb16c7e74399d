//! The envelope of two envelopes, in one pass over both.

use std::cmp::Ordering;

use super::Segments;
use super::breakpoint::{Breakpoint, GAP, Source};
use crate::Side;

/// One candidate from each of the two envelopes.
type Matchup = (Source, Source);

/// Appends the envelope of `first` and `second` to `merged`.
///
/// `first` may be the remainder of an envelope: `leader` is its winner up to that point.
pub(super) fn merge<S: Segments + ?Sized>(
    segments: &S,
    side: Side,
    mut leader: Source,
    mut first: &[Breakpoint<S::X>],
    mut second: &[Breakpoint<S::X>],
    merged: &mut Vec<Breakpoint<S::X>>,
) {
    let mut before: Matchup = (leader, GAP);
    while let ([a, first_rest @ ..], [b, second_rest @ ..]) = (first, second) {
        let (x, at, after, is_crossing);
        match segments.compare_x(&a.x, &b.x) {
            Ordering::Less => {
                (x, at, after) = (&a.x, (a.at, before.1), (a.after, before.1));
                (first, is_crossing) = (first_rest, a.is_crossing);
            }
            Ordering::Greater => {
                (x, at, after) = (&b.x, (before.0, b.at), (before.0, b.after));
                (second, is_crossing) = (second_rest, b.is_crossing);
            }
            Ordering::Equal => {
                (x, at, after) = (&a.x, (a.at, b.at), (a.after, b.after));
                (first, second) = (first_rest, second_rest);
                is_crossing = a.is_crossing && b.is_crossing;
            }
        }
        let rank = |matchup: Matchup| match matchup {
            (GAP, _) | (_, GAP) => matchup.0.cmp(&matchup.1),
            (i, j) => side.rank(segments.compare_at(i as usize, j as usize, x)),
        };

        let rank_before = rank(before);
        let arriving = winner(before, rank_before);
        if rank_before.is_ne() && arriving != leader {
            let x = segments.crossing(leader as usize, arriving as usize);
            let at = leader.min(arriving);
            merged.push(Breakpoint { x, at, after: arriving, is_crossing: true });
            leader = arriving;
        }

        let rank_at = if is_crossing || at == before { rank_before } else { rank(at) };
        let mut rank_after = if is_crossing || after == at { rank_at } else { rank(after) };
        if rank_after.is_eq() && after.0 != GAP {
            rank_after = side.rank(segments.compare_after(after.0 as usize, after.1 as usize, x));
        }

        let (winner_at, winner_after) = (winner(at, rank_at), winner(after, rank_after));
        if winner_at != leader || winner_after != leader {
            merged.push(Breakpoint { x: *x, at: winner_at, after: winner_after, is_crossing });
        }
        (before, leader) = (after, winner_after);
    }
    // One envelope has ended, and the rest of the other has no rival.
    merged.extend_from_slice(if first.is_empty() { second } else { first });
}

#[inline]
fn winner((first, second): Matchup, rank: Ordering) -> Source {
    match rank {
        Ordering::Less => first,
        Ordering::Greater => second,
        Ordering::Equal => first.min(second),
    }
}
