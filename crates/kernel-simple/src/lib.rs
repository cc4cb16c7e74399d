//! The O-kernel of a simple polygon as its orientations turn.
//!
//! [`sweep`] finds the pivot of every direction from one pair of envelopes. The [`Sweep`] that it
//! returns then gives the angles at which a kernel exists, the best angles, and the cells.
//!
//! ```
//! use kernel_simple::{Objective, Polygon};
//!
//! let zigzag = Polygon::new([(2., 2.), (3., 4.), (0., 3.), (3., 1.), (0., 0.), (4., 1.)])?;
//! let sweep = kernel_simple::sweep(&zigzag, &"0".parse()?);
//!
//! let [interval] = sweep.nonempty()[..] else { panic!() };
//! assert_eq!((interval.start(), interval.end()), ("-45".parse()?, "1:2".parse()?));
//! assert_eq!(sweep.optimum(Objective::MaxArea).unwrap().value(), zigzag.area());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod dual;

use envelope::{Side, generic::envelope};
pub use kernel_core::{
    Angle, AngleError, Cell, Cells, Cut, Direction, Interval, Kernel, Objective, Optimum,
    Orientations, OrientationsError, Point, Polygon, PolygonError, PolygonErrorKind, Rational,
    Sample, Shape, Sign, Summary, Sweep,
};
use kernel_core::{Motion, Pivot, PivotChange, PivotTable};

/// Prepares the sweep of any simple polygon, in O(n log n) time and O(n α(n)) space.
///
/// For a fixed number k of orientations, the sweep's methods then take these times, and O(k n α(n))
/// space besides their answers:
///
/// | Method | Time |
/// |---|---|
/// | [`Sweep::whole`], and [`Sweep::nonempty`] for k = 1 | O(n α(n)) |
/// | the others | O(n α(n) log n + e), for the e = O(n² α(n)) events that occur |
///
/// There are O(k n² α(n)) events at which the end of a cut passes a vertex, at O(log k) each. An
/// event that changes a pivot or the number of sides costs O(k), and so does measuring a cell. An
/// ordinary polygon has O(k n) events in all.
pub fn sweep(polygon: &Polygon, orientations: &Orientations) -> Sweep {
    let _phase = tracing::debug_span!("pivots", algorithm = "simple").entered();
    let mut changes = Vec::new();
    for half in dual::halves(polygon) {
        let pivot =
            |source: Option<usize>| source.map_or(Pivot::Free, |i| Pivot::Vertex(half.vertex(i)));
        let breakpoints = envelope(&half, Side::Upper);
        changes.reserve(breakpoints.len() + 1);
        if breakpoints.first().is_none_or(|first| first.x() != half.start()) {
            changes.push(PivotChange {
                heading: half.start(),
                at: Pivot::Free,
                after: Pivot::Free,
            });
        }
        changes.extend(breakpoints.iter().filter(|point| point.x() != half.end()).map(|point| {
            PivotChange { heading: point.x(), at: pivot(point.at()), after: pivot(point.after()) }
        }));
    }
    tracing::debug!(reflex = polygon.reflex_vertices().len(), changes = changes.len());
    Sweep::from_pivots(polygon, orientations, PivotTable::new(changes, Motion::Jumping))
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
