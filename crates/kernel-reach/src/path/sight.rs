//! The later stops that one stop, the *eye*, sees along straight lines.
//!
//! Light from the eye rises through the trapezoids. Each one that it enters holds a *beam*: the rays
//! between two limits, less the *shadows* of the holes that it has passed on both sides. A stop splits
//! the beams that end there, and a wall that ends there cuts off the part behind it.
//!
//! ```text
//!    ╲     ╲░░░░░╱     ╱
//!     ╲     ●███●     ╱        The hole's lowest stop splits the beam. Its corners narrow the two
//!      ╲     ███     ╱         parts, and its highest stop joins them again, with a shadow between.
//!       ╲     ●     ●████
//!        ╲         ╱ ████
//!             ◆ eye
//! ```
//!
//! A ray that has run into a wall stays in its beam until the wall ends. It meets no stop meanwhile,
//! since the beam's stops are on the wall's other side.

use std::cmp::{Ordering, Reverse};
use std::collections::{BTreeMap, BinaryHeap};

use geom_exact::orientation;

use crate::Point;
use crate::trapezoids::TrapezoidMap;

/// The ray from the eye through a later stop. Rays are ordered from west to east.
#[derive(Clone, Copy, Debug)]
struct Ray {
    eye: Point,
    through: Point,
}

impl Ord for Ray {
    fn cmp(&self, other: &Self) -> Ordering {
        orientation(self.eye, self.through, other.through).to_ordering()
    }
}

impl PartialOrd for Ray {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Ray {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Ray {}

/// The westmost and the eastmost ray, both lit. A side has no limit until a stop gives it one.
type Beam = [Option<Ray>; 2];

/// What becomes of a beam at a stop: whether it lights the stop, and its parts to the west and east.
type Split = (bool, [Option<Beam>; 2]);

pub(super) struct Sight<'a> {
    map: &'a TrapezoidMap,
    /// The beam in each trapezoid. There is none between two looks.
    beams: Vec<Option<Beam>>,
    /// The stops at which the beams' trapezoids end.
    ahead: BinaryHeap<Reverse<u32>>,
    /// The open ranges of dark rays inside all beams, from their west ends to their east ends.
    shadows: BTreeMap<Ray, Ray>,
    /// How many times light has been followed to a stop.
    pub(super) work: u64,
}

impl<'a> Sight<'a> {
    pub(super) fn new(map: &'a TrapezoidMap) -> Self {
        let beams = vec![None; map.trapezoids.len()];
        Self { map, beams, ahead: BinaryHeap::new(), shadows: BTreeMap::new(), work: 0 }
    }

    /// The stops that `eye` sees, in O(log n) time for each that the light comes level with. One that
    /// lies straight behind another may be left out.
    ///
    /// `may_pass` tells whether a useful path can go by a stop on the west, and whether on the east. Light
    /// that does otherwise is put out, and a stop is listed only if both hold.
    pub(super) fn look(&mut self, eye: usize, may_pass: impl Fn(Point) -> [bool; 2]) -> Vec<usize> {
        let (map, mut seen) = (self.map, Vec::new());
        self.shadows.clear();
        map.stops[eye].beginning.clone().for_each(|first| self.light(first, [None; 2]));
        while let Some(Reverse(stop)) = self.ahead.pop() {
            while self.ahead.peek() == Some(&Reverse(stop)) {
                self.ahead.pop();
            }
            self.work += 1;
            let stop = stop as usize;
            let ray = Ray { eye: map.stops[eye].point, through: map.stops[stop].point };
            let is_useful = may_pass(ray.through);
            let (is_lit, parts) = self.arrive(stop, ray);
            if is_lit && is_useful == [true; 2] {
                seen.push(stop);
            }
            for next in map.stops[stop].beginning.clone() {
                let walls = map.trapezoids[next as usize][0].walls;
                match [0, 1].map(|side| parts[side].filter(|_| is_useful[side] && !walls[side])) {
                    [Some(west), Some(east)] => self.join(next, west, east),
                    [Some(beam), None] | [None, Some(beam)] => self.light(next, beam),
                    [None, None] => {}
                }
            }
        }
        seen
    }

    fn light(&mut self, trapezoid: u32, beam: Beam) {
        // One that is still open where the map ends has no top.
        let [bottom, top] = self.map.trapezoids[trapezoid as usize];
        if top.stop > bottom.stop {
            self.beams[trapezoid as usize] = Some(beam);
            self.ahead.push(Reverse(top.stop));
        }
    }

    /// Takes the beams that end at a stop, and returns the parts that no wall cuts off there.
    fn arrive(&mut self, stop: usize, ray: Ray) -> Split {
        let (mut is_lit, mut kept) = (false, [None; 2]);
        for &trapezoid in self.map.ending(stop) {
            let Some(beam) = self.beams[trapezoid as usize].take() else { continue };
            let (lights, parts) = self.split(beam, ray);
            let walls = self.map.trapezoids[trapezoid as usize][1].walls;
            is_lit |= lights;
            kept = [0, 1].map(|side| if walls[side] { kept[side] } else { parts[side] });
        }
        (is_lit, kept)
    }

    fn split(&self, beam @ [west, east]: Beam, ray: Ray) -> Split {
        if west.is_some_and(|limit| ray < limit) {
            return (false, [None, Some(beam)]);
        }
        if east.is_some_and(|limit| ray > limit) {
            return (false, [Some(beam), None]);
        }
        let shadow = self.shadows.range(..ray).next_back().filter(|(_, end)| ray < **end);
        let (before, after) = shadow.map_or((ray, ray), |(start, end)| (*start, *end));
        (shadow.is_none(), [Some([west, Some(before)]), Some([Some(after), east])])
    }

    /// Lights a trapezoid with two beams. The shadows between them, of beams that have gone, become one.
    fn join(&mut self, trapezoid: u32, [west, start]: Beam, [end, east]: Beam) {
        if let Some((start, end)) = start.zip(end).filter(|(start, end)| start < end) {
            self.shadows.extract_if(start..end, |_, _| true).for_each(drop);
            self.shadows.insert(start, end);
        }
        self.light(trapezoid, [west, east]);
    }
}
