//! Which cells are worth trying as starts, and which as goals.
//!
//! Cells in contact reach the same, unless the step leads from a window to its dark side. That groups them
//! into *classes*. A dark step leads to a class that reaches no more, and so is no harder to reach. No
//! chain of them is a circle, since a loop that crosses a window crosses some window both ways.

use petgraph::unionfind::UnionFind;

use super::cells::{Cell, Cells};

pub(super) struct Ranking {
    /// The same number for all cells of a class.
    classes: Vec<Cell>,
    /// A cell of each class that no dark step enters. One that is wide is also kept if only narrow
    /// classes beat it, so that a start can have room. The narrow ones come first.
    pub(super) starts: Vec<Cell>,
    /// A face of each class that no dark step leaves. What reaches these reaches everything.
    pub(super) goals: Vec<Cell>,
}

impl Ranking {
    pub(super) fn new(cells: &Cells<'_>) -> Self {
        let mut classes = UnionFind::new(cells.len());
        for contact in cells.contacts.iter().filter(|contact| !contact.is_dark) {
            classes.union(contact.low, contact.high);
        }
        let classes: Vec<Cell> = classes.into_labeling();
        let class = |cell: Cell| classes[cell as usize] as usize;
        // Each class is stood for by its largest cell.
        let mut leaders: Vec<Cell> = (0..cells.len() as Cell).collect();
        for cell in 0..cells.len() as Cell {
            let rank = |cell| (cells.is_wide(cell), cells.weight(cell), cell);
            let leader = &mut leaders[class(cell)];
            *leader = rank(cell).max(rank(*leader)).2;
        }
        let (mut is_beaten, mut is_easy) = (vec![false; cells.len()], vec![false; cells.len()]);
        for contact in cells.contacts.iter().filter(|contact| contact.is_dark) {
            let [low, high] = [contact.low, contact.high].map(class);
            is_beaten[high] |= cells.is_wide(leaders[low]) || !cells.is_wide(leaders[high]);
            is_easy[low] = true;
        }
        let without = |is_out: &[bool]| -> Vec<Cell> {
            let kept = (0..cells.len()).filter(|&it| class(it as Cell) == it && !is_out[it]);
            kept.map(|class| leaders[class]).collect()
        };
        let (mut starts, goals) = (without(&is_beaten), without(&is_easy));
        starts.sort_by_key(|&start| (cells.is_wide(start), cells.weight(start)));
        Self { classes, starts, goals }
    }

    /// The cells of one's class.
    pub(super) fn equals(&self, cell: Cell) -> Vec<Cell> {
        let is_equal = |other: &Cell| self.classes[*other as usize] == self.classes[cell as usize];
        (0..self.classes.len() as Cell).filter(is_equal).collect()
    }
}
