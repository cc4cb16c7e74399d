//! The classical kernel: the points that see the whole polygon along straight lines.

mod corner;
mod half_planes;
mod records;

use geom_exact::{Point, Rational, Sign, orientation};
use kernel_core::engine::ExactPoint;
use kernel_core::{Polygon, Shape};

use crate::PolygonWithHoles;
use corner::EdgeMeeting;

/// The points from which a straight segment inside the polygon leads to every other point.
///
/// It is convex, and it lies within the O-kernel for all orientations and angles.
///
/// ```
/// use kernel_holes::{ClassicalKernel, Polygon, Shape};
///
/// let step = [(0., 0.), (2., 0.), (2., 1.), (3., 1.), (3., 2.), (1., 2.), (1., 1.), (0., 1.)];
/// let kernel = ClassicalKernel::new(&Polygon::new(step)?);
/// assert!(matches!(kernel.shape(), Shape::Segment(_)));
/// assert_eq!((kernel.area(), kernel.perimeter()), (0.0, 2.0));
/// # Ok::<(), kernel_holes::PolygonError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ClassicalKernel {
    polygon: Polygon,
    /// Distinct, and counterclockwise.
    corners: Vec<EdgeMeeting>,
}

/// Whether some point sees the whole polygon, be it only one. Exact, in O(n) time.
///
/// ```
/// use kernel_holes::Polygon;
///
/// let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
/// assert!(kernel_holes::is_star_shaped(&ell));
/// # Ok::<(), kernel_holes::PolygonError>(())
/// ```
pub fn is_star_shaped(polygon: &Polygon) -> bool {
    !ClassicalKernel::new(polygon).is_empty()
}

impl ClassicalKernel {
    /// The kernel of a simple polygon. Exact, in O(n) time: nothing is sorted.
    pub fn new(polygon: &Polygon) -> Self {
        let edges = records::deciding_edges(polygon);
        let mut corners = half_planes::intersect(polygon, &edges).unwrap_or_default();
        // Those edges imply the others only if there is a kernel, which any one corner settles.
        let mut all_edges = 0..polygon.vertices().len() as u32;
        if let Some(corner) = corners.first()
            && all_edges.any(|edge| corner.side(polygon, edge) == Sign::Negative)
        {
            corners.clear();
        }
        Self { polygon: polygon.clone(), corners }
    }

    /// The same for a polygon that may have holes. It is empty if there is one, because a hole
    /// hides something from every point.
    pub fn with_holes(polygon: &PolygonWithHoles) -> Self {
        match polygon.holes() {
            [] => Self::new(polygon.outer()),
            _ => Self { polygon: polygon.outer().clone(), corners: Vec::new() },
        }
    }

    /// Whether no point sees all others. Exact: a single point is not empty.
    pub fn is_empty(&self) -> bool {
        self.corners.is_empty()
    }

    /// The area, with a relative error below 10⁻⁹, in time proportional to the kernel's size.
    pub fn area(&self) -> f64 {
        let mut points = self.exact_points();
        let Some(apex) = points.next() else { return 0.0 };
        let mut spokes = points.map(|point| apex.step_to(&point));
        let Some(mut before) = spokes.next() else { return 0.0 };
        // The triangles of a fan over a convex region are all positive, so nothing cancels.
        spokes.fold(0.0, |area, spoke| {
            let triangle = before.cross(&spoke) / 2.0;
            before = spoke;
            area + triangle
        })
    }

    /// The length of the closed walk around the kernel, so a segment counts twice. Its error and
    /// its cost are those of [`area`](Self::area).
    pub fn perimeter(&self) -> f64 {
        let Some(mut before) = self.exact_points().next_back() else { return 0.0 };
        self.exact_points().fold(0.0, |perimeter, point| {
            let length = before.step_to(&point).length();
            before = point;
            perimeter + length
        })
    }

    /// The geometry: empty, a point, a segment, or a region without whiskers. Its kind is exact,
    /// and new vertices are within a few units in the last place.
    pub fn shape(&self) -> Shape {
        let ring: Vec<_> =
            self.corners.iter().map(|corner| corner.rounded(&self.polygon)).collect();
        match ring[..] {
            [] => Shape::Empty,
            [point] => Shape::Point(point),
            [from, to] => Shape::Segment([from, to]),
            _ => Shape::Region { ring, whiskers: Vec::new() },
        }
    }

    /// The corners, counterclockwise and exact.
    pub fn exact_vertices(&self) -> Vec<[Rational; 2]> {
        self.exact_points()
            .map(|point| point.to_rationals().expect("edges meet at rationals"))
            .collect()
    }

    /// Whether `point` is in the kernel or on its boundary. Exact, in O(n) time.
    pub fn contains(&self, point: Point) -> bool {
        let mut edges = self.polygon.closed_ring().windows(2);
        !self.is_empty()
            && point.is_finite()
            && edges.all(|edge| orientation(edge[0], edge[1], point) != Sign::Negative)
    }

    fn exact_points(&self) -> impl DoubleEndedIterator<Item = ExactPoint> {
        self.corners.iter().map(|corner| corner.exact(&self.polygon))
    }
}
