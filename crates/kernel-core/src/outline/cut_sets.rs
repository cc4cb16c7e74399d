//! Sets of cuts, whose operations must not scan all 2k of them.

use crate::Orientations;

/// A set of cuts that is also a stack.
#[derive(Clone, Debug)]
pub(super) struct Worklist {
    top: u32,
    /// For each cut of the set, the one under it.
    under: Vec<u32>,
}

const BOTTOM: u32 = u32::MAX - 1;
const UNLISTED: u32 = u32::MAX;

impl Worklist {
    pub(super) fn new(count: usize) -> Self {
        Self { top: BOTTOM, under: vec![UNLISTED; count] }
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.top == BOTTOM
    }

    #[inline]
    pub(super) fn push(&mut self, cut: usize) {
        if self.under[cut] == UNLISTED {
            self.under[cut] = std::mem::replace(&mut self.top, cut as u32);
        }
    }

    #[inline]
    pub(super) fn pop(&mut self) -> Option<usize> {
        let cut = self.top as usize;
        self.top = std::mem::replace(self.under.get_mut(cut)?, UNLISTED);
        Some(cut)
    }
}

/// An ordered set of cuts, whose operations take O(log k).
#[derive(Clone, Debug)]
pub(crate) enum CutSet {
    /// A bit for each cut.
    Few(u64),
    /// The same in several words, and the set of those words that are not zero.
    Many(Vec<u64>, Box<CutSet>),
}

impl CutSet {
    pub(crate) fn new(count: usize) -> Self {
        match count / 64 + 1 {
            1 => Self::Few(0),
            words => Self::Many(vec![0; words], Box::new(Self::new(words))),
        }
    }

    #[inline]
    fn word(&self, index: usize) -> u64 {
        match self {
            Self::Few(word) => *word,
            Self::Many(words, _) => words[index],
        }
    }

    #[inline]
    pub(crate) fn contains(&self, cut: usize) -> bool {
        self.word(cut / 64) >> (cut % 64) & 1 == 1
    }

    #[inline]
    pub(crate) fn set(&mut self, cut: usize, is_in: bool) {
        let new = self.word(cut / 64) & !(1 << (cut % 64)) | u64::from(is_in) << (cut % 64);
        match self {
            Self::Few(word) => *word = new,
            Self::Many(words, summary) => {
                words[cut / 64] = new;
                summary.set(cut / 64, new != 0);
            }
        }
    }

    /// The greatest cut of the set.
    #[inline]
    pub(crate) fn last(&self) -> Option<usize> {
        let index = if let Self::Many(_, summary) = self { summary.last()? } else { 0 };
        Some(64 * index + self.word(index).checked_ilog2()? as usize)
    }

    /// Its cuts, from the greatest down.
    pub(crate) fn descending(&self) -> impl Iterator<Item = usize> {
        std::iter::successors(self.last(), |&cut| self.below(cut))
    }

    /// The greatest cut of the set that is less than `end`.
    pub(crate) fn below(&self, end: usize) -> Option<usize> {
        let (index, word) = match (self.word(end / 64) & ((1 << (end % 64)) - 1), self) {
            (0, Self::Few(_)) => return None,
            (0, Self::Many(words, summary)) => {
                summary.below(end / 64).map(|index| (index, words[index]))?
            }
            (word, _) => (end / 64, word),
        };
        Some(64 * index + word.ilog2() as usize)
    }
}

/// For each cut, the cuts that it helps to imply. Each of those is in two lists.
///
/// The lists are rings through one array. Node 3c heads that of cut c, and nodes 3c + 1 and 3c + 2 stand
/// for c in the lists of others.
#[derive(Clone, Debug)]
pub(super) struct Dependents(Vec<[u16; 2]>);

impl Dependents {
    pub(super) fn new(count: usize) -> Self {
        const _: () = assert!(6 * Orientations::MAX_LEN <= u16::MAX as usize);
        Self((0..3 * count as u16).map(|node| [node; 2]).collect())
    }

    pub(super) fn add(&mut self, cut: usize, implied_by: [usize; 2]) {
        for (node, head) in
            [3 * cut + 1, 3 * cut + 2].into_iter().zip(implied_by.map(|other| 3 * other))
        {
            let next = std::mem::replace(&mut self.0[head][1], node as u16);
            self.0[usize::from(next)][0] = node as u16;
            self.0[node] = [head as u16, next];
        }
    }

    pub(super) fn remove(&mut self, cut: usize) {
        for node in [3 * cut + 1, 3 * cut + 2] {
            let [previous, next] = std::mem::replace(&mut self.0[node], [node as u16; 2]);
            (self.0[usize::from(previous)][1], self.0[usize::from(next)][0]) = (next, previous);
        }
    }

    /// One of the cuts that depend on `cut`.
    pub(super) fn first(&self, cut: usize) -> Option<usize> {
        Some(usize::from(self.0[3 * cut][1]) / 3).filter(|&other| other != cut)
    }
}
