//! The candidate that reaches the most. Many are flooded at once, each with a bit of its own.

use super::SearchError;
use super::cells::{Cell, Cells};
use super::flood::Flood;
use super::meter::Meter;
use super::ranking::Ranking;

type Bits = u128;

/// The cells in an order that nearly all steps in one cone follow, so that a flood takes one pass.
struct Order {
    cone: u32,
    cells: Vec<Cell>,
    positions: Vec<u32>,
}

impl Order {
    /// The reverse of the order in which a depth-first search leaves the cells.
    fn new(all: &Cells<'_>, cone: u32) -> Self {
        let (mut cells, mut is_seen) = (Vec::new(), vec![false; all.len()]);
        let mut waiting: Vec<(Cell, bool)> = (0..all.len() as Cell).map(|it| (it, false)).collect();
        while let Some((cell, is_leaving)) = waiting.pop() {
            if is_leaving {
                cells.push(cell);
            } else if !std::mem::replace(&mut is_seen[cell as usize], true) {
                waiting.push((cell, true));
                waiting.extend(all.steps(cell, cone).map(|next| (next, false)));
            }
        }
        cells.reverse();
        let mut positions = vec![0; cells.len()];
        (0..).zip(&cells).for_each(|(position, &cell)| positions[cell as usize] = position);
        Self { cone, cells, positions }
    }

    /// Hands each cell's bits on to all that it reaches in this cone.
    fn flood(&self, all: &Cells<'_>, bits: &mut [Bits]) {
        let mut behind = Vec::new();
        for (position, &cell) in (0..).zip(&self.cells) {
            behind.extend((bits[cell as usize] != 0).then_some(cell));
            while let Some(cell) = behind.pop() {
                for next in all.steps(cell, self.cone) {
                    let new = bits[cell as usize] & !bits[next as usize];
                    bits[next as usize] |= new;
                    if new != 0 && self.positions[next as usize] <= position {
                        behind.push(next);
                    }
                }
            }
        }
    }
}

/// A candidate that reaches everything, if there is one. Each that fails names a goal, which rules out
/// all that miss it.
pub(super) fn in_kernel(
    flood: &mut Flood<'_>,
    ranking: &Ranking,
    meter: &mut Meter<'_>,
) -> Result<Option<Cell>, SearchError> {
    let mut hopeful = ranking.starts.clone();
    while let Some(&start) = hopeful.last() {
        flood.from(start);
        let Some(&goal) = ranking.goals.iter().find(|&&goal| !flood.has(goal)) else {
            return Ok(Some(start));
        };
        flood.from(goal);
        hopeful.retain(|&start| flood.has(start));
        meter.spend(2 * flood.steps)?;
    }
    Ok(None)
}

/// Of equal candidates, a wide one wins.
pub(super) fn find(
    cells: &Cells<'_>,
    candidates: &[Cell],
    meter: &mut Meter<'_>,
) -> Result<Cell, SearchError> {
    let cones = 0..cells.map.directions.len() as u32;
    let orders: Vec<Order> = cones.map(|cone| Order::new(cells, cone)).collect();
    let mut best = (0, false, 0);
    for batch in candidates.chunks(Bits::BITS as usize) {
        let mut reached: Vec<Bits> = vec![0; cells.len()];
        for order in &orders {
            let mut bits = vec![0; cells.len()];
            (0..).zip(batch).for_each(|(bit, &start)| bits[start as usize] = 1 << bit);
            order.flood(cells, &mut bits);
            reached.iter_mut().zip(bits).for_each(|(all, bits)| *all |= bits);
        }
        let mut weights = [0; Bits::BITS as usize];
        for (cell, mut bits) in (0..).zip(reached) {
            let weight = cells.weight(cell);
            while weight > 0 && bits != 0 {
                weights[bits.trailing_zeros() as usize] += weight;
                bits &= bits - 1;
            }
        }
        let scores =
            weights.iter().zip(batch).map(|(&weight, &it)| (weight, cells.is_wide(it), it));
        best = scores.fold(best, Ord::max);
        meter.spend(batch.len() * cells.len())?;
    }
    Ok(best.2)
}
