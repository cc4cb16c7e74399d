//! Membership of the kernel from its definition: a search for a staircase to every point.
//!
//! Two facts make the search finite. A staircase that is pulled tight stays a staircase, and bends
//! only at vertices. And whatever a point cannot reach includes a whole *stretch*: a piece of an
//! edge between the lines that run along the orientations through the vertices and the point.

use std::cell::{Cell, OnceCell};
use std::collections::HashMap;

use crate::angle::Angle;
use crate::edge::{Edge, covers};
use crate::figure::Figure;
use crate::plane::{Line, Point, Vector};

/// For each orientation, a bit for moving to its left and a bit for moving to its right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Drift(u128);

impl Drift {
    /// A path is monotone just if each of its steps drifts only as the path does overall.
    pub(crate) fn allows(self, step: Self) -> bool {
        step.0 & !self.0 == 0
    }
}

/// A point, with what is known of the straight steps to it from each vertex.
#[derive(Debug)]
pub(crate) struct Stop {
    pub(crate) point: Point,
    drifts: Vec<OnceCell<Drift>>,
    clear: Vec<OnceCell<bool>>,
}

impl Stop {
    pub(crate) fn new(figure: &Figure, point: Point) -> Self {
        let count = figure.edges.len();
        Self { point, drifts: vec![OnceCell::new(); count], clear: vec![OnceCell::new(); count] }
    }
}

/// Decides which points belong to the kernel of a figure at one angle. The figure may have holes.
/// If it has no orientations, only straight paths count.
#[derive(Debug)]
pub struct Staircases<'a> {
    pub(crate) figure: &'a Figure,
    orientations: Vec<Vector>,
    /// The lines along the orientations through the vertices.
    pub(crate) guides: Vec<Line>,
    pub(crate) vertices: Vec<Stop>,
    stretches: OnceCell<Vec<(Edge, Stop)>>,
    searches: Cell<usize>,
}

impl<'a> Staircases<'a> {
    /// Prepares the search, for up to 64 orientations.
    pub fn new(figure: &'a Figure, angle: &Angle) -> Self {
        let turned = |direction: &Vector| direction.turned(angle.vector());
        let orientations: Vec<_> = figure.directions.iter().step_by(2).map(turned).collect();
        assert!(orientations.len() <= 64, "a drift has room for 64 orientations");
        let guides: Vec<_> =
            figure.edges.iter().flat_map(|edge| lines_through(&edge.from, &orientations)).collect();
        let vertices =
            figure.edges.iter().map(|edge| Stop::new(figure, edge.from.clone())).collect();
        Self {
            figure,
            orientations,
            guides,
            vertices,
            stretches: OnceCell::new(),
            searches: Cell::new(0),
        }
    }

    fn stretches(&self) -> &[(Edge, Stop)] {
        self.stretches.get_or_init(|| {
            let mut stretches = Vec::new();
            for edge in &self.figure.edges {
                for [from, to] in divide(edge, &self.guides).array_windows() {
                    let stretch =
                        Edge { from: from.clone(), to: to.clone(), line: edge.line.clone() };
                    stretches.push((stretch, Stop::new(self.figure, from.between(to))));
                }
            }
            stretches
        })
    }

    /// Whether staircases lead from a point to all of the polygon.
    pub fn contains(&self, point: [f64; 2]) -> bool {
        self.reach_all(&self.figure.grid.point(point))
    }

    /// The same for a point given as two fractions, such as `-7/3`.
    pub fn contains_exactly(&self, point: [&str; 2]) -> bool {
        self.reach_all(&self.figure.grid.parse(point))
    }

    /// How many points have been judged.
    pub fn search_count(&self) -> usize {
        self.searches.get()
    }

    pub(crate) fn reach_all(&self, start: &Point) -> bool {
        self.searches.update(|count| count + 1);
        if !covers(&self.figure.edges, start) {
            return false;
        }
        if self.orientations.is_empty() {
            return self.stretches().iter().all(|(_, stop)| self.is_clear(start, &stop.point));
        }
        let lines: Vec<_> = lines_through(start, &self.orientations).collect();
        let start = Stop::new(self.figure, start.clone());
        let mut floods = HashMap::new();
        let mut reaches = |goal: &Stop| self.reaches(&start, goal, &mut floods);
        self.stretches().iter().all(|(stretch, stop)| {
            if !lines.iter().any(|line| stretch.straddles(line)) {
                return reaches(stop);
            }
            let marks = divide(stretch, &lines);
            marks.array_windows().all(|[a, b]| reaches(&Stop::new(self.figure, a.between(b))))
        })
    }

    /// Whether a path joins two points. `floods` keeps what is known of the start.
    pub(crate) fn reaches(
        &self,
        start: &Stop,
        goal: &Stop,
        floods: &mut HashMap<Drift, Vec<usize>>,
    ) -> bool {
        let drift = self.drift(&start.point, &goal.point);
        let bends = floods.entry(drift).or_insert_with(|| self.flood(start, drift));
        let found = bends.iter().position(|&bend| self.can_step(bend, goal, drift));
        // The bend that serves one goal is the likeliest to serve the next.
        found.inspect(|&rank| bends[..=rank].rotate_right(1)).is_some()
            || self.is_clear(&start.point, &goal.point)
    }

    /// The vertices that paths of a given drift reach from `start`.
    pub(crate) fn flood(&self, start: &Stop, drift: Drift) -> Vec<usize> {
        let (mut reached, mut rest): (Vec<_>, Vec<_>) = (0..self.vertices.len()).partition(|&i| {
            drift.allows(self.drift(&start.point, self.figure.vertex(i))) && self.sees(i, start)
        });
        let mut next = 0;
        while let Some(&bend) = reached.get(next) {
            reached.extend(
                rest.extract_if(.., |&mut i| self.can_step(bend, &self.vertices[i], drift)),
            );
            next += 1;
        }
        reached
    }

    pub(crate) fn can_step(&self, vertex: usize, to: &Stop, drift: Drift) -> bool {
        let step =
            to.drifts[vertex].get_or_init(|| self.drift(self.figure.vertex(vertex), &to.point));
        drift.allows(*step) && self.sees(vertex, to)
    }

    fn sees(&self, vertex: usize, stop: &Stop) -> bool {
        *stop.clear[vertex].get_or_init(|| self.is_clear(self.figure.vertex(vertex), &stop.point))
    }

    pub(crate) fn drift(&self, from: &Point, to: &Point) -> Drift {
        let step = from.towards(to);
        Drift(self.orientations.iter().fold(0, |bits, orientation| {
            let side = orientation.cross(&step).sign();
            bits << 2 | u128::from(side.is_gt()) << 1 | u128::from(side.is_lt())
        }))
    }

    /// Whether the segment between two points of the polygon stays in it.
    pub(crate) fn is_clear(&self, from: &Point, to: &Point) -> bool {
        if from.coincides(to) {
            return true;
        }
        let (segment, edges) = (Edge::new(from.clone(), to.clone()), &self.figure.edges);
        let mut is_crossed = false;
        for edge in edges {
            let side = segment.line.side(&edge.from);
            if side.is_eq() {
                // Where rings touch, an edge may be crossed at a vertex, so a vertex comes first.
                let vertex = &edge.from;
                if vertex.is_within(from, to) && !vertex.coincides(from) && !vertex.coincides(to) {
                    return self.is_clear(from, vertex) && self.is_clear(vertex, to);
                }
            } else if !is_crossed {
                is_crossed =
                    segment.line.side(&edge.to) == side.reverse() && segment.straddles(&edge.line);
            }
        }
        !is_crossed && covers(edges, &from.between(to))
    }
}

fn lines_through(point: &Point, orientations: &[Vector]) -> impl Iterator<Item = Line> {
    orientations.iter().map(|orientation| Line::new(point, orientation))
}

/// The ends of an edge, and in order between them the points where lines cross it.
fn divide(edge: &Edge, lines: &[Line]) -> Vec<Point> {
    let crossings =
        lines.iter().filter(|line| edge.straddles(line)).filter_map(|line| line.meet(&edge.line));
    let mut marks = crossings.chain([edge.from.clone(), edge.to.clone()]).collect();
    edge.line.arrange(&mut marks);
    marks
}
