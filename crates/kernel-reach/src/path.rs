//! A monotone path between two points.
//!
//! The direction from start to goal fixes the cone between two neighbouring orientations in which every
//! step must lie, or a half-plane if there is one orientation. The modules below see the plane turned
//! so that the cone's first side leads east, and call the lines along it *levels*.
//!
//! 1. [`trapezoids`](crate::trapezoids) cuts the polygon along the level of each vertex.
//! 2. [`route`] finds a row of trapezoids that a monotone path can pass.
//! 3. [`funnel`] pulls the path taut in them, which keeps it monotone.

mod funnel;
mod route;

use crate::trapezoids::TrapezoidMap;
use geom_exact::engine::TurnedDirection;

use crate::{Angle, Orientations, Point, PointOutside, PolygonWithHoles, Sign};

/// A path inside a polygon that each line of some orientations meets in one piece: see [`path`].
#[derive(Clone, Debug, PartialEq)]
pub struct MonotonePath(Vec<Point>);

impl MonotonePath {
    /// The start, the vertices of the polygon at which it bends, and the goal. It is one point if the
    /// start is the goal.
    pub fn points(&self) -> &[Point] {
        &self.0
    }

    /// The sum of its steps' lengths.
    pub fn length(&self) -> f64 {
        self.0
            .array_windows()
            .fold(0.0, |length, [from, to]| length + (to.x - from.x).hypot(to.y - from.y))
    }
}

/// A path inside the polygon that is monotone in each of the orientations turned by `angle`, or `None`
/// if there is none. The verdict is exact, and takes O(n log n + k log k) time.
///
/// The path bends only at vertices. Without holes it is the shortest of all paths. With holes it is the
/// shortest that passes each on the same side, and another way round may be shorter. The angle is read
/// as [`Kernel::new`](kernel_core::Kernel::new) reads it, so a point of that kernel has a path to every other.
///
/// ```
/// use kernel_reach::{Angle, Orientations, Point, Polygon};
///
/// let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?.into();
/// let [east, corner, north] = [(2.0, 0.5), (1.0, 1.0), (1.0, 2.0)].map(Point::from);
/// let path = |angle: Angle| kernel_reach::path(&ell, &Orientations::default(), angle, east, north);
///
/// assert_eq!(path(Angle::ZERO)?.unwrap().points(), [east, corner, north]);
/// assert_eq!(path("45".parse()?)?, None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If an end is outside the polygon. One on the boundary is inside.
pub fn path(
    polygon: &PolygonWithHoles,
    orientations: &Orientations,
    angle: Angle,
    from: Point,
    to: Point,
) -> Result<Option<MonotonePath>, PointOutside> {
    [from, to].into_iter().try_for_each(|end| polygon.outer().require(polygon.holes(), end))?;
    if from == to {
        return Ok(Some(MonotonePath(vec![from])));
    }
    let (orientations, turn) = orientations.resolve(angle);
    let (directions, turn) = (orientations.directions(), turn.refined(0.0));
    let side = |direction| TurnedDirection::new(direction, &turn).side_at(from, to);
    // The goal is along the cone's first side or to the left of it, and to the right of its second.
    let has_reached = |index: usize| {
        let direction = directions[index % directions.len()];
        side(direction) == Sign::Positive
            || (side(direction) == Sign::Zero && side(direction.perpendicular()) == Sign::Negative)
    };
    let first = (0..directions.len())
        .find(|&index| has_reached(index) && !has_reached(index + 1))
        .expect("the cones cover all directions");
    let second = (orientations.len() > 1)
        .then(|| TurnedDirection::new(directions[(first + 1) % directions.len()], &turn));

    let map = TrapezoidMap::new(polygon, directions[first], &turn, [from, to]);
    Ok(route::find(&map, second.as_ref()).map(|posts| MonotonePath(funnel::pull_taut(from, posts))))
}
