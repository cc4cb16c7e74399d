//! The angle at which a building stands.

use geom_exact::{Angle, Formula, Number, Point, Sign, Vector};

use crate::Polygon;

/// Positive if the first edge is the longer.
struct Longer([[Point; 2]; 2]);

impl Formula for Longer {
    fn evaluate<N: Number>(&self) -> N {
        let [first, second] = self.0.map(|[from, to]| Vector::<N>::between(from, to));
        first.dot(&first) - second.dot(&second)
    }
}

impl Polygon {
    /// The exact angle of the longest edge, or of the first such in [`vertices`](Self::vertices). O(n).
    ///
    /// ```
    /// # use kernel_core::Polygon;
    /// let barn = Polygon::new([(0., 0.), (4., 2.), (3., 4.), (-1., 2.)])?;
    /// assert_eq!(barn.wall_angle(), "2:1".parse()?);
    ///
    /// // No float holds the differences along this edge.
    /// let shed = Polygon::new([(0.1, 0.3), (700.7, 350.9), (300., 400.)])?;
    /// assert!(shed.wall_angle().direction().is_none());
    /// assert!((shed.wall_angle().degrees() - 350.6_f64.atan2(700.6).to_degrees()).abs() < 1e-12);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn wall_angle(&self) -> Angle {
        let edges = (1..self.vertex_count()).map(|vertex| self.edge(vertex));
        let [from, to] = edges.fold(self.edge(0), |longest, edge| {
            if Longer([edge, longest]).sign() == Sign::Positive { edge } else { longest }
        });
        Angle::through(from, to)
    }
}
