//! The choice between the sweeps.

use std::fmt;

use crate::{
    KernelWithHoles, Orientations, OrthogonalPolygon, Polygon, PolygonWithHoles, SlantedEdge,
    Sweep, SweepError,
};

/// Prepares the sweep of `polygon` over all angles, with the fastest algorithm that applies.
///
/// For a fixed number of orientations, an axis-parallel polygon takes O(n) time to prepare, and so
/// does each of the sweep's methods. Any other takes O(n log n) to prepare, and then:
///
/// | Method | Time |
/// |---|---|
/// | [`Sweep::whole`], and [`Sweep::nonempty`] for one orientation | O(n α(n)) |
/// | the others | O(n α(n) log n + e) for e events: usually O(n), and at worst O(n² α(n)) |
///
/// [`kernel_simple::sweep`] and [`kernel_ortho::sweep`] give the growth with the orientations.
pub fn sweep(polygon: &Polygon, orientations: &Orientations) -> Sweep {
    Algorithm::best_for(polygon).sweep(polygon, orientations).expect("the best algorithm applies")
}

/// Prepares the sweep of a polygon that may have holes. With none it is [`sweep`], and otherwise
/// [`kernel_holes::sweep`], which gives the costs.
///
/// ```
/// use okernel::{Objective, PolygonWithHoles};
///
/// let field = [(0., 0.), (9., 0.), (9., 6.), (0., 6.)];
/// let pond = [(2., 2.), (6., 2.), (4., 3.)];
/// let sweep = okernel::sweep_with_holes(&PolygonWithHoles::new(field, [pond])?, &"0".parse()?)?;
///
/// // The pond's strip is narrowest along its base, and parts the kernel in two.
/// let best = sweep.optimum(Objective::MaxArea).unwrap();
/// assert_eq!((best.angle().degrees(), best.value()), (0.0, 45.0));
/// assert_eq!(best.kernel().component_count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// At once, if there are too many holes: see [`SweepError`].
pub fn sweep_with_holes(
    polygon: &PolygonWithHoles,
    orientations: &Orientations,
) -> Result<Sweep<KernelWithHoles>, SweepError> {
    match polygon.holes() {
        [] => Ok(sweep(polygon.outer(), orientations).assembled(KernelWithHoles::assemble)),
        _ => kernel_holes::sweep(polygon, orientations),
    }
}

/// A way to sweep a polygon. All give the same answers where they apply.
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
    /// For polygons with holes: see [`kernel_holes::sweep`]. Without any it is [`Simple`](Self::Simple).
    Holes,
}

/// Why an [`Algorithm`] does not apply to a polygon.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum AlgorithmError {
    /// It needs an axis-parallel polygon.
    #[error(transparent)]
    NotOrthogonal(#[from] SlantedEdge),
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
    ) -> Result<Sweep, AlgorithmError> {
        Ok(match self {
            Self::Simple | Self::Holes => kernel_simple::sweep(polygon, orientations),
            Self::Ortho => {
                kernel_ortho::sweep(&OrthogonalPolygon::new(polygon.clone())?, orientations)
            }
        })
    }
}

/// Prints `simple`, `ortho` or `holes`.
impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Simple => "simple",
            Self::Ortho => "ortho",
            Self::Holes => "holes",
        })
    }
}
