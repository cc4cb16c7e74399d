//! The kernel at every angle, by clipping at and between all candidates.

use super::angle::Angle;
use super::candidates::candidates;
use super::clip::Clip;
use super::figure::{Figure, Measure};
use super::outline::Outline;
use super::span::Span;

/// What the kernel of a figure does from −90° to 90°.
#[derive(Debug)]
pub struct Survey<'a> {
    pub(super) figure: &'a Figure,
    /// Single angles and open ranges in turn, with a single angle at either end.
    spans: Vec<Span<'a>>,
    /// How many times the polygon was clipped.
    pub clips: usize,
}

impl<'a> Survey<'a> {
    /// Surveys a figure. That takes of the order of kn² clips.
    pub fn new(figure: &'a Figure) -> Self {
        let angles = candidates(figure);
        let outline_at = |angle: &Angle| Clip::new(figure, angle).outline();
        let mut parts: Vec<([&Angle; 2], Outline)> =
            vec![([&angles[0]; 2], outline_at(&angles[0]))];
        for [start, end] in angles.array_windows() {
            let between = outline_at(&start.between(end));
            match &mut parts[..] {
                [.., (range, before), (_, at)] if *before == between && *at == between => {
                    range[1] = end;
                    parts.pop();
                }
                _ => parts.push(([start, end], between)),
            }
            parts.push(([end; 2], outline_at(end)));
        }
        let span = |(range, outline): ([&Angle; 2], _)| {
            Span::new(figure, range.map(Angle::clone), outline)
        };
        Self { figure, spans: parts.into_iter().map(span).collect(), clips: 2 * angles.len() - 1 }
    }

    /// All spans in order: single angles and open ranges in turn.
    pub fn spans(&self) -> &[Span<'a>] {
        &self.spans
    }

    /// The maximal intervals in which the kernel is not empty.
    pub fn nonempty(&self) -> Vec<[&Angle; 2]> {
        self.intervals(|span| !span.is_empty())
    }

    /// The maximal intervals in which the kernel is the whole polygon.
    pub fn whole(&self) -> Vec<[&Angle; 2]> {
        self.intervals(|span| span.outline.is_whole)
    }

    fn intervals(&self, holds: fn(&Span) -> bool) -> Vec<[&Angle; 2]> {
        let runs = self.spans.chunk_by(|earlier, later| holds(earlier) == holds(later));
        let ends =
            runs.filter(|run| holds(&run[0])).map(|run| [run[0].start(), run[run.len() - 1].end()]);
        // 90° by itself is listed at −90°.
        let right_angle = Angle::along([0.0, 1.0]);
        ends.filter(|[start, _]| **start != right_angle).collect()
    }

    /// The least and greatest value of a measure in each span that meets a window of degrees, limits
    /// included. A window that reaches ±90° goes on at the other end.
    pub fn ranges(&self, measure: Measure, window: [f64; 2]) -> impl Iterator<Item = [f64; 2]> {
        [0.0, 180.0, -180.0].into_iter().flat_map(move |wrap| {
            self.spans
                .iter()
                .filter_map(move |span| span.range(measure, window.map(|at| at + wrap)))
        })
    }

    /// Whether a measure comes within `slack` of a value in a window of degrees.
    pub fn takes(&self, measure: Measure, value: f64, slack: f64, window: [f64; 2]) -> bool {
        self.ranges(measure, window)
            .any(|[least, greatest]| least - slack <= value && value <= greatest + slack)
    }
}
