//! Text about a single polygon.

use super::phrases::{angles, degrees, measure, shape, share};
use super::{Row, Solved, Writer, fields, geometry};
use crate::answer::{Answer, FixedKernel, GOALS, exact_direction};
use crate::console::printable;
use crate::subject::Subject;
use okernel::{Optimum, Summary};

const DIGITS: usize = 7;
const DECIMALS: usize = 6;

pub(super) struct Report;

impl Writer for Report {
    fn row(&self, out: &mut String, row: &Row) {
        let lines = match &row.outcome {
            Err(error) => vec![format!("Refused: {error}")],
            Ok(Solved { subject, answer: Answer::Sweep(summary) }) => sweep(summary, subject),
            Ok(Solved { subject, answer: Answer::At(kernel) }) => at(kernel, subject, row),
        };
        for line in lines {
            out.extend([printable(&line).trim_end(), "\n"]);
        }
    }
}

fn sweep(summary: &Summary, subject: &Subject) -> Vec<String> {
    if summary.nonempty().is_empty() {
        return vec!["The kernel is empty at every angle.".into(), String::new(), about(subject)];
    }
    let mut lines = vec![
        format!("The kernel exists at {}.", angles(summary.nonempty(), DECIMALS)),
        format!("It is the whole polygon at {}.", angles(summary.whole(), DECIMALS)),
        String::new(),
    ];
    let optima = || GOALS.iter().filter_map(|goal| Some((goal, summary.optimum(goal.objective)?)));
    let values = optima().map(|(goal, optimum)| {
        measure(optimum.value(), DIGITS) + subject.frame.units()[usize::from(goal.is_area)]
    });
    let values: Vec<String> = values.collect();
    let places: Vec<String> =
        optima().map(|(_, optimum)| degrees(optimum.angle().degrees(), DECIMALS)).collect();
    let [value_width, place_width] = [&values, &places]
        .map(|column| column.iter().map(|cell| cell.chars().count()).max().unwrap_or(0));
    for (((goal, optimum), value), place) in optima().zip(&values).zip(&places) {
        lines.push(format!(
            "  {:18}  {value:value_width$}  at {place:place_width$}  {}",
            goal.phrase,
            remark(optimum)
        ));
    }
    lines.extend([String::new(), about(subject)]);
    lines
}

fn remark(optimum: &Optimum) -> String {
    if !optimum.is_attained() {
        "only a limit: no angle reaches it".into()
    } else if let Some(direction) = exact_direction(optimum) {
        format!("at this exact angle alone: --angle {direction}")
    } else if optimum.is_isolated() {
        "at this exact angle alone, which no pair of floats holds".into()
    } else {
        String::new()
    }
}

fn at(kernel: &FixedKernel, subject: &Subject, row: &Row) -> Vec<String> {
    let mut lines = vec![format!(
        "The kernel at {} is {}.",
        degrees(kernel.degrees, DECIMALS),
        shape(&kernel.components)
    )];
    if !kernel.components.is_empty() {
        let [length_unit, area_unit] = subject.frame.units();
        let mut wkt = String::new();
        geometry::wkt(&mut wkt, &fields::kernel(row));
        let portion = share(kernel.area, subject.polygon.area());
        lines.extend([
            String::new(),
            format!(
                "  area       {}{area_unit} ({portion} of the polygon)",
                measure(kernel.area, DIGITS)
            ),
            format!("  perimeter  {}{length_unit}", measure(kernel.perimeter, DIGITS)),
            format!("  geometry   {wkt}"),
        ]);
    }
    lines.extend([String::new(), about(subject)]);
    lines
}

fn about(subject: &Subject) -> String {
    let [length_unit, area_unit] = subject.frame.units();
    let reading = match subject.frame.is_planar() {
        true => "planar",
        false => "longitude and latitude (lonlat), so angles run from east",
    };
    format!(
        "The polygon has {} vertices, area {}{area_unit} and perimeter {}{length_unit}. It was read as {reading}.",
        subject.vertex_count(),
        measure(subject.polygon.area(), DIGITS),
        measure(subject.polygon.perimeter(), DIGITS),
    )
}
