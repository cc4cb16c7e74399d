//! Results as text, with one fact to a line and only digits that every platform agrees on.

use std::fmt::Write;

use anyhow::Result;
use okernel::{
    Angle, ClassicalKernel, Interval, KernelWithHoles, Objective, Optimum, Orientations,
    PolygonWithHoles, ReachMap, Shape,
};

use crate::Ring;
use crate::input::to_wkt;
use crate::verify::{FEW_LINES, LINE_LIMIT, ORIENTATION_SETS, validated};

/// A polygon with more points than this is abridged.
const SHOWN_POINTS: usize = 64;

pub(super) fn render(rings: &[Ring]) -> Result<String> {
    let wkt = to_wkt(rings);
    let points: Vec<_> = wkt.split_inclusive(", ").collect();
    let text = match points.split_at(points.len().min(SHOWN_POINTS)) {
        (_, []) => format!("{wkt}\n\n"),
        (shown, rest) => format!("{}… and {} more points\n\n", shown.concat(), rest.len()),
    };
    let polygon = match validated(rings) {
        Ok(polygon) => polygon,
        Err(error) => return Ok(format!("{text}refused: {error}\n")),
    };
    let mut page = Page { text, polygon: &polygon };
    page.line("polygon", page.measures(polygon.area(), polygon.perimeter()))?;
    let classical = ClassicalKernel::with_holes(&polygon);
    page.line("classical", page.part(&classical.shape(), classical.area(), classical.perimeter()))?;
    for set in ORIENTATION_SETS {
        writeln!(page.text, "\n-O {set}")?;
        let orientations = set.parse()?;
        page.sweep(&orientations)?;
        page.at(&orientations, Angle::ZERO)?;
        if !polygon.holes().is_empty() {
            page.at(&orientations, Angle::from_degrees(45.0)?)?;
        }
        page.starts(&orientations, rings.iter().map(Vec::len).sum::<usize>() * orientations.len())?;
    }
    Ok(page.text)
}

struct Page<'a> {
    text: String,
    polygon: &'a PolygonWithHoles,
}

impl Page<'_> {
    /// Reach and cover at 0°, as far as the checker judges them for so many lines through vertices.
    fn starts(&mut self, orientations: &Orientations, lines: usize) -> Result<()> {
        let (map, own) =
            (ReachMap::new(self.polygon, orientations, Angle::ZERO), self.polygon.area());
        if lines <= LINE_LIMIT {
            let area = map.reach(self.polygon.outer().vertices()[0])?.area();
            self.line("reach", format!("area {} from the first vertex", value(area, own)))?;
        }
        if lines <= FEW_LINES {
            let (count, best) = (map.cover(&[])?.starts().len(), map.best_start()?.reach().area());
            self.line("starts", format!("{count}; the best alone reaches {}", value(best, own)))?;
        }
        Ok(())
    }

    fn line(&mut self, label: &str, fact: String) -> Result<()> {
        Ok(writeln!(self.text, "{label:15}{fact}")?)
    }

    fn sweep(&mut self, orientations: &Orientations) -> Result<()> {
        let summary = okernel::sweep_with_holes(self.polygon, orientations)?.summary();
        self.line("nonempty", intervals(summary.nonempty()))?;
        self.line("whole", intervals(summary.whole()))?;
        for (label, objective) in [
            ("max area", Objective::MaxArea),
            ("min area", Objective::MinArea),
            ("max perimeter", Objective::MaxPerimeter),
            ("min perimeter", Objective::MinPerimeter),
        ] {
            if let Some(best) = summary.optimum(objective) {
                self.line(label, optimum(best, objective.scale(self.polygon.outer())))?;
            }
        }
        Ok(())
    }

    fn at(&mut self, orientations: &Orientations, angle: Angle) -> Result<()> {
        let label = format!("at {}", degrees(angle));
        let kernel = KernelWithHoles::new(self.polygon, orientations, angle);
        if kernel.is_empty() {
            self.line(&label, "empty".into())?;
        }
        for (component, number) in kernel.components()?.zip(1..) {
            let shape = component.shape();
            let mut fact = self.part(&shape, component.area(), component.perimeter());
            if !self.polygon.holes().is_empty() {
                write!(fact, "; {number} of {}, {}", kernel.component_count(), self.place(shape))?;
            }
            self.line(&label, fact)?;
        }
        Ok(())
    }

    /// The ranges of a shape's coordinates.
    fn place(&self, shape: Shape) -> String {
        let points = match shape {
            Shape::Point(point) => vec![point],
            Shape::Segment(ends) => ends.into(),
            Shape::Path(points) => points,
            Shape::Region { ring, whiskers } => [ring, whiskers.concat()].concat(),
            _ => Vec::new(),
        };
        let [x, y] = [0, 1].map(|axis| {
            let all = || points.iter().map(|point| [point.x, point.y][axis]);
            [f64::min, f64::max]
                .map(|pick| value(all().fold(f64::NAN, pick), self.polygon.perimeter()))
                .join("..")
        });
        format!("x {x}, y {y}")
    }

    fn part(&self, shape: &Shape, area: f64, perimeter: f64) -> String {
        let form = match shape {
            Shape::Empty => return "empty".into(),
            Shape::Point(_) => return "point".into(),
            Shape::Segment(_) => "segment",
            Shape::Path(_) => "path",
            Shape::Region { whiskers, .. } if whiskers.is_empty() => "region",
            Shape::Region { .. } => "region with whiskers",
            _ => "unknown",
        };
        format!("{form}, {}", self.measures(area, perimeter))
    }

    fn measures(&self, area: f64, perimeter: f64) -> String {
        format!(
            "area {}, perimeter {}",
            value(area, self.polygon.area()),
            value(perimeter, self.polygon.perimeter())
        )
    }
}

fn optimum(best: &Optimum<KernelWithHoles>, own: f64) -> String {
    let (value, angle) = (value(best.value(), own), degrees(best.angle()));
    match (best.is_attained(), best.is_isolated()) {
        (false, _) => format!("{value} in the limit at {angle}"),
        (true, true) => format!("{value} at {angle} alone"),
        (true, false) => format!("{value} at {angle}"),
    }
}

fn intervals(list: &[Interval]) -> String {
    let show = |range: &Interval| match (range.start(), range.end()) {
        (start, end) if start == end => format!("[{}]", degrees(start)),
        (start, end) => format!("[{}, {}]", degrees(start), degrees(end)),
    };
    if list.is_empty() {
        "none".into()
    } else {
        list.iter().map(show).collect::<Vec<_>>().join(" ")
    }
}

fn degrees(angle: Angle) -> String {
    decimal(angle.degrees(), 6)
}

/// A value, to the eighth digit of the polygon's own.
fn value(value: f64, own: f64) -> String {
    let magnitude = libm::log10(own * 1.001).floor();
    if magnitude.abs() <= 6.0 {
        return decimal(value, (7.0 - magnitude) as usize);
    }
    format!("{}e{magnitude}", decimal(value / libm::exp10(magnitude), 7))
}

fn decimal(value: f64, places: usize) -> String {
    let padded = format!("{value:.places$}");
    let digits = padded.trim_end_matches('0').trim_end_matches('.');
    if digits == "-0" { "0" } else { digits }.to_owned()
}
