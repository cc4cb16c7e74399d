//! Whether rings are simple, and how they lie to each other.

mod chain;
mod contact;
mod layout;
mod scanline;
mod status;

use chain::RingView;
pub use layout::{Collision, Floor, Layout};
use scanline::scan_rings;

use super::ring::Ring;
use super::turns::Turns;
use super::{Polygon, PolygonError};

pub(super) fn check_simple(ring: &Ring, turns: &Turns) -> Result<(), PolygonError> {
    if let Some(tip) = turns.spike() {
        return Err(ring.explain_spike(tip));
    }
    if !turns.is_convex() {
        let view = RingView { closed: &ring.closed, reversals: &turns.reversals };
        scan_rings(&[view]).map_err(|edges| contact::explain(ring, edges))?;
    }
    Ok(())
}

impl Layout {
    /// Relates the rings exactly, in O(n log n).
    ///
    /// # Errors
    ///
    /// Some collision, if there is one.
    pub fn of(rings: &[Polygon]) -> Result<Self, Collision> {
        let closed: Vec<_> = rings.iter().map(Polygon::closed_ring).collect();
        let reversals: Vec<_> = closed.iter().map(|ring| Turns::of(ring).reversals).collect();
        let views = closed.iter().zip(&reversals);
        let views: Vec<_> =
            views.map(|(closed, reversals)| RingView { closed, reversals }).collect();
        scan_rings(&views).map_err(|conflict| {
            let (location, crosses) = contact::locate(&closed, conflict);
            Collision { edges: conflict.map(|edge| (edge.ring, edge.vertex)), location, crosses }
        })
    }
}
