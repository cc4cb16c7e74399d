//! What starts reach, the best start, and the fewest starts.

use anyhow::{Context, Result, ensure};
use checker::{Figure, Pieces, Position, Reached, Staircases, fewest};
use okernel::{Direction, Point, ReachMap, Region, Start};

use super::trial::Trial;
use super::{TOLERANCE, kernel};
use crate::campaign::Coverage;

/// The most lines through vertices for which the arrangement is built.
pub(crate) const LINE_LIMIT: usize = 100;
/// Every start is tried if there are at most so many of those lines, or else at most so many faces.
pub(crate) const FEW_LINES: usize = 32;
const FACE_LIMIT: usize = 250;

struct Judge<'a> {
    trial: &'a Trial<'a>,
    pieces: &'a Pieces<'a>,
    map: ReachMap,
}

pub(super) fn check(trial: &Trial, [dx, dy]: [f64; 2]) -> Result<Coverage> {
    let mut coverage = Coverage::default();
    let lines = trial.figure.vertex_count() * trial.orientations.len();
    if lines > LINE_LIMIT {
        return Ok(coverage);
    }
    let (staircases, angle) =
        (Staircases::new(trial.figure, &checker::Angle::along([dx, dy])), Direction::new(dx, dy)?);
    let pieces = Pieces::new(&staircases);
    let map = ReachMap::new(trial.polygon, &trial.orientations, angle.into());
    let judge = Judge { trial, pieces: &pieces, map };
    let corner = trial.polygon.outer().vertices()[0].into();
    let starts = [&kernel::spread(pieces.landmarks.clone(), 5)[..], &[corner]].concat();
    for &start in &starts {
        judge.check_reach(start).with_context(|| format!("the reach of {start:?}"))?;
        coverage.reaches += 1;
    }
    if lines <= FEW_LINES || pieces.face_count() <= FACE_LIMIT {
        let table = pieces.table(None);
        judge.check_best(&table).context("the best start")?;
        for given in [&[][..], &[corner.into()]] {
            let count = judge
                .check_cover(&table, given)
                .with_context(|| format!("the cover with {given:?}"))?;
            let has_kernel = !trial.kernel(angle.into()).is_empty();
            ensure!(!given.is_empty() || has_kernel == (count == 1), "{count} starts");
            coverage.covers += 1;
        }
    }
    Ok(coverage)
}

fn floats(point: Point) -> Position {
    Position::Floats(point.into())
}

/// The exact corners of a region.
fn corners(region: &Region) -> Result<Vec<Position>> {
    let walks = region.exact_vertices().context("the corners are not rational")?;
    Ok(walks
        .concat()
        .iter()
        .map(|it| Position::Fractions(it.each_ref().map(|it| it.to_string())))
        .collect())
}

fn unite(reached: &mut Reached, more: &[bool]) {
    reached.iter_mut().zip(more).for_each(|(is, more)| *is |= more);
}

impl Judge<'_> {
    fn check_area(&self, found: f64, faces: &[bool]) -> Result<()> {
        let (expected, whole) = (self.pieces.area(faces), self.trial.figure.measures().area);
        ensure!(
            (found - expected).abs() <= TOLERANCE * whole,
            "the area is {expected}, not {found}"
        );
        Ok(())
    }

    fn check_reach(&self, start: [f64; 2]) -> Result<()> {
        let found = self.map.reach(start.into());
        ensure!(found.is_ok() == self.trial.figure.covers(start), "wrongly inside or outside");
        found.map_or(Ok(()), |region| self.check_region(&region, &Position::Floats(start)))
    }

    /// A region must be what a start reaches.
    fn check_region(&self, region: &Region, start: &Position) -> Result<()> {
        self.check_area(region.area(), &self.pieces.faces_from(start))?;
        let shape = region.shape();
        let drawn =
            shape.polygons().iter().flatten().flatten().chain(shape.whiskers().as_flattened());
        let nearby = drawn.flat_map(|&corner| kernel::neighbourhood(corner.into()));
        let probes: Vec<[f64; 2]> =
            kernel::spread(self.pieces.landmarks.clone(), 400).into_iter().chain(nearby).collect();
        let goals: Vec<_> = probes.iter().copied().map(Position::Floats).collect();
        for (probe, expected) in probes.iter().zip(self.pieces.points_from(start, &goals)) {
            ensure!(region.contains(probe.into()) == expected, "{probe:?} is reached: {expected}");
        }
        let is_reached = self.pieces.points_from(start, &corners(region)?);
        ensure!(!is_reached.contains(&false), "an exact corner is not reached");

        let mut area = 0.0;
        for rings in shape.polygons() {
            let rounded: Vec<_> =
                rings.iter().map(|it| it.iter().map(|&it| it.into()).collect()).collect();
            ensure!(checker::is_valid(&rounded), "{rings:?} is invalid");
            area += Figure::new(&rounded, &[[1.0, 0.0]]).measures().area;
        }
        let polygon = self.trial.polygon;
        let size = polygon
            .outer()
            .bounds()
            .iter()
            .fold(0.0, |size, it| it.x.abs().max(it.y.abs()).max(size));
        let slack = TOLERANCE * polygon.area() + 4.0 * f64::EPSILON * size * polygon.perimeter();
        ensure!((area - region.area()).abs() <= slack, "the drawn area is {area}");
        Ok(())
    }

    /// The faces that a start reaches, which are those of a corner of its room if it is not exact.
    fn check_start(&self, start: &Start) -> Result<Reached> {
        let (point, room) = (start.point(), start.room());
        ensure!(!start.is_exact() || room.contains(point), "{point} is outside its room");
        ensure!(
            start.is_exact() || room.area() == 0.0 || self.pieces.has_slivers,
            "{point} is inexact"
        );
        if start.is_exact() {
            self.check_region(start.reach(), &floats(point))?;
        }
        let position = if start.is_exact() { floats(point) } else { corners(room)?.remove(0) };
        Ok(self.pieces.faces_from(&position))
    }

    fn check_best(&self, table: &[Reached]) -> Result<()> {
        let start = self.map.best_start()?;
        let faces = self.check_start(&start)?;
        let area = |faces: &&Reached| self.pieces.area(faces);
        let best = table.iter().max_by(|a, b| area(a).total_cmp(&area(b))).context("no node")?;
        self.check_area(start.reach().area(), best)?;
        let has_kernel = table.iter().any(|faces| !faces.contains(&false));
        ensure!(has_kernel != faces.contains(&false), "it is not in the kernel");
        Ok(())
    }

    /// Returns the number of starts.
    fn check_cover(&self, table: &[Reached], given: &[Point]) -> Result<usize> {
        let (cover, pieces) = (self.map.cover(given)?, self.pieces);
        let (starts, nothing) = (cover.starts(), vec![false; pieces.face_count()]);
        let (mut reached, mut done) = (nothing.clone(), nothing.clone());
        for (rank, start) in starts.iter().enumerate() {
            unite(&mut reached, &self.check_start(start)?);
            if starts[..=rank].iter().all(Start::is_exact) {
                self.check_area(start.total(), &reached).context("in total")?;
            }
            if rank < given.len() {
                done.clone_from(&reached);
            }
        }
        ensure!(!reached.contains(&false), "the starts miss a face");
        let (count, least) = (starts.len(), given.len() + fewest(table, &done));
        ensure!([count, cover.at_least()] == [least; 2], "{count} starts, not {least}");

        // Whatever corner of its room each start takes, some start must reach each face.
        let mut sure = nothing;
        for start in starts {
            let each: Vec<_> =
                corners(start.room())?.iter().map(|it| pieces.faces_from(it)).collect();
            let all: Reached = (0..sure.len()).map(|face| each.iter().all(|it| it[face])).collect();
            unite(&mut sure, &all);
        }
        ensure!(!sure.contains(&false), "the starts can miss a face from their rooms");

        if !pieces.has_slivers {
            let goals: Vec<_> = cover.goals().iter().copied().map(floats).collect();
            let mut done = vec![false; goals.len()];
            given.iter().for_each(|&it| unite(&mut done, &pieces.points_from(&floats(it), &goals)));
            let needed = given.len() + fewest(&pieces.table(Some(&goals)), &done);
            ensure!(needed == count, "the goals need only {needed} starts");
            let apart = cover.goals_apart().map(|pair| pieces.table(Some(&pair.map(floats))));
            ensure!(
                apart.is_none_or(|table| fewest(&table, &[false; 2]) == 2),
                "a start reaches both"
            );
        }
        Ok(count)
    }
}
