//! The angles for a point, and the paths between two.

use anyhow::{Result, ensure};
use okernel::{Angle, KernelWithHoles, Point, Sweep};

use super::trial::Trial;
use super::{TOLERANCE, intervals};
use checker::{Staircases, angles_from};

pub(super) fn check_angles(
    trial: &Trial,
    sweep: &Sweep<KernelWithHoles>,
    point: [f64; 2],
) -> Result<()> {
    let (found, expected) =
        (sweep.angles_from(point.into()).ok(), angles_from(trial.figure, point));
    ensure!(found.is_some() == expected.is_some(), "found {found:?}, expected {expected:?}");
    let Some((found, expected)) = found.zip(expected) else { return Ok(()) };
    intervals::check(&found, &expected.iter().map(<[_; 2]>::each_ref).collect::<Vec<_>>())
}

/// Paths must exist just where the search finds one, and be the shortest.
pub(super) fn check_path(
    trial: &Trial,
    staircases: &Staircases,
    angle: Angle,
    ends: [[f64; 2]; 2],
) -> Result<()> {
    let [from, to] = ends.map(Point::from);
    let found = okernel::path(trial.polygon, &trial.orientations, angle, from, to);
    let is_inside = ends.into_iter().all(|end| trial.figure.covers(end));
    ensure!(found.is_ok() == is_inside, "found {found:?}");
    let Ok(found) = found else { return Ok(()) };
    ensure!(found.is_some() == staircases.joins(ends), "wrongly found {found:?}");
    let Some(path) = found else { return Ok(()) };

    let points: Vec<[f64; 2]> = path.points().iter().map(|&point| point.into()).collect();
    let has_ends = points.first() == ends.first() && points.last() == ends.last();
    ensure!(has_ends && staircases.allows(&points), "{points:?} is no monotone path between them");
    let excess = (path.length() - staircases.distance(ends)) / trial.figure.scale().perimeter;
    ensure!(
        excess.abs() <= TOLERANCE && path.is_shortest(),
        "{points:?} is not the shortest, or has not the length {}",
        path.length()
    );
    Ok(())
}
