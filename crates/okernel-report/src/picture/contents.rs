//! What a picture is to show, and the answers that it needs.

use crate::caveat::Caveat;
use crate::question::{
    AngleChoice, FixedKernel, KernelQuestion, PathQuestion, Route, SweepQuestion, Swept,
};
use crate::refusal::Refusal;
use crate::subject::Subject;
use okernel::{Angle, Cut, Kernel, KernelWithHoles, Orientations, Point};

/// What a picture is to show.
#[derive(Clone, Debug, Default)]
pub struct Plot {
    orientations: Option<Orientations>,
    angle: Option<AngleChoice>,
    margin: Option<f64>,
    path: Option<[Point; 2]>,
    must_turn: bool,
}

/// All that a picture shows.
#[derive(Debug)]
pub struct Picture<'a> {
    pub(super) subject: &'a Subject,
    /// The classical kernel has none.
    pub(super) orientations: Option<Orientations>,
    pub(super) kernel: FixedKernel,
    pub(super) route: Option<Route>,
    /// Absent where the kernel does not turn, or cannot be swept.
    pub(super) swept: Option<Swept>,
    /// Whether the angle is that of the margin or of the greatest area.
    pub(super) is_at_best_angle: bool,
}

impl Plot {
    /// Shows the kernel for `orientations`, or without any the classical kernel alone.
    pub fn new(orientations: Option<Orientations>) -> Self {
        Self { orientations, ..Self::default() }
    }

    /// Shows this angle, instead of the margin's or that of greatest area.
    pub fn angle(self, angle: Option<AngleChoice>) -> Self {
        Self { angle, ..self }
    }

    /// Marks the window of so many degrees to each side whose least area is greatest.
    pub fn margin(self, margin: Option<f64>) -> Self {
        Self { margin, ..self }
    }

    /// Shows a monotone path between two points in the input's coordinates.
    pub fn path(self, path: Option<[Point; 2]>) -> Self {
        Self { path, ..self }
    }

    /// Refuses a polygon with too many holes to sweep, even if an angle is given.
    pub fn turning(self, must_turn: bool) -> Self {
        Self { must_turn, ..self }
    }

    /// Finds all that the picture of one polygon shows.
    ///
    /// # Errors
    ///
    /// If one of the questions behind it is refused.
    pub fn picture<'a>(&self, subject: &'a Subject) -> Result<Picture<'a>, Refusal> {
        let set = self.orientations.clone();
        let sweep = set.clone().map(|set| SweepQuestion::new(set).margin(self.margin));
        let swept = match sweep.map(|question| question.answer(subject)) {
            // A given angle can be drawn even if there are too many holes for the charts.
            Some(Err(_)) if self.angle.is_some() && self.margin.is_none() && !self.must_turn => {
                None
            }
            swept => swept.transpose()?,
        };
        let best = swept.as_ref().and_then(Swept::kernel).map(KernelWithHoles::angle);
        let angle = self.angle.map(|angle| angle.of(subject)).or(best).unwrap_or(Angle::ZERO);
        let path = set.clone().zip(self.path);
        let path = path.map(|(set, [from, to])| PathQuestion::new(set, angle, from, to));
        Ok(Picture {
            subject,
            kernel: KernelQuestion::new(set.clone(), angle).answer(subject)?,
            orientations: set,
            route: path.map(|question| question.answer(subject)).transpose()?,
            swept,
            is_at_best_angle: self.angle.is_none() && best.is_some(),
        })
    }
}

impl Picture<'_> {
    /// What the user should know about its path.
    pub fn caveats(&self) -> Vec<Caveat> {
        self.route.as_ref().map(Route::caveats).unwrap_or_default()
    }

    /// The cuts of the outer ring at an angle.
    pub(super) fn cuts(&self, angle: Angle) -> Vec<Cut> {
        let kernel = |set| Kernel::new(self.subject.polygon.outer(), set, angle);
        self.orientations.as_ref().map(|set| kernel(set).cuts()).unwrap_or_default()
    }
}
