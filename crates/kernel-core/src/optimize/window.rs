//! The window of angles whose least area is greatest.
//!
//! The area arrives as monotone slopes, and the window slides over them. While each of its ends stays
//! on one slope, its least area is the least of three: that at its left end, that at its right end, and
//! the lowest join between.
//!
//! ```text
//!          ├──── window ────┤
//!      ╭───╮l    ╭─────○                  l only falls here and r only rises, so the best centre is
//!   ───╯    ╲   ╱      ╷   ╭r──           at an end of this stage or where the two are equal.
//!            ╲_╱       ○───╯
//!            join
//! ```
//!
//! The kernel at an angle contains its limits from both sides, so single angles never matter.

use std::collections::VecDeque;

use geom_exact::Angle;

use super::slope::Slope;
use super::tolerance;
use crate::events::CellRef;
use crate::measure::{Anchoring, Bounds, Measure};
use crate::outline::Problem;

/// A range of centres over which each end of the window stays on one slope.
#[derive(Debug)]
struct Stage {
    centres: [f64; 2],
    /// The best centre, and its least area.
    peak: f64,
    value: f64,
    /// The slopes under the two ends, unless all the centres tie.
    slopes: Option<[Slope; 2]>,
}

/// The window, with the slopes under it. A *place* is an angle in radians that is not wrapped: it goes
/// on growing from period to period.
#[derive(Debug)]
pub(crate) struct SlidingWindow<'a> {
    problem: &'a Problem,
    anchoring: Anchoring,
    tolerance: f64,
    half_width: f64,
    /// The window's centre now, and the centre at which it stops.
    centres: [f64; 2],
    /// Bounds on the answer. Of an area outside them, it matters only whether it is above or below.
    band: Bounds,
    /// The end of the last cell. Its place is its radians plus `offset`.
    reached: Angle,
    offset: f64,
    slopes: VecDeque<Slope>,
    /// How many slopes have left the window.
    passed: usize,
    /// The joins under the window that are lower than all later ones, so that the first is the lowest.
    /// A *join* is where two slopes meet. Each comes with the number of the slope after it.
    joins: VecDeque<(usize, f64)>,
    /// The slopes up to some place, which come round again a period later.
    first_slopes: (f64, Vec<Slope>),
    best: f64,
    ties: Vec<Stage>,
}

impl<'a> SlidingWindow<'a> {
    pub(crate) fn new(
        problem: &'a Problem,
        anchoring: Anchoring,
        half_width: f64,
        centres: [f64; 2],
        band: Bounds,
    ) -> Self {
        let tolerance = tolerance(problem, Measure::Area);
        let (slopes, joins, ties) = Default::default();
        let (reached, offset, passed, best) = (Angle::MIN, 0.0, 0, 0.0);
        Self {
            problem,
            anchoring,
            tolerance,
            half_width,
            centres,
            band,
            reached,
            offset,
            slopes,
            passed,
            joins,
            first_slopes: (f64::NEG_INFINITY, Vec::new()),
            best,
            ties,
        }
    }

    /// Keeps the slopes up to a place, to be [repeated](Self::repeat).
    pub(crate) fn keep_until(&mut self, place: f64) {
        self.first_slopes.0 = place;
    }

    /// Takes in the kept slopes again, after a whole `period` of cells.
    pub(crate) fn repeat(&mut self, period: f64) {
        let (_, slopes) =
            std::mem::replace(&mut self.first_slopes, (f64::NEG_INFINITY, Vec::new()));
        slopes.into_iter().for_each(|slope| self.push(slope.shifted(period)));
    }

    /// Starts a run of cells at an angle, whose place is `offset` more than its radians.
    pub(crate) fn begin(&mut self, angle: &Angle, offset: f64) {
        (self.reached, self.offset) = (*angle, offset);
    }

    /// Whether areas within these bounds are all too small or all too great to be the answer.
    #[inline]
    pub(crate) fn rules_out(&self, Bounds { low, high }: Bounds) -> bool {
        high < self.band.low.max(self.best) - self.tolerance || low > self.band.high
    }

    pub(crate) fn add(&mut self, cell: CellRef<'_>) {
        if cell.is_single {
            return;
        }
        if let Some(halves) = cell.halves() {
            return halves.into_iter().for_each(|half| self.add(half));
        }
        let first = self.anchoring.at(self.problem, cell.outlines, cell.start);
        let profile = first.profile(Measure::Area);
        let width = cell.width_at_most();
        let drift =
            profile.expansion(width).map_or(f64::INFINITY, |([_, slope, curvature], rest)| {
                (slope.abs() + curvature.abs() * width) * width + rest
            });
        if self.rules_out(Bounds::around(profile.base, drift)) {
            return self.pass_over(cell.start, cell.end, profile.base);
        }
        let anchors = [first, self.anchoring.at(self.problem, cell.outlines, cell.end)];
        self.skip_to(cell.start);
        Slope::split(cell, self.reach(cell.end), anchors, self.tolerance)
            .for_each(|slope| self.push(slope));
    }

    /// Takes in a range that is ruled out. Any one of its areas can stand for all.
    pub(crate) fn pass_over(&mut self, start: &Angle, end: &Angle, area: f64) {
        self.skip_to(start);
        let ends = self.reach(end);
        self.push(Slope::level(ends, area));
    }

    /// Records that there is no kernel from the last cell up to an angle, however narrow that range is.
    pub(crate) fn skip_to(&mut self, angle: &Angle) {
        if self.reached < *angle {
            let ends = self.reach(angle);
            self.push(Slope::level(ends, 0.0));
        }
    }

    /// The places from the last slope's end to an angle.
    fn reach(&mut self, angle: &Angle) -> [f64; 2] {
        let start = self
            .slopes
            .back()
            .map_or_else(|| self.offset + self.reached.rough_radians(), |last| last.ends[1]);
        self.reached = *angle;
        [start, start.max(self.offset + angle.rough_radians())]
    }

    /// Slides the window until its right end leaves `slope`.
    fn push(&mut self, slope: Slope) {
        if let Some(last) = self.slopes.back() {
            let join = last.values[1].min(slope.values[0]);
            while self.joins.pop_back_if(|(_, earlier)| *earlier >= join).is_some() {}
            self.joins.push_back((self.passed + self.slopes.len(), join));
        }
        self.first_slopes.1.extend((slope.ends[0] <= self.first_slopes.0).then(|| slope.clone()));
        let limit = (slope.ends[1] - self.half_width).min(self.centres[1]);
        self.slopes.push_back(slope);
        loop {
            let leaves = self.slopes[0].ends[1] + self.half_width;
            if leaves.min(limit) >= self.centres[0] {
                self.consider([self.centres[0], leaves.min(limit)]);
                self.centres[0] = leaves.min(limit);
            }
            if leaves > self.centres[0] || self.slopes.len() == 1 {
                return;
            }
            self.slopes.pop_front();
            self.passed += 1;
            self.joins.pop_front_if(|(after, _)| *after <= self.passed);
        }
    }

    fn consider(&mut self, centres: [f64; 2]) {
        let (left, right) = (&self.slopes[0], &self.slopes[self.slopes.len() - 1]);
        let join = self.joins.front().map_or(f64::INFINITY, |&(_, join)| join);
        let threshold = self.band.low.max(self.best) - self.tolerance;
        if join.min(left.greatest()).min(right.greatest()) < threshold.max(self.tolerance) {
            return;
        }
        let areas =
            |centre: f64| [left.at(centre - self.half_width), right.at(centre + self.half_width)];
        let least = |[left, right]: [f64; 2]| join.min(left).min(right);
        let [first, last] = centres.map(areas);
        let (mut peak, mut value) = if least(first) >= least(last) {
            (centres[0], least(first))
        } else {
            (centres[1], least(last))
        };
        // A centre inside the stage can beat both of its ends only where the left and right areas cross.
        let bound = least([first[0].max(last[0]), first[1].max(last[1])]);
        if bound > value && bound >= threshold {
            for centre in bracket(centres, |centre| areas(centre)[0] - areas(centre)[1]) {
                if least(areas(centre)) > value {
                    (peak, value) = (centre, least(areas(centre)));
                }
            }
        }
        if value < threshold {
            return;
        }
        // Level stages are joined only within a quarter of a tie, so that all of a run still tie.
        let agree = |a: f64, b: f64| (a - b).abs() <= self.tolerance / 4.0;
        let is_level = agree(least(first), value) && agree(least(last), value);
        match self.ties.last_mut() {
            Some(run)
                if is_level
                    && run.slopes.is_none()
                    && run.centres[1] == centres[0]
                    && agree(run.value, value) =>
            {
                run.centres[1] = centres[1];
            }
            _ => self.ties.push(Stage {
                centres,
                peak,
                value,
                slopes: (!is_level).then(|| [left.clone(), right.clone()]),
            }),
        }
        if value > self.best {
            self.best = value;
            self.ties.retain(|stage| stage.value >= value - self.tolerance);
        }
    }

    /// The greatest least area, and the maximal ranges of centres that tie for it.
    pub(crate) fn finish(self) -> (f64, Vec<[f64; 2]>) {
        let mut ranges: Vec<[f64; 2]> = Vec::new();
        for Stage { centres, peak, slopes, .. } in self.ties {
            let [start, end] = slopes.map_or(centres, |[left, right]| {
                let excess = |centre: f64| {
                    left.at(centre - self.half_width).min(right.at(centre + self.half_width))
                        - (self.best - self.tolerance)
                };
                centres.map(
                    |end| if excess(end) >= 0.0 { end } else { bracket([end, peak], excess)[0] },
                )
            });
            match ranges.last_mut() {
                Some(last) if last[1] >= start => last[1] = end,
                _ => ranges.push([start, end]),
            }
        }
        (self.best, ranges)
    }
}

/// Narrows two places between which a monotone function changes its sign, as far as floats of radians
/// tell. The function is not negative at the first that it returns.
///
/// Secant steps that halve the weight of a stale end are fast, and every third step bisects, so that a
/// steep function cannot stall them.
fn bracket([mut a, mut b]: [f64; 2], function: impl Fn(f64) -> f64) -> [f64; 2] {
    let (mut at_a, mut at_b) = (function(a), function(b));
    for step in 1.. {
        if at_b == 0.0 || (a - b).abs() <= 8.0 * f64::EPSILON * b.abs().max(1.0) {
            break;
        }
        let secant = b - at_b * (b - a) / (at_b - at_a);
        let next = if step % 3 != 0 && a.min(b) < secant && secant < a.max(b) {
            secant
        } else {
            a.midpoint(b)
        };
        let at_next = function(next);
        if (at_next > 0.0) == (at_b > 0.0) {
            at_a /= 2.0;
        } else {
            (a, at_a) = (b, at_b);
        }
        (b, at_b) = (next, at_next);
    }
    if at_b >= 0.0 { [b, a] } else { [a, b] }
}
