//! Set cover: the cheapest columns such that each row has one. It is solved by branch and bound.

mod bound;
mod matrix;

use self::matrix::Matrix;
use super::SearchError;
use super::meter::Meter;

pub(super) struct Solution {
    pub(super) columns: Vec<u32>,
    /// A lower bound on the cost. It is the cost, unless the meter is overdue.
    pub(super) at_least: u64,
    /// Rows that cost that much by themselves.
    pub(super) proof: Vec<u32>,
}

/// Each row lists its columns in ascending order, and has one. Of equal columns the last is preferred.
pub(super) fn solve(
    rows: &[Vec<u32>],
    costs: &[u64],
    meter: &mut Meter<'_>,
) -> Result<Solution, SearchError> {
    let mut solver = Solver { costs, prices: vec![0; rows.len()], meter };
    let solution = solver.solve(Matrix::new(rows.to_vec(), costs), u64::MAX)?;
    Ok(solution.expect("each row has a column"))
}

struct Solver<'a, 'b> {
    costs: &'a [u64],
    /// Each row's last price, from which the next [`bound`] starts.
    prices: Vec<i64>,
    meter: &'a mut Meter<'b>,
}

impl Solver<'_, '_> {
    fn cost(&self, columns: &[u32]) -> u64 {
        columns.iter().map(|&column| self.costs[column as usize]).sum()
    }

    /// The best solution that is cheaper than `ceiling`.
    fn solve(&mut self, matrix: Matrix, ceiling: u64) -> Result<Option<Solution>, SearchError> {
        let Some((core, mut columns, mut proof)) = matrix.reduce(self.meter)? else {
            return Ok(None);
        };
        let mut at_least = self.cost(&columns);
        proof.extend(&core.row_names);
        for block in core.blocks() {
            let left = ceiling.saturating_sub(self.cost(&columns));
            let (Some(best), bound) = self.branch(&block, left)? else { return Ok(None) };
            at_least += if self.meter.is_overdue() { bound } else { self.cost(&best) };
            columns.extend(best);
        }
        Ok((self.cost(&columns) < ceiling).then_some(Solution { columns, at_least, proof }))
    }

    /// The same for a matrix that cannot be reduced or split, with a lower bound.
    fn branch(
        &mut self,
        matrix: &Matrix,
        mut ceiling: u64,
    ) -> Result<(Option<Vec<u32>>, u64), SearchError> {
        let mut bound = bound::ascend(matrix, &mut self.prices, ceiling, self.meter)?;
        let mut best = bound.cover.take();
        ceiling = best.as_ref().map_or(ceiling, |best| self.cost(best));
        // Some column of the shortest row is in the cover. Each is taken in turn, and then ruled out.
        let is_hopeful = |column: &u32| bound.with(*column) < ceiling;
        let hopeful = |row: &Vec<u32>| row.iter().copied().filter(is_hopeful).collect::<Vec<_>>();
        let mut choices = matrix.rows.iter().map(hopeful).min_by_key(Vec::len).unwrap_or_default();
        choices.sort_by_key(|&column| bound.surcharges[column as usize]);
        for (tried, &column) in choices.iter().enumerate() {
            if bound.with(column) >= ceiling || self.meter.is_overdue() {
                break;
            }
            let rest = matrix.restricted(
                |row| matrix.columns[column as usize].binary_search(&row).is_err(),
                |other| bound.with(other) < ceiling && !choices[..=tried].contains(&other),
            );
            let left = ceiling.saturating_sub(matrix.costs[column as usize]);
            if let Some(Solution { mut columns, .. }) = self.solve(rest, left)? {
                columns.push(matrix.column_names[column as usize]);
                (ceiling, best) = (self.cost(&columns), Some(columns));
            }
        }
        Ok((best, bound.at_least()))
    }
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;

    use proptest::collection::{btree_set, vec};
    use proptest::prelude::*;

    use super::*;

    const COLUMNS: u32 = 14;

    fn covers<'a>(mask: u32, mut rows: impl Iterator<Item = &'a Vec<u32>>) -> bool {
        rows.all(|row| row.iter().any(|column| mask >> column & 1 == 1))
    }

    fn cost(mask: u32, costs: &[u64]) -> u64 {
        (0..COLUMNS).filter(|column| mask >> column & 1 == 1).map(|it| costs[it as usize]).sum()
    }

    fn cheapest<'a>(
        rows: impl Iterator<Item = &'a Vec<u32>> + Clone,
        costs: &[u64],
    ) -> Option<u64> {
        (0..1 << COLUMNS).filter(|&mask| covers(mask, rows.clone())).map(|it| cost(it, costs)).min()
    }

    proptest! {
        #[test]
        fn the_bound_and_the_cover_enclose_the_cheapest(
            rows in vec(btree_set(0..COLUMNS, 2..5), 0..50),
            costs in prop_oneof![vec(1..2_u64, 14), vec(1024..1026_u64, 14)],
            limit in prop_oneof![Just(0), Just(u64::MAX)],
        ) {
            let rows: Vec<Vec<u32>> = rows.into_iter().map(Vec::from_iter).collect();
            let mut watch = |_| ControlFlow::Continue(());
            let found = solve(&rows, &costs, &mut Meter::new(limit, &mut watch)).unwrap();
            let mask = found.columns.iter().map(|column| 1 << column).sum();
            prop_assert!(covers(mask, rows.iter()));
            let proved = cheapest(found.proof.iter().map(|&row| &rows[row as usize]), &costs);
            prop_assert!(Some(found.at_least) <= proved);
            prop_assert!(limit == 0 || found.at_least == cost(mask, &costs));
        }
    }
}
