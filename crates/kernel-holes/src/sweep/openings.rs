//! The angles at which each hole has no trap for each cone.
//!
//! Take a run of a hole's edges that are joined by reflex vertices. Its direction turns clockwise,
//! from that of its first edge to that of its last. It holds a trap for the cone from a to b while
//! those directions overlap the open range from b to −a, which turns with the angle:
//!
//! ```text
//!    last        first
//!  ───[━━━━━━━━━━━]───▶ directions       The trap comes just after −a reaches the last edge's
//!  (┄┄┄┄┄) ─▶                            direction, and is gone when b reaches the first's.
//!  b    −a
//! ```
//!
//! For one orientation b is −a, so only a run that turns can hold a trap. A count of the runs that do
//! gives the closed ranges of angles in which a cone is *open*.

use std::collections::BTreeSet;

use geom_exact::engine::TurnedDirection;
use geom_exact::{Angle, Condition, Point, Sign, TurningLine};
use kernel_core::Polygon;
use kernel_core::engine::{Approach, Decider, Problem};

use crate::traps;
use crate::wedges::Cones;

/// A cone that loses its last trap at an angle, or gets its first just after it.
#[derive(Clone, Copy, Debug)]
struct Change {
    angle: Angle,
    /// At one angle, the cones that open come first.
    shuts: bool,
    hole: u32,
    cone: u32,
}

/// The open cones of all holes, over all angles.
#[derive(Debug)]
pub(super) struct Timetable {
    /// Just after −90°.
    first: Vec<Cones>,
    changes: Vec<Change>,
}

impl Timetable {
    /// Takes O(k n log(k n)) time.
    pub(super) fn new(holes: &[Polygon], problem: &Problem) -> Self {
        let in_order = |a: &Change, b: &Change| a.angle.cmp(&b.angle).then(a.shuts.cmp(&b.shuts));
        let (mut first, mut changes, mut steps) = (Vec::new(), Vec::new(), Vec::new());
        for (hole, ring) in (0..).zip(holes) {
            let mut counts = first_counts(ring, problem);
            first.push(
                (0..)
                    .zip(&counts)
                    .filter(|(_, count)| **count == 0)
                    .map(|(cone, _)| cone)
                    .collect(),
            );
            steps.extend(run_ends(hole, ring, problem));
            steps.sort_unstable_by(in_order);
            changes.extend(steps.drain(..).filter(|step| {
                let count = &mut counts[step.cone as usize];
                *count = if step.shuts { *count + 1 } else { *count - 1 };
                *count == usize::from(step.shuts)
            }));
        }
        changes.sort_by(in_order);
        Self { first, changes }
    }

    /// Each angle with a change, and how many it has.
    pub(super) fn angles(&self) -> impl Iterator<Item = (&Angle, usize)> {
        self.changes
            .chunk_by(|a, b| a.angle == b.angle)
            .map(|changes| (&changes[0].angle, changes.len()))
    }
}

/// How many runs hold a trap for each cone, just after −90°.
fn first_counts(hole: &Polygon, problem: &Problem) -> Vec<usize> {
    let (decider, directions) =
        (&Decider::new(problem, &Angle::MIN, Approach::After), problem.orientations.directions());
    let rise = |direction: usize| {
        let turned = TurnedDirection::new(directions[direction % directions.len()], &Angle::MIN);
        move |[from, to]: [Point; 2]| decider.side(&turned, from, to)
    };
    let count = |cone: usize| match directions.len() {
        2 => traps::pockets(hole, rise(cone)).count(),
        _ => traps::stretches(hole, [cone, cone + 1].map(rise)).count(),
    };
    (0..directions.len()).map(count).collect()
}

/// The angles at which each run gets and loses its trap for each cone.
fn run_ends(hole: u32, ring: &Polygon, problem: &Problem) -> Vec<Change> {
    let (directions, count) = (problem.orientations.directions(), problem.orientations.len());
    let mut steps = Vec::new();
    for edge in 0..ring.vertex_count() {
        let [is_first, is_last] = [edge, ring.after(edge)].map(|end| !ring.is_reflex(end as usize));
        if !(is_first || is_last) || (is_first && is_last && count == 1) {
            continue;
        }
        let [pivot, to] = ring.edge(edge);
        for (orientation, &direction) in directions[..count].iter().enumerate() {
            let forecast =
                Condition::side(TurningLine { pivot, direction }, to).forecast(&Angle::MIN);
            let Some(angle) = forecast.until else { continue };
            let reaching = orientation + if forecast.now == Sign::Positive { 0 } else { count };
            let step = |shuts, behind: usize| Change {
                angle,
                shuts,
                hole,
                cone: ((reaching + 2 * count - behind) % (2 * count)) as u32,
            };
            steps.extend(is_last.then(|| step(true, count)));
            steps.extend(is_first.then(|| step(false, 1)));
        }
    }
    steps
}

/// The open cones of all holes, as the angle grows.
#[derive(Clone, Debug)]
pub(super) struct Openings {
    cones: Vec<Cones>,
    cone_count: usize,
    /// The holes that have a trap.
    trapping: BTreeSet<u32>,
    next: usize,
}

impl Openings {
    /// The cones just before `start`, or just after it if that is −90°.
    pub(super) fn new(timetable: &Timetable, cone_count: usize, start: &Angle) -> Self {
        let cones = timetable.first.clone();
        let trapping = (0..)
            .zip(&cones)
            .filter(|(_, open)| open.len() < cone_count)
            .map(|(hole, _)| hole)
            .collect();
        let mut openings = Self { cones, cone_count, trapping, next: 0 };
        timetable
            .changes
            .iter()
            .take_while(|change| change.angle < *start)
            .for_each(|change| openings.apply(change));
        openings
    }

    pub(super) fn expiry<'a>(&self, timetable: &'a Timetable) -> Option<&'a Angle> {
        timetable.changes.get(self.next).map(|change| &change.angle)
    }

    /// Opens the cones that open at `angle`, or shuts those that shut after it. Returns their holes.
    pub(super) fn advance(
        &mut self,
        timetable: &Timetable,
        angle: &Angle,
        shuts: bool,
    ) -> Vec<u32> {
        let due = timetable.changes[self.next..]
            .iter()
            .take_while(|change| change.shuts == shuts && change.angle <= *angle);
        due.inspect(|change| self.apply(change)).map(|change| change.hole).collect()
    }

    fn apply(&mut self, &Change { shuts, hole, cone, .. }: &Change) {
        let cones = &mut self.cones[hole as usize];
        if shuts {
            cones.retain(|open| *open != cone);
        } else {
            cones.push(cone);
        }
        _ = if cones.len() < self.cone_count {
            self.trapping.insert(hole)
        } else {
            self.trapping.remove(&hole)
        };
        self.next += 1;
    }

    pub(super) fn of(&self, hole: u32) -> &Cones {
        &self.cones[hole as usize]
    }

    /// The holes that have a trap, with their open cones.
    pub(super) fn trapping(&self) -> impl Iterator<Item = (u32, &Cones)> {
        self.trapping.iter().map(|&hole| (hole, self.of(hole)))
    }
}
