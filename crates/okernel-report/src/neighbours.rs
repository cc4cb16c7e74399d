//! Notices a feature that lies inside one shortly before or after it, as obstacles often do.

use std::collections::VecDeque;

use okernel::{Point, PolygonWithHoles};

/// How many polygons back it looks.
const WINDOW: usize = 8;
/// How many points of a polygon it tries.
const SAMPLES: usize = 6;

/// A polygon in the input's coordinates, with the numbers of its file and its feature.
#[derive(Debug)]
pub(crate) struct Footprint {
    pub(crate) file: usize,
    pub(crate) index: usize,
    pub(crate) polygon: PolygonWithHoles,
}

#[derive(Debug, Default)]
pub(crate) struct Neighbours {
    recent: VecDeque<Footprint>,
    /// The last file in which a pair was found.
    told: Option<usize>,
}

impl Neighbours {
    /// The inner and the outer feature of the first such pair in a file.
    pub(crate) fn add(&mut self, new: Footprint) -> Option<[usize; 2]> {
        if self.told == Some(new.file) {
            return None;
        }
        let others =
            self.recent.iter().filter(|old| old.file == new.file && old.index != new.index);
        let found = others
            .flat_map(|old| [[old, &new], [&new, old]])
            .find(|[inner, outer]| is_inside(&inner.polygon, &outer.polygon));
        let found = found.map(|pair| pair.map(|it| it.index));
        self.told = found.map(|_| new.file).or(self.told);
        self.recent.truncate(WINDOW - 1);
        self.recent.push_front(new);
        found
    }
}

/// Vertices alone would not do: those of a field that fills another's notch are all on that one's edge.
fn is_inside(inner: &PolygonWithHoles, outer: &PolygonWithHoles) -> bool {
    let ([a, b], [c, d]) = (inner.outer().bounds(), outer.outer().bounds());
    if a.x < c.x || a.y < c.y || b.x > d.x || b.y > d.y || inner.area() >= outer.area() {
        return false;
    }
    let ring = inner.outer().vertices();
    let triples = (0..ring.len())
        .step_by(ring.len().div_ceil(SAMPLES))
        .map(|first| [0, 1, 2].map(|third| ring[(first + third * ring.len() / 3) % ring.len()]));
    let centre =
        |[p, q, r]: [Point; 3]| Point::new((p.x + q.x + r.x) / 3.0, (p.y + q.y + r.y) / 3.0);
    let mut centres =
        triples.clone().map(centre).filter(|&centre| inner.contains(centre)).peekable();
    centres.peek().is_some()
        && centres.chain(triples.map(|[corner, ..]| corner)).all(|it| outer.contains(it))
}
