//! The shortest way round holes: A* on the straight steps between stops that keep to the cone.
//!
//! The steps from a stop are found only when the search takes it up, which it does only if the way to it
//! and the straight line on to the goal are together shorter than the answer.
//!
//! Which steps exist is decided exactly. Lengths are sums of square roots, and are compared as floats.
//! With u = 2⁻⁵³, a length is off by at most 3u of itself, and adding it rounds by u of the sum. So a
//! stop can be taken up before a better way to it is known, but each step loses less than 10u of the
//! whole. With the rounding of the answer's own sum, m steps lose less than 16 m u.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use geom_exact::engine::{TurnedDirection, distance};

use super::funnel::settle;
use super::sight::Sight;
use crate::trapezoids::TrapezoidMap;
use crate::{Point, Sign};

/// The search has done all the work that it may.
pub(super) struct GaveUp;

/// The shortest known way to a stop.
#[derive(Clone, Copy)]
struct Way {
    length: f64,
    before: Option<usize>,
    is_final: bool,
}

/// The shortest path, if it is shorter than `bound`.
///
/// Each stop looks once, and only at later ones, so n stops take less than n²/2 units of work.
pub(super) fn search(
    map: &TrapezoidMap,
    second_side: Option<&TurnedDirection<'_>>,
    bound: f64,
    work_limit: u64,
) -> Result<Option<Vec<Point>>, GaveUp> {
    let point = |stop: usize| map.stops[stop].point;
    let is_in_cone =
        |from, to| second_side.is_none_or(|side| side.side_at(from, to) != Sign::Positive);
    let goal = point(map.goal);
    let mut sight = Sight::new(map);
    let mut ways = vec![Way { length: bound, before: None, is_final: false }; map.stops.len()];
    ways[map.start].length = 0.0;
    // Floats that are not negative are in the order of their bits.
    let mut open = BinaryHeap::from([(Reverse(0), map.start)]);

    while let Some((_, stop)) = open.pop() {
        if std::mem::replace(&mut ways[stop].is_final, true) {
            continue;
        }
        let (here, way) = (point(stop), ways[stop]);
        let mut steps = sight.look(stop, |at| [is_in_cone(here, at), is_in_cone(at, goal)]);
        steps.extend(step_west(map, stop).filter(|_| second_side.is_none()));
        if steps.contains(&map.goal) {
            ways[map.goal].before = Some(stop);
            return Ok(Some(trace(map, &ways)));
        }
        if sight.work > work_limit {
            return Err(GaveUp);
        }
        for next in steps {
            // A straight step beats any two, whatever their rounded lengths say.
            let is_detour = way.before.is_some() && ways[next].before == way.before;
            let length = way.length + distance(here, point(next));
            if ways[next].is_final || is_detour || length >= ways[next].length {
                continue;
            }
            let at_least = length + distance(point(next), goal);
            if at_least < bound {
                ways[next] = Way { length, before: Some(stop), is_final: false };
                open.push((Reverse(at_least.to_bits()), next));
            }
        }
    }
    Ok(None)
}

/// The same bits on every platform, so that ties fall the same way.
/// The stop before, if it is on the same level and a trapezoid joins the two.
fn step_west(map: &TrapezoidMap, stop: usize) -> Option<usize> {
    let bottoms = map.ending(stop).iter().map(|&it| map.trapezoids[it as usize][0].stop as usize);
    bottoms.max().filter(|&before| before + 1 == stop && map.stops[stop].is_level)
}

fn trace(map: &TrapezoidMap, ways: &[Way]) -> Vec<Point> {
    let mut path = Vec::new();
    for stop in std::iter::successors(Some(map.goal), |&stop| ways[stop].before) {
        settle(&mut path, map.stops[stop].point);
    }
    path.reverse();
    path
}
