//! The angle that keeps most area when the heading may be off.

use std::f64::consts::PI;

use geom_exact::{Angle, Direction};

use super::{Findings, Sweep};
use crate::Kernel;
use crate::events::Detail;
use crate::intervals::Period;
use crate::measure::{ACCURACY, Bounds, Measure};
use crate::optimize::{Keep, SlidingWindow, TIE, components};
use crate::outline::Approach;

/// What is known of the best least area before any probe.
const ANY_AREA: Bounds = Bounds { low: 0.0, ..Bounds::ALL };

/// More probes than this narrow the band of areas no further than is worth their time.
const MAX_PROBES: usize = 512;

/// The angle is rounded to so many steps a degree, so that the middle of a range is round if its
/// ends are.
const STEPS_PER_DEGREE: f64 = 1e10;

/// The angle whose least area within a margin on either side is greatest: see [`Sweep::margin`].
#[derive(Clone, Debug)]
pub struct Margin<K = Kernel> {
    degrees: f64,
    angle: Angle,
    area: f64,
    kernel: K,
}

impl<K> Margin<K> {
    /// How far the heading may be off on either side.
    pub fn degrees(&self) -> f64 {
        self.degrees
    }

    /// The angle to aim for.
    pub fn angle(&self) -> Angle {
        self.angle
    }

    /// The area that the kernel has at least, at every angle within [`degrees`](Self::degrees) − 10⁻⁹.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// The kernel at the angle itself. It moves as the heading does, and its own area may be greater.
    pub fn kernel(&self) -> &K {
        &self.kernel
    }
}

/// A margin is not above 0 and at most 90 degrees.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("a margin must be above 0 and at most 90 degrees, and {0} is not")]
pub struct InvalidMargin(f64);

impl<K> Sweep<K> {
    /// The angle whose least area within ± `degrees` is greatest, or `None` if every angle comes that
    /// near to one with no area. Where a range of angles ties, it is the middle of the widest.
    ///
    /// The greatest area often lies at the edge of a jump, so this is the angle for a machine to hold.
    /// In a sweep [`within`](Self::within) a range the angle lies in that range, and its window may
    /// leave it. It costs about as much as the [`summary`](Self::summary), and holds only the cells of
    /// the current window and of the first.
    ///
    /// The area is right to 10⁻⁹ of the polygon's own. The window's ends are floats, so where a turn of
    /// 10⁻¹⁰ degrees changes the answer, it is that for a margin so much smaller.
    ///
    /// ```
    /// use kernel_simple::{Polygon, sweep};
    ///
    /// // The kernel is the whole polygon from 0° to 90°, and loses an arm just beyond.
    /// let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
    /// let margin = sweep(&ell, &"0".parse()?).margin(1.0)?.unwrap();
    /// assert_eq!((margin.angle().degrees(), margin.area()), (45.0, 3.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Unless 0 < `degrees` ≤ 90.
    pub fn margin(&self, degrees: f64) -> Result<Option<Margin<K>>, InvalidMargin> {
        if !(degrees > 0.0 && degrees <= 90.0) {
            return Err(InvalidMargin(degrees));
        }
        let problem = self.algorithm.problem();
        let (period, radians) = (Period::of(&problem.orientations), degrees.to_radians());
        let (origin, length) = (period.range()[0].rough_radians(), period.radians());
        let centres = match self.within {
            None => [origin + radians, origin + radians + length],
            Some([start, end]) => {
                [start.rough_radians(), end.rough_radians() + if end < start { PI } else { 0.0 }]
            }
        };
        // A window that just fits between two jumps must not be lost to the errors of their places.
        let leeway = 4.0 * self.place_error();
        let (area, ties) = if radians >= length / 2.0 {
            (self.slide(length / 2.0 + leeway, [origin; 2], ANY_AREA).0, vec![centres])
        } else {
            let half_width = (radians - leeway).max(radians / 2.0);
            let (centres, band) = self.narrow(half_width, centres);
            self.slide(half_width, centres, band)
        };
        // A window may miss an angle with no area by the leeway. Over that turn the cuts sweep at most
        // this much, so an answer that is no greater stands for none.
        let trace = problem.cut_count() as f64 * leeway * problem.polygon.extent().powi(2);
        if area <= (TIE * problem.polygon.area() + trace).min(ACCURACY * problem.polygon.area()) {
            return Ok(None);
        }
        let angle = problem.orientations.as_turn(self.middle_of_widest(ties, centres, period));
        let outlines = self.algorithm.outlines_at(&angle);
        let mut components =
            components(problem, self.algorithm.anchoring(), &outlines, &angle, Approach::At);
        Ok((!outlines.is_empty()).then(|| Margin {
            degrees,
            angle,
            area,
            kernel: (self.assembly)(&mut components, angle),
        }))
    }

    /// The error that an event's rough angle may have: at most 3·10⁻¹¹ degrees, and less where the area
    /// changes fast. No rough angle is better than 24 roundings.
    fn place_error(&self) -> f64 {
        let problem = self.algorithm.problem();
        (if problem.is_thin { 0.0 } else { problem.angle_error() })
            .clamp(16.0 * f64::EPSILON, 2.5e-13)
    }

    /// Slides a window over some centres. The best least area must be within `band`.
    fn slide(&self, half_width: f64, centres: [f64; 2], band: Bounds) -> (f64, Vec<[f64; 2]>) {
        let (problem, anchoring) = (self.algorithm.problem(), self.algorithm.anchoring());
        let period = Period::of(&problem.orientations);
        let mut findings = Findings::new(&*self.algorithm, period, &[], Keep::One);
        (findings.detail, findings.angle_error) = (Detail::Outline, self.place_error());
        let mut window =
            Box::new(SlidingWindow::new(problem, anchoring, half_width, centres, band));

        // The cells must reach past both windows, whatever the rounding.
        let reach = half_width + 4.0 * self.place_error();
        let (places, [first, last]) = ([centres[0] - reach, centres[1] + reach], period.range());
        let lap_of = |place: f64| ((place - first.rough_radians()) / period.radians()).floor();
        let locate = |place: f64| {
            let radians = (place - lap_of(place) * period.radians())
                .clamp(first.rough_radians(), last.rough_radians());
            (lap_of(place) as i32, angle_at(radians).clamp(first, last))
        };
        let [start, mut end] = places.map(locate);
        // If the places span a little more than a period, the excess repeats the first slopes, so those
        // are kept and not swept twice.
        let excess = places[1] - places[0] - period.radians();
        if 0.0 < excess && excess < 3.0 * reach {
            window.keep_until(places[0] + excess);
            end = (start.0 + 1, start.1);
        }
        for lap in start.0..=end.0 {
            let range = [
                if lap == start.0 { start.1 } else { first },
                if lap == end.0 { end.1 } else { last },
            ];
            if range[0] < range[1] {
                window.begin(&range[0], f64::from(lap) * period.radians());
                findings.window = Some(window);
                self.algorithm.search(range, &mut findings);
                window = findings.window.take().expect("a search leaves the window in place");
                window.skip_to(&range[1]);
            }
        }
        window.repeat(period.radians());
        window.finish()
    }

    /// The centres that can be best, and a band that holds the best least area. Cells that lie outside
    /// the band then need no closer look.
    ///
    /// A window's least area is at most that of the probes in it. The most promising window is measured
    /// in full, and the best is no worse. So the probes decide only how much work is done.
    fn narrow(&self, half_width: f64, centres: [f64; 2]) -> ([f64; 2], Bounds) {
        let (problem, count) =
            (self.algorithm.problem(), self.algorithm.probe_budget().min(MAX_PROBES));
        let step = (centres[1] - centres[0] + 2.0 * half_width) / count as f64;
        // Every window with its centre between `centre(i)` and `centre(i + 1)` holds the `run` probes
        // from the i-th on.
        let centre = |index: usize| (centres[0] + index as f64 * step).min(centres[1]);
        let probe = |index: usize| {
            let angle = angle_at(centres[0] - half_width + (index + 1) as f64 * step);
            let outlines = self.algorithm.outlines_at(&angle);
            self.algorithm.anchoring().at(problem, &outlines, &angle).measures().area
        };
        let (probes, run): (Vec<_>, _) =
            ((0..count).map(probe).collect(), (2.0 * half_width / step - 0.5) as usize);
        let runs =
            probes.windows(run.max(1)).map(|run| run.iter().copied().fold(f64::INFINITY, f64::min));
        let bounds: Vec<_> = runs.collect();
        let Some((best, &bound)) = bounds.iter().enumerate().max_by(|a, b| a.1.total_cmp(b.1))
        else {
            return (centres, ANY_AREA);
        };
        // Over a range of angles, m holes leave at most 3m + 1 components.
        let slack = Measure::Area.slack(&problem.polygon, 3 * self.algorithm.holes().len() + 1);
        let band = Bounds { low: 0.0, high: if run == 0 { f64::INFINITY } else { bound + slack } };
        if 4 * run > count && !self.algorithm.passes_over_cells() {
            // The window covers over a quarter of the angles, so a trial would cost more than it saves.
            return (centres, band);
        }
        let floor = self.slide(half_width, [centre(best); 2], band).0 - slack;
        let survives = |bound: &f64| run == 0 || *bound >= floor;
        let ends = [
            bounds.iter().position(survives),
            bounds.iter().rposition(survives).map(|last| last + 1),
        ];
        (ends.map(|end| centre(end.unwrap_or(best))), Bounds { low: floor, ..band })
    }

    fn middle_of_widest(
        &self,
        mut ties: Vec<[f64; 2]>,
        centres: [f64; 2],
        period: Period,
    ) -> Angle {
        // Without a range, the first centre and the last are one angle.
        if self.within.is_none()
            && ties[0][0] <= centres[0]
            && ties[ties.len() - 1][1] >= centres[1]
        {
            let [_, end] = ties.remove(0);
            let Some(last) = ties.last_mut() else { return Angle::ZERO };
            last[1] = end + period.radians();
        }
        // Of ranges that are as wide as each other, it is the first.
        let is_wider = |a: &[f64; 2], b: &[f64; 2]| {
            ((a[1] - a[0]) - (b[1] - b[0])).to_degrees() * STEPS_PER_DEGREE > 1.0
        };
        let widest = ties
            .iter()
            .fold(ties[0], |widest, tie| if is_wider(tie, &widest) { *tie } else { widest });
        let (middle, origin) = (widest[0].midpoint(widest[1]), period.range()[0].rough_radians());
        let rounded = |radians: f64| {
            let degrees = (radians.to_degrees() * STEPS_PER_DEGREE).round() / STEPS_PER_DEGREE;
            Angle::from_degrees(degrees).expect("a place is finite")
        };
        let Some([start, end]) = self.within else {
            return rounded(origin + (middle - origin).rem_euclid(period.radians()));
        };
        match rounded(middle) {
            angle if self.pieces().any(|[start, end]| (start..=end).contains(&angle)) => angle,
            _ if middle - centres[0] < centres[1] - middle => start,
            _ => end,
        }
    }
}

/// An exact angle near so many radians.
fn angle_at(radians: f64) -> Angle {
    let (sine, cosine) = libm::sincos(radians);
    Direction::new(cosine, sine).map_or(Angle::ZERO, Angle::from)
}
