//! The four kinds of reflex vertex, one for each quarter turn of directions.

use kernel_core::{Point, Polygon};

/// The reflex vertices that are active between two neighbouring axes.
///
/// Each quadrant is seen turned so that its directions run from east to north. Its vertices are
/// then the ones where the boundary arrives going north and leaves going east, and the kernel lies
/// above and to the left of their cuts:
///
/// ```text
///   kernel  ╱ cut
///          ●────▶
///         ╱│
///          │ outside
/// ```
pub(crate) struct Quadrant<'a> {
    polygon: &'a Polygon,
    /// The quarter turns from straight down to the first direction.
    index: usize,
    /// In boundary order.
    vertices: Vec<u32>,
}

impl<'a> Quadrant<'a> {
    pub(crate) fn all(polygon: &'a Polygon) -> [Self; 4] {
        let mut quadrants = [0, 1, 2, 3].map(|index| Self { polygon, index, vertices: Vec::new() });
        for &vertex in polygon.reflex_vertices() {
            let [from, to] =
                [vertex, polygon.after(vertex)].map(|v| polygon.vertices()[v as usize]);
            let index = match from.x == to.x {
                true => 2 * usize::from(to.y > from.y),
                false => 1 + 2 * usize::from(to.x < from.x),
            };
            quadrants[index].vertices.push(vertex);
        }
        quadrants
    }

    pub(crate) fn vertices(&self) -> &[u32] {
        &self.vertices
    }

    /// Any vertex of the polygon, as this quadrant sees it.
    #[inline]
    pub(crate) fn view(&self, vertex: u32) -> Point {
        let Point { x, y } = self.polygon.vertices()[vertex as usize];
        match self.index {
            0 => Point::new(-y, x),
            1 => Point::new(x, y),
            2 => Point::new(y, -x),
            _ => Point::new(-x, -y),
        }
    }

    /// The pivot of the first direction itself, where only dents are active: an end of the highest
    /// dent that runs east. Of several it is the first in the ring, as in the general sweep.
    pub(crate) fn deepest_dent(&self) -> Option<u32> {
        let edges = self.vertices.iter().map(|&vertex| [vertex, self.polygon.after(vertex)]);
        let dents = edges.filter(|&[_, end]| self.polygon.is_reflex(end as usize));
        dents.flatten().reduce(|best, other| {
            let [height, other_height] = [best, other].map(|vertex| self.view(vertex).y);
            if other_height == height {
                best.min(other)
            } else if other_height > height {
                other
            } else {
                best
            }
        })
    }
}
