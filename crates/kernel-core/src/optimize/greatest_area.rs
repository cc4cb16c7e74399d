//! The greatest area without visiting every cell.
//!
//! While the pivots stay, the kernel gains area only where the back half of a chord sweeps, and
//! loses it only where the front half does. Those fans are measured in constant time, so their sum
//! bounds the area over a whole range of angles. Ranges with many cells are put off, and then split
//! best first until their bound rules them out.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use geom_exact::{Angle, Condition};
use smallvec::SmallVec;

use super::Optimizer;
use crate::kernel::Anchor;
use crate::outline::{Approach, ChordFinder, Joint, Moment, Scene, Side, outline_at};
use crate::sweep::{Detail, Stretches};

/// A range with no more events than this is cheaper to sweep than to bound.
const FEW_EVENTS: u32 = 12;

/// Covers the error of the areas in a bound, as a share of the polygon's.
const SLACK: f64 = 1e-10;

/// Feeds `optimizer` every cell that could hold the greatest area, and returns the events handled.
pub(crate) fn greatest_area(range: [Angle; 2], optimizer: &mut Optimizer<'_>) -> u64 {
    let (scene, table) = (optimizer.scene, optimizer.table);
    let mut stretches = Stretches::new(scene, table, range, Detail::Outline);
    let mut put_off = BinaryHeap::new();
    while stretches.step(&mut |stretch| optimizer.consider(stretch)) {
        if stretches.events_between_turns >= FEW_EVENTS
            && let Some(([start, end], pivots)) =
                stretches.skip_to_next_turn(&mut |s| optimizer.consider(s))
        {
            let probes =
                [Probe::new(scene, &pivots, start), Probe::unmeasured(scene, &pivots, end)];
            let range = Range::new(scene, pivots, probes);
            if range.bound >= optimizer.area_to_beat() {
                put_off.push(Box::new(range));
            }
        }
    }
    let mut events = stretches.events;
    while let Some(range) = put_off.pop().filter(|range| range.bound >= optimizer.area_to_beat()) {
        events += 1;
        let Some(middle) = range.median_event(scene) else {
            let ends = range.probes.map(|probe| probe.angle);
            events += Stretches::new(scene, table, ends, Detail::Outline)
                .for_each(|s| optimizer.consider(s));
            continue;
        };
        let Range { pivots, probes: [start, end], .. } = *range;
        let middle = Probe::new(scene, &pivots, middle);
        put_off.push(Box::new(Range::new(scene, pivots.clone(), [start, middle.clone()])));
        put_off.push(Box::new(Range::new(scene, pivots, [middle, end])));
    }
    events
}

/// Every chord just before an angle, and a bound on the kernel's area there.
#[derive(Clone)]
struct Probe {
    angle: Angle,
    area: f64,
    /// Each cut with a pivot, and the edges at its chord's back and front.
    chords: SmallVec<[(Side, [u32; 2]); 2]>,
}

impl Probe {
    fn new(scene: &Scene, pivots: &[Option<u32>], angle: Angle) -> Self {
        let [area, _] = Anchor::new(scene, &outline_at(scene, pivots, &angle), &angle).measures();
        Self { area, ..Self::unmeasured(scene, pivots, angle) }
    }

    /// For the angle at which the pivots change, since the kernel there may have others.
    fn unmeasured(scene: &Scene, pivots: &[Option<u32>], angle: Angle) -> Self {
        let moment = Moment::new(&angle, Approach::Before);
        let chord = |(cut, &pivot): (usize, &Option<u32>)| {
            let (pivot, opposite) = (pivot?, pivots[scene.orientations.opposite(cut)]);
            let [back, front] = ChordFinder::new(scene, &moment, cut, pivot, opposite).ends();
            Some((
                Side { cut, pivot, start: Joint::Edge(back), end: Joint::Edge(front) },
                [back, front],
            ))
        };
        let chords = pivots.iter().enumerate().filter_map(chord).collect();
        Self { angle, area: f64::INFINITY, chords }
    }
}

/// Angles between which the pivots stay and no strip is closed.
struct Range {
    pivots: Vec<Option<u32>>,
    probes: [Probe; 2],
    /// No kernel in the range has more area.
    bound: f64,
}

impl Range {
    fn new(scene: &Scene, pivots: Vec<Option<u32>>, probes: [Probe; 2]) -> Self {
        let [first, last] = &probes;
        let (mut gained, mut lost) = (0.0, 0.0);
        for ((side, from), (_, to)) in first.chords.iter().zip(&last.chords) {
            let fan = |end: usize| {
                Anchor::fan(scene, side, [(from[end], &first.angle), (to[end], &last.angle)])
            };
            gained += fan(0);
            lost += fan(1);
        }
        let bound = (first.area + gained).min(last.area + lost) + SLACK * scene.polygon.area();
        Self { pivots, probes, bound }
    }

    /// The angle at which the busiest end of a chord is half way, unless events are few.
    fn median_event(&self, scene: &Scene) -> Option<Angle> {
        let ([first, last], polygon) = (&self.probes, &scene.polygon);
        let travels = first.chords.iter().zip(&last.chords).flat_map(|((side, from), (_, to))| {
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

impl Ord for Range {
    fn cmp(&self, other: &Self) -> Ordering {
        self.bound.total_cmp(&other.bound)
    }
}

impl PartialOrd for Range {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Range {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Range {}
