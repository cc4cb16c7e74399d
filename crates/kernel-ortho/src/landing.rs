//! The closed forms' coefficients where every edge is along an axis.
//!
//! The general ones see each vector from the edge's own direction, which takes a square root and two
//! divisions. Here that view is a quarter turn or none, and gives the same bits.

use kernel_core::Polygon;
use kernel_core::engine::{Anchoring, Landing, PlacedCut, Ruler};

pub(crate) const ANCHORING: Anchoring = Anchoring(|anchor, problem, outlines, angle| {
    anchor.set(problem, outlines, angle, land, Polygon::tabled_sums);
});

#[inline(always)]
fn land(ruler: &Ruler<'_>, cut: &PlacedCut<'_>, edge: u32) -> Landing {
    let [from, to] = ruler.problem.polygon.edge(edge);
    let [lead, base] = [cut.pivot, ruler.origin].map(|point| [from.x - point.x, from.y - point.y]);
    let way = 1_f64.copysign((to.x - from.x) + (to.y - from.y));
    let in_frame =
        |[x, y]: [f64; 2]| if from.y == to.y { [way * x, way * y] } else { [way * y, -way * x] };
    ruler.landing_in_frame(cut, edge, [cut.unit, lead, base].map(in_frame))
}
