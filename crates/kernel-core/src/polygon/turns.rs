//! The way a ring turns at each vertex.

use geom_exact::{Point, Sign, orientation};
use smallvec::SmallVec;

/// A set of vertices, one bit each.
#[derive(Default)]
pub(super) struct VertexSet(SmallVec<[u64; 2]>);

impl VertexSet {
    #[inline]
    pub(super) fn contains(&self, vertex: usize) -> bool {
        self.0[vertex / 64] >> (vertex % 64) & 1 == 1
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }

    /// The members, ascending.
    pub(super) fn list<List: Extend<u32>>(&self, with_capacity: fn(usize) -> List) -> List {
        let mut list = with_capacity(self.0.iter().map(|word| word.count_ones() as usize).sum());
        for (start, mut word) in (0..).step_by(64).zip(self.0.iter().copied()) {
            list.extend((0..word.count_ones()).map(|_| {
                let lowest = word.trailing_zeros();
                word &= word - 1;
                start + lowest
            }));
        }
        list
    }
}

pub(super) struct Turns {
    pub(super) reflex: VertexSet,
    /// The vertices in line with their neighbours: straight ones, and the tips of spikes.
    pub(super) collinear: VertexSet,
    /// The vertices where the ring changes between rightward and leftward.
    pub(super) reversals: SmallVec<[u32; 16]>,
}

impl Turns {
    /// Walks a closed ring that starts at its least vertex.
    pub(super) fn of(closed: &[Point]) -> Self {
        let [mut reflex, mut collinear, mut reversals] = <[VertexSet; 3]>::default();
        let (mut before, mut vertex) = (closed[closed.len() - 2], closed[0]);
        let mut was_rightward = 0;
        for block in closed[1..].chunks(64) {
            let (mut right, mut zero, mut rightward, mut bit) = (0, 0, 0, 1_u64);
            for &after in block {
                match orientation(before, vertex, after) {
                    Sign::Zero => zero |= bit,
                    turn => right |= if turn == Sign::Negative { bit } else { 0 },
                }
                rightward |= if precedes(vertex, after) { bit } else { 0 };
                (before, vertex, bit) = (vertex, after, bit << 1);
            }
            reflex.0.push(right);
            collinear.0.push(zero);
            let in_block = bit.wrapping_sub(1);
            reversals.0.push((rightward ^ (rightward << 1 | was_rightward)) & in_block);
            was_rightward = rightward >> 63;
        }
        Self { reflex, collinear, reversals: reversals.list(SmallVec::with_capacity) }
    }

    pub(super) fn spike(&self) -> Option<usize> {
        let mut reversals = self.reversals.iter().map(|&vertex| vertex as usize);
        reversals.find(|&vertex| self.collinear.contains(vertex))
    }

    /// Left turns alone do not make a ring convex: it must also wind just once.
    pub(super) fn is_convex(&self) -> bool {
        self.reversals.len() == 2 && self.reflex.is_empty()
    }
}

/// Whether `a` comes before `b`, by x and then y.
#[inline]
pub(super) fn precedes(a: Point, b: Point) -> bool {
    a.x < b.x || (a.x <= b.x && a.y < b.y)
}
