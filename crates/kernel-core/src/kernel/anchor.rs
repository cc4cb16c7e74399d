//! An outline's measures at one angle, and their closed forms around it.

use geom_exact::{Angle, Point};

use super::exact::Exact;
use super::profile::{Measure, Profile, Slide};
use crate::Polygon;
use crate::boundary::Tally;
use crate::outline::{Joint, Outline, Scene, Side};

/// Two lines must cross at a sine of this many times its error for floats to place the crossing.
/// It is then right to about 10⁻¹⁰ of the polygon's extent.
pub(super) const WELL_CONDITIONED: f64 = 1e10;

/// Where a cut crosses an edge.
#[derive(Clone, Copy, Debug)]
pub(super) struct Crossing {
    /// The signed distance from the pivot along the cut.
    pub(super) reach: f64,
    /// The share of the edge before the crossing.
    pub(super) share: f64,
    /// The sine and cosine of the turn from the cut to the edge.
    pub(super) sine: f64,
    pub(super) cosine: f64,
}

/// Where a side meets the next. Each pair is for the two in that order.
#[derive(Clone, Copy, Debug)]
pub(super) struct Corner {
    /// The signed distance from the pivot along the cut.
    pub(super) reach: [f64; 2],
    /// Its derivative with respect to the angle.
    pub(super) speed: [f64; 2],
}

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
            ruler.detour(&cut, edge, ruler.crossing(&cut, edge))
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
                let (out, back) = (ruler.crossing(&cut, exit), ruler.crossing(&next, entry));
                anchor.add_slide(out, 1.0);
                anchor.add_slide(back, -1.0);
                let (there, back) =
                    (ruler.detour(&cut, exit, out), ruler.detour(&next, entry, back));
                total = total + (there + sum(polygon, exit, entry) - back);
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
    fn add_slide(&mut self, Crossing { reach, sine, cosine, .. }: Crossing, sign: f64) {
        let half_tangent = if cosine > 0.0 { sine / (1.0 + cosine) } else { (1.0 - cosine) / sine };
        self.area.slides.push(Slide { rate: -0.5 * sign * reach * reach, bend: -cosine / sine });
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

/// A side's cut in floats.
#[derive(Clone, Copy)]
struct PlacedCut<'a> {
    side: &'a Side,
    pivot: Point,
    unit: [f64; 2],
    /// The signed distance from the polygon's first vertex.
    lever: f64,
}

impl PlacedCut<'_> {
    /// The path from the pivot along the cut.
    #[inline(always)]
    fn along(&self, reach: f64) -> Tally {
        Tally { twice_area: self.lever * reach, length: reach }
    }
}

/// Places joints in floats where that is accurate, and exactly where not.
struct Ruler<'a> {
    scene: &'a Scene,
    angle: &'a Angle,
    origin: Point,
    turn: [f64; 2],
    least_sine: f64,
}

impl<'a> Ruler<'a> {
    #[inline(always)]
    fn new(scene: &'a Scene, angle: &'a Angle) -> Self {
        let u = angle.bearing();
        let scale = 1.0 / (u.x() * u.x() + u.y() * u.y()).sqrt();
        let least_sine =
            if scene.is_thin { f64::INFINITY } else { (u.error + f64::EPSILON) * WELL_CONDITIONED };
        Self {
            scene,
            angle,
            origin: scene.polygon.vertex(0),
            turn: [u.x() * scale, u.y() * scale],
            least_sine,
        }
    }

    #[inline(always)]
    fn place<'s>(&self, side: &'s Side) -> PlacedCut<'s> {
        let ([x, y], [a, b]) = (self.turn, self.scene.orientations.unit(side.cut));
        let (unit, pivot) = ([x * a - y * b, x * b + y * a], self.scene.pivot(side.pivot));
        PlacedCut { side, pivot, unit, lever: cross(step(self.origin, pivot), unit) }
    }

    /// The path from the pivot to a crossing, less the path there from the edge's start.
    #[inline(always)]
    fn detour(&self, cut: &PlacedCut<'_>, edge: u32, crossing: Crossing) -> Tally {
        let [from, to] = self.scene.polygon.edge(edge);
        let whole_edge = Tally::of_edge(self.origin, from, to);
        cut.along(crossing.reach) - whole_edge.times(crossing.share)
    }

    #[inline(always)]
    fn crossing(
        &self,
        &PlacedCut { side, pivot, unit: cut, .. }: &PlacedCut<'_>,
        edge: u32,
    ) -> Crossing {
        let [from, to] = self.scene.polygon.edge(edge);
        let (edge_step, lead) = (step(from, to), step(pivot, from));
        let length = dot(edge_step, edge_step).sqrt();
        let slant = cross(cut, edge_step);
        if slant.abs() <= self.least_sine * length {
            return Exact::new(self.scene, self.angle).crossing(side, edge);
        }
        let (per_slant, per_length) = (1.0 / slant, 1.0 / length);
        let (share, along) = (cross(lead, cut) * per_slant, dot(cut, edge_step));
        // The reach comes from the same point of the edge, so that their errors cancel in the area.
        let reach = dot(cut, lead) + share * along;
        Crossing { reach, share, sine: slant * per_length, cosine: along * per_length }
    }

    #[inline(always)]
    fn corner(&self, cut: &PlacedCut<'_>, next: &PlacedCut<'_>) -> Corner {
        let (first, second) = (cut.unit, next.unit);
        let sine = cross(first, second);
        if sine <= self.least_sine {
            return Exact::new(self.scene, self.angle).corner(cut.side, next.side);
        }
        let (gap, per_sine) = (step(cut.pivot, next.pivot), 1.0 / sine);
        let reach = cross(gap, second) * per_sine;
        Corner {
            reach: [reach, reach * dot(first, second) - dot(gap, second)],
            speed: [dot(gap, second) * per_sine, dot(gap, first) * per_sine],
        }
    }
}

#[inline(always)]
fn step(from: Point, to: Point) -> [f64; 2] {
    [to.x - from.x, to.y - from.y]
}

#[inline(always)]
fn cross(a: [f64; 2], b: [f64; 2]) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

#[inline(always)]
fn dot(a: [f64; 2], b: [f64; 2]) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}
