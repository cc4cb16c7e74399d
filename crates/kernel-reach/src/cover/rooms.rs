//! From chosen cells to starts with a point, a room and a place in the list.

use std::cmp::Reverse;

use super::cells::{Cell, Cells};
use super::flood::Flood;
use super::meter::Meter;
use super::ranking::Ranking;
use super::{SearchError, Start, inside};
use crate::{Point, Region};

/// A point in a room.
pub(super) struct Placed {
    pub(super) point: Point,
    /// The cell of the point, or some cell of the room if the point only is near.
    pub(super) cell: Cell,
    is_exact: bool,
    room: Region,
}

impl Placed {
    pub(super) fn given(cells: &Cells<'_>, point: Point) -> Self {
        let cell = (0..cells.len() as Cell).find(|&cell| cells.holds(cell, point));
        let room = Region::new(cells.map.turn.clone(), Vec::new(), vec![point.into()]);
        Self { point, cell: cell.expect("the cells cover the polygon"), is_exact: true, room }
    }

    /// The best point in some cells.
    pub(super) fn within(cells: &Cells<'_>, members: Vec<Cell>) -> Self {
        let room = cells.region(&members);
        let largest =
            members.iter().copied().max_by_key(|&it| (cells.is_wide(it), cells.weight(it)));
        let largest = largest.expect("a room has a cell");
        let (turn, part) = (&cells.map.turn, cells.region(&[largest]));
        let mut points = inside::candidates(&room, turn).chain(inside::candidates(&part, turn));
        let cell_of = |point| members.iter().copied().find(|&cell| cells.holds(cell, point));
        let found = points.by_ref().find_map(|point| Some((point, cell_of(point)?)));
        drop(points);
        let near = || (inside::candidates(&part, turn).next().unwrap_or_default(), largest);
        let (point, cell) = found.unwrap_or_else(near);
        Self { point, cell, is_exact: found.is_some(), room }
    }
}

/// Gives each start the room from which it does its *duty*: the goals that no other start is sure to
/// reach. From then on it is sure only of those. A start without a duty is dropped.
pub(super) fn widen(
    flood: &mut Flood<'_>,
    ranking: &Ranking,
    starts: &[Cell],
    goals: &[Cell],
    meter: &mut Meter<'_>,
) -> Result<Vec<Placed>, SearchError> {
    let cells = flood.cells;
    let mut sure = vec![0; goals.len()];
    let mut reached = Vec::new();
    for &start in starts {
        flood.from(start);
        let own: Vec<usize> = (0..goals.len()).filter(|&goal| flood.has(goals[goal])).collect();
        own.iter().for_each(|&goal| sure[goal] += 1);
        reached.push((start, own));
    }
    // The first to choose get the most room.
    reached.sort_by_key(|&(start, _)| (cells.is_wide(start), cells.weight(start)));
    meter.begin_polish();
    let mut placed = Vec::new();
    for (start, own) in reached {
        let (duty, shared): (Vec<usize>, Vec<usize>) = own.iter().partition(|&&it| sure[it] == 1);
        shared.into_iter().for_each(|goal| sure[goal] -= 1);
        let Some((&first, others)) = duty.split_first() else { continue };
        let mut room = flood.from(goals[first]).to_vec();
        for &goal in others {
            if meter.is_overdue() {
                room = ranking.equals(start);
                break;
            }
            flood.from(goals[goal]);
            room.retain(|&cell| flood.has(cell));
            meter.spend(flood.steps)?;
        }
        placed.push(Placed::within(cells, room));
    }
    Ok(placed)
}

/// The first `given` starts, and then each time the one that adds the most.
pub(super) fn in_order(flood: &mut Flood<'_>, given: usize, placed: Vec<Placed>) -> Vec<Start> {
    let cells = flood.cells;
    let with_reach = |start: Placed| {
        let mut unreached = flood.from(start.cell).to_vec();
        let reach = cells.region(&unreached);
        unreached.retain(|&cell| cells.weight(cell) > 0);
        (start, reach, unreached)
    };
    let mut waiting: Vec<_> = placed.into_iter().map(with_reach).collect();
    let (mut starts, mut total) = (Vec::new(), 0.0);
    let mut is_reached = vec![false; cells.len()];
    loop {
        let gain = |index: usize| waiting[index].2.iter().map(|&it| cells.weight(it)).sum::<u64>();
        let choices = if starts.len() < given { 1 } else { waiting.len() };
        let Some(best) = (0..choices).min_by_key(|&it| Reverse(gain(it))) else { return starts };
        let (Placed { point, is_exact, room, .. }, reach, faces) = waiting.remove(best);
        faces.iter().for_each(|&face| is_reached[face as usize] = true);
        waiting.iter_mut().for_each(|other| other.2.retain(|&face| !is_reached[face as usize]));
        let added = faces.iter().map(|&face| cells.area(face)).sum::<f64>();
        total = if starts.is_empty() { reach.area() } else { total + added };
        starts.push(Start { point, is_exact, room, reach, total });
    }
}
