//! What one start reaches, the shortest path round holes, and the fewest starts.

use std::fs::{self, File};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use okernel::{Angle, Orientations, Point, PolygonWithHoles, ReachMap};
use okernel_io::Reading;

use super::peers::Missing;
use super::report::{Amount, power};
use super::timing::Timed;
use super::{Bench, child};
use crate::generate::{self, Random};
use crate::input::{self, to_wkt};
use crate::process::output;
use crate::verify::validated;

fn map(polygon: &PolygonWithHoles) -> ReachMap {
    ReachMap::new(polygon, &Orientations::default(), Angle::ZERO)
}

/// Times the reach from the origin, whose area must be within some shares of the polygon's.
fn reach(polygon: &PolygonWithHoles, [least, most]: [f64; 2]) -> Result<Timed<()>> {
    let run = Timed::of(|| Ok(map(polygon).reach(Point::default())?))?;
    let share = run.answer.area() / polygon.area();
    ensure!(least <= share && share <= most, "the start reaches {share} of the polygon");
    Ok(run.map(drop))
}

/// Times a path that must be the shortest, and counts its points.
fn path(polygon: &PolygonWithHoles, to: Point) -> Result<Timed<usize>> {
    let axes = Orientations::default();
    let run = Timed::of(|| Ok(okernel::path(polygon, &axes, Angle::ZERO, Point::default(), to)?))?;
    ensure!(run.answer.as_ref().is_some_and(|path| path.is_shortest()), "no shortest path");
    Ok(run.map(|path| path.map_or(0, |path| path.points().len())))
}

pub(super) fn reaches(bench: &Bench) -> Result<()> {
    let (size, all) = (bench.size(1_000_000), [1.0 - 1e-9, 1.0 + 1e-9]);
    let [gear, small] =
        [validated(&[generate::gear(size)])?, validated(&[generate::gear(size / 10)])?];
    let top = gear.outer().vertices().iter().copied().max_by(|a, b| a.y.total_cmp(&b.y));
    let case = format!("all of a gear of n = {}", power(size));
    let (ours, other) =
        bench.compare(|| reach(&gear, all), || path(&gear, top.unwrap_or_default()))?;
    bench.report.ratio(&case, ours.time(), ("path", other.time()));
    let (ours, other) = bench.compare(|| reach(&gear, all), || reach(&small, all))?;
    bench.report.ratio(&case, ours.time(), (&power(size / 10), other.time()));

    let hall = |pillars| validated(&Random::new(1, 0).hall(pillars));
    let (pillars, most) = (size / 10, [0.5, 1.0]);
    let [large, small] = [hall(pillars)?, hall(pillars / 10)?];
    let (ours, other) = bench.compare(|| reach(&large, most), || reach(&small, most))?;
    let case = format!("a hall of {} pillars", power(pillars));
    bench.report.ratio(&case, ours.time(), (&power(pillars / 10), other.time()));

    // A straight path costs just what finding any path does.
    let hall = hall(1_000)?;
    let far = hall.outer().bounds()[1];
    let (bent, straight) =
        bench.compare(|| path(&hall, far), || path(&hall, Point::new(0.0, far.y)))?;
    ensure!(bent.answer > 2 && straight.answer == 2, "only the diagonal must bend");
    bench.report.ratio(
        "shortest path among 1e3 pillars",
        bent.time(),
        ("any path", straight.time()),
    );
    Ok(())
}

/// Times the covers of some polygons, which must be proved, and lists their counts.
fn cover(polygons: &[PolygonWithHoles]) -> Result<Timed<Counts>> {
    let count = |polygon| {
        let cover = map(polygon).cover(&[])?;
        ensure!(cover.at_least() == cover.starts().len(), "a count is not proved");
        Ok(cover.at_least())
    };
    Timed::of(|| Ok(Counts { counts: polygons.iter().map(count).collect::<Result<_>>()? }))
}

#[derive(Debug, serde::Serialize, serde::Deserialize)]
pub(super) struct Counts {
    counts: Vec<usize>,
}

/// The measurement of a child process.
pub(super) fn measure(file: &std::path::Path) -> Result<Timed<Counts>> {
    let cases = input::read(file, Reading::Planar)?;
    let polygons =
        cases.iter().map(|case| validated(&case.rings)).collect::<Result<Vec<_>, _>>()?;
    let run = cover(&polygons)?;
    Ok(Timed { peak_kib: child::peak_kib()?, ..run })
}

pub(super) fn covers(bench: &Bench) -> Result<()> {
    for (with_holes, kind) in [(false, "a floor plan"), (true, "a floor plan with holes")] {
        let plan = |vertices| {
            validated(&Random::new(1, 0).floor_plan(vertices, with_holes)).map(|it| [it])
        };
        for size in [1_600, 16_000].into_iter().take(if bench.quick { 1 } else { 2 }) {
            let [large, small] = [plan(size)?, plan(size / 10)?];
            let (ours, other) = bench.compare(|| cover(&large), || cover(&small))?;
            let case = format!("{kind}, n ≈ {size}, {} starts", ours.answer.counts[0]);
            bench.report.ratio(&case, ours.time(), (&format!("n ≈ {}", size / 10), other.time()));
        }
    }
    against_grid(bench)
}

fn against_grid(bench: &Bench) -> Result<()> {
    let script = bench.real.join("../peers/cover.py");
    let mut peer = Command::new("python3");
    if !script.exists()
        || output(Command::new("python3").args(["-c", "import scipy, shapely"])).is_err()
    {
        let remedy = "it needs the public data and `python3 -m pip install scipy shapely`";
        return Err(Missing(format!("{} cannot run; {remedy}", script.display())).into());
    }
    let mut offices = Vec::new();
    for name in ["offices.tsv", "offices-holes.tsv"] {
        offices.extend(input::read(&bench.real.join(name), Reading::Planar)?);
    }
    offices.sort_by_key(|office| std::cmp::Reverse(office.rings.concat().len()));
    offices.truncate(bench.size(10));
    let file = bench.scratch("offices.wkt");
    fs::write(
        &file,
        offices.iter().map(|office| to_wkt(&office.rings) + "\n").collect::<String>(),
    )?;

    let ours =
        bench.repeat(|| Timed::<Counts>::reported_by(child::command("cover")?.arg(&file)))?;
    let (mut counts, mut seconds) = (Vec::new(), 0.0);
    for line in output(peer.arg(script).stdin(File::open(&file)?))?.lines() {
        let (count, time) = line.split_once(' ').context("the peer prints a count and a time")?;
        counts.push(count.parse::<usize>()?);
        seconds += time.parse::<f64>()?;
    }
    ensure!(counts == ours.answer.counts, "the peer needs {counts:?} starts");
    let case = format!("the {} largest offices", offices.len());
    bench.report.lead(&case, ours.time(), ("a grid and HiGHS", Amount::Seconds(seconds, None)));
    bench.report.amount(&format!("{case}, memory"), ours.peak_kib / 1024.0, "MiB");
    Ok(())
}
