//! One route from any polygon to its answers.

use crate::{
    Algorithm, AlgorithmError, Angle, Kernel, KernelWithHoles, MonotonePath, Orientations,
    OrthogonalPolygon, Point, PointOutside, PolygonWithHoles, ReachMap, Sweep, SweepError,
};

/// A polygon, with or without holes, and the orientations in which paths must be monotone.
///
/// It picks the algorithm, and answers in the same types whichever that is.
///
/// ```
/// use okernel::{Algorithm, Objective, Polygon, PolygonWithHoles, Solver};
///
/// let field = [(0., 0.), (9., 0.), (9., 6.), (0., 6.)];
/// let pond = [(2., 2.), (6., 2.), (4., 3.)];
/// assert_eq!(Solver::new(Polygon::new(field)?, "0".parse()?).algorithm(), Algorithm::Ortho);
///
/// let solver = Solver::new(PolygonWithHoles::new(field, [pond])?, "0".parse()?);
/// assert_eq!(solver.algorithm(), Algorithm::Holes);
/// let best = solver.sweep()?.optimum(Objective::MaxArea).unwrap().angle();
/// assert_eq!(solver.kernel(best).area(), 45.0);
/// assert!(solver.path(best, (1., 1.).into(), (4., 5.).into())?.is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solver {
    polygon: PolygonWithHoles,
    orientations: Orientations,
    algorithm: Algorithm,
}

impl Solver {
    /// Takes the fastest algorithm that applies.
    pub fn new(polygon: impl Into<PolygonWithHoles>, orientations: Orientations) -> Self {
        let polygon = polygon.into();
        let algorithm = match polygon.holes() {
            [] => Algorithm::best_for(polygon.outer()),
            _ => Algorithm::Holes,
        };
        Self { polygon, orientations, algorithm }
    }

    /// Sweeps with `algorithm` instead, unless there are holes, which have only their own.
    ///
    /// # Errors
    ///
    /// If it is [`Algorithm::Ortho`] and the outer ring has a slanted edge.
    pub fn with_algorithm(self, algorithm: Algorithm) -> Result<Self, AlgorithmError> {
        if algorithm == Algorithm::Ortho {
            OrthogonalPolygon::new(self.polygon.outer().clone())?;
        }
        Ok(if self.polygon.holes().is_empty() { Self { algorithm, ..self } } else { self })
    }

    /// The algorithm behind [`sweep`](Self::sweep).
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    /// Prepares the sweep over all angles, at the cost of [`sweep`](crate::sweep) or of
    /// [`kernel_holes::sweep`].
    ///
    /// # Errors
    ///
    /// At once, if there are too many holes.
    pub fn sweep(&self) -> Result<Sweep<KernelWithHoles>, SweepError> {
        if !self.polygon.holes().is_empty() {
            return kernel_holes::sweep(&self.polygon, &self.orientations);
        }
        let sweep = self.algorithm.sweep(self.polygon.outer(), &self.orientations);
        Ok(sweep.expect("the algorithm was checked").assembled(KernelWithHoles::assemble))
    }

    /// The kernel at one angle, at the cost of [`Kernel::new`] or of [`KernelWithHoles::new`].
    pub fn kernel(&self, angle: Angle) -> KernelWithHoles {
        if !self.polygon.holes().is_empty() {
            return KernelWithHoles::new(&self.polygon, &self.orientations, angle);
        }
        let kernel = Kernel::new(self.polygon.outer(), &self.orientations, angle);
        KernelWithHoles::assemble(&mut (!kernel.is_empty()).then_some(kernel).into_iter(), angle)
    }

    /// A monotone path at one angle, if there is one: see [`path`](crate::path).
    ///
    /// # Errors
    ///
    /// If an end is outside the polygon.
    pub fn path(
        &self,
        angle: Angle,
        from: Point,
        to: Point,
    ) -> Result<Option<MonotonePath>, PointOutside> {
        crate::path(&self.polygon, &self.orientations, angle, from, to)
    }

    /// The polygon at one angle, ready to tell what a start reaches and which starts are best.
    pub fn reach_map(&self, angle: Angle) -> ReachMap {
        ReachMap::new(&self.polygon, &self.orientations, angle)
    }
}
