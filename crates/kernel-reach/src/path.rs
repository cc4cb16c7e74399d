//! A monotone path between two points.
//!
//! The direction from start to goal fixes the cone between two neighbouring orientations in which every
//! step must lie, or a half-plane if there is one orientation. The modules below see the plane turned
//! so that the cone's first side leads east, and call the lines along it *levels*.
//!
//! 1. [`trapezoids`](crate::trapezoids) cuts the polygon along the level of each vertex.
//! 2. [`route`] finds a row of trapezoids that a monotone path can pass.
//! 3. [`funnel`] pulls the path taut in them, which keeps it monotone. Without holes, that is all.
//! 4. [`shortest`] searches the other ways round the holes, along the lines that [`sight`] finds.

mod funnel;
mod route;
mod shortest;
mod sight;

use geom_exact::engine::{TurnedDirection, distance};

use crate::trapezoids::TrapezoidMap;
use crate::{Angle, Orientations, Point, PointOutside, PolygonWithHoles, Sign};

/// How many times the search for the shortest path may follow a line of sight to the level of a vertex.
const WORK_LIMIT: u64 = 200_000_000;

/// A path inside a polygon that each line of some orientations meets in one piece: see [`path`].
#[derive(Clone, Debug, PartialEq)]
pub struct MonotonePath {
    points: Vec<Point>,
    is_shortest: bool,
}

impl MonotonePath {
    /// The start, the vertices of the polygon at which it bends, and the goal. It is one point if the
    /// start is the goal.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The sum of its steps' lengths.
    pub fn length(&self) -> f64 {
        let steps = self.points.array_windows();
        steps.fold(0.0, |length, &[from, to]| length + distance(from, to))
    }

    /// Whether it is known to be the shortest monotone path. It is, unless the polygon has holes and
    /// 20,000 vertices or more, and the search passed the limit on its work that [`path`] states.
    pub fn is_shortest(&self) -> bool {
        self.is_shortest
    }
}

/// The shortest path inside the polygon that is monotone in each of the orientations turned by `angle`,
/// or `None` if there is none.
///
/// The verdict is exact, and takes O(n log n + k log k) time. So does the path if there are no holes. It
/// is exactly inside and monotone, and bends only at vertices. The angle is read as
/// [`Kernel::new`](kernel_core::Kernel::new) reads it, so a point of that kernel has a path to every other.
///
/// With holes, a search compares the ways round them, in O(n² log n) time at worst.
///
/// - Their lengths are compared as floats. The path may exceed the shortest by m · 2⁻⁴⁹ of its length, where
///   m is the number of vertices that either touches, plus one. Ties fall the same way on every platform.
/// - A unit of work is to follow the view from one vertex to another's level. The search gives up after
///   2 · 10⁸ units, which no polygon of under 20,000 vertices can need. The path is then the shortest that
///   passes each hole on the same side as it does, and [`MonotonePath::is_shortest`] is false.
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
    path_within(WORK_LIMIT, polygon, orientations, angle, [from, to])
}

fn path_within(
    work_limit: u64,
    polygon: &PolygonWithHoles,
    orientations: &Orientations,
    angle: Angle,
    [from, to]: [Point; 2],
) -> Result<Option<MonotonePath>, PointOutside> {
    [from, to].into_iter().try_for_each(|end| polygon.outer().require(polygon.holes(), end))?;
    if from == to {
        return Ok(Some(MonotonePath { points: vec![from], is_shortest: true }));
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

    let (map, _) = TrapezoidMap::new(polygon, directions[first], &turn, Some([from, to]));
    let Some(posts) = route::find(&map, second.as_ref()) else { return Ok(None) };
    let mut path = MonotonePath { points: funnel::pull_taut(from, posts), is_shortest: true };
    if !polygon.holes().is_empty() && path.points.len() > 2 {
        match shortest::search(&map, second.as_ref(), path.length(), work_limit) {
            Ok(Some(points)) => path.points = points,
            Ok(None) => {}
            Err(shortest::GaveUp) => path.is_shortest = false,
        }
    }
    Ok(Some(path))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The path between two points of a hall with one pillar, and whether it is the shortest.
    fn past_a_pillar(work_limit: u64, ends: [(f64, f64); 2]) -> (Vec<[f64; 2]>, bool) {
        let hall = [(0., 0.), (40., 0.), (40., 20.), (0., 20.)];
        let pillar = [(4., 8.), (8., 8.), (8., 12.), (4., 12.)];
        let (polygon, level) =
            (PolygonWithHoles::new(hall, [pillar]).unwrap(), "0".parse().unwrap());
        let path = path_within(work_limit, &polygon, &level, Angle::ZERO, ends.map(Point::from));
        let path = path.unwrap().unwrap();
        (path.points().iter().map(|&point| point.into()).collect(), path.is_shortest())
    }

    #[test]
    fn a_far_pillar_is_not_in_the_way() {
        let found = past_a_pillar(WORK_LIMIT, [(36., 7.), (36., 13.)]);
        assert_eq!(found, (vec![[36., 7.], [36., 13.]], true));
    }

    #[test]
    fn a_search_that_gives_up_says_so() {
        let ends = [(7., 7.), (7., 13.)];
        let round = |x| vec![[7., 7.], [x, 8.], [x, 12.], [7., 13.]];
        assert_eq!(past_a_pillar(WORK_LIMIT, ends), (round(8.), true));
        assert_eq!(past_a_pillar(0, ends), (round(4.), false));
    }
}
