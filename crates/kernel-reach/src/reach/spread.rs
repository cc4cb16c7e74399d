//! The trapezoids that paths in one cone enter, each with its best [apex](crate::path).
//!
//! Stops are taken in the order of the scan, so all ways into a trapezoid are known before it is left.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use geom_exact::engine::TurnedDirection;
use geom_exact::orientation;

use crate::Sign;
use crate::map::{Names, START};
use crate::trapezoids::TrapezoidMap;

/// A trapezoid whose points east of the apex are reached.
#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub(super) trapezoid: u32,
    /// A vertex. With one orientation there is none.
    pub(super) apex: Option<u32>,
    /// Whether it is reached only from the start's level on.
    pub(super) holds_start: bool,
}

pub(super) struct Spread<'a> {
    names: &'a Names<'a>,
    cone: usize,
    scan: &'a TrapezoidMap,
    /// The cone's second side, unless the cone is a half-plane.
    north: Option<TurnedDirection<'a>>,
    entries: Vec<Entry>,
    /// The position of each trapezoid's entry.
    positions: Vec<Option<u32>>,
    waiting: BinaryHeap<Reverse<u32>>,
    has_waited: Vec<bool>,
}

impl<'a> Spread<'a> {
    pub(super) fn run(names: &'a Names<'a>, cone: usize) -> impl Iterator<Item = Entry> {
        let (map, scan) = (names.map, &names.map.scans[cone]);
        let mut spread = Self {
            names,
            cone,
            scan,
            north: (map.levels.len() > 1).then(|| map.turned(cone + 1)),
            entries: Vec::new(),
            positions: vec![None; scan.trapezoids.len()],
            waiting: BinaryHeap::new(),
            has_waited: vec![false; scan.stops.len()],
        };
        spread.begin();
        while let Some(Reverse(stop)) = spread.waiting.pop() {
            spread.pass(stop as usize);
        }
        spread.entries.into_iter()
    }

    fn begin(&mut self) {
        let (scan, start) = (self.scan, self.names.point(START));
        let later =
            scan.position(self.names.map.directions[self.cone], &self.names.map.turn.angle, start);
        if scan.stops.get(later).is_some_and(|stop| stop.point == start) {
            return self.wait(later as u32);
        }
        let holds = |&trapezoid: &usize| {
            let is_inside = |edge: u32| {
                let [from, to] = self.names.map.ends(edge);
                orientation(from, to, start) != Sign::Negative
            };
            scan.trapezoids[trapezoid][1].stop as usize >= later
                && scan.edges[trapezoid].into_iter().all(is_inside)
        };
        let begun = scan.stops[later].beginning.start as usize;
        let trapezoid = (0..begun).rev().find(holds).expect("the trapezoids cover the polygon");
        self.offer(trapezoid as u32, START);
        self.entries[0].holds_start = true;
        self.go_west(trapezoid as u32, START);
    }

    fn wait(&mut self, stop: u32) {
        if !std::mem::replace(&mut self.has_waited[stop as usize], true) {
            self.waiting.push(Reverse(stop));
        }
    }

    fn is_east_of(&self, vertex: u32, other: u32) -> bool {
        let [point, other] = [vertex, other].map(|vertex| self.names.point(vertex));
        self.north.is_some_and(|north| north.side_at(other, point) == Sign::Negative)
    }

    fn apex(&self, trapezoid: u32) -> Option<u32> {
        let position = self.positions[trapezoid as usize]?;
        Some(self.entries[position as usize].apex.unwrap_or(START))
    }

    fn offer(&mut self, trapezoid: u32, apex: u32) {
        let entry = Entry { trapezoid, apex: self.north.and(Some(apex)), holds_start: false };
        match (self.positions[trapezoid as usize], self.apex(trapezoid)) {
            (Some(position), Some(known))
                if self.north.is_none() || self.is_east_of(known, apex) =>
            {
                self.entries[position as usize] = entry;
            }
            (Some(_), _) => {}
            (None, _) => {
                self.positions[trapezoid as usize] = Some(self.entries.len() as u32);
                self.entries.push(entry);
                self.wait(self.scan.trapezoids[trapezoid as usize][1].stop);
            }
        }
    }

    /// Goes on into the trapezoids that begin at a stop.
    fn pass(&mut self, stop: usize) {
        let scan = self.scan;
        let (vertex, ending) = (scan.stops[stop].vertex, scan.ending(stop));
        let arrives =
            |&from: &u32| self.apex(from).is_some_and(|apex| !self.is_east_of(apex, vertex));
        let is_start = scan.stops[stop].point == self.names.point(START);
        if is_start || self.north.is_none() || ending.iter().any(arrives) {
            scan.stops[stop].beginning.clone().for_each(|next| self.offer(next, vertex));
            ending.iter().for_each(|&before| self.go_west(before, vertex));
        }
        // Any but the outermost trapezoids connect only through the stop itself.
        for &from in [ending.first(), ending.last()].into_iter().flatten() {
            let Some(apex) = self.apex(from) else { continue };
            for next in scan.stops[stop].beginning.clone() {
                let [is_left, is_right] = scan.sides(from, next);
                if !(is_right && self.is_east_of(apex, vertex)) {
                    let is_rounded = is_left && self.is_east_of(vertex, apex);
                    self.offer(next, if is_rounded { vertex } else { apex });
                }
            }
        }
    }

    /// With one orientation, goes from a vertex to its trapezoid's first stop if that is on its level.
    fn go_west(&mut self, trapezoid: u32, vertex: u32) {
        let stop = self.scan.trapezoids[trapezoid as usize][0].stop;
        let level = |vertex| self.names.level(self.cone, vertex);
        if self.north.is_none() && level(self.scan.stops[stop as usize].vertex) == level(vertex) {
            self.wait(stop);
        }
    }
}
