//! How the sweeps grow with the vertices and the orientations.

use anyhow::{Context, Result, ensure};
use okernel::{Algorithm, Angle, Kernel, Objective, Optimum, Orientations, Polygon, Summary};
use serde::{Deserialize, Serialize};

use super::data::{agree, greatest_area};
use super::report::Amount::{Kib, Seconds};
use super::report::{Target, power};
use super::timing::Timed;
use super::{Bench, child};
use crate::generate;
use crate::verify::TOLERANCE;

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Swept {
    /// The memory of the process before it made the polygon.
    idle_kib: f64,
    /// The four optima, as shares of the polygon's own area or perimeter.
    optima: Vec<f64>,
}

/// The work of one child process.
pub(super) fn measure(vertices: usize, staircase: bool, general: bool) -> Result<Timed<Swept>> {
    let idle_kib = child::peak_kib()?;
    let family = if staircase { generate::staircase_star } else { generate::gear };
    let (polygon, axes) = (Polygon::new(family(vertices))?, Orientations::default());
    let algorithm = if general { Algorithm::Simple } else { Algorithm::best_for(&polygon) };
    let run = Timed::of(|| Ok(algorithm.sweep(&polygon, &axes)?.summary()))?;
    let run = Timed { peak_kib: child::peak_kib()?, ..run };
    check_summary(&polygon, &axes, &run.answer)?;
    Ok(run.map(|summary| {
        let optima = Objective::ALL.iter().filter_map(|&objective| summary.optimum(objective));
        let share = |best: &Optimum| best.value() / best.objective().scale(&polygon);
        Swept { idle_kib, optima: optima.map(share).collect() }
    }))
}

/// Checks that the sweep had no early way out, and that its greatest area is real.
fn check_summary(polygon: &Polygon, orientations: &Orientations, summary: &Summary) -> Result<()> {
    let ends = summary.nonempty().first().map(|range| [range.start(), range.end()]);
    ensure!(ends == Some([Angle::MIN, Angle::MAX]), "the kernel is empty at some angle");
    let events = summary.events();
    ensure!(events >= polygon.vertices().len() as u64 / 10, "there are only {events} events");
    check_greatest(polygon, orientations, summary.optimum(Objective::MaxArea))
}

fn check_greatest(polygon: &Polygon, set: &Orientations, best: Option<&Optimum>) -> Result<()> {
    let best = best.context("the kernel is always empty")?;
    let areas = [best.value(), Kernel::new(polygon, set, best.angle()).area()];
    ensure!(agree(polygon, areas), "the sweep and the kernel at its angle differ: {areas:?}");
    Ok(())
}

fn in_child(vertices: usize, flags: &[&str]) -> impl FnMut() -> Result<Timed<Swept>> {
    move || Timed::reported_by(child::command("sweep")?.arg(vertices.to_string()).args(flags))
}

pub(super) fn general(bench: &Bench) -> Result<()> {
    let vertices = bench.size(1_000_000);
    let (large, small) = bench.compare(in_child(vertices, &[]), in_child(vertices / 10, &[]))?;
    let case = format!("gear of {}", power(vertices));
    let tenth = (&*power(vertices / 10), Seconds(small.seconds));
    bench.report.ratio(&case, Seconds(large.seconds), tenth, Target::Within(14.0));
    let bytes = large.peak_kib * 1024.0 / vertices as f64;
    bench.report.limit(&format!("{case}, memory a vertex"), bytes, 300.0, "bytes");
    Ok(())
}

pub(super) fn orthogonal(bench: &Bench) -> Result<()> {
    let vertices = bench.size(1_000_000);
    let (case, tenth) = (format!("staircase star of {}", power(vertices)), power(vertices / 10));
    let ortho = |vertices| in_child(vertices, &["--staircase"]);

    let (large, small) = bench.compare(ortho(vertices), ortho(vertices / 10))?;
    let (growth, added) =
        (Target::Within(12.0), |run: &Timed<Swept>| Kib(run.peak_kib - run.answer.idle_kib));
    bench.report.ratio(&case, Seconds(large.seconds), (&tenth, Seconds(small.seconds)), growth);
    bench.report.ratio(&format!("{case}, memory"), added(&large), (&tenth, added(&small)), growth);

    let general = in_child(vertices, &["--staircase", "--general"]);
    let (ortho, simple) = bench.compare(ortho(vertices), general)?;
    let mut pairs = ortho.answer.optima.iter().zip(&simple.answer.optima);
    ensure!(pairs.all(|(a, b)| (a - b).abs() <= TOLERANCE), "{ortho:?} differs from {simple:?}");
    let simple = ("`kernel-simple`", Seconds(simple.seconds));
    bench.report.ratio(&case, Seconds(ortho.seconds), simple, Target::Lead(2.0));
    Ok(())
}

pub(super) fn figure_four(bench: &Bench) -> Result<()> {
    let vertices = bench.size(100_000);
    for list in ["0", "0,90"] {
        let set: Orientations = list.parse()?;
        let search = |vertices: usize| {
            let polygon = Polygon::new(generate::figure_four(vertices))?;
            let run = Timed::of(|| Ok(okernel::sweep(&polygon, &set).optimum(Objective::MaxArea)))?;
            check_greatest(&polygon, &set, run.answer.as_ref())?;
            Ok(run.map(|best| best.map_or(0.0, |best| best.value())))
        };
        // A summary visits every cell, which is affordable only for a small member of the family.
        let sample = Polygon::new(generate::figure_four(1000))?;
        let areas = [search(1000)?.answer, greatest_area(&okernel::sweep(&sample, &set).summary())];
        ensure!(agree(&sample, areas), "the search and the full sweep differ: {areas:?}");

        let (large, small) = bench.compare(|| search(vertices), || search(vertices / 10))?;
        let case = format!("{} vertices, orientations {list}", power(vertices));
        let tenth = (&*power(vertices / 10), Seconds(small.seconds));
        bench.report.ratio(&case, Seconds(large.seconds), tenth, Target::Within(20.0));
    }
    Ok(())
}

pub(super) fn orientations(bench: &Bench) -> Result<()> {
    let vertices = bench.size(10_000);
    // Steps of 180° over the golden ratio leave no symmetry for the sweep to use.
    for (name, step) in [("even", None), ("irregular", Some(111.2461))] {
        let sweep = |k: u32| {
            let step = step.unwrap_or(180.0 / f64::from(k));
            let set = Orientations::from_degrees((0..k).map(|i| f64::from(i) * step))?;
            let polygon = Polygon::new(generate::gear(vertices))?;
            let run = Timed::of(|| Ok(okernel::sweep(&polygon, &set).summary()))?;
            check_summary(&polygon, &set, &run.answer)?;
            Ok(run.map(|summary| summary.events()))
        };
        let (many, few) = bench.compare(|| sweep(40), || sweep(4))?;
        let case = format!("gear of {}, 40 {name} ({} events)", power(vertices), many.answer);
        let four = (&*format!("4 ({} events)", few.answer), Seconds(few.seconds));
        bench.report.ratio(&case, Seconds(many.seconds), four, Target::Within(30.0));
    }
    Ok(())
}
