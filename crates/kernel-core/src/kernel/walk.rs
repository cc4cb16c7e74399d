//! The closed walk around a kernel, without steps of length zero or straight corners.

use std::ops::Range;

use geom_exact::engine::TurnedDirection;
use geom_exact::{Angle, Condition, Point, Rational, Sign, Vector};

use super::shape::Shape;
use crate::measure::{Exact, ExactPoint, WELL_CONDITIONED};
use crate::outline::{CutSide, Joint, Outline, Problem};

/// A corner of the walk.
#[derive(Clone, Copy, Debug)]
enum Place<'a> {
    Vertex(u32),
    /// A side, one of its two joints, and the neighbouring side at that joint.
    Joint(&'a CutSide, Joint, &'a CutSide),
}

/// What the walk follows from a corner.
#[derive(Clone, Copy, Debug)]
enum Course<'a> {
    Edge(u32),
    Cut(&'a CutSide),
}

#[derive(Clone, Copy, Debug)]
struct Leg<'a> {
    from: Place<'a>,
    course: Course<'a>,
    /// How many whole edges of the polygon follow. They are not listed, since they can be many.
    run: u32,
}

impl<'a> Leg<'a> {
    fn new(from: Place<'a>, course: Course<'a>) -> Self {
        Self { from, course, run: 0 }
    }

    fn from_vertex(vertex: u32) -> Self {
        Self::new(Place::Vertex(vertex), Course::Edge(vertex))
    }
}

pub(super) struct Walk<'a> {
    problem: &'a Problem,
    angle: &'a Angle,
    legs: Vec<Leg<'a>>,
    /// Whether some leg leads straight back along the one before.
    doubles_back: bool,
}

impl<'a> Walk<'a> {
    pub(super) fn new(problem: &'a Problem, outline: &'a Outline, angle: &'a Angle) -> Self {
        let (polygon, mut walk) =
            (&problem.polygon, Self { problem, angle, legs: Vec::new(), doubles_back: false });
        let Some(mut before) = outline.sides.last() else {
            walk.push_edges(0, polygon.vertex_count());
            return walk;
        };
        for (side, next) in outline.neighbours() {
            let (start, end) =
                (walk.place(side, side.start, before), walk.place(side, side.end, next));
            if !walk.has_no_length([before, side, next]) {
                walk.push(Leg::new(start, Course::Cut(side)));
            }
            if let (Joint::Edge(exit), Joint::Edge(entry)) = (side.end, next.start) {
                let is_vertex = |place: Place<'_>, vertex: u32| matches!(place, Place::Vertex(v) if v == vertex);
                let first = Leg::new(end, Course::Edge(exit));
                if exit == entry {
                    if !(walk.lands_on(side, exit, next) && walk.lands_on(next, exit, side)) {
                        walk.push(first);
                    }
                } else {
                    if !is_vertex(end, polygon.after(exit)) {
                        walk.push(first);
                    }
                    let stops_short = is_vertex(walk.place(next, next.start, side), entry);
                    walk.push_edges(
                        polygon.after(exit),
                        polygon.steps(exit, entry) - u32::from(stops_short),
                    );
                }
            }
            before = side;
        }
        walk.close(outline);
        walk
    }

    fn push(&mut self, leg: Leg<'a>) {
        match self.legs.last().map(|last| self.alignment(last.course, leg.course)) {
            Some(Sign::Positive) => {}
            alignment => {
                self.doubles_back |= alignment == Some(Sign::Negative);
                self.legs.push(leg);
            }
        }
    }

    /// Adds the edges that leave `count` vertices in a row. Only the outer ones can meet a cut.
    fn push_edges(&mut self, first: u32, count: u32) {
        let leg = |steps: u32| Leg::from_vertex(self.problem.polygon.stepped(first, steps));
        if count > 0 {
            self.push(leg(0));
        }
        if count > 2 {
            self.legs.push(Leg { run: count - 3, ..leg(1) });
        }
        if count > 1 {
            self.legs.push(leg(count - 1));
        }
    }

    /// The vertices at which the edges of a leg's run start.
    fn run_of(&self, leg: &Leg<'_>) -> [Range<usize>; 2] {
        let polygon = &self.problem.polygon;
        match leg.course {
            Course::Edge(edge) => polygon
                .edges_between(polygon.after(edge), polygon.stepped(polygon.after(edge), leg.run)),
            Course::Cut(_) => [0..0, 0..0],
        }
    }

    fn listed_legs(&self) -> impl Iterator<Item = Leg<'a>> {
        self.legs.iter().flat_map(|leg| {
            let run = self
                .run_of(leg)
                .into_iter()
                .flatten()
                .map(|vertex| Leg::from_vertex(vertex as u32));
            std::iter::once(Leg { run: 0, ..*leg }).chain(run)
        })
    }

    fn close(&mut self, outline: &'a Outline) {
        match self.legs[..] {
            [first, .., last] => match self.alignment(last.course, first.course) {
                Sign::Positive => drop(self.legs.remove(0)),
                alignment => self.doubles_back |= alignment == Sign::Negative,
            },
            _ => self.legs.extend(outline.neighbours().next().map(|(side, next)| {
                Leg::new(Place::Joint(side, side.end, next), Course::Cut(side))
            })),
        }
    }

    fn is_on_cut(&self, side: &CutSide, vertex: u32) -> bool {
        let turned =
            TurnedDirection::new(self.problem.orientations.directions()[side.cut], self.angle);
        turned.side_at(self.problem.pivot(side.pivot), self.problem.pivot(vertex)) == Sign::Zero
    }

    fn are_opposite(&self, a: &CutSide, b: &CutSide) -> bool {
        self.problem.orientations.opposite(a.cut) == b.cut
    }

    /// A joint, named as a vertex if it is on one.
    fn place(&self, side: &'a CutSide, joint: Joint, neighbour: &'a CutSide) -> Place<'a> {
        let vertex = match joint {
            Joint::Corner => Some(side.pivot).filter(|&pivot| pivot == neighbour.pivot),
            Joint::Edge(edge) if self.problem.is_on_line(side.pivot, edge) => {
                let mut ends = [edge, self.problem.polygon.after(edge)].into_iter();
                ends.find(|&end| self.problem.pivot(end) == self.problem.pivot(side.pivot))
                    .or(Some(side.pivot))
            }
            Joint::Edge(edge) => [edge, self.problem.polygon.after(edge)]
                .into_iter()
                .find(|&end| self.is_on_cut(side, end)),
        };
        vertex.map_or(Place::Joint(side, joint, neighbour), Place::Vertex)
    }

    /// Whether the point where `side` meets an edge is on the cut of `other`.
    fn lands_on(&self, side: &CutSide, edge: u32, other: &CutSide) -> bool {
        if self.are_opposite(side, other) || self.problem.is_on_line(side.pivot, edge) {
            return self.is_on_cut(other, side.pivot);
        }
        // The lines come in the order that the sweep's certificate had. If this angle is that
        // certificate's root, the sign is then seen to be zero without exact arithmetic.
        let is_first =
            self.problem.orientations.turn_beyond_half(side.cut, other.cut) == Sign::Negative;
        let sides = if is_first { [side, other] } else { [other, side] };
        let lines = sides.map(|side| self.problem.line(side.cut, side.pivot));
        Condition::meeting(lines, self.problem.polygon.edge(edge)).sign_at(self.angle) == Sign::Zero
    }

    fn has_no_length(&self, sides @ [before, side, next]: [&CutSide; 3]) -> bool {
        match (side.start, side.end) {
            // Only the cut of an extra pivot can graze a vertex.
            (Joint::Edge(back), Joint::Edge(front)) => {
                let is_at_vertex = |joint| matches!(self.place(side, joint, side), Place::Vertex(at) if at == back);
                self.problem.extra_pivot(side.pivot).is_some()
                    && back == self.problem.polygon.after(front)
                    && [side.start, side.end].into_iter().all(is_at_vertex)
            }
            (Joint::Corner, Joint::Edge(edge)) => self.lands_on(side, edge, before),
            (Joint::Edge(edge), Joint::Corner) => self.lands_on(side, edge, next),
            (Joint::Corner, Joint::Corner) if self.are_opposite(before, next) => {
                self.is_on_cut(before, next.pivot)
            }
            (Joint::Corner, Joint::Corner) => {
                let lines = sides.map(|side| self.problem.line(side.cut, side.pivot));
                Condition::concurrency(lines).sign_at(self.angle) == Sign::Zero
            }
        }
    }

    /// Positive for the same direction, negative for the opposite one, and zero for any other.
    fn alignment(&self, a: Course<'_>, b: Course<'_>) -> Sign {
        match (a, b) {
            (Course::Edge(a), Course::Edge(b)) => {
                if a == b {
                    Sign::Positive
                } else {
                    Sign::Zero
                }
            }
            (Course::Cut(a), Course::Cut(b)) if a.cut == b.cut => Sign::Positive,
            (Course::Cut(a), Course::Cut(b)) => {
                if self.are_opposite(a, b) {
                    Sign::Negative
                } else {
                    Sign::Zero
                }
            }
            (Course::Cut(side), Course::Edge(edge)) | (Course::Edge(edge), Course::Cut(side)) => {
                let ([from, to], direction) = (
                    self.problem.polygon.edge(edge),
                    self.problem.orientations.directions()[side.cut],
                );
                let across =
                    |direction| TurnedDirection::new(direction, self.angle).side_at(from, to);
                if across(direction) == Sign::Zero {
                    -across(direction.perpendicular())
                } else {
                    Sign::Zero
                }
            }
        }
    }

    fn exact_point(&self, exact: &Exact<'_>, place: Place<'_>) -> ExactPoint {
        match place {
            Place::Vertex(vertex) => self.problem.pivot(vertex).into(),
            Place::Joint(side, joint, neighbour) => exact.joint(side, joint, neighbour),
        }
    }

    #[inline]
    fn point(&self, place: Place<'_>) -> Point {
        match place {
            Place::Vertex(vertex) => self.problem.pivot(vertex),
            Place::Joint(side, joint, neighbour) => {
                self.float_joint(side, joint, neighbour).unwrap_or_else(|| {
                    Exact::new(self.problem, self.angle).joint(side, joint, neighbour).rounded()
                })
            }
        }
    }

    /// A joint's coordinates, if floats place it well.
    fn float_joint(&self, side: &CutSide, joint: Joint, neighbour: &CutSide) -> Option<Point> {
        let (polygon, directions) = (&self.problem.polygon, self.problem.orientations.directions());
        let along = |side: &CutSide| self.angle.turn_rounded(directions[side.cut]).tip();
        let (base, rail) = match joint {
            Joint::Corner => (self.problem.pivot(neighbour.pivot), along(neighbour)),
            Joint::Edge(edge) => {
                let [from, to] = polygon.edge(edge);
                (from, Point::new(to.x - from.x, to.y - from.y))
            }
        };
        let (pivot, cut) = (self.problem.pivot(side.pivot), along(side));
        let slant = cut.x * rail.y - cut.y * rail.x;
        let size = (cut.x.abs() + cut.y.abs()) * (rail.x.abs() + rail.y.abs());
        let error = self.angle.rough().error + f64::EPSILON;
        let lead = (base.x - pivot.x) * cut.y - (base.y - pivot.y) * cut.x;
        (!self.problem.is_thin && slant.abs() > size * error * WELL_CONDITIONED).then(|| {
            Point::new(
                if cut.x == 0.0 { pivot.x } else { base.x + rail.x * lead / slant },
                if cut.y == 0.0 { pivot.y } else { base.y + rail.y * lead / slant },
            )
        })
    }

    fn points(&self, legs: &[Leg<'_>]) -> Vec<Point> {
        let mut points = Vec::with_capacity(legs.iter().map(|leg| 1 + leg.run as usize).sum());
        for leg in legs {
            points.push(self.point(leg.from));
            for run in self.run_of(leg) {
                points.extend_from_slice(&self.problem.polygon.vertices()[run]);
            }
        }
        points
    }

    pub(super) fn exact_vertices(&self) -> Option<Vec<[Rational; 2]>> {
        let exact = Some(Exact::new(self.problem, self.angle)).filter(Exact::is_rational)?;
        self.listed_legs().map(|leg| self.exact_point(&exact, leg.from).to_rationals()).collect()
    }

    pub(super) fn into_shape(self) -> Shape {
        match self.legs[..] {
            [only] => Shape::Point(self.point(only.from)),
            [there, back] => Shape::Segment([there, back].map(|leg| self.point(leg.from))),
            _ if self.doubles_back => self.split_off_whiskers(),
            _ => Shape::Region { ring: self.points(&self.legs), whiskers: Vec::new() },
        }
    }

    /// The first leg that starts at the tip of a whisker.
    fn tip(&self, legs: &[Leg<'_>]) -> Option<usize> {
        let before = |index: usize| legs[(index + legs.len() - 1) % legs.len()].course;
        (0..legs.len())
            .find(|&index| self.alignment(before(index), legs[index].course) == Sign::Negative)
    }

    fn split_off_whiskers(&self) -> Shape {
        let (mut legs, mut whiskers) = (self.listed_legs().collect::<Vec<_>>(), Vec::new());
        while let Some(tip) = self.tip(&legs) {
            if legs.len() <= 2 {
                let mut path: Vec<_> = self.listed_legs().collect();
                let first_tip = self.tip(&path).unwrap_or_default();
                path.rotate_left(first_tip);
                return Shape::Path(self.points(&path[..=path.len() / 2]));
            }
            let before = (tip + legs.len() - 1) % legs.len();
            legs.rotate_left(before);
            let (out, back, onward) = (legs[0], legs[1], legs[2]);
            let surplus = self.progress(out, onward.from);
            let base = if surplus == Sign::Negative { out.from } else { onward.from };
            whiskers.push([self.point(base), self.point(back.from)]);
            match surplus {
                Sign::Positive => legs.drain(1..2),
                Sign::Zero => legs.drain(..2),
                Sign::Negative => {
                    legs[1].from = out.from;
                    legs.drain(..1)
                }
            };
        }
        Shape::Region { ring: self.points(&legs), whiskers }
    }

    /// Whether `to`, on the line of `leg`, is ahead of its start or behind.
    fn progress(&self, leg: Leg<'_>, to: Place<'_>) -> Sign {
        let exact = Exact::new(self.problem, self.angle);
        let course = match leg.course {
            Course::Cut(side) => exact.along(side),
            Course::Edge(edge) => {
                let [from, to] = self.problem.polygon.edge(edge);
                Vector::between(from, to)
            }
        };
        self.exact_point(&exact, leg.from).step_to(&self.exact_point(&exact, to)).progress(&course)
    }
}
