//! The signs on which one side rests, each with the angle at which it expires.

use geom_exact::{Angle, Condition, Sign};

use super::{Approach, Decider};

const COUNT: usize = 6;

/// A set of certificates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Slots(u8);

impl Slots {
    pub(super) const NONE: Self = Self(0);
    pub(super) const ALL: Self = Self((1 << COUNT) - 1);

    #[inline(always)]
    pub(super) fn contains(self, slot: usize) -> bool {
        self.0 >> slot & 1 == 1
    }

    #[inline(always)]
    pub(super) fn with(self, slot: usize) -> Self {
        Self(self.0 | 1 << slot)
    }

    #[inline(always)]
    pub(super) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// A few certificates, in numbered slots.
#[derive(Clone, Debug)]
pub(super) struct Certificates {
    signs: [Sign; COUNT],
    /// The slot that expired first at the last ranking. Of equal expiries it is the least.
    first: usize,
    /// A float that no floor of the others was below then.
    runner_up: f64,
    /// A lower bound on the key of each expiry's rough angle. These spare most comparisons of angles.
    floors: [f64; COUNT],
    expiries: [Option<Angle>; COUNT],
}

impl Certificates {
    /// None of them expires.
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self {
            signs: [Sign::Zero; COUNT],
            first: 0,
            runner_up: f64::INFINITY,
            floors: [f64::INFINITY; COUNT],
            expiries: [None; COUNT],
        }
    }

    #[inline(always)]
    pub(super) fn sign(&self, slot: usize) -> Sign {
        self.signs[slot]
    }

    #[inline(always)]
    pub(super) fn renew(
        &mut self,
        slot: usize,
        condition: Condition,
        decider: &Decider<'_>,
    ) -> Sign {
        let expiry = &mut self.expiries[slot];
        self.signs[slot] = decider.decide(condition, expiry);
        self.floors[slot] = expiry.as_ref().map_or(f64::INFINITY, |angle| angle.rough().floor());
        self.signs[slot]
    }

    #[inline(always)]
    pub(super) fn clear(&mut self, slot: usize) {
        (self.floors[slot], self.expiries[slot]) = (f64::INFINITY, None);
    }

    /// The earliest expiry, as of the last [`rank`](Self::rank).
    #[inline(always)]
    pub(super) fn first(&self) -> Option<&Angle> {
        self.expiries[self.first].as_ref()
    }

    /// Finds the earliest expiry.
    #[inline(always)]
    pub(super) fn rank(&mut self) {
        let (mut first, mut least, mut runner_up) = (0, self.floors[0], f64::INFINITY);
        for (slot, &floor) in self.floors.iter().enumerate().skip(1) {
            // `f64::min` would pay for a test for NaN.
            let higher = if floor < least { least } else { floor };
            runner_up = if higher < runner_up { higher } else { runner_up };
            (first, least) = if floor < least { (slot, floor) } else { (first, least) };
        }
        (self.first, self.runner_up) = (first, runner_up);
        if self.first().is_some_and(|first| runner_up <= first.rough().ceiling()) {
            self.rank_exactly(least);
        }
    }

    #[cold]
    fn rank_exactly(&mut self, least_floor: f64) {
        let expiries = (0..COUNT).filter_map(|slot| Some((self.expiries[slot].as_ref()?, slot)));
        self.first = expiries.min().map_or(0, |(_, slot)| slot);
        self.runner_up = least_floor;
    }

    /// Those that no longer hold. Nothing lasts outside a sweep. The first is not tested if it `is_due`.
    #[inline(always)]
    pub(super) fn expired(&self, is_due: bool, decider: &Decider<'_>) -> Slots {
        if decider.approach() != Approach::After {
            return Slots::ALL;
        }
        let ceiling = decider.angle.rough().ceiling();
        if self.runner_up > ceiling && (is_due || self.floors[self.first] > ceiling) {
            return Slots(u8::from(is_due) << self.first);
        }
        self.reached(decider)
    }

    #[cold]
    fn reached(&self, decider: &Decider<'_>) -> Slots {
        (0..COUNT)
            .filter(|&slot| decider.has_reached(&self.expiries[slot]))
            .fold(Slots::NONE, Slots::with)
    }
}
