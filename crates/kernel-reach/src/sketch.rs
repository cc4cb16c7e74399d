//! Strokes on named lines, merged into segments that do not overlap.
//!
//! The border of a region is drawn with the region to its left. Where two regions meet, their borders run
//! opposite ways and cancel, so that the sketch of many pieces is the border of their union:
//!
//! ```text
//!     ┌──←──┬──←──┐        ┌─────←─────┐
//!     ↓    ↑│↓    ↑   is   ↓           ↑
//!     └──→──┴──→──┘        └─────→─────┘
//! ```

use crate::map::{Carrier, Names, Place};
use crate::plane::{Segment, Spot};

/// What a stroke stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ink {
    /// A piece of the border of a region that is to its left.
    Border,
    /// A line of no width. One of no length only divides the segment that it is on.
    Thread,
    /// A window whose dark side is to its left.
    Window,
}

#[derive(Clone, Copy, Debug)]
struct Stroke {
    carrier: Carrier,
    ends: [Place; 2],
    ink: Ink,
}

/// How many strokes of each ink run along a segment, and how many against it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Coat([[i32; 2]; 3]);

impl Coat {
    /// Whether a stroke runs along the segment, and whether one runs against it.
    pub(crate) fn ways(&self, ink: Ink) -> [bool; 2] {
        self.0[ink as usize].map(|count| count > 0)
    }
}

pub(crate) struct Sketch<'a> {
    names: &'a Names<'a>,
    strokes: Vec<Stroke>,
    /// For each [plain](Names::plain_number) line, the position after its last border, or zero.
    last_borders: Vec<u32>,
}

impl<'a> Sketch<'a> {
    pub(crate) fn new(names: &'a Names<'a>) -> Self {
        let lines = (names.map.levels.len() + 1) * names.map.vertices.len();
        Self { names, strokes: Vec::new(), last_borders: vec![0; lines] }
    }

    pub(crate) fn draw(&mut self, ink: Ink, carrier: Carrier, ends @ [from, to]: [Place; 2]) {
        if ink == Ink::Border && from == to {
            return;
        }
        // Most borders only continue the last on their line, and need not be stored.
        if let (Ink::Border, Some(line)) = (ink, self.names.plain_number(carrier)) {
            let last = (self.last_borders[line] as usize).checked_sub(1);
            match last.map(|last| &mut self.strokes[last].ends) {
                Some([_, end]) if *end == from => return *end = to,
                Some([start, _]) if *start == to => return *start = from,
                _ => self.last_borders[line] = self.strokes.len() as u32 + 1,
            }
        }
        self.strokes.push(Stroke { carrier, ends, ink });
    }

    pub(crate) fn divide(&mut self, carrier: Carrier, place: Place) {
        self.draw(Ink::Thread, carrier, [place; 2]);
    }

    /// Visits the segments between the strokes' ends, line by line and in order. O(n log n).
    pub(crate) fn merge(mut self, mut visit: impl FnMut(Segment, Coat)) {
        let (names, turn) = (self.names, &*self.names.map.turn);
        self.strokes.retain(|it| it.ink != Ink::Border || it.ends[0] != it.ends[1]);
        self.strokes.sort_unstable_by_key(|stroke| stroke.carrier);
        let mut changes: Vec<(Spot, Ink, usize, i32)> = Vec::new();
        let mut ends = [Vec::new(), Vec::new()];
        for mut strokes in self.strokes.chunk_by_mut(|a, b| a.carrier == b.carrier) {
            let line = names.line(strokes[0].carrier);
            // Only a line that has other inks needs to know where its borders cancel.
            let is_summed = strokes.iter().all(|stroke| stroke.ink == Ink::Border);
            if is_summed {
                let count = shorten(strokes, &mut ends);
                strokes = &mut strokes[..count];
            }
            if strokes.is_empty() {
                continue;
            }
            for stroke in strokes {
                let [from, to] = stroke.ends.map(|end| names.spot(end));
                let is_against = from.compare(&to, turn).is_gt();
                let (way, step) = if is_against { (1, -1) } else { (0, 1) };
                changes.extend([(from, stroke.ink, way, step), (to, stroke.ink, way, -step)]);
            }
            changes.sort_by(|a, b| a.0.compare(&b.0, turn));
            let (line, mut coat, mut last) = (line.ascending(turn), Coat::default(), None::<Spot>);
            for (spot, ink, way, step) in changes.drain(..) {
                if let Some(last) = last.replace(spot.clone())
                    && coat != Coat::default()
                    && last.compare(&spot, turn).is_lt()
                {
                    visit(Segment { line, ends: [last, spot] }, coat);
                }
                let counts = &mut coat.0[ink as usize];
                counts[way] += step;
                if is_summed {
                    let net = counts[0] - counts[1];
                    *counts = [net.max(0), (-net).max(0)];
                }
            }
        }
    }
}

/// Moves to the front fewer strokes with the same sum, and counts them. A place where one stroke ends and
/// another begins drops out by its name, which spares finding it.
fn shorten(strokes: &mut [Stroke], ends: &mut [Vec<Place>; 2]) -> usize {
    if strokes.len() == 1 {
        return 1;
    }
    for (end, places) in ends.iter_mut().enumerate() {
        places.clear();
        places.extend(strokes.iter().map(|stroke| stroke.ends[end]));
        places.sort_unstable();
    }
    let mut count = 0;
    for (end, [own, other]) in [[&ends[0], &ends[1]], [&ends[1], &ends[0]]].into_iter().enumerate()
    {
        let mut other = other.iter().peekable();
        count = 0;
        for place in own {
            while other.next_if(|&it| it < place).is_some() {}
            if other.next_if_eq(&place).is_none() {
                strokes[count].ends[end] = *place;
                count += 1;
            }
        }
    }
    count
}
