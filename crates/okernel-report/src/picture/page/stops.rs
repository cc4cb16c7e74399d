//! The angles that have a button, each with its exact kernel.

use crate::phrases::{degrees, typeset_degrees};
use crate::picture::contents::Picture;
use crate::question::{FixedKernel, KernelQuestion, Swept};
use okernel::{Angle, Cut, KernelWithHoles, Objective};

/// Each stop can be as large as the polygon.
pub(super) const MOST_ISOLATED: usize = 32;

pub(super) struct Stop {
    pub(super) label: String,
    pub(super) kernel: FixedKernel,
    pub(super) cuts: Vec<Cut>,
    pub(super) is_limit: bool,
    /// Whether it is what a still picture would show, path and all.
    pub(super) is_the_picture: bool,
}

/// The stops, and the one at which the page opens.
pub(super) fn list(picture: &Picture, swept: &Swept, isolated: &[Angle]) -> (Vec<Stop>, usize) {
    let stop = |name: &str, angle: Angle, kernel: FixedKernel, is_attained: bool| {
        let place = if is_attained { "at" } else { "towards" };
        // A limit is not what the cuts at its angle leave.
        let cuts = if is_attained { picture.cuts(angle) } else { Vec::new() };
        Stop {
            label: format!("{name} {place} {}", typeset_degrees(angle.degrees(), 2)),
            is_the_picture: is_attained && angle == picture.kernel.angle,
            is_limit: !is_attained,
            kernel,
            cuts,
        }
    };
    let fixed = |kernel: &KernelWithHoles| {
        FixedKernel::new(kernel, kernel.angle()).expect("a sweep keeps to the limit")
    };
    let margin = swept.margin().into_iter().map(|margin| {
        let name = format!("best for ±{}", degrees(margin.degrees(), 6));
        stop(&name, margin.angle(), fixed(margin.kernel()), true)
    });
    let optima = Objective::ALL.iter().filter_map(|&objective| {
        let best = swept.summary.optimum(objective)?;
        Some(stop(&objective.to_string(), best.angle(), fixed(best.kernel()), best.is_attained()))
    });
    let isolated = isolated.iter().take(MOST_ISOLATED).filter_map(|&angle| {
        Some(stop(
            "isolated",
            angle,
            KernelQuestion::new(picture.orientations.clone(), angle)
                .answer(picture.subject)
                .ok()?,
            true,
        ))
    });
    let mut stops: Vec<_> = margin.chain(optima).chain(isolated).collect();
    let first = stops.iter().position(|stop| stop.is_the_picture).unwrap_or_else(|| {
        stops.insert(0, stop("start", picture.kernel.angle, picture.kernel.clone(), true));
        0
    });
    (stops, first)
}
