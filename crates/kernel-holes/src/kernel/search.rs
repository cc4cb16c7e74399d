//! Finds the regions that give a component, without visiting each region.

use super::grid::{Grid, Window};

/// Whether the outer ring's kernel meets a window. Each question is one step of the search.
type Probe<'a> = dyn FnMut(&Window) -> bool + 'a;

/// Disjoint windows that hold exactly the regions with a component. Each spans one level of every
/// orientation but the last.
pub(super) fn find_runs(grid: &Grid, meets: &mut Probe<'_>) -> Vec<Window> {
    match grid.orientation_count() {
        1 => trim_rows(grid, std::iter::once(grid.whole()), meets),
        2 => trim_rows(grid, grid.slices(&grid.whole(), 0), meets),
        _ => bisect(grid, meets),
    }
}

/// The traps leave an interval of each row. So does the outer kernel, whose part in a row is
/// connected. Its ends move out and back once over all the rows, so they take O(m) steps to follow.
fn trim_rows(
    grid: &Grid,
    rows: impl Iterator<Item = Window>,
    meets: &mut Probe<'_>,
) -> Vec<Window> {
    let along = [grid.last(), grid.opposite(grid.last())];
    let top = grid.width(&grid.whole(), grid.last()) - 1;
    let (mut runs, mut reaches) = (Vec::new(), [0; 2]);
    for row in rows {
        let mut run = row.clone();
        if !grid.avoid_traps(&mut run) || !meets(&row) {
            continue;
        }
        for (direction, reach) in along.into_iter().zip(&mut reaches) {
            *reach = greatest(top, *reach, |level| {
                let mut beyond = row.clone();
                beyond[direction] = level;
                meets(&beyond)
            });
            let least = &mut run[grid.opposite(direction)];
            *least = (top - *reach).max(*least);
        }
        if grid.width(&run, grid.last()) > 0 {
            runs.push(run);
        }
    }
    runs
}

/// The greatest of `0..=top` that `holds`, given that 0 does. It takes a number of calls
/// logarithmic in the distance from `hint`.
fn greatest(top: u32, hint: u32, mut holds: impl FnMut(u32) -> bool) -> u32 {
    let (mut good, mut bad) = (0, top + 1);
    let (mut guess, mut stride) = (hint.max(1), 1_u32);
    while bad - good > 1 {
        if guess <= good || guess >= bad {
            (guess, stride) = (good.midpoint(bad), 0);
        }
        if holds(guess) {
            (good, guess) = (guess, guess.saturating_add(stride));
        } else {
            (bad, guess) = (guess, guess.saturating_sub(stride));
        }
        stride = stride.saturating_mul(2);
    }
    good
}

/// Halves windows until they are single regions. With three or more orientations, a hole that has
/// no trap for one cone has one for both its neighbours, so most windows fall early.
fn bisect(grid: &Grid, meets: &mut Probe<'_>) -> Vec<Window> {
    let (mut regions, mut pending) = (Vec::new(), vec![grid.whole()]);
    while let Some(mut window) = pending.pop() {
        if !grid.avoid_traps(&mut window) || !meets(&window) {
            continue;
        }
        let widths = (0..=grid.last()).map(|direction| (grid.width(&window, direction), direction));
        match widths.max() {
            Some((width @ 2.., direction)) => {
                let mut upper = window.clone();
                upper[direction] += width / 2;
                window[grid.opposite(direction)] += width - width / 2;
                pending.extend([upper, window]);
            }
            // The traps may just have narrowed it to this region, whose own levels force more.
            _ if grid.avoid_traps(&mut window) => regions.push(window),
            _ => {}
        }
    }
    regions
}

#[cfg(test)]
mod tests {
    use geom_exact::Angle;

    use super::*;
    use crate::PolygonWithHoles;

    const HOLES: u32 = 10_000;
    const SIDE: f64 = 4.0 * HOLES as f64;
    const SQUARE: &[(f64, f64)] = &[(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)];
    const TRIANGLE: &[(f64, f64)] = &[(0.0, 0.0), (1.0, 0.0), (1.0, 1.0)];

    /// Puts a hole in each column, in the row `column * stride`, so no two share a band. Checks that
    /// the search takes linearly many steps, and returns the number of components.
    #[track_caller]
    fn count(outer: &[(f64, f64)], hole: &[(f64, f64)], stride: u32, orientations: &str) -> u64 {
        let holes = (0..HOLES).map(|column| {
            let [dx, dy] = [column, column * stride % HOLES].map(|place| f64::from(4 * place + 1));
            hole.iter().map(move |(x, y)| (x + dx, y + dy))
        });
        let polygon = PolygonWithHoles::new(outer.iter().copied(), holes).unwrap();
        let grid = Grid::new(&polygon, &orientations.parse().unwrap(), Angle::ZERO);
        let mut steps = 0;
        let runs = find_runs(&grid, &mut |window| {
            steps += 1;
            grid.meets_kernel(window)
        });
        assert!(steps < 10 * HOLES, "{steps} steps");
        runs.iter().map(|run| u64::from(grid.width(run, grid.last()))).sum()
    }

    const FIELD: &[(f64, f64)] = &[(0.0, 0.0), (SIDE, 0.0), (SIDE, SIDE), (0.0, SIDE)];

    #[test]
    fn counts_a_quadratic_kernel_in_linear_steps() {
        assert_eq!(count(FIELD, SQUARE, 3571, "0,90"), u64::from(HOLES + 1).pow(2));
    }

    #[test]
    fn traps_leave_a_small_kernel() {
        // This hole has a trap for every cone but that from east to north.
        let dart = [(0.0, 1.0), (1.0, 0.0), (2.0, 2.0)];
        assert_eq!(count(FIELD, &dart, 3571, "0,90"), 1);
    }

    #[test]
    fn the_outer_ring_leaves_a_small_kernel() {
        // Two notches confine the kernel to the three lowest rows of the three leftmost columns.
        let notched = [
            [(0.0, 0.0), (SIDE + 2.0, 0.0), (SIDE + 2.0, 11.0), (SIDE + 1.0, 7.0)],
            [(SIDE, SIDE), (7.0, SIDE + 1.0), (11.0, SIDE + 2.0), (0.0, SIDE + 2.0)],
        ];
        assert_eq!(count(notched.as_flattened(), SQUARE, 3571, "0,90"), 9);
    }

    #[test]
    fn follows_a_slanted_outer_ring() {
        let corridor = [
            (0.0, 0.0),
            (3.0, 0.0),
            (SIDE, SIDE - 3.0),
            (SIDE, SIDE),
            (SIDE - 3.0, SIDE),
            (0.0, 3.0),
        ];
        assert_eq!(count(&corridor, SQUARE, 1, "0,90"), u64::from(3 * HOLES + 1));
    }

    #[test]
    fn three_orientations_take_linear_steps() {
        assert_eq!(count(FIELD, SQUARE, 3571, "0,45,90"), 2);
        // A triangle with sides along all three has the fewest traps.
        assert_eq!(count(FIELD, TRIANGLE, 1, "0,45,90"), u64::from(HOLES + 2));
        for stride in [3571, HOLES - 1] {
            assert!(count(FIELD, TRIANGLE, stride, "0,45,90") > 0, "the upper left corner is one");
        }
    }

    #[test]
    fn finds_the_greatest_from_any_hint() {
        for (top, hint, answer) in (0..9).flat_map(|top| {
            (0..=top).flat_map(move |hint| (0..=top).map(move |answer| (top, hint, answer)))
        }) {
            assert_eq!(greatest(top, hint, |level| level <= answer), answer);
        }
    }
}
