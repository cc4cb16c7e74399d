//! Text about a single polygon.

use super::advice::{self, DECIMALS, DIGITS};
use super::angles::Angles;
use crate::job::Row;
use crate::phrases::{area, counted, degrees, fixed, length, shape, share, wrapped};
use crate::question::{Answer, FixedKernel, OBJECTIVES, Optimum, Route, SweepQuestion, Swept};
use crate::remedy::{Remedy, Wording};
use crate::subject::Subject;
use okernel::{Angle, KernelWithHoles, PolygonWithHoles, ReachMap};

pub(crate) fn report(out: &mut String, row: &Row, width: usize) {
    let wording = row.job.wording;
    let lines = match row.outcome() {
        Err(refusal) => vec![format!("Refused: {}", refusal.worded(wording))],
        Ok((subject, answer)) => {
            let lines = match answer {
                Answer::Sweep(swept) => sweep(swept, subject, wording),
                Answer::Kernel(kernel) => at(kernel, subject, wording),
                Answer::Path(route) => path(route, subject),
                Answer::Reach(reached) => super::starts::reach(reached, subject, wording),
                Answer::Cover(covered) => super::starts::cover(covered, subject),
            };
            [lines, vec![String::new(), about(subject)]].concat()
        }
    };
    // Indented lines are tables, or geometry to be copied.
    out.extend(lines.iter().map(|line| {
        if line.starts_with(' ') { format!("{}\n", line.trim_end()) } else { wrapped(line, width) }
    }));
}

fn sweep(swept: &Swept, subject: &Subject, wording: Wording) -> Vec<String> {
    let question = &swept.question;
    let angles = |intervals| Angles::new(intervals, question.period()).phrase(DECIMALS);
    let scope = if question.within.is_some() { "Within the range, the" } else { "The" };
    if swept.summary.nonempty().is_empty() {
        let verdict = format!("{scope} kernel is empty at every angle.");
        let mut lines =
            [vec![verdict], advice::on_holes(&subject.polygon, question, wording)].concat();
        let reach = question.from.map(|_| Remedy::Reach);
        let next = reach.into_iter().chain([Remedy::Cover]).map(|it| wording.between("", &it, "."));
        lines.extend(next.filter(|line| !line.is_empty()));
        return lines;
    }
    let mut lines = vec![
        format!("{scope} kernel exists at {}.", angles(swept.summary.nonempty())),
        format!("It is the whole polygon at {}.", angles(swept.summary.whole())),
        String::new(),
    ];
    lines.extend(optima(swept, subject, wording));
    let remarks = [advice::on_plateau, advice::on_jump, advice::on_margin, advice::on_point];
    let remarks: Vec<_> =
        remarks.iter().filter_map(|remark| remark(swept, subject, wording)).collect();
    lines.extend((!remarks.is_empty()).then(String::new));
    [lines, remarks].concat()
}

fn optima(swept: &Swept, subject: &Subject, wording: Wording) -> Vec<String> {
    let optima = OBJECTIVES.iter().filter_map(|&(objective, _)| swept.summary.optimum(objective));
    let cells = |optimum: &Optimum| {
        let measure = if optimum.objective().is_area() { area } else { length };
        [
            optimum.objective().to_string(),
            measure(subject, optimum.value(), DIGITS),
            degrees(optimum.angle().degrees(), DECIMALS),
            remark(optimum, &subject.polygon, &swept.question, wording),
        ]
    };
    let rows: Vec<_> = optima.map(cells).collect();
    let [value_width, place_width] =
        [1, 2].map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    let line = |[name, value, place, remark]: [String; 4]| {
        format!("  {name:18}  {value:value_width$}  at {place:place_width$}  {remark}")
    };
    rows.into_iter().map(line).collect()
}

fn remark(
    optimum: &Optimum,
    polygon: &PolygonWithHoles,
    question: &SweepQuestion,
    wording: Wording,
) -> String {
    let warning = if !optimum.is_attained() {
        return "only a limit: no angle reaches it".into();
    } else if optimum.is_isolated() {
        "at this exact angle alone"
    } else if is_lost_in_rounding(optimum, polygon, question) {
        "these rounded degrees miss the exact angle"
    } else {
        return String::new();
    };
    match optimum.angle().to_exact_text() {
        Some(text) => warning.to_owned() + &wording.between(": ", &Remedy::Angle(text), ""),
        None => format!("{warning}, which no pair of floats holds"),
    }
}

/// Whether the kernel at the printed degrees is empty, or is off by a millionth of the polygon's
/// own measure, which its printed digits would show.
fn is_lost_in_rounding(
    optimum: &Optimum,
    polygon: &PolygonWithHoles,
    question: &SweepQuestion,
) -> bool {
    let printed = fixed(optimum.angle().degrees(), DECIMALS).parse::<Angle>();
    let (orientations, Ok(angle)) = (&question.orientations, printed) else { return false };
    let (kernel, objective) =
        (KernelWithHoles::new(polygon, orientations, angle), optimum.objective());
    let value = if objective.is_area() { kernel.area() } else { kernel.perimeter() };
    let whole =
        if objective.is_area() { polygon.outer().area() } else { polygon.outer().perimeter() };
    let last_digit = whole / 10_f64.powi(DIGITS as i32 - 1);
    kernel.is_empty() || (value - optimum.value()).abs() > last_digit
}

fn at(kernel: &FixedKernel, subject: &Subject, wording: Wording) -> Vec<String> {
    let (angle, shape) = (degrees(kernel.angle.degrees(), DECIMALS), shape(&kernel.shapes));
    let mut lines = vec![format!("The kernel at {angle} is {shape}.")];
    if kernel.shapes.is_empty() && !kernel.is_classical {
        lines[0] += &wording.between(" ", &Remedy::Cover, ".");
    } else if !kernel.shapes.is_empty() {
        let portion = share(kernel.area, subject.polygon.area());
        lines.extend([
            String::new(),
            format!(
                "  area       {} ({portion} of the polygon)",
                area(subject, kernel.area, DIGITS)
            ),
            format!("  perimeter  {}", length(subject, kernel.perimeter, DIGITS)),
            format!("  geometry   {}", kernel.geometry(subject).wkt()),
        ]);
    }
    lines
}

fn path(route: &Route, subject: &Subject) -> Vec<String> {
    let ([from, to], angle) =
        (route.ends.map(|end| end.written), degrees(route.angle.degrees(), DECIMALS));
    let Some(path) = &route.path else {
        let map = ReachMap::new(&subject.polygon, &route.orientations, route.angle);
        let reach = map.reach(route.ends[0].in_plane).map_or(0.0, |region| region.area());
        return vec![format!(
            "At {angle} there is no monotone path from {from} to {to}. The start reaches {} of the polygon.",
            share(reach, subject.polygon.area()),
        )];
    };
    let bends = counted(path.points().len().saturating_sub(2), "bend");
    vec![
        format!("At {angle} a monotone path leads from {from} to {to}, with {bends}."),
        String::new(),
        format!("  length    {}", length(subject, path.length(), DIGITS)),
        format!("  geometry  {}", route.geometry(subject).wkt()),
    ]
}

fn about(subject @ Subject { plane, polygon, .. }: &Subject) -> String {
    let area = area(subject, polygon.area(), DIGITS);
    let perimeter = length(subject, polygon.perimeter(), DIGITS);
    let reading = match plane.is_planar() {
        true => "planar",
        false => "longitude and latitude (lonlat), so angles run from east",
    };
    format!(
        "The polygon has {} vertices, area {area} and perimeter {perimeter}. It was read as {reading}.",
        subject.vertex_count(),
    )
}
