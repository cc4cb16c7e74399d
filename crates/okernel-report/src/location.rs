//! From a point that the user gave to one that is in the polygon and in its plane.

use geom_exact::engine::{distance, greatest_coordinate, nearest_on};
use okernel::{Point, PolygonWithHoles};
use okernel_io::Reading;

use crate::caveat::Caveat;
use crate::phrases::length;
use crate::refusal::Refusal;
use crate::subject::{Subject, rings};

/// A point is outside only by rounding if it is within so many units in the last place of the polygon's
/// greatest coordinate. Interpolating along an edge, or changing the units, errs by less.
const ROUNDING: f64 = 4.0;

/// A point of the polygon.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Location {
    /// As it was given, with x first.
    given: Point,
    /// In the input's coordinates. It differs from the given point if that was just outside.
    pub(crate) written: Point,
    pub(crate) in_plane: Point,
}

impl Location {
    pub(crate) fn new(subject: &Subject, point: Point) -> Result<Self, Refusal> {
        let is_swapped = subject.settings.reading == Reading::LatLon;
        let given = if is_swapped { Point::new(point.y, point.x) } else { point };
        let written =
            just_inside(subject.written(), given).ok_or_else(|| outside(subject, given))?;
        let in_plane = just_inside(&subject.polygon, subject.plane.to_plane(written));
        Ok(Self { given, written, in_plane: in_plane.ok_or(Refusal::OutsideInMetres(given))? })
    }

    pub(crate) fn caveat(&self) -> Option<Caveat> {
        (self.given != self.written).then_some(Caveat::Moved { from: self.given, to: self.written })
    }
}

/// Takes points from the plane to the input's coordinates, and the `known` ones back to just what they were.
pub(crate) fn to_input<'a>(subject: &'a Subject, known: &'a [Location]) -> impl Fn(Point) -> Point {
    |point| match known.iter().find(|known| known.in_plane == point) {
        Some(known) => known.written,
        None => subject.plane.to_input(point),
    }
}

fn outside(subject: &Subject, point: Point) -> Refusal {
    let in_plane = subject.plane.to_plane(point);
    let (nearest, _) = nearest_on_boundary(&subject.polygon, in_plane);
    let distance = length(subject, distance(in_plane, nearest), 3);
    Refusal::Far { point, distance, nearest: subject.plane.to_input(nearest) }
}

/// The nearest point of the boundary, and its edge.
fn nearest_on_boundary(polygon: &PolygonWithHoles, point: Point) -> (Point, [Point; 2]) {
    let edges = rings(polygon).flat_map(|ring| {
        let vertices = ring.vertices();
        vertices.iter().zip(vertices.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
    });
    let feet = edges.map(|edge| (nearest_on(edge, point), edge));
    let nearest = feet.min_by(|a, b| distance(a.0, point).total_cmp(&distance(b.0, point)));
    nearest.expect("a polygon has edges")
}

/// The point if it is in the polygon, or else one nearby if it is outside only by rounding.
fn just_inside(polygon: &PolygonWithHoles, point: Point) -> Option<Point> {
    if polygon.contains(point) {
        return Some(point);
    }
    let size = greatest_coordinate(polygon.outer().bounds());
    let (unit, (foot, [from, to])) = (size.next_up() - size, nearest_on_boundary(polygon, point));
    let ways = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, 1], [1, -1], [-1, -1]];
    let around = [1, 2, 4]
        .into_iter()
        .flat_map(|units| ways.map(|way| way.map(|step| f64::from(step * units) * unit)));
    // Beside a sharp corner there may be no float between the edges, and the corner has to serve.
    let corner = if distance(foot, from) < distance(foot, to) { from } else { to };
    let corner = (distance(foot, corner) <= 1024.0 * unit).then_some(corner);
    let around = around.map(|[x, y]| Point::new(foot.x + x, foot.y + y));
    let mut nearby = std::iter::once(foot).chain(around).chain(corner);
    (distance(point, foot) <= ROUNDING * unit).then(|| nearby.find(|&it| polygon.contains(it)))?
}
