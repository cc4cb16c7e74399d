//! The kernel over all angles.

mod algorithm;
mod cells;

use std::sync::Arc;

pub use algorithm::{Findings, SweepAlgorithm};
pub use cells::{Cell, Cells, Sample};
use tracing::{debug, debug_span};

use crate::intervals::{Interval, Period};
use crate::optimize::{Assembly, Keep};
use crate::{Kernel, Objective, Optimum};

/// A polygon's kernel as its orientations turn from −90° to 90°.
///
/// `okernel::sweep`, `kernel_simple::sweep`, `kernel_ortho::sweep` and `kernel_holes::sweep` each
/// make one, and state what its methods cost. `K` is the type of its results' kernels.
///
/// It holds only the pivots of all directions. Each method then streams the
/// events that its own question needs, so ask for the [`summary`](Self::summary) if you want
/// everything.
///
/// Which kernels exist, and the angles at which that changes, are decided exactly. Values are right
/// to 10⁻⁹ of the polygon's own area or perimeter.
///
/// ```
/// use kernel_simple::{Angle, Objective, Polygon, sweep};
///
/// let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
/// let sweep = sweep(&ell, &"0".parse()?);
///
/// // There is always a kernel, and from 0° to 90° it is the whole polygon.
/// let (nonempty, whole) = (sweep.nonempty(), sweep.whole());
/// assert_eq!([nonempty[0].start(), nonempty[0].end()], [Angle::MIN, Angle::MAX]);
/// assert_eq!([whole[1].start(), whole[1].end()], [Angle::ZERO, Angle::MAX]);
/// assert!(whole[0].contains(Angle::MAX), "that is −90° too");
/// assert_eq!(sweep.optimum(Objective::MaxArea).unwrap().value(), 3.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Sweep<K = Kernel> {
    algorithm: Arc<dyn SweepAlgorithm>,
    assembly: Assembly<K>,
}

/// The intervals and the four optima of a [`Sweep`].
///
/// ```
/// use kernel_simple::{Objective, Orientations, Polygon, sweep};
///
/// let triangle = Polygon::new([(0., 0.), (4., 0.), (0., 3.)])?;
/// let summary = sweep(&triangle, &Orientations::default()).summary();
///
/// // A convex polygon is its own kernel at every angle.
/// assert_eq!(summary.whole(), summary.nonempty());
/// assert_eq!(summary.optimum(Objective::MinArea).unwrap().value(), 6.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Summary<K = Kernel> {
    nonempty: Vec<Interval>,
    whole: Vec<Interval>,
    optima: [Option<Optimum<K>>; Objective::ALL.len()],
    events: u64,
}

impl<K> Summary<K> {
    /// The angles at which the kernel is not empty.
    pub fn nonempty(&self) -> &[Interval] {
        &self.nonempty
    }

    /// The angles at which the kernel is the whole polygon.
    pub fn whole(&self) -> &[Interval] {
        &self.whole
    }

    /// An optimum, or `None` if the kernel is empty at every angle.
    pub fn optimum(&self, objective: Objective) -> Option<&Optimum<K>> {
        self.optima[objective as usize].as_ref()
    }

    /// How many events the sweep handled.
    #[doc(hidden)]
    pub fn events(&self) -> u64 {
        self.events
    }
}

impl Sweep {
    #[doc(hidden)]
    pub fn new(algorithm: impl SweepAlgorithm + 'static) -> Self {
        let assembly: Assembly<_> = |parts, _| parts.next().expect("an optimum has a kernel");
        Self { algorithm: Arc::new(algorithm), assembly }
    }

    /// The same sweep, with each result's kernel put together from its components.
    #[doc(hidden)]
    pub fn assembled<K>(self, assembly: Assembly<K>) -> Sweep<K> {
        Sweep { algorithm: self.algorithm, assembly }
    }
}

impl<K> Sweep<K> {
    /// The angles at which the kernel is not empty. A point or a segment counts as a kernel.
    pub fn nonempty(&self) -> Vec<Interval> {
        let _phase = debug_span!("nonempty").entered();
        let union = self.algorithm.nonempty(self.period().range()).unwrap_or_else(|| {
            let [nonempty, _] = self.search(&[], Keep::One, true).intervals.unwrap_or_default();
            nonempty
        });
        union.repeated(self.period())
    }

    /// The angles at which the kernel is the whole polygon, which is then monotone in every
    /// orientation. Only the pivots are followed.
    pub fn whole(&self) -> Vec<Interval> {
        let _phase = debug_span!("whole").entered();
        self.algorithm.whole(self.period().range()).repeated(self.period())
    }

    /// The best angle for `objective`, or `None` if the kernel is empty at every angle.
    ///
    /// Of tied optima it is always the same one, and one that is attained if there is any. The
    /// greatest area is found without visiting the runs of cells that a bound rules out.
    pub fn optimum(&self, objective: Objective) -> Option<Optimum<K>> {
        self.search(&[objective], Keep::One, false).optimizer.optimum(objective, self.assembly)
    }

    /// All angles from −90° to 90° that tie for `objective`, in order. A range over which the value
    /// stays the same is one entry, with a [`plateau`](Optimum::plateau), or two if it crosses ±90°.
    ///
    /// A value ties if it differs from the best by at most 10⁻¹² of the polygon's own area or
    /// perimeter. Limits are listed only if no tie is attained.
    pub fn tied_optima(&self, objective: Objective) -> Vec<Optimum<K>> {
        self.search(&[objective], Keep::All, false).optimizer.ties(objective, self.assembly)
    }

    /// The intervals and all four optima, from one pass.
    pub fn summary(&self) -> Summary<K> {
        let _phase = debug_span!("summary").entered();
        let Findings { intervals, optimizer, events, .. } =
            self.search(Objective::ALL, Keep::One, true);
        let [nonempty, whole] =
            intervals.unwrap_or_default().map(|union| union.repeated(self.period()));
        let optima =
            std::array::from_fn(|index| optimizer.optimum(Objective::ALL[index], self.assembly));
        Summary { nonempty, whole, optima, events }
    }

    /// The cells in which a kernel exists, in order from −90° to 90°. They are not stored.
    pub fn cells(&self) -> Cells<'_> {
        Cells::new(&self.algorithm)
    }

    fn period(&self) -> Period {
        Period::of(&self.algorithm.table().scene().orientations)
    }

    fn search<'a>(
        &'a self,
        objectives: &'a [Objective],
        keep: Keep,
        wants_intervals: bool,
    ) -> Findings<'a> {
        let _phase = debug_span!("search", ?objectives).entered();
        let mut findings = Findings::new(&*self.algorithm, objectives, keep, wants_intervals);
        self.algorithm.search(self.period().range(), &mut findings);
        debug!(events = findings.events);
        findings
    }
}
