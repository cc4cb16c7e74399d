//! Area and perimeter against the angle.

use super::contents::Picture;
use super::curve::Curve;
use super::svg::{
    AXIS_STYLE, Area, CUT, Colour, Font, INK, KERNEL, LAND, PAPER, PERIMETER, Pixel, RULE, SMALL,
    Style, Svg, TICK, round_below,
};
use crate::phrases::{measure, typeset_degrees};
use crate::question::{Optimum, Swept, samples};
use okernel::{Angle, Objective};
use okernel::{KernelWithHoles, Margin, Summary, Sweep};

pub(super) const EMPTY_STYLE: Style = Style::fill(LAND);
pub(super) const WINDOW_STYLE: Style = Style::tint(CUT, 0.2).outlined(CUT, 0.5);
const DEGREES_PER_SAMPLE: f64 = 0.5;
/// The room above a chart for its title, and below it for its angles.
const TITLE: f64 = 26.0;
const AXIS: f64 = 20.0;

/// A chart's name and colour, and its greatest and least optimum.
const MEASURES: [(&str, Colour, [Objective; 2]); 2] = [
    ("Area", KERNEL, [Objective::MaxArea, Objective::MinArea]),
    ("Perimeter", PERIMETER, [Objective::MaxPerimeter, Objective::MinPerimeter]),
];

struct Chart<'a> {
    area: Area,
    /// The measure's name, with its unit.
    title: String,
    colour: Colour,
    /// The greatest and the least.
    optima: [Option<&'a Optimum>; 2],
    /// The values at the bottom and at the top.
    range: [f64; 2],
    curve: Curve,
}

pub(super) fn draw(svg: &mut Svg, area: Area, picture: &Picture, swept: &Swept) {
    let Swept { sweep, summary, .. } = swept;
    let (subject, middle) = (picture.subject, area.top.midpoint(area.bottom));
    let chart = |measure: usize, [top, bottom]: [f64; 2], unit: &str, whole: f64| {
        let (name, colour, objectives) = MEASURES[measure];
        let area = Area { top: top + TITLE, bottom: bottom - AXIS, ..area };
        let title = if unit.is_empty() { name.into() } else { format!("{name},{unit}") };
        let optima = objectives.map(|objective| summary.optimum(objective));
        Chart { area, title, colour, optima, range: range(optima, whole), curve: Curve::default() }
    };
    let mut charts = [
        chart(0, [area.top, middle - 8.0], subject.area_unit(), subject.polygon.area()),
        chart(1, [middle + 8.0, area.bottom], subject.length_unit(), subject.polygon.perimeter()),
    ];
    trace(&mut charts, sweep);
    for (chart, (name, ..)) in charts.iter().zip(MEASURES) {
        svg.group(&name.to_lowercase(), |svg| {
            chart.draw_axes(svg, summary);
            swept.margin().iter().for_each(|margin| chart.draw_window(svg, margin));
            chart.draw_curve(svg);
            chart.draw_optima(svg);
        });
        let (x, Area { top, bottom, .. }) = (chart.x(picture.kernel.angle.degrees()), chart.area);
        svg.group(&format!("{}-angle", name.to_lowercase()), |svg| {
            svg.lines([[[x, top], [x, bottom]]], Style::line(INK, 1.0).dashed("4 4"));
        });
    }
}

/// A range of values with room around the optima, and some height even if they are equal.
fn range(optima: [Option<&Optimum>; 2], whole: f64) -> [f64; 2] {
    let values = optima.map(|optimum| optimum.map(Optimum::value));
    let [Some(greatest), Some(least)] = values else { return [0.0, whole] };
    let room = match greatest - least {
        span if span > 1e-4 * greatest && span > 1e-9 * whole => 0.14 * span,
        _ if greatest > 1e-9 * whole => 0.1 * greatest,
        _ => return [-0.12 * whole, whole],
    };
    [least - room, greatest + room]
}

fn trace(charts: &mut [Chart; 2], sweep: &Sweep<KernelWithHoles>) {
    let mut reached = None;
    let mut add = |[start, end]: [Angle; 2], includes: [bool; 2], samples: &[[f64; 3]]| {
        let is_adjacent = reached.replace(end) == Some(start);
        for (chart, measure) in charts.iter_mut().zip([1, 2]) {
            let pixels: Vec<Pixel> = samples
                .iter()
                .map(|sample| [chart.x(sample[0]), chart.y(sample[measure])])
                .collect();
            chart.curve.add(&pixels, includes, is_adjacent);
        }
    };
    let mut at_right_angle = None;
    for cell in sweep.cells() {
        let (start, end) = (cell.start(), cell.end());
        let samples: Vec<_> = samples(&cell, DEGREES_PER_SAMPLE)
            .map(|sample| [sample.degrees(), sample.area(), sample.perimeter()])
            .collect();
        if start == Angle::MIN && cell.includes_start() {
            at_right_angle = Some([90.0, samples[0][1], samples[0][2]]);
        }
        add([start, end], [cell.includes_start(), cell.includes_end()], &samples);
    }
    // The cells give 90° only as −90°.
    if let Some(sample) = at_right_angle {
        add([Angle::MAX; 2], [true; 2], &[sample]);
    }
    charts.iter_mut().for_each(|chart| chart.curve.finish([chart.area.left, chart.area.right]));
}

/// A triangle that points up for a maximum, and is hollow for a limit.
pub(super) fn optimum_mark(
    svg: &mut Svg,
    [x, y]: Pixel,
    is_greatest: bool,
    is_attained: bool,
    colour: Colour,
) {
    let up = if is_greatest { -1.0 } else { 1.0 };
    let triangle = [[x, y + 5.5 * up], [x - 5.2, y - 3.5 * up], [x + 5.2, y - 3.5 * up]];
    let inside = if is_attained { colour } else { PAPER };
    svg.rings([triangle], Style::line(PAPER, 4.0));
    svg.rings([triangle], Style::fill(inside).outlined(colour, 1.5));
}

pub(super) fn limit_mark(svg: &mut Svg, at: Pixel, colour: Colour) {
    svg.circle(at, 2.6, Style::fill(PAPER).outlined(colour, 1.25));
}

pub(super) fn isolated_mark(svg: &mut Svg, at: Pixel, colour: Colour) {
    svg.circle(at, 3.2, Style::fill(colour));
}

impl Chart<'_> {
    fn x(&self, degrees: f64) -> f64 {
        self.area.left + (degrees + 90.0) / 180.0 * (self.area.right - self.area.left)
    }

    fn y(&self, value: f64) -> f64 {
        let [low, high] = self.range;
        self.area.bottom - (value - low) / (high - low) * (self.area.bottom - self.area.top)
    }

    fn draw_axes(&self, svg: &mut Svg, summary: &Summary<KernelWithHoles>) {
        let Area { left, top, right, bottom } = self.area;
        let ends = summary
            .nonempty()
            .iter()
            .flat_map(|interval| [interval.start().degrees(), interval.end().degrees()]);
        let gaps: Vec<f64> = [-90.0].into_iter().chain(ends).chain([90.0]).collect();
        let gaps = gaps.chunks(2).filter(|gap| gap[0] < gap[1]);
        let gap_area =
            |gap: &[f64]| Area { left: self.x(gap[0]), right: self.x(gap[1]), ..self.area };
        svg.rings(gaps.map(gap_area).map(Area::corners), EMPTY_STYLE);

        let [low, high] = self.range;
        let step = round_below((high - low) / 2.2);
        let ticks = (0..8).map(|tick| ((low / step).ceil() + f64::from(tick)) * step);
        for value in ticks.take_while(|&value| value <= high).filter(|&value| value >= 0.0) {
            let y = self.y(value);
            svg.lines([[[left, y], [right, y]]], Style::line(RULE, 1.0));
            svg.text([left - 9.0, y + 4.0], &measure(value, 6), Font { anchor: "end", ..TICK });
        }
        svg.lines([[[left, bottom], [right, bottom]]], AXIS_STYLE);
        for angle in (-90..=90).step_by(30).map(f64::from) {
            let (x, label) = (self.x(angle), typeset_degrees(angle, 0));
            svg.lines([[[x, bottom], [x, bottom + 4.0]]], AXIS_STYLE);
            svg.text([x, bottom + 17.0], &label, Font { anchor: "middle", ..TICK });
        }
        svg.text([right + 18.0, bottom + 4.0], "θ", Font { anchor: "middle", ..SMALL });
        let bold = Font { size: 13.0, colour: self.colour, is_bold: true, ..SMALL };
        svg.text([left - 46.0, top - 12.0], &self.title, bold);
        if summary.nonempty().is_empty() {
            let font = Font { anchor: "end", ..SMALL };
            svg.text([right - 10.0, top + 20.0], "empty at every angle", font);
        }
    }

    /// Shades the angles within a margin, which may go on at the other edge.
    fn draw_window(&self, svg: &mut Svg, margin: &Margin<KernelWithHoles>) {
        let (centre, half_width) = (margin.angle().degrees(), margin.degrees());
        let copies = [-180.0, 0.0, 180.0].map(|turn| {
            [-half_width, half_width].map(|side| (centre + turn + side).clamp(-90.0, 90.0))
        });
        let areas = copies
            .into_iter()
            .filter(|[start, end]| start < end)
            .map(|[start, end]| Area { left: self.x(start), right: self.x(end), ..self.area });
        svg.rings(areas.map(Area::corners), WINDOW_STYLE);
    }

    fn draw_curve(&self, svg: &mut Svg) {
        let Curve { strokes, jumps, limits, isolated, .. } = &self.curve;
        let down_to_axis = |stroke: &Vec<Pixel>| {
            let feet = [stroke[stroke.len() - 1], stroke[0]].map(|[x, _]| [x, self.area.bottom]);
            [stroke.as_slice(), &feet].concat()
        };
        svg.rings(strokes.iter().map(down_to_axis), Style::tint(self.colour, 0.1));
        svg.lines(jumps, Style::line(self.colour, 1.0).dashed("1 3"));
        svg.lines(strokes, Style::line(self.colour, 2.0));
        limits.iter().for_each(|&limit| limit_mark(svg, limit, self.colour));
        isolated.iter().for_each(|&point| isolated_mark(svg, point, self.colour));
    }

    /// Marks the optima on the curve, and gives their values above the chart.
    fn draw_optima(&self, svg: &mut Svg) {
        let mut right = self.area.right + 20.0;
        for (optimum, is_greatest) in [(self.optima[1], false), (self.optima[0], true)] {
            let Some(optimum) = optimum else { continue };
            let (angle, value) = (optimum.angle().degrees(), optimum.value());
            let mark = |svg: &mut Svg, at: Pixel| {
                optimum_mark(svg, at, is_greatest, optimum.is_attained(), self.colour);
            };
            mark(svg, [self.x(angle), self.y(value)]);
            let place = if optimum.is_attained() { "at" } else { "towards" };
            let caption = format!("{} {place} {}", measure(value, 4), typeset_degrees(angle, 2));
            let (left, y) = (right - SMALL.width(&caption), self.area.top - 12.0);
            svg.text([left, y], &caption, Font { colour: INK, ..SMALL });
            mark(svg, [left - 11.0, y - 4.0]);
            right = left - 26.0;
        }
    }
}
