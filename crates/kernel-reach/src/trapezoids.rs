//! The polygon cut into trapezoids, by one scan from south to north.
//!
//! Each vertex is a *stop*, and so are the ends of a path. Stops on one level are taken from west to east, as
//! if the scanline leaned slightly, so an edge along a level is like any other and a trapezoid may have
//! no height. The trapezoids that touch a stop end there, and new ones begin:
//!
//! ```text
//!     ╲  3  ╲   ╱  4  │
//!      ╲┄┄┄┄┄╲_╱┄┄┄┄┄┄│       At the stop ●, 1 and 2 end, and the one above them begins.
//!       ╲             │
//!        ╲┄┄┄┄┄┄●┄┄┄┄┄│
//!         ╲  1 ╱ ╲  2 │
//! ```

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::ops::Range;

use geom_exact::engine::TurnedDirection;
use geom_exact::orientation;

use crate::{Angle, Direction, Point, PolygonWithHoles, Sign};

/// A trapezoid's bottom or top.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Rim {
    pub(crate) stop: u32,
    /// Whether the west wall passes through the stop, and whether the east wall does.
    pub(crate) walls: [bool; 2],
}

#[derive(Debug)]
pub(crate) struct Stop {
    pub(crate) point: Point,
    /// Its number among the vertices of all rings, which the start and the goal follow.
    pub(crate) vertex: u32,
    /// Whether it is on the level of the stop before.
    pub(crate) is_level: bool,
    /// The trapezoids that end here, as positions in the map's list of them, and those that begin here.
    /// Both are from west to east.
    ending: Range<u32>,
    pub(crate) beginning: Range<u32>,
}

#[derive(Debug, Default)]
pub(crate) struct TrapezoidMap {
    /// From the first to the last on the goal's level.
    pub(crate) stops: Vec<Stop>,
    /// The stops of a path's ends, or else the first and the last.
    pub(crate) start: usize,
    pub(crate) goal: usize,
    /// Each one's bottom and top.
    pub(crate) trapezoids: Vec<[Rim; 2]>,
    /// The edges that are its west and its east wall, by the numbers of the vertices that they leave.
    pub(crate) edges: Vec<[u32; 2]>,
    ending: Vec<u32>,
}

/// An edge, from its earlier stop to its later one. Those that the scanline crosses are ordered from
/// west to east. A wall of no length stands for a stop, and is just west of all that pass through it.
#[derive(Clone, Copy, Debug)]
struct Wall {
    stops: [u32; 2],
    ends: [Point; 2],
    edge: u32,
}

impl Wall {
    /// Positive for a point to the west.
    fn side(&self, point: Point) -> Sign {
        if self.ends.contains(&point) {
            Sign::Zero
        } else {
            orientation(self.ends[0], self.ends[1], point)
        }
    }
}

impl Ord for Wall {
    fn cmp(&self, other: &Self) -> Ordering {
        let is_stop = |wall: &Self| wall.stops[0] == wall.stops[1];
        if (self.stops[0], is_stop(self)) < (other.stops[0], is_stop(other)) {
            return other.cmp(self).reverse();
        }
        // This one starts later, so it starts beside the other or on it.
        let order = |end: usize| (-other.side(self.ends[end])).to_ordering();
        order(0).then_with(|| if is_stop(self) { Ordering::Less } else { order(1) })
    }
}

impl PartialOrd for Wall {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Wall {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Wall {}

/// East and north.
fn axes(east: Direction, turn: &Angle) -> [TurnedDirection<'_>; 2] {
    [east, east.perpendicular()].map(|direction| TurnedDirection::new(direction, turn))
}

#[inline]
fn scan_order([east, north]: &[TurnedDirection<'_>; 2], a: Point, b: Point) -> Ordering {
    east.side_at(b, a).to_ordering().then_with(|| north.side_at(a, b).to_ordering())
}

impl TrapezoidMap {
    /// The map, and the stop of each vertex. With a path's `ends`, of which the goal comes after the
    /// start, it goes only as far as the goal's level. It takes O(n log n) time.
    pub(crate) fn new(
        polygon: &PolygonWithHoles,
        east: Direction,
        turn: &Angle,
        ends: Option<[Point; 2]>,
    ) -> (Self, Vec<u32>) {
        let rings = || [polygon.outer()].into_iter().chain(polygon.holes());
        let mut map = Self::default();
        let vertices = rings().flat_map(|ring| ring.vertices()).copied();
        let stops = map.sort(vertices.chain(ends.into_iter().flatten()), east, turn);
        let (mut walls, mut rest) = (Vec::new(), &stops[..]);
        for ring in rings() {
            let own = rest.split_off(..ring.vertices().len()).unwrap_or_default();
            let pairs = own.iter().zip(own.iter().cycle().skip(1)).zip(walls.len() as u32..);
            walls.extend(pairs.map(|((&a, &b), edge)| ([a.min(b), a.max(b)], edge)));
        }
        walls.sort_unstable_by_key(|&([first, _], _)| first);
        (map.start, map.goal) = match *rest {
            [start, goal] => (start as usize, goal as usize),
            _ => (0, map.stops.len() - 1),
        };
        let beyond = map.stops[map.goal + 1..].iter().take_while(|stop| stop.is_level).count();
        map.scan(&walls, (map.goal + beyond) as u32);
        (map, stops)
    }

    /// Replaces each of some stops by the first on its level.
    pub(crate) fn levels_of(&self, mut stops: Vec<u32>) -> Vec<u32> {
        let mut firsts: Vec<u32> = (0..self.stops.len() as u32).collect();
        for stop in (0..firsts.len()).filter(|&stop| self.stops[stop].is_level) {
            firsts[stop] = firsts[stop - 1];
        }
        stops.iter_mut().for_each(|stop| *stop = firsts[*stop as usize]);
        stops
    }

    /// The whole map as the scan along the opposite direction finds it. O(n).
    pub(crate) fn upside_down(&self) -> Self {
        let (stops, count) = (self.stops.len() as u32, self.trapezoids.len() as u32);
        let mirror = |range: &Range<u32>| count - range.end..count - range.start;
        let stop = |(index, stop): (usize, &Stop)| Stop {
            is_level: self.stops.get(index + 1).is_some_and(|next| next.is_level),
            ending: mirror(&stop.beginning),
            beginning: mirror(&stop.ending),
            ..*stop
        };
        let rim =
            |Rim { stop, walls: [west, east] }| Rim { stop: stops - 1 - stop, walls: [east, west] };
        let mut map = Self {
            stops: self.stops.iter().enumerate().rev().map(stop).collect(),
            goal: self.goal,
            ending: vec![0; count as usize],
            ..Self::default()
        };
        for (new, &old) in (0..).zip(self.ending.iter().rev()) {
            let ([bottom, top], [west, east]) =
                (self.trapezoids[old as usize], self.edges[old as usize]);
            map.trapezoids.push([top, bottom].map(rim));
            map.edges.push([east, west]);
            map.ending[(count - 1 - old) as usize] = new;
        }
        map
    }

    /// How many stops come before a point.
    pub(crate) fn position(&self, east: Direction, turn: &Angle, point: Point) -> usize {
        let axes = axes(east, turn);
        self.stops.partition_point(|stop| scan_order(&axes, stop.point, point).is_lt())
    }

    /// Whether a path from one trapezoid into the next has the stop between them on its left, and whether
    /// on its right.
    pub(crate) fn sides(&self, from: u32, next: u32) -> [bool; 2] {
        let (top, bottom) = (self.trapezoids[from as usize][1], self.trapezoids[next as usize][0]);
        [0, 1].map(|side| top.walls[side] || bottom.walls[side])
    }

    /// Makes a stop of each distinct point, and returns the stop of each point.
    fn sort(
        &mut self,
        points: impl Iterator<Item = Point>,
        east: Direction,
        turn: &Angle,
    ) -> Vec<u32> {
        let axes @ [east, _] = axes(east, turn);
        let mut points: Vec<_> = points.zip(0_u32..).collect();
        points.sort_unstable_by(|&(a, _), &(b, _)| scan_order(&axes, a, b));
        let mut stops = vec![0; points.len()];
        for (point, index) in points {
            let last = self.stops.last().map(|last| last.point);
            if last != Some(point) {
                let is_level = last.is_some_and(|last| east.side_at(last, point) == Sign::Zero);
                self.stops.push(Stop {
                    point,
                    vertex: index,
                    is_level,
                    ending: 0..0,
                    beginning: 0..0,
                });
            }
            stops[index as usize] = self.stops.len() as u32 - 1;
        }
        stops
    }

    fn scan(&mut self, mut edges: &[([u32; 2], u32)], last: u32) {
        // The open trapezoids by their east walls, each with its west wall.
        let mut open = BTreeMap::<Wall, (Wall, u32)>::new();
        let mut walls = Vec::new();
        for stop in 0..=last {
            let wall = |(stops, edge): ([u32; 2], u32)| Wall {
                stops,
                edge,
                ends: stops.map(|stop| self.stops[stop as usize].point),
            };
            let here = wall(([stop; 2], 0));
            let rim = |walls: [Wall; 2]| Rim {
                stop,
                walls: walls.map(|wall| wall.side(here.ends[0]) == Sign::Zero),
            };
            let firsts = [self.ending.len() as u32, self.trapezoids.len() as u32];
            while let Some((&east, &(west, trapezoid))) = open.range(here..).next()
                && west.side(here.ends[0]) != Sign::Positive
            {
                open.remove(&east);
                self.trapezoids[trapezoid as usize][1] = rim([west, east]);
                self.ending.push(trapezoid);
                walls.extend([west, east].into_iter().filter(|wall| wall.stops[1] != stop));
            }
            while let Some((&edge, later)) =
                edges.split_first().filter(|(edge, _)| edge.0[0] == stop)
            {
                walls.push(wall(edge));
                edges = later;
            }
            // The inside and the outside take turns between them.
            walls.sort_unstable();
            for &[west, east] in walls.as_chunks().0 {
                open.insert(east, (west, self.trapezoids.len() as u32));
                self.trapezoids.push([rim([west, east]), Rim::default()]);
                self.edges.push([west.edge, east.edge]);
            }
            walls.clear();
            let Stop { ending, beginning, .. } = &mut self.stops[stop as usize];
            (*ending, *beginning) =
                (firsts[0]..self.ending.len() as u32, firsts[1]..self.trapezoids.len() as u32);
        }
        self.stops.truncate(last as usize + 1);
    }

    /// The trapezoids that end at a stop, from west to east.
    pub(crate) fn ending(&self, stop: usize) -> &[u32] {
        let Range { start, end } = self.stops[stop].ending;
        &self.ending[start as usize..end as usize]
    }
}
