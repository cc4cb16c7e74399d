//! A row of trapezoids that a monotone path can pass, and the posts that it must keep between.
//!
//! With two orientations or more, a path never goes south, and never west of the cone's second side.
//! So all that matters of its past is its *apex*: of the stops that it has had to pass on the east, the
//! one farthest east. It can pass a stop on the west only if the apex is not east of that.
//!
//! ```text
//!       ┆   ╲███           The second side leads north here. A path that has come round the apex
//!       ┆    ●██           can still pass west of ●, but not of ○.
//!    ○──┆─────██
//!       ┆
//!    ███◆ apex
//! ```
//!
//! With one orientation there is no apex, and a path may also go west along a level.

use geom_exact::engine::TurnedDirection;

use crate::trapezoids::TrapezoidMap;
use crate::{Point, Sign};

/// A stop, and whether the path must have it on its left and on its right. With both, it passes through.
pub(super) type Post = (Point, [bool; 2]);

/// The best way into a trapezoid.
#[derive(Clone, Copy)]
struct Entry {
    apex: u32,
    /// The trapezoid before, unless the path starts here.
    from: Option<u32>,
    /// Whether it is entered at its top, going west along a level.
    is_reversed: bool,
}

struct Router<'a> {
    map: &'a TrapezoidMap,
    second_side: Option<&'a TurnedDirection<'a>>,
    entries: Vec<Option<Entry>>,
}

/// The posts after the start, which end with the goal, or `None` if there is no path. O(n).
pub(super) fn find(
    map: &TrapezoidMap,
    second_side: Option<&TurnedDirection<'_>>,
) -> Option<Vec<Post>> {
    let mut search = Router { map, second_side, entries: vec![None; map.trapezoids.len()] };
    let mut level_start = map.start;
    while map.stops[level_start].is_level {
        level_start -= 1;
    }
    for stop in map.start..map.stops.len() {
        level_start = if map.stops[stop].is_level { level_start } else { stop };
        let arrival = search.arrival(stop);
        if stop == map.goal
            && let Some(last) = arrival
        {
            return Some(search.posts(last));
        } else if stop == map.start {
            map.stops[stop].beginning.clone().for_each(|next| {
                search.offer(next, Entry { apex: stop as u32, from: None, is_reversed: false });
            });
        } else {
            // Any but the outermost trapezoids connect through the stop itself.
            let (first, last) =
                (map.ending(stop).first().copied(), map.ending(stop).last().copied());
            [first, last, arrival].into_iter().flatten().for_each(|from| search.cross(from, stop));
        }
        if second_side.is_none() && (stop == map.start || arrival.is_some()) {
            search.go_west(stop, arrival, level_start);
        }
    }
    let leads_west =
        |&last: &u32| search.entries[last as usize].is_some_and(|entry| entry.is_reversed);
    map.stops[map.goal].beginning.clone().find(leads_west).map(|last| search.posts(last))
}

impl Router<'_> {
    fn is_east_of(&self, stop: u32, other: u32) -> bool {
        let [stop, other] = [stop, other].map(|stop| self.map.stops[stop as usize].point);
        self.second_side.is_some_and(|turned| turned.side_at(other, stop) == Sign::Negative)
    }

    /// A trapezoid from which a path arrives at the stop itself.
    fn arrival(&self, stop: usize) -> Option<u32> {
        let arrives = |&from: &u32| {
            self.entries[from as usize]
                .is_some_and(|entry| !self.is_east_of(entry.apex, stop as u32))
        };
        self.map.ending(stop).iter().copied().find(arrives)
    }

    fn offer(&mut self, trapezoid: u32, entry: Entry) {
        if self.entries[trapezoid as usize]
            .is_none_or(|known| self.is_east_of(known.apex, entry.apex))
        {
            self.entries[trapezoid as usize] = Some(entry);
        }
    }

    /// Goes on from a trapezoid into those that begin where it ends.
    fn cross(&mut self, from: u32, stop: usize) {
        let Some(Entry { apex, .. }) = self.entries[from as usize] else { return };
        for next in self.map.stops[stop].beginning.clone() {
            let ([is_left, is_right], stop) = (self.map.sides(from, next), stop as u32);
            if !(is_right && self.is_east_of(apex, stop)) {
                let apex = if is_left && self.is_east_of(stop, apex) { stop } else { apex };
                self.offer(next, Entry { apex, from: Some(from), is_reversed: false });
            }
        }
    }

    /// Follows trapezoids of no height westwards from a stop, and opens those that begin on the way.
    fn go_west(&mut self, mut stop: usize, mut from: Option<u32>, level_start: usize) {
        let (map, apex) = (self.map, 0);
        let bottom = |trapezoid: u32| map.trapezoids[trapezoid as usize][0].stop as usize;
        while let Some(&flat) = map
            .ending(stop)
            .iter()
            .find(|&&it| bottom(it) >= level_start && self.entries[it as usize].is_none())
        {
            self.offer(flat, Entry { apex, from, is_reversed: true });
            (stop, from) = (bottom(flat), Some(flat));
            map.stops[stop]
                .beginning
                .clone()
                .for_each(|next| self.offer(next, Entry { apex, from, is_reversed: false }));
        }
    }

    /// Traces the route back from its last trapezoid. A way west along a level passes through its stops.
    fn posts(&self, mut trapezoid: u32) -> Vec<Post> {
        let mut posts = vec![(self.map.stops[self.map.goal].point, [true; 2])];
        while let Some(Entry { from: Some(from), is_reversed, .. }) =
            self.entries[trapezoid as usize]
        {
            let stop = self.map.trapezoids[trapezoid as usize][usize::from(is_reversed)].stop;
            let goes_west =
                is_reversed || self.entries[from as usize].is_some_and(|entry| entry.is_reversed);
            posts.push((
                self.map.stops[stop as usize].point,
                if goes_west { [true; 2] } else { self.map.sides(from, trapezoid) },
            ));
            trapezoid = from;
        }
        posts.reverse();
        posts
    }
}
