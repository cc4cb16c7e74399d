//! Rules out runs of cells in an orthogonal polygon.
//!
//! Away from the axes its cuts roll without jumping and meet every edge steeply, so area and
//! perimeter change at a bounded rate. Measures at the two ends of a block of angles then bound
//! those inside. A block is passed over if it can hold no answer, and a [`witness`] proves that it
//! has a kernel throughout. All other angles are swept as usual, so the probes decide only how much
//! work is done.

use std::rc::Rc;

use geom_exact::engine::RoughAngle;
use geom_exact::{Angle, Direction, Point};
use kernel_core::engine::{
    Bounds, Findings, Measure, Measures, PivotTable, Problem, TurningCuts, outline_at,
};

use crate::witness;

const FIRST_BLOCKS: usize = 32;

/// The error of a cut's rounded components: three roundings in its direction, 24 in each component
/// of the angle's, and three in turning one by the other.
const SINE_ERROR: f64 = 32.0 * f64::EPSILON;

/// Narrower blocks are swept, since they hold few cells or none. The unit is the key of a [`RoughAngle`].
const LEAST_WIDTH: f64 = 1e-6;

/// Shows `findings` the cells of every block that a `budget` of probes cannot rule out.
pub(crate) fn search(
    table: &PivotTable,
    range: [Angle; 2],
    mut budget: usize,
    findings: &mut Findings<'_>,
) {
    let [first, last] = range.map(|angle| angle.rough().key);
    if budget == 0 || last - first < FIRST_BLOCKS as f64 * LEAST_WIDTH {
        return findings.sweep(range);
    }
    let screen = Screen::new(table);
    let angle = |step: usize| match step {
        0 => range[0],
        FIRST_BLOCKS => range[1],
        _ => angle_of(first + (last - first) * step as f64 / FIRST_BLOCKS as f64),
    };
    let probes: Vec<_> =
        (0..=FIRST_BLOCKS).map(|step| screen.probe(angle(step), findings)).collect();
    let mut blocks: Vec<Block> =
        probes.windows(2).map(|pair| [0, 1].map(|end| pair[end].clone())).collect();
    let mut settled = Vec::new();
    loop {
        blocks.retain(|block| !screen.rules_out(block, findings));
        // Halving cannot help if the kernel is empty or the whole polygon at both ends.
        settled
            .extend(blocks.extract_if(.., |block| block.iter().all(|end| end.measures.is_none())));
        let Some(rest) = budget.checked_sub(blocks.len()).filter(|_| blocks.iter().any(is_wide))
        else {
            break;
        };
        budget = rest;
        let halves = |[start, end]: Block| {
            let middle = screen.probe(angle_of(start.key().midpoint(end.key())), findings);
            [[start, middle.clone()], [middle, end]]
        };
        blocks = blocks.into_iter().flat_map(halves).collect();
    }
    blocks.append(&mut settled);
    blocks.sort_by_key(|[start, _]| start.angle);
    // A block of no width at the end makes the loop below pass over what follows the last block too.
    blocks.push([0, 1].map(|_| probes[FIRST_BLOCKS].clone()));
    let mut reached = &probes[0];
    for run in blocks.chunk_by(|a, b| Rc::ptr_eq(&a[1], &b[0])) {
        let (start, end) = (&run[0][0], &run[run.len() - 1][1]);
        if let Some(Measures { area, .. }) =
            reached.measures.filter(|_| !Rc::ptr_eq(reached, start))
        {
            findings.pass_over(&reached.angle, &start.angle, area);
        }
        if !Rc::ptr_eq(start, end) {
            findings.sweep([start.angle, end.angle]);
        }
        reached = end;
    }
}

fn is_wide([start, end]: &Block) -> bool {
    end.key() - start.key() > LEAST_WIDTH
}

fn angle_of(key: f64) -> Angle {
    let rough = RoughAngle::of_key(key);
    Direction::new(rough.x(), rough.y()).map_or(Angle::ZERO, Angle::from)
}

/// The angles between two probes.
type Block = [Rc<Probe>; 2];

/// The kernel at one angle.
struct Probe {
    angle: Angle,
    pivots: Vec<Option<u32>>,
    witness: Point,
    /// The area and the perimeter, if the kernel has sides.
    measures: Option<Measures>,
}

impl Probe {
    fn key(&self) -> f64 {
        self.angle.rough().key
    }
}

struct Screen<'a> {
    problem: &'a Problem,
    table: &'a PivotTable,
    /// A bound on the secant of half the turn at any corner.
    corner_factor: f64,
}

impl<'a> Screen<'a> {
    fn new(table: &'a PivotTable) -> Self {
        let problem = table.problem();
        // The sharpest corner turns by a half turn less the least gap between two orientations.
        let gap = |cut: usize| {
            let ([a, b], [c, d]) =
                (problem.orientations.unit(cut), problem.orientations.unit(cut + 1));
            // The difference of two rounded directions has the errors of both.
            (((a - c).powi(2) + (b - d).powi(2)).sqrt() / 2.0 - SINE_ERROR).max(0.0)
        };
        let least_gap = (0..problem.orientations.len()).map(gap).fold(1.0, f64::min);
        Self { problem, table, corner_factor: 1.0 / least_gap }
    }

    fn probe(&self, angle: Angle, findings: &mut Findings<'_>) -> Rc<Probe> {
        let (problem, angle) = (self.problem, angle.refined(0.0));
        let pivots = TurningCuts::new(self.table, &angle).pivots_at().to_vec();
        let outlines @ [outline] = &[outline_at(problem, &pivots, &angle)];
        let measures = findings.probe(outlines, &angle).filter(|_| !outline.is_whole());
        let witness = witness::propose(problem, outline, &angle);
        Rc::new(Probe { angle, pivots, measures, witness })
    }

    /// The least sine between a cut and an axis over a block, or `None` if one may cross an axis.
    fn least_sine(&self, block: &Block) -> Option<f64> {
        let mut least = 1_f64;
        for cut in 0..self.problem.orientations.len() {
            let [a, b] = self.problem.orientations.unit(cut);
            // These vectors are no longer than 1, which errs on the safe side.
            let [first, last] = block.each_ref().map(|probe| {
                let (x, y) = (probe.angle.rough().x(), probe.angle.rough().y());
                [x * a - y * b, x * b + y * a]
            });
            for (first, last) in first.into_iter().zip(last) {
                least = least.min(first.abs()).min(last * first.signum());
            }
        }
        Some(least - SINE_ERROR).filter(|&sine| sine > 0.0)
    }

    fn rules_out(&self, block @ [start, end]: &Block, findings: &Findings<'_>) -> bool {
        let (Some(first), Some(last), Some(sine)) =
            (start.measures, end.measures, self.least_sine(block))
        else {
            return false;
        };
        let (polygon, cuts) = (&self.problem.polygon, self.problem.cut_count() as f64);
        let (extent, width) =
            (polygon.extent(), start.angle.rough().turn_at_most(end.angle.rough()));
        // Any angle's distances to the two ends add up to the width, so its value is near their mean.
        let bounds = |measure: Measure, rate: f64| {
            let radius = rate * width / 2.0 + measure.slack(polygon, 1);
            Bounds::around(first[measure].midpoint(last[measure]), radius)
        };
        // Ends on edges change the perimeter by at most 2 / sine times their distance from the pivot,
        // and a chord is no longer than the extent. Each side also ends in at most one corner.
        let rate = cuts * extent * (2.0 / sine + self.corner_factor);
        let perimeter = bounds(Measure::Perimeter, rate);
        // Each point of a side moves no faster than its distance from the pivot.
        let area = bounds(Measure::Area, extent * perimeter.high.min(cuts * extent / 2.0));
        let is_shared = |point| {
            let holds = |end: &Rc<Probe>| {
                witness::is_left_of_all(self.problem, &end.pivots, &end.angle, point)
            };
            block.iter().all(holds)
        };
        findings.rules_out(Measures { area, perimeter })
            && (is_shared(start.witness) || is_shared(end.witness))
    }
}
