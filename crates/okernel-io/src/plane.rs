//! The plane in which a polygon is solved: its own, or one in metres for longitude and latitude.

use crate::fault::Fault;
use crate::feature::{Position, Ring, edges};
use crate::remedy::Reading::{LatLon, Planar};
use crate::remedy::Remedy::{Project, Read, ShiftLongitudes};
use crate::warning::{Warning, WarningKind};
use geom_exact::Point;

pub(crate) const SEMI_MAJOR_AXIS: f64 = 6_378_137.0;
const FLATTENING: f64 = 1.0 / 298.257_223_563;
/// Published data overshoots ±180° and ±90° in the last digits.
const OVERSHOOT: f64 = 1e-9;
const TOLERATED_SCALE_VARIATION: f64 = 0.01;

/// The least and the greatest x, and the same of y.
pub(crate) fn bounds(ring: &[Position]) -> [[f64; 2]; 2] {
    [0, 1].map(|axis| {
        ring.iter()
            .fold([f64::MAX, f64::MIN], |[low, high], at| [low.min(at[axis]), high.max(at[axis])])
    })
}

pub(crate) fn beyond(ring: &Ring, longitude: f64) -> Option<&Position> {
    ring.iter().find(|[x, y]| x.abs() > longitude + OVERSHOOT || y.abs() > 90.0 + OVERSHOOT)
}

/// The input's own plane, or a local one in metres. The map to it is affine, so straight edges
/// stay straight.
///
/// A local plane has x to the east and y to the north of the middle of the outer ring's bounds. Its
/// scale is that of the WGS 84 ellipsoid there.
#[derive(Clone, Debug)]
pub struct Plane {
    /// East and north, in a local plane.
    axes: Option<[Axis; 2]>,
}

#[derive(Clone, Debug)]
struct Axis {
    origin: f64,
    metres_per_degree: f64,
    /// The input's own values in order, so that its vertices go back unchanged.
    degrees: Vec<f64>,
}

impl Plane {
    pub(crate) const OWN: Self = Self { axes: None };

    pub(crate) fn in_metres(rings: &[Ring]) -> Result<Self, Fault> {
        if let Some([x, y]) = beyond(&rings[0], 360.0) {
            let fact = format!("({x:?}, {y:?}) is out of range for a longitude and latitude");
            return Err(Fault::new(fact).with(&[Read(Planar), Read(LatLon)]));
        }
        rings.iter().try_for_each(refuse_antimeridian)?;
        let [[west, east], [south, north]] = bounds(&rings[0]);
        let origin = [west.midpoint(east), south.midpoint(north)];
        let scale = metres_per_degree(origin[1]);
        let axes = [0, 1].map(|axis| {
            let mut degrees: Vec<f64> =
                rings.iter().flatten().map(|position| position[axis]).collect();
            degrees.sort_unstable_by(f64::total_cmp);
            Axis { origin: origin[axis], metres_per_degree: shortened(scale[axis]), degrees }
        });
        Ok(Self { axes: Some(axes) })
    }

    /// Whether this is the input's own plane.
    pub fn is_planar(&self) -> bool {
        self.axes.is_none()
    }

    /// The map from the input to this plane, unless they are the same.
    pub fn projection(&self) -> Option<impl Fn(Point) -> Point> {
        self.axes.as_ref().map(|_| |point| self.to_plane(point))
    }

    /// A point of the input with x first, in this plane.
    #[inline]
    pub fn to_plane(&self, point: Point) -> Point {
        let Some([east, north]) = &self.axes else { return point };
        Point::new(east.to_metres(point.x), north.to_metres(point.y))
    }

    /// A point of this plane, in the input's coordinates with x first. The polygon's own vertices go
    /// back unchanged.
    #[inline]
    pub fn to_input(&self, point: Point) -> Point {
        let Some([east, north]) = &self.axes else { return point };
        Point::new(east.to_degrees(point.x), north.to_degrees(point.y))
    }
}

impl Axis {
    fn to_metres(&self, degrees: f64) -> f64 {
        (degrees - self.origin) * self.metres_per_degree
    }

    fn to_degrees(&self, metres: f64) -> f64 {
        let place = self.degrees.partition_point(|&degrees| self.to_metres(degrees) < metres);
        let own = self.degrees.get(place).filter(|&&degrees| self.to_metres(degrees) == metres);
        own.copied().unwrap_or(self.origin + metres / self.metres_per_degree)
    }
}

/// The lengths of a degree of longitude and of latitude on the WGS 84 ellipsoid.
fn metres_per_degree(latitude: f64) -> [f64; 2] {
    let eccentricity_squared = FLATTENING * (2.0 - FLATTENING);
    let (sine, cosine) = latitude.clamp(-90.0, 90.0).to_radians().sin_cos();
    let squash = 1.0 - eccentricity_squared * sine * sine;
    let normal_radius = SEMI_MAJOR_AXIS / squash.sqrt();
    [normal_radius * cosine, normal_radius * (1.0 - eccentricity_squared) / squash]
        .map(f64::to_radians)
}

/// `scale` cut to 37 bits. Its products with round coordinates are then exact, which keeps their
/// ties, and it no longer depends on the last bit of the platform's sine.
fn shortened(scale: f64) -> f64 {
    f64::from_bits(scale.to_bits() & !0xffff)
}

pub(crate) fn scale_warning([south, north]: [f64; 2]) -> Option<Warning> {
    let [widest, narrowest] = [0.0_f64.clamp(south, north), south.abs().max(north.abs())]
        .map(|latitude| metres_per_degree(latitude)[0]);
    let variation = widest / narrowest - 1.0;
    (variation > TOLERATED_SCALE_VARIATION).then(|| {
        let amount = if variation > 1.0 {
            "more than 100".into()
        } else {
            format!("{:.2}", 100.0 * variation)
        };
        let fact = format!(
            "the scale varies by {amount}% over the polygon, which distorts angles and measures"
        );
        Warning::new(WarningKind::ScaleVaries, fact).with(&[Project(None)])
    })
}

/// An edge of over 180° crosses the antimeridian, and a ring that does so once goes round a pole.
///
/// An edge from −180° to 180° may also be the rim of a map, as in Antarctica, and then crosses nothing.
/// It is one if it lies at a pole, or if the ring comes or goes along the map's side.
fn refuse_antimeridian(ring: &Ring) -> Result<(), Fault> {
    let is_along_side = |end: Position| {
        edges(ring).any(|[a, b]| a[0] == b[0] && a[1] != b[1] && (a == end || b == end))
    };
    let crosses = |&[from, to]: &[Position; 2]| match (to[0] - from[0]).abs() {
        span if span < 360.0 - OVERSHOOT => span >= 180.0 + OVERSHOOT,
        _ => {
            from[1] == to[1]
                && from[1].abs() < 90.0 - OVERSHOOT
                && !is_along_side(from)
                && !is_along_side(to)
        }
    };
    // So many long edges make no polygon, and looking at more would take long.
    let long = edges(ring).filter(|[from, to]| (to[0] - from[0]).abs() > 180.0).take(100);
    let crossings: Vec<_> = long.filter(crosses).collect();
    let Some([from, to]) = crossings.first() else { return Ok(()) };
    Err(if crossings.len() % 2 == 1 {
        let (pole, remedies) = if from[1] > 0.0 {
            ("North", &[Project(Some(3995)), Read(Planar)])
        } else {
            ("South", &[Project(Some(3031)), Read(Planar)])
        };
        Fault::new(format!("the ring goes round the {pole} Pole, where degrees make no plane"))
            .with(remedies)
    } else {
        let fact = format!(
            "the ring crosses the antimeridian between longitudes {} and {}",
            from[0], to[0]
        );
        Fault::new(fact).with(&[ShiftLongitudes, Read(Planar)])
    })
}
