//! The kernel at one angle: its measures, its shape and its points.

use anyhow::{Context, Result, ensure};
use okernel::{Kernel, Polygon};

use super::TOLERANCE;
use super::drawing::Drawing;
use super::trial::Trial;
use crate::checker::{Clip, Measures, ShapeKind};

pub(super) fn check(found: &Kernel, clip: &Clip, trial: &Trial) -> Result<()> {
    let (drawing, kind) = (Drawing::of(&found.shape(), &trial.polygon), clip.shape_kind());
    ensure!(
        found.is_empty() == (kind == ShapeKind::Empty),
        "found {:?}, expected {kind:?}",
        found.shape()
    );
    check_measures([found.area(), found.perimeter()], clip.measures(), trial.figure.measures())?;
    check_drawing(found, trial)?;
    ensure!(
        drawing.kind == kind && drawing.traces(&clip.boundary(), trial.figure.measures()),
        "found {:?}, expected {kind:?} with the sides {:?}",
        found.shape(),
        clip.boundary()
    );
    for [x, y] in found.exact_vertices().context("no exact vertices at a rational angle")? {
        ensure!(clip.has_corner([&x.to_string(), &y.to_string()]), "({x}, {y}) is no corner");
    }
    for pivot in found.cuts().iter().map(|cut| cut.pivot()) {
        ensure!(
            found.is_empty() || clip.has_cut_through([pivot.x, pivot.y]),
            "{pivot:?} is no pivot"
        );
    }
    Ok(())
}

/// Compares an area and a perimeter with the expected ones, relative to the polygon's own.
pub(super) fn check_measures(
    [area, perimeter]: [f64; 2],
    expected: Measures,
    own: Measures,
) -> Result<()> {
    ensure!(
        (area - expected.area).abs() <= TOLERANCE * own.area
            && (perimeter - expected.perimeter).abs() <= TOLERANCE * own.perimeter,
        "found {:?}, expected {expected:?}",
        Measures { area, perimeter }
    );
    Ok(())
}

/// The rounded shape has the kernel's measures.
pub(super) fn check_drawing(found: &Kernel, trial: &Trial) -> Result<()> {
    let measures = Measures { area: found.area(), perimeter: found.perimeter() };
    let drawing = Drawing::of(&found.shape(), &trial.polygon);
    ensure!(
        (drawing.kind == ShapeKind::Empty) == found.is_empty()
            && drawing.has(measures, trial.figure.measures()),
        "{:?} does not have {measures:?}",
        found.shape()
    );
    Ok(())
}

/// The points most likely to be misjudged: the vertices, and points along the kernel's boundary.
pub(super) fn probes(clip: &Clip, polygon: &Polygon) -> Vec<[f64; 2]> {
    let along =
        clip.boundary().into_iter().flat_map(|[a, b]| [a, [0, 1].map(|i| a[i].midpoint(b[i]))]);
    let mut probes: Vec<_> =
        polygon.vertices().iter().map(|at| [at.x, at.y]).chain(along).collect();
    probes.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    probes.dedup();
    spread(probes, 32)
}

/// At most `count` of the items, evenly spaced.
pub(super) fn spread<T>(items: Vec<T>, count: usize) -> Vec<T> {
    let stride = items.len().div_ceil(count).max(1);
    items.into_iter().step_by(stride).collect()
}

/// A point, and the nearest ones to either side of it.
pub(super) fn neighbourhood([x, y]: [f64; 2]) -> [[f64; 2]; 3] {
    let step = |value: f64, next: f64| if value == 0.0 { next.signum() * 1e-30 } else { next };
    [[x, y], [step(x, x.next_up()), y], [x, step(y, y.next_down())]]
}

pub(super) fn check_membership(
    probes: impl Iterator<Item = [f64; 2]>,
    found: impl Fn([f64; 2]) -> bool,
    expected: impl Fn([f64; 2]) -> bool,
) -> Result<()> {
    for probe in probes {
        let contains = found(probe);
        ensure!(contains == expected(probe), "contains({probe:?}) is wrongly {contains}");
    }
    Ok(())
}
