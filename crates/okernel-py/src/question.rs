//! The questions, from Python's values.

use okernel::Orientations;
use okernel_report::{
    self as report, AngleChoice, CoverQuestion, KernelQuestion, PathQuestion, ReachQuestion,
    SweepQuestion,
};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::angle::ExactAngle;

#[pyclass(frozen, module = "okernel._native")]
pub(crate) struct Question(pub(crate) report::Question);

#[pymethods]
impl Question {
    #[staticmethod]
    fn sweep(
        orientations: Vec<ExactAngle>,
        margin: Option<f64>,
        within: Option<[ExactAngle; 2]>,
        point: Option<[f64; 2]>,
    ) -> PyResult<Self> {
        let question = SweepQuestion::new(set(orientations)?);
        if let Some(degrees) = margin.filter(|&degrees| !(degrees > 0.0 && degrees <= 90.0)) {
            return Err(PyValueError::new_err(format!(
                "margin: {degrees} is not above 0 and at most 90 degrees"
            )));
        }
        let question = question.margin(margin).within(within.map(|ends| ends.map(|end| end.0)));
        Ok(Self(report::Question::Sweep(question.point(point.map(Into::into)))))
    }

    #[staticmethod]
    fn kernel(orientations: Option<Vec<ExactAngle>>, angle: Option<ExactAngle>) -> PyResult<Self> {
        let question = KernelQuestion::new(orientations.map(set).transpose()?, choice(angle));
        Ok(Self(report::Question::Kernel(question)))
    }

    #[staticmethod]
    fn path(
        orientations: Vec<ExactAngle>,
        angle: Option<ExactAngle>,
        ends: [[f64; 2]; 2],
    ) -> PyResult<Self> {
        let [from, to] = ends.map(Into::into);
        Ok(Self(report::Question::Path(PathQuestion::new(
            set(orientations)?,
            choice(angle),
            from,
            to,
        ))))
    }

    #[staticmethod]
    fn reach(
        orientations: Vec<ExactAngle>,
        angle: Option<ExactAngle>,
        start: Option<[f64; 2]>,
    ) -> PyResult<Self> {
        let question = ReachQuestion::new(set(orientations)?, choice(angle), start.map(Into::into));
        Ok(Self(report::Question::Reach(question)))
    }

    #[staticmethod]
    fn cover(
        orientations: Vec<ExactAngle>,
        angle: Option<ExactAngle>,
        starts: Vec<[f64; 2]>,
    ) -> PyResult<Self> {
        let starts = starts.into_iter().map(Into::into).collect();
        Ok(Self(report::Question::Cover(CoverQuestion::new(
            set(orientations)?,
            choice(angle),
            starts,
        ))))
    }
}

/// `None` stands for the angle of the walls.
fn choice(angle: Option<ExactAngle>) -> AngleChoice {
    angle.map_or(AngleChoice::Walls, |angle| angle.0.into())
}

pub(crate) fn set(orientations: Vec<ExactAngle>) -> PyResult<Orientations> {
    Orientations::new(orientations.into_iter().map(|angle| angle.0))
        .map_err(|error| PyValueError::new_err(format!("orientations: {error}")))
}
