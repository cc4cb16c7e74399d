//! What is asked about each polygon, and what the library answers.

use crate::subject::Subject;
use okernel::{
    Angle, ClassicalKernel, Direction, Kernel, KernelWithHoles, Objective, Optimum, Orientations,
    Shape, Summary, Sweep,
};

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
    if !subject.polygon.holes().is_empty() {
        return Err(
            "a polygon with holes cannot be swept: `okernel at` answers it at one --angle, and \
                    --ignore-holes sweeps the outer ring, whose kernel contains the true one"
                .into(),
        );
    }
    subject
        .algorithm
        .sweep(subject.polygon.outer(), orientations)
        .map_err(|error| error.to_string())
}

impl FixedKernel {
    pub(crate) fn new(subject: &Subject, paths: &Paths, angle: Angle) -> Result<Self, String> {
        let polygon = &subject.polygon;
        Ok(match paths {
            Paths::Straight => {
                let kernel = ClassicalKernel::with_holes(polygon);
                Self::of(angle, [(kernel.shape(), kernel.area(), kernel.perimeter())])
            }
            Paths::Monotone(orientations) if polygon.holes().is_empty() => {
                Self::from(&Kernel::new(polygon.outer(), orientations, angle))
            }
            Paths::Monotone(orientations) => {
                let kernel = KernelWithHoles::new(polygon, orientations, angle);
                let components = kernel.components().map_err(|error| error.to_string())?;
                Self::of(
                    angle,
                    components.map(|part| (part.shape(), part.area(), part.perimeter())),
                )
            }
        })
    }

    /// From the shape, area and perimeter of each component.
    fn of(angle: Angle, components: impl IntoIterator<Item = (Shape, f64, f64)>) -> Self {
        let mut kernel =
            Self { degrees: angle.degrees(), components: Vec::new(), area: 0.0, perimeter: 0.0 };
        for (shape, area, perimeter) in components {
            kernel.components.extend((shape != Shape::Empty).then_some(shape));
            kernel.area += area;
            kernel.perimeter += perimeter;
        }
        kernel
    }
}

impl From<&Kernel> for FixedKernel {
    fn from(kernel: &Kernel) -> Self {
        Self::of(kernel.angle(), [(kernel.shape(), kernel.area(), kernel.perimeter())])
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
