//! All that a picture shows.

use crate::answer::{self, Optimum, Summary, Sweep};
use crate::args::{Paths, PlotArguments};
use crate::subject::Subject;
use okernel::{Angle, Cut, FixedKernel, Kernel, Objective};
use okernel_io::Feature;

pub(super) struct Picture {
    pub(super) name: Option<String>,
    pub(super) subject: Subject,
    pub(super) paths: Paths,
    pub(super) kernel: FixedKernel,
    /// Those of the outer ring.
    pub(super) cuts: Vec<Cut>,
    /// Absent where the kernel does not turn, or cannot be swept.
    pub(super) sweep: Option<(Summary, Sweep)>,
    pub(super) is_at_greatest_area: bool,
}

impl Picture {
    pub(super) fn new(feature: &Feature, arguments: &PlotArguments) -> Result<Self, String> {
        let subject = Subject::new(feature, arguments.part, &arguments.input)?;
        let (paths, angle) = (arguments.paths.clone(), arguments.angle.unwrap_or(Angle::ZERO));
        let sweep = match &paths {
            // A given angle can be drawn even if there are too many holes for the charts.
            Paths::Monotone(orientations) => match answer::sweep(&subject, orientations) {
                Err(_) if arguments.angle.is_some() => None,
                sweep => Some(sweep.map(|sweep| (sweep.summary(), sweep))?),
            },
            Paths::Straight => None,
        };
        let unasked = sweep.as_ref().filter(|_| arguments.angle.is_none());
        let greatest = unasked.and_then(|(summary, _)| summary.optimum(Objective::MaxArea));
        let angle = greatest.map_or(angle, Optimum::angle);
        let kernel = answer::at(&subject, &paths, angle)?;
        let cuts = match &paths {
            Paths::Monotone(orientations) => {
                Kernel::new(subject.polygon.outer(), orientations, angle).cuts()
            }
            Paths::Straight => Vec::new(),
        };
        let (name, is_at_greatest_area) = (feature.label().map(String::from), greatest.is_some());
        Ok(Self { name, subject, paths, kernel, cuts, sweep, is_at_greatest_area })
    }
}
