//! What can be asked about a polygon. Each question has a file with its answer, columns and JSON.

mod kernel;
mod path;
mod sweep;

pub use kernel::{FixedKernel, KernelQuestion};
pub use path::{PathQuestion, Route};
pub(crate) use sweep::{OBJECTIVES, Optimum, samples};
pub use sweep::{SweepQuestion, Swept};

use crate::columns::Fields;
use crate::geometry::Geometry;
use crate::refusal::Refusal;
use crate::subject::Subject;
use serde::{Serialize, Serializer};

/// What is asked about each polygon.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Question {
    /// The angles with a kernel, and the best ones.
    Sweep(SweepQuestion),
    /// The kernel at one angle.
    Kernel(KernelQuestion),
    /// A monotone path between two points.
    Path(PathQuestion),
}

/// The answer to the [`Question`] of the same name.
#[derive(Debug)]
#[non_exhaustive]
#[expect(missing_docs)]
pub enum Answer {
    Sweep(Box<Swept>),
    Kernel(FixedKernel),
    Path(Route),
}

impl Question {
    /// Answers it for one polygon.
    ///
    /// # Errors
    ///
    /// If a given point is outside, or the work would pass a limit.
    pub fn answer(&self, subject: &Subject) -> Result<Answer, Refusal> {
        Ok(match self {
            Self::Sweep(question) => Answer::Sweep(question.answer(subject)?.into()),
            Self::Kernel(question) => Answer::Kernel(question.answer(subject)?),
            Self::Path(question) => Answer::Path(question.answer(subject)?),
        })
    }

    /// The name of the column that holds a row's [geometry](Answer::geometry).
    pub fn geometry_name(&self) -> &'static str {
        match self {
            Self::Sweep(_) | Self::Kernel(_) => "kernel",
            Self::Path(_) => "path",
        }
    }

    pub(crate) fn fields(&self, answer: Option<&Answer>, fields: &mut Fields) {
        match (self, answer) {
            (Self::Sweep(question), Some(Answer::Sweep(it))) => question.fields(Some(it), fields),
            (Self::Sweep(question), _) => question.fields(None, fields),
            (Self::Kernel(_), Some(Answer::Kernel(it))) => kernel::fields(Some(it), fields),
            (Self::Kernel(_), _) => kernel::fields(None, fields),
            (Self::Path(_), Some(Answer::Path(it))) => path::fields(Some(it), fields),
            (Self::Path(_), _) => path::fields(None, fields),
        }
    }
}

impl Answer {
    /// The shape that stands for the answer about `subject`. That of a sweep is the margin's
    /// kernel if a margin was asked for, and otherwise the kernel of greatest area.
    pub fn geometry(&self, subject: &Subject) -> Geometry {
        match self {
            Self::Sweep(swept) => swept.geometry(subject),
            Self::Kernel(kernel) => kernel.geometry(subject),
            Self::Path(route) => route.geometry(subject),
        }
    }

    /// Whether the kernel or the path exists.
    pub(crate) fn is_found(&self) -> bool {
        match self {
            Self::Sweep(swept) => !swept.summary.nonempty().is_empty(),
            Self::Kernel(kernel) => !kernel.shapes.is_empty(),
            Self::Path(route) => route.path.is_some(),
        }
    }
}

/// The members that an answer about a subject has in JSON.
pub(crate) struct Members<'a>(pub(crate) &'a Answer, pub(crate) &'a Subject);

impl Serialize for Members<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(answer, subject) = self;
        match answer {
            Answer::Sweep(swept) => swept.record(subject).serialize(serializer),
            Answer::Kernel(kernel) => kernel.record(subject).serialize(serializer),
            Answer::Path(route) => route.record(subject).serialize(serializer),
        }
    }
}
