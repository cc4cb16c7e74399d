//! Text about many polygons. The widths are fixed, so that rows can stream.

use super::phrases::{angles, degrees, label, measure, shape, share};
use super::{ledger::Ledger, row::Row, writer::Writer};
use crate::answer::{Answer, GOALS, Optimum, Solved, Summary};
use crate::console::printable;
use okernel::Objective;
use unicode_width::UnicodeWidthStr;

const DIGITS: usize = 6;
const DECIMALS: usize = 2;
const LABEL_WIDTH: usize = 16;

/// The titles and widths of the right-aligned columns. A last one of any width follows them.
const SWEEP_COLUMNS: &[(&str, usize)] = &[
    ("max area", 9),
    ("share", 6),
    ("at ", 8),
    ("min area", 9),
    ("at ", 8),
    ("max perim", 9),
    ("at ", 8),
    ("min perim", 9),
    ("at ", 8),
    ("crs", 6),
];
const AT_COLUMNS: &[(&str, usize)] = &[("area", 10), ("share", 6), ("perimeter", 10), ("crs", 6)];

pub(super) struct TextTable {
    pub(super) is_sweep: bool,
    pub(super) has_labels: bool,
}

impl TextTable {
    fn columns(&self) -> &'static [(&'static str, usize)] {
        if self.is_sweep { SWEEP_COLUMNS } else { AT_COLUMNS }
    }

    fn line(&self, [index, part, name]: [&str; 3], fields: &[String], last: &str) -> String {
        let mut line = format!("{index:>5} {part:>4}");
        if self.has_labels {
            let name = label(name, LABEL_WIDTH);
            line += &format!("  {name}{}", " ".repeat(LABEL_WIDTH.saturating_sub(name.width())));
        }
        for (field, (_, width)) in fields.iter().zip(self.columns()) {
            line += &format!(" {field:>width$}");
        }
        format!("{line}  {}\n", printable(last))
    }
}

impl Writer for TextTable {
    fn header(&self) -> String {
        let titles: Vec<String> = self.columns().iter().map(|&(title, _)| title.into()).collect();
        let last = if self.is_sweep { "kernel exists at" } else { "kernel" };
        self.line(["index", "part", "feature"], &titles, last)
    }

    fn row(&self, out: &mut String, row: &Row) {
        if let (Some(file), 0, 0) = (row.file, row.index, row.part) {
            out.extend([&printable(file), ":\n"]);
        }
        let (fields, last) = match &row.outcome {
            Ok(solved) => fields(solved),
            Err(error) => (Vec::new(), format!("refused: {error}")),
        };
        let name = row.feature.label().unwrap_or_default();
        *out += &self.line([&row.index.to_string(), &row.part.to_string(), &name], &fields, &last);
    }

    fn footer(&self, ledger: &Ledger) -> String {
        let mut footer = String::new();
        if self.is_sweep && ledger.answered > 0 {
            footer += "\n~ only a limit: no angle reaches it\n";
            footer += "! at this exact angle alone; `okernel at --angle` takes the dx:dy at the end of the row\n";
        }
        if ledger.has_lonlat {
            footer += "\nlonlat: read as longitude and latitude; measures are in metres, and angles run from east\n";
        }
        footer
    }
}

fn fields(Solved { subject, answer }: &Solved) -> (Vec<String>, String) {
    let share = |area: f64| share(area, subject.polygon.area());
    let (mut fields, mut last) = match answer {
        Answer::At(kernel) => {
            let [area, perimeter] = [kernel.area, kernel.perimeter].map(|it| measure(it, DIGITS));
            (vec![area, share(kernel.area), perimeter], shape(&kernel.components))
        }
        Answer::Sweep(summary) => {
            let optima = GOALS.iter().map(|goal| summary.optimum(goal.objective));
            let mut fields: Vec<String> = optima.flat_map(optimum_fields).collect();
            let greatest = summary.optimum(Objective::MaxArea);
            fields.insert(1, greatest.map_or("-".into(), |optimum| share(optimum.value())));
            (fields, angles(summary.nonempty(), DECIMALS) + &directions(summary))
        }
    };
    fields.push(subject.plane.name().into());
    last.extend(subject.warnings.iter().map(|warning| format!("; warning: {warning}")));
    (fields, last)
}

fn optimum_fields(optimum: Option<&Optimum>) -> [String; 2] {
    let Some(optimum) = optimum else { return ["-".into(), "- ".into()] };
    let mark = match (optimum.is_attained(), optimum.is_isolated()) {
        (false, _) => "~",
        (true, true) => "!",
        (true, false) => " ",
    };
    [measure(optimum.value(), DIGITS), degrees(optimum.angle().degrees(), DECIMALS) + mark]
}

/// The exact directions of the isolated optima, each once.
fn directions(summary: &Summary) -> String {
    let mut remarks: Vec<String> = Vec::new();
    let optima = GOALS.iter().filter_map(|goal| summary.optimum(goal.objective));
    for optimum in optima.filter(|optimum| optimum.is_isolated()) {
        let remark = optimum.direction().map(|direction| {
            format!("; {}! is {direction}", degrees(optimum.angle().degrees(), DECIMALS))
        });
        remarks.extend(remark.filter(|remark| !remarks.contains(remark)));
    }
    remarks.concat()
}
