//! Rules out cells of many components in constant time.
//!
//! Measuring a cell takes time for each component, though an event changes only one. So over a short
//! *leg* of angles, each component is expanded as a polynomial of degree two with a bounded error.
//! An event replaces one term of their sum, and a cell is measured only if the sum could matter.
//! Kernels at a few angles show early which values cannot be. None of this decides more than how much
//! work is done.

use std::sync::Arc;

use geom_exact::engine::RoughAngle;
use geom_exact::{Angle, Direction};
use kernel_core::engine::{
    ACCURACY, Anchor, CellRef, Detail, EventLoop, Findings, Measure, Problem,
};

use super::kinetic::KineticGrid;
use super::regions::Regions;
use super::site::Site;
use crate::kernel::outlines_at;

/// Up to this many components, measuring a cell is no dearer than bounding it.
const FEW: usize = 4;

/// Starting a leg costs about as much as measuring this many cells.
const CELLS_PER_LEG: u32 = 2;

const MEASURES: [Measure; 2] = [Measure::Area, Measure::Perimeter];

/// Shows `findings` every cell that could matter to them.
pub(super) fn search(site: &Arc<Site>, range: [Angle; 2], findings: &mut Findings<'_>) {
    let mut grid = KineticGrid::new(site, &range[0], Detail::Outline);
    let mut events = EventLoop::new(range, findings.angle_error);
    let (mut leg, mut has_ended) = (Leg::new(site), false);
    let mut is_unprobed = !findings.objectives.is_empty();
    while events.step(&mut grid, &mut |cell| {
        let is_worth_bounds = cell.outlines.len() > FEW && !cell.is_single;
        if is_worth_bounds && std::mem::take(&mut is_unprobed) {
            probe(site, range, findings);
        }
        match is_worth_bounds.then(|| leg.area_if_ruled_out(&cell, findings)).flatten() {
            Some(area) => findings.pass_over(cell.start, cell.end, area),
            None => findings.add(cell),
        }
        has_ended = true;
    }) {
        if std::mem::take(&mut has_ended) {
            leg.update(&grid.regions, events.cell_start());
        }
    }
    findings.events += events.events();
}

/// For a half turn, this balances the probes' cost against that of the cells that they leave in doubt.
pub(super) fn probe_budget(site: &Site) -> usize {
    let holes = site.hulls.len();
    if holes < 4 * FEW {
        0
    } else {
        (holes * (holes + site.problem().polygon.vertices().len())).isqrt()
    }
}

/// Gives `findings` the measures at evenly spread angles.
fn probe(site: &Site, range: [Angle; 2], findings: &mut Findings<'_>) {
    let [first, last] = range.map(|angle| angle.rough().key);
    // The best so far rules out most cells too, so a quarter of the budget will do.
    let count = (probe_budget(site) as f64 / 4.0 * (last - first) / 2.0) as usize;
    let rough_angles = (0..count).map(|step| {
        RoughAngle::of_key(first + (last - first) * (step as f64 + 0.5) / count as f64)
    });
    let angles =
        rough_angles.filter_map(|rough| Direction::new(rough.x(), rough.y()).ok().map(Angle::from));
    for angle in angles.filter(|angle| (range[0]..range[1]).contains(angle)) {
        if let outlines @ [_, ..] = &outlines_at(&site.polygon, site.problem(), &angle)[..] {
            findings.add_probe(Anchor::new(site.problem(), outlines, &angle).measures());
        }
    }
}

/// For each measure, the coefficients of 1, t and t², where t is the turn from the leg's start, and
/// then a bound on the error.
type Expansion = [[f64; 4]; 2];

struct Leg<'a> {
    problem: &'a Problem,
    /// Where it starts, in radians, unless it has ended.
    start: Option<f64>,
    width: f64,
    /// How many of its cells it could not rule out.
    misses: u32,
    /// The expansion in each slot, and their sum.
    terms: Vec<Expansion>,
    sum: Expansion,
}

/// An angle in radians, and a bound on the error.
fn radians(angle: &Angle) -> (f64, f64) {
    (angle.rough_radians(), 2.0 * angle.rough().error + 4.0 * f64::EPSILON)
}

impl<'a> Leg<'a> {
    fn new(site: &'a Site) -> Self {
        Self {
            problem: site.problem(),
            start: None,
            width: 1e-3,
            misses: 0,
            terms: Vec::new(),
            sum: Expansion::default(),
        }
    }

    /// Takes in the cell that starts at `angle`.
    fn update(&mut self, regions: &Regions, angle: &Angle) {
        if regions.outlines().len() <= FEW {
            self.start = None;
            return;
        }
        let (now, error) = radians(angle);
        let slots = if self.start.is_some() {
            &regions.changed
        } else {
            (self.sum, self.misses) = (Expansion::default(), 0);
            self.terms.clear();
            regions.owners()
        };
        let since = now - *self.start.get_or_insert(now);
        for &slot in slots {
            let anchor = regions
                .outline(slot)
                .map(|outline| Anchor::new(self.problem, std::slice::from_ref(outline), angle));
            let term = anchor
                .map(|anchor| MEASURES.map(|measure| self.expand(&anchor, measure, since, error)))
                .unwrap_or_default();
            self.terms.resize(self.terms.len().max(slot + 1), Expansion::default());
            let old = std::mem::replace(&mut self.terms[slot], term);
            let changes = term.as_flattened().iter().zip(old.as_flattened());
            self.sum
                .as_flattened_mut()
                .iter_mut()
                .zip(changes)
                .for_each(|(sum, (new, old))| *sum += new - old);
        }
    }

    /// One component's term, anchored a turn of `since` into the leg, which is known to `error`.
    fn expand(&self, anchor: &Anchor, measure: Measure, since: f64, error: f64) -> [f64; 4] {
        let own = measure.of(&self.problem.polygon);
        // A cut is no longer than the boundary that it takes away, so this holds for both measures.
        let anything = [0.0, 0.0, 0.0, own];
        let Some(([value, slope, curvature], rest)) =
            anchor.expansion(measure, self.width - since + error)
        else {
            return anything;
        };
        let steepest = slope.abs() + 2.0 * curvature.abs() * self.width;
        // Larger terms would say nothing, and would leave their rounding in the sum.
        if rest + steepest * self.width < own {
            let constant = value - since * (slope - since * curvature);
            [
                constant,
                slope - 2.0 * since * curvature,
                curvature,
                rest + steepest * error + ACCURACY * own,
            ]
        } else {
            anything
        }
    }

    /// About a cell's area, if the cell is dull. It ends the leg if that has grown stale, and then
    /// widens or narrows the next.
    fn area_if_ruled_out(&mut self, cell: &CellRef<'_>, findings: &Findings<'_>) -> Option<f64> {
        let (now, error) = radians(cell.start);
        let (since, reach) = (now - self.start?, cell.width_at_most() + error);
        if since + reach > self.width {
            (self.start, self.width) = (None, (1.5 * self.width).min(0.1));
            return None;
        }
        let bounds = MEASURES.map(|measure| {
            let [a, b, c, rest] = self.sum[measure as usize];
            // The probes' errors and a tie's width count too.
            let slack = rest
                + 2.0 * ACCURACY * measure.of(&self.problem.polygon) * cell.outlines.len() as f64;
            let (value, drift) = (
                a + since * (b + since * c),
                slack + ((b + 2.0 * since * c).abs() + c.abs() * reach) * reach,
            );
            [value - drift, value + drift]
        });
        if findings.rules_out(bounds) {
            return Some(bounds[0][0].midpoint(bounds[0][1]));
        }
        self.misses += 1;
        if self.misses > CELLS_PER_LEG {
            (self.start, self.width) = (None, (since + reach).min(self.width / 2.0));
        }
        None
    }
}
