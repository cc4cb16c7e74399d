//! The answers about one polygon, as the fields of the classes in `_results.py`.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use okernel::Objective;
use okernel_io::engine::read_wkb;
use okernel_report::engine::guard;
use okernel_report::{Answer, Refusal, Subject, SweepQuestion, Swept, Watch};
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
    Path(Option<(f64, Vec<u8>, bool)>),
    Reach(ExactAngle, [f64; 2], f64, Vec<u8>, Option<Vec<u8>>, Option<bool>),
    /// The rest is the command's JSON.
    Cover(ExactAngle, String),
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

    /// The answer, and the warnings about it.
    #[pyo3(signature = (question, progress = None))]
    fn answer(
        &self,
        py: Python,
        question: &Question,
        progress: Option<&Bound<PyAny>>,
    ) -> PyResult<(Fields, Vec<String>)> {
        let question = question.0.clone();
        let is_search = matches!(
            question,
            okernel_report::Question::Reach(_) | okernel_report::Question::Cover(_)
        );
        self.run(py, self.is_small() && !is_search, progress, move |subject, watch| {
            let answer = question.watched(watch).answer(subject)?;
            Ok((
                fields(&answer, subject)?,
                answer.caveats().iter().map(ToString::to_string).collect(),
            ))
        })
    }

    fn curve(
        &self,
        py: Python,
        orientations: Vec<ExactAngle>,
        step: f64,
    ) -> PyResult<Vec<[f64; 3]>> {
        let question = SweepQuestion::new(set(orientations)?);
        self.run(py, self.is_small(), None, move |subject, _| question.curve(subject, step))
    }
}

impl Polygon {
    fn is_small(&self) -> bool {
        let polygon = self.0.polygon();
        polygon.holes().is_empty() && polygon.outer().vertices().len() <= FEW_VERTICES
    }

    /// Runs `work` while other Python threads go on. `progress` is told what its watch hears.
    fn run<T: Send + 'static>(
        &self,
        py: Python,
        is_quick: bool,
        progress: Option<&Bound<PyAny>>,
        work: impl FnOnce(&Subject, Watch) -> Result<T, Refusal> + Send + 'static,
    ) -> PyResult<T> {
        let subject = Arc::clone(&self.0);
        let work = move |watch| guard(|| work(&subject, watch));
        if is_quick {
            return py.detach(|| work(Watch::default())).map_err(value_error);
        }
        let share = Arc::new(AtomicU64::new(0));
        let heard = Arc::clone(&share);
        let tell = || {
            progress.map_or(Ok(()), |it| it.call1((f64::from_bits(share.load(Relaxed)),)).map(drop))
        };
        let done = background(py, tell, move |is_abandoned| {
            work(Watch::new(move |share| {
                heard.store(share.to_bits(), Relaxed);
                if is_abandoned.load(Relaxed) {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            }))
        });
        done?.map_err(value_error)
    }
}

fn fields(answer: &Answer, subject: &Subject) -> Result<Fields, Refusal> {
    let wkb = || answer.geometry(subject).wkb();
    Ok(match answer {
        Answer::Sweep(swept) => sweep_fields(swept, subject)?,
        Answer::Kernel(it) => Fields::Kernel(it.area(), it.perimeter(), it.shapes().len(), wkb()),
        Answer::Path(route) => {
            Fields::Path(route.path().map(|path| (path.length(), wkb(), path.is_shortest())))
        }
        Answer::Reach(it) => {
            let (start, room) = (it.start().into(), it.room(subject).map(|room| room.wkb()));
            Fields::Reach(
                ExactAngle(it.angle()),
                start,
                it.region().area(),
                wkb(),
                room,
                it.is_exact(subject),
            )
        }
        Answer::Cover(it) => Fields::Cover(ExactAngle(it.angle()), it.json(subject)),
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
