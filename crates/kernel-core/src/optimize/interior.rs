//! What a measure does strictly inside one cell.

use geom_exact::Angle;
use smallvec::SmallVec;

use super::stationary::Search;
use crate::events::CellRef;
use crate::measure::{Bounds, Measure, Profile, RATE_UNIT};

/// The relative error to which a cell's width is computed. A smaller one would send more narrow cells
/// to exact arithmetic.
const WIDTH_ERROR: f64 = 1e-4;

/// Each anchor covers half of the computed width and this much more. Anything above half the
/// [`WIDTH_ERROR`] makes the two parts meet, and anything well below ½ keeps each clear of the poles
/// beyond the other end. A stationary point that both find is placed within the error by each, so the
/// two count as one if they are nearer than this and their values tie.
const OVERLAP: f64 = 10.0 * WIDTH_ERROR;

pub(super) enum Interior {
    /// The value is the same throughout.
    Level,
    /// The stationary points of interest, with their values.
    Peaks(SmallVec<[(Angle, f64); 1]>),
}

/// One measure over a cell that is more than a single angle.
pub(super) struct Curve<'a> {
    pub(super) cell: CellRef<'a>,
    pub(super) measure: Measure,
    /// Anchored at the start and at the end.
    pub(super) profiles: [&'a Profile; 2],
    pub(super) tolerance: f64,
}

impl Curve<'_> {
    /// Looks for what the cell's ends do not show. Values strictly within `beaten` do not matter.
    #[inline]
    pub(super) fn interior(&self, beaten: Bounds) -> Option<Interior> {
        let [first, last] = self.profiles.map(|profile| profile.base);
        let overshoot = self.overshoot();
        let (low, high) = (first.min(last) - overshoot, first.max(last) + overshoot);
        if beaten.surround(Bounds { low, high }) {
            return None;
        }
        let has_level_ends = (first - last).abs() <= self.tolerance;
        // An overshoot of a quarter of a tie is negligible, and leaves the rest of the tie for rounding.
        if overshoot <= self.tolerance / 4.0 {
            return has_level_ends.then_some(Interior::Level);
        }
        Some(self.search(beaten, has_level_ends))
    }

    /// A bound on how far the value strays beyond those at the ends: zero if it is monotone.
    ///
    /// It is cheap, since each term's derivative is known at both ends and is nearly monotone.
    #[inline]
    fn overshoot(&self) -> f64 {
        let [first, last] = self.profiles;
        let width = self.cell.width_at_most() * self.measure.pace();
        // The corners' rate is a sinusoid of frequency 2 in this variable, so it strays from its chord by
        // at most its amplitude times 2² width² / 8.
        let sag = (first.swing[0].abs() + first.swing[1].abs()) * width * width / 2.0;
        let (mut least, mut most) = min_max(first.swing[0], last.swing[0]);
        (least, most) = (least - sag, most + sag);
        for (a, b) in first.slides.iter().zip(&last.slides) {
            let (mut low, mut high) = min_max(a.rate, b.rate);
            if a.bend * b.bend < 0.0 {
                // The cut passes the perpendicular to the edge, where the rate dips.
                (low, high) = (low.min(0.0), high.max(0.0));
            }
            (least, most) = (least + low, most + high);
        }
        if least >= 0.0 || most <= 0.0 { 0.0 } else { width * most.min(-least) * RATE_UNIT }
    }

    #[inline(never)]
    fn search(&self, beaten: Bounds, has_level_ends: bool) -> Interior {
        let ends = [self.cell.start, self.cell.end];
        let (pace, width) = (self.measure.pace(), width(ends));
        let reach = libm::tan(width * (0.5 + OVERLAP) * pace);
        let agree = |a: f64, b: f64| (a - b).abs() <= self.tolerance;
        let level = self.profiles[0].base;
        // A cell is level only if no stationary point differs, be it of interest or not. Two samples,
        // at any places, spare most cells that full search.
        let may_be_level = has_level_ends
            && agree(self.profiles[0].value(0.4 * reach), level)
            && agree(self.profiles[1].value(-0.7 * reach), level);
        let beaten = if may_be_level { Bounds::EMPTY } else { beaten };

        let mut found = SmallVec::<[Stationary; 2]>::new();
        for (end, [low, high]) in [[0.0, reach], [-reach, 0.0]].into_iter().enumerate() {
            let profile = self.profiles[end];
            Search { profile, beaten, tolerance: self.tolerance }.run(low, high, &mut |x| {
                found.push(Stationary { end, x, value: profile.value(x) });
            });
        }
        if may_be_level && found.iter().all(|point| agree(point.value, level)) {
            return Interior::Level;
        }
        // Two points count as one if the value does not change between them. A point that is level with
        // the cell's end is dropped, since that end is offered by itself and may be only a limit.
        let is_level_to = |point: &Stationary, x: f64| {
            let profile = self.profiles[point.end];
            [x, x.midpoint(point.x)].iter().all(|&x| agree(profile.value(x), point.value))
        };
        let turn = |point: &Stationary| libm::atan(point.x) / pace + point.end as f64 * width;
        found.retain(|point| !is_level_to(point, 0.0));
        found.dedup_by(|point, last| match point.end == last.end {
            true => is_level_to(point, last.x),
            false => agree(point.value, last.value) && turn(point) - turn(last) < OVERLAP * width,
        });
        let peak = |Stationary { end, x, value }| {
            let tangent = if pace == 1.0 { x } else { 2.0 * x / (1.0 - x * x) };
            (ends[end].nudged(tangent), value)
        };
        Interior::Peaks(found.into_iter().map(peak).collect())
    }
}

/// A stationary point of the profile at one end of a cell.
struct Stationary {
    end: usize,
    x: f64,
    value: f64,
}

#[inline(always)]
fn min_max(a: f64, b: f64) -> (f64, f64) {
    if a < b { (a, b) } else { (b, a) }
}

/// A cell's width in radians.
fn width([start, end]: [&Angle; 2]) -> f64 {
    start.turn_to(end, WIDTH_ERROR)
}

/// An angle strictly between two.
pub(super) fn middle(ends: [&Angle; 2]) -> Angle {
    ends[0].nudged(libm::tan(width(ends) / 2.0).max(f64::MIN_POSITIVE))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_curve<T>(
        ends: [&str; 2],
        profile: impl Fn(f64) -> Profile,
        ask: fn(&Curve<'_>) -> T,
    ) -> T {
        let [start, end] = ends.map(|text| text.parse::<Angle>().unwrap());
        let profiles = [start, end].map(|angle| profile(angle.degrees().to_radians()));
        let (includes, outlines) = ([true; 2], &[]);
        let cell = CellRef {
            start: &start,
            end: &end,
            is_single: false,
            includes,
            is_continued: false,
            outlines,
        };
        ask(&Curve {
            cell,
            measure: Measure::Area,
            profiles: profiles.each_ref(),
            tolerance: 1e-12,
        })
    }

    /// A corner alone adds sin 2θ / 2 to the area. That falls at both ends of this cell.
    #[test]
    fn peaks_between_ends_of_the_same_slope_are_found() {
        let corner = |angle: f64| {
            let (sine, cosine) = (2.0 * angle).sin_cos();
            let mut profile = Profile::default();
            profile.base = sine / 2.0;
            profile.add_swing([cosine, -sine]);
            profile
        };
        let interior = with_curve(["-50", "50"], corner, |curve| curve.interior(Bounds::EMPTY));
        let Some(Interior::Peaks(peaks)) = interior else { panic!("no peaks") };
        let peaks: Vec<_> =
            peaks.iter().map(|(angle, value)| format!("{angle:.9} {value:.12}")).collect();
        assert_eq!(peaks, ["-45.000000000° -0.500000000000", "45.000000000° 0.500000000000"]);
    }

    /// The first end's rate is 2 at both ends of the cell, and 1 in its middle.
    #[test]
    fn a_rate_that_dips_between_the_ends_is_not_taken_for_monotone() {
        let slides = |angle: f64| {
            let mut profile = Profile::default();
            profile.add_slide([2.0, 1.0], -angle.tan());
            profile.add_slide([-1.5, 1.0], 1.0);
            profile
        };
        assert!(with_curve(["-45", "45"], slides, |curve| curve.overshoot()) > 0.0);
    }
}
