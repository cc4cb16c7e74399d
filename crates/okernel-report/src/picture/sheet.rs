//! The layout of a still picture: its heading, its panels and its legend.

use super::svg::{Area, Font, INK, SMALL, Svg};
use super::{chart, contents::Picture, legend, map};
use crate::phrases::{area, degrees, label, length, shape, share, typeset_degrees};
use crate::question::Swept;
use crate::subject::Subject;
use okernel::Orientations;

const HEIGHT: f64 = 540.0;
pub(super) const PADDING: f64 = 28.0;

pub(super) fn draw(picture: &Picture) -> String {
    let width = if picture.swept.is_some() { 1000.0 } else { 720.0 };
    let (title, subtitle) = (title(picture), subtitle(picture) + &verdicts(picture));
    let mut svg = Svg::new([width, HEIGHT], &format!("{title}. {subtitle}"));
    write_titles(&mut svg, &title, &subtitle);
    let mut map = Area {
        left: PADDING - 10.0,
        top: 80.0,
        right: width - PADDING + 10.0,
        bottom: HEIGHT - 72.0,
    };
    if let Some(swept) = &picture.swept {
        map.right = 462.0;
        let charts =
            Area { left: 540.0, top: 86.0, right: width - PADDING - 18.0, bottom: HEIGHT - 52.0 };
        chart::draw(&mut svg, charts, picture, swept);
    }
    map::draw(&mut svg, map, picture);
    svg.group("legend", |svg| {
        legend::of_map(
            svg,
            [PADDING + 8.0, HEIGHT - 26.0],
            !picture.cuts(picture.kernel.angle).is_empty(),
            picture.route.is_some(),
        );
        if let Some(swept) = &picture.swept {
            legend::of_charts(svg, [494.0, HEIGHT - 26.0], swept);
        }
    });
    svg.finish()
}

pub(super) fn write_titles(svg: &mut Svg, title: &str, subtitle: &str) {
    svg.text([PADDING, 40.0], title, Font { size: 18.0, colour: INK, is_bold: true, ..SMALL });
    svg.text([PADDING, 62.0], subtitle, Font { size: 13.0, ..SMALL });
}

/// The feature's name with a colon, if it has one.
pub(super) fn name(subject: &Subject) -> String {
    subject.label.as_ref().map(|name| label(name, 20) + ": ").unwrap_or_default()
}

/// A few orientations, such as `{0°, 90°}`.
pub(super) fn listed(orientations: &Orientations) -> Option<String> {
    let angles = orientations.angles().iter();
    let mut listed: Vec<_> = angles.map(|it| it.degrees().rem_euclid(180.0)).collect();
    listed.sort_by(f64::total_cmp);
    let listed: Vec<String> = listed.into_iter().map(|angle| degrees(angle, 1)).collect();
    (listed.len() <= 4).then(|| format!("{{{}}}", listed.join(", ")))
}

/// The feature's name, and the kind of kernel.
pub(super) fn heading(picture: &Picture) -> String {
    name(picture.subject)
        + &match picture.orientations.as_ref().map(|set| (listed(set), set.len())) {
            None => "Classical kernel".into(),
            Some((None, count)) => format!("Kernel for {count} orientations"),
            Some((Some(listed), _)) => format!("{listed}-kernel"),
        }
}

fn title(picture: &Picture) -> String {
    let angle = match picture.orientations {
        None => String::new(),
        Some(_) => format!(" at θ = {}", typeset_degrees(picture.kernel.angle.degrees(), 2)),
    };
    let why = match picture.swept.as_ref().filter(|_| picture.is_at_best_angle).map(Swept::margin) {
        Some(Some(margin)) => {
            format!(", the best angle for ±{}", degrees(margin.degrees(), 6))
        }
        Some(_) => ", the angle of greatest area".into(),
        None => String::new(),
    };
    heading(picture) + &angle + &why
}

fn subtitle(picture: &Picture) -> String {
    let (kernel, plane) = (&picture.kernel, &picture.subject.plane);
    let reading = if plane.is_planar() { "" } else { " North is up." };
    if picture.swept.as_ref().is_some_and(|swept| swept.summary.nonempty().is_empty()) {
        return format!("The kernel is empty at every angle.{reading}");
    }
    if kernel.shapes.is_empty() {
        return format!("The kernel is empty.{reading}");
    }
    let area = area(picture.subject, kernel.area, 5);
    let perimeter = length(picture.subject, kernel.perimeter, 5);
    format!(
        "The kernel is {}: area {area} ({} of the whole), perimeter {perimeter}.{reading}",
        shape(&kernel.shapes),
        share(kernel.area, picture.subject.polygon.area()),
    )
}

/// What the picture cannot show, since it does not exist.
pub(super) fn verdicts(picture: &Picture) -> String {
    let has_no_path = picture.route.as_ref().is_some_and(|route| route.path.is_none());
    let has_no_margin = picture
        .swept
        .as_ref()
        .is_some_and(|swept| swept.question.margin.is_some() && swept.margin().is_none());
    let verdicts = [
        (has_no_path, " There is no monotone path."),
        (has_no_margin, " No angle keeps any area over the margin."),
    ];
    verdicts.into_iter().filter_map(|(holds, verdict)| holds.then_some(verdict)).collect()
}
