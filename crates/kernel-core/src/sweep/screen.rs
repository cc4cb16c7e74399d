//! Rules out runs of cells in an orthogonal polygon.
//!
//! Away from the axes its cuts roll without jumping and meet every edge steeply, so area and
//! perimeter change at a bounded rate. Measures at the two ends of a block of angles then bound
//! those inside. A block is passed over if that proves a kernel throughout and no optimum. All
//! other angles are swept as usual, so the probes decide only how much work is done.

use geom_exact::{Angle, Bearing, Direction};

use super::PivotTable;
use super::pivots::Pivots;
use crate::Objective;
use crate::kernel::Anchor;
use crate::outline::{Approach, Moment, Scene, outline_at};

const FIRST_BLOCKS: usize = 32;

/// Covers the probes' errors and the width of a tie, as a share of the polygon's own measure.
const SLACK: f64 = 1e-8;

/// Below this sine to an axis, rounding could hide that a cut crosses it.
const LEAST_SINE: f64 = 1e-9;

/// The parts of `range` that must be swept, in order. Between two of them the kernel has area, is
/// not the whole polygon, and is not best for any of the `objectives`.
///
/// It makes O(n / log n) probes of O(k log n) each.
pub(super) fn screen(
    scene: &Scene,
    table: &PivotTable,
    range: [Angle; 2],
    objectives: &[Objective],
) -> Vec<[Angle; 2]> {
    let vertices = scene.polygon.vertices().len();
    let mut budget = vertices / vertices.ilog2() as usize;
    if budget < 4 * FIRST_BLOCKS {
        return vec![range];
    }
    let mut screen = Screen::new(scene, table, objectives);
    let [first, last] = range.map(|angle| angle.bearing().key);
    let key = |step: usize| first + (last - first) * step as f64 / FIRST_BLOCKS as f64;
    let probes: Vec<_> = (0..=FIRST_BLOCKS).map(|step| screen.probe(key(step))).collect();
    let mut blocks: Vec<[Probe; 2]> = probes.windows(2).map(|pair| [pair[0], pair[1]]).collect();
    let mut settled = Vec::new();
    loop {
        blocks.retain(|block| !screen.rules_out(block));
        // Halving cannot help where neither end has both area and sides.
        settled
            .extend(blocks.extract_if(.., |block| block.iter().all(|end| end.measures.is_none())));
        let Some(rest) = budget.checked_sub(blocks.len()).filter(|_| blocks.iter().any(is_wide))
        else {
            break;
        };
        budget = rest;
        let halves = |&[start, end]: &[Probe; 2]| {
            let middle = screen.probe(start.key.midpoint(end.key));
            [[start, middle], [middle, end]]
        };
        blocks = blocks.iter().flat_map(halves).collect();
    }
    blocks.append(&mut settled);
    blocks.sort_by(|a, b| a[0].key.total_cmp(&b[0].key));
    let runs = blocks.chunk_by(|a, b| a[1].key == b[0].key);
    let angle = |key: f64| match key {
        _ if key == first => range[0],
        _ if key == last => range[1],
        _ => angle_of(key),
    };
    // An empty run at each end keeps every gap between two runs.
    let runs = runs.map(|run| [run[0][0].key, run[run.len() - 1][1].key].map(angle));
    std::iter::once([range[0]; 2]).chain(runs).chain([[range[1]; 2]]).collect()
}

fn is_wide([start, end]: &[Probe; 2]) -> bool {
    end.key - start.key > 1e-6
}

fn angle_of(key: f64) -> Angle {
    let bearing = Bearing::of_key(key);
    Direction::new(bearing.x(), bearing.y()).map_or(Angle::ZERO, Angle::from)
}

#[derive(Clone, Copy)]
struct Probe {
    /// The angle, as the key of its bearing.
    key: f64,
    /// The area and the perimeter, if the kernel has sides.
    measures: Option<[f64; 2]>,
}

impl Probe {
    fn bearing(self) -> Bearing {
        Bearing::of_key(self.key)
    }
}

struct Screen<'a> {
    scene: &'a Scene,
    table: &'a PivotTable,
    objectives: &'a [Objective],
    /// The least and the greatest that the probes have found, of area and of perimeter.
    seen: [[f64; 2]; 2],
    /// A bound on the secant of half the turn at any corner.
    corner_factor: f64,
}

impl<'a> Screen<'a> {
    fn new(scene: &'a Scene, table: &'a PivotTable, objectives: &'a [Objective]) -> Self {
        // The sharpest corner turns by a half turn less the least gap between two orientations.
        let gap = |cut: usize| {
            let ([a, b], [c, d]) = (scene.orientations.unit(cut), scene.orientations.unit(cut + 1));
            libm::hypot(a - c, b - d) / 2.0
        };
        let least_gap = (0..scene.orientations.len()).map(gap).fold(1.0, f64::min);
        let seen = [[f64::INFINITY, f64::NEG_INFINITY]; 2];
        Self { scene, table, objectives, seen, corner_factor: 1.0 / least_gap }
    }

    fn probe(&mut self, key: f64) -> Probe {
        let (scene, angle, mut pivots) = (self.scene, angle_of(key), Vec::new());
        let is_open = Pivots::new(scene, self.table, &Moment::new(&angle, Approach::After))
            .write_exact(&mut pivots);
        let outline =
            is_open.then(|| outline_at(scene, &pivots, &angle)).filter(|outline| outline.exists);
        let measures =
            outline.as_ref().map(|outline| Anchor::new(scene, outline, &angle).measures());
        for ([least, greatest], value) in self.seen.iter_mut().zip(measures.into_iter().flatten()) {
            (*least, *greatest) = (least.min(value), greatest.max(value));
        }
        Probe {
            key,
            measures: measures.filter(|_| outline.is_some_and(|outline| !outline.is_whole())),
        }
    }

    /// The least sine between a cut and an axis over a block, or `None` if one may cross an axis.
    fn least_sine(&self, block: &[Probe; 2]) -> Option<f64> {
        let mut least = 1_f64;
        for cut in 0..self.scene.orientations.len() {
            let [a, b] = self.scene.orientations.unit(cut);
            // These vectors are no longer than 1, which errs on the safe side.
            let [first, last] = block.map(|probe| {
                let (x, y) = (probe.bearing().x(), probe.bearing().y());
                [x * a - y * b, x * b + y * a]
            });
            for (first, last) in first.into_iter().zip(last) {
                least = least.min(first.abs()).min(last * first.signum());
            }
        }
        (least > LEAST_SINE).then_some(least)
    }

    fn rules_out(&self, block @ [start, end]: &[Probe; 2]) -> bool {
        let (Some(first), Some(last), Some(sine)) =
            (start.measures, end.measures, self.least_sine(block))
        else {
            return false;
        };
        let (polygon, cuts) = (&self.scene.polygon, self.scene.cut_count() as f64);
        let (extent, width) = (polygon.extent(), start.bearing().turn_at_most(end.bearing()));
        let bounds = |measure: usize, rate: f64, whole: f64| {
            let margin = rate * width / 2.0 + SLACK * whole;
            let middle = first[measure].midpoint(last[measure]);
            [middle - margin, middle + margin]
        };
        // Ends on edges change the perimeter by at most 2 / sine times their distance from the pivot,
        // and a chord is no longer than the extent. Each side also ends in at most one corner.
        let rate = cuts * extent * (2.0 / sine + self.corner_factor);
        let perimeter = bounds(1, rate, polygon.perimeter());
        // Each point of a side moves no faster than its distance from the pivot.
        let area = bounds(0, extent * perimeter[1].min(cuts * extent / 2.0), polygon.area());
        area[0] > 0.0
            && self.objectives.iter().all(|objective| match objective {
                Objective::MaxArea => area[1] < self.seen[0][1],
                Objective::MinArea => area[0] > self.seen[0][0],
                Objective::MaxPerimeter => perimeter[1] < self.seen[1][1],
                Objective::MinPerimeter => perimeter[0] > self.seen[1][0],
            })
    }
}
