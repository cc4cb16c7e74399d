//! Segments joined at their ends, and the walks round the faces between them.

use std::cmp::Ordering;

use super::{Line, Segment, Spot, Turn};

/// A segment in one of its directions: twice its position, plus one if it is walked backwards.
pub(crate) type HalfEdge = usize;

#[derive(Debug)]
pub(crate) struct PlaneGraph {
    /// The distinct ends, in their order.
    pub(crate) vertices: Vec<Spot>,
    /// The vertex that each half-edge leaves.
    pub(crate) tails: Vec<u32>,
    /// The half-edge that leaves the same vertex next in clockwise order.
    clockwise: Vec<u32>,
}

impl PlaneGraph {
    /// The segments must not cross or overlap. It takes O(n log n) time.
    pub(crate) fn new(segments: &[Segment], turn: &Turn) -> Self {
        let tail = |half: HalfEdge| &segments[half / 2].ends[half % 2];
        let mut halves: Vec<HalfEdge> = (0..2 * segments.len()).collect();
        halves.sort_by(|&a, &b| tail(a).compare(tail(b), turn));
        let mut graph = Self {
            vertices: Vec::new(),
            tails: vec![0; halves.len()],
            clockwise: vec![0; halves.len()],
        };
        // Ascending lines span half a turn, and the same lines reversed the other half.
        let counterclockwise = |&a: &HalfEdge, &b: &HalfEdge| -> Ordering {
            let lines = [a, b].map(|half| segments[half / 2].line);
            (a % 2).cmp(&(b % 2)).then_with(|| lines[1].cross_sign(lines[0], turn).to_ordering())
        };
        for star in halves.chunk_by_mut(|&a, &b| tail(a).compare(tail(b), turn).is_eq()) {
            star.sort_unstable_by(counterclockwise);
            for (position, &half) in star.iter().enumerate() {
                graph.tails[half] = graph.vertices.len() as u32;
                graph.clockwise[half] = star[(position + star.len() - 1) % star.len()] as u32;
            }
            graph.vertices.push(tail(star[0]).clone());
        }
        graph
    }

    pub(crate) fn line(segments: &[Segment], half: HalfEdge) -> Line {
        let line = segments[half / 2].line;
        if half.is_multiple_of(2) { line } else { line.reversed() }
    }

    /// The half-edge that follows on the way round the face to the left.
    pub(crate) fn next(&self, half: HalfEdge) -> HalfEdge {
        self.clockwise[half ^ 1] as usize
    }

    /// Joins half-edges into closed walks. As many must enter each vertex as leave it. Each walk turns as
    /// far left as it can, so it goes round the face to its left if all of that face's border is given.
    pub(crate) fn walks(
        &self,
        halves: impl Iterator<Item = HalfEdge> + Clone,
    ) -> Vec<Vec<HalfEdge>> {
        let mut is_open = vec![false; self.tails.len()];
        halves.clone().for_each(|half| is_open[half] = true);
        let mut walks = Vec::new();
        for first in halves {
            let (mut walk, mut half) = (Vec::new(), first);
            while std::mem::take(&mut is_open[half]) {
                walk.push(half);
                half = self.next(half);
                while !is_open[half] && half != first {
                    half = self.next(half ^ 1);
                }
            }
            walks.extend(Some(walk).filter(|walk| !walk.is_empty()));
        }
        walks
    }
}
