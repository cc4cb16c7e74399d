//! Rules out cells of many components in constant time.
//!
//! Measuring a cell takes time for each component, though an event changes only one. So over a short
//! *span* of angles, each component is expanded as a polynomial of degree two with a bounded error.
//! An event replaces one term of their sum, and a cell is measured only if the sum could be optimal.
//! Kernels at a few angles show early which values cannot be. None of this decides more than how much
//! work is done.

use std::sync::Arc;

use geom_exact::{Angle, Bearing, Direction};
use kernel_core::engine::{ACCURACY, Anchor, CellRef, Detail, EventLoop, Findings, Measure, Scene};

use super::kinetic::KineticGrid;
use super::regions::Regions;
use super::site::Site;
use crate::kernel::outlines_at;

/// Up to this many components, measuring a cell is no dearer than bounding it.
const FEW: usize = 4;

/// Starting a span costs about as much as measuring this many cells.
const CELLS_PER_SPAN: u32 = 2;

const MEASURES: [Measure; 2] = [Measure::Area, Measure::Perimeter];

/// Shows `findings` every cell that could hold an optimum.
pub(super) fn search(site: &Arc<Site>, range: [Angle; 2], findings: &mut Findings<'_>) {
    let mut grid = KineticGrid::new(site, &range[0], Detail::Outline);
    let mut events = EventLoop::new(range, site.scene().sharpness());
    let (mut span, mut seen, mut has_ended) = (Span::new(site), None, false);
    while events.step(&mut grid, &mut |cell| {
        let is_dull = cell.outlines.len() > FEW
            && !cell.is_single
            && span.rules_out(&cell, findings, seen.get_or_insert_with(|| probe(site, range)));
        if is_dull {
            findings.pass_over(cell.start, cell.end);
        } else {
            findings.add(cell);
        }
        has_ended = true;
    }) {
        if std::mem::take(&mut has_ended) {
            span.update(&grid.regions, events.cell_start());
        }
    }
    findings.events += events.events();
}

/// The least and the greatest area and perimeter at evenly spread angles. Their number balances their
/// cost against that of the cells which beat them all.
fn probe(site: &Site, range: [Angle; 2]) -> [[f64; 2]; 2] {
    let (scene, holes) = (site.scene(), site.hulls.len());
    let count = (holes * (holes + scene.polygon.vertices().len())).isqrt() / 4;
    let [first, last] = range.map(|angle| angle.bearing().key);
    let mut seen = [[f64::INFINITY, f64::NEG_INFINITY]; 2];
    let bearings = (0..count)
        .map(|step| Bearing::of_key(first + (last - first) * (step as f64 + 0.5) / count as f64));
    let angles = bearings
        .filter_map(|bearing| Direction::new(bearing.x(), bearing.y()).ok().map(Angle::from));
    for angle in angles.filter(|angle| (range[0]..range[1]).contains(angle)) {
        let outlines = outlines_at(&site.polygon, scene, &angle);
        let measures =
            (!outlines.is_empty()).then(|| Anchor::new(scene, &outlines, &angle).measures());
        for ([least, greatest], value) in seen.iter_mut().zip(measures.into_iter().flatten()) {
            (*least, *greatest) = (least.min(value), greatest.max(value));
        }
    }
    seen
}

/// For each measure, the coefficients of 1, t and t², where t is the turn from the span's start, and
/// then a bound on the error.
type Expansion = [[f64; 4]; 2];

struct Span<'a> {
    scene: &'a Scene,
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
    let bearing = angle.bearing();
    (libm::atan2(bearing.y(), bearing.x()), 2.0 * bearing.error + 4.0 * f64::EPSILON)
}

impl<'a> Span<'a> {
    fn new(site: &'a Site) -> Self {
        Self {
            scene: site.scene(),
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
                .map(|outline| Anchor::new(self.scene, std::slice::from_ref(outline), angle));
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

    /// One component's term, anchored a turn of `since` into the span, which is known to `error`.
    fn expand(&self, anchor: &Anchor, measure: Measure, since: f64, error: f64) -> [f64; 4] {
        let own = measure.of(&self.scene.polygon);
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

    /// Whether no value in a cell can be optimal. It ends the span if that has grown stale, and then
    /// widens or narrows the next.
    fn rules_out(
        &mut self,
        cell: &CellRef<'_>,
        findings: &Findings<'_>,
        seen: &[[f64; 2]; 2],
    ) -> bool {
        let Some(start) = self.start else { return false };
        let (now, error) = radians(cell.start);
        let (since, reach) = (now - start, cell.width_at_most() + error);
        if since + reach > self.width {
            (self.start, self.width) = (None, (1.5 * self.width).min(0.1));
            return false;
        }
        let is_dull = MEASURES.into_iter().zip(self.sum).zip(seen).all(
            |((measure, [a, b, c, rest]), [least, greatest])| {
                let value = a + since * (b + since * c);
                // The probes' errors and a tie's width count too.
                let slack = rest
                    + 2.0 * ACCURACY * measure.of(&self.scene.polygon) * cell.outlines.len() as f64;
                let margin = slack + ((b + 2.0 * since * c).abs() + c.abs() * reach) * reach;
                let [low, high] = findings.dull(measure);
                low.min(*least) < value - margin && value + margin < high.max(*greatest)
            },
        );
        self.misses += u32::from(!is_dull);
        if self.misses > CELLS_PER_SPAN {
            (self.start, self.width) = (None, (since + reach).min(self.width / 2.0));
        }
        is_dull
    }
}
