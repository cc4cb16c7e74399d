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
    Anchor, Bounds, CellRef, Detail, EventLoop, Findings, Measure, Measures, Problem,
};

use super::kinetic::KineticGrid;
use super::regions::Regions;
use super::site::Site;
use crate::kernel::outlines_at;

/// Up to this many components, measuring a cell is no dearer than bounding it.
const FEW: usize = 4;

/// Starting a leg costs about as much as measuring this many cells.
const CELLS_PER_LEG: u32 = 2;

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

/// How many probes a half turn is worth. More would cost more than the cells that they rule out.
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
    // The sweep's own best values rule out most cells, so a quarter of the budget is enough.
    let count = (probe_budget(site) as f64 / 4.0 * (last - first) / 2.0) as usize;
    for step in 0..count {
        let rough = RoughAngle::of_key(first + (last - first) * (step as f64 + 0.5) / count as f64);
        if let Ok(angle) = Direction::new(rough.x(), rough.y()).map(Angle::from)
            && (range[0]..range[1]).contains(&angle)
        {
            findings.probe(&outlines_at(&site.polygon, site.problem(), &angle), &angle);
        }
    }
}

/// A measure is within `error` of `value` + `slope` t + `curvature` t², where t is the turn from the
/// leg's start.
#[derive(Clone, Copy, Default)]
struct Expansion {
    value: f64,
    slope: f64,
    curvature: f64,
    error: f64,
}

impl Expansion {
    /// Exchanges one term of this sum.
    fn replace(&mut self, old: Self, new: Self) {
        self.value += new.value - old.value;
        self.slope += new.slope - old.slope;
        self.curvature += new.curvature - old.curvature;
        self.error += new.error - old.error;
    }
}

/// A short range of angles, over which the components' expansions are summed.
struct Leg<'a> {
    problem: &'a Problem,
    /// Where it starts, in radians, unless it has ended.
    start: Option<f64>,
    width: f64,
    /// How many of its cells it could not rule out.
    misses: u32,
    /// The expansions of the component in each region's slot, and their sum.
    terms: Vec<Measures<Expansion>>,
    sum: Measures<Expansion>,
}

/// An angle in radians, and a bound on the error.
fn radians(angle: &Angle) -> (f64, f64) {
    (angle.rough_radians(), 2.0 * angle.rough().error + 4.0 * f64::EPSILON)
}

impl<'a> Leg<'a> {
    fn new(site: &'a Site) -> Self {
        let (terms, sum) = Default::default();
        Self { problem: site.problem(), start: None, width: 1e-3, misses: 0, terms, sum }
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
            (self.sum, self.misses) = Default::default();
            self.terms.clear();
            regions.owners()
        };
        let since = now - *self.start.get_or_insert(now);
        for &slot in slots {
            self.terms.resize(self.terms.len().max(slot + 1), Measures::default());
            let outlines = regions.outline(slot).map(std::slice::from_ref);
            let anchor = outlines.map(|outlines| Anchor::new(self.problem, outlines, angle));
            for measure in Measure::ALL {
                let new = anchor.as_ref().map(|anchor| self.expand(anchor, measure, since, error));
                let old =
                    std::mem::replace(&mut self.terms[slot][measure], new.unwrap_or_default());
                self.sum[measure].replace(old, new.unwrap_or_default());
            }
        }
    }

    /// One component's term. Its anchor is a turn of `since` into the leg, give or take `error`.
    fn expand(&self, anchor: &Anchor, measure: Measure, since: f64, error: f64) -> Expansion {
        let own = measure.of(&self.problem.polygon);
        if let Some(([value, slope, curvature], rest)) = anchor.expansion(measure, self.width - since + error)
&& let steepest = slope.abs() + 2.0 * curvature.abs() * self.width
// Larger terms would say nothing, and would leave their rounding in the sum.
&& rest + steepest * self.width < own
        {
            // Substitute t − `since` for the turn from the anchor.
            let value = value - since * (slope - since * curvature);
            let slope = slope - 2.0 * since * curvature;
            return Expansion { value, slope, curvature, error: rest + steepest * error };
        }
        // No component measures more than the polygon: a side is no longer than the boundary that it
        // takes away.
        Expansion { error: own, ..Expansion::default() }
    }

    /// An estimate of a cell's area, if the sum rules the cell out.
    ///
    /// A leg that reaches its end is followed by a wider one. A leg that misses too many cells is
    /// ended early, and followed by a narrower one.
    fn area_if_ruled_out(&mut self, cell: &CellRef<'_>, findings: &Findings<'_>) -> Option<f64> {
        let (now, error) = radians(cell.start);
        let (since, reach) = (now - self.start?, cell.width_at_most() + error);
        if since + reach > self.width {
            (self.start, self.width) = (None, (1.5 * self.width).min(0.1));
            return None;
        }
        let bounds = Measures::from_fn(|measure| {
            let Expansion { value, slope, curvature, error } = self.sum[measure];
            let drift = ((slope + 2.0 * since * curvature).abs() + curvature.abs() * reach) * reach;
            let slack = measure.slack(&self.problem.polygon, cell.outlines.len());
            Bounds::around(value + since * (slope + since * curvature), drift + error + slack)
        });
        if findings.rules_out(bounds) {
            return Some(bounds.area.low.midpoint(bounds.area.high));
        }
        self.misses += 1;
        if self.misses > CELLS_PER_LEG {
            (self.start, self.width) = (None, (since + reach).min(self.width / 2.0));
        }
        None
    }
}
