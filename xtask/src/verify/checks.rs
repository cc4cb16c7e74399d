//! Runs every check on one polygon under one set of orientations.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use okernel::{
    Algorithm, Direction, KernelWithHoles, Orientations, PolygonWithHoles, PolygonWithHolesError,
    Sweep,
};

use super::trial::Trial;
use super::{cells, holes, intervals, kernel, margin, optima, points, starts};
use crate::Ring;
use crate::campaign::Coverage;
use crate::input::Case;
use checker::{Clip, Figure, Staircases, Survey, is_valid};

/// Axis-parallel and not, evenly spaced and not, exact and rounded.
pub const ORIENTATION_SETS: [&str; 6] =
    ["0", "0,90", "0,2:1", "0,60,120", "0,45,90,135", "3:1,1:2,-1:1"];

/// The name of the set of all orientations, whose kernel is the classical one.
pub const CLASSICAL: &str = "all";

/// The sets that are verified by default.
pub const SETS: [&str; 7] = {
    let [a, b, c, d, e, f] = ORIENTATION_SETS;
    [a, b, c, d, e, f, CLASSICAL]
};

/// The most vertices for which all angles are surveyed. Beyond that, fixed angles are checked.
const SURVEY_LIMIT: usize = 200;
const SURVEY_LIMIT_WITH_HOLES: usize = 100;

/// The most vertices for which staircases are searched.
const STAIRCASE_LIMIT: usize = 24;

/// The most vertices for which paths and the angles for a point are searched.
const POINT_LIMIT: usize = 60;

/// Margins in degrees. Some fit exactly between the events of a polygon on a small grid.
const MARGINS: [f64; 7] = [1.0, 22.5, 0.001, 45.0, 7.0, 90.0, 31.0];

/// Checks all that the product says about a polygon under a set of orientations.
///
/// # Errors
/// The first difference from the checker.
pub fn check(case: &Case, set: &str) -> Result<Coverage> {
    check_case(case, set, true)
}

/// The same, less the census, and so less the classical kernel.
///
/// # Errors
/// The first difference from the checker.
pub fn check_without_census(case: &Case, set: &str) -> Result<Coverage> {
    check_case(case, set, false)
}

/// Checks only paths, reaches and covers, along an axis and along an edge.
///
/// # Errors
/// The first difference from the checker.
pub fn check_starts(case: &Case, set: &str) -> Result<Coverage> {
    let mut coverage = Coverage::default();
    let (Ok(polygon), false) = (validated(&case.rings), set == CLASSICAL) else {
        return Ok(coverage);
    };
    let orientations: Orientations = set.parse()?;
    let figure = Figure::new(&case.rings, &vectors(&orientations));
    let trial = Trial { polygon: &polygon, orientations, figure: &figure };
    let [from, to] = [0, 1].map(|index| polygon.outer().vertices()[index]);
    let directions = [[1.0, 0.0], [to.x - from.x, to.y - from.y]];
    if figure.vertex_count() <= POINT_LIMIT {
        coverage.paths += trial.check_points(&directions[1..])?;
    }
    for direction in directions {
        coverage.absorb(trial.check_starts(direction)?);
    }
    Ok(coverage)
}

fn check_case(case: &Case, set: &str, takes_census: bool) -> Result<Coverage> {
    let polygon = validated(&case.rings);
    check_verdict(case, polygon.as_ref().err())?;
    let Ok(polygon) = polygon else { return Ok(Coverage { refused: 1, ..Coverage::default() }) };

    let orientations = (set != CLASSICAL).then(|| set.parse::<Orientations>()).transpose()?;
    let figure = Figure::new(&case.rings, &orientations.as_ref().map_or(Vec::new(), vectors));
    let own = figure.measures();
    kernel::check_measures([polygon.area(), polygon.perimeter()], own, own)
        .context("the polygon")?;
    match orientations {
        None if takes_census => holes::check_classical(&polygon, &figure),
        None => Ok(Coverage::default()),
        Some(orientations) => {
            Trial { polygon: &polygon, orientations, figure: &figure }.check(takes_census)
        }
    }
}

/// The product's polygon with these rings.
///
/// # Errors
/// If the product refuses them.
pub fn validated(rings: &[Ring]) -> Result<PolygonWithHoles, PolygonWithHolesError> {
    PolygonWithHoles::new(rings.first().cloned().unwrap_or_default(), rings.iter().skip(1).cloned())
}

/// The product must refuse just what is invalid or out of range, and so must `invalid/` hold.
fn check_verdict(case: &Case, refusal: Option<&PolygonWithHolesError>) -> Result<()> {
    let is_in_range =
        case.rings.iter().flatten().flatten().all(|&value| geom_exact::in_range(value));
    let is_acceptable = is_in_range && is_valid(&case.rings);
    match refusal {
        Some(error) => ensure!(!is_acceptable, "a valid polygon is refused: {error}"),
        None => ensure!(is_acceptable, "an invalid polygon is accepted"),
    }
    let path = Path::new(&case.name);
    ensure!(
        !path.starts_with("fixtures") || path.starts_with("fixtures/invalid") != is_acceptable,
        "the invalid fixtures, and no others, belong in fixtures/invalid"
    );
    Ok(())
}

/// The directions that the orientations stand for. They are input, so the checker takes them over.
fn vectors(orientations: &Orientations) -> Vec<[f64; 2]> {
    let directions = orientations.angles().iter().filter_map(|angle| angle.direction());
    directions.map(|direction| [direction.dx(), direction.dy()]).collect()
}

/// Events and angles between them, spread over the range, and then the axes and a diagonal.
fn fixed_angles(survey: Option<&Survey>) -> Vec<[f64; 2]> {
    let spans = survey.map_or(&[][..], Survey::spans);
    let [events, ranges] = [true, false].map(|is_single| {
        let spans = spans.iter().filter(|span| span.is_single() == is_single && !span.is_empty());
        let mut directions: Vec<_> = spans.filter_map(|span| span.middle().direction()).collect();
        let third = directions.len() / 3;
        directions.rotate_left(third);
        directions.into_iter().step_by(third.max(1))
    });
    let surveyed = events.zip(ranges).flat_map(<[_; 2]>::from).take(6);
    surveyed.chain([[1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [7.0, -2.0]]).collect()
}

impl Trial<'_> {
    fn check(&self, takes_census: bool) -> Result<Coverage> {
        let figure = self.figure;
        let limit = if self.is_simple() { SURVEY_LIMIT } else { SURVEY_LIMIT_WITH_HOLES };
        let survey = (figure.vertex_count() <= limit).then(|| Survey::new(figure));
        let mut coverage = Coverage { partial: survey.is_none().into(), ..Coverage::default() };
        if takes_census && !self.is_simple() {
            coverage.absorb(holes::check(self)?);
        }
        let directions = fixed_angles(survey.as_ref());
        if let Some(survey) = &survey {
            coverage.angles += survey.clips;
            for (name, sweep) in self.sweeps()? {
                self.check_sweep(&sweep, survey)
                    .and_then(|()| self.check_restrictions(&sweep, survey, &directions))
                    .with_context(|| format!("the {name} sweep"))?;
                coverage.sweeps += 1;
            }
        }
        if figure.vertex_count() <= POINT_LIMIT {
            coverage.paths += self.check_points(&directions[..2])?;
        }
        coverage.absorb(self.check_starts([1.0, 0.0])?);
        for (rank, direction) in directions.into_iter().enumerate() {
            let searches = rank == 0 && figure.vertex_count() <= STAIRCASE_LIMIT;
            coverage.searches += self
                .check_at(direction, searches)
                .with_context(|| format!("the kernel at {}:{}", direction[0], direction[1]))?;
            coverage.angles += 1;
        }
        Ok(coverage)
    }

    /// Every sweep that takes the polygon, by name.
    fn sweeps(&self) -> Result<Vec<(String, Sweep<KernelWithHoles>)>> {
        if !self.is_simple() {
            let sweep = okernel::sweep_with_holes(self.polygon, &self.orientations)?;
            return Ok(vec![("holes".into(), sweep)]);
        }
        let sweeps = [Algorithm::Simple, Algorithm::Ortho].into_iter().filter_map(|algorithm| {
            let sweep = algorithm.sweep(self.polygon.outer(), &self.orientations).ok()?;
            Some((algorithm.to_string(), sweep.assembled(KernelWithHoles::assemble)))
        });
        Ok(sweeps.collect())
    }

    fn check_sweep(&self, sweep: &Sweep<KernelWithHoles>, survey: &Survey) -> Result<()> {
        let summary = sweep.summary();
        for found in [summary.nonempty(), &sweep.nonempty()] {
            intervals::check(found, &survey.nonempty()).context("non-empty intervals")?;
        }
        for found in [summary.whole(), &sweep.whole()] {
            intervals::check(found, &survey.whole()).context("whole intervals")?;
        }
        optima::check(self, sweep, &summary, survey)?;
        cells::check(self, sweep, survey)
    }

    /// Checks margins, and all answers within two ranges that together go once round. The polygon
    /// chooses which, so that a campaign tries many and a failure repeats.
    fn check_restrictions(
        &self,
        sweep: &Sweep<KernelWithHoles>,
        survey: &Survey,
        directions: &[[f64; 2]],
    ) -> Result<()> {
        let choice = self.figure.vertex_count() + survey.spans().len() / 2;
        let check_margin = |sweep: &Sweep<_>, centres, rank: usize| {
            let degrees = MARGINS[(choice + rank) % MARGINS.len()];
            margin::check(self, sweep, survey, centres, degrees)
                .with_context(|| format!("the margin of {degrees}°"))
        };
        check_margin(sweep, None, 0).and(check_margin(sweep, None, 1))?;
        let [a, b] = [choice, choice / 3].map(|rank| directions[rank % directions.len()]);
        for (rank, ends) in [(2, [a, b]), (3, [b, a])] {
            let [start, end] =
                ends.map(|[dx, dy]| Direction::new(dx, dy).map(okernel::Angle::from));
            let range = [start?, end?];
            let exact = ends.map(checker::Angle::along);
            let [first, last] = exact.each_ref().map(checker::Angle::degrees);
            let centres = Some([first, if exact[1] < exact[0] { last + 180.0 } else { last }])
                .filter(|_| range != [okernel::Angle::MIN, okernel::Angle::MAX]);
            let part = sweep.within(range[0], range[1]);
            self.check_sweep(&part, &survey.within(exact.each_ref()))
                .and_then(|()| check_margin(&part, centres, rank))
                .with_context(|| format!("within {range:?}"))?;
        }
        Ok(())
    }

    /// Checks the angles for some points, and the paths among them. Returns the number of paths.
    fn check_points(&self, directions: &[[f64; 2]]) -> Result<usize> {
        let (sweep, mut paths) = (okernel::sweep_with_holes(self.polygon, &self.orientations)?, 0);
        for &[dx, dy] in directions {
            let angle = checker::Angle::along([dx, dy]);
            let probes = kernel::probes(&Clip::new(self.figure, &angle), self.polygon);
            let [a, b] = [probes[0], probes[probes.len() / 2]];
            let amid = [0, 1].map(|i| a[i].midpoint(b[i]));
            for point in [probes[(paths + 1) % probes.len()], amid] {
                points::check_angles(self, &sweep, point)
                    .with_context(|| format!("the angles for {point:?}"))?;
            }
            let (staircases, turn) =
                (Staircases::new(self.figure, &angle), Direction::new(dx, dy)?.into());
            let stops = [&kernel::spread(probes, 4)[..], &[amid]].concat();
            for ends in stops.iter().flat_map(|&from| stops.iter().map(move |&to| [from, to])) {
                points::check_path(self, &staircases, turn, ends)
                    .with_context(|| format!("the path between {ends:?} at {dx}:{dy}"))?;
                paths += 1;
            }
        }
        Ok(paths)
    }

    fn check_starts(&self, direction @ [dx, dy]: [f64; 2]) -> Result<Coverage> {
        starts::check(self, direction).with_context(|| format!("the starts at {dx}:{dy}"))
    }

    /// Checks the kernel at one angle, and returns the number of searches for staircases.
    fn check_at(&self, [dx, dy]: [f64; 2], searches: bool) -> Result<usize> {
        let angle = checker::Angle::along([dx, dy]);
        let (found, clip) =
            (self.kernel(Direction::new(dx, dy)?.into()), Clip::new(self.figure, &angle));
        kernel::check(&found, &clip, self)?;
        let simple = self.simple_kernel(found.angle());
        simple.iter().try_for_each(|simple| kernel::check_simple(simple, &clip, self))?;
        let contains = |at: [f64; 2]| match &simple {
            Some(simple) => simple.contains(at.into()),
            None => found.contains(at.into()),
        };

        let probes = kernel::probes(&clip, self.polygon);
        let nearby = probes.iter().flat_map(|&point| kernel::neighbourhood(point));
        kernel::check_membership(nearby, contains, |at| clip.contains(at))?;
        if !searches {
            return Ok(0);
        }
        let staircases = Staircases::new(self.figure, &angle);
        kernel::check_membership(probes.iter().copied(), contains, |at| staircases.contains(at))
            .context("by the search for staircases")?;
        Ok(probes.len())
    }
}
