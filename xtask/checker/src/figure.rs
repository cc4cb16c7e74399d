//! A polygon, scaled and moved onto the integer grid, with the orientations to study it under.

use std::ops::{Index, Range};

use crate::Ring;
use crate::edge::{Edge, covers};
use crate::grid::Grid;
use crate::integer::Integer::{self, Small};
use crate::plane::{Point, Vector};
use crate::surd::Surd;

/// Area or perimeter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs)]
pub enum Measure {
    Area,
    Perimeter,
}

impl Measure {
    /// Both measures.
    pub const ALL: [Self; 2] = [Self::Area, Self::Perimeter];
}

/// An area and a perimeter in the input's units, right to about 1e-15 of the polygon's own.
#[derive(Clone, Copy, Debug, Default)]
#[expect(missing_docs)]
pub struct Measures {
    pub area: f64,
    pub perimeter: f64,
}

impl Index<Measure> for Measures {
    type Output = f64;

    fn index(&self, measure: Measure) -> &f64 {
        match measure {
            Measure::Area => &self.area,
            Measure::Perimeter => &self.perimeter,
        }
    }
}

/// A valid polygon with a set of orientations.
#[derive(Debug)]
pub struct Figure {
    pub(crate) grid: Grid,
    /// The edges of all rings, with the interior on their left and no straight vertex between
    /// them. Vertex i is where edge i starts.
    pub(crate) edges: Vec<Edge>,
    /// The vertices of each ring, the outer one first.
    pub(crate) rings: Vec<Range<usize>>,
    /// For each vertex, the first one at the same point, which names it where rings touch.
    pub(crate) first_at: Vec<usize>,
    /// Both directions of each orientation at angle zero, opposite ones side by side.
    pub(crate) directions: Vec<Vector>,
    /// The reflex vertices of the outer ring.
    pub(crate) reflex: Vec<usize>,
    /// Corners are rounded to this many binary places before they are measured.
    precision: i32,
    own: Measures,
    scale: Measures,
}

impl Figure {
    /// Takes rings that [`is_valid`](super::is_valid) accepts, the outer one first, and a vector
    /// along each orientation. No orientation at all stands for the classical kernel.
    pub fn new(rings: &[Ring], orientations: &[[f64; 2]]) -> Self {
        let grid = Grid::holding(rings);
        let mut edges = straightened(grid.edges(&rings[0]), true);
        let turns_right =
            |&i: &usize| edges[(i + edges.len() - 1) % edges.len()].line.side(&edges[i].to).is_lt();
        let reflex = (0..edges.len()).filter(turns_right).collect();
        let (mut ranges, mut first_at) = (Vec::new(), Vec::from_iter(0..edges.len()));
        ranges.push(0..edges.len());
        for hole in &rings[1..] {
            let start = edges.len();
            edges.extend(straightened(grid.edges(hole), false));
            ranges.push(start..edges.len());
            first_at.extend((start..edges.len()).map(|i| {
                edges[..start].iter().position(|it| it.from.coincides(&edges[i].from)).unwrap_or(i)
            }));
        }

        let mut directions: Vec<Vector> = Vec::new();
        for direction in orientations.iter().copied().map(Vector::along) {
            if directions.iter().all(|other| other.cross(&direction).sign().is_ne()) {
                directions.extend([direction.reversed(), direction]);
            }
        }

        // Rounding moves the area by up to the perimeter times the step, so slivers need more.
        let extent = edges.iter().flat_map(|edge| edge.from.fixed(0)).map(|n| n.bits()).max();
        let precision = (58 + extent.unwrap_or(0) - doubled_area(&edges).bits()).max(0);
        let [own, scale] = [Measures::default(); 2];
        let mut figure = Self {
            grid,
            edges,
            rings: ranges,
            first_at,
            directions,
            reflex,
            precision,
            own,
            scale,
        };
        [figure.own, figure.scale] = [&figure.edges, figure.outer()]
            .map(|edges| figure.measure(edges.iter().map(|edge| [&edge.from, &edge.to])));
        figure
    }

    /// The polygon's own area and perimeter.
    pub fn measures(&self) -> Measures {
        self.own
    }

    /// The outer ring's area and perimeter, to which the errors and ties of a sweep are in proportion.
    pub fn scale(&self) -> Measures {
        self.scale
    }

    /// Whether the polygon holds a point.
    pub fn covers(&self, point: [f64; 2]) -> bool {
        covers(&self.edges, &self.grid.point(point))
    }

    pub(crate) fn outer(&self) -> &[Edge] {
        &self.edges[self.rings[0].clone()]
    }

    pub(crate) fn holes(&self) -> impl Iterator<Item = &[Edge]> {
        self.rings[1..].iter().map(|ring| &self.edges[ring.clone()])
    }

    /// The number of vertices, without repeated and straight ones.
    pub fn vertex_count(&self) -> usize {
        self.edges.len()
    }

    pub(crate) fn vertex(&self, index: usize) -> &Point {
        &self.edges[index].from
    }

    /// Measures closed walks, given as directed segments in any order.
    pub(crate) fn measure<'a>(&self, walk: impl Iterator<Item = [&'a Point; 2]>) -> Measures {
        let unit = self.grid.unit - self.precision;
        let (mut doubled_area, mut perimeter) = (Small(0), 0.0);
        for segment in walk {
            let [[x0, y0], [x1, y1]] = segment.map(|end| end.fixed(self.precision));
            perimeter += libm::hypot((&x1 - &x0).to_f64(unit), (&y1 - &y0).to_f64(unit));
            doubled_area = doubled_area + (x0 * y1 - x1 * y0);
        }
        Measures { area: doubled_area.to_f64(2 * unit - 1), perimeter }
    }
}

fn doubled_area(edges: &[Edge]) -> Integer {
    let origin = Point { x: 0.into(), y: 0.into(), w: 1.into() };
    let sum = edges.iter().fold(Surd::from(0), |sum, edge| sum + edge.line.value(&origin));
    sum.quotient(&1.into(), 0)
}

/// The ring without its straight vertices, wound as asked.
fn straightened(ring: Vec<Edge>, counterclockwise: bool) -> Vec<Edge> {
    let pairs = ring.iter().zip(ring.iter().cycle().skip(1));
    let bends = pairs.filter(|(edge, next)| edge.line.side(&next.to).is_ne());
    let mut corners: Vec<_> = bends.map(|(edge, _)| &edge.to).collect();
    if doubled_area(&ring).sign().is_gt() != counterclockwise {
        corners.reverse();
    }
    let steps = corners.iter().zip(corners.iter().cycle().skip(1));
    steps.map(|(&from, &to)| Edge::new(from.clone(), to.clone())).collect()
}
