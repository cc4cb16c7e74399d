//! An outline's measures at one angle, and their closed forms around it.
//!
//! As the cuts turn by δ, the measures change only at the joints, and each joint adds one term. These
//! terms replace the formulas of the paper's appendix.
//!
//! # A joint on an edge slides
//!
//! ```text
//!                             Q ╱ edge
//!                         ╭┄┄┄┄╳             r = |PE| is the reach, negative behind the pivot
//!                 ╭┄┄┄┄┄┄┄╯   ╱              φ is the turn from the cut to the edge
//!         ╭┄┄┄┄┄┄┄╯ δ        ╱ φ
//!       P ●━━━━━━━━━━━━━━━━━╳┄┄┄┄▶ cut
//!                 r        E
//! ```
//!
//! By the law of sines, |PQ| = r sin φ / sin(φ − δ) and |EQ| = r sin δ / sin(φ − δ). At the end of a
//! side, the kernel loses the triangle PEQ and trades the path PEQ for PQ:
//!
//! ```text
//! area:       −½ r |PQ| sin δ   =  −½ r² x / (1 − x cot φ)     x = tan δ
//! perimeter:  |PQ| − r − |EQ|   =  −2 r h x / (1 + h x)        x = tan δ/2,  h = tan φ/2
//! ```
//!
//! The second uses sin φ − sin(φ − δ) − sin δ = −4 sin φ/2 · sin (φ − δ)/2 · sin δ/2. At the start of
//! a side, both signs are reversed.
//!
//! # A corner swings
//!
//! ```text
//!              C             The angle at C is fixed, so C moves on a circle through P and Q.
//!           b ╱ ╲ a          The reaches are signed along their cuts: here a > 0 and b < 0.
//!          Q ●   ● P
//! ```
//!
//! A reach is a chord of that circle, so a(δ) = a cos δ + a′ sin δ, where a² + a′² = b² + b′² is the
//! squared diameter. The area changes at the rate (b² − a²) / 2. In its integral the terms in δ itself
//! cancel, and the perimeter has the part a − b:
//!
//! ```text
//! area:       ½ ((b² − a²) x + (b b′ − a a′) x²) / (1 + x²)    x = tan δ
//! perimeter:  2 ((a′ − b′) x + (b − a) x²) / (1 + x²)          x = tan δ/2
//! ```

use geom_exact::Angle;

use super::exact::Exact;
use super::joints::{Corner, Landing};
use super::profile::{Measure, Measures, Profile};
use super::ruler::{PlacedCut, Ruler};
use crate::Polygon;
use crate::outline::{Joint, Outline, Problem};
use crate::polygon::PathSums;

/// The profiles of a kernel's area and perimeter, around one angle.
///
/// Each cell is anchored at both ends, and each anchor serves the nearer half. So a cut that is
/// nearly parallel to an edge never makes a difference of nearly equal angles.
#[derive(Clone, Debug, Default)]
pub struct Anchor {
    area: Profile,
    perimeter: Profile,
}

/// How an algorithm finds the closed forms of a kernel's components. It reuses an anchor's storage.
#[derive(Clone, Copy, Debug)]
pub struct Anchoring(pub fn(&mut Anchor, &Problem, &[Outline], &Angle));

impl Anchoring {
    /// The way that serves any polygon.
    pub const GENERAL: Self = Self(|anchor, problem, outlines, angle| {
        anchor.set(problem, outlines, angle, Ruler::landing, Polygon::tabled_sums);
    });

    /// A new anchor.
    #[inline]
    pub fn at(self, problem: &Problem, outlines: &[Outline], angle: &Angle) -> Anchor {
        let mut anchor = Anchor::default();
        self.0(&mut anchor, problem, outlines, angle);
        anchor
    }
}

impl Anchor {
    /// The sums over a kernel's components. Each takes O(k) time, once the polygon's table of sums
    /// is built.
    pub fn new(problem: &Problem, outlines: &[Outline], angle: &Angle) -> Self {
        Anchoring::GENERAL.at(problem, outlines, angle)
    }

    /// Overwrites this anchor with the one for `outlines` at `angle`. `land` finds where a cut meets an
    /// edge, and `sum` measures the boundary from one vertex to another.
    #[inline(always)]
    pub fn set<'a>(
        &mut self,
        problem: &'a Problem,
        outlines: &[Outline],
        angle: &'a Angle,
        land: impl Fn(&Ruler<'a>, &PlacedCut<'_>, u32) -> Landing,
        sum: impl Fn(&Polygon, u32, u32) -> PathSums,
    ) {
        let polygon = &problem.polygon;
        self.area.clear();
        self.perimeter.clear();
        for outline in outlines.iter().filter(|outline| outline.exists) {
            let Some(last) = outline.sides.last() else {
                (self.area.base, self.perimeter.base) = (polygon.area(), polygon.perimeter());
                break;
            };
            let ruler = Ruler::new(problem, angle);
            let (mut total, mut cut) = (PathSums::default(), ruler.place(last));
            // The walk is measured from each side's pivot to the next.
            let others = &outline.sides[..outline.sides.len() - 1];
            for next in others.iter().map(|side| ruler.place(side)).chain([cut]) {
                if let (Joint::Edge(exit), Joint::Edge(entry)) = (cut.side.end, next.side.start) {
                    let (out, back) = (land(&ruler, &cut, exit), land(&ruler, &next, entry));
                    self.add_slide(out, 1.0);
                    self.add_slide(back, -1.0);
                    total = total + (out.detour + sum(polygon, exit, entry) - back.detour);
                } else {
                    let corner = ruler.corner(&cut, &next);
                    self.add_swing(corner);
                    total = total + (cut.along(corner.reach[0]) - next.along(corner.reach[1]));
                }
                cut = next;
            }
            let area = match ruler.gives_area() {
                true => total.twice_area / 2.0,
                false => Exact::new(problem, angle).area(outline),
            };
            self.area.base += area.max(0.0).min(polygon.area());
            self.perimeter.base += total.length.max(0.0);
        }
    }

    #[inline]
    pub(crate) fn profile(&self, measure: Measure) -> &Profile {
        match measure {
            Measure::Area => &self.area,
            Measure::Perimeter => &self.perimeter,
        }
    }

    pub(crate) fn into_area(self) -> Profile {
        self.area
    }

    /// The area and the perimeter at the anchor.
    pub fn measures(&self) -> Measures {
        Measures { area: self.area.base, perimeter: self.perimeter.base }
    }

    /// A measure as a polynomial of degree two in the turn from the anchor, and a bound on its error
    /// over so many radians. `None` if a pole is too near.
    pub fn expansion(&self, measure: Measure, turn: f64) -> Option<([f64; 3], f64)> {
        let pace = measure.pace();
        let ([value, slope, curvature], error) = self.profile(measure).expansion(turn * pace)?;
        Some(([value, slope * pace, curvature * pace * pace], error))
    }

    /// `sign` is 1 at a side's end and −1 at its start.
    #[inline(always)]
    fn add_slide(&mut self, Landing { reach, cotangent, half_tangent, .. }: Landing, sign: f64) {
        self.area.add_slide([-0.5 * sign * reach, reach], -cotangent);
        self.perimeter.add_slide([-2.0 * sign * reach, half_tangent], half_tangent);
    }

    #[inline(always)]
    fn add_swing(&mut self, Corner { reach: [a, b], speed: [a_speed, b_speed] }: Corner) {
        self.area.add_swing([0.5 * (b * b - a * a), 0.5 * (b * b_speed - a * a_speed)]);
        self.perimeter.add_swing([2.0 * (a_speed - b_speed), 2.0 * (b - a)]);
    }
}
