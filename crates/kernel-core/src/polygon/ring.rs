//! The linear passes that bring an input ring into its stored form.

use geom_exact::{Point, Sign, in_range, orientation};

use super::chain::precedes;
use super::{Polygon, PolygonError, PolygonErrorKind as Kind};

/// A vertex's position in the input, and the way the boundary turns there.
#[derive(Clone, Copy)]
pub(super) struct Tag(u32);

impl Tag {
    const REFLEX: u32 = 1 << 31;
    const STRAIGHT: u32 = 1 << 30;

    pub(super) fn input_index(self) -> usize {
        (self.0 & !(Self::REFLEX | Self::STRAIGHT)) as usize
    }

    #[inline]
    pub(super) fn is_reflex(self) -> bool {
        self.0 & Self::REFLEX != 0
    }

    fn is_straight(self) -> bool {
        self.0 & Self::STRAIGHT != 0
    }
}

/// A ring without repeated vertices that starts at its least vertex and does not turn right there.
/// If it is simple, it is therefore counterclockwise.
pub(super) struct Ring {
    /// The vertices, and the first one again.
    pub(super) closed: Vec<Point>,
    pub(super) tags: Vec<Tag>,
    pub(super) bounds: [Point; 2],
}

/// What one walk around a ring finds.
pub(super) struct Turns {
    pub(super) reflex: usize,
    pub(super) straight: usize,
    pub(super) is_orthogonal: bool,
    /// How often the walk changes between rightward and leftward.
    reversals: usize,
}

impl Turns {
    /// Left turns alone do not make a ring convex: it must also wind just once.
    pub(super) fn is_convex(&self) -> bool {
        self.reflex == 0 && self.reversals == 2
    }
}

impl Ring {
    pub(super) fn new(mut points: Vec<Point>) -> Result<Self, PolygonError> {
        if points.len() > Polygon::MAX_VERTICES {
            return Err(PolygonError::without_place(Kind::TooManyVertices));
        }
        let bounds = checked_bounds(&points)?;
        let mut tags = drop_repeats(&mut points);
        let count = points.len();
        if count < 3 {
            let vertices = tags.iter().map(|tag| tag.input_index()).zip(points).collect();
            return Err(PolygonError::at_vertices(Kind::TooFewVertices, vertices));
        }

        let mut first = 0;
        for (index, &point) in points.iter().enumerate() {
            if point.x == bounds[0].x && precedes(point, points[first]) {
                first = index;
            }
        }
        let [before, after] = [first + count - 1, first + 1].map(|index| points[index % count]);
        if orientation(before, points[first], after) == Sign::Negative {
            points.reverse();
            tags.reverse();
            first = count - 1 - first;
        }
        points.rotate_left(first);
        tags.rotate_left(first);
        points.push(points[0]);
        Ok(Self { closed: points, tags, bounds })
    }

    /// Tags the reflex and straight vertices, and refuses spikes.
    pub(super) fn classify_turns(&mut self) -> Result<Turns, PolygonError> {
        let mut turns = Turns { reflex: 0, straight: 0, is_orthogonal: true, reversals: 0 };
        let (mut before, mut vertex) = (self.closed[self.tags.len() - 1], self.closed[0]);
        let mut was_rightward = false;
        for (index, (tag, &after)) in self.tags.iter_mut().zip(&self.closed[1..]).enumerate() {
            let is_rightward = precedes(vertex, after);
            let reverses = is_rightward != was_rightward;
            let turn = orientation(before, vertex, after);
            if turn == Sign::Zero {
                if reverses {
                    return Err(self.explain_spike(index));
                }
                tag.0 |= Tag::STRAIGHT;
                turns.straight += 1;
            }
            let is_reflex = turn == Sign::Negative;
            tag.0 |= if is_reflex { Tag::REFLEX } else { 0 };
            turns.reflex += usize::from(is_reflex);
            turns.reversals += usize::from(reverses);
            turns.is_orthogonal &= (vertex.x == after.x) | (vertex.y == after.y);
            (before, vertex, was_rightward) = (vertex, after, is_rightward);
        }
        Ok(turns)
    }

    /// A ring that lies on one line has spikes too, but its lack of area says more.
    #[cold]
    fn explain_spike(&self, tip: usize) -> PolygonError {
        let points = &self.closed;
        if points.iter().any(|&point| orientation(points[0], points[1], point) != Sign::Zero) {
            return PolygonError::at_vertices(Kind::Spike, vec![self.numbered(tip)]);
        }
        let last = (0..self.tags.len()).fold(0, |last, index| {
            if precedes(points[last], points[index]) { index } else { last }
        });
        let has_third = points.iter().any(|&point| point != points[0] && point != points[last]);
        let kind = if has_third { Kind::ZeroArea } else { Kind::TooFewVertices };
        PolygonError::at_vertices(kind, vec![self.numbered(0), self.numbered(last)])
    }

    pub(super) fn drop_straight_vertices(&mut self) {
        let mut tags = self.tags.iter();
        self.closed.retain(|_| tags.next().is_none_or(|tag| !tag.is_straight()));
        self.tags.retain(|tag| !tag.is_straight());
    }

    pub(super) fn reflex_vertices(&self, count: usize) -> Vec<u32> {
        // Writing every index and keeping some avoids a branch that cannot be predicted.
        let mut reflex = vec![0; count];
        let mut found = 0;
        for (index, tag) in self.tags.iter().enumerate() {
            let Some(slot) = reflex.get_mut(found) else { break };
            *slot = index as u32;
            found += usize::from(tag.is_reflex());
        }
        reflex
    }

    /// A vertex as errors name it. The index wraps around.
    pub(super) fn numbered(&self, vertex: usize) -> (usize, Point) {
        let vertex = vertex % self.tags.len();
        (self.tags[vertex].input_index(), self.closed[vertex])
    }
}

/// The bounding box, if every coordinate is in range.
fn checked_bounds(points: &[Point]) -> Result<[Point; 2], PolygonError> {
    let mut low = Point::new(f64::INFINITY, f64::INFINITY);
    let mut high = Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY);
    for (index, &point) in points.iter().enumerate() {
        if !(in_range(point.x) && in_range(point.y)) {
            let is_finite = point.x.is_finite() && point.y.is_finite();
            let kind = if is_finite { Kind::OutOfRange } else { Kind::NotFinite };
            return Err(PolygonError::at_vertices(kind, vec![(index, point)]));
        }
        low = Point::new(low.x.min(point.x), low.y.min(point.y));
        high = Point::new(high.x.max(point.x), high.y.max(point.y));
    }
    Ok([low, high])
}

/// Keeps the first of each run of equal points, drops a closing point, and numbers what is left.
fn drop_repeats(points: &mut Vec<Point>) -> Vec<Tag> {
    while points.len() > 1 && points.first() == points.last() {
        points.pop();
    }
    let mut tags: Vec<Tag> = (0..points.len() as u32).map(Tag).collect();
    if points.windows(2).any(|pair| pair[0] == pair[1]) {
        tags.retain(|&Tag(index)| {
            index == 0 || points[index as usize - 1] != points[index as usize]
        });
        points.dedup();
    }
    tags
}
