//! The gaps between the bands, kept up as the orientations turn.
//!
//! For each direction, the holes are kept sorted by their tangents on the left. The opposite direction
//! then has them sorted by their tangents on the right. A line that misses every hole and has g of them
//! on its right is at *level* g. There is one exactly if the g-th left tangent comes no later than the
//! (g + 1)-th right tangent:
//!
//! ```text
//!   right tangents   1   2         3
//!                    ├───┼──┤  │   ├────┤        Level 1 is closed, since 2 comes before 1′.
//!                        ├──┼──┤                 Level 2 is open, from 2′ to 3.
//!   left tangents           1′ 2′       3′
//! ```
//!
//! So two holes that pass each other inside a band cost one swap, and nothing else sees it. Once swaps
//! are many, a [`Cover`] leaves the holes deep inside out of the order, and levels count only the rest.

use std::collections::{BTreeMap, BTreeSet};

use geom_exact::engine::TurnedDirection;
use geom_exact::{Angle, Condition, Sign};
use kernel_core::engine::{Decider, EventQueue, earlier};

use super::cover::{Cover, followed};
use super::site::Site;
use crate::wedges::Levels;

/// A cover is looked for after this many swaps for each hole and direction. The search itself costs
/// about one swap for each.
const SWAPS_PER_SEARCH: usize = 4;

/// One level of one orientation, counted in its first direction.
pub(super) type Gap = (usize, u32);

/// What an event did to a gap that is open at its angle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum GapEvent {
    /// It stays open, and a border may have a new pivot.
    Moves,
    Opens,
    Closes,
    /// It is open at that angle alone.
    Blinks,
}

/// The followed holes in the order of their tangents for one direction.
#[derive(Clone, Debug)]
struct Order {
    holes: Vec<u32>,
    /// The rank of each followed hole.
    ranks: Vec<u32>,
    /// For each hole, the position of its tangent in its hull, and that vertex.
    tangents: Vec<(usize, u32)>,
    open_levels: BTreeSet<u32>,
}

/// The certificates. Each has a direction, and a hole or a level.
#[derive(Clone, Copy)]
enum Claim {
    /// The hole's tangent stays at its vertex.
    Tangent,
    /// The two holes on either side of the level stay in order.
    Order,
    /// The level stays open or closed.
    Width,
}

#[derive(Clone, Debug)]
pub(super) struct Gaps {
    orders: Vec<Order>,
    hole_count: usize,
    cover: Option<Cover>,
    /// How many swaps there have been since the last search for a cover.
    swaps: usize,
    queue: EventQueue,
    /// Directions with a level, whose claims must be decided again.
    unordered: Vec<(usize, u32)>,
    unmeasured: Vec<Gap>,
    /// What the last event did.
    pub(super) events: Vec<(Gap, GapEvent)>,
}

impl Gaps {
    /// The gaps just after the decider's angle, in O(k n + k m log m) time.
    pub(super) fn new(site: &Site, cover: Option<Cover>, decider: &Decider<'_>) -> Self {
        let (problem, hole_count) = (site.problem(), site.hulls.len());
        let order = |direction: usize| {
            let mut holes: Vec<_> = match &cover {
                Some(cover) => followed(&cover.hosts[direction % cover.hosts.len()]).collect(),
                None => (0..hole_count as u32).collect(),
            };
            let (mut tangents, mut ranks) = (vec![(0, 0); hole_count], vec![0; hole_count]);
            for hole in holes.iter().map(|&hole| hole as usize) {
                let position = site.tangent(hole, direction, decider);
                tangents[hole] = (position, site.hulls[hole][position]);
            }
            let turned =
                TurnedDirection::new(problem.orientations.directions()[direction], decider.angle);
            let point = |hole: u32| problem.pivot(tangents[hole as usize].1);
            holes.sort_by(|&a, &b| decider.side(&turned, point(b), point(a)).to_ordering());
            (0..).zip(&holes).for_each(|(rank, &hole)| ranks[hole as usize] = rank);
            Order { open_levels: [0, holes.len() as u32].into(), holes, ranks, tangents }
        };
        let mut gaps = Self {
            orders: (0..problem.cut_count()).map(order).collect(),
            hole_count,
            cover,
            swaps: 0,
            queue: EventQueue::new(5 * problem.orientations.len() * hole_count),
            unordered: Vec::new(),
            unmeasured: Vec::new(),
            events: Vec::new(),
        };
        for direction in 0..problem.cut_count() {
            for hole in gaps.orders[direction].holes.clone() {
                gaps.roll(site, direction, hole as usize, decider.angle);
            }
        }
        gaps.advance(site, decider.angle);
        gaps
    }

    pub(super) fn expiry(&self) -> Option<&Angle> {
        earlier(self.queue.first(), self.cover.as_ref().map(|cover| &cover.expiry))
    }

    /// Changes the cover if that is due, after an event has been handled. The gaps stay the same, but
    /// their levels do not: it returns the new level in place of each open one, for each direction.
    pub(super) fn renew(
        &mut self,
        site: &Site,
        decider: &Decider<'_>,
    ) -> Option<Vec<BTreeMap<u32, u32>>> {
        let is_due = match &self.cover {
            Some(cover) => cover.expiry <= *decider.angle,
            None => self.swaps > SWAPS_PER_SEARCH * self.orders.len() * self.hole_count,
        };
        if !is_due {
            return None;
        }
        self.swaps = 0;
        let cover = Cover::find(site, decider.angle, self.cover.as_ref());
        self.cover.as_ref().or(cover.as_ref())?;
        let old = std::mem::replace(self, Self::new(site, cover, decider));
        let pair = |(old, new): (Order, &Order)| {
            assert_eq!(old.open_levels.len(), new.open_levels.len());
            old.open_levels.into_iter().zip(new.open_levels.iter().copied()).collect()
        };
        Some(old.orders.into_iter().zip(&self.orders).map(pair).collect())
    }

    /// The pivot of the line at which a level begins. Level 0 has none.
    pub(super) fn border(&self, direction: usize, level: u32) -> Option<u32> {
        let order = &self.orders[direction];
        Some(order.tangents[order.holes[level.checked_sub(1)? as usize] as usize].1)
    }

    /// The open levels of the first orientation, from one to another.
    pub(super) fn open_levels(&self, [least, greatest]: [u32; 2]) -> impl Iterator<Item = u32> {
        self.orders[0].open_levels.range(least..=greatest).copied()
    }

    /// Handles all that is due at `angle`. Widths come last, when the orders are right.
    pub(super) fn advance(&mut self, site: &Site, angle: &Angle) {
        self.events.clear();
        while let Some(slot) = self.queue.due(angle) {
            self.queue.set(slot, None);
            let (row, index) = (slot / self.hole_count, slot % self.hole_count);
            let direction = row % self.orders.len();
            match [Claim::Tangent, Claim::Order, Claim::Width][row / self.orders.len()] {
                Claim::Tangent => self.roll(site, direction, index, angle),
                Claim::Order => self.unordered.push((direction, index as u32)),
                Claim::Width => self.unmeasured.push((direction, index as u32)),
            }
        }
        while let Some((direction, level)) = self.unordered.pop() {
            self.reorder(site, direction, level, angle);
        }
        self.unmeasured.sort_unstable();
        self.unmeasured.dedup();
        while let Some(gap) = self.unmeasured.pop() {
            let event = self.measure(site, gap, angle);
            self.events.extend(event.map(|event| (gap, event)));
        }
    }

    fn set(&mut self, claim: Claim, direction: usize, index: usize, expiry: Option<Angle>) {
        let row = claim as usize * self.orders.len() + direction;
        self.queue.set(row * self.hole_count + index, expiry.as_ref());
    }

    /// Moves a hole's tangent on along its hull, as far as it has to.
    fn roll(&mut self, site: &Site, direction: usize, hole: usize, angle: &Angle) {
        let (problem, hull) = (site.problem(), &site.hulls[hole]);
        let tangent = &mut self.orders[direction].tangents[hole];
        let expiry = loop {
            let next = (tangent.0 + 1) % hull.len();
            let lead =
                Condition::side(problem.line(direction, tangent.1), problem.pivot(hull[next]))
                    .forecast(angle);
            if lead.next != Sign::Positive {
                break lead.until;
            }
            *tangent = (next, hull[next]);
        };
        self.set(Claim::Tangent, direction, hole, expiry);
        let rank = self.orders[direction].ranks[hole];
        self.unordered.extend([(direction, rank), (direction, rank + 1)]);
        self.moved_border(direction, rank + 1);
    }

    fn moved_border(&mut self, direction: usize, level: u32) {
        let opposite = self.opposite(direction);
        self.unmeasured.push(if direction < opposite {
            (direction, level)
        } else {
            (opposite, self.top(direction) - level)
        });
    }

    /// Swaps the holes on either side of a level if they are out of order.
    fn reorder(&mut self, site: &Site, direction: usize, level: u32, angle: &Angle) {
        let Some(first) = self.border(direction, level).filter(|_| level < self.top(direction))
        else {
            return;
        };
        let second = self.border(direction, level + 1).unwrap_or(first);
        let lead =
            Condition::side(site.problem().line(direction, first), site.problem().pivot(second))
                .forecast(angle);
        self.set(Claim::Order, direction, level as usize, lead.until);
        if lead.next == Sign::Negative {
            self.swaps += 1;
            let Order { holes, ranks, .. } = &mut self.orders[direction];
            holes.swap(level as usize - 1, level as usize);
            [level - 1, level]
                .into_iter()
                .for_each(|rank| ranks[holes[rank as usize] as usize] = rank);
            self.unordered.extend([(direction, level - 1), (direction, level + 1)]);
            [level, level + 1].into_iter().for_each(|level| self.moved_border(direction, level));
        }
    }

    fn measure(&mut self, site: &Site, (direction, level): Gap, angle: &Angle) -> Option<GapEvent> {
        let sides = [(direction, level), (self.opposite(direction), self.top(direction) - level)];
        let [Some(pivot), Some(opposite)] =
            sides.map(|(direction, level)| self.border(direction, level))
        else {
            return Some(GapEvent::Moves);
        };
        let width = site.problem().strip(direction, pivot, opposite).forecast(angle);
        self.set(Claim::Width, direction, level as usize, width.until);
        if width.now == Sign::Negative {
            return None;
        }
        let is_open = width.next != Sign::Negative;
        let [has_changed, _] = sides.map(|(direction, level)| {
            let levels = &mut self.orders[direction].open_levels;
            if is_open { levels.insert(level) } else { levels.remove(&level) }
        });
        Some(match (is_open, has_changed) {
            (true, false) => GapEvent::Moves,
            (true, true) => GapEvent::Opens,
            (false, true) => GapEvent::Closes,
            (false, false) => GapEvent::Blinks,
        })
    }
}

impl Levels for Gaps {
    fn orientation_count(&self) -> usize {
        self.orders.len() / 2
    }

    fn top(&self, direction: usize) -> u32 {
        self.orders[direction].holes.len() as u32
    }

    fn past(&self, hole: u32, direction: usize) -> u32 {
        let order = &self.orders[direction];
        let hosts = self.cover.as_ref().map(|cover| &cover.hosts[direction % cover.hosts.len()]);
        let host = hosts.map_or(hole, |hosts| hosts[hole as usize]);
        let next = order.open_levels.range(order.ranks[host as usize] + 1..).next();
        *next.expect("the level beyond all holes is open")
    }
}
