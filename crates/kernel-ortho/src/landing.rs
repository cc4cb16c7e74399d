//! The closed forms' coefficients where every edge is along an axis.
//!
//! The sine and cosine of the turn from a cut to an edge are then components of the cut, so they take
//! no square root. Everything is seen turned so that the edge leads east:
//!
//! ```text
//!         run
//!   from ●━━━━━╳━━━━━━▶ edge        sine   = −(the cut's rise)
//!         ╲   ╱                     reach  = (the lead's rise) / (the cut's rise)
//!     lead ╲ ╱ reach                run    = reach · cosine − (the lead's step east)
//!           ● pivot
//! ```

use geom_exact::Angle;
use kernel_core::Polygon;
use kernel_core::engine::{Anchor, Landing, Outline, PlacedCut, Ruler, Scene, Tally};

pub(crate) fn anchor(scene: &Scene, outlines: &[Outline], angle: &Angle) -> Anchor {
    Anchor::with(scene, outlines, angle, land, Polygon::tabled_tally)
}

#[inline(always)]
fn land(ruler: &Ruler<'_>, cut: &PlacedCut<'_>, edge: u32) -> Landing {
    let ([from, to], [x, y]) = (ruler.scene.polygon.edge(edge), cut.unit);
    let [lead, base] = [cut.pivot, ruler.origin].map(|point| [from.x - point.x, from.y - point.y]);
    let (sine, cosine, lead, lever) = if from.y == to.y {
        let way = 1_f64.copysign(to.x - from.x);
        (-way * y, way * x, [way * lead[0], way * lead[1]], -way * base[1])
    } else {
        let way = 1_f64.copysign(to.y - from.y);
        (way * x, way * y, [way * lead[1], -way * lead[0]], way * base[0])
    };
    if sine.abs() <= ruler.least_sine {
        return ruler.landing(cut, edge);
    }
    let cosecant = 1.0 / sine;
    let reach = -lead[1] * cosecant;
    let run = reach * cosine - lead[0];
    let half_tangent = if cosine > 0.0 { sine / (1.0 + cosine) } else { (1.0 - cosine) * cosecant };
    let detour = cut.along(reach) - Tally { twice_area: lever * run, length: run };
    Landing { reach, cotangent: cosine * cosecant, half_tangent, detour }
}
