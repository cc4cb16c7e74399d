//! The walls and the windows, divided where they meet.
//!
//! A *dent* is a reflex vertex, or an edge along a level between two, whose neighbours are both on one side
//! of its level: the *dark* side. Its *window* is the piece of that level which it sees.
//!
//! ```text
//!     │        lit        │
//!     │┄┄┄┄┄┄┄┌───┐┄┄┄┄┄┄┄│
//!     │ dark  │███│  dark │
//! ```
//!
//! A taut path that is not monotone turns back at a dent, and so crosses its window both ways. So does
//! any path that passes the holes on the same sides. Two points thus reach each other exactly if some
//! path between them crosses each orientation's windows in one way only.

use std::ops::Range;

use geom_exact::orientation;

use super::{MAX_CROSSINGS, MAX_PAIRS, SearchError, limit};
use crate::Sign;
use crate::map::{Carrier, Names, Place};
use crate::plane::Spot;
use crate::sketch::{Ink, Sketch};

#[derive(Clone, Copy, Debug)]
pub(super) struct Dent {
    pub(super) vertex: u32,
    /// The direction that has the dark side to its left.
    pub(super) direction: usize,
}

/// A piece of a level that is inside the polygon, with its ends in ascending order.
#[derive(Clone)]
struct Chord {
    carrier: Carrier,
    places: [Place; 2],
    ends: [Spot; 2],
}

pub(super) fn draw<'a>(names: &'a Names<'a>) -> Result<(Sketch<'a>, Vec<Dent>), SearchError> {
    let mut sketch = Sketch::new(names);
    draw_walls(names, &mut sketch);
    let (mut all_dents, mut windows) = (Vec::new(), Vec::new());
    for orientation in 0..names.map.levels.len() {
        let mut dents = dents(names, orientation);
        let level = |dent: &Dent| names.level(orientation, dent.vertex);
        dents.sort_by_key(level);
        let levels = dents.chunk_by(|a, b| level(a) == level(b));
        windows.push(levels.flat_map(|dents| draw_level(names, dents, &mut sketch)).collect());
        all_dents.extend(dents);
    }
    for carriers in crossings(names, &windows)? {
        let place = Place::crossing(carriers[0], carriers[1]);
        carriers.into_iter().for_each(|carrier| sketch.divide(carrier, place));
    }
    Ok((sketch, all_dents))
}

fn draw_walls(names: &Names<'_>, sketch: &mut Sketch<'_>) {
    let map = names.map;
    for (edge, &carrier) in map.walls.iter().enumerate() {
        sketch.draw(Ink::Border, carrier, map.inside_left(edge as u32).map(Place::Vertex));
    }
    // Where a ring touches the middle of an edge.
    let scan = &map.scans[0];
    for (rims, edges) in scan.trapezoids.iter().zip(&scan.edges) {
        for (rim, wall) in [(rims[0], 0), (rims[0], 1), (rims[1], 0), (rims[1], 1)] {
            let (stop, edge) = (&scan.stops[rim.stop as usize], edges[wall]);
            if rim.walls[wall] && !map.ends(edge).contains(&stop.point) {
                sketch.divide(map.walls[edge as usize], Place::Vertex(stop.vertex));
            }
        }
    }
}

fn dents(names: &Names<'_>, along: usize) -> Vec<Dent> {
    let map = names.map;
    let level = |vertex: u32| map.levels[along][vertex as usize];
    let next = |vertex: u32| map.heads[vertex as usize];
    let dent = |before: u32| {
        let vertex = next(before);
        let rise = level(before).cmp(&level(vertex));
        if rise.is_eq() {
            return None;
        }
        let mut onward = std::iter::successors(Some(vertex), |&it| Some(next(it)));
        let after = onward.find(|&it| level(it) != level(vertex))?;
        // Swapping the first two points for a hole also swaps left and right.
        let [from, to] = map.ends(before);
        let is_reflex = orientation(from, to, names.point(next(vertex))) == Sign::Negative;
        let direction = along + if rise.is_gt() { 0 } else { map.levels.len() };
        (is_reflex && level(after).cmp(&level(vertex)) == rise)
            .then_some(Dent { vertex, direction })
    };
    (0..map.vertices.len() as u32).filter_map(dent).collect()
}

/// Draws the windows of the dents on one level, and returns them.
fn draw_level(names: &Names<'_>, dents: &[Dent], sketch: &mut Sketch<'_>) -> Vec<Chord> {
    let (map, turn) = (names.map, &*names.map.turn);
    let along = dents[0].direction % map.levels.len();
    let chords = chords(names, along, dents[0].vertex, sketch);
    let line = names.line(chords[0].carrier);
    let first_ascends = line.ascending(turn) == line;
    let mut windows: Vec<(usize, bool)> = (dents.iter())
        .map(|dent| {
            let spot = names.spot(Place::Vertex(dent.vertex));
            let chord = chords.partition_point(|it| it.ends[1].compare(&spot, turn).is_lt());
            (chord, (dent.direction == along) == first_ascends)
        })
        .collect();
    windows.sort_unstable();
    windows.dedup();
    for &(chord, ascends) in &windows {
        let Chord { carrier, places: [low, high], .. } = chords[chord];
        sketch.draw(Ink::Window, carrier, if ascends { [low, high] } else { [high, low] });
        for end in [low, high] {
            if let Place::Crossing(carriers) = end {
                carriers.into_iter().for_each(|carrier| sketch.divide(carrier, end));
            }
        }
    }
    windows.dedup_by_key(|window| window.0);
    windows.into_iter().map(|(chord, _)| chords[chord].clone()).collect()
}

/// The longest chords on a vertex's level that touch a vertex, in order. They join the trapezoids' rims.
fn chords(names: &Names<'_>, along: usize, vertex: u32, sketch: &mut Sketch<'_>) -> Vec<Chord> {
    let (scan, turn) = (&names.map.scans[along], &*names.map.turn);
    let (carrier, first) =
        (names.level(along, vertex), names.map.levels[along][vertex as usize] as usize);
    let mut chords = Vec::new();
    let mut add = |mut places: [Place; 2]| {
        let mut ends = places.map(|place| names.spot(place));
        if ends[0].compare(&ends[1], turn).is_gt() {
            ends.reverse();
            places.reverse();
        }
        chords.push(Chord { carrier, places, ends });
    };
    let count = 1 + scan.stops[first + 1..].iter().take_while(|stop| stop.is_level).count();
    for stop in first..first + count {
        let vertex = scan.stops[stop].vertex;
        sketch.divide(carrier, Place::Vertex(vertex));
        let tops = scan.ending(stop).iter().map(|&trapezoid| (trapezoid as usize, 1));
        for (trapezoid, rim) in
            tops.chain(scan.stops[stop].beginning.clone().map(|it| (it as usize, 0)))
        {
            let (rims, edges) = (scan.trapezoids[trapezoid], scan.edges[trapezoid]);
            add([0, 1].map(|wall| names.on_wall(along, vertex, edges[wall], rims[rim].walls[wall])));
            if rim == 1 && rims[0].stop as usize >= first {
                add(rims.map(|rim| Place::Vertex(scan.stops[rim.stop as usize].vertex)));
            }
        }
    }
    chords.sort_by(|a, b| a.ends[0].compare(&b.ends[0], turn));
    chords.dedup_by(|next, last| {
        let joins = next.ends[0].compare(&last.ends[1], turn).is_le();
        if joins && next.ends[1].compare(&last.ends[1], turn).is_gt() {
            (last.places[1], last.ends[1]) = (next.places[1], next.ends[1].clone());
        }
        joins
    });
    chords
}

/// The lines of the windows that meet. Two do if the ends of each are not on one side of the other.
fn crossings(names: &Names<'_>, windows: &[Vec<Chord>]) -> Result<Vec<[Carrier; 2]>, SearchError> {
    // The other orientation's windows are in the order of their levels, so those are a range.
    let spans = |own: &[Chord], others: &[Chord]| -> Vec<Range<usize>> {
        let sides = |chord: &Chord, other: &Chord| {
            chord.ends.each_ref().map(|end| end.side_of(names.line(other.carrier), &names.map.turn))
        };
        let span = |chord| {
            others.partition_point(|other| sides(chord, other) == [Sign::Positive; 2])
                ..others.partition_point(|other| sides(chord, other) != [Sign::Negative; 2])
        };
        own.iter().map(span).collect()
    };
    let (mut crossings, mut pairs) = (Vec::new(), 0);
    for (orientation, firsts) in windows.iter().enumerate() {
        for seconds in &windows[..orientation] {
            let (ahead, back) = (spans(firsts, seconds), spans(seconds, firsts));
            pairs += ahead.iter().map(Range::len).sum::<usize>();
            limit(pairs, MAX_PAIRS, "pairs of windows that might cross")?;
            for (first, span) in ahead.into_iter().enumerate() {
                let met = span.filter(|&second| back[second].contains(&first));
                crossings
                    .extend(met.map(|second| [firsts[first].carrier, seconds[second].carrier]));
                limit(crossings.len(), MAX_CROSSINGS, "crossings of windows")?;
            }
        }
    }
    Ok(crossings)
}
