//! Passes over runs of cells in which the pivots stay.
//!
//! The kernel then gains only where the back half of a chord sweeps, and loses only where the front half
//! does. Those *fans* are measured in constant time, so their sums bound the area over a range of angles.
//!
//! ```text
//!      ╲               ╭┄┄╱ later
//!       ╲          ╭┄┄┄╯ ╱
//!        ╲━━━━━━━●━━━━━━╱ earlier       The kernel is above the cut. It gains the fan on the
//!         ╲ ╭┄┄┄╯                       left of the pivot, and loses that on the right.
//! ```
//!
//! While no two chords meet, the same holds for the perimeter. The back end trades its old way to the
//! pivot for the fan's other two sides, which by the triangle inequality are no shorter. The front end
//! does the reverse.
//!
//! A range with many cells is halved until its parts are ruled out or have few.

use std::cell::Cell;
use std::collections::VecDeque;
use std::rc::Rc;

use geom_exact::{Angle, Condition};
use kernel_core::Objective;
use kernel_core::engine::{
    Approach, Bounds, Chord, CutSide, Decider, EventLoop, Findings, Joint, KineticKernel, Measure,
    Measures, PathSums, PivotTable, Problem, Ruler, TurningKernel, outline_at,
};

use crate::jump;

/// A range with no more events than this is cheaper to sweep than to bound. A bound looks at every cut.
fn few_events(problem: &Problem) -> u32 {
    3 * problem.cut_count().max(4) as u32
}

/// A run of cells with no more events than this is swept at once, without trying to halve it.
fn crowded(problem: &Problem) -> u32 {
    4 * few_events(problem)
}

/// Shows `findings` every cell that could matter to them.
///
/// Stopping the sweep splits a cell in two. It stops only beside ranges that are ruled out, where the
/// split cannot affect an answer.
pub(crate) fn search(
    table: &PivotTable,
    [mut start, end]: [Angle; 2],
    findings: &mut Findings<'_>,
) {
    let mut looked_until = start;
    while start < end {
        let settled = sweep_until_settled(table, [start, end], &mut looked_until, findings);
        let Some(first) = settled.first() else { return };
        start = first.ends[0].angle;
        for Range { ends: [from, to], bounds: Measures { area, .. }, .. } in &settled {
            if start < from.angle {
                findings.sweep([start, from.angle]);
            }
            findings.pass_over(&from.angle, &to.angle, area.low.midpoint(area.high));
            start = to.angle;
        }
    }
}

/// Sweeps, and looks ahead wherever a chord's end has far to go before the cuts next change. If that
/// finds ranges that need not be swept, it stops at the first and returns them.
fn sweep_until_settled(
    table: &PivotTable,
    range @ [start, end]: [Angle; 2],
    looked_until: &mut Angle,
    findings: &mut Findings<'_>,
) -> Vec<Range> {
    let (problem, mut settled) = (table.problem(), Vec::new());
    let mut kernel = TurningKernel::new(table, jump::find_end, &start, findings.detail);
    let mut events = EventLoop::new(range, findings.angle_error);
    let may_be_crowded = problem.polygon.vertex_count() > crowded(problem);
    while events.step(&mut kernel, &mut |cell| findings.add(cell)) {
        if may_be_crowded
            && kernel.events_since_cuts() == 2 * few_events(problem)
            && let change = kernel.cuts().expiry().map_or(&end, |change| change.min(&end))
            && let Some(next) =
                kernel.next_event().filter(|&next| *looked_until <= *next && next < change)
        {
            let run =
                Run { problem, pivots: kernel.cuts().pivots().to_vec(), decisions: Cell::new(0) };
            let [first, last] = [next, change].map(|angle| {
                run.chords(angle.refined(problem.angle_error().min(findings.angle_error)))
            });
            *looked_until = last.angle;
            if run
                .longest_travel([&first, &last])
                .is_some_and(|(steps, ..)| steps > crowded(problem))
            {
                // The kernel at the last angle may have other pivots, so it is not measured.
                settled =
                    run.divide([run.measured(first.angle, findings), Rc::new(last)], findings);
                settled.first().iter().for_each(|range| events.stop_at(range.ends[0].angle));
            }
            findings.decisions += run.decisions.get();
        }
    }
    findings.events += events.events();
    findings.decisions += kernel.decisions();
    settled
}

/// The positions of a chord's two ends in a pair.
const BACK: usize = 0;
const FRONT: usize = 1;

/// Every chord just before an angle.
struct Chords {
    angle: Angle,
    /// The kernel's area and perimeter at the angle, where they are known.
    measures: Option<Measures>,
    /// Each cut with a pivot, and the edges at its chord's back and front.
    cuts: Vec<(CutSide, [u32; 2])>,
}

/// A part of a run, with bounds on its measures.
struct Range {
    ends: [Rc<Chords>; 2],
    /// The least and the greatest that the area and the perimeter can be.
    bounds: Measures<Bounds>,
    /// Whether there is sure to be a kernel throughout.
    has_kernel: bool,
}

/// A *run* is a range of angles over which the pivots stay and no strip is closed.
struct Run<'a> {
    problem: &'a Problem,
    pivots: Vec<Option<u32>>,
    /// The signs and steps that it has taken to find chords. Its other work is proportional to that.
    decisions: Cell<u64>,
}

impl Run<'_> {
    fn chords(&self, angle: Angle) -> Chords {
        let decider = Decider::new(self.problem, &angle, Approach::Before);
        let chord = |(cut, &pivot): (usize, &Option<u32>)| {
            let (pivot, opposite) = (pivot?, self.pivots[self.problem.orientations.opposite(cut)]);
            let edges = Chord::new(&decider, cut, pivot, opposite).ends();
            let [start, end] = edges.map(Joint::Edge);
            Some((CutSide { cut, pivot, start, end }, edges))
        };
        let cuts = self.pivots.iter().enumerate().filter_map(chord).collect();
        self.decisions.update(|count| count + decider.decisions() + self.pivots.len() as u64);
        Chords { angle, measures: None, cuts }
    }

    /// The chords with the kernel's measures, which also serve `findings` as a probe.
    fn measured(&self, angle: Angle, findings: &mut Findings<'_>) -> Rc<Chords> {
        let outlines = [outline_at(self.problem, &self.pivots, &angle)];
        let measures = findings.probe(&outlines, &angle).unwrap_or_default();
        Rc::new(Chords { measures: Some(measures), ..self.chords(angle) })
    }

    /// Halves all parts in turn, so that the best values turn up early. Returns those that need
    /// not be swept, in order.
    fn divide(&self, ends: [Rc<Chords>; 2], findings: &mut Findings<'_>) -> Vec<Range> {
        let (mut done, mut open) = (Vec::new(), VecDeque::from([self.range(ends)]));
        let wants_perimeter = findings.objectives.iter().any(|objective| !objective.is_area());
        let is_settled = |range: &Range, findings: &Findings<'_>| {
            (range.has_kernel || findings.objectives == [Objective::MaxArea])
                && findings.rules_out(range.bounds)
        };
        while let Some(range) = open.pop_front() {
            let [first, last] = &range.ends;
            // Halving is unlikely to help if the chords meet at both ends, which leaves the perimeter
            // unbounded, or if neither end has an area that could prove a kernel between them.
            let is_hopeless = range.ends.iter().all(|end| {
                (wants_perimeter && !self.are_apart([end; 2]))
                    || (findings.objectives != [Objective::MaxArea]
                        && end.measures.is_none_or(|measures| measures.area == 0.0))
            });
            let is_done = is_hopeless || is_settled(&range, findings);
            let Some(middle) = self.median_event([first, last]).filter(|_| !is_done) else {
                done.push(range);
                continue;
            };
            let middle = self.measured(middle, findings);
            open.push_back(self.range([first.clone(), middle.clone()]));
            open.push_back(self.range([middle, last.clone()]));
        }
        done.sort_by_key(|range| range.ends[0].angle);
        done.retain(|range| is_settled(range, findings));
        done
    }

    fn range(&self, ends: [Rc<Chords>; 2]) -> Range {
        let [first, last] = &ends;
        let [gained, lost] = [BACK, FRONT].map(|end| {
            let pairs = first.cuts.iter().zip(&last.cuts);
            pairs.fold(PathSums::default(), |sum, ((side, from), (_, to))| {
                sum + self.fan(side, [(from[end], &first.angle), (to[end], &last.angle)])
            })
        });
        let are_apart = self.are_apart([first, last]);
        let bounds = |measure: Measure, gained: f64, lost: f64| {
            // The terms are the kernel at one end, and a fan for each cut.
            let slack = measure.slack(&self.problem.polygon, 1 + first.cuts.len());
            let from = |end: &Chords, fall: f64, rise: f64| match end.measures {
                Some(at) if measure == Measure::Area || are_apart => {
                    Bounds { low: at[measure] - fall - slack, high: at[measure] + rise + slack }
                }
                _ => Bounds::ALL,
            };
            let (ahead, back) = (from(first, lost, gained), from(last, gained, lost));
            Bounds { low: ahead.low.max(back.low), high: ahead.high.min(back.high) }
        };
        let area = bounds(Measure::Area, gained.twice_area / 2.0, lost.twice_area / 2.0);
        let perimeter = bounds(Measure::Perimeter, gained.length, lost.length);
        let has_kernel = are_apart || area.low > 0.0;
        Range { bounds: Measures { area, perimeter }, has_kernel, ends }
    }

    /// What one half of a chord sweeps, as its end goes from one edge and angle to another.
    fn fan(&self, side: &CutSide, ends: [(u32, &Angle); 2]) -> PathSums {
        let [first, last] = ends.map(|(edge, angle)| {
            let ruler = Ruler::new(self.problem, angle);
            ruler.landing(&ruler.place(side), edge).detour
        });
        first + self.problem.polygon.tabled_sums(ends[0].0, ends[1].0) - last
    }

    /// Whether the chords of different pivots never cut off any of the same edge, from the first angle to
    /// the last. They then never meet, and the kernel holds what lies between them.
    ///
    /// Cuts with one pivot meet only there. They cut off from the back of the first to the front of the last.
    fn are_apart(&self, [first, last]: [&Chords; 2]) -> bool {
        let (polygon, count) = (&self.problem.polygon, first.cuts.len());
        let pivot = |index: usize| first.cuts[index % count].0.pivot;
        let changes = (0..count).filter(|&index| pivot(index) != pivot(index + 1));
        let stretches = changes.map(|index| {
            let marks = [
                pivot(index),
                last.cuts[index].1[FRONT],
                first.cuts[(index + 1) % count].1[BACK],
                pivot(index + 1),
            ];
            let steps = [0, 1, 2].map(|leg| u64::from(polygon.steps(marks[leg], marks[leg + 1])));
            (steps[1] > 0).then(|| steps.iter().sum::<u64>())
        });
        // They are in order exactly if the walk through all of them goes round once.
        stretches
            .sum::<Option<u64>>()
            .is_some_and(|steps| steps <= u64::from(polygon.vertex_count()))
    }

    /// Finds the end of a chord that passes most vertices. Returns how many, its cut, and the edge that
    /// it starts on.
    fn longest_travel<'c>(
        &self,
        [first, last]: [&'c Chords; 2],
    ) -> Option<(u32, &'c CutSide, u32)> {
        let travels = first.cuts.iter().zip(&last.cuts).flat_map(|((side, from), (_, to))| {
            [BACK, FRONT]
                .map(|end| (self.problem.polygon.steps(from[end], to[end]), side, from[end]))
        });
        travels.max_by_key(|&(steps, ..)| steps)
    }

    /// The angle at which the end that travels furthest has passed half of its vertices. `None` if they
    /// are few.
    fn median_event(&self, ends @ [first, last]: [&Chords; 2]) -> Option<Angle> {
        let (steps, side, from) =
            self.longest_travel(ends).filter(|&(steps, ..)| steps > few_events(self.problem))?;
        let vertex = self.problem.polygon.vertex(self.problem.polygon.stepped(from, steps / 2));
        let event = Condition::side(self.problem.line(side.cut, side.pivot), vertex)
            .forecast(&first.angle)
            .until?;
        (event < last.angle).then(|| event.refined(self.problem.angle_error()))
    }
}
