//! The cells that one cell reaches. By symmetry, they are also those that reach it.

use super::cells::{Cell, Cells};

pub(super) struct Flood<'a> {
    pub(super) cells: &'a Cells<'a>,
    /// For each cell, the last wave that entered it. A flood has a wave for each cone.
    waves: Vec<u64>,
    wave: u64,
    first_wave: u64,
    reached: Vec<Cell>,
    /// The links that the last flood followed.
    pub(super) steps: usize,
}

impl<'a> Flood<'a> {
    pub(super) fn new(cells: &'a Cells<'a>) -> Self {
        let waves = vec![0; cells.len()];
        Self { cells, waves, wave: 0, first_wave: 1, reached: Vec::new(), steps: 0 }
    }

    /// It takes O(k) time for each cell that is reached.
    pub(super) fn from(&mut self, start: Cell) -> &[Cell] {
        let cones = self.cells.map.directions.len() as u32;
        let mut waiting = Vec::new();
        (self.first_wave, self.steps) = (self.wave + 1, 0);
        self.reached.clear();
        for cone in 0..cones {
            self.wave += 1;
            self.enter(start, &mut waiting);
            while let Some(cell) = waiting.pop() {
                let cells = self.cells;
                self.steps += cells.links(cell).len();
                cells.steps(cell, cone).for_each(|next| self.enter(next, &mut waiting));
            }
        }
        &self.reached
    }

    fn enter(&mut self, cell: Cell, waiting: &mut Vec<Cell>) {
        let last = std::mem::replace(&mut self.waves[cell as usize], self.wave);
        if last < self.first_wave {
            self.reached.push(cell);
        }
        if last < self.wave {
            waiting.push(cell);
        }
    }

    /// Whether the last flood reached a cell.
    pub(super) fn has(&self, cell: Cell) -> bool {
        self.waves[cell as usize] >= self.first_wave
    }
}
