//! The fewest starts for all goals, from the fewest for a growing sample of them.

use super::SearchError;
use super::cells::Cell;
use super::flood::Flood;
use super::meter::Meter;
use super::set_cover;

/// The steps that a round may spend on new goals.
const ROUND_WORK: u64 = 10_000_000;
/// The new goals that a round takes whatever they cost.
const ROUND_GOALS: usize = 16;
/// What a wide start costs when narrow ones are avoided. A narrow one costs one more.
const WIDE_COST: u64 = 1024;

#[derive(Default)]
pub(super) struct Fewest {
    pub(super) starts: Vec<Cell>,
    pub(super) at_least: usize,
    /// Goals that need that many.
    pub(super) proof: Vec<Cell>,
    /// Two of those that no start shares.
    pub(super) apart: Option<[Cell; 2]>,
}

struct Search<'a, 'b> {
    flood: &'a mut Flood<'b>,
    starts: &'a [Cell],
    goals: Vec<Cell>,
    /// The goals taken so far, and for each the positions of the starts that reach it.
    sample: Vec<Cell>,
    rows: Vec<Vec<u32>>,
}

pub(super) fn fewest(
    flood: &mut Flood<'_>,
    starts: &[Cell],
    goals: &[Cell],
    meter: &mut Meter<'_>,
) -> Result<Fewest, SearchError> {
    let cells = flood.cells;
    let mut goals = goals.to_vec();
    // Neighbours say much the same, so the goals are taken in a scattered order.
    goals.sort_by_key(|&goal| (!cells.is_wide(goal), goal.wrapping_mul(0x9E37_79B9)));
    let mut search = Search { flood, starts, goals, sample: Vec::new(), rows: Vec::new() };
    let (mut chosen, at_least, proof) = search.run(&vec![1; starts.len()], meter)?;
    let costs: Vec<u64> =
        starts.iter().map(|&it| WIDE_COST + u64::from(!cells.is_wide(it))).collect();
    let rank =
        |chosen: &[u32]| (chosen.len(), chosen.iter().map(|&it| costs[it as usize]).sum::<u64>());
    if chosen.iter().any(|&start| costs[start as usize] > WIDE_COST) {
        meter.begin_polish();
        let roomier = search.run(&costs, meter)?.0;
        chosen = if rank(&roomier) < rank(&chosen) { roomier } else { chosen };
    }
    let goal = |row: u32| search.sample[row as usize];
    let are_apart = |pair: &[u32; 2]| {
        let [first, second] = pair.map(|row| &search.rows[row as usize]);
        first.iter().all(|start| second.binary_search(start).is_err())
    };
    let pairs = (0..proof.len()).flat_map(|late| (0..late).map(move |early| [early, late]));
    Ok(Fewest {
        starts: chosen.iter().map(|&start| starts[start as usize]).collect(),
        at_least: at_least as usize,
        apart: pairs.map(|pair| pair.map(|it| proof[it])).find(are_apart).map(|it| it.map(goal)),
        proof: proof.iter().copied().map(goal).collect(),
    })
}

impl Search<'_, '_> {
    /// The cheapest starts found, a lower bound on the cost, and the rows that prove it.
    fn run(
        &mut self,
        costs: &[u64],
        meter: &mut Meter<'_>,
    ) -> Result<(Vec<u32>, u64, Vec<u32>), SearchError> {
        let (mut chosen, mut at_least, mut proof) = (Vec::new(), 0, Vec::new());
        let (mut missed, mut kept_rows, mut kept) = (self.goals.clone(), 0, 0);
        loop {
            let solution = set_cover::solve(&self.rows[kept_rows..], costs, meter)?;
            if kept_rows == 0 {
                if solution.at_least >= at_least {
                    (at_least, proof) = (solution.at_least, solution.proof);
                }
                (missed, kept) = (self.goals.clone(), 0);
            }
            chosen.truncate(kept);
            for start in solution.columns {
                chosen.push(start);
                self.flood.from(self.starts[start as usize]);
                missed.retain(|&goal| !self.flood.has(goal));
                meter.spend(self.flood.steps + missed.len())?;
            }
            if missed.is_empty() {
                return Ok((chosen, at_least, proof));
            }
            // Past the limit the starts stay, and each round adds more, so that the search ends.
            if meter.is_overdue() {
                (kept_rows, kept) = (self.rows.len(), chosen.len());
            }
            self.take(&missed, meter)?;
        }
    }

    fn take(&mut self, missed: &[Cell], meter: &mut Meter<'_>) -> Result<(), SearchError> {
        let deadline = meter.spent() + ROUND_WORK;
        for (count, &goal) in missed.iter().enumerate() {
            if count >= ROUND_GOALS && meter.spent() > deadline {
                break;
            }
            self.flood.from(goal);
            let reaches = |start: &u32| self.flood.has(self.starts[*start as usize]);
            self.rows.push((0..self.starts.len() as u32).filter(reaches).collect());
            self.sample.push(goal);
            meter.spend(self.flood.steps + self.starts.len())?;
        }
        Ok(())
    }
}
