//! An outline's measures at one angle, and their closed forms around it.

use geom_exact::Angle;

use super::exact::Exact;
use super::profile::{Measure, Profile, Slide};
use super::ruler::{Corner, Landing, Ruler};
use crate::Polygon;
use crate::boundary::Tally;
use crate::outline::{Joint, Outline, Scene, Side};

/// The profiles of an outline's area and perimeter, around one angle.
///
/// Each cell is anchored at both ends, and each anchor serves the nearer half. So a cut that is
/// nearly parallel to an edge never makes a difference of nearly equal angles.
#[derive(Clone, Debug, Default)]
pub(crate) struct Anchor {
    area: Profile,
    perimeter: Profile,
}

impl Anchor {
    /// Takes O(k) time, once the polygon's table of sums is built.
    #[inline]
    pub(crate) fn new(scene: &Scene, outline: &Outline, angle: &Angle) -> Self {
        Self::with_sums(scene, outline, angle, Polygon::tabled_tally)
    }

    /// Takes O(n + k) time, and builds no table.
    pub(crate) fn once(scene: &Scene, outline: &Outline, angle: &Angle) -> Self {
        Self::with_sums(scene, outline, angle, Polygon::walked_tally)
    }

    #[inline]
    pub(crate) fn profile(&self, measure: Measure) -> &Profile {
        match measure {
            Measure::Area => &self.area,
            Measure::Perimeter => &self.perimeter,
        }
    }

    /// The area and the perimeter at the anchor.
    pub(crate) fn measures(&self) -> [f64; 2] {
        [self.area.base, self.perimeter.base]
    }

    /// The area that one half of a chord sweeps, as its end goes from one edge and angle to another.
    pub(crate) fn fan(scene: &Scene, side: &Side, ends: [(u32, &Angle); 2]) -> f64 {
        let [first, last] = ends.map(|(edge, angle)| {
            let ruler = Ruler::new(scene, angle);
            let cut = ruler.place(side);
            ruler.landing(&cut, edge).detour
        });
        (first + scene.polygon.tabled_tally(ends[0].0, ends[1].0) - last).twice_area / 2.0
    }

    #[inline(always)]
    fn with_sums(
        scene: &Scene,
        outline: &Outline,
        angle: &Angle,
        sum: impl Fn(&Polygon, u32, u32) -> Tally,
    ) -> Self {
        let (polygon, mut anchor) = (&scene.polygon, Self::default());
        if outline.is_whole() {
            (anchor.area.base, anchor.perimeter.base) = (polygon.area(), polygon.perimeter());
            return anchor;
        }
        let ruler = Ruler::new(scene, angle);
        let mut total = Tally::default();
        let mut cuts = outline.sides.iter().map(|side| ruler.place(side));
        let Some(mut cut) = cuts.next_back() else { return anchor };
        // The walk is measured from each side's pivot to the next.
        for next in cuts.chain([cut]) {
            if let (Joint::Edge(exit), Joint::Edge(entry)) = (cut.side.end, next.side.start) {
                let (out, back) = (ruler.landing(&cut, exit), ruler.landing(&next, entry));
                anchor.add_slide(out, 1.0);
                anchor.add_slide(back, -1.0);
                total = total + (out.detour + sum(polygon, exit, entry) - back.detour);
            } else {
                let corner = ruler.corner(&cut, &next);
                anchor.add_swing(corner);
                total = total + (cut.along(corner.reach[0]) - next.along(corner.reach[1]));
            }
            cut = next;
        }
        let area = match scene.is_thin {
            true => Exact::new(scene, angle).area(outline),
            false => total.twice_area / 2.0,
        };
        anchor.area.base = area.max(0.0).min(polygon.area());
        anchor.perimeter.base = total.length.max(0.0);
        anchor
    }

    /// `sign` is 1 at a side's end and −1 at its start.
    #[inline(always)]
    fn add_slide(&mut self, Landing { reach, cotangent, half_tangent, .. }: Landing, sign: f64) {
        self.area.slides.push(Slide { rate: -0.5 * sign * reach * reach, bend: -cotangent });
        let rate = -2.0 * sign * reach * half_tangent;
        self.perimeter.slides.push(Slide { rate, bend: half_tangent });
    }

    #[inline(always)]
    fn add_swing(&mut self, Corner { reach: [a, b], speed: [a_speed, b_speed] }: Corner) {
        self.area.swing[0] += 0.5 * (b * b - a * a);
        self.area.swing[1] += 0.5 * (b * b_speed - a * a_speed);
        self.perimeter.swing[0] += 2.0 * (a_speed - b_speed);
        self.perimeter.swing[1] += 2.0 * (b - a);
    }
}
