//! The best start, and the fewest starts that reach everything.
//!
//! 1. [`windows`] draws the segments across which a reach can change.
//! 2. [`cells`] holds the faces, edges and vertices into which they cut the polygon. All points of a cell
//!    reach the same cells, and a [`flood`] finds those without any more geometry.
//! 3. [`ranking`] keeps the cells that are worth trying as starts, and the faces that are hardest to reach.
//! 4. [`best`] tries each of those starts. [`search`] picks the fewest of those starts for a few of those faces, by [`set_cover`]. It adds the
//!    faces that they miss, until they miss none.
//! 5. [`rooms`] finds how far each start may move, and [`inside`] a float well inside that.

mod best;
mod cells;
mod flood;
mod inside;
mod meter;
mod ranking;
mod rooms;
mod search;
mod set_cover;
mod windows;

use std::ops::ControlFlow;

use self::cells::{Cell, Cells};
use self::flood::Flood;
use self::meter::Meter;
use self::ranking::Ranking;
use crate::{Point, PointOutside, ReachMap, Region};

/// The most crossings of windows that are built.
const MAX_CROSSINGS: usize = 500_000;
/// The most pairs of windows that are tried for a crossing.
const MAX_PAIRS: usize = 1_000_000_000;
/// The greatest product of cells and candidates in the search for the best start.
const MAX_VISITS: usize = 200_000_000_000;
/// The steps after which the search for the fewest starts settles for what it has.
const COVER_WORK: u64 = 10_000_000_000;

/// Why the best start or the fewest starts were not found.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SearchError {
    /// A start that was given is outside the polygon.
    #[error(transparent)]
    Outside(#[from] PointOutside),
    /// The search would pass a limit on its size.
    #[error("the polygon is too intricate to search for starts: it has over {} {what}", grouped(*limit))]
    #[non_exhaustive]
    TooLarge {
        /// What was counted, in words.
        what: &'static str,
        /// The most that is allowed.
        limit: usize,
    },
    /// The caller's `watch` asked to stop.
    #[error("the search was stopped")]
    Stopped,
}

/// A start, and the *room* in which it may move.
#[derive(Clone, Debug)]
pub struct Start {
    point: Point,
    is_exact: bool,
    room: Region,
    reach: Region,
    total: f64,
}

impl Start {
    /// The start in floats. If its room has area, it is well inside.
    pub fn point(&self) -> Point {
        self.point
    }

    /// Whether [`point`](Self::point) is in the room. If not, the room is so thin that no float was found
    /// in it, and the point is a rounding away.
    pub fn is_exact(&self) -> bool {
        self.is_exact
    }

    /// Where it may be. The best start reaches the same from all of its room. The starts of a cover may all
    /// move in theirs at once, and still reach everything. A start that was given has only its point.
    pub fn room(&self) -> &Region {
        &self.room
    }

    /// What it reaches.
    pub fn reach(&self) -> &Region {
        &self.reach
    }

    /// The area that it reaches together with the starts before it.
    pub fn total(&self) -> f64 {
        self.total
    }
}

/// Starts that together reach all of a polygon: see [`ReachMap::cover`].
#[derive(Clone, Debug)]
pub struct Cover {
    starts: Vec<Start>,
    at_least: usize,
    goals: Vec<Point>,
    apart: Option<[Point; 2]>,
}

impl Cover {
    /// Those that were given, and then each time the one that adds the most area.
    pub fn starts(&self) -> &[Start] {
        &self.starts
    }

    /// A proved lower bound on the number of starts, the given ones included. It is their number, unless
    /// the search passed the limit on its work.
    pub fn at_least(&self) -> usize {
        self.at_least
    }

    /// The proof: points that no fewer starts can reach, with the given ones among them. A goal that has
    /// to lie in a sliver too thin for a float is rounded.
    pub fn goals(&self) -> &[Point] {
        &self.goals
    }

    /// Two of the goals that no one start reaches, if there are such.
    pub fn goals_apart(&self) -> Option<[Point; 2]> {
        self.apart
    }
}

impl ReachMap {
    /// A start that reaches the greatest area. If there is a kernel, it is in the kernel. Otherwise areas
    /// are compared to within a few roundings of the polygon's, and ties go to a room that has area.
    ///
    /// The *windows* are the segments along an orientation that graze a reflex vertex. They cut the polygon
    /// into c = O(k² n²) *cells*: faces, edges and vertices. For s ≤ c candidates it takes O(k s c) time.
    ///
    /// # Errors
    ///
    /// Before the search, if the windows cross over 500,000 times, if over 10⁹ pairs of them might, or if
    /// there is no kernel and s c is over 2 · 10¹¹.
    pub fn best_start(&self) -> Result<Start, SearchError> {
        self.best_start_watched(|_| ControlFlow::Continue(()))
    }

    /// The same, telling `watch` now and then what share of the most work that it may need is done.
    ///
    /// # Errors
    ///
    /// Also if `watch` breaks.
    pub fn best_start_watched(
        &self,
        mut watch: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Start, SearchError> {
        let cells = Cells::new(self)?;
        let ranking = Ranking::new(&cells);
        let visits = ranking.starts.len().saturating_mul(cells.len());
        let (mut flood, mut meter) = (Flood::new(&cells), Meter::new(visits as u64, &mut watch));
        let best = match best::in_kernel(&mut flood, &ranking, &mut meter)? {
            Some(start) => start,
            None => {
                limit(visits, MAX_VISITS, "pairs of a candidate and a cell")?;
                best::find(&cells, &ranking.starts, &mut meter)?
            }
        };
        let placed = rooms::Placed::within(&cells, ranking.equals(best));
        Ok(rooms::in_order(&mut flood, 0, vec![placed]).remove(0))
    }

    /// The fewest starts that together reach all of the polygon, with those that are `given` among them.
    ///
    /// That nothing is missed is exact. The search for fewer is a set cover, which can take exponential
    /// time. After 10¹⁰ steps it returns the best that it has, and [`Cover::at_least`] is then lower. A step
    /// follows one link between cells or reads one entry of the set cover, on any machine.
    ///
    /// ```
    /// use kernel_reach::{Angle, Orientations, Polygon, ReachMap};
    ///
    /// // A zigzag of three bends.
    /// let low = [(0., 0.), (3., 0.), (3., 3.), (4., 3.), (4., 0.), (7., 0.), (7., 4.), (6., 4.)];
    /// let high = [(6., 1.), (5., 1.), (5., 4.), (2., 4.), (2., 1.), (1., 1.), (1., 4.), (0., 4.)];
    /// let zigzag = Polygon::new(low.into_iter().chain(high))?.into();
    /// let cover = ReachMap::new(&zigzag, &Orientations::default(), Angle::ZERO).cover(&[])?;
    ///
    /// assert_eq!((cover.starts().len(), cover.at_least()), (2, 2));
    /// assert_eq!(cover.starts()[1].total(), 19.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a given start is outside, or the windows pass the limits of [`best_start`](Self::best_start).
    pub fn cover(&self, given: &[Point]) -> Result<Cover, SearchError> {
        self.cover_watched(given, |_| ControlFlow::Continue(()))
    }

    /// The same, telling `watch` now and then what share of the allowed steps is spent.
    ///
    /// # Errors
    ///
    /// Also if `watch` breaks.
    pub fn cover_watched(
        &self,
        given: &[Point],
        mut watch: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Cover, SearchError> {
        self.cover_within(given, &mut Meter::new(COVER_WORK, &mut watch))
    }

    fn cover_within(&self, given: &[Point], meter: &mut Meter<'_>) -> Result<Cover, SearchError> {
        given.iter().try_for_each(|&it| self.polygon.outer().require(self.polygon.holes(), it))?;
        let cells = Cells::new(self)?;
        let (ranking, mut flood) = (Ranking::new(&cells), Flood::new(&cells));
        let mut placed: Vec<_> = given.iter().map(|&it| rooms::Placed::given(&cells, it)).collect();
        let mut goals = ranking.goals.clone();
        for start in &placed {
            flood.from(start.cell);
            goals.retain(|&goal| !flood.has(goal));
        }
        let found = search::fewest(&mut flood, &ranking.starts, &goals, meter)?;
        placed.extend(rooms::widen(&mut flood, &ranking, &found.starts, &goals, meter)?);
        let point = |face: Cell| rooms::Placed::within(&cells, vec![face]).point;
        Ok(Cover {
            starts: rooms::in_order(&mut flood, given.len(), placed),
            at_least: given.len() + found.at_least,
            goals: found.proof.into_iter().map(point).collect(),
            apart: found.apart.map(|pair| pair.map(point)),
        })
    }
}

/// With a comma between each three digits.
fn grouped(count: usize) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", grouped(count / 1000), count % 1000)
    }
}

fn limit(count: usize, limit: usize, what: &'static str) -> Result<(), SearchError> {
    if count > limit { Err(SearchError::TooLarge { what, limit }) } else { Ok(()) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Angle, Orientations, PolygonWithHoles};

    #[test]
    fn a_search_without_work_still_reaches_everything() {
        let square = |x: f64, y: f64, side: f64| {
            [(x, y), (x + side, y), (x + side, y + side), (x, y + side)]
        };
        let pillar = |rank: u32| {
            let [x, y] = [rank % 9 * 10 + rank * rank % 5, rank / 9 * 10 + rank * 7 % 4];
            square(f64::from(x + 1), f64::from(y + 1), 4.5)
        };
        let hall = PolygonWithHoles::new(square(0.0, 0.0, 90.0), (0..81).map(pillar)).unwrap();
        let map = ReachMap::new(&hall, &"0,60,120".parse::<Orientations>().unwrap(), Angle::ZERO);
        let rushed =
            map.cover_within(&[], &mut Meter::new(1, &mut |_| ControlFlow::Continue(()))).unwrap();
        assert!(0 < rushed.at_least() && rushed.at_least() < rushed.starts().len());
        let points: Vec<Point> = rushed.starts().iter().map(Start::point).collect();
        assert_eq!(map.cover(&points).unwrap().starts().len(), points.len());
    }
}
