//! The greatest area without visiting every cell.
//!
//! While the pivots stay, the kernel gains area only where the back half of a chord sweeps, and
//! loses it only where the front half does. Those fans are measured in constant time, so their sum
//! bounds the area over a whole range of angles. Ranges with many cells are put off, and then split
//! best first until their bound rules them out.
//!
//! ```text
//!      ╲               ╭┄┄╱ later
//!       ╲          ╭┄┄┄╯ ╱
//!        ╲━━━━━━━●━━━━━━╱ earlier       The kernel is above the cut. It gains the fan on the
//!         ╲ ╭┄┄┄╯                       left of the pivot, and loses that on the right.
//! ```

use std::collections::BTreeMap;

use geom_exact::{Angle, Condition};
use kernel_core::engine::{
    ACCURACY, Anchor, Approach, Chord, CutSide, Detail, EventLoop, Findings, Joint, KineticKernel,
    Moment, PivotTable, Ruler, Scene, TurningKernel, outline_at,
};

use crate::jump;

/// A range with no more events than this is cheaper to sweep than to bound.
const FEW_EVENTS: u32 = 12;

/// Shows `findings` every cell that could hold the greatest area.
pub(crate) fn search(
    table: &PivotTable,
    [mut start, end]: [Angle; 2],
    findings: &mut Findings<'_>,
) {
    let scene = table.scene();
    // Bounds are positive, so their bits are in the same order. A serial number tells equal ones apart.
    let (mut put_off, mut serials) = (BTreeMap::new(), 0..);
    let mut key = |range: Range| ((range.bound.to_bits(), serials.next()), Box::new(range));
    let matters =
        |range: &Range, findings: &Findings<'_>| !findings.is_dull([[0.0, range.bound]; 2]);
    while let Some(([first, last], pivots)) = sweep_until_crowded(table, [start, end], findings) {
        let ends = [Chords::new(scene, &pivots, first), Chords::unmeasured(scene, &pivots, last)];
        let range = Range::new(scene, pivots, ends);
        put_off.extend(matters(&range, findings).then(|| key(range)));
        start = last;
    }
    while let Some((_, range)) = put_off.pop_last().filter(|(_, range)| matters(range, findings)) {
        let Some(middle) = range.median_event(scene) else {
            findings.sweep(range.ends.map(|end| end.angle));
            continue;
        };
        let Range { pivots, ends: [start, end], .. } = *range;
        let middle = Chords::new(scene, &pivots, middle);
        let halves = [[start, middle.clone()], [middle, end]];
        put_off.extend(halves.map(|ends| key(Range::new(scene, pivots.clone(), ends))));
    }
}

/// Sweeps until many events in a row leave the pivots as they are. Returns the angles from there to
/// the next change of the cuts, with their pivots.
fn sweep_until_crowded(
    table: &PivotTable,
    range @ [start, end]: [Angle; 2],
    findings: &mut Findings<'_>,
) -> Option<([Angle; 2], Vec<Option<u32>>)> {
    let (sharpness, mut rest) = (table.scene().sharpness(), None);
    let mut kernel = TurningKernel::new(table, jump::find_end, &start, Detail::Outline);
    let mut events = EventLoop::new(range, sharpness);
    while events.step(&mut kernel, &mut |cell| findings.add(cell)) {
        if kernel.events_since_cuts() >= FEW_EVENTS
            && let change = kernel.cuts().expiry().map_or(&end, |change| change.min(&end))
            && let Some(next) = kernel.next_event().filter(|&next| next < change)
        {
            let ends = [next, change].map(|angle| angle.sharpened(sharpness));
            events.stop_at(ends[0]);
            rest = Some((ends, kernel.cuts().pivots().to_vec()));
        }
    }
    findings.events += events.events();
    rest
}

/// Every chord just before an angle, and a bound on the kernel's area there.
#[derive(Clone)]
struct Chords {
    angle: Angle,
    area: f64,
    /// Each cut with a pivot, and the edges at its chord's back and front.
    cuts: Vec<(CutSide, [u32; 2])>,
}

impl Chords {
    fn new(scene: &Scene, pivots: &[Option<u32>], angle: Angle) -> Self {
        let [area, _] = Anchor::new(scene, &[outline_at(scene, pivots, &angle)], &angle).measures();
        Self { area, ..Self::unmeasured(scene, pivots, angle) }
    }

    /// For the angle at which the pivots change, since the kernel there may have others.
    fn unmeasured(scene: &Scene, pivots: &[Option<u32>], angle: Angle) -> Self {
        let moment = Moment::new(scene, &angle, Approach::Before);
        let chord = |(cut, &pivot): (usize, &Option<u32>)| {
            let (pivot, opposite) = (pivot?, pivots[scene.orientations.opposite(cut)]);
            let edges = Chord::new(&moment, cut, pivot, opposite).ends();
            let [start, end] = edges.map(Joint::Edge);
            Some((CutSide { cut, pivot, start, end }, edges))
        };
        let cuts = pivots.iter().enumerate().filter_map(chord).collect();
        Self { angle, area: f64::INFINITY, cuts }
    }
}

/// The area that one half of a chord sweeps, as its end goes from one edge and angle to another.
fn fan(scene: &Scene, side: &CutSide, ends: [(u32, &Angle); 2]) -> f64 {
    let [first, last] = ends.map(|(edge, angle)| {
        let ruler = Ruler::new(scene, angle);
        ruler.landing(&ruler.place(side), edge).detour
    });
    (first + scene.polygon.tabled_tally(ends[0].0, ends[1].0) - last).twice_area / 2.0
}

/// Angles between which the pivots stay and no strip is closed.
struct Range {
    pivots: Vec<Option<u32>>,
    ends: [Chords; 2],
    /// No kernel in the range has more area.
    bound: f64,
}

impl Range {
    fn new(scene: &Scene, pivots: Vec<Option<u32>>, ends: [Chords; 2]) -> Self {
        let [first, last] = &ends;
        let (mut gained, mut lost) = (0.0, 0.0);
        for ((side, from), (_, to)) in first.cuts.iter().zip(&last.cuts) {
            let fan =
                |end: usize| fan(scene, side, [(from[end], &first.angle), (to[end], &last.angle)]);
            gained += fan(0);
            lost += fan(1);
        }
        // Each fan, the area at the end and the area to beat may all be off by the accuracy.
        let slack = (first.cuts.len() + 2) as f64 * ACCURACY * scene.polygon.area();
        let bound = (first.area + gained).min(last.area + lost) + slack;
        Self { pivots, ends, bound }
    }

    /// The angle at which the busiest end of a chord is half way, unless events are few.
    fn median_event(&self, scene: &Scene) -> Option<Angle> {
        let ([first, last], polygon) = (&self.ends, &scene.polygon);
        let travels = first.cuts.iter().zip(&last.cuts).flat_map(|((side, from), (_, to))| {
            [0, 1].map(|end| (polygon.steps(from[end], to[end]), side, from[end]))
        });
        let (steps, side, from) =
            travels.max_by_key(|&(steps, ..)| steps).filter(|&(steps, ..)| steps > FEW_EVENTS)?;
        let vertex = polygon.vertex(polygon.stepped(from, steps / 2));
        let event = Condition::side(scene.line(side.cut, side.pivot), vertex)
            .forecast(&first.angle)
            .until?;
        (event < last.angle).then(|| event.sharpened(scene.sharpness()))
    }
}
