//! What one start reaches.
//!
//! A path is monotone if all its steps lie in one cone between neighbouring directions. For each cone,
//! [`spread`] finds the part of each trapezoid that such paths reach. The borders of all those parts
//! cancel in a [`Sketch`], and the border of the reach remains.

mod spread;

use geom_exact::orientation;

use self::spread::{Entry, Spread};
use crate::map::{Carrier, Names, Place, START};
use crate::plane::{Line, Spot};
use crate::region::Part;
use crate::sketch::{Ink, Sketch};
use crate::trapezoids::Rim;
use crate::{Point, PointOutside, ReachMap, Region, Sign};

impl ReachMap {
    /// The points that a monotone path joins to `start`. The paper calls that its O-visibility.
    ///
    /// It takes O(k n + m log m) time, where m = O(k n) counts the trapezoids that it enters.
    ///
    /// # Errors
    ///
    /// If the start is outside the polygon. One on the boundary is inside.
    pub fn reach(&self, start: Point) -> Result<Region, PointOutside> {
        self.polygon.outer().require(self.polygon.holes(), start)?;
        let names = Names::new(self, start);
        let mut sketch = Sketch::new(&names);
        for cone in 0..self.directions.len() {
            let mut painter = Painter { names: &names, cone, sketch: &mut sketch };
            Spread::run(&names, cone).for_each(|entry| painter.paint(entry));
        }
        let mut parts = Vec::new();
        sketch.merge(|segment, coat| match coat.ways(Ink::Border) {
            [true, true] => {}
            [false, false] => parts.push((segment, Part::Whisker)),
            [is_left, _] => parts.push((segment, Part::border(is_left))),
        });
        Ok(Region::new(self.turn.clone(), parts, Vec::new()))
    }
}

/// Draws the reached parts of one cone's trapezoids.
struct Painter<'a, 'b> {
    names: &'a Names<'a>,
    cone: usize,
    sketch: &'b mut Sketch<'a>,
}

/// A corner of a trapezoid, and the side that leaves it counterclockwise.
#[derive(Clone, Copy)]
struct Corner {
    place: Place,
    onward: Carrier,
    /// Positive if it is east of the apex.
    side: Sign,
}

impl Painter<'_, '_> {
    /// Draws what is east of the apex:
    ///
    /// ```text
    ///     3 ┌─────┬──────┐ 2
    ///        ╲    ┆██████│
    ///       0 └───┴──────┘ 1
    ///             ◆ apex
    /// ```
    fn paint(&mut self, Entry { trapezoid, apex, holds_start }: Entry) {
        let (names, cone) = (self.names, self.cone);
        let scan = &names.map.scans[cone];
        let edges = scan.edges[trapezoid as usize];
        let walls = edges.map(|edge| names.map.walls[edge as usize]);
        let rim = |rim: Rim| (scan.stops[rim.stop as usize].vertex, rim.walls);
        let [mut bottom, top] = scan.trapezoids[trapezoid as usize].map(rim);
        if holds_start {
            let passes = |edge: u32| {
                let [from, to] = names.map.ends(edge);
                orientation(from, to, names.point(START)) == Sign::Zero
            };
            bottom = (START, edges.map(passes));
        }
        let levels = [bottom, top].map(|(vertex, _)| names.level(cone, vertex));
        let window = apex.map(|apex| names.level(cone + 1, apex));
        if levels[0] == levels[1] {
            let ends = [bottom.0, top.0].map(Place::Vertex);
            return match (ends.map(|end| self.side(end, None, apex)), window) {
                ([Sign::Negative, Sign::Positive], Some(window)) => {
                    let first = Place::crossing(levels[0], window);
                    self.sketch.draw(Ink::Thread, levels[0], [first, ends[1]]);
                }
                ([Sign::Negative, _], _) => {}
                _ => self.sketch.draw(Ink::Thread, levels[0], ends),
            };
        }
        let corners = [
            (bottom, 0, levels[0]),
            (bottom, 1, walls[1]),
            (top, 1, levels[1]),
            (top, 0, walls[0]),
        ]
        .map(|((vertex, passes), wall, onward)| {
            let place = names.on_wall(cone, vertex, edges[wall], passes[wall]);
            Corner { place, onward, side: self.side(place, Some(edges[wall]), apex) }
        });
        if corners.iter().any(|corner| corner.side == Sign::Positive) {
            self.clip(corners, window);
        } else if corners[1].side == Sign::Zero && corners[2].side == Sign::Zero {
            self.sketch.draw(Ink::Thread, walls[1], [corners[1].place, corners[2].place]);
        }
    }

    fn clip(&mut self, corners: [Corner; 4], window: Option<Carrier>) {
        // Where the border leaves the trapezoid's for the window, and where it returns.
        let mut cuts = [None; 2];
        for (index, &from) in corners.iter().enumerate() {
            let to = corners[(index + 1) % 4];
            let mut ends = [from.place, to.place];
            let (lost, kept) = match [from.side, to.side].map(|side| side == Sign::Negative) {
                [true, true] => continue,
                [false, false] => (None, from),
                [true, false] => (Some(0), to),
                [false, true] => (Some(1), from),
            };
            if let (Some(lost), Some(window)) = (lost, window) {
                let is_on = kept.side == Sign::Zero;
                ends[lost] = if is_on { kept.place } else { Place::crossing(from.onward, window) };
                cuts[1 - lost] = Some(ends[lost]);
            }
            self.sketch.draw(Ink::Border, from.onward, ends);
        }
        if let (Some(window), [Some(from), Some(to)]) = (window, cuts) {
            self.sketch.draw(Ink::Border, window, [from, to]);
        }
    }

    /// Positive if a place, which may be on an edge, is east of the apex, or if there is no apex.
    fn side(&self, place: Place, edge: Option<u32>, apex: Option<u32>) -> Sign {
        let (names, map) = (self.names, self.names.map);
        let Some(pivot) = apex.map(|apex| names.point(apex)) else { return Sign::Positive };
        let north = map.turned(self.cone + 1);
        let side = |point| -north.side_at(pivot, point);
        match (place, edge.map(|edge| map.ends(edge).map(side))) {
            (Place::Vertex(vertex), _) => side(names.point(vertex)),
            (_, Some([first, second])) if first == second => first,
            (Place::Crossing(carriers), _) => {
                let direction = map.directions[(self.cone + 1) % map.directions.len()];
                let lines = carriers.map(|carrier| names.line(carrier));
                -Spot::side_of_meeting(lines, Line::Turned { pivot, direction }, &map.turn)
            }
        }
    }
}
