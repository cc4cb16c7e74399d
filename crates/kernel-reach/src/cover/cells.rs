//! The vertices, edges and faces into which the windows cut the polygon, and the steps between them.
//!
//! Directions are told apart by *sectors*: sector 2c is direction c, and sector 2c + 1 the inside of cone c.

use std::ops::Range;

use geom_exact::engine::greatest_coordinate;

use super::{SearchError, windows};
use crate::map::Names;
use crate::plane::{HalfEdge, Line, PlaneGraph, Segment, Spot, enclosed_area};
use crate::region::Part;
use crate::sketch::{Coat, Ink};
use crate::{Point, ReachMap, Region, Sign};

/// The vertices are numbered first, then the edges, then the faces. An edge lacks its ends, and a face
/// its border.
pub(super) type Cell = u32;

/// A step into a neighbouring cell, and the cones that hold such a step.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Link {
    to: Cell,
    first_cone: u32,
    cones: u32,
}

/// A cell, and one whose border it is on. The first reaches all that the second does.
#[derive(Clone, Copy, Debug)]
pub(super) struct Contact {
    pub(super) low: Cell,
    pub(super) high: Cell,
    /// Whether the step leaves a window for its dark side. If not, both reach the same.
    pub(super) is_dark: bool,
}

struct Face {
    walk: Vec<HalfEdge>,
    area: f64,
    /// Whether it surely holds a float.
    is_wide: bool,
}

pub(super) struct Cells<'a> {
    pub(super) map: &'a ReachMap,
    graph: PlaneGraph,
    edges: Vec<Segment>,
    faces: Vec<Face>,
    /// The face to the left of each half-edge, unless that is outside.
    left: Vec<Option<Cell>>,
    /// A power of two that takes the polygon's area to about 2⁶⁰.
    scale: f64,
    pub(super) contacts: Vec<Contact>,
    links: Vec<Link>,
    first_links: Vec<u32>,
}

impl<'a> Cells<'a> {
    pub(super) fn new(map: &'a ReachMap) -> Result<Self, SearchError> {
        let names = Names::new(map, map.vertices[0]);
        let (sketch, dents) = windows::draw(&names)?;
        let (mut edges, mut coats) = (Vec::new(), Vec::new());
        sketch.merge(|edge, coat| {
            edges.push(edge);
            coats.push(coat);
        });
        let graph = PlaneGraph::new(&edges, &map.turn);
        // Each hole has a window to a ring beyond it, so each face has one walk.
        let is_inside = |&half: &HalfEdge| !coats[half / 2].ways(Ink::Border)[1 - half % 2];
        let walks = graph.walks((0..graph.tails.len()).filter(is_inside));
        let mut left = vec![None; graph.tails.len()];
        for (face, walk) in (graph.vertices.len() + edges.len()..).zip(&walks) {
            walk.iter().for_each(|&half| left[half] = Some(face as Cell));
        }
        let faces = walks.into_iter().map(|walk| Face::new(walk, &edges)).collect();
        let scale = libm::ldexp(1.0, 60 - libm::frexp(map.polygon.area()).1);
        let (contacts, links, first_links) = Default::default();
        let mut cells =
            Self { map, graph, edges, faces, left, scale, contacts, links, first_links };
        cells.connect(&coats, &dents);
        Ok(cells)
    }

    fn connect(&mut self, coats: &[Coat], dents: &[windows::Dent]) {
        let (cones, graph) = (self.map.directions.len(), &self.graph);
        let sectors: Vec<usize> = (0..graph.tails.len())
            .map(|half| self.sector(PlaneGraph::line(&self.edges, half)))
            .collect();
        let is_left_dark = |half: HalfEdge| coats[half / 2].ways(Ink::Window)[half % 2];
        // For each vertex, the sectors that have a dark side to their left.
        let mut dark = vec![Vec::new(); graph.vertices.len()];
        for half in (0..graph.tails.len()).filter(|&half| is_left_dark(half)) {
            [half, half ^ 1]
                .into_iter()
                .for_each(|it| dark[graph.tails[it] as usize].push(sectors[half]));
        }
        for dent in dents {
            let vertex = self.vertex_at(&self.map.vertices[dent.vertex as usize].into());
            dark[vertex.expect("a dent is a vertex") as usize].push(2 * dent.direction);
        }
        let gap = |from: usize, to: usize| (to + 2 * cones - from) % (2 * cones);
        let is_dark = |vertex: Cell, sector: usize| {
            dark[vertex as usize].iter().any(|&edge| (1..cones).contains(&gap(edge, sector)))
        };
        // The cones that meet the directions strictly between two sectors.
        let between = |from: usize, to: usize| {
            let end = (from + gap(from, to)).div_ceil(2);
            from / 2..end.max(from / 2 + 1)
        };
        let mut steps: Vec<(Contact, Range<usize>)> = Vec::new();
        for (half, &sector) in sectors.iter().enumerate() {
            let (vertex, edge) = (graph.tails[half], self.edge_cell(half));
            let along = sector.div_ceil(2) + cones - 1..sector / 2 + cones + 1;
            steps.push((
                Contact { low: vertex, high: edge, is_dark: is_dark(vertex, sector) },
                along,
            ));
            let Some(high) = self.left[half] else { continue };
            let (back, next) = (sectors[half ^ 1], graph.next(half));
            steps.push((
                Contact { low: edge, high, is_dark: is_left_dark(half) },
                between(sector, back),
            ));
            let (low, onward) = (graph.tails[next], sectors[next]);
            steps.push((
                Contact { low, high, is_dark: is_dark(low, onward | 1) },
                between(onward, back),
            ));
        }
        self.store(steps);
    }

    /// Keeps each step, and the one back, which lies in the opposite cones.
    fn store(&mut self, steps: Vec<(Contact, Range<usize>)>) {
        let cones = self.map.directions.len();
        let mut ends = vec![0; self.len() + 1];
        for cell in steps.iter().flat_map(|(contact, _)| [contact.low, contact.high]) {
            ends[cell as usize] += 1;
        }
        (1..ends.len()).for_each(|cell| ends[cell] += ends[cell - 1]);
        self.links = vec![Link::default(); 2 * steps.len()];
        for (contact @ Contact { low, high, .. }, range) in steps {
            for (from, to, first) in
                [(low, high, range.start), (high, low, range.start + cones / 2)]
            {
                ends[from as usize] -= 1;
                self.links[ends[from as usize] as usize] =
                    Link { to, first_cone: (first % cones) as u32, cones: range.len() as u32 };
            }
            self.contacts.push(contact);
        }
        self.first_links = ends;
    }

    fn sector(&self, line: Line) -> usize {
        let directions = &self.map.directions;
        let side = |index: usize| {
            let direction = directions[index % directions.len()];
            Line::Turned { pivot: line.base(), direction }.cross_sign(line, &self.map.turn)
        };
        let holds = |&cone: &usize| match line {
            Line::Turned { direction, .. } => directions[cone] == direction,
            Line::Through(_) => side(cone) == Sign::Positive && side(cone + 1) == Sign::Negative,
        };
        let cone = (0..directions.len()).find(holds).expect("the cones cover all directions");
        2 * cone + usize::from(matches!(line, Line::Through(_)))
    }

    pub(super) fn len(&self) -> usize {
        self.graph.vertices.len() + self.edges.len() + self.faces.len()
    }

    pub(super) fn links(&self, cell: Cell) -> &[Link] {
        let [first, end] = [cell, cell + 1].map(|it| self.first_links[it as usize] as usize);
        &self.links[first..end]
    }

    /// The cells that a step in a cone leads to.
    pub(super) fn steps(&self, cell: Cell, cone: u32) -> impl Iterator<Item = Cell> {
        let cones = self.map.directions.len() as u32;
        let is_allowed = move |link: &&Link| {
            (if cone < link.first_cone { cone + cones } else { cone }) - link.first_cone
                < link.cones
        };
        self.links(cell).iter().filter(is_allowed).map(|link| link.to)
    }

    fn edge_cell(&self, half: HalfEdge) -> Cell {
        (self.graph.vertices.len() + half / 2) as Cell
    }

    fn edge(&self, cell: Cell) -> Option<&Segment> {
        self.edges.get((cell as usize).checked_sub(self.graph.vertices.len())?)
    }

    fn face(&self, cell: Cell) -> Option<&Face> {
        self.faces.get((cell as usize).checked_sub(self.graph.vertices.len() + self.edges.len())?)
    }

    pub(super) fn is_wide(&self, cell: Cell) -> bool {
        self.face(cell).is_some_and(|face| face.is_wide)
    }

    pub(super) fn area(&self, cell: Cell) -> f64 {
        self.face(cell).map_or(0.0, |face| face.area)
    }

    /// The area as an integer, so that sums do not depend on their order. Each face has some.
    pub(super) fn weight(&self, cell: Cell) -> u64 {
        self.face(cell).map_or(0, |face| ((face.area * self.scale) as u64).max(1))
    }

    fn vertex_at(&self, spot: &Spot) -> Option<Cell> {
        let found = self.graph.vertices.binary_search_by(|it| it.compare(spot, &self.map.turn));
        found.ok().map(|vertex| vertex as Cell)
    }

    pub(super) fn holds(&self, cell: Cell, point: Point) -> bool {
        let (spot, turn) = (&Spot::from(point), &*self.map.turn);
        match (self.edge(cell), self.face(cell)) {
            (Some(edge), _) => edge.contains(spot, turn) && self.vertex_at(spot).is_none(),
            (_, Some(face)) => {
                let edges = face.walk.iter().map(|half| &self.edges[half / 2]);
                edges.clone().filter(|edge| edge.passes_below(spot, turn)).count() % 2 == 1
                    && !edges.clone().any(|edge| edge.contains(spot, turn))
            }
            _ => self.graph.vertices[cell as usize].compare(spot, turn).is_eq(),
        }
    }

    /// Some cells together with their borders.
    pub(super) fn region(&self, cells: &[Cell]) -> Region {
        let mut cells = cells.to_vec();
        cells.sort_unstable();
        let has = |cell: Cell| cells.binary_search(&cell).is_ok();
        let is_bare = |cell: Cell| self.links(cell).iter().all(|it| it.to < cell || !has(it.to));
        let (mut parts, mut points) = (Vec::new(), Vec::new());
        for &cell in &cells {
            if let Some(face) = self.face(cell) {
                let open = face.walk.iter().filter(|&half| !self.left[half ^ 1].is_some_and(has));
                parts.extend(open.map(|&half| (self.edge_cell(half), Part::border(half % 2 == 0))));
            } else if is_bare(cell) {
                match self.graph.vertices.get(cell as usize) {
                    Some(vertex) => points.push(vertex.clone()),
                    None => parts.push((cell, Part::Whisker)),
                }
            }
        }
        parts.sort_unstable_by_key(|&(edge, _)| edge);
        let parts =
            parts.into_iter().filter_map(|(edge, part)| Some((self.edge(edge)?.clone(), part)));
        Region::new(self.map.turn.clone(), parts.collect(), points)
    }
}

impl Face {
    fn new(walk: Vec<HalfEdge>, edges: &[Segment]) -> Self {
        let steps = walk.iter().map(|half| [*half, half ^ 1].map(|it| &edges[it / 2].ends[it % 2]));
        let size = greatest_coordinate(steps.clone().map(|[from, _]| from.near));
        let mut perimeter = 0.0;
        for [from, to] in steps.clone().map(|step| step.map(|spot| spot.near)) {
            perimeter += (to.x - from.x).abs() + (to.y - from.y).abs();
        }
        // A face without holes holds a disc whose radius is its area over its perimeter.
        let area = enclosed_area(steps);
        Self { walk, area, is_wide: area > perimeter * 4.0 * (size.next_up() - size) }
    }
}
