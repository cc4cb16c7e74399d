//! A lower bound on a set cover from prices on its rows, and covers that those prices suggest.
//!
//! Give each row a price of zero or more. A column's *surcharge* is its cost less the prices of its rows.
//! A cover pays each price at least once, so it costs at least all prices plus its columns' surcharges,
//! and so at least all prices plus all negative surcharges. That is the Lagrangian bound. It holds for any
//! prices and is summed in integers, so floats only steer the search for good ones.

use super::matrix::Matrix;
use crate::cover::SearchError;
use crate::cover::meter::Meter;

/// Prices are in units of a cost divided by this.
const UNIT: i64 = 1 << 24;
/// The stride is halved after this many rounds without a better bound.
const PATIENCE: u32 = 12;
const HALVINGS: u32 = 8;

#[derive(Default)]
pub(super) struct Bound {
    value: i64,
    pub(super) surcharges: Vec<i64>,
    /// The cheapest cover seen below the ceiling, by the columns' names.
    pub(super) cover: Option<Vec<u32>>,
}

impl Bound {
    fn at(matrix: &Matrix, prices: &[i64]) -> Self {
        let surcharge = |(rows, &cost): (&Vec<u32>, &u64)| {
            cost as i64 * UNIT - rows.iter().map(|&row| prices[row as usize]).sum::<i64>()
        };
        let surcharges: Vec<i64> =
            matrix.columns.iter().zip(&matrix.costs).map(surcharge).collect();
        let value = prices.iter().chain(surcharges.iter().filter(|&&it| it < 0)).sum();
        Self { value, surcharges, cover: None }
    }

    pub(super) fn at_least(&self) -> u64 {
        whole(self.value)
    }

    /// The bound for covers that have a column.
    pub(super) fn with(&self, column: u32) -> u64 {
        whole(self.value + self.surcharges[column as usize].max(0))
    }
}

fn whole(value: i64) -> u64 {
    (value.max(0) as u64).div_ceil(UNIT as u64)
}

/// Improves the prices, which are kept by the rows' names. It raises those of the rows that no column of
/// negative surcharge has, and lowers those of the rows that several have.
pub(super) fn ascend(
    matrix: &Matrix,
    kept_prices: &mut [i64],
    mut ceiling: u64,
    meter: &mut Meter<'_>,
) -> Result<Bound, SearchError> {
    let mut prices: Vec<i64> =
        matrix.row_names.iter().map(|&it| kept_prices[it as usize]).collect();
    let (mut best, mut cover) = (Bound::at(matrix, &prices), None);
    for halvings in 0..HALVINGS {
        let columns = greedy_cover(matrix, &prices, meter)?;
        let cost = columns.iter().map(|&column| matrix.costs[column]).sum();
        if cost < ceiling {
            (ceiling, cover) =
                (cost, Some(columns.iter().map(|&it| matrix.column_names[it]).collect()));
        }
        let mut idle = 0;
        while idle < PATIENCE && best.at_least() < ceiling {
            meter.spend(2 * matrix.size())?;
            let now = Bound::at(matrix, &prices);
            let slope = |(row, &price): (&Vec<u32>, &i64)| {
                let taken = row.iter().filter(|&&it| now.surcharges[it as usize] < 0).count();
                (1 - taken as i64).max(if price == 0 { 0 } else { i64::MIN })
            };
            let slopes: Vec<i64> = matrix.rows.iter().zip(&prices).map(slope).collect();
            let gap = (ceiling as i64 * UNIT - now.value) as f64;
            let steepness = slopes.iter().map(|slope| slope * slope).sum::<i64>().max(1) as f64;
            idle = if now.value > best.value + UNIT / 256 { 0 } else { idle + 1 };
            if now.value > best.value {
                best = now;
                matrix
                    .row_names
                    .iter()
                    .zip(&prices)
                    .for_each(|(&it, &price)| kept_prices[it as usize] = price);
            }
            let stride = gap / steepness / f64::from(1 << halvings);
            for (price, slope) in prices.iter_mut().zip(slopes) {
                *price = (*price + (stride * slope as f64) as i64).clamp(0, ceiling as i64 * UNIT);
            }
        }
        if best.at_least() >= ceiling {
            break;
        }
    }
    Ok(Bound { cover, ..best })
}

/// Takes the column that is the best buy for the rows still open, until none is. Then drops the needless.
fn greedy_cover(
    matrix: &Matrix,
    prices: &[i64],
    meter: &mut Meter<'_>,
) -> Result<Vec<usize>, SearchError> {
    let mut surcharges = Bound::at(matrix, prices).surcharges;
    let mut open: Vec<usize> = matrix.columns.iter().map(Vec::len).collect();
    let (mut cover, mut counts) = (Vec::new(), vec![0; matrix.rows.len()]);
    loop {
        let score = |column: usize| {
            let (surcharge, rows) = (surcharges[column] as f64, open[column] as f64);
            if surcharge > 0.0 { surcharge / rows } else { surcharge * rows }
        };
        let useful = (0..open.len()).rev().filter(|&column| open[column] > 0);
        let Some(column) = useful.min_by(|&a, &b| score(a).total_cmp(&score(b))) else { break };
        cover.push(column);
        for row in matrix.columns[column].iter().map(|&row| row as usize) {
            counts[row] += 1;
            for &other in matrix.rows[row].iter().filter(|_| counts[row] == 1) {
                open[other as usize] -= 1;
                surcharges[other as usize] += prices[row];
            }
        }
    }
    meter.spend(2 * matrix.size() + cover.len() * open.len())?;
    cover.retain(|&column| {
        let rows = &matrix.columns[column];
        let is_needed = rows.iter().any(|&row| counts[row as usize] == 1);
        rows.iter().for_each(|&row| counts[row as usize] -= u32::from(!is_needed));
        is_needed
    });
    Ok(cover)
}
