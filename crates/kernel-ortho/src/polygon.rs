//! Polygons that are known to be axis-parallel.

use kernel_core::{Point, Polygon};

/// A simple polygon whose edges are all exactly horizontal or vertical.
///
/// ```
/// use kernel_ortho::{OrthogonalPolygon, Polygon};
///
/// let slanted = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (0., 2.)])?;
/// let error = OrthogonalPolygon::new(slanted).unwrap_err();
/// assert_eq!(error.vertices().map(|(number, _)| number), [2, 3]);
/// # Ok::<(), kernel_ortho::PolygonError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct OrthogonalPolygon(Polygon);

/// The first edge, in the input's order, that is parallel to neither axis.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error(
    "the polygon is not orthogonal: the edge from vertex {} {} to vertex {} {} is slanted",
    .ends[0].0, .ends[0].1, .ends[1].0, .ends[1].1
)]
pub struct SlantedEdge {
    ends: [(usize, Point); 2],
}

impl SlantedEdge {
    /// The edge's ends: each one's position in the input, from 0, and its coordinates.
    pub fn vertices(&self) -> [(usize, Point); 2] {
        self.ends
    }
}

impl OrthogonalPolygon {
    /// Checks the polygon, in constant time if it passes.
    ///
    /// # Errors
    ///
    /// If an edge is slanted, however slightly.
    pub fn new(polygon: Polygon) -> Result<Self, SlantedEdge> {
        let suspects = if polygon.is_orthogonal() { 0 } else { polygon.vertices().len() };
        let slanted = (0..suspects)
            .map(|vertex| polygon.input_edge(vertex))
            .filter(|[(_, from), (_, to)]| from.x != to.x && from.y != to.y)
            .min_by_key(|[(number, _), _]| *number);
        slanted.map_or(Ok(Self(polygon)), |ends| Err(SlantedEdge { ends }))
    }

    /// The polygon itself.
    pub fn as_polygon(&self) -> &Polygon {
        &self.0
    }
}

impl TryFrom<Polygon> for OrthogonalPolygon {
    type Error = SlantedEdge;

    fn try_from(polygon: Polygon) -> Result<Self, SlantedEdge> {
        Self::new(polygon)
    }
}

impl From<OrthogonalPolygon> for Polygon {
    fn from(polygon: OrthogonalPolygon) -> Self {
        polygon.0
    }
}
