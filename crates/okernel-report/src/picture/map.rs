//! The polygon with its kernel, cuts and pivots.

use super::contents::Picture;
use super::svg::{
    AXIS_STYLE, Area, CUT, INK, KERNEL, LAND, PAPER, PERIMETER, Pixel, Style, Svg, TICK,
    round_below,
};
use crate::phrases::measure;
use crate::question::Route;
use crate::subject::Subject;
use okernel::{Cut, Point, Shape};

pub(super) const POLYGON_STYLE: Style = Style::fill(LAND).outlined(INK, 1.5);
pub(super) const KERNEL_STYLE: Style = Style::tint(KERNEL, 0.4).outlined(KERNEL, 2.0);
pub(super) const CUT_STYLE: Style = Style::line(CUT, 1.25).dashed("5 4");
pub(super) const PIVOT_STYLE: Style = Style::fill(CUT).outlined(PAPER, 1.25);
pub(super) const PATH_STYLE: Style = Style::line(PERIMETER, 2.5);
pub(super) const HALO_STYLE: Style = Style::tint(KERNEL, 0.15).outlined(KERNEL, 1.25);
/// The room around the polygon, into which the cuts reach.
const MARGIN: f64 = 18.0;
/// A kernel smaller than this gets a circle around it.
const SPECK: f64 = 8.0;

pub(super) struct View {
    area: Area,
    centre: Point,
    /// Pixels to a unit of length.
    pub(super) scale: f64,
}

impl View {
    fn new(area: Area, [low, high]: [Point; 2]) -> Self {
        let room =
            [area.right - area.left, area.bottom - area.top].map(|length| length - 2.0 * MARGIN);
        let scale = (room[0] / (high.x - low.x)).min(room[1] / (high.y - low.y));
        Self { area, centre: Point::new(low.x.midpoint(high.x), low.y.midpoint(high.y)), scale }
    }

    pub(super) fn pixel(&self, point: Point) -> Pixel {
        let Area { left, top, right, bottom } = self.area;
        [
            left.midpoint(right) + (point.x - self.centre.x) * self.scale,
            top.midpoint(bottom) - (point.y - self.centre.y) * self.scale,
        ]
    }

    pub(super) fn pixels(&self, points: &[Point]) -> Vec<Pixel> {
        points.iter().map(|&point| self.pixel(point)).collect()
    }

    /// The part of a cut's line that lies in view.
    fn chord(&self, cut: &Cut) -> [Pixel; 2] {
        let ([x, y], [dx, dy]) =
            (self.pixel(cut.pivot()), [cut.direction().dx(), -cut.direction().dy()]);
        let Area { left, top, right, bottom } = self.area;
        [1.0, -1.0].map(|way: f64| {
            let exit = |from: f64, step: f64, low: f64, high: f64| {
                (if way * step > 0.0 { high - from } else { from - low }) / step.abs()
            };
            let reach = way * exit(x, dx, left, right).min(exit(y, dy, top, bottom));
            [x + reach * dx, y + reach * dy]
        })
    }
}

pub(super) fn draw(svg: &mut Svg, area: Area, picture: &Picture) {
    let view = draw_polygon(svg, area, picture.subject);
    draw_kernel(svg, &view, "", &picture.kernel.shapes, &picture.cuts(picture.kernel.angle));
    picture.route.iter().for_each(|route| svg.group("path", |svg| draw_route(svg, &view, route)));
}

/// Draws what does not turn.
pub(super) fn draw_polygon(svg: &mut Svg, area: Area, subject: &Subject) -> View {
    let view = View::new(area, subject.polygon.outer().bounds());
    let rings = subject.rings().map(|ring| view.pixels(ring));
    svg.group("polygon", |svg| svg.rings(rings, POLYGON_STYLE));
    scale_bar(svg, &view, subject.length_unit());
    view
}

/// The names of its groups start with `prefix`.
pub(super) fn draw_kernel(
    svg: &mut Svg,
    view: &View,
    prefix: &str,
    components: &[Shape],
    cuts: &[Cut],
) {
    let chords = cuts.iter().map(|cut| view.chord(cut));
    svg.group(&format!("{prefix}cuts"), |svg| svg.lines(chords, CUT_STYLE));
    svg.group(&format!("{prefix}kernel"), |svg| {
        components.iter().for_each(|shape| component(svg, view, shape, components.len() == 1));
    });
    svg.group(&format!("{prefix}pivots"), |svg| {
        cuts.iter().for_each(|cut| svg.circle(view.pixel(cut.pivot()), 4.0, PIVOT_STYLE));
    });
}

pub(super) fn draw_route(svg: &mut Svg, view: &View, route: &Route) {
    svg.lines(route.path.iter().map(|path| view.pixels(path.points())), PATH_STYLE);
    // The start is hollow.
    for (end, colour) in route.ends.into_iter().zip([PAPER, PERIMETER]) {
        svg.circle(view.pixel(end.in_plane), 4.5, Style::fill(colour).outlined(PERIMETER, 2.0));
    }
}

fn component(svg: &mut Svg, view: &View, shape: &Shape, is_alone: bool) {
    let thin = Style::line(KERNEL, 3.5);
    let points: &[Point] = match shape {
        Shape::Point(point) => std::slice::from_ref(point),
        Shape::Segment(ends) => ends,
        Shape::Path(points) | Shape::Region { ring: points, .. } => points,
        _ => return,
    };
    let pixels = view.pixels(points);
    match shape {
        Shape::Point(_) => {
            svg.circle(pixels[0], if is_alone { 6.0 } else { 3.5 }, Style::fill(KERNEL));
        }
        Shape::Region { whiskers, .. } => {
            svg.rings([&pixels], KERNEL_STYLE);
            svg.lines(whiskers.iter().map(|ends| view.pixels(ends)), thin);
        }
        _ => svg.lines([&pixels], thin),
    }
    let [x, y] = pixels[0];
    if is_alone && pixels.iter().all(|pixel| (pixel[0] - x).hypot(pixel[1] - y) < SPECK) {
        svg.circle([x, y], 1.6 * SPECK, HALO_STYLE);
    }
}

fn scale_bar(svg: &mut Svg, view: &View, unit: &str) {
    let length = round_below(90.0 / view.scale);
    let (left, y) = (view.area.left + MARGIN, view.area.bottom + 14.0);
    let right = left + length * view.scale;
    svg.lines([[[left, y - 4.0], [left, y], [right, y], [right, y - 4.0]]], AXIS_STYLE);
    svg.text([right + 7.0, y + 1.0], &(measure(length, 3) + unit), TICK);
}
