//! The kernel over all angles.

mod algorithm;
mod cells;
mod findings;
mod margin;

use std::sync::Arc;

pub use algorithm::SweepAlgorithm;
pub use cells::{Cell, Cells, Sample};
pub use findings::Findings;
use findings::Intervals;
use geom_exact::{Angle, Point};
pub use margin::{InvalidMargin, Margin};
use tracing::{debug, debug_span};

use crate::events::{CellRef, PivotTable};
use crate::intervals::{Interval, Period, Union};
use crate::optimize::{Assembly, Keep};
use crate::outline::Problem;
use crate::{Kernel, Objective, Optimum, PointOutside, viewpoint};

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
    /// The closed range to which it is restricted. It crosses the vertical if it ends before it starts.
    within: Option<[Angle; 2]>,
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
    /// One for each objective, or none.
    optima: Vec<Optimum<K>>,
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
        self.optima.iter().find(|optimum| optimum.objective() == objective)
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
        Self { algorithm: Arc::new(algorithm), assembly, within: None }
    }

    /// The same sweep, with each result's kernel put together from its components.
    #[doc(hidden)]
    pub fn assembled<K>(self, assembly: Assembly<K>) -> Sweep<K> {
        Sweep { algorithm: self.algorithm, assembly, within: self.within }
    }
}

impl<K> Sweep<K> {
    /// The sweep of the closed range from `start` counterclockwise to `end`, in place of any range that
    /// this one has. All its methods answer for those angles alone, and follow only their events.
    ///
    /// The range crosses the vertical if `end` is less than `start`. From [`Angle::MIN`] to
    /// [`Angle::MAX`] it is every angle. Results still lie in [−90°, 90°], and list 90° as −90°.
    ///
    /// ```
    /// use kernel_simple::{Objective, Orientations, Polygon, sweep};
    ///
    /// let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
    /// let steep = sweep(&ell, &Orientations::default()).within("80".parse()?, "100".parse()?);
    /// assert_eq!(format!("{:?}", steep.nonempty()), "[[-90°, -80°], [80°, 90°]]");
    /// assert_eq!(steep.optimum(Objective::MaxArea).unwrap().angle().degrees(), -90.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn within(&self, start: Angle, end: Angle) -> Self {
        let orientations = &self.algorithm.problem().orientations;
        let ends = [start, end].map(|angle| orientations.as_turn(angle));
        let within = (ends != [Angle::MIN, Angle::MAX])
            .then(|| ends.map(|angle| if angle == Angle::MAX { Angle::MIN } else { angle }));
        Self { algorithm: Arc::clone(&self.algorithm), assembly: self.assembly, within }
    }

    /// The angles at which a point is in the kernel. Their ends are rational.
    ///
    /// It takes O(k n log(k n)) time, and follows no events.
    ///
    /// ```
    /// use kernel_simple::{Polygon, sweep};
    ///
    /// let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
    /// let angles = sweep(&ell, &"0".parse()?).angles_from((2.0, 0.0).into())?;
    /// // The cut through (1, 1) passes the point at −45°, and −90° is the same line as 90°.
    /// assert_eq!(format!("{angles:?}"), "[[-90°, -90°], [-45°, 90°]]");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the point is outside the polygon. One on the boundary is inside.
    pub fn angles_from(&self, point: Point) -> Result<Vec<Interval>, PointOutside> {
        let (problem, holes) = (self.algorithm.problem(), self.algorithm.holes());
        problem.polygon.require(holes, point)?;
        let (angles, mut union) = (viewpoint::angles(problem, holes, point), Union::default());
        for [first, last] in self.pieces() {
            let parts = angles.iter().map(|[start, end]| [*start.max(&first), *end.min(&last)]);
            parts
                .filter(|[start, end]| start <= end)
                .for_each(|[start, end]| union.add(&start, &end));
        }
        Ok(union.repeated(Period::HALF_TURN))
    }

    /// The angles at which the kernel is not empty. A point or a segment counts as a kernel.
    pub fn nonempty(&self) -> Vec<Interval> {
        let _phase = debug_span!("nonempty").entered();
        self.intervals(false, |range| {
            let searched =
                || self.search_for_intervals(range).intervals.unwrap_or_default().nonempty;
            self.algorithm.nonempty(range).unwrap_or_else(searched)
        })
    }

    /// The work that [`nonempty`](Self::nonempty) takes for k > 1, in events, signs and steps of searches.
    #[doc(hidden)]
    pub fn nonempty_operations(&self) -> u64 {
        let findings = self.search_for_intervals(self.period().range());
        findings.events + findings.decisions
    }

    /// The angles at which the kernel is the whole polygon, which is then monotone in every
    /// orientation. Only the pivots are followed.
    pub fn whole(&self) -> Vec<Interval> {
        let _phase = debug_span!("whole").entered();
        self.intervals(true, |range| self.algorithm.whole(range))
    }

    /// The best angle for `objective`, or `None` if the kernel is empty at every angle.
    ///
    /// Of tied optima it is always the same one, and one that is attained if there is any. The
    /// greatest area is found without visiting the runs of cells that a bound rules out.
    pub fn optimum(&self, objective: Objective) -> Option<Optimum<K>> {
        self.search(&[objective], Keep::One, None).optimizer.optimum(objective, self.assembly)
    }

    /// All angles from −90° to 90° that tie for `objective`, in order. A range over which the value
    /// stays the same is one entry, with a [`plateau`](Optimum::plateau), or two if it crosses ±90°.
    ///
    /// A value ties if it differs from the best by at most 10⁻¹² of the polygon's own area or
    /// perimeter. Limits are listed only if no tie is attained.
    pub fn tied_optima(&self, objective: Objective) -> Vec<Optimum<K>> {
        self.search(&[objective], Keep::All, None).optimizer.ties(objective, self.assembly)
    }

    /// The intervals and all four optima, from one pass.
    pub fn summary(&self) -> Summary<K> {
        let _phase = debug_span!("summary").entered();
        let Findings { intervals, optimizer, events, .. } =
            self.search(Objective::ALL, Keep::One, Some(Intervals::default()));
        let Intervals { nonempty, whole } = intervals.unwrap_or_default();
        let [nonempty, whole] = [nonempty, whole].map(|union| union.repeated(self.period()));
        let mut optima = Vec::with_capacity(Objective::ALL.len());
        optima.extend(
            Objective::ALL.iter().filter_map(|&goal| optimizer.optimum(goal, self.assembly)),
        );
        Summary { nonempty, whole, optima, events }
    }

    /// The problem in which the cells' outlines are numbered, and the pivots of the outer ring.
    #[doc(hidden)]
    pub fn setting(&self) -> (&Problem, &PivotTable) {
        (self.algorithm.problem(), self.algorithm.table())
    }

    /// The cells in which a kernel exists, in ascending order. They are not stored.
    pub fn cells(&self) -> Cells<'_> {
        Cells::new(&self.algorithm, self.pieces().collect())
    }

    /// The period whose copies make up the answer.
    fn period(&self) -> Period {
        match self.within {
            None => Period::of(&self.algorithm.problem().orientations),
            Some(_) => Period::HALF_TURN,
        }
    }

    /// The closed ranges that it answers for, ascending. One that ends at 90° leaves that to −90°.
    fn pieces(&self) -> impl Iterator<Item = [Angle; 2]> + use<K> {
        match self.within {
            None => [Some([Angle::MIN, Angle::MAX]), None],
            Some([start, end]) if start <= end => [Some([start, end]), None],
            Some([start, end]) => [Some([Angle::MIN, end]), Some([start, Angle::MAX])],
        }
        .into_iter()
        .flatten()
    }

    /// Visits the half-open ranges that must be searched, and the closed ends that must be examined.
    fn visit<T>(
        &self,
        state: &mut T,
        search: impl Fn(&mut T, [Angle; 2]),
        examine: impl Fn(&mut T, CellRef<'_>),
    ) {
        if self.within.is_none() {
            return search(state, self.period().range());
        }
        for [start, end] in self.pieces() {
            if start < end {
                search(state, [start, end]);
            }
            if end < Angle::MAX
                && let outlines @ [_, ..] = &self.algorithm.outlines_at(&end)[..]
            {
                examine(state, CellRef::single(&end, outlines));
            }
        }
    }

    /// The angles with a kernel, or with the whole polygon, given those of any half-open range.
    fn intervals(
        &self,
        must_be_whole: bool,
        of_range: impl Fn([Angle; 2]) -> Union,
    ) -> Vec<Interval> {
        let mut union = Union::default();
        self.visit(
            &mut union,
            |union, range| union.append(of_range(range)),
            |union, cell| {
                if !must_be_whole || cell.outlines[0].is_whole() {
                    union.add(cell.start, cell.end);
                }
            },
        );
        union.repeated(self.period())
    }

    fn search_for_intervals(&self, range: [Angle; 2]) -> Findings<'_> {
        let mut findings = Findings::new(&*self.algorithm, self.period(), &[], Keep::One);
        findings.intervals = Some(Default::default());
        self.algorithm.search(range, &mut findings);
        findings
    }

    /// Searches all its angles for some optima, and adds to the `intervals` if there are any.
    fn search<'a>(
        &'a self,
        objectives: &'a [Objective],
        keep: Keep,
        intervals: Option<Intervals>,
    ) -> Findings<'a> {
        let _phase = debug_span!("search", ?objectives).entered();
        let mut findings = Findings::new(&*self.algorithm, self.period(), objectives, keep);
        findings.intervals = intervals;
        let search = |findings: &mut Findings<'_>, range| self.algorithm.search(range, findings);
        self.visit(&mut findings, search, Findings::add);
        debug!(events = findings.events);
        findings
    }
}
