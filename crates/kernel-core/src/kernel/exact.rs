//! An outline's joints and area in exact arithmetic, for where floats would lose their digits.

use geom_exact::{Angle, Fallbacks, Number, Point, Rational, Surd, Vector, Wide};

use super::ruler::{Corner, Crossing};
use crate::outline::{Joint, Outline, Scene, Side};

/// A sine below this is raised to it, so that a profile's coefficients stay finite.
const LEAST_SINE: f64 = 1e-240;

/// The point `base` + `offset` / `weight`.
#[derive(Clone, Debug)]
pub struct ExactPoint {
    /// A point nearby.
    pub base: Point,
    /// The way from there, times the weight.
    pub offset: Vector<Surd>,
    /// The denominator, of either sign.
    pub weight: Surd,
}

impl ExactPoint {
    /// Where the line through `pivot` along `cut` meets that through `base` along `rail`.
    pub fn meeting(pivot: Point, cut: &Vector<Surd>, base: Point, rail: &Vector<Surd>) -> Self {
        let lead = Vector::between(pivot, base);
        Self { base, offset: rail.scaled(&lead.cross(cut)), weight: cut.cross(rail) }
    }

    /// The coordinates, if they are built from rationals.
    pub fn to_rationals(&self) -> Option<[Rational; 2]> {
        let (Vector { x, y }, weight) =
            (self.seen_from(Point::default()), self.weight.to_rational()?);
        Some([x.to_rational()? / &weight, y.to_rational()? / &weight])
    }

    /// The vector from `origin` to this point, times the weight.
    pub fn seen_from(&self, origin: Point) -> Vector<Surd> {
        Vector::between(origin, self.base).scaled(&self.weight).plus(self.offset.clone())
    }

    /// The point in floats, to a few units in the last place.
    pub fn rounded(&self) -> Point {
        let (Vector { x, y }, weight) = (self.seen_from(Point::default()), self.weight.to_wide());
        let round = |base: f64, offset: &Surd, whole: Surd| {
            // A short offset is added last, so that far from the origin there is one rounding.
            let offset = (offset.to_wide() / weight).to_f64();
            if offset.abs() < base.abs() / 16.0 {
                base + offset
            } else {
                (whole.to_wide() / weight).to_f64()
            }
        };
        Point::new(round(self.base.x, &self.offset.x, x), round(self.base.y, &self.offset.y, y))
    }
}

impl From<Point> for ExactPoint {
    fn from(base: Point) -> Self {
        Self { base, offset: Point::default().into(), weight: Surd::from_float(1.0) }
    }
}

pub(super) struct Exact<'a> {
    scene: &'a Scene,
    turn: Vector<Surd>,
}

impl<'a> Exact<'a> {
    #[cold]
    pub(super) fn new(scene: &'a Scene, angle: &Angle) -> Self {
        Self { scene, turn: angle.exact() }
    }

    pub(super) fn is_rational(&self) -> bool {
        self.turn.x.is_rational() && self.turn.y.is_rational()
    }

    /// A vector along the cut.
    pub(super) fn along(&self, side: &Side) -> Vector<Surd> {
        self.turn.turned(&self.scene.orientations.directions()[side.cut].into())
    }

    fn pivot(&self, side: &Side) -> Point {
        self.scene.pivot(side.pivot)
    }

    /// Where the cut meets the line through `base` along `rail`.
    fn meeting(&self, side: &Side, base: Point, rail: Vector<Surd>) -> ExactPoint {
        ExactPoint::meeting(self.pivot(side), &self.along(side), base, &rail)
    }

    /// Where `side` ends or starts: on an edge, or else on `neighbour`.
    pub(super) fn joint(&self, side: &Side, joint: Joint, neighbour: &Side) -> ExactPoint {
        match joint {
            Joint::Corner => self.meeting(side, self.pivot(neighbour), self.along(neighbour)),
            Joint::Edge(edge) => {
                let [from, to] = self.scene.polygon.edge(edge);
                self.meeting(side, from, Vector::between(from, to))
            }
        }
    }

    #[cold]
    pub(super) fn crossing(&self, side: &Side, edge: u32) -> Crossing {
        Fallbacks::record(|| {
            let [from, to] = self.scene.polygon.edge(edge);
            let (cut, edge) = (self.along(side), Vector::between(from, to));
            let lead = Vector::between(self.pivot(side), from);
            let (slant, lengths) = (cut.cross(&edge).to_wide(), length(&cut) * length(&edge));
            let sine = (slant / lengths).to_f64();
            Crossing {
                reach: (lead.cross(&edge).to_wide() * length(&cut) / slant).to_f64(),
                share: (lead.cross(&cut).to_wide() / slant).to_f64(),
                sine: sine.abs().max(LEAST_SINE).copysign(sine),
                cosine: (cut.dot(&edge).to_wide() / lengths).to_f64(),
            }
        })
    }

    #[cold]
    pub(super) fn corner(&self, side: &Side, next: &Side) -> Corner {
        Fallbacks::record(|| {
            let cuts = [self.along(side), self.along(next)];
            let gap = Vector::between(self.pivot(side), self.pivot(next));
            let slant = cuts[0].cross(&cuts[1]).to_wide();
            let scaled =
                |value: Surd, own: usize| (value.to_wide() * length(&cuts[own]) / slant).to_f64();
            Corner {
                reach: [0, 1].map(|own| scaled(gap.cross(&cuts[1 - own]), own)),
                speed: [0, 1].map(|own| scaled(gap.dot(&cuts[1 - own]), own)),
            }
        })
    }

    /// The area of a kernel with at least one side.
    #[cold]
    pub(super) fn area(&self, outline: &Outline) -> f64 {
        let polygon = &self.scene.polygon;
        let origin = polygon.vertex(0);
        let (mut numerator, mut denominator) = (Surd::from_float(0.0), Surd::from_float(1.0));
        // Adds the triangles from the origin over the path `before`, `joint`, `after`.
        let mut add_path = |before: Point, joint: ExactPoint, after: Point, whole: Surd| {
            let term = joint.seen_from(origin).cross(&Vector::between(before, after));
            let term = term + whole * joint.weight.clone();
            numerator = numerator.clone() * joint.weight.clone() + term * denominator.clone();
            denominator = denominator.clone() * joint.weight;
        };
        let none = || Surd::from_float(0.0);
        Fallbacks::record(|| {
            for (side, next) in outline.neighbours() {
                let end = self.joint(side, side.end, next);
                let (Joint::Edge(exit), Joint::Edge(entry)) = (side.end, next.start) else {
                    add_path(self.pivot(side), end, self.pivot(next), none());
                    continue;
                };
                add_path(self.pivot(side), end, polygon.vertex(exit), none());
                let (start, chain) =
                    (self.joint(next, next.start, side), polygon.exact_twice_area(exit, entry));
                add_path(polygon.vertex(entry), start, self.pivot(next), chain.into());
            }
        });
        (numerator.to_wide() / denominator.to_wide()).to_f64() / 2.0
    }
}

fn length(vector: &Vector<Surd>) -> Wide {
    let (x, y) = (vector.x.to_wide(), vector.y.to_wide());
    (x * x + y * y).sqrt()
}
