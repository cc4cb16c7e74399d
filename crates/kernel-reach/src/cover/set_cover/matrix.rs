//! A set cover problem, and the rules that shrink it without changing its least cost.

use petgraph::unionfind::UnionFind;

use crate::cover::SearchError;
use crate::cover::meter::Meter;

pub(super) struct Matrix {
    /// Each row's columns, and each column's rows, in ascending order.
    pub(super) rows: Vec<Vec<u32>>,
    pub(super) columns: Vec<Vec<u32>>,
    pub(super) costs: Vec<u64>,
    /// Their numbers in the whole problem.
    pub(super) row_names: Vec<u32>,
    pub(super) column_names: Vec<u32>,
}

/// What is left of a matrix, the columns that it must have, and the rows that demand them.
type Reduced = (Matrix, Vec<u32>, Vec<u32>);

impl Matrix {
    pub(super) fn new(rows: Vec<Vec<u32>>, costs: &[u64]) -> Self {
        let mut columns = vec![Vec::new(); costs.len()];
        for (row, entries) in (0..).zip(&rows) {
            entries.iter().for_each(|&column| columns[column as usize].push(row));
        }
        let [row_names, column_names] =
            [rows.len(), costs.len()].map(|len| (0..len as u32).collect());
        Self { rows, columns, costs: costs.to_vec(), row_names, column_names }
    }

    pub(super) fn size(&self) -> usize {
        self.rows.iter().map(Vec::len).sum::<usize>() + self.columns.len()
    }

    pub(super) fn restricted(
        &self,
        keeps_row: impl Fn(u32) -> bool,
        keeps_column: impl Fn(u32) -> bool,
    ) -> Self {
        fn pick<T: Copy>(all: &[T], kept: &[u32]) -> Vec<T> {
            kept.iter().map(|&position| all[position as usize]).collect()
        }
        let rows: Vec<u32> = (0..self.rows.len() as u32).filter(|&it| keeps_row(it)).collect();
        let columns: Vec<u32> =
            (0..self.columns.len() as u32).filter(|&it| keeps_column(it)).collect();
        let mut positions = vec![None; self.columns.len()];
        (0..).zip(&columns).for_each(|(new, &old)| positions[old as usize] = Some(new));
        let renumbered = |&row: &u32| {
            self.rows[row as usize]
                .iter()
                .filter_map(|&column| positions[column as usize])
                .collect()
        };
        Self {
            row_names: pick(&self.row_names, &rows),
            column_names: pick(&self.column_names, &columns),
            ..Self::new(rows.iter().map(renumbered).collect(), &pick(&self.costs, &columns))
        }
    }

    /// Applies three rules until none fits. `None` if a row has no column.
    ///
    /// - A row's only column is in the cover.
    /// - A row that has all the columns of another is covered with it.
    /// - A column is not needed if another has all its rows and costs no more.
    pub(super) fn reduce(mut self, meter: &mut Meter<'_>) -> Result<Option<Reduced>, SearchError> {
        let (mut forced, mut proof) = (Vec::new(), Vec::new());
        if self.rows.iter().any(Vec::is_empty) {
            return Ok(None);
        }
        loop {
            let size = self.size();
            let mut is_covered = vec![false; self.rows.len()];
            for (row, columns) in self.rows.iter().enumerate() {
                if let ([column], false) = (&columns[..], is_covered[row]) {
                    forced.push(self.column_names[*column as usize]);
                    proof.push(self.row_names[row]);
                    self.columns[*column as usize]
                        .iter()
                        .for_each(|&it| is_covered[it as usize] = true);
                }
            }
            for row in 0..self.rows.len() {
                if !is_covered[row] {
                    let wider = supersets(row, &self.rows, &self.columns, meter)?;
                    wider.for_each(|other| is_covered[other] = true);
                }
            }
            self = self.restricted(|row| !is_covered[row as usize], |_| true);
            let mut is_spare: Vec<bool> = self.columns.iter().map(Vec::is_empty).collect();
            for column in 0..self.columns.len() {
                let mut wider = supersets(column, &self.columns, &self.rows, meter)?;
                is_spare[column] |=
                    wider.any(|it| !is_spare[it] && self.costs[it] <= self.costs[column]);
            }
            self = self.restricted(|_| true, |column| !is_spare[column as usize]);
            meter.spend(size)?;
            if self.size() == size {
                return Ok(Some((self, forced, proof)));
            }
        }
    }

    /// The parts that share no row or column.
    pub(super) fn blocks(&self) -> impl Iterator<Item = Self> {
        let mut blocks = UnionFind::new(self.columns.len());
        for &[first, second] in self.rows.iter().flat_map(|row| row.array_windows()) {
            blocks.union(first, second);
        }
        let blocks: Vec<u32> = blocks.into_labeling();
        (0..blocks.len() as u32).filter_map(move |block| {
            let has = |column: u32| blocks[column as usize] == block;
            has(block).then(|| self.restricted(|row| has(self.rows[row as usize][0]), has))
        })
    }
}

/// The other sets that have all members of one, last first. `holders` lists each member's sets.
fn supersets<'a>(
    set: usize,
    sets: &'a [Vec<u32>],
    holders: &'a [Vec<u32>],
    meter: &mut Meter<'_>,
) -> Result<impl Iterator<Item = usize> + use<'a>, SearchError> {
    let members = &sets[set];
    let rarest = members.iter().map(|&it| &holders[it as usize][..]).min_by_key(|it| it.len());
    let candidates = rarest.unwrap_or_default();
    meter.spend(members.len() + candidates.len())?;
    Ok(candidates.iter().rev().map(|&other| other as usize).filter(move |&other| {
        let mut others = sets[other].iter();
        other != set
            && members.len() <= others.len()
            && members.iter().all(|member| others.find(|&it| it >= member) == Some(member))
    }))
}
