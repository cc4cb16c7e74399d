//! The choice between the two sweeps.

use std::fmt;

use crate::{Orientations, OrthogonalPolygon, Polygon, SlantedEdge, Sweep};

/// Prepares the sweep of `polygon` over all angles, with the fastest algorithm that applies.
///
/// It takes O(n) time for an axis-parallel polygon and O(n log n) for any other.
pub fn sweep(polygon: &Polygon, orientations: &Orientations) -> Sweep {
    let chosen = Algorithm::best_for(polygon).sweep(polygon, orientations);
    chosen.unwrap_or_else(|_| kernel_simple::sweep(polygon, orientations))
}

/// A way to sweep. All give the same answers where they apply.
///
/// ```
/// use okernel::{Algorithm, Orientations, Polygon};
///
/// let triangle = Polygon::new([(0., 0.), (1., 0.), (0., 1.)])?;
/// assert_eq!(Algorithm::best_for(&triangle), Algorithm::Simple);
/// assert!(Algorithm::Ortho.sweep(&triangle, &Orientations::default()).is_err());
/// # Ok::<(), okernel::PolygonError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// For any simple polygon: see [`kernel_simple::sweep`].
    Simple,
    /// For axis-parallel polygons, in linear time: see [`kernel_ortho::sweep`].
    Ortho,
}

impl Algorithm {
    /// The fastest algorithm that applies to `polygon`.
    pub fn best_for(polygon: &Polygon) -> Self {
        if polygon.is_orthogonal() { Self::Ortho } else { Self::Simple }
    }

    /// Prepares the sweep with this algorithm.
    ///
    /// # Errors
    ///
    /// If it is [`Ortho`](Self::Ortho) and the polygon has a slanted edge.
    pub fn sweep(
        self,
        polygon: &Polygon,
        orientations: &Orientations,
    ) -> Result<Sweep, SlantedEdge> {
        Ok(match self {
            Self::Simple => kernel_simple::sweep(polygon, orientations),
            Self::Ortho => {
                kernel_ortho::sweep(&OrthogonalPolygon::new(polygon.clone())?, orientations)
            }
        })
    }
}

/// Prints `simple` or `ortho`.
impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Simple => "simple",
            Self::Ortho => "ortho",
        })
    }
}
