//! The event queue: the angles at which certificates expire.

use geom_exact::Angle;

/// Numbered slots, each with at most one expiry. A tournament tree keeps the earliest at hand,
/// at O(log slots) for each change. Of equal expiries the least slot's wins, whatever came before.
#[derive(Clone, Debug)]
pub struct EventQueue {
    expiries: Vec<Option<Angle>>,
    /// Node i holds the winner of nodes 2i and 2i + 1. The leaves are the upper half.
    winners: Vec<u32>,
}

const VACANT: u32 = u32::MAX;

impl EventQueue {
    /// A queue of vacant slots.
    pub fn new(slots: usize) -> Self {
        Self { expiries: vec![None; slots], winners: vec![VACANT; 2 * slots] }
    }

    /// The earliest expiry.
    #[inline]
    pub fn first(&self) -> Option<&Angle> {
        self.expiry(self.winners[1])
    }

    /// A slot whose expiry is no later than `angle`. The caller must set it anew.
    #[inline]
    pub fn due(&self, angle: &Angle) -> Option<usize> {
        self.first().filter(|&first| first <= angle).map(|_| self.winners[1] as usize)
    }

    /// Replaces a slot's expiry.
    #[inline]
    pub fn set(&mut self, slot: usize, expiry: Option<&Angle>) {
        let mut node = self.expiries.len() + slot;
        if expiry.is_none() && self.winners[node] == VACANT {
            return;
        }
        self.expiries[slot] = expiry.copied();
        self.winners[node] = if expiry.is_some() { slot as u32 } else { VACANT };
        while node > 1 {
            let (own, rival) = (self.winners[node], self.winners[node ^ 1]);
            let winner = match (self.expiry(own), self.expiry(rival)) {
                (Some(due), Some(rival_due)) if (rival_due, rival) < (due, own) => rival,
                (None, _) => rival,
                _ => own,
            };
            node /= 2;
            if winner == self.winners[node] && winner != slot as u32 {
                break;
            }
            self.winners[node] = winner;
        }
    }

    #[inline]
    fn expiry(&self, slot: u32) -> Option<&Angle> {
        self.expiries.get(slot as usize)?.as_ref()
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
