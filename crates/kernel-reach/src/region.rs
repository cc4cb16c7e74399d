//! A closed part of a polygon, held exactly.

mod shape;

use std::sync::Arc;

pub use self::shape::RegionShape;
use crate::plane::{HalfEdge, PlaneGraph, Segment, Spot, Turn, enclosed_area};
use crate::{Point, Rational};

/// What a segment is to a region.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    /// A piece of its border, with its area to the left.
    AreaLeft,
    AreaRight,
    Whisker,
}

impl Part {
    pub(crate) fn border(is_area_left: bool) -> Self {
        if is_area_left { Self::AreaLeft } else { Self::AreaRight }
    }
}

/// A closed set of points: what a start reaches, or the room that a start has.
///
/// It may have holes, several pieces, and *whiskers*, which are segments of no width.
#[derive(Clone, Debug)]
pub struct Region {
    turn: Arc<Turn>,
    pub(crate) borders: Vec<Segment>,
    /// The direction of each border that has the area to its left.
    halves: Vec<HalfEdge>,
    pub(crate) whiskers: Vec<Segment>,
    /// Those that are on no border or whisker.
    pub(crate) points: Vec<Spot>,
    area: f64,
}

impl Region {
    /// The parts on one line must follow each other in its order, so that they can be joined.
    pub(crate) fn new(turn: Arc<Turn>, mut parts: Vec<(Segment, Part)>, points: Vec<Spot>) -> Self {
        parts.dedup_by(|(next, next_part), (last, part)| {
            let joins = (last.line, *part) == (next.line, *next_part)
                && last.ends[1].compare(&next.ends[0], &turn).is_eq();
            if joins {
                last.ends[1] = next.ends[1].clone();
            }
            joins
        });
        let (mut borders, mut halves, mut whiskers) = (Vec::new(), Vec::new(), Vec::new());
        for (segment, part) in parts {
            if part == Part::Whisker {
                whiskers.push(segment);
            } else {
                halves.push(2 * borders.len() + usize::from(part == Part::AreaRight));
                borders.push(segment);
            }
        }
        let step =
            |&half: &HalfEdge| [half, half ^ 1].map(|half| &borders[half / 2].ends[half % 2]);
        let area = enclosed_area(halves.iter().map(step));
        Self { turn, borders, halves, whiskers, points, area }
    }

    /// The area. Its error is a few roundings, plus 2⁻¹⁰⁰ of the perimeter times the greatest coordinate.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// Whether a point is in the region or on its boundary. It is exact, and takes O(n) time.
    pub fn contains(&self, point: Point) -> bool {
        let (spot, turn) = (Spot::from(point), &*self.turn);
        point.is_finite()
            && (self.borders.iter().filter(|it| it.passes_below(&spot, turn)).count() % 2 == 1
                || self.borders.iter().chain(&self.whiskers).any(|it| it.contains(&spot, turn))
                || self.points.iter().any(|it| it.compare(&spot, turn).is_eq()))
    }

    /// The exact corners of closed walks that together pass the whole boundary, with the area to their
    /// left. The walk of a whisker is its two ends, and that of a lone point is the point.
    ///
    /// `None` if a corner is irrational, as it can be at the end of an interval or at an optimum.
    pub fn exact_vertices(&self) -> Option<Vec<Vec<[Rational; 2]>>> {
        let whiskers = self.whiskers.iter().map(|whisker| whisker.ends.to_vec());
        let points = self.points.iter().map(|point| vec![point.clone()]);
        let walks = self.walks().into_iter().chain(whiskers).chain(points);
        walks.map(|walk| walk.iter().map(|spot| spot.to_rationals(&self.turn)).collect()).collect()
    }

    /// The region in floats. It takes O(n log n) time.
    pub fn shape(&self) -> RegionShape {
        self.placed_shape(|point| point)
    }

    /// The same with each point moved by `place`, such as from metres to degrees. It is valid after that
    /// rounding.
    pub fn placed_shape(&self, place: impl Fn(Point) -> Point) -> RegionShape {
        let place = |spot: &Spot| place(spot.near);
        RegionShape::new(
            self.walks().iter().map(|walk| walk.iter().map(place).collect()).collect(),
            self.whiskers.iter().map(|whisker| whisker.ends.each_ref().map(place)).collect(),
            self.points.iter().map(place).collect(),
        )
    }

    /// The corners of the walks round the area.
    fn walks(&self) -> Vec<Vec<Spot>> {
        let graph = PlaneGraph::new(&self.borders, &self.turn);
        let corner = |half: HalfEdge| graph.vertices[graph.tails[half] as usize].clone();
        let walks = graph.walks(self.halves.iter().copied());
        walks.into_iter().map(|walk| walk.into_iter().map(corner).collect()).collect()
    }
}
