//! The sweep's cells, as the script reads them.
//!
//! A cell is `[start, end, includesStart, includesEnd, outlines]`, in degrees. An outline has four
//! numbers for each side: its cut, its pivot, and the edges on which it starts and ends, or −1 where it
//! meets the next side.

use crate::picture::map::View;
use okernel::engine::{CutSide, Joint};
use okernel::{Algorithm, Angle, Cell, KernelWithHoles, Sample, Sweep};
use serde_json::{Value, json};

/// Beyond so many bytes, cells are left out.
const BUDGET: usize = 1_000_000;
/// The spacings of the cells that are kept, in degrees.
const SPACINGS: [f64; 2] = [1.0 / 4096.0, 16.0];

#[derive(Default)]
pub(super) struct Listing {
    /// Each cell's ends and its text.
    kept: Vec<([f64; 2], String)>,
    bytes: usize,
    /// Unless it is 0, only the cells that touch a multiple of it are kept.
    pub(super) spacing: f64,
    pub(super) total: usize,
    /// One more than the greatest number of a pivot.
    pub(super) point_count: u32,
    /// The angles whose kernel differs from those on both sides.
    pub(super) isolated: Vec<Angle>,
}

impl Listing {
    pub(super) fn new(sweep: &Sweep<KernelWithHoles>) -> Self {
        let mut listing = Self::default();
        let (mut cells, mut before) = (sweep.cells().peekable(), None::<(Cell, f64)>);
        while let Some(cell) = cells.next() {
            let neighbour = before.filter(|(before, _)| before.end() == cell.start());
            // One angle can round to two floats, and nothing must fall between them.
            let start = neighbour.as_ref().map_or_else(|| cell.start().degrees(), |&(_, end)| end);
            let end =
                if cell.start() == cell.end() { start } else { cell.end().degrees().max(start) };
            if cell.start() == cell.end() {
                let after = cells.peek().filter(|after| after.start() == cell.end());
                let limits = [
                    neighbour.map(|(before, _)| before.sample(1.0)),
                    after.map(|after| after.sample(0.0)),
                ];
                if limits.into_iter().flatten().all(|limit| differ(limit, cell.sample(0.0))) {
                    listing.isolated.push(cell.start());
                }
            }
            listing.add(&cell, [start, end]);
            before = Some((cell, end));
        }
        // The two ends of the range are one angle.
        if let Some((last, _)) = before.filter(|(last, _)| last.end() == Angle::MAX)
            && let Some(first) = sweep.cells().next()
            && !differ(last.sample(1.0), first.sample(0.0))
        {
            listing.isolated.retain(|&angle| angle != Angle::MIN);
        }
        listing
    }

    fn add(&mut self, cell: &Cell, ends: [f64; 2]) {
        self.total += 1;
        if !touches_multiple(ends, self.spacing) {
            return;
        }
        let mut side = |side: &CutSide| {
            self.point_count = self.point_count.max(side.pivot + 1);
            let [start, end] = [side.start, side.end].map(|joint| match joint {
                Joint::Corner => -1,
                Joint::Edge(edge) => i64::from(edge),
            });
            [side.cut as i64, side.pivot.into(), start, end]
        };
        let outlines: Vec<Vec<i64>> = cell
            .outlines()
            .iter()
            .map(|outline| outline.sides.iter().flat_map(&mut side).collect())
            .collect();
        let includes = [cell.includes_start(), cell.includes_end()].map(u8::from);
        let text = json!([ends[0], ends[1], includes[0], includes[1], outlines]).to_string();
        self.bytes += text.len();
        self.kept.push((ends, text));
        while self.bytes > BUDGET && self.spacing < SPACINGS[1] {
            self.spacing = (2.0 * self.spacing).max(SPACINGS[0]);
            self.kept.retain(|&(ends, _)| touches_multiple(ends, self.spacing));
            self.bytes = self.kept.iter().map(|(_, text)| text.len()).sum();
        }
    }

    pub(super) fn len(&self) -> usize {
        self.kept.len()
    }

    pub(super) fn json(&self) -> String {
        format!(
            "[{}]",
            self.kept.iter().map(|(_, text)| text.as_str()).collect::<Vec<_>>().join(",")
        )
    }
}

fn touches_multiple([start, end]: [f64; 2], spacing: f64) -> bool {
    spacing == 0.0 || (start / spacing).ceil() <= end / spacing
}

/// Whether two kernels differ by more than their measures' rounding. It decides only what gets a button.
fn differ(a: Sample, b: Sample) -> bool {
    [[a.area(), b.area()], [a.perimeter(), b.perimeter()]]
        .iter()
        .any(|[a, b]| (a - b).abs() > 1e-6 * a.max(*b))
}

/// What the numbers in the cells stand for: the points on the page, of which the outer ring's come first,
/// and the cuts' directions. `pivots` gives the ring's pivot from each direction on.
pub(super) fn setting(sweep: &Sweep<KernelWithHoles>, view: &View, point_count: u32) -> Value {
    let (problem, _) = sweep.setting();
    // Where a strip is closed, the orthogonal sweep does not look for the true pivots.
    let general = Algorithm::Simple
        .sweep(&problem.polygon, &problem.orientations)
        .expect("it takes any polygon");
    let (_, table) = general.setting();
    let points = (0..point_count.max(problem.first_extra_pivot()))
        .map(|point| view.pixel(problem.pivot(point)));
    let directions =
        problem.orientations.directions().iter().map(|way| way.dy().atan2(way.dx()).to_degrees());
    let mut reached = -90.0;
    let pivots = table.changes().iter().map(|change| {
        let [from, to] = change.direction.ends(&problem.polygon);
        let degrees = (to.y - from.y).atan2(to.x - from.x).to_degrees();
        // The second half of the turn leads to the left.
        let is_late = to.x < from.x && degrees < 0.0;
        reached = f64::max(reached, if is_late { degrees + 360.0 } else { degrees });
        json!([reached, change.after])
    });
    json!({
        "ringLength": problem.polygon.vertices().len(),
        "points": points.collect::<Vec<_>>(),
        "directions": directions.collect::<Vec<_>>(),
        "pivots": pivots.collect::<Vec<_>>(),
    })
}
