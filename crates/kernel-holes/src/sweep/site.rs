//! What is known of a polygon with holes before it is turned.

use envelope::generic::envelope_of_sorted_lines;
use geom_exact::engine::TurnedDirection;
use geom_exact::{Angle, Condition, Point, Sign, TurningLine, orientation};
use kernel_core::engine::{Decider, Problem, SweepAlgorithm};
use kernel_core::{Orientations, Polygon};
use kernel_simple::engine::SimpleSweep;

use super::openings::Timetable;
use crate::{KernelWithHoles, PolygonWithHoles};

#[derive(Debug)]
pub(super) struct Site {
    pub(super) polygon: PolygonWithHoles,
    /// The outer ring's sweep. Its problem has the vertices of all holes as extra pivots.
    pub(super) outer: SimpleSweep,
    /// Each hole's convex hull, counterclockwise, as extra pivots.
    pub(super) hulls: Vec<Vec<u32>>,
    /// A point amid the holes.
    pub(super) centre: Point,
    pub(super) timetable: Timetable,
    /// The angles at which an orientation runs along an edge of the outer ring whose line passes through
    /// a point of contact with a hole, in order. A chord through that point can jump there, though no pivot changes.
    pub(super) contacts: Vec<Angle>,
}

impl Site {
    pub(super) fn new(polygon: &PolygonWithHoles, orientations: &Orientations) -> Self {
        let (outer, holes) = (polygon.outer(), polygon.holes());
        let problem = Problem::new(outer, orientations)
            .with_extra_pivots(holes.iter().flat_map(Polygon::vertices).copied());
        let firsts = holes.iter().scan(problem.first_extra_pivot(), |next, hole| {
            Some(std::mem::replace(next, *next + hole.vertex_count()))
        });
        let hulls = holes
            .iter()
            .zip(firsts)
            .map(|(hole, first)| hull(hole).map(|at| first + at).collect())
            .collect();

        let edges = (0..outer.vertex_count()).map(|edge| outer.edge(edge));
        let touched = edges.filter(|&[from, to]| {
            polygon.contacts().iter().any(|&point| orientation(from, to, point) == Sign::Zero)
        });
        let parallels = |[pivot, to]: [Point; 2]| {
            orientations.directions()[..orientations.len()].iter().filter_map(move |&direction| {
                Condition::side(TurningLine { pivot, direction }, to).forecast(&Angle::MIN).until
            })
        };
        let mut contacts: Vec<_> = touched.flat_map(parallels).collect();
        contacts.sort();
        let mean = |part: fn(Point) -> f64| {
            holes.iter().map(|hole| part(hole.vertex(0))).sum::<f64>() / holes.len() as f64
        };
        let timetable = Timetable::new(holes, &problem);
        Self {
            polygon: polygon.clone(),
            outer: SimpleSweep::new(problem),
            hulls,
            centre: Point::new(mean(|point| point.x), mean(|point| point.y)),
            timetable,
            contacts,
        }
    }

    pub(super) fn problem(&self) -> &Problem {
        self.outer.problem()
    }

    /// The position in a hole's hull of the vertex that is farthest to the left of a direction.
    pub(super) fn tangent(&self, hole: usize, direction: usize, decider: &Decider<'_>) -> usize {
        let (problem, hull) = (self.problem(), &self.hulls[hole]);
        let turned =
            TurnedDirection::new(problem.orientations.directions()[direction], decider.angle);
        let farther = |best: usize, other: usize| match decider.side(
            &turned,
            problem.pivot(hull[best]),
            problem.pivot(hull[other]),
        ) {
            Sign::Positive => other,
            _ => best,
        };
        (1..hull.len()).fold(0, farther)
    }

    /// The angles at which the kernel could have too many components.
    ///
    /// That takes two orientations and many holes with a trap that comes or goes. In each of the m + 1
    /// rows, every other hole leaves one side only, so a such holes allow a + 1 components in a row.
    pub(super) fn crowded_angles(&self) -> impl Iterator<Item = &Angle> {
        let rows =
            if self.problem().orientations.len() == 2 { self.hulls.len() as u64 + 1 } else { 0 };
        let is_crowded =
            move |holes: usize| rows * (holes as u64 + 1) > KernelWithHoles::MAX_COMPONENTS;
        let turns = self.timetable.angles().chain([(&Angle::MIN, self.hulls.len())]);
        turns.filter_map(move |(angle, changes)| {
            is_crowded(changes.min(self.hulls.len())).then_some(angle)
        })
    }
}

/// The vertices of a ring's convex hull, counterclockwise.
fn hull(ring: &Polygon) -> impl Iterator<Item = u32> {
    let mut sorted: Vec<u32> = (0..ring.vertex_count()).collect();
    let place = |vertex: u32| <[f64; 2]>::from(ring.vertex(vertex));
    sorted.sort_unstable_by(|&a, &b| {
        place(a).partial_cmp(&place(b)).expect("coordinates are finite")
    });
    let chain = |vertices: &mut dyn Iterator<Item = u32>| {
        let mut chain = envelope_of_sorted_lines(vertices, |a, b, c| {
            orientation(ring.vertex(a), ring.vertex(b), ring.vertex(c)) != Sign::Positive
        });
        chain.pop();
        chain
    };
    chain(&mut sorted.iter().copied()).into_iter().chain(chain(&mut sorted.iter().rev().copied()))
}
