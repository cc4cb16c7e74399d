//! What can be asked about a polygon. Each question has a file with its answer, columns and JSON.

mod angle;
mod cover;
mod kernel;
mod path;
mod reach;
mod sweep;
mod watch;

pub use angle::AngleChoice;
pub use cover::{CoverQuestion, Covered};
pub use kernel::{FixedKernel, KernelQuestion};
pub use path::{PathQuestion, Route};
pub(crate) use reach::works_as_written;
pub use reach::{ReachQuestion, Reached};
pub(crate) use sweep::{OBJECTIVES, Optimum, samples};
pub use sweep::{SweepQuestion, Swept};
pub use watch::Watch;

use crate::caveat::Caveat;
use crate::columns::Fields;
use crate::geometry::Geometry;
use crate::location::Location;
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
    /// What one start reaches.
    Reach(ReachQuestion),
    /// The fewest starts that reach everything.
    Cover(CoverQuestion),
}

/// The answer to the [`Question`] of the same name.
#[derive(Debug)]
#[non_exhaustive]
#[expect(missing_docs)]
pub enum Answer {
    Sweep(Box<Swept>),
    Kernel(FixedKernel),
    Path(Route),
    Reach(Box<Reached>),
    Cover(Covered),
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
            Self::Reach(question) => Answer::Reach(question.answer(subject)?.into()),
            Self::Cover(question) => Answer::Cover(question.answer(subject)?),
        })
    }

    /// Lets `watch` follow a search for starts. Other questions have none.
    pub fn watched(mut self, watch: Watch) -> Self {
        if let Self::Reach(ReachQuestion { watch: own, .. })
        | Self::Cover(CoverQuestion { watch: own, .. }) = &mut self
        {
            *own = watch;
        }
        self
    }

    /// The name of the column that holds a row's [geometry](Answer::geometry).
    pub fn geometry_name(&self) -> &'static str {
        match self {
            Self::Sweep(_) | Self::Kernel(_) => "kernel",
            Self::Path(_) => "path",
            Self::Reach(_) => "region",
            Self::Cover(_) => "points",
        }
    }

    pub(crate) fn fields(&self, answered: Option<(&Subject, &Answer)>, fields: &mut Fields) {
        let (subject, answer) = answered.unzip();
        match (self, answer) {
            (Self::Sweep(question), Some(Answer::Sweep(it))) => question.fields(Some(it), fields),
            (Self::Sweep(question), _) => question.fields(None, fields),
            (Self::Kernel(_), Some(Answer::Kernel(it))) => kernel::fields(Some(it), fields),
            (Self::Kernel(_), _) => kernel::fields(None, fields),
            (Self::Path(_), Some(Answer::Path(it))) => path::fields(Some(it), fields),
            (Self::Path(_), _) => path::fields(None, fields),
            (Self::Reach(question), Some(Answer::Reach(it))) => {
                question.fields(Some(&**it).zip(subject), fields);
            }
            (Self::Reach(question), _) => question.fields(None, fields),
            (Self::Cover(_), Some(Answer::Cover(it))) => {
                cover::fields(Some(it).zip(subject), fields);
            }
            (Self::Cover(_), _) => cover::fields(None, fields),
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
            Self::Reach(reached) => reached.geometry(subject),
            Self::Cover(covered) => covered.geometry(subject),
        }
    }

    /// What the user should know about it.
    pub fn caveats(&self) -> Vec<Caveat> {
        let (given, limit): (&[Location], _) = match self {
            Self::Sweep(swept) => (swept.given.as_slice(), None),
            Self::Kernel(_) => (&[], None),
            Self::Path(route) => return route.caveats(),
            Self::Reach(reached) => (reached.given.as_slice(), None),
            Self::Cover(Covered { given, cover, .. }) => {
                let is_open = cover.at_least() < cover.starts().len();
                (given, is_open.then(|| Caveat::MayNotBeFewest(cover.at_least())))
            }
        };
        given.iter().filter_map(Location::caveat).chain(limit).collect()
    }

    /// Whether the kernel or the path exists, or one start reaches everything.
    pub(crate) fn is_found(&self) -> bool {
        match self {
            Self::Sweep(swept) => !swept.summary.nonempty().is_empty(),
            Self::Kernel(kernel) => !kernel.shapes.is_empty(),
            Self::Path(route) => route.path.is_some(),
            Self::Reach(_) => true,
            Self::Cover(covered) => covered.cover.starts().len() == 1,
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
            Answer::Reach(reached) => reached.record(subject).serialize(serializer),
            Answer::Cover(covered) => covered.record(subject).serialize(serializer),
        }
    }
}
