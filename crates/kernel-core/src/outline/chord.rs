//! Where a cut leaves the polygon.
//!
//! While its strip is not closed, a cut splits the boundary into one run of vertices on its right,
//! which holds the pivot, and one on its left. So each end can be found by bisection.
//!
//! ```text
//!            left
//!     ╲               ╱
//! ─────╳─────▲───────╳────▶ cut
//!  back ╲   ╱ ╲     ╱ front
//!        ╲_╱   ╲___╱
//! ```

use geom_exact::{Aim, Direction, Point, Sign};

use super::{Moment, Scene};
use crate::Polygon;

/// How the end of a chord is found again after its cut has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EndSearch {
    /// Walk from its last place. Linear in all if the cuts turn continuously.
    Walk,
    /// Take a few steps, then bisect: O(log n) however far the cut has jumped.
    Bisect,
}

const STEPS_BEFORE_BISECTING: u32 = 3;

/// One cut at one moment, for finding the edges on which its chord ends.
pub(crate) struct ChordFinder<'a> {
    polygon: &'a Polygon,
    moment: &'a Moment<'a>,
    direction: Direction,
    aim: Aim<'a>,
    /// A point on the cut.
    base: Point,
    pivot: u32,
    /// A vertex of the left run.
    left: Option<u32>,
}

impl<'a> ChordFinder<'a> {
    /// `opposite` is the pivot of the opposite cut.
    #[inline]
    pub(crate) fn new(
        scene: &'a Scene,
        moment: &'a Moment<'a>,
        cut: usize,
        pivot: u32,
        opposite: Option<u32>,
    ) -> Self {
        let direction = scene.orientations.directions()[cut];
        let aim = Aim::new(direction, moment.angle);
        let base = scene.polygon.vertex(pivot);
        Self { polygon: &scene.polygon, moment, direction, aim, base, pivot, left: opposite }
    }

    /// Moves the cut to the left, to pass through `base`.
    pub(crate) fn through(self, base: Point) -> Self {
        Self { base, ..self }
    }

    /// The edges at the chord's back and front, found without a hint.
    pub(crate) fn ends(mut self) -> [u32; 2] {
        [self.end::<false>(None, EndSearch::Bisect), self.end::<true>(None, EndSearch::Bisect)]
    }

    /// The edge on which the chord ends, at its front or its back. `hint` is an edge nearby.
    #[inline]
    pub(crate) fn end<const FRONT: bool>(&mut self, hint: Option<u32>, search: EndSearch) -> u32 {
        let polygon = self.polygon;
        let start = hint.map(|edge| if FRONT { edge } else { polygon.after(edge) });
        let limit = if search == EndSearch::Walk { u32::MAX } else { STEPS_BEFORE_BISECTING };
        let moment = self.moment;
        let (mut last_right, met_tie) = moment.aside(|| {
            let walked = start.and_then(|start| self.walk::<FRONT>(start, limit));
            walked.unwrap_or_else(|| self.bisect::<FRONT>())
        });
        if met_tie {
            last_right = self.review_end::<FRONT>(last_right);
        }
        if FRONT { last_right } else { polygon.before(last_right) }
    }

    /// The next vertex on the way from the pivot to the end.
    #[inline(always)]
    fn onward<const FRONT: bool>(&self, vertex: u32) -> u32 {
        if FRONT { self.polygon.after(vertex) } else { self.polygon.before(vertex) }
    }

    #[inline(always)]
    fn side(&self, vertex: u32) -> Sign {
        if vertex == self.pivot {
            return Sign::Negative;
        }
        self.moment.count_decision();
        self.moment.side(&self.aim, self.base, self.polygon.vertex(vertex))
    }

    /// A vertex on the cut counts with the next one that is off it.
    #[inline(always)]
    fn is_left<const FRONT: bool>(&self, mut vertex: u32) -> bool {
        loop {
            match self.side(vertex) {
                Sign::Zero => vertex = self.onward::<FRONT>(vertex),
                side => return side == Sign::Positive,
            }
        }
    }

    /// The last vertex of the right run, if it is within `limit` steps of `vertex`.
    #[inline(always)]
    fn walk<const FRONT: bool>(&mut self, mut vertex: u32, limit: u32) -> Option<u32> {
        let limit = limit.min(self.polygon.vertex_count());
        if self.is_left::<FRONT>(vertex) {
            self.left = Some(vertex);
            for _ in 0..limit {
                vertex =
                    if FRONT { self.polygon.before(vertex) } else { self.polygon.after(vertex) };
                if !self.is_left::<FRONT>(vertex) {
                    return Some(vertex);
                }
            }
        } else {
            for _ in 0..limit {
                let next = self.onward::<FRONT>(vertex);
                if self.is_left::<FRONT>(next) {
                    return Some(vertex);
                }
                vertex = next;
            }
        }
        None
    }

    fn bisect<const FRONT: bool>(&mut self) -> u32 {
        let polygon = self.polygon;
        // A vertex on the cut can count as left for one end and not for the other.
        let known = self.left.filter(|&left| self.is_left::<FRONT>(left));
        let left = known.unwrap_or_else(|| self.summit());
        self.left = Some(left);
        let (first, last) = if FRONT { (self.pivot, left) } else { (left, self.pivot) };
        let steps = partition(polygon.steps(first, last), |steps| {
            self.is_left::<FRONT>(polygon.stepped(first, steps)) == FRONT
        });
        polygon.stepped(first, steps - u32::from(FRONT))
    }

    /// A vertex at which the boundary's direction passes the reverse of the cut's. It is a local
    /// extreme to the left, and the right run has none.
    fn summit(&self) -> u32 {
        let (polygon, half_turns) = (self.polygon, self.polygon.half_turns());
        let leads_right = self.moment.leads_right(self.direction);
        // How many half turns an edge's direction lies beyond the cut's. An edge that is parallel
        // to the cut counts with the next.
        let beyond = |mut edge: u32| loop {
            let [from, to] = polygon.edge(edge % polygon.vertex_count());
            let side = self.moment.side(&self.aim, from, to);
            if side != Sign::Zero {
                let lap = 2 * (edge / polygon.vertex_count()) as i32;
                let most = half_turns[(edge % polygon.vertex_count()) as usize] + lap
                    - i32::from(!leads_right);
                return most - ((most & 1) ^ i32::from(side == Sign::Negative));
            }
            edge += 1;
        };
        let reverse = (beyond(0) + 1) | 1;
        partition(polygon.vertex_count(), |edge| beyond(edge) >= reverse) % polygon.vertex_count()
    }

    /// Shows the moment the ties at the two ends of the crossed edge, which alone bear on the chord.
    /// Where an edge lies on the cut, the chord runs on to that edge's far end.
    #[cold]
    fn review_end<const FRONT: bool>(&self, last_right: u32) -> u32 {
        let first = self.onward::<FRONT>(last_right);
        let second = self.onward::<FRONT>(first);
        let [_, first_side] = [last_right, first].map(|vertex| self.side(vertex));
        if first_side != Sign::Zero || self.side(second) != Sign::Zero {
            return last_right;
        }
        // The edge leads away from the pivot if the boundary turns right into it.
        if self.polygon.is_reflex(first as usize) { second } else { last_right }
    }
}

/// The least of 1..=`count` that has `passed`, given that 0 has not and `count` has.
#[inline(always)]
fn partition(count: u32, passed: impl Fn(u32) -> bool) -> u32 {
    let (mut low, mut high) = (0, count);
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        (low, high) = if passed(middle) { (low, middle) } else { (middle, high) };
    }
    high
}
