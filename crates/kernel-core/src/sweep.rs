//! The kernel over all angles.

mod cells;
mod intervals;
mod pivots;
mod screen;
mod stretches;
mod table;

pub use cells::{Cell, Cells, Sample};
use geom_exact::{Angle, Sign};
pub use intervals::Interval;
pub(crate) use intervals::Period;
use intervals::Union;
use pivots::Pivots;
pub(crate) use stretches::{Detail, Stretch, Stretches};
pub use table::{Heading, Motion, Pivot, PivotChange, PivotTable};
use tracing::{debug, debug_span};

use crate::optimize::{Keep, Optimizer, greatest_area};
use crate::outline::{Approach, Moment, Scene};
use crate::{Objective, Optimum, Orientations, Polygon};

/// A polygon's kernel as its orientations turn from −90° to 90°.
///
/// `okernel::sweep`, `kernel_simple::sweep` and `kernel_ortho::sweep` each make one, and state
/// what its methods cost. It holds only the pivots of all directions. Each method then streams the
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
pub struct Sweep {
    scene: Scene,
    table: PivotTable,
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
pub struct Summary {
    nonempty: Vec<Interval>,
    whole: Vec<Interval>,
    optima: [Option<Optimum>; Objective::ALL.len()],
    events: u64,
}

impl Summary {
    /// The angles at which the kernel is not empty.
    pub fn nonempty(&self) -> &[Interval] {
        &self.nonempty
    }

    /// The angles at which the kernel is the whole polygon.
    pub fn whole(&self) -> &[Interval] {
        &self.whole
    }

    /// An optimum, or `None` if the kernel is empty at every angle.
    pub fn optimum(&self, objective: Objective) -> Option<&Optimum> {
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
    pub fn from_pivots(polygon: &Polygon, orientations: &Orientations, table: PivotTable) -> Self {
        Self { scene: Scene::new(polygon, orientations.clone()), table }
    }

    /// The angles at which the kernel is not empty. A point or a segment counts as a kernel.
    pub fn nonempty(&self) -> Vec<Interval> {
        let _phase = debug_span!("nonempty").entered();
        if self.scene.orientations.len() == 1 {
            // One strip always meets the polygon, so the boundary need not be followed.
            return self.intervals_from_pivots(
                |pivots| !pivots.has_closed_strip(),
                |pivots, angle| match *pivots {
                    [Some(pivot), Some(opposite)] => {
                        self.scene.strip(0, pivot, opposite).sign_at(angle) != Sign::Negative
                    }
                    _ => true,
                },
            );
        }
        let mut union = Union::default();
        let events = self.run(&[], Detail::Existence, |start, end| union.add(start, end), |_| ());
        debug!(events);
        union.repeated(self.period())
    }

    /// The angles at which the kernel is the whole polygon, which is then monotone in every
    /// orientation. Only the pivots are followed.
    pub fn whole(&self) -> Vec<Interval> {
        let _phase = debug_span!("whole").entered();
        self.intervals_from_pivots(
            |pivots| pivots.current().iter().all(|&pivot| pivot == Pivot::Free),
            |pivots, _| pivots.iter().all(Option::is_none),
        )
    }

    /// The best angle for `objective`, or `None` if the kernel is empty at every angle.
    ///
    /// Of tied optima it is always the same one, and one that is attained if there is any. The
    /// greatest area is found without visiting the runs of cells that a bound rules out.
    pub fn optimum(&self, objective: Objective) -> Option<Optimum> {
        self.optimize(objective, Keep::One).optimum(objective)
    }

    /// All angles from −90° to 90° that tie for `objective`, in order. A range over which the value
    /// stays the same is one entry, with a [`plateau`](Optimum::plateau), or two if it crosses ±90°.
    ///
    /// A value ties if it differs from the best by at most 10⁻¹² of the polygon's own area or
    /// perimeter. Limits are listed only if no tie is attained.
    pub fn tied_optima(&self, objective: Objective) -> Vec<Optimum> {
        self.optimize(objective, Keep::All).ties(objective)
    }

    /// The intervals and all four optima, from one pass.
    pub fn summary(&self) -> Summary {
        let _phase = debug_span!("summary").entered();
        let (mut nonempty, mut whole) = (Union::default(), Union::default());
        let mut optimizer = Optimizer::new(&self.scene, &self.table, Objective::ALL, Keep::One);
        let mut cells = 0_u64;
        let exists = |start: &Angle, end: &Angle| nonempty.add(start, end);
        let events = self.run(Objective::ALL, Detail::Outline, exists, |stretch| {
            cells += 1;
            if stretch.outline.is_whole() {
                whole.add(stretch.start, stretch.end);
            }
            optimizer.consider(stretch);
        });
        debug!(events, cells);
        Summary {
            nonempty: nonempty.repeated(self.period()),
            whole: whole.repeated(self.period()),
            optima: std::array::from_fn(|index| optimizer.optimum(Objective::ALL[index])),
            events,
        }
    }

    /// The cells in which a kernel exists, in order from −90° to 90°. They are not stored.
    pub fn cells(&self) -> Cells<'_> {
        let range = [Angle::MIN, Angle::MAX];
        Cells::new(&self.scene, Stretches::new(&self.scene, &self.table, range, Detail::Outline))
    }

    fn period(&self) -> Period {
        Period::of(&self.scene.orientations)
    }

    /// Sweeps one period, but for what can be passed over without missing one of the `objectives`.
    /// `exists` is told of every range with a kernel, swept or not. Returns the number of events.
    fn run(
        &self,
        objectives: &[Objective],
        detail: Detail,
        mut exists: impl FnMut(&Angle, &Angle),
        mut emit: impl FnMut(Stretch<'_>),
    ) -> u64 {
        let range = self.period().range();
        let runs = match self.table.motion {
            Motion::Rolling => screen::screen(&self.scene, &self.table, range, objectives),
            Motion::Jumping => vec![range],
        };
        let (mut events, mut reached) = (0, range[0]);
        for [start, end] in runs {
            if reached < start {
                exists(&reached, &start);
            }
            if start < end {
                events += Stretches::new(&self.scene, &self.table, [start, end], detail).for_each(
                    |stretch| {
                        exists(stretch.start, stretch.end);
                        emit(stretch);
                    },
                );
            }
            reached = end;
        }
        events
    }

    fn optimize(&self, objective: Objective, keep: Keep) -> Optimizer<'_> {
        let _phase = debug_span!("optimize", ?objective).entered();
        let mut optimizer = Optimizer::new(&self.scene, &self.table, &[objective], keep);
        let has_fans = objective == Objective::MaxArea && !self.scene.is_thin;
        let events = if has_fans && self.table.motion == Motion::Jumping {
            greatest_area(self.period().range(), &mut optimizer)
        } else {
            self.run(
                &[objective],
                Detail::Outline,
                |_, _| (),
                |stretch| optimizer.consider(stretch),
            )
        };
        debug!(events);
        optimizer
    }

    /// The angles with a property that the pivots decide, just after an angle and exactly at it.
    fn intervals_from_pivots(
        &self,
        holds_after: impl Fn(&Pivots<'_>) -> bool,
        holds_at: impl Fn(&[Option<u32>], &Angle) -> bool,
    ) -> Vec<Interval> {
        let [mut angle, end] = self.period().range();
        let mut pivots =
            Pivots::new(&self.scene, &self.table, &Moment::new(&angle, Approach::After));
        let (mut union, mut exact) = (Union::default(), Vec::new());
        loop {
            let next = pivots.deadline().filter(|&next| *next < end).copied();
            if holds_after(&pivots) {
                union.add(&angle, &next.unwrap_or(end));
            } else if pivots.write_exact(&mut exact) && holds_at(&exact, &angle) {
                union.add(&angle, &angle);
            }
            let Some(next) = next else { return union.repeated(self.period()) };
            angle = next;
            pivots.advance(&Moment::new(&angle, Approach::After));
        }
    }
}
