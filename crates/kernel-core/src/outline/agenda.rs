//! The queue of events.

use geom_exact::Angle;

/// Numbered slots, each with at most one deadline. A tournament tree keeps the earliest at hand,
/// at O(log slots) for each change. Of equal deadlines the least slot's wins, whatever came before.
#[derive(Clone, Debug)]
pub(crate) struct Agenda {
    deadlines: Vec<Option<Angle>>,
    /// Node i holds the winner of nodes 2i and 2i + 1. The leaves are the upper half.
    winners: Vec<u32>,
}

const VACANT: u32 = u32::MAX;

impl Agenda {
    pub(crate) fn new(slots: usize) -> Self {
        Self { deadlines: vec![None; slots], winners: vec![VACANT; 2 * slots] }
    }

    #[inline]
    pub(crate) fn first(&self) -> Option<&Angle> {
        self.deadline(self.winners[1])
    }

    /// A slot whose deadline is no later than `angle`. The caller must set it anew.
    #[inline]
    pub(crate) fn due(&self, angle: &Angle) -> Option<usize> {
        self.first().filter(|&first| first <= angle).map(|_| self.winners[1] as usize)
    }

    #[inline]
    pub(crate) fn set(&mut self, slot: usize, deadline: Option<&Angle>) {
        let mut node = self.deadlines.len() + slot;
        if deadline.is_none() && self.winners[node] == VACANT {
            return;
        }
        self.deadlines[slot] = deadline.copied();
        self.winners[node] = if deadline.is_some() { slot as u32 } else { VACANT };
        while node > 1 {
            let (own, rival) = (self.winners[node], self.winners[node ^ 1]);
            let winner = match (self.deadline(own), self.deadline(rival)) {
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
    fn deadline(&self, slot: u32) -> Option<&Angle> {
        self.deadlines.get(slot as usize)?.as_ref()
    }
}
