//! The cells of a sweep, for callers who draw or analyse the kernel against the angle.

use std::collections::VecDeque;
use std::fmt;
use std::sync::Arc;

use geom_exact::Angle;
use smallvec::SmallVec;

use super::SweepAlgorithm;
use crate::events::{CellRef, Detail, EventLoop, KineticKernel};
use crate::measure::Measure;
use crate::outline::Outline;

/// A range of angles over which a kernel exists and keeps the same pivots and edges, or a single
/// angle at which the kernel need not be the limit of its neighbours.
///
/// Area and perimeter are smooth within a cell, and may jump between cells. Every angle with a
/// kernel is inside a cell or is an end that a cell includes, but for 90°, which is −90°.
///
/// ```
/// use kernel_simple::{Angle, Kernel, Orientations, Polygon, sweep};
///
/// let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
/// let axes = Orientations::default();
///
/// // Each cell is one unbroken piece of the graph of perimeter against the angle.
/// for cell in sweep(&ell, &axes).cells() {
///     let middle = cell.sample(0.5);
///     let kernel = Kernel::new(&ell, &axes, Angle::from_degrees(middle.degrees())?);
///     assert!((middle.perimeter() - kernel.perimeter()).abs() < 1e-8);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Cell {
    algorithm: Arc<dyn SweepAlgorithm>,
    outlines: SmallVec<[Outline; 1]>,
    ends: [Angle; 2],
    includes: [bool; 2],
}

/// The kernel's measures at one angle of a [`Cell`], each right to 10⁻⁹ of the polygon's own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    degrees: f64,
    area: f64,
    perimeter: f64,
}

impl Sample {
    /// The angle in degrees.
    pub fn degrees(&self) -> f64 {
        self.degrees
    }

    /// The kernel's area.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// The kernel's perimeter.
    pub fn perimeter(&self) -> f64 {
        self.perimeter
    }
}

impl Cell {
    /// The least angle.
    pub fn start(&self) -> Angle {
        self.ends[0]
    }

    /// The greatest angle. It equals the start if the cell is a single angle.
    pub fn end(&self) -> Angle {
        self.ends[1]
    }

    /// Whether the start belongs to this cell. If not, a neighbour gives the kernel there, and this
    /// cell's values there are limits.
    pub fn includes_start(&self) -> bool {
        self.includes[0]
    }

    /// Whether the end belongs to this cell.
    pub fn includes_end(&self) -> bool {
        self.includes[1]
    }

    /// The outline of each component.
    #[doc(hidden)]
    pub fn outlines(&self) -> &[Outline] {
        &self.outlines
    }

    /// The closed form's values a `fraction` of the way from the start (0) to the end (1), in
    /// O(k) time. It resolves cells that are narrower than any two floats of degrees.
    ///
    /// A fraction beyond either end counts as that end, and NaN as the start.
    pub fn sample(&self, fraction: f64) -> Sample {
        let fraction = if fraction > 0.0 { fraction.min(1.0) } else { 0.0 };
        let (end, share) = if fraction <= 0.5 { (0, fraction) } else { (1, fraction - 1.0) };
        let anchor = self.algorithm.anchoring().at(
            self.algorithm.problem(),
            &self.outlines,
            &self.ends[end],
        );
        let turn = share * self.ends[0].turn_to(&self.ends[1], 1e-12);
        let value = |measure: Measure| {
            anchor.profile(measure).value(libm::tan(turn * measure.pace())).max(0.0)
        };
        Sample {
            degrees: self.ends[end].degrees() + turn.to_degrees(),
            area: value(Measure::Area),
            perimeter: value(Measure::Perimeter),
        }
    }
}

impl fmt::Debug for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cell")
            .field("ends", &self.ends)
            .field("includes", &self.includes)
            .finish_non_exhaustive()
    }
}

/// The iterator that [`Sweep::cells`](super::Sweep::cells) returns.
#[derive(Clone, Debug)]
pub struct Cells<'a> {
    algorithm: &'a Arc<dyn SweepAlgorithm>,
    /// The closed ranges that are left, and the sweep of the first once that has begun.
    pieces: VecDeque<[Angle; 2]>,
    sweep: Option<(Box<dyn KineticKernel>, EventLoop)>,
    ready: VecDeque<Cell>,
    operations: u64,
}

impl<'a> Cells<'a> {
    pub(super) fn new(
        algorithm: &'a Arc<dyn SweepAlgorithm>,
        pieces: VecDeque<[Angle; 2]>,
    ) -> Self {
        Self { algorithm, pieces, sweep: None, ready: VecDeque::new(), operations: 0 }
    }

    /// How many events, signs and steps of searches the finished ranges have taken.
    #[doc(hidden)]
    pub fn operations(&self) -> u64 {
        self.operations
    }
}

impl Iterator for Cells<'_> {
    type Item = Cell;

    fn next(&mut self) -> Option<Cell> {
        let algorithm = self.algorithm;
        while self.ready.is_empty() {
            let range @ [start, end] = *self.pieces.front()?;
            let (kernel, events) = self.sweep.get_or_insert_with(|| {
                (
                    algorithm.kinetic_kernel(&start, Detail::Outline),
                    EventLoop::new(range, algorithm.problem().angle_error()),
                )
            });
            let mut keep = |cell: CellRef<'_>| {
                let (algorithm, ends) = (Arc::clone(algorithm), [*cell.start, *cell.end]);
                self.ready.push_back(Cell {
                    algorithm,
                    outlines: cell.outlines.into(),
                    ends,
                    includes: cell.includes,
                });
            };
            if !events.step(&mut **kernel, &mut keep) {
                if end < Angle::MAX
                    && let outlines @ [_, ..] = &algorithm.outlines_at(&end)[..]
                {
                    keep(CellRef::single(&end, outlines));
                }
                self.operations += events.events() + kernel.decisions();
                self.sweep = None;
                self.pieces.pop_front();
            }
        }
        self.ready.pop_front()
    }
}

impl std::iter::FusedIterator for Cells<'_> {}
