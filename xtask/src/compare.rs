//! `cargo xtask compare`: the two sweeps against each other, on orthogonal polygons of any size.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use okernel::{
    Algorithm, Cell, Interval, Kernel, Objective, Optimum, Orientations, Polygon, Sweep,
};

use crate::campaign::{Campaign, Source, Tally};
use crate::input::Case;
use crate::verify::{self, ORIENTATION_SETS, TOLERANCE};

/// What to compare the sweeps on.
#[derive(Debug, clap::Args)]
pub struct Options {
    /// Files of WKT lines or GeoJSON, or folders of them. Polygons with holes or slanted edges are
    /// counted as refused
    #[arg(required_unless_present = "random")]
    paths: Vec<PathBuf>,
    /// Compare on this many random polygons, each under three of the orientation sets
    #[arg(long, value_name = "N")]
    random: Option<u64>,
    /// The seed of the random polygons
    #[arg(long, value_name = "S", default_value_t = 1, requires = "random")]
    seed: u64,
}

/// Runs the task.
///
/// # Errors
/// On any difference, and if an input cannot be read.
pub fn run(options: &Options) -> Result<()> {
    let mut sources =
        options.paths.iter().map(|path| Source::read(path)).collect::<Result<Vec<_>>>()?;
    sources.extend(options.random.map(|count| random_source(count, options.seed)));
    campaign().run(&sources)
}

/// The comparison under the usual orientation sets.
pub fn campaign() -> Campaign<'static> {
    Campaign::new(check, &ORIENTATION_SETS)
}

/// Random orthogonal polygons.
pub fn random_source(count: u64, seed: u64) -> Source {
    Source::Random {
        family: "orthogonal",
        count,
        seed,
        generate: |random| vec![random.any_orthogonal()],
    }
}

fn check(case: &Case, set: &str) -> Result<Tally> {
    let polygon = match &case.rings[..] {
        [ring] => Polygon::new(ring.clone()).ok().filter(Polygon::is_orthogonal),
        _ => None,
    };
    let Some(polygon) = polygon else { return Ok(Tally { refused: 1, ..Tally::default() }) };
    let orientations: Orientations = set.parse()?;
    let simple = Algorithm::Simple.sweep(&polygon, &orientations)?;
    let ortho = Algorithm::Ortho.sweep(&polygon, &orientations)?;
    agree([&simple, &ortho], &polygon, &orientations)?;
    let Err(difference) = ties_agree([&simple, &ortho], &polygon) else {
        return Ok(Tally { sweeps: 2, ..Tally::default() });
    };
    // In a sliver, values hover around the line between tied and not, so more than one list of ties
    // is right. The checker must then pass both.
    let tally = verify::check(case, set)?;
    if tally.partial > 0 { Err(difference) } else { Ok(tally) }
}

/// Angles must be exactly equal, and values within the tolerance.
fn agree(sweeps: [&Sweep; 2], polygon: &Polygon, orientations: &Orientations) -> Result<()> {
    let summaries = sweeps.map(Sweep::summary);
    let same_ends = |a: &Interval, b: &Interval| (a.start(), a.end()) == (b.start(), b.end());
    pairwise(summaries.each_ref().map(|it| it.nonempty()), same_ends)
        .context("non-empty intervals")?;
    pairwise(summaries.each_ref().map(|it| it.whole()), same_ends).context("whole intervals")?;

    for objective in Objective::ALL {
        let best = summaries
            .each_ref()
            .map(|it| it.optimum(objective).map_or(&[][..], std::slice::from_ref));
        optima_agree(best, objective, polygon)?;
    }

    let [simple, ortho] = sweeps.map(|sweep| sweep.cells().collect::<Vec<_>>());
    cells_agree(&simple, &ortho, polygon, orientations).context("a cell of simple")?;
    cells_agree(&ortho, &simple, polygon, orientations).context("a cell of ortho")
}

fn ties_agree(sweeps: [&Sweep; 2], polygon: &Polygon) -> Result<()> {
    Objective::ALL.into_iter().try_for_each(|objective| {
        let [simple, ortho] = sweeps.map(|sweep| sweep.tied_optima(objective));
        optima_agree([&simple, &ortho], objective, polygon).context("ties")
    })
}

fn optima_agree(lists: [&[Optimum]; 2], objective: Objective, polygon: &Polygon) -> Result<()> {
    let is_area = matches!(objective, Objective::MaxArea | Objective::MinArea);
    let own = if is_area { polygon.area() } else { polygon.perimeter() };
    pairwise(lists, |a, b| {
        is_near([a.value(), b.value()], own)
            && is_near([a.angle().degrees(), b.angle().degrees()], 1.0)
            && a.is_attained() == b.is_attained()
    })
}

/// Either sweep may end a cell where nothing jumps and the other does not, so cells are matched end
/// by end. An end without a partner must have the values of the kernel at that angle.
fn cells_agree(
    cells: &[Cell],
    others: &[Cell],
    polygon: &Polygon,
    orientations: &Orientations,
) -> Result<()> {
    let range = |cell: &Cell| [cell.start(), cell.end()];
    let is_single = |cell: &Cell| cell.start() == cell.end();
    let values =
        |cell: &Cell, fraction| [cell.sample(fraction).area(), cell.sample(fraction).perimeter()];
    for cell in cells {
        let ends = range(cell);
        let nearby = &others[others.partition_point(|other| other.end() < ends[0])..];
        let nearby = &nearby[..nearby.partition_point(|other| other.start() <= ends[1])];
        ensure!(!nearby.is_empty(), "{ends:?} is missing from the other sweep");
        let twin = nearby.iter().find(|other| range(other) == ends);
        let mut expected = Vec::from_iter(twin.map(|twin| (0.5, values(twin, 0.5))));
        for (side, fraction) in [(0, 0.0), (1, 1.0)] {
            let is_partner = |other: &&Cell| {
                range(other)[side] == ends[side] && is_single(other) == is_single(cell)
            };
            let afresh = || {
                let kernel = Kernel::new(polygon, orientations, ends[side]);
                [kernel.area(), kernel.perimeter()]
            };
            let partner = nearby.iter().find(is_partner);
            expected.push((fraction, partner.map_or_else(afresh, |other| values(other, fraction))));
        }
        for (fraction, expected) in expected {
            let found = values(cell, fraction);
            ensure!(
                is_near([found[0], expected[0]], polygon.area())
                    && is_near([found[1], expected[1]], polygon.perimeter()),
                "{ends:?} has the measures {found:?} at {fraction}, not {expected:?}"
            );
        }
    }
    Ok(())
}

fn is_near([a, b]: [f64; 2], own: f64) -> bool {
    (a - b).abs() <= TOLERANCE * own
}

fn pairwise<T: std::fmt::Debug>(
    [simple, ortho]: [&[T]; 2],
    is_same: impl Fn(&T, &T) -> bool,
) -> Result<()> {
    let agreed = simple.iter().zip(ortho).take_while(|(a, b)| is_same(a, b)).count();
    let (first, second) = (simple.get(agreed), ortho.get(agreed));
    ensure!(first.is_none() && second.is_none(), "simple has {first:?} where ortho has {second:?}");
    Ok(())
}
