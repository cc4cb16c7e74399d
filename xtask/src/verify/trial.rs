//! One polygon under one set of orientations.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use okernel::{
    Algorithm, Direction, Kernel, KernelWithHoles, Orientations, Polygon, PolygonWithHoles,
    PolygonWithHolesError, Sweep,
};

use super::{cells, holes, intervals, kernel, optima};
use crate::Ring;
use crate::campaign::Tally;
use crate::checker::{self, Clip, Figure, Staircases, Survey, is_valid};
use crate::input::Case;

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

/// The most vertices for which staircases are searched.
const STAIRCASE_LIMIT: usize = 24;

/// Checks all that the product says about a polygon under a set of orientations.
///
/// # Errors
/// The first difference from the checker.
pub fn check(case: &Case, set: &str) -> Result<Tally> {
    let polygon = validated(&case.rings);
    check_verdict(case, polygon.as_ref().err())?;
    let Ok(polygon) = polygon else { return Ok(Tally { refused: 1, ..Tally::default() }) };

    let orientations = (set != CLASSICAL).then(|| set.parse::<Orientations>()).transpose()?;
    let figure = Figure::new(&case.rings, &orientations.as_ref().map_or(Vec::new(), vectors));
    let own = figure.measures();
    kernel::check_measures([polygon.area(), polygon.perimeter()], own, own)
        .context("the polygon")?;
    match orientations {
        None => holes::check_classical(&polygon, &figure),
        Some(orientations) if polygon.holes().is_empty() => {
            check_simple(&Trial { polygon: polygon.outer().clone(), orientations, figure: &figure })
        }
        Some(orientations) => holes::check(&polygon, &orientations, &figure),
    }
}

/// The product's polygon with these rings.
///
/// # Errors
/// If the product refuses them.
pub fn validated(rings: &[Ring]) -> Result<PolygonWithHoles, PolygonWithHolesError> {
    PolygonWithHoles::new(rings.first().cloned().unwrap_or_default(), rings.iter().skip(1).cloned())
}

fn check_simple(trial: &Trial) -> Result<Tally> {
    let figure = trial.figure;
    let survey = (figure.vertex_count() <= SURVEY_LIMIT).then(|| Survey::new(figure));
    let mut tally = Tally { partial: survey.is_none().into(), ..Tally::default() };
    if let Some(survey) = &survey {
        tally.angles += survey.clips;
        for algorithm in [Algorithm::Simple, Algorithm::Ortho] {
            if let Ok(sweep) = algorithm.sweep(&trial.polygon, &trial.orientations) {
                trial
                    .check_sweep(&sweep, survey)
                    .with_context(|| format!("the {algorithm} sweep"))?;
                tally.sweeps += 1;
            }
        }
    }
    for (rank, direction) in fixed_angles(survey.as_ref()).into_iter().enumerate() {
        let searches = rank == 0 && figure.vertex_count() <= STAIRCASE_LIMIT;
        tally.searches += trial
            .check_at(direction, searches)
            .with_context(|| format!("the kernel at {}:{}", direction[0], direction[1]))?;
        tally.angles += 1;
    }
    Ok(tally)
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

/// A polygon and its orientations, as the product holds them and as the checker does.
pub(super) struct Trial<'a> {
    pub(super) polygon: Polygon,
    pub(super) orientations: Orientations,
    pub(super) figure: &'a Figure,
}

impl Trial<'_> {
    pub(super) fn kernel(&self, angle: okernel::Angle) -> Kernel {
        Kernel::new(&self.polygon, &self.orientations, angle)
    }

    fn check_sweep(&self, sweep: &Sweep, survey: &Survey) -> Result<()> {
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

    /// Checks the kernel at one angle, and returns the number of searches for staircases.
    fn check_at(&self, [dx, dy]: [f64; 2], searches: bool) -> Result<usize> {
        let angle = checker::Angle::along([dx, dy]);
        let (found, clip) =
            (self.kernel(Direction::new(dx, dy)?.into()), Clip::new(self.figure, &angle));
        kernel::check(&found, &clip, self)?;
        let general =
            KernelWithHoles::new(&self.polygon.clone().into(), &self.orientations, found.angle());
        let shapes: Vec<_> = general.components()?.map(|component| component.shape()).collect();
        ensure!(
            shapes == Vec::from_iter((!found.is_empty()).then(|| found.shape())),
            "as a polygon with no holes it is {shapes:?}"
        );

        let probes = kernel::probes(&clip, &self.polygon);
        let nearby = probes.iter().flat_map(|&point| kernel::neighbourhood(point));
        kernel::check_membership(nearby, |at| found.contains(at.into()), |at| clip.contains(at))?;
        if !searches {
            return Ok(0);
        }
        let staircases = Staircases::new(self.figure, &angle);
        kernel::check_membership(
            probes.iter().copied(),
            |at| found.contains(at.into()),
            |at| staircases.contains(at),
        )
        .context("by the search for staircases")?;
        Ok(probes.len())
    }
}
