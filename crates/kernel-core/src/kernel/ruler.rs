//! Where the sides of an outline end, at one angle.

use geom_exact::{Angle, Point};

use super::exact::Exact;
use crate::boundary::Tally;
use crate::outline::{Scene, Side};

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

/// What a side's end on an edge adds to the closed forms.
#[derive(Clone, Copy, Debug)]
pub(super) struct Landing {
    /// The signed distance from the pivot along the cut.
    pub(super) reach: f64,
    /// Of the turn from the cut to the edge.
    pub(super) cotangent: f64,
    pub(super) half_tangent: f64,
    /// The path from the pivot to the end, less the path there from the edge's start.
    pub(super) detour: Tally,
}

/// Where a side meets the next. Each pair is for the two in that order.
#[derive(Clone, Copy, Debug)]
pub(super) struct Corner {
    /// The signed distance from the pivot along the cut.
    pub(super) reach: [f64; 2],
    /// Its derivative with respect to the angle.
    pub(super) speed: [f64; 2],
}

/// A side's cut in floats.
#[derive(Clone, Copy)]
pub(super) struct PlacedCut<'a> {
    pub(super) side: &'a Side,
    pivot: Point,
    unit: [f64; 2],
    /// The signed distance from the polygon's first vertex.
    lever: f64,
}

impl PlacedCut<'_> {
    /// The path from the pivot along the cut.
    #[inline(always)]
    pub(super) fn along(&self, reach: f64) -> Tally {
        Tally { twice_area: self.lever * reach, length: reach }
    }
}

/// Places joints in floats where that is accurate, and exactly where not.
pub(super) struct Ruler<'a> {
    scene: &'a Scene,
    angle: &'a Angle,
    origin: Point,
    turn: [f64; 2],
    least_sine: f64,
    is_orthogonal: bool,
}

impl<'a> Ruler<'a> {
    #[inline(always)]
    pub(super) fn new(scene: &'a Scene, angle: &'a Angle) -> Self {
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
            is_orthogonal: scene.polygon.is_orthogonal(),
        }
    }

    #[inline(always)]
    pub(super) fn place<'s>(&self, side: &'s Side) -> PlacedCut<'s> {
        let ([x, y], [a, b]) = (self.turn, self.scene.orientations.unit(side.cut));
        let (unit, pivot) = ([x * a - y * b, x * b + y * a], self.scene.pivot(side.pivot));
        PlacedCut { side, pivot, unit, lever: cross(step(self.origin, pivot), unit) }
    }

    #[inline(always)]
    pub(super) fn landing(&self, cut: &PlacedCut<'_>, edge: u32) -> Landing {
        let [from, to] = self.scene.polygon.edge(edge);
        if self.is_orthogonal
            && let Some(landing) = self.axis_landing(cut, from, to)
        {
            return landing;
        }
        let Crossing { reach, share, sine, cosine } = self.crossing(cut, edge);
        let half_tangent = if cosine > 0.0 { sine / (1.0 + cosine) } else { (1.0 - cosine) / sine };
        let detour = cut.along(reach) - Tally::of_edge(self.origin, from, to).times(share);
        Landing { reach, cotangent: cosine / sine, half_tangent, detour }
    }

    /// The simpler form for an edge along an axis, unless the cut is nearly parallel to it. The
    /// turn's sine and cosine are components of the cut, so it takes no square root.
    #[inline(always)]
    fn axis_landing(&self, cut: &PlacedCut<'_>, from: Point, to: Point) -> Option<Landing> {
        let ([x, y], lead, base) = (cut.unit, step(cut.pivot, from), step(self.origin, from));
        // Everything is seen turned so that the edge leads east.
        let (sine, cosine, lead, lever) = if from.y == to.y {
            let way = 1_f64.copysign(to.x - from.x);
            (-way * y, way * x, [way * lead[0], way * lead[1]], -way * base[1])
        } else {
            let way = 1_f64.copysign(to.y - from.y);
            (way * x, way * y, [way * lead[1], -way * lead[0]], way * base[0])
        };
        (sine.abs() > self.least_sine).then(|| {
            let cosecant = 1.0 / sine;
            let reach = -lead[1] * cosecant;
            let run = reach * cosine - lead[0];
            let half_tangent =
                if cosine > 0.0 { sine / (1.0 + cosine) } else { (1.0 - cosine) * cosecant };
            let detour = cut.along(reach) - Tally { twice_area: lever * run, length: run };
            Landing { reach, cotangent: cosine * cosecant, half_tangent, detour }
        })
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
    pub(super) fn corner(&self, cut: &PlacedCut<'_>, next: &PlacedCut<'_>) -> Corner {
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
