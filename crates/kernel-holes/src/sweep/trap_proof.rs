//! A proof that traps leave no kernel, so that nothing else need be followed while it holds.
//!
//! One hole is enough if it has a trap for every cone. So are two with one open cone each, if their
//! wedges miss each other:
//!
//! ```text
//!     ▒▒▒▒▒▒▒▒▒▒▒▒      The kernel must lie above the first hole
//!   ┄┄┄●┄┄┄┄┄┄┄┄┄┄┄
//!     ╱█╲    ╲█╱
//!   ┄┄┄┄┄┄┄┄┄┄●┄┄┄┄     and below the second.
//!     ▒▒▒▒▒▒▒▒▒▒▒▒
//! ```

use geom_exact::engine::TurnedDirection;
use geom_exact::{Angle, Sign};
use kernel_core::engine::Decider;

use super::openings::Openings;
use super::site::Site;
use crate::wedges::is_past;

#[derive(Clone, Debug)]
pub(super) struct TrapProof {
    /// It holds until a cone of one of these opens.
    holes: [u32; 2],
    /// The angle at which the two wedges may meet.
    pub(super) expiry: Option<Angle>,
    /// Whether it holds exactly at the angle at which it was found, and not only just after.
    pub(super) holds_at_once: bool,
}

impl TrapProof {
    /// A proof just after the decider's angle. It takes O(k n) time.
    pub(super) fn find(site: &Site, openings: &Openings, decider: &Decider<'_>) -> Option<Self> {
        if let Some((hole, _)) = openings.trapping().find(|(_, cones)| cones.is_empty()) {
            return Some(Self { holes: [hole; 2], expiry: None, holds_at_once: true });
        }
        let (problem, count) = (site.problem(), site.problem().orientations.len());
        // Of the holes that the kernel must have passed in a direction, the one that reaches farthest.
        let farthest = |direction: usize| {
            let turned =
                TurnedDirection::new(problem.orientations.directions()[direction], decider.angle);
            let passed = openings
                .trapping()
                .filter(|(_, cones)| cones.iter().all(|&cone| is_past(cone, direction, count)));
            let tangents = passed.map(|(hole, _)| {
                (hole, site.hulls[hole as usize][site.tangent(hole as usize, direction, decider)])
            });
            tangents.reduce(|best, other| {
                match decider.side(&turned, problem.pivot(best.1), problem.pivot(other.1)) {
                    Sign::Positive => other,
                    _ => best,
                }
            })
        };
        (0..count).find_map(|direction| {
            let ((first, pivot), (second, opposite)) =
                (farthest(direction)?, farthest(direction + count)?);
            let width = problem.strip(direction, pivot, opposite).forecast(decider.angle);
            let holds_at_once = width.now == Sign::Negative;
            (width.next == Sign::Negative).then_some(Self {
                holes: [first, second],
                expiry: width.until,
                holds_at_once,
            })
        })
    }

    /// Whether it still holds at `angle`, where cones of the `opened` holes have opened.
    pub(super) fn survives(&self, angle: &Angle, opened: &[u32]) -> bool {
        self.expiry.is_none_or(|expiry| expiry > *angle)
            && !opened.iter().any(|hole| self.holes.contains(hole))
    }
}
