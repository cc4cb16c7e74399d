//! The rotating O-kernel of an axis-parallel polygon, in linear time.
//!
//! In such a polygon the active vertices change only where a cut is parallel to an axis. In between,
//! each cut rolls along one convex chain, which is read off the boundary without sorting, and its
//! ends walk along the boundary without searching.
//!
//! ```
//! use kernel_ortho::{Objective, Orientations, OrthogonalPolygon, Polygon};
//!
//! let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
//! let sweep = kernel_ortho::sweep(&OrthogonalPolygon::new(ell)?, &Orientations::default());
//!
//! let shortest = sweep.optimum(Objective::MinPerimeter).unwrap();
//! assert_eq!((shortest.value(), shortest.is_attained()), (6.0, false));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod chain;
mod polygon;
mod quadrant;

use chain::Chain;
pub use kernel_core::{
    Angle, AngleError, Cell, Cells, Cut, Direction, Interval, Kernel, Objective, Optimum,
    Orientations, OrientationsError, Point, Polygon, PolygonError, PolygonErrorKind, Rational,
    Sample, Shape, Sign, Summary, Sweep,
};
use kernel_core::{Heading, Motion, Pivot, PivotChange, PivotTable};
pub use polygon::{OrthogonalPolygon, SlantedEdge};
use quadrant::Quadrant;

/// Prepares the sweep of an orthogonal polygon, in O(n) time and space.
///
/// The orientations need not be along the axes. Each of the sweep's methods handles O(k n) changes
/// of a pivot or an edge, at O(k) each, so it takes O(n) time for one or two orientations and
/// O(k² n) for k. With three or more, each event at which three cuts meet costs O(k) as well.
pub fn sweep(polygon: &OrthogonalPolygon, orientations: &Orientations) -> Sweep {
    let _phase = tracing::debug_span!("pivots", algorithm = "ortho").entered();
    let polygon = polygon.as_polygon();
    let quadrants = Quadrant::all(polygon);
    let chains = quadrants.each_ref().map(Chain::of);

    let mut changes = Vec::with_capacity(4 + polygon.reflex_vertices().len());
    for (index, quadrant) in quadrants.iter().enumerate() {
        let (heading, at) = (
            Heading::axis(index as u32),
            quadrant.deepest_dent().map_or(Pivot::Free, Pivot::Vertex),
        );
        match (&chains[index], &chains[(index + 2) % 4]) {
            (Some(chain), Some(opposite)) if !chain.overlaps(opposite, quadrant) => {
                let first =
                    chain.vertices().first().map_or(Pivot::Free, |&first| Pivot::Vertex(first));
                changes.push(PivotChange { heading, at, after: first });
                changes.extend(chain.vertices().windows(2).map(|pair| {
                    let [at, after] = [pair[0].min(pair[1]), pair[1]].map(Pivot::Vertex);
                    PivotChange { heading: Heading::new(pair[1], pair[0]), at, after }
                }));
            }
            _ => changes.push(PivotChange { heading, at, after: Pivot::Barred }),
        }
    }
    tracing::debug!(reflex = polygon.reflex_vertices().len(), changes = changes.len());
    Sweep::from_pivots(polygon, orientations, PivotTable::new(changes, Motion::Rolling))
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
