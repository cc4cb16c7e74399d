//! The kernel of a polygon with holes over all angles.
//!
//! ```text
//! Site ─┬─▶ Openings ─▶ TrapProof     which cones have no trap, and whether that leaves nothing
//!       ├─▶ Gaps ─────▶ Regions      the gaps between the bands, and a component for each region
//!       └─▶ Cover                    which holes lie too deep in a band to matter to the gaps
//! ```
//!
//! [`KineticGrid`] moves these from event to event, for the event loop that all sweeps share.

mod bounds;
mod cover;
mod gaps;
mod kinetic;
mod openings;
mod region;
mod regions;
mod site;
mod trap_proof;

use std::sync::Arc;

use geom_exact::Angle;
use kernel_core::engine::{
    ChordSearch, Detail, Findings, KineticKernel, Outline, PivotTable, SweepAlgorithm, Union,
};
use kernel_core::{Orientations, Polygon, Sweep};
use kinetic::KineticGrid;
use site::Site;

use crate::kernel::outlines_at;
use crate::{KernelWithHoles, PolygonWithHoles, TooManyComponents};

/// The most that k m (m + n) may be. That is about a minute's work.
const MAX_WORK: u64 = 50_000_000;

/// Why a polygon with holes is not swept.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SweepError {
    /// For k orientations, m holes and n vertices in all, k m (m + n) exceeds 50,000,000.
    #[error(
        "a sweep is limited to orientations × holes × (holes + vertices) = {MAX_WORK}, and this one has {work}"
    )]
    #[non_exhaustive]
    TooMuchWork {
        /// That product.
        work: u64,
    },
    /// The kernel at some angle has more components than can be built.
    #[error("at one angle {0}")]
    TooManyComponents(#[from] TooManyComponents),
}

/// Prepares the sweep of a polygon with holes, in O(k n log(k n)) time for n vertices in all.
///
/// Areas and perimeters are sums over the components. They are accurate, and tie, in proportion to
/// the outer ring's own.
///
/// Each method follows the events that occur. With m holes there are O(k m n) at which a hole's tangent
/// passes a vertex or another tangent, at O(k + log n) each, besides the outer ring's own. Angles at
/// which traps leave nothing have none of them, and nor do holes deep inside a band. Space is O(k n), besides the answer.
///
/// ```
/// use kernel_holes::{Objective, PolygonWithHoles};
///
/// let square = |low: f64, high: f64| [(low, low), (high, low), (high, high), (low, high)];
/// let court = PolygonWithHoles::new(square(0.0, 3.0), [square(1.0, 2.0)])?;
/// let summary = kernel_holes::sweep(&court, &"0,90".parse()?)?.summary();
///
/// // The four corners see everything, but only along the axes.
/// assert!(summary.nonempty().iter().all(|angles| angles.start() == angles.end()));
/// let best = summary.optimum(Objective::MaxArea).unwrap();
/// assert_eq!((best.value(), best.kernel().component_count()), (4.0, 4));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// At once, if the work or the answer could exceed a limit: see [`SweepError`].
pub fn sweep(
    polygon: &PolygonWithHoles,
    orientations: &Orientations,
) -> Result<Sweep<KernelWithHoles>, SweepError> {
    let holes = polygon.holes();
    if holes.is_empty() {
        return Ok(kernel_simple::sweep(polygon.outer(), orientations)
            .assembled(KernelWithHoles::assemble));
    }
    let vertices: usize =
        holes.iter().chain([polygon.outer()]).map(|ring| ring.vertices().len()).sum();
    let work =
        [orientations.len(), holes.len(), holes.len() + vertices].map(|factor| factor as u64);
    let work = work.into_iter().fold(1, u64::saturating_mul);
    if work > MAX_WORK {
        return Err(SweepError::TooMuchWork { work });
    }
    let site = Site::new(polygon, orientations);
    for angle in site.crowded_angles() {
        KernelWithHoles::new(polygon, orientations, *angle).components()?;
    }
    Ok(Sweep::new(HolesSweep(Arc::new(site))).assembled(KernelWithHoles::assemble))
}

#[derive(Debug)]
struct HolesSweep(Arc<Site>);

impl SweepAlgorithm for HolesSweep {
    fn table(&self) -> &PivotTable {
        self.0.outer.table()
    }

    fn chord_search(&self) -> ChordSearch {
        self.0.outer.chord_search()
    }

    fn search(&self, range: [Angle; 2], findings: &mut Findings<'_>) {
        // The bounds are floats, which a thin polygon defeats.
        if findings.detail == Detail::Existence || self.0.problem().is_thin {
            findings.sweep(range);
        } else {
            bounds::search(&self.0, range, findings);
        }
    }

    fn passes_over_cells(&self) -> bool {
        true
    }

    fn probe_budget(&self) -> usize {
        bounds::probe_budget(&self.0)
    }

    fn holes(&self) -> &[Polygon] {
        self.0.polygon.holes()
    }

    fn outlines_at(&self, angle: &Angle) -> Vec<Outline> {
        outlines_at(&self.0.polygon, self.0.problem(), angle)
    }

    fn kinetic_kernel(&self, start: &Angle, detail: Detail) -> Box<dyn KineticKernel> {
        Box::new(KineticGrid::new(&self.0, start, detail))
    }

    /// A hole's own strip is never in the kernel.
    fn whole(&self, _: [Angle; 2]) -> Union {
        Union::default()
    }

    fn nonempty(&self, _: [Angle; 2]) -> Option<Union> {
        None
    }
}
