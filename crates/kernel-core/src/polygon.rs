//! The validated simple polygon.

mod edges;
mod error;
mod location;
mod numbering;
mod ring;
mod sums;
mod totals;
mod turns;
mod validate;

use std::fmt;
use std::sync::{Arc, OnceLock};

pub(crate) use edges::is_on;
pub use edges::leads_right;
pub use error::{PolygonError, PolygonErrorKind};
use geom_exact::Point;
pub use location::PointOutside;
use ring::Ring;
pub use sums::PathSums;
use sums::SumTables;
use turns::{Turns, VertexSet};
pub use validate::{Collision, Floor, Layout};

/// A simple polygon, boundary included.
///
/// It is stored in one form, whatever the input's winding and start vertex: counterclockwise from
/// the least vertex by x and then y, without repeated or straight vertices. Polygons are equal if
/// they cover the same points. A clone shares the storage.
///
/// ```
/// use kernel_core::Polygon;
///
/// // Clockwise and closed, with a straight vertex at (0, 1).
/// let ring = [(0.0, 0.0), (0.0, 1.0), (0.0, 3.0), (4.0, 0.0), (0.0, 0.0)];
/// let triangle = Polygon::new(ring)?;
/// assert_eq!(triangle.vertices().len(), 3);
/// assert_eq!((triangle.area(), triangle.perimeter()), (6.0, 12.0));
/// # Ok::<(), kernel_core::PolygonError>(())
/// ```
#[derive(Clone)]
pub struct Polygon(Arc<Shared>);

struct Shared {
    ring: Ring,
    reflex: VertexSet,
    reflex_list: OnceLock<Vec<u32>>,
    is_orthogonal: bool,
    area: OnceLock<f64>,
    perimeter: OnceLock<f64>,
    half_turns: OnceLock<Vec<i32>>,
    sums: SumTables,
}

impl Polygon {
    /// The most points that an input ring may have.
    pub const MAX_VERTICES: usize = 1 << 30;

    /// Validates a ring, which may wind either way, be open or closed, and have repeated or
    /// straight vertices.
    ///
    /// The verdict is exact. It takes O(n + c log c) time, where c ≤ n counts the vertices at
    /// which the boundary turns back in x. A `Vec` passed by value is normally reused, not copied.
    ///
    /// Integers and `f32` go through [`Point::widened`]:
    ///
    /// ```
    /// # use kernel_core::{Point, Polygon};
    /// let tile = Polygon::new([(0, 0), (4, 0), (0, 3)].map(Point::widened))?;
    /// assert!(tile.contains(Point::new(1.0, 1.0)));
    /// # Ok::<(), kernel_core::PolygonError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// The ring must be simple, with coordinates in range: see [`PolygonErrorKind`].
    ///
    /// ```
    /// use kernel_core::{Polygon, PolygonErrorKind};
    ///
    /// let bow_tie = [(0.0, 0.0), (2.0, 2.0), (2.0, 0.0), (0.0, 2.0)];
    /// let error = Polygon::new(bow_tie).unwrap_err();
    /// assert_eq!(error.kind(), PolygonErrorKind::SelfCrossing);
    /// assert_eq!(error.location(), Some((1.0, 1.0).into()));
    /// assert!(Polygon::new(&bow_tie[..3]).is_ok());
    /// ```
    pub fn new(points: impl IntoIterator<Item: Into<Point>>) -> Result<Self, PolygonError> {
        let points = points.into_iter().take(Self::MAX_VERTICES + 1);
        if points.size_hint().0 > Self::MAX_VERTICES {
            return Err(PolygonError::without_place(PolygonErrorKind::TooManyVertices));
        }
        Self::validate(points.map(Into::into).collect())
    }

    fn validate(input: Vec<Point>) -> Result<Self, PolygonError> {
        let mut ring = Ring::new(input)?;
        let mut turns = Turns::of(&ring.closed);
        validate::check_simple(&ring, &turns)?;
        // Straight vertices stay until here so that errors can name the input's own edges.
        if !turns.collinear.is_empty() {
            ring.drop_vertices(&turns.collinear);
            turns = Turns::of(&ring.closed);
        }
        let is_on_axis = |edge: &[Point]| edge[0].x == edge[1].x || edge[0].y == edge[1].y;
        Ok(Self(Arc::new(Shared {
            is_orthogonal: ring.closed.windows(2).all(is_on_axis),
            ring,
            reflex: turns.reflex,
            reflex_list: OnceLock::new(),
            area: OnceLock::new(),
            perimeter: OnceLock::new(),
            half_turns: OnceLock::new(),
            sums: SumTables::default(),
        })))
    }

    /// The corners, counterclockwise from the least by x and then y. The first is not repeated.
    #[inline]
    pub fn vertices(&self) -> &[Point] {
        &self.closed_ring()[..self.closed_ring().len() - 1]
    }

    /// The vertices followed by the first one again, so that `windows(2)` gives the edges.
    #[doc(hidden)]
    #[inline]
    pub fn closed_ring(&self) -> &[Point] {
        &self.0.ring.closed
    }

    /// The position in the input, from 0, of `vertices()[vertex]`. Of a run of repeated points,
    /// it is that of the first.
    ///
    /// # Panics
    ///
    /// If there is no such vertex.
    pub fn input_index(&self, vertex: usize) -> usize {
        self.0.ring.numbering.input_index(vertex)
    }

    /// The numbers and places of the ends of the edge that leaves `vertex`, in the input's order.
    #[doc(hidden)]
    pub fn input_edge(&self, vertex: usize) -> [(usize, Point); 2] {
        self.0.ring.input_edge(vertex)
    }

    /// Whether the interior angle at `vertices()[vertex]` exceeds 180°.
    ///
    /// # Panics
    ///
    /// If there is no such vertex.
    #[inline]
    pub fn is_reflex(&self, vertex: usize) -> bool {
        assert!(vertex < self.vertices().len(), "there is no vertex {vertex}");
        self.0.reflex.contains(vertex)
    }

    /// The positions of the reflex vertices in `vertices()`, ascending.
    #[doc(hidden)]
    pub fn reflex_vertices(&self) -> &[u32] {
        self.0.reflex_list.get_or_init(|| self.0.reflex.list(Vec::with_capacity))
    }

    /// Whether every edge is exactly horizontal or vertical. O(1).
    pub fn is_orthogonal(&self) -> bool {
        self.0.is_orthogonal
    }

    /// The lower left and upper right corners of the bounding box. O(1).
    pub fn bounds(&self) -> [Point; 2] {
        self.0.ring.bounds
    }

    /// The area, with a relative error below 10⁻¹² however thin or far from the origin the polygon
    /// is. The first call takes O(n).
    pub fn area(&self) -> f64 {
        *self.0.area.get_or_init(|| totals::area(&self.0.ring.closed))
    }

    /// The length of the boundary, with a relative error below 10⁻¹². The first call takes O(n).
    pub fn perimeter(&self) -> f64 {
        *self.0.perimeter.get_or_init(|| totals::perimeter(&self.0.ring.closed))
    }
}

impl PartialEq for Polygon {
    fn eq(&self, other: &Self) -> bool {
        self.vertices() == other.vertices()
    }
}

impl fmt::Debug for Polygon {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Polygon").field(&self.vertices()).finish()
    }
}
