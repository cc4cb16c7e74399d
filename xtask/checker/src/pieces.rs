//! What starts reach, and the fewest that reach everything, by trying every piece of the arrangement.
//!
//! All points of a face reach the same, and a node on its rim reaches at least as much. So nodes are the
//! only starts to try, and one point in each face the only goals.

use std::collections::{BTreeMap, HashMap};

use crate::arrangement::{Name, distinct, name};
use crate::edge::covers;
use crate::plane::Point;
use crate::staircases::{Drift, Staircases, Stop};

/// The polygon, cut along its edges and along the orientations through all vertices.
#[derive(Debug)]
pub struct Pieces<'a> {
    staircases: &'a Staircases<'a>,
    nodes: Vec<Point>,
    /// A point in each face, and the face's area.
    faces: Vec<(Stop, f64)>,
    /// The nodes, and a point in each link and face, rounded.
    pub landmarks: Vec<[f64; 2]>,
    /// Whether rounding moves the point of some face out of it.
    pub has_slivers: bool,
}

/// For each of some goals, whether it is reached.
pub type Reached = Vec<bool>;

/// A start, as floats or as two fractions such as `-7/3`.
#[derive(Clone, Debug)]
#[expect(missing_docs)]
pub enum Position {
    Floats([f64; 2]),
    Fractions([String; 2]),
}

impl<'a> Pieces<'a> {
    /// There are O(k²n²) pieces.
    pub fn new(staircases: &'a Staircases<'a>) -> Self {
        let figure = staircases.figure;
        let edges = figure.edges.iter().map(|edge| &edge.line);
        let lines = distinct(staircases.guides.iter().chain(edges));
        let (nodes, links) = staircases.divide_polygon(&lines);
        let mut rims: BTreeMap<&Name, Vec<[&Point; 2]>> = BTreeMap::new();
        for link in &links {
            let [from, to] = &link.ends;
            rims.entry(&link.faces[0]).or_default().push([from, to]);
            rims.entry(&link.faces[1]).or_default().push([to, from]);
        }
        let (mut faces, mut has_slivers) = (Vec::new(), false);
        for (&face, rim) in rims.iter().filter(|(_, rim)| rim.len() > 1) {
            let [first, second] = [rim[0], rim[1]].map(|[from, to]| from.between(to));
            let point = first.between(&second);
            if covers(&figure.edges, &point) {
                has_slivers |=
                    name(&lines, &figure.grid.point(figure.grid.rounded(&point))) != *face;
                faces.push((Stop::new(figure, point), figure.measure(rim.iter().copied()).area));
            }
        }
        let nodes: Vec<Point> = nodes.into_iter().map(|(_, node)| node).collect();
        let middles =
            links.iter().map(|link| &link.middle).chain(faces.iter().map(|it| &it.0.point));
        let landmarks = nodes.iter().chain(middles).map(|it| figure.grid.rounded(it)).collect();
        Self { staircases, nodes, faces, landmarks, has_slivers }
    }

    /// The number of faces.
    pub fn face_count(&self) -> usize {
        self.faces.len()
    }

    /// The faces that a start reaches.
    pub fn faces_from(&self, start: &Position) -> Reached {
        self.reached(self.point(start), self.faces.iter().map(|face| &face.0))
    }

    /// Which of some points a start reaches. None outside the polygon is.
    pub fn points_from(&self, start: &Position, goals: &[Position]) -> Reached {
        let stops = self.stops(goals);
        let is_inside = |stop: &Stop| covers(&self.staircases.figure.edges, &stop.point);
        let reached = self.reached(self.point(start), stops.iter());
        reached.into_iter().zip(&stops).map(|(is, stop)| is && is_inside(stop)).collect()
    }

    /// The area of some faces.
    pub fn area(&self, faces: &[bool]) -> f64 {
        self.faces.iter().zip(faces).filter(|(_, is)| **is).map(|(face, _)| face.1).sum()
    }

    /// What each node reaches of some points, or else of the faces.
    pub fn table(&self, goals: Option<&[Position]>) -> Vec<Reached> {
        let stops = goals.map(|goals| self.stops(goals));
        let from = |node: &Point| match &stops {
            Some(stops) => self.reached(node.clone(), stops.iter()),
            None => self.reached(node.clone(), self.faces.iter().map(|face| &face.0)),
        };
        self.nodes.iter().map(from).collect()
    }

    fn point(&self, position: &Position) -> Point {
        let grid = &self.staircases.figure.grid;
        match position {
            Position::Floats(at) => grid.point(*at),
            Position::Fractions([x, y]) => grid.parse([x, y]),
        }
    }

    fn stops(&self, goals: &[Position]) -> Vec<Stop> {
        goals.iter().map(|goal| Stop::new(self.staircases.figure, self.point(goal))).collect()
    }

    fn reached<'b>(&self, start: Point, goals: impl Iterator<Item = &'b Stop>) -> Reached {
        let (start, mut floods) =
            (Stop::new(self.staircases.figure, start), HashMap::<Drift, _>::new());
        goals.map(|goal| self.staircases.reaches(&start, goal, &mut floods)).collect()
    }
}

/// The fewest rows of a table that reach all goals that are not `done` yet, by trying each count in turn.
pub fn fewest(table: &[Reached], done: &[bool]) -> usize {
    fn suffices(rows: &[&Reached], done: &[bool], count: usize) -> bool {
        let choices = |goal: usize| rows.iter().filter(move |row| row[goal]);
        let open = (0..done.len()).filter(|&goal| !done[goal]);
        let Some(hardest) = open.min_by_key(|&goal| choices(goal).count()) else { return true };
        count > 0
            && choices(hardest).any(|row| {
                let done: Reached = done.iter().zip(row.iter()).map(|(a, b)| a | b).collect();
                suffices(rows, &done, count - 1)
            })
    }
    let mut rows: Vec<&Reached> = Vec::new();
    let holds = |wide: &Reached, narrow: &Reached| wide.iter().zip(narrow).all(|(a, b)| a >= b);
    for row in table {
        if !rows.iter().any(|kept| holds(kept, row)) {
            rows.retain(|kept| !holds(row, kept));
            rows.push(row);
        }
    }
    (0..=rows.len()).find(|&count| suffices(&rows, done, count)).unwrap_or(usize::MAX)
}
