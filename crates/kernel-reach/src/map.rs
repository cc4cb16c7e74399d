//! What all starts in one polygon share: its trapezoids along each orientation, and names for its lines.

use std::sync::Arc;

use geom_exact::engine::TurnedDirection;

use crate::plane::{Line, Spot, Turn};
use crate::trapezoids::TrapezoidMap;
use crate::{Angle, Direction, Orientations, Point, PolygonWithHoles, Sign};

/// A polygon, made ready for questions about what its points reach at one angle.
///
/// A point *reaches* another if a [`path`](crate::path) joins them.
///
/// ```
/// use kernel_reach::{Angle, Orientations, Point, Polygon, ReachMap};
///
/// let cup = [(0., 0.), (6., 0.), (6., 4.), (4., 4.), (4., 2.), (2., 2.), (2., 4.), (0., 4.)];
/// let map = ReachMap::new(&Polygon::new(cup)?.into(), &Orientations::default(), Angle::ZERO);
///
/// let from_an_arm = map.reach(Point::new(1.0, 3.0))?;
/// assert_eq!(from_an_arm.area(), 16.0);
/// assert!(!from_an_arm.contains(Point::new(5.0, 3.0)));
///
/// // Threads can share it.
/// let reach = || map.reach(Point::new(1.0, 1.0));
/// assert_eq!(std::thread::scope(|scope| scope.spawn(reach).join()).unwrap()?.area(), 20.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct ReachMap {
    pub(crate) polygon: PolygonWithHoles,
    pub(crate) turn: Arc<Turn>,
    /// Both directions of each orientation, counterclockwise. Cone c is from direction c to the next.
    pub(crate) directions: Vec<Direction>,
    /// The vertices of all rings, the outer one first. Edge i leads from vertex i to the next of its ring.
    pub(crate) vertices: Vec<Point>,
    /// The trapezoids along each direction.
    pub(crate) scans: Vec<TrapezoidMap>,
    /// For each orientation and vertex, the first stop on its level in that orientation's first scan.
    pub(crate) levels: Vec<Vec<u32>>,
    /// The end of each edge.
    pub(crate) heads: Vec<u32>,
    /// The line of each edge.
    pub(crate) walls: Vec<Carrier>,
}

/// The name of a line. An edge along an orientation has the name of its level, so that what overlaps
/// has one name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Carrier {
    Edge(u32),
    Level { orientation: u32, level: u32 },
}

/// The vertex number that stands for the start, and the level of a start that shares it with no vertex.
pub(crate) const START: u32 = u32::MAX;

/// A name of a point. One point may have several.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Place {
    Vertex(u32),
    Crossing([Carrier; 2]),
}

impl Place {
    pub(crate) fn crossing(a: Carrier, b: Carrier) -> Self {
        Self::Crossing([a.min(b), a.max(b)])
    }
}

impl ReachMap {
    /// Prepares the polygon for the orientations turned by `angle`, in O(k n log n) time and O(k n) space.
    /// The angle is read as [`path`](crate::path) reads it.
    pub fn new(polygon: &PolygonWithHoles, orientations: &Orientations, angle: Angle) -> Self {
        let (orientations, turn) = orientations.resolve(angle);
        let (directions, turn) = (orientations.directions().to_vec(), Turn::new(turn));
        let (mut vertices, mut heads) = (Vec::new(), Vec::new());
        for ring in [polygon.outer()].into_iter().chain(polygon.holes()) {
            let first = vertices.len() as u32;
            vertices.extend(ring.vertices());
            heads.extend((first + 1..vertices.len() as u32).chain([first]));
        }
        let scan = |&east| TrapezoidMap::new(polygon, east, &turn.angle, None);
        let (mut scans, levels): (Vec<_>, Vec<_>) =
            directions[..directions.len() / 2].iter().map(scan).unzip();
        let levels: Vec<Vec<u32>> =
            scans.iter().zip(levels).map(|(scan, stops)| scan.levels_of(stops)).collect();
        scans.extend(scans.iter().map(TrapezoidMap::upside_down).collect::<Vec<_>>());
        let wall = |(edge, &head): (usize, &u32)| {
            let along = levels.iter().position(|level| level[edge] == level[head as usize]);
            along.map_or(Carrier::Edge(edge as u32), |orientation| Carrier::Level {
                orientation: orientation as u32,
                level: levels[orientation][edge],
            })
        };
        let walls = heads.iter().enumerate().map(wall).collect();
        let (polygon, turn) = (polygon.clone(), Arc::new(turn));
        Self { polygon, turn, directions, vertices, scans, levels, heads, walls }
    }

    pub(crate) fn ends(&self, edge: u32) -> [Point; 2] {
        self.inside_left(edge).map(|end| self.vertices[end as usize])
    }

    /// The ends of an edge, in the order that has the inside to the left.
    pub(crate) fn inside_left(&self, edge: u32) -> [u32; 2] {
        let (head, is_hole) =
            (self.heads[edge as usize], edge as usize >= self.polygon.outer().vertices().len());
        if is_hole { [head, edge] } else { [edge, head] }
    }

    pub(crate) fn turned(&self, direction: usize) -> TurnedDirection<'_> {
        TurnedDirection::new(self.directions[direction % self.directions.len()], &self.turn.angle)
    }
}

/// Turns names into geometry, and vertices into the names of their levels.
pub(crate) struct Names<'a> {
    pub(crate) map: &'a ReachMap,
    start: Point,
    start_levels: Vec<u32>,
}

impl<'a> Names<'a> {
    /// With `start` as the vertex [`START`].
    pub(crate) fn new(map: &'a ReachMap, start: Point) -> Self {
        let level = |orientation: usize| {
            let (stops, east) = (&map.scans[orientation].stops, map.turned(orientation));
            let first = stops.partition_point(|it| east.side_at(it.point, start) == Sign::Positive);
            let is_shared = stops.get(first).map(|it| east.side_at(it.point, start));
            if is_shared == Some(Sign::Zero) { first as u32 } else { START }
        };
        Self { map, start, start_levels: (0..map.levels.len()).map(level).collect() }
    }

    pub(crate) fn point(&self, vertex: u32) -> Point {
        if vertex == START { self.start } else { self.map.vertices[vertex as usize] }
    }

    /// The line through a vertex along a direction.
    pub(crate) fn level(&self, direction: usize, vertex: u32) -> Carrier {
        let orientation = direction % self.map.levels.len();
        let level = match vertex {
            START => self.start_levels[orientation],
            _ => self.map.levels[orientation][vertex as usize],
        };
        Carrier::Level { orientation: orientation as u32, level }
    }

    /// A number below (k + 1) n for a line on which no whisker can lie. A whisker needs an edge along a
    /// level, or two stops on it, of which one may be the start.
    pub(crate) fn plain_number(&self, carrier: Carrier) -> Option<usize> {
        match carrier {
            Carrier::Edge(edge) => Some(edge as usize),
            Carrier::Level { orientation, level } => {
                let (orientation, map) = (orientation as usize, self.map);
                let is_shared = level == self.start_levels[orientation]
                    || map.scans[orientation]
                        .stops
                        .get(level as usize + 1)
                        .is_some_and(|it| it.is_level);
                (!is_shared).then(|| (orientation + 1) * map.vertices.len() + level as usize)
            }
        }
    }

    pub(crate) fn line(&self, carrier: Carrier) -> Line {
        let map = self.map;
        match carrier {
            Carrier::Edge(edge) => Line::Through(map.ends(edge)),
            Carrier::Level { orientation, level } => {
                let stops = &map.scans[orientation as usize].stops;
                let pivot = if level == START { self.start } else { stops[level as usize].point };
                Line::Turned { pivot, direction: map.directions[orientation as usize] }
            }
        }
    }

    pub(crate) fn spot(&self, place: Place) -> Spot {
        match place {
            Place::Vertex(vertex) => self.point(vertex).into(),
            Place::Crossing(carriers) => {
                Spot::meeting(carriers.map(|carrier| self.line(carrier)), &self.map.turn)
            }
        }
    }

    /// Where the level of `vertex` along a direction meets an edge, which may pass through the vertex.
    pub(crate) fn on_wall(
        &self,
        direction: usize,
        vertex: u32,
        edge: u32,
        is_through: bool,
    ) -> Place {
        match is_through {
            true => Place::Vertex(vertex),
            false => Place::crossing(self.map.walls[edge as usize], self.level(direction, vertex)),
        }
    }
}
