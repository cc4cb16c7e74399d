//! Text about a single polygon.

use super::phrases::{angles, degrees, fixed, measure, measures, shape, share};
use super::{fields, row::Row, writer::Writer};
use crate::answer::{Answer, GOALS, Optimum, Question, Solved, Summary};
use crate::console::printable;
use crate::subject::Subject;
use okernel::{Angle, FixedKernel, KernelWithHoles, Orientations, PolygonWithHoles};

const DIGITS: usize = 7;
const DECIMALS: usize = 6;

pub(super) struct Report {
    pub(super) question: Question,
}

impl Writer for Report {
    fn row(&self, out: &mut String, row: &Row) {
        let lines = match &row.outcome {
            Err(error) => vec![format!("Refused: {error}")],
            Ok(Solved { subject, answer: Answer::Sweep(summary) }) => {
                sweep(summary, subject, &self.question)
            }
            Ok(Solved { subject, answer: Answer::At(kernel) }) => at(kernel, subject, row),
        };
        for line in lines {
            out.extend([printable(&line).trim_end(), "\n"]);
        }
    }
}

fn sweep(summary: &Summary, subject: &Subject, question: &Question) -> Vec<String> {
    if summary.nonempty().is_empty() {
        let mut lines = vec!["The kernel is empty at every angle.".into()];
        if let Question::Sweep(orientations) = question {
            lines.extend(blame_holes(&subject.polygon, orientations));
        }
        return [lines, vec![String::new(), about(subject)]].concat();
    }
    let mut lines = vec![
        format!("The kernel exists at {}.", angles(summary.nonempty(), DECIMALS)),
        format!("It is the whole polygon at {}.", angles(summary.whole(), DECIMALS)),
        String::new(),
    ];
    let optima = || GOALS.iter().filter_map(|goal| Some((goal, summary.optimum(goal.objective)?)));
    let values = optima().map(|(goal, optimum)| {
        measure(optimum.value(), DIGITS)
            + subject.plane.units()[usize::from(goal.objective.is_area())]
    });
    let values: Vec<String> = values.collect();
    let places: Vec<String> =
        optima().map(|(_, optimum)| degrees(optimum.angle().degrees(), DECIMALS)).collect();
    let [value_width, place_width] = [&values, &places]
        .map(|column| column.iter().map(|text| text.chars().count()).max().unwrap_or(0));
    for (((goal, optimum), value), place) in optima().zip(&values).zip(&places) {
        lines.push(format!(
            "  {:18}  {value:value_width$}  at {place:place_width$}  {}",
            goal.phrase,
            remark(optimum, &subject.polygon, question)
        ));
    }
    lines.extend([String::new(), about(subject)]);
    lines
}

/// Whether the holes are why no angle has a kernel, and whether fewer orientations would help.
fn blame_holes(polygon: &PolygonWithHoles, orientations: &Orientations) -> Vec<String> {
    if polygon.holes().is_empty() {
        return Vec::new();
    }
    let outer = okernel::sweep(polygon.outer(), orientations).nonempty();
    let mut lines = vec![match outer[..] {
        [] => "The outer ring alone has none either.".into(),
        _ => format!(
            "The holes are the cause: the outer ring alone has one at {}.",
            angles(&outer, DECIMALS)
        ),
    }];
    // Any single orientation is a turn of 0°.
    if orientations.len() > 1
        && let Ok(level) = Orientations::new([Angle::ZERO])
        && let Ok(sweep) = okernel::sweep_with_holes(polygon, &level)
    {
        lines.push(match &sweep.nonempty()[..] {
            [] => "One orientation would leave none either.".into(),
            some => format!(
                "One orientation (-O 0) would leave a kernel at {}.",
                angles(some, DECIMALS)
            ),
        });
    }
    lines
}

fn remark(optimum: &Optimum, polygon: &PolygonWithHoles, question: &Question) -> String {
    let warning = if !optimum.is_attained() {
        return "only a limit: no angle reaches it".into();
    } else if optimum.is_isolated() {
        "at this exact angle alone"
    } else if is_lost_in_rounding(optimum, polygon, question) {
        "these rounded degrees miss the exact angle"
    } else {
        return String::new();
    };
    match optimum.angle().direction() {
        Some(direction) => format!("{warning}: --angle {direction}"),
        None => format!("{warning}, which no pair of floats holds"),
    }
}

/// Whether the kernel at the printed degrees is empty, or is off by a millionth of the polygon's
/// own measure, which its printed digits would show.
fn is_lost_in_rounding(optimum: &Optimum, polygon: &PolygonWithHoles, question: &Question) -> bool {
    let printed = fixed(optimum.angle().degrees(), DECIMALS).parse::<Angle>();
    let (Question::Sweep(orientations), Ok(angle)) = (question, printed) else { return false };
    let (kernel, objective) =
        (KernelWithHoles::new(polygon, orientations, angle), optimum.objective());
    let value = if objective.is_area() { kernel.area() } else { kernel.perimeter() };
    let last_digit = objective.scale(polygon.outer()) / 10_f64.powi(DIGITS as i32 - 1);
    kernel.is_empty() || (value - optimum.value()).abs() > last_digit
}

fn at(kernel: &FixedKernel, subject: &Subject, row: &Row) -> Vec<String> {
    let (angle, shape) = (degrees(kernel.degrees, DECIMALS), shape(&kernel.components));
    let mut lines = vec![format!("The kernel at {angle} is {shape}."), String::new()];
    if !kernel.components.is_empty() {
        let [area, perimeter] = measures(&subject.plane, kernel.area, kernel.perimeter, DIGITS);
        let portion = share(kernel.area, subject.polygon.area());
        lines.extend([
            format!("  area       {area} ({portion} of the polygon)"),
            format!("  perimeter  {perimeter}"),
            format!("  geometry   {}", fields::kernel_wkt(row)),
            String::new(),
        ]);
    }
    lines.push(about(subject));
    lines
}

fn about(subject @ Subject { plane, polygon, .. }: &Subject) -> String {
    let [area, perimeter] = measures(plane, polygon.area(), polygon.perimeter(), DIGITS);
    let reading = match plane.is_planar() {
        true => "planar",
        false => "longitude and latitude (lonlat), so angles run from east",
    };
    format!(
        "The polygon has {} vertices, area {area} and perimeter {perimeter}. It was read as {reading}.",
        subject.vertex_count(),
    )
}
