//! The pictures of what one start reaches, and of the fewest starts.

use okernel::{Angle, Orientations, Point, Region, RegionShape};

use super::legend::{self, Symbol, swatch};
use super::map::{self, CUT_STYLE, View};
use super::sheet::{self, PADDING};
use super::svg::{Area, Colour, Font, INK, KERNEL, LAND, PALETTE, PAPER, Pixel, SMALL, Style, Svg};
use crate::phrases::{area, counted, share, typeset_degrees};
use crate::question::{Covered, Reached};
use crate::subject::Subject;

const WIDTH: f64 = 900.0;
const WALL_STYLE: Style = Style::line(INK, 1.5);
const GOAL_STYLE: Style = Style::line(INK, 1.5);

const fn reach_style(colour: Colour) -> Style {
    Style::tint(colour, 0.22)
}

const fn room_style(colour: Colour) -> Style {
    Style::tint(colour, 0.55).outlined(colour, 1.0)
}

const START_KEY: (&str, Symbol) = ("start", |svg, at| mark_start(svg, at, KERNEL, None));
const REACH_KEY: (&str, Symbol) = ("reach", |svg, at| swatch(svg, at, reach_style(KERNEL)));
const ROOM_KEY: (&str, Symbol) = ("room", |svg, at| swatch(svg, at, room_style(KERNEL)));
const WINDOW_KEY: (&str, Symbol) =
    ("window", |svg, [x, y]| svg.lines([[[x - 7.0, y], [x + 7.0, y]]], CUT_STYLE));
const GOAL_KEY: (&str, Symbol) = ("goal", mark_goal);

/// A sheet with a map, whose height suits the polygon.
struct Canvas<'a> {
    svg: Svg,
    view: View,
    height: f64,
    subject: &'a Subject,
}

impl<'a> Canvas<'a> {
    fn new(
        subject: &'a Subject,
        what: &str,
        set: &Orientations,
        angle: Angle,
        summary: &str,
    ) -> Self {
        let [low, high] = subject.polygon.outer().bounds();
        let height =
            (170.0 + WIDTH * (high.y - low.y) / (high.x - low.x)).clamp(360.0, 1000.0).round();
        let set = sheet::listed(set).unwrap_or_else(|| counted(set.len(), "orientation"));
        let angle = typeset_degrees(angle.degrees(), 2);
        let title = format!("{}{what} for {set} at θ = {angle}", sheet::name(subject));
        let subtitle =
            [summary, if subject.plane.is_planar() { "" } else { " North is up." }].concat();
        let mut svg = Svg::with_colours([WIDTH, height], &format!("{title}. {subtitle}"), &PALETTE);
        sheet::write_titles(&mut svg, &title, &subtitle);
        let (left, right) = (PADDING - 10.0, WIDTH - PADDING + 10.0);
        let view = map::draw_polygon(
            &mut svg,
            Area { left, top: 76.0, right, bottom: height - 72.0 },
            subject,
        );
        Self { svg, view, height, subject }
    }

    /// Draws the areas of some regions, each in some styles.
    fn fill<'b>(&mut self, id: &str, layers: impl Iterator<Item = (&'b RegionShape, Style)>) {
        let view = &self.view;
        self.svg.group(id, |svg| {
            for (shape, style) in layers {
                svg.rings(shape.polygons().iter().flatten().map(|ring| view.pixels(ring)), style);
            }
        });
    }

    /// Draws the walls again, over what was painted along them, and then the whiskers of some regions.
    fn finish_map<'b>(&mut self, shapes: impl Iterator<Item = (&'b RegionShape, Colour)>) {
        let (view, subject) = (&self.view, self.subject);
        self.svg
            .group("walls", |svg| svg.rings(subject.rings().map(|it| view.pixels(it)), WALL_STYLE));
        self.svg.group("whiskers", |svg| {
            for (shape, colour) in shapes {
                svg.lines(
                    shape.whiskers().iter().map(|it| view.pixels(it)),
                    Style::line(colour, 3.0),
                );
            }
        });
    }

    fn finish(mut self, keys: impl IntoIterator<Item = (&'static str, Symbol)>) -> String {
        self.svg.group("legend", |svg| legend::row(svg, [PADDING + 8.0, self.height - 26.0], keys));
        self.svg.finish()
    }
}

fn mark_start(svg: &mut Svg, at @ [x, y]: Pixel, colour: Colour, number: Option<usize>) {
    let radius = if number.is_some() { 8.5 } else { 5.5 };
    svg.circle(at, radius, Style::fill(colour).outlined(PAPER, 1.25));
    let font = Font { size: 10.0, colour: PAPER, is_bold: true, anchor: "middle" };
    number.iter().for_each(|number| svg.text([x, y + SMALL.size * 0.3], &number.to_string(), font));
}

fn mark_goal(svg: &mut Svg, [x, y]: Pixel) {
    let arm = 2.75;
    svg.lines([arm, -arm].map(|rise| [[x - arm, y - rise], [x + arm, y + rise]]), GOAL_STYLE);
}

impl Reached {
    /// A picture of the reach. Where it ends inside the polygon, it ends at a window.
    pub fn svg(&self, subject: &Subject) -> String {
        let size = self.region.area();
        let (size, portion) = (area(subject, size, 5), share(size, subject.polygon.area()));
        let summary = format!("The start reaches an area of {size} ({portion} of the whole).");
        let mut canvas = Canvas::new(subject, "Reach", &self.orientations, self.angle, &summary);
        let (reach, room) =
            (self.region.shape(), self.best.as_ref().map(|best| best.room().shape()));
        canvas.fill("reach", [(&reach, reach_style(KERNEL))].into_iter());
        canvas.fill("room", room.iter().map(|room| (room, room_style(KERNEL))));
        // The walls then cover all of its border but the windows.
        canvas.fill("windows", [(&reach, CUT_STYLE)].into_iter());
        canvas.finish_map(room.iter().chain([&reach]).map(|shape| (shape, KERNEL)));
        let start = canvas.view.pixel(self.point);
        canvas.svg.group("start", |svg| mark_start(svg, start, KERNEL, None));
        canvas.finish([START_KEY, REACH_KEY, WINDOW_KEY].into_iter().chain(room.map(|_| ROOM_KEY)))
    }
}

impl Covered {
    /// A picture of the starts. Each point has the colour of the first start that reaches it, and a thin
    /// line goes round all that each start reaches.
    pub fn svg(&self, subject: &Subject) -> String {
        let (starts, at_least) = (self.cover.starts(), self.cover.at_least());
        let summary = format!(
            "{} in all, and the goals need {at_least}. Each point has the colour of the first start that reaches it.",
            counted(starts.len(), "start"),
        );
        let mut canvas =
            Canvas::new(subject, "Fewest starts", &self.orientations, self.angle, &summary);
        let colours = colours(&starts.iter().map(|start| start.point()).collect::<Vec<_>>());
        let shapes = |region: fn(&okernel::Start) -> &Region| -> Vec<(RegionShape, Colour)> {
            starts.iter().map(|start| region(start).shape()).zip(colours.iter().copied()).collect()
        };
        let (reaches, rooms) = (shapes(|start| start.reach()), shapes(|start| start.room()));
        let opaque = reaches.iter().rev().flat_map(|(shape, colour)| {
            [(shape, Style::fill(LAND)), (shape, reach_style(*colour))]
        });
        canvas.fill("reaches", opaque);
        canvas.fill(
            "windows",
            reaches.iter().map(|(shape, colour)| (shape, Style::line(*colour, 0.6))),
        );
        canvas.fill("rooms", rooms.iter().map(|(shape, colour)| (shape, room_style(*colour))));
        canvas.finish_map(rooms.iter().map(|(shape, colour)| (shape, *colour)));
        let Canvas { svg, view, .. } = &mut canvas;
        svg.group("goals", |svg| {
            self.cover.goals().iter().for_each(|&it| mark_goal(svg, view.pixel(it)));
        });
        svg.group("starts", |svg| {
            for (rank, start) in starts.iter().enumerate().rev() {
                mark_start(svg, view.pixel(start.point()), colours[rank], Some(rank + 1));
            }
        });
        canvas.finish([START_KEY, ROOM_KEY, REACH_KEY, GOAL_KEY])
    }
}

/// Gives each start the colour whose nearest earlier use is farthest away.
fn colours(starts: &[Point]) -> Vec<Colour> {
    let mut chosen: Vec<usize> = Vec::new();
    for start in starts {
        let distance = |colour: usize| {
            let uses = chosen.iter().zip(starts).filter(|&(&used, _)| used == colour);
            uses.map(|(_, &other)| geom_exact::engine::distance(*start, other))
                .fold(f64::MAX, f64::min)
        };
        let best = (0..PALETTE.len()).min_by(|&a, &b| distance(b).total_cmp(&distance(a)));
        chosen.push(best.unwrap_or_default());
    }
    chosen.into_iter().map(|colour| PALETTE[colour]).collect()
}
