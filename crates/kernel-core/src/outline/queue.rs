//! The event queue: the angles at which certificates expire.

use std::cmp::Ordering;

use geom_exact::Angle;
use geom_exact::engine::RoughAngle;

/// Numbered slots, each with at most one expiry. It keeps the earliest at hand, at O(log slots) for
/// each change. Of equal expiries the least slot's wins, whatever came before.
#[derive(Clone, Debug)]
pub struct EventQueue {
    slots: usize,
    /// Many a queue is never used, so these have no slots until one is set.
    expiries: Vec<Option<Angle>>,
    tournament: Tournament,
}

impl EventQueue {
    /// A queue of vacant slots.
    pub fn new(slots: usize) -> Self {
        Self { slots, expiries: Vec::new(), tournament: Tournament::new(0) }
    }

    /// The earliest expiry.
    #[inline(always)]
    pub fn first(&self) -> Option<&Angle> {
        self.expiries.get(self.tournament.winner.slot as usize)?.as_ref()
    }

    /// A slot whose expiry is no later than `angle`. The caller must set it anew.
    #[inline(always)]
    pub fn due(&self, angle: &Angle) -> Option<usize> {
        self.tournament.due(angle, |slot| self.expiries[slot].as_ref())
    }

    /// Replaces a slot's expiry.
    #[inline(always)]
    pub fn set(&mut self, slot: usize, expiry: Option<&Angle>) {
        match (expiry, self.expiries.get_mut(slot)) {
            (None, None | Some(None)) => return,
            (None, Some(held)) => *held = None,
            (Some(expiry), Some(held)) => *held = Some(*expiry),
            (Some(expiry), None) => self.open(slot, expiry),
        }
        self.tournament.set(slot, expiry, |slot| self.expiries[slot].as_ref());
    }

    #[cold]
    fn open(&mut self, slot: usize, expiry: &Angle) {
        self.expiries.resize_with(self.slots, || None);
        (self.expiries[slot], self.tournament) = (Some(*expiry), Tournament::new(self.slots));
    }
}

/// The order of an [`EventQueue`], for expiries that are kept elsewhere. It asks for the expiry of a slot where
/// filters cannot decide.
#[derive(Clone, Debug)]
pub(super) struct Tournament {
    winner: Entry,
    /// Node i holds the winner of nodes 2i and 2i + 1. The leaves are the upper half.
    nodes: Vec<Entry>,
}

/// A slot with its expiry's filter.
#[derive(Clone, Copy, Debug)]
struct Entry {
    rough: RoughAngle,
    slot: u32,
}

/// Its key is beyond that of any angle.
const VACANT: Entry = Entry { rough: RoughAngle { key: 2.0, error: 0.0 }, slot: u32::MAX };

impl Tournament {
    pub(super) fn new(slots: usize) -> Self {
        Self { winner: VACANT, nodes: vec![VACANT; 2 * slots] }
    }

    #[inline(always)]
    pub(super) fn first(&self) -> Option<usize> {
        (self.winner.slot != VACANT.slot).then_some(self.winner.slot as usize)
    }

    #[inline(always)]
    pub(super) fn due<'a>(
        &self,
        angle: &Angle,
        expiry_of: impl Fn(usize) -> Option<&'a Angle>,
    ) -> Option<usize> {
        let (Entry { rough, slot }, now) = (self.winner, angle.rough());
        (rough.floor() <= now.ceiling() && expiry_of(slot as usize)? <= angle)
            .then_some(slot as usize)
    }

    /// Plays the matches on a slot's way to the root again.
    #[inline(always)]
    pub(super) fn set<'a>(
        &mut self,
        slot: usize,
        expiry: Option<&Angle>,
        expiry_of: impl Fn(usize) -> Option<&'a Angle>,
    ) {
        let mut node = self.nodes.len() / 2 + slot;
        let mut winner =
            expiry.map_or(VACANT, |angle| Entry { rough: angle.rough(), slot: slot as u32 });
        while node > 1 {
            self.nodes[node] = winner;
            let rival = self.nodes[node ^ 1];
            let exactly = |entry: Entry| (expiry_of(entry.slot as usize), entry.slot);
            if (rival.rough.compare(winner.rough)).map_or_else(
                || rival.slot != VACANT.slot && exactly(rival) < exactly(winner),
                Ordering::is_lt,
            ) {
                winner = rival;
            }
            node /= 2;
            if winner.slot == self.nodes[node].slot && winner.slot != slot as u32 && node > 1 {
                return;
            }
        }
        self.winner = winner;
    }
}

/// The earlier of two expiries.
#[inline(always)]
pub fn earlier<'a>(a: Option<&'a Angle>, b: Option<&'a Angle>) -> Option<&'a Angle> {
    match (a, b) {
        (Some(a), Some(b)) => Some(if b < a { b } else { a }),
        _ => a.or(b),
    }
}
