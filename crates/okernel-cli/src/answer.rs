//! What is asked about each polygon, and what the library answers.

use crate::subject::Subject;
use okernel::{Angle, Direction, Kernel, Objective, Optimum, Orientations, Shape, Summary, Sweep};

/// The paths along which the kernel must reach every point.
#[derive(Clone)]
pub(crate) enum Paths {
    Monotone(Orientations),
    /// Monotone in all orientations, which gives the classical kernel.
    Straight,
}

pub(crate) enum Question {
    Sweep(Orientations),
    At(Paths, Angle),
}

pub(crate) enum Answer {
    Sweep(Box<Summary>),
    At(FixedKernel),
}

/// The kernel at one angle.
pub(crate) struct FixedKernel {
    pub(crate) degrees: f64,
    pub(crate) components: Vec<Shape>,
    pub(crate) area: f64,
    pub(crate) perimeter: f64,
}

impl Question {
    pub(crate) fn answer(&self, subject: &Subject) -> Result<Answer, String> {
        Ok(match self {
            Self::Sweep(orientations) => {
                Answer::Sweep(Box::new(sweep(subject, orientations)?.summary()))
            }
            Self::At(paths, angle) => Answer::At(FixedKernel::new(subject, paths, *angle)?),
        })
    }
}

pub(crate) fn sweep(subject: &Subject, orientations: &Orientations) -> Result<Sweep, String> {
    subject.algorithm.sweep(&subject.polygon, orientations).map_err(|error| error.to_string())
}

impl FixedKernel {
    pub(crate) fn new(subject: &Subject, paths: &Paths, angle: Angle) -> Result<Self, String> {
        match paths {
            Paths::Monotone(orientations) => {
                Ok(Self::from(&Kernel::new(&subject.polygon, orientations, angle)))
            }
            Paths::Straight => Err("the classical kernel is not available".into()),
        }
    }
}

impl From<&Kernel> for FixedKernel {
    fn from(kernel: &Kernel) -> Self {
        let components = if kernel.is_empty() { Vec::new() } else { vec![kernel.shape()] };
        Self {
            degrees: kernel.angle().degrees(),
            components,
            area: kernel.area(),
            perimeter: kernel.perimeter(),
        }
    }
}

/// An objective, and what the output calls it.
pub(crate) struct Goal {
    pub(crate) objective: Objective,
    pub(crate) key: &'static str,
    pub(crate) phrase: &'static str,
    pub(crate) is_area: bool,
}

pub(crate) const GOALS: [Goal; 4] = [
    Goal { objective: Objective::MaxArea, key: "max_area", phrase: "greatest area", is_area: true },
    Goal { objective: Objective::MinArea, key: "min_area", phrase: "least area", is_area: true },
    Goal {
        objective: Objective::MaxPerimeter,
        key: "max_perimeter",
        phrase: "greatest perimeter",
        is_area: false,
    },
    Goal {
        objective: Objective::MinPerimeter,
        key: "min_perimeter",
        phrase: "least perimeter",
        is_area: false,
    },
];

/// The direction to pass to `at`, for an optimum that rounded degrees would miss.
pub(crate) fn exact_direction(optimum: &Optimum) -> Option<Direction> {
    optimum.is_isolated().then(|| optimum.angle().direction()).flatten()
}
