//! What the report on one sweep says beyond its figures.

use super::angles::Angles;
use crate::phrases::{area, degrees, share};
use crate::question::{SweepQuestion, Swept};
use crate::remedy::{Remedy, Wording};
use crate::subject::Subject;
use okernel::{Angle, KernelWithHoles, Objective, Orientations, PolygonWithHoles};

pub(super) const DIGITS: usize = 7;
pub(super) const DECIMALS: usize = 6;

/// A turn that the printed degrees barely show.
const SLIGHT_TURN: f64 = 1e-6;

/// A slight turn that loses less than this share of the best area is not worth a remark.
const NOTABLE_LOSS: f64 = 1e-3;

/// Whether the holes are why no angle has a kernel, and whether fewer orientations would help.
pub(super) fn on_holes(
    polygon: &PolygonWithHoles,
    question: &SweepQuestion,
    wording: Wording,
) -> Vec<String> {
    if polygon.holes().is_empty() {
        return Vec::new();
    }
    let outer =
        question.restrict(okernel::sweep(polygon.outer(), &question.orientations)).nonempty();
    let mut lines = vec![match outer[..] {
        [] => "The outer ring alone has none either.".into(),
        _ => format!(
            "The holes are the cause: the outer ring alone has one at {}.",
            Angles::new(&outer, question.period()).phrase(DECIMALS)
        ),
    }];
    // Any single orientation is a turn of 0°.
    if question.orientations.len() > 1
        && let Ok(level) = Orientations::new([Angle::ZERO])
        && let Ok(sweep) = okernel::sweep_with_holes(polygon, &level)
    {
        lines.push(match &sweep.nonempty()[..] {
            [] => "One orientation would leave none either.".into(),
            some => format!(
                "One orientation{} would leave a kernel at {}.",
                wording.between(" (", &Remedy::OneOrientation, ")"),
                Angles::new(some, 180.0).phrase(DECIMALS)
            ),
        });
    }
    lines
}

/// The ranges over which the area is greatest.
pub(super) fn on_plateau(swept: &Swept, _: &Subject, _: Wording) -> Option<String> {
    let plateaus: Vec<_> = swept
        .sweep
        .tied_optima(Objective::MaxArea)
        .iter()
        .filter_map(|tie| tie.plateau())
        .collect();
    let angles = (!plateaus.is_empty()).then(|| Angles::new(&plateaus, swept.question.period()))?;
    Some(format!("The area is at its greatest at {}.", angles.phrase(DECIMALS)))
}

/// What a slight turn leaves of the greatest area.
pub(super) fn on_jump(swept: &Swept, subject: &Subject, wording: Wording) -> Option<String> {
    let question = &swept.question;
    let best = swept.summary.optimum(Objective::MaxArea)?;
    let turned = |turn: f64| Angle::from_degrees(best.angle().degrees() + turn).ok();
    let areas = [turned(-SLIGHT_TURN)?, turned(SLIGHT_TURN)?]
        .map(|angle| KernelWithHoles::new(&subject.polygon, &question.orientations, angle).area());
    let left = areas[0].min(areas[1]);
    let way = match areas.map(|area| area < best.value() * (1.0 - NOTABLE_LOSS)) {
        [false, false] => return None,
        [true, false] => "clockwise leaves",
        [false, true] => "counterclockwise leaves",
        [true, true] => "either way leaves as little as",
    };
    let remedy = match question.margin {
        None => wording.between(" ", &Remedy::Margin, "."),
        Some(_) => String::new(),
    };
    Some(format!(
        "The greatest area lies at a jump: a turn of a millionth of a degree {way} {} ({} of it).{remedy}",
        area(subject, left, DIGITS),
        share(left, best.value()),
    ))
}

pub(super) fn on_margin(swept: &Swept, subject: &Subject, _: Wording) -> Option<String> {
    let window = degrees(swept.question.margin?, DECIMALS);
    let (Some(margin), Some(best)) = (swept.margin(), swept.summary.optimum(Objective::MaxArea))
    else {
        return Some(format!("No angle keeps any area if the heading may be {window} off."));
    };
    Some(format!(
        "If the heading may be {window} off, aim for {}. The area is then at least {} ({} of the greatest).",
        degrees(margin.angle().degrees(), DECIMALS),
        area(subject, margin.area(), DIGITS),
        share(margin.area(), best.value()),
    ))
}

/// The angles at which the question's point is in the kernel.
pub(super) fn on_point(swept: &Swept, _: &Subject, wording: Wording) -> Option<String> {
    let angles = Angles::new(swept.angles_from()?, swept.question.period());
    let choice = match angles.widest().filter(|_| !angles.is_all()) {
        None if swept.angles_from()?.is_empty() => wording.between(" ", &Remedy::Reach, "."),
        None => String::new(),
        Some((widest, _)) if widest.start() == widest.end() => {
            let exact = widest.start().direction().map(|direction| {
                wording.between(", such as ", &Remedy::Angle(direction.to_string()), "")
            });
            format!(" Each is one exact angle{}.", exact.unwrap_or_default())
        }
        Some((_, middle)) => {
            format!(" The middle of the widest range is {}.", degrees(middle, DECIMALS))
        }
    };
    Some(format!(
        "The point {} is in the kernel at {}.{choice}",
        swept.question.from?,
        angles.phrase(DECIMALS)
    ))
}
