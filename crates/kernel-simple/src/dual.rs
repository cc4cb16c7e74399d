//! Reflex vertices as segments of the dual plane.
//!
//! The abscissa is a direction d, and a vertex v has the height d × v wherever it is active. The
//! highest vertex cuts most, so the upper envelope lists the pivots. Within a half turn, dividing by
//! the first component of d would make these straight segments over its slope. The predicates
//! compare without that division, so the vertical is a direction like any other.
//!
//! These are steps 1 to 3 of the paper's section 2.2.

use std::cmp::Ordering;

use envelope::Side;
use envelope::generic::{End, Segments, envelope};
use geom_exact::engine::RoughAngle;
use geom_exact::{Point, cross_sign, dot_sign};
use kernel_core::Polygon;
use kernel_core::engine::{PivotChange, VertexDirection, leads_right};

/// The pivots of all directions, in O(n log n) time.
pub(crate) fn pivot_changes(polygon: &Polygon) -> Vec<PivotChange> {
    let mut changes = Vec::with_capacity(2 * polygon.reflex_vertices().len().min(64));
    for is_rightward in [true, false] {
        let half = Half::new(polygon, is_rightward);
        let [start, end] = half.ends.map(|end| end.direction);
        let pivot = |source: Option<usize>| source.map(|segment| half.vertices[segment].0);
        let breakpoints = envelope(&half, Side::Upper);
        if breakpoints.first().is_none_or(|first| first.x().direction != start) {
            changes.push(PivotChange { direction: start, at: None, after: None });
        }
        changes.extend(breakpoints.iter().filter(|point| point.x().direction != end).map(
            |point| PivotChange {
                direction: point.x().direction,
                at: pivot(point.at()),
                after: pivot(point.after()),
            },
        ));
    }
    changes
}

/// A direction, with the filter for its place in its half turn.
#[derive(Clone, Copy)]
struct Abscissa {
    direction: VertexDirection,
    rough: RoughAngle,
}

/// The directions in [−90°, 90°), or those in [90°, 270°).
struct Half<'a> {
    polygon: &'a Polygon,
    /// The vertical at which the half starts, and the one at which it ends.
    ends: [Abscissa; 2],
    /// The vertices that are active within it, each with its place as the half [sees](Self::view) it.
    vertices: Vec<(u32, Point)>,
    is_rightward: bool,
}

impl<'a> Half<'a> {
    fn new(polygon: &'a Polygon, is_rightward: bool) -> Self {
        let axes = if is_rightward { [0, 2] } else { [2, 0] };
        let ends = [(axes[0], -1.0), (axes[1], 1.0)].map(|(axis, key)| Abscissa {
            direction: VertexDirection::axis(axis),
            rough: RoughAngle::of_key(key),
        });
        let (reflex, ring) = (polygon.reflex_vertices(), polygon.closed_ring());
        let mut half =
            Self { polygon, ends, vertices: Vec::with_capacity(reflex.len()), is_rightward };
        for &vertex in reflex {
            // The first vertex is extreme, so it is not reflex.
            let corner = &ring[vertex as usize - 1..][..3];
            if half.holds(corner[0], corner[1]) | half.holds(corner[1], corner[2]) {
                half.vertices.push((vertex, half.view(corner[1])));
            }
        }
        half
    }

    #[inline(always)]
    fn holds(&self, from: Point, to: Point) -> bool {
        leads_right(from, to) == self.is_rightward
    }

    /// A point, turned so that the half's directions lead right.
    #[inline(always)]
    fn view(&self, point: Point) -> Point {
        if self.is_rightward { point } else { Point::new(-point.x, -point.y) }
    }

    /// The direction of the edge that leaves `vertex`, if it is in this half.
    #[inline(always)]
    fn edge(&self, vertex: u32) -> Option<Abscissa> {
        let [from, to] = self.polygon.edge(vertex);
        self.holds(from, to).then(|| Abscissa {
            direction: VertexDirection::new(vertex, self.polygon.after(vertex))
                .or_axis(self.polygon),
            rough: RoughAngle::between(self.view(from), self.view(to)),
        })
    }

    /// The ends of a direction, and then two vertices.
    fn operands(&self, x: &Abscissa, segments: [usize; 2]) -> [[Point; 2]; 2] {
        [
            x.direction.ends(self.polygon),
            segments.map(|segment| self.polygon.vertex(self.vertices[segment].0)),
        ]
    }

    #[cold]
    fn compare_closely(&self, a: VertexDirection, b: VertexDirection) -> Ordering {
        let ([a_from, a_to], [b_from, b_to]) = (a.ends(self.polygon), b.ends(self.polygon));
        cross_sign(b_from, b_to, a_from, a_to).to_ordering()
    }
}

impl Segments for Half<'_> {
    type X = Abscissa;

    fn count(&self) -> usize {
        self.vertices.len()
    }

    /// A reflex vertex turns clockwise, so it is active from its edge out to its edge in. It is
    /// active along an edge only if that is a dent.
    #[inline(always)]
    fn span(&self, segment: usize) -> (End<Abscissa>, End<Abscissa>) {
        let (polygon, vertex) = (self.polygon, self.vertices[segment].0);
        let end = |x, neighbour: u32| match polygon.is_reflex(neighbour as usize) {
            true => End::Closed(x),
            false => End::Open(x),
        };
        (
            self.edge(vertex).map_or(End::Closed(self.ends[0]), |x| end(x, polygon.after(vertex))),
            self.edge(vertex - 1).map_or(End::Open(self.ends[1]), |x| end(x, vertex - 1)),
        )
    }

    #[inline(always)]
    fn compare_x(&self, a: &Abscissa, b: &Abscissa) -> Ordering {
        a.rough.compare(b.rough).unwrap_or_else(|| match a.direction == b.direction {
            true => Ordering::Equal,
            false => self.compare_closely(a.direction, b.direction),
        })
    }

    #[inline(always)]
    fn compare_at(&self, i: usize, j: usize, x: &Abscissa) -> Ordering {
        let exactly = || {
            let [[from, to], [j, i]] = self.operands(x, [j, i]);
            cross_sign(from, to, j, i)
        };
        x.rough.side(self.vertices[j].1, self.vertices[i].1).unwrap_or_else(exactly).to_ordering()
    }

    fn compare_after(&self, i: usize, j: usize, x: &Abscissa) -> Ordering {
        let [[from, to], [i, j]] = self.operands(x, [i, j]);
        dot_sign(from, to, i, j).to_ordering()
    }

    /// The pivot moves backwards along the cut as that turns on.
    #[inline]
    fn crossing(&self, earlier: usize, later: usize) -> Abscissa {
        let [(to, to_place), (from, from_place)] =
            [earlier, later].map(|segment| self.vertices[segment]);
        Abscissa {
            direction: VertexDirection::new(from, to),
            rough: RoughAngle::between(from_place, to_place),
        }
    }
}
