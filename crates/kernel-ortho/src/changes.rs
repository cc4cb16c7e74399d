//! The pivots of all directions, from the four quadrants.

use kernel_core::Polygon;
use kernel_core::engine::{PivotChange, VertexDirection};

use crate::chain::{ConvexChain, dominates};
use crate::quadrant::Quadrant;

/// Takes O(n) time.
pub(crate) fn pivot_changes(polygon: &Polygon) -> Vec<PivotChange> {
    let quadrants = Quadrant::all(polygon);
    let chains = quadrants.each_ref().map(ConvexChain::of);
    let mut changes = Vec::with_capacity(4 + polygon.reflex_vertices().len());
    for (index, quadrant) in quadrants.iter().enumerate() {
        let (direction, at) = (VertexDirection::axis(index as u32), quadrant.deepest_dent());
        match (&chains[index], &chains[(index + 2) % 4]) {
            (Some(chain), Some(opposite)) if !chain.overlaps(opposite, quadrant) => {
                changes.push(PivotChange {
                    direction,
                    at,
                    after: chain.vertices().first().copied(),
                });
                changes.extend(chain.vertices().windows(2).map(|pair| {
                    let [at, after] = [pair[0].min(pair[1]), pair[1]].map(Some);
                    PivotChange { direction: VertexDirection::new(pair[1], pair[0]), at, after }
                }));
            }
            _ => changes.push(PivotChange { direction, at, after: Some(bar(quadrant)) }),
        }
    }
    changes
}

/// The pivot of a *barred* quadrant, whose strip is closed throughout, whichever its true pivots are.
///
/// It is the end of the first edge that cuts more. The opposite quadrant takes the other end, and the
/// two close the strip in every direction between the axes.
fn bar(quadrant: &Quadrant<'_>) -> u32 {
    u32::from(dominates(quadrant.view(1), quadrant.view(0)))
}
