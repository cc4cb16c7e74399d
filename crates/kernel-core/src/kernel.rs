//! The kernel at one angle.

mod clipper;
mod contains;
mod shape;
mod walk;

use std::fmt;

pub use clipper::Clipper;
use geom_exact::{Angle, Direction, Point, Rational};
pub use shape::Shape;
use walk::Walk;

use crate::measure::{ACCURACY, Measures};
use crate::outline::{Approach, Decider, Outline, Problem, pivots};
use crate::{Orientations, Polygon};

/// The O-kernel of a polygon at one angle: the points from which every point of the polygon can be
/// reached by a path inside it that is monotone in each of the turned orientations.
///
/// It is the polygon less what the [`Cut`]s take away. It shares the polygon's storage and holds
/// only O(k) more, so its coordinates are computed when asked for. In all costs, n counts the
/// vertices and k the orientations.
///
/// ```
/// use kernel_core::{Angle, Kernel, Orientations, Polygon, Shape};
///
/// let ring = [(0., 0.), (3., 0.), (3., 3.), (2., 3.), (2., 1.), (1., 1.), (1., 3.), (0., 3.)];
/// let kernel = Kernel::new(&Polygon::new(ring)?, &Orientations::default(), Angle::ZERO);
/// assert_eq!((kernel.area(), kernel.perimeter()), (3.0, 8.0));
/// assert!(matches!(kernel.shape(), Shape::Region { ring, .. } if ring.len() == 4));
/// # Ok::<(), kernel_core::PolygonError>(())
/// ```
#[derive(Clone)]
pub struct Kernel {
    problem: Problem,
    outline: Outline,
    /// The turn of the problem's orientations. It is zero where `angle` was added to them.
    turn: Angle,
    angle: Angle,
    approach: Approach,
    area: f64,
    perimeter: f64,
}

/// A directed line that has the kernel on or to its left.
///
/// A reflex vertex is *active* for a direction that lies strictly inside the boundary's turn there,
/// or along an edge from it to another reflex vertex. Each direction of each orientation has a cut
/// if some vertex is active for it.
///
/// ```
/// use kernel_core::{Direction, Kernel, Orientations, Point, Polygon};
///
/// let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
/// let cuts = Kernel::new(&ell, &Orientations::default(), "45".parse()?).cuts();
/// assert_eq!(cuts.len(), 1);
/// assert_eq!(cuts[0].pivot(), Point::new(1.0, 1.0));
/// assert_eq!(cuts[0].direction(), Direction::new(-1.0, 1.0)?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut {
    pivot: Point,
    vertex: usize,
    direction: Direction,
}

impl Cut {
    /// The reflex vertex that the line passes through: of those that are active for its direction,
    /// one that cuts most.
    pub fn pivot(&self) -> Point {
        self.pivot
    }

    /// The pivot's position in [`Polygon::vertices`]. [`Polygon::input_index`] gives that in the input.
    pub fn vertex(&self) -> usize {
        self.vertex
    }

    /// The line's direction, rounded to floats.
    pub fn direction(&self) -> Direction {
        self.direction
    }
}

impl Kernel {
    /// The kernel with the orientations turned counterclockwise by `angle`.
    ///
    /// It takes O(n log k + k log² k) time. An angle in degrees is added to each orientation before
    /// it is rounded, so 30° turns 60° to exactly the vertical.
    pub fn new(polygon: &Polygon, orientations: &Orientations, angle: Angle) -> Self {
        Clipper::new(polygon, orientations, angle).own_kernel()
    }

    pub(crate) fn from_outline(
        problem: Problem,
        outline: Outline,
        angle: Angle,
        approach: Approach,
        Measures { area, perimeter }: Measures,
    ) -> Self {
        let mut kernel = Self { problem, outline, turn: angle, angle, approach, area, perimeter };
        // Rounding leaves a trace of area or length where there is none.
        let polygon = &kernel.problem.polygon;
        let may_have_trace = area < ACCURACY * polygon.area()
            && (area > 0.0 || (perimeter > 0.0 && perimeter < ACCURACY * polygon.perimeter()));
        if may_have_trace {
            match kernel.shape() {
                Shape::Point(_) => (kernel.area, kernel.perimeter) = (0.0, 0.0),
                Shape::Region { .. } => {}
                _ => kernel.area = 0.0,
            }
        }
        kernel
    }

    /// Names the kernel by another angle, at which the orientations are the same set.
    pub(crate) fn renamed(self, angle: Angle) -> Self {
        Self { angle, ..self }
    }

    /// The angle by which the orientations are turned.
    pub fn angle(&self) -> Angle {
        self.angle
    }

    /// Whether no point reaches all others. Exact: a single point is not empty.
    pub fn is_empty(&self) -> bool {
        !self.outline.exists
    }

    /// The area, right to 10⁻⁹ of the polygon's own, and exactly zero if there is none.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// The length of the closed walk around the kernel, right to 10⁻⁹ of the polygon's perimeter.
    /// A segment or a whisker counts twice.
    pub fn perimeter(&self) -> f64 {
        self.perimeter
    }

    /// The geometry, in time proportional to its size.
    ///
    /// Its kind is exact. The polygon's own vertices are kept as they are, and new ones are within
    /// 10⁻¹⁰ of the polygon's extent, plus one rounding, of their true place.
    pub fn shape(&self) -> Shape {
        if self.is_empty() { Shape::Empty } else { self.walk().into_shape() }
    }

    /// The corners of the closed walk around the kernel, counterclockwise and exact. The walk goes
    /// out along each whisker and back.
    ///
    /// `None` if the angle is irrational, as the end of an interval or an optimum can be.
    pub fn exact_vertices(&self) -> Option<Vec<[Rational; 2]>> {
        if self.is_empty() { Some(Vec::new()) } else { self.walk().exact_vertices() }
    }

    /// Whether `point` is in the kernel or on its boundary. Exact, in O(n + k) time.
    pub fn contains(&self, point: Point) -> bool {
        contains::contains(&self.problem, &self.outline, &self.turn, point)
    }

    /// The cut of every direction that has an active vertex, counterclockwise, whether or not it
    /// touches the kernel. It costs as much as [`new`](Self::new).
    pub fn cuts(&self) -> Vec<Cut> {
        let pivots = pivots::find(&Decider::new(&self.problem, &self.turn, self.approach));
        let cut = |(cut, pivot): (usize, Option<u32>)| {
            let line = self.problem.line(cut, pivot?);
            let direction = self.turn.turn_rounded(line.direction);
            Some(Cut { pivot: line.pivot, vertex: pivot? as usize, direction })
        };
        pivots.into_iter().enumerate().filter_map(cut).collect()
    }

    fn walk(&self) -> Walk<'_> {
        Walk::new(&self.problem, &self.outline, &self.turn)
    }
}

impl fmt::Debug for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Kernel")
            .field("angle", &self.angle)
            .field("area", &self.area)
            .field("perimeter", &self.perimeter)
            .field("shape", &self.shape())
            .finish()
    }
}
