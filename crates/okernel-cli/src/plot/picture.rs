//! All that a picture shows.

use crate::args::{Paths, PlotArguments};
use crate::{answer, subject::Subject};
use okernel::{Angle, Cut, FixedKernel, Kernel, Objective, Summary, Sweep};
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
            Paths::Monotone(orientations) if subject.polygon.holes().is_empty() => {
                Some(answer::sweep(&subject, orientations).map(|sweep| (sweep.summary(), sweep))?)
            }
            Paths::Monotone(_) if arguments.angle.is_none() => {
                return Err("a polygon with holes cannot be swept for its best angle: give --angle, or --ignore-holes".into());
            }
            _ => None,
        };
        let unasked = sweep.as_ref().filter(|_| arguments.angle.is_none());
        let greatest = unasked.and_then(|(summary, _)| summary.optimum(Objective::MaxArea));
        let (kernel, cuts) = match (greatest, &paths) {
            (Some(optimum), _) => (optimum.kernel().into(), optimum.kernel().cuts()),
            (None, Paths::Monotone(orientations)) => {
                let outer = Kernel::new(subject.polygon.outer(), orientations, angle);
                (answer::at(&subject, &paths, angle)?, outer.cuts())
            }
            (None, Paths::Straight) => (answer::at(&subject, &paths, angle)?, Vec::new()),
        };
        let (name, is_at_greatest_area) = (feature.label().map(String::from), greatest.is_some());
        Ok(Self { name, subject, paths, kernel, cuts, sweep, is_at_greatest_area })
    }
}
