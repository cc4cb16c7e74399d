//! What is asked about each polygon, and what the library answers.

use crate::args::Paths;
use crate::subject::Subject;
use okernel::{
    Angle, ClassicalKernel, FixedKernel, Kernel, KernelWithHoles, Objective, Orientations, Shape,
};

// One type of kernel serves polygons with and without holes.
pub(crate) type Sweep = okernel::Sweep<KernelWithHoles>;
pub(crate) type Summary = okernel::Summary<KernelWithHoles>;
pub(crate) type Optimum = okernel::Optimum<KernelWithHoles>;

#[derive(Clone)]
pub(crate) enum Question {
    Sweep(Orientations),
    At(Paths, Angle),
}

pub(crate) enum Answer {
    Sweep(Box<Summary>),
    At(FixedKernel),
}

pub(crate) struct Solved {
    pub(crate) subject: Subject,
    pub(crate) answer: Answer,
}

impl Question {
    pub(crate) fn solve(&self, subject: Subject) -> Result<Solved, String> {
        let answer = match self {
            Self::Sweep(set) => Answer::Sweep(Box::new(sweep(&subject, set)?.summary())),
            Self::At(paths, angle) => Answer::At(at(&subject, paths, *angle)?),
        };
        Ok(Solved { subject, answer })
    }
}

pub(crate) fn sweep(subject: &Subject, orientations: &Orientations) -> Result<Sweep, String> {
    let Subject { algorithm, polygon, .. } = subject;
    if polygon.holes().is_empty() {
        let sweep =
            algorithm.sweep(polygon.outer(), orientations).map_err(|error| error.to_string())?;
        return Ok(sweep.assembled(KernelWithHoles::assemble));
    }
    okernel::sweep_with_holes(polygon, orientations).map_err(|error| {
        format!(
            "{error}; `okernel at` answers one --angle, and --ignore-holes sweeps the outer ring"
        )
    })
}

/// The components of a kernel that a sweep found.
pub(crate) fn shapes(kernel: &KernelWithHoles) -> impl Iterator<Item = Shape> {
    kernel.components().expect("a sweep keeps to the limit").map(|component| component.shape())
}

pub(crate) fn at(subject: &Subject, paths: &Paths, angle: Angle) -> Result<FixedKernel, String> {
    let polygon = &subject.polygon;
    match paths {
        Paths::Straight => Ok(FixedKernel::classical(&ClassicalKernel::with_holes(polygon), angle)),
        Paths::Monotone(orientations) if polygon.holes().is_empty() => {
            Ok(FixedKernel::from(&Kernel::new(polygon.outer(), orientations, angle)))
        }
        Paths::Monotone(orientations) => {
            FixedKernel::try_from(&KernelWithHoles::new(polygon, orientations, angle))
                .map_err(|error| error.to_string())
        }
    }
}

/// An objective, and what the output calls it.
pub(crate) struct Goal {
    pub(crate) objective: Objective,
    pub(crate) key: &'static str,
    pub(crate) phrase: &'static str,
}

pub(crate) const GOALS: [Goal; 4] = [
    Goal { objective: Objective::MaxArea, key: "max_area", phrase: "greatest area" },
    Goal { objective: Objective::MinArea, key: "min_area", phrase: "least area" },
    Goal { objective: Objective::MaxPerimeter, key: "max_perimeter", phrase: "greatest perimeter" },
    Goal { objective: Objective::MinPerimeter, key: "min_perimeter", phrase: "least perimeter" },
];
