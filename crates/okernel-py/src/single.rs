//! The answers about one polygon, as the fields of the classes in `_results.py`.

use std::sync::Arc;

use okernel::Objective;
use okernel_io::engine::read_wkb;
use okernel_report::engine::guard;
use okernel_report::{Answer, Refusal, Subject, SweepQuestion, Swept};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::angle::{ExactAngle, ends};
use crate::background::background;
use crate::question::{Question, set};
use crate::reading::{WORDING, settings, value_error};

/// Without holes and with so few vertices, an answer takes less time than starting a thread.
const FEW_VERTICES: usize = 100;

type Intervals = Vec<[ExactAngle; 2]>;
type OptimumFields = (f64, ExactAngle, bool, bool, Option<String>, Vec<u8>);
type MarginFields = (f64, ExactAngle, f64, Vec<u8>);

#[derive(IntoPyObject)]
enum Fields {
    Sweep(Intervals, Intervals, Vec<Option<OptimumFields>>, Option<MarginFields>, Intervals),
    Kernel(f64, f64, usize, Vec<u8>),
    Path(Option<(f64, Vec<u8>)>),
}

#[pyclass(frozen, module = "okernel._native")]
pub(crate) struct Polygon(Arc<Subject>);

#[pymethods]
impl Polygon {
    #[new]
    fn new(py: Python, wkb: &[u8], crs: (String, String)) -> PyResult<Self> {
        let (settings, crs) = settings(crs)?;
        let feature = py.detach(|| guard(|| Ok(read_wkb(wkb, &crs)))).map_err(value_error)?;
        if let count @ 2.. = feature.parts().len() {
            return Err(PyValueError::new_err(format!(
                "the geometry has {count} parts; pass one of them, or use sweep_many"
            )));
        }
        let subject = py.detach(|| guard(|| Subject::new(&feature, 0, settings)));
        Ok(Self(subject.map_err(value_error)?.into()))
    }

    fn warnings(&self) -> Vec<String> {
        let warnings = self.0.warnings().iter().chain(self.0.doubt());
        warnings.map(|warning| WORDING.warning(warning)).collect()
    }

    fn answer(&self, py: Python, question: &Question) -> PyResult<Fields> {
        let question = question.0.clone();
        self.run(py, move |subject| fields(&question.answer(subject)?, subject))
    }

    fn curve(
        &self,
        py: Python,
        orientations: Vec<ExactAngle>,
        step: f64,
    ) -> PyResult<Vec<[f64; 3]>> {
        let question = SweepQuestion::new(set(orientations)?);
        self.run(py, move |subject| question.curve(subject, step))
    }
}

impl Polygon {
    /// Runs `work` while other Python threads go on.
    fn run<T: Send + 'static>(
        &self,
        py: Python,
        work: impl FnOnce(&Subject) -> Result<T, Refusal> + Send + 'static,
    ) -> PyResult<T> {
        let (polygon, subject) = (self.0.polygon(), Arc::clone(&self.0));
        let is_quick =
            polygon.holes().is_empty() && polygon.outer().vertices().len() <= FEW_VERTICES;
        let work = move || guard(|| work(&subject));
        if is_quick { py.detach(work) } else { background(py, |_| work())? }.map_err(value_error)
    }
}

fn fields(answer: &Answer, subject: &Subject) -> Result<Fields, Refusal> {
    let wkb = || answer.geometry(subject).wkb();
    Ok(match answer {
        Answer::Sweep(swept) => sweep_fields(swept, subject)?,
        Answer::Kernel(it) => Fields::Kernel(it.area(), it.perimeter(), it.shapes().len(), wkb()),
        Answer::Path(route) => Fields::Path(route.path().map(|path| (path.length(), wkb()))),
        _ => unreachable!("Python asks no other question"),
    })
}

fn sweep_fields(swept: &Swept, subject: &Subject) -> Result<Fields, Refusal> {
    let (summary, wkb) = (swept.summary(), |kernel| subject.geometry(kernel).map(|it| it.wkb()));
    let optima = Objective::ALL.iter().map(|&objective| {
        let Some(best) = summary.optimum(objective) else { return Ok(None) };
        Ok(Some((
            best.value(),
            ExactAngle(best.angle()),
            best.is_attained(),
            best.is_isolated(),
            best.direction().map(|direction| direction.to_string()),
            wkb(best.kernel())?,
        )))
    });
    let margin = swept.margin().map(|margin| {
        let angle = ExactAngle(margin.angle());
        wkb(margin.kernel()).map(|kernel| (margin.degrees(), angle, margin.area(), kernel))
    });
    Ok(Fields::Sweep(
        ends(summary.nonempty()),
        ends(summary.whole()),
        optima.collect::<Result<_, Refusal>>()?,
        margin.transpose()?,
        ends(swept.angles_from().unwrap_or_default()),
    ))
}
