//! Where a cut leaves the polygon.
//!
//! While its strip is not closed, a cut splits the boundary into one run of vertices on its right,
//! which holds the pivot, and one on its left. Each end of the chord is where the two runs meet.
//!
//! ```text
//!            left
//!     ╲               ╱
//! ─────╳─────▲───────╳────▶ cut
//!  back ╲   ╱ ╲     ╱ front
//!        ╲_╱   ╲___╱
//! ```
//!
//! With no earlier place to start from, an end is found by bisection between the pivot and a vertex
//! of the left run. Turn counts give that vertex. Follow the direction of the edges once round the
//! boundary, in half turns from the cut's own:
//!
//! ```text
//!   3 ┤                               ╭─      An even level runs along the cut, and an odd one
//!   2 ┤                         ╭─────╯       against it. Where the count rises through an odd
//!   1 ┤ ┄┄┄┄┄┄┄┄┄┄┄┄┄┄┄S┄┄╮┄┄S──╯             level, the boundary has a summit S to the left.
//!     │  ╭──╮      ╭───╯  ╰──╯
//!   0 ┤ ┄│┄┄P┄┄┄╭──╯                          The pivot P is where it falls through an even one.
//!     │ ─╯  ╰───╯
//!     └───────────────────────────────▶ edges
//! ```
//!
//! The count gains 2 in a lap, so it starts below some odd level and ends above it. Bisection finds a
//! rise through that level, though the count is not monotone. And every summit is in the left run:
//! one on the right would need a reflex vertex beside it that closes the strip.

use geom_exact::engine::TurnedDirection;
use geom_exact::{Direction, Point, Sign};

use super::Decider;
use crate::Polygon;

/// How an algorithm finds the last vertex of the right run again, from the vertex that was it.
pub type ChordSearch = fn(&mut Chord<'_>, u32) -> u32;

/// One cut at one angle, while one end of its chord is sought.
#[derive(Debug)]
pub struct Chord<'a> {
    polygon: &'a Polygon,
    decider: &'a Decider<'a>,
    direction: Direction,
    turned: TurnedDirection<'a>,
    /// A point on the cut.
    base: Point,
    pivot: u32,
    /// A vertex of the left run.
    left: Option<u32>,
    seeks_front: bool,
}

impl<'a> Chord<'a> {
    /// `opposite` is the pivot of the opposite cut.
    #[inline]
    pub fn new(decider: &'a Decider<'a>, cut: usize, pivot: u32, opposite: Option<u32>) -> Self {
        let (polygon, direction) =
            (&decider.problem.polygon, decider.problem.orientations.directions()[cut]);
        let (turned, base) =
            (TurnedDirection::new(direction, decider.angle), decider.problem.pivot(pivot));
        Self {
            polygon,
            decider,
            direction,
            turned,
            base,
            pivot,
            left: opposite,
            seeks_front: false,
        }
    }

    /// Moves the cut to the left, to pass through `base`.
    pub(crate) fn through(self, base: Point) -> Self {
        Self { base, ..self }
    }

    /// The edges at the chord's back and front, in O(log n) time.
    pub fn ends(mut self) -> [u32; 2] {
        [false, true].map(|front| self.end(front, None))
    }

    /// The edge at the front or the back. A search comes with an edge from which to start.
    #[inline]
    pub(crate) fn end(&mut self, front: bool, search: Option<(ChordSearch, u32)>) -> u32 {
        let (polygon, decider) = (self.polygon, self.decider);
        self.seeks_front = front;
        let (mut last_right, met_tie) = decider.aside(|| match search {
            Some((search, edge)) => search(self, if front { edge } else { polygon.after(edge) }),
            None => self.bisect(None),
        });
        if met_tie {
            last_right = self.review_end(last_right);
        }
        if front { last_right } else { polygon.before(last_right) }
    }

    /// The next vertex on the way from the pivot to the end.
    #[inline(always)]
    pub fn onward(&self, vertex: u32) -> u32 {
        if self.seeks_front { self.polygon.after(vertex) } else { self.polygon.before(vertex) }
    }

    /// The next vertex on the way from the end to the pivot.
    #[inline(always)]
    pub fn homeward(&self, vertex: u32) -> u32 {
        if self.seeks_front { self.polygon.before(vertex) } else { self.polygon.after(vertex) }
    }

    #[inline(always)]
    fn side(&self, vertex: u32) -> Sign {
        if vertex == self.pivot {
            return Sign::Negative;
        }
        self.decider.count_steps(1);
        self.decider.side(&self.turned, self.base, self.polygon.vertex(vertex))
    }

    /// Whether a vertex is in the left run. One on the cut counts with the next that is off it.
    #[inline(always)]
    pub fn is_left(&self, mut vertex: u32) -> bool {
        loop {
            match self.side(vertex) {
                Sign::Zero => vertex = self.onward(vertex),
                side => return side == Sign::Positive,
            }
        }
    }

    /// The last vertex of the right run, in O(log n) time. Pass a vertex of the `left` run if one is
    /// known.
    pub fn bisect(&mut self, left: Option<u32>) -> u32 {
        let (polygon, front) = (self.polygon, self.seeks_front);
        // A vertex on the cut can count as left for one end and not for the other.
        let known = left.or_else(|| self.left.filter(|&left| self.is_left(left)));
        let left = known.unwrap_or_else(|| self.summit(true));
        self.left = Some(left);
        // An extra pivot is in neither run. Its cut may only graze the summit, which then is the left run.
        let right =
            if self.pivot < polygon.vertex_count() { self.pivot } else { self.summit(false) };
        let (first, last) = if front { (right, left) } else { (left, right) };
        let steps = partition(polygon.steps(first, last), |steps| {
            self.is_left(polygon.stepped(first, steps)) == front
        });
        polygon.stepped(first, steps - u32::from(front))
    }

    /// A vertex at which the turn count rises through an odd level, or else through an even one. That
    /// is a summit to the left, or to the right.
    fn summit(&self, to_the_left: bool) -> u32 {
        let (polygon, half_turns) = (self.polygon, self.polygon.half_turns());
        let leads_right = self.decider.leads_right(self.direction);
        // How many half turns an edge's direction lies beyond the cut's. An edge that is parallel
        // to the cut counts with the next.
        let beyond = |mut edge: u32| loop {
            let [from, to] = polygon.edge(edge % polygon.vertex_count());
            let side = self.decider.side(&self.turned, from, to);
            if side != Sign::Zero {
                let lap = 2 * (edge / polygon.vertex_count()) as i32;
                let most = half_turns[(edge % polygon.vertex_count()) as usize] + lap
                    - i32::from(!leads_right);
                return most - ((most & 1) ^ i32::from(side == Sign::Negative));
            }
            edge += 1;
        };
        let level = if to_the_left { (beyond(0) + 1) | 1 } else { (beyond(0) + 2) & !1 };
        partition(polygon.vertex_count(), |edge| beyond(edge) >= level) % polygon.vertex_count()
    }

    /// Shows the decider the ties at the two ends of the crossed edge, which alone bear on the chord.
    /// Where an edge lies on the cut, the chord runs on to that edge's far end.
    #[cold]
    fn review_end(&self, last_right: u32) -> u32 {
        let first = self.onward(last_right);
        let second = self.onward(first);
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
