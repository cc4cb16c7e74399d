//! One question for many features, with a row for each polygon.

use crate::columns::{Column, Fields, Value};
use crate::geometry::Geometry;
use crate::question::{Answer, Question};
use crate::refusal::{Refusal, guard};
use crate::remedy::Wording;
use crate::subject::{Settings, Subject};
use okernel_io::Feature;

/// A question that is put to every polygon of some features.
#[derive(Clone, Debug)]
pub struct Job {
    pub(crate) question: Question,
    pub(crate) settings: Settings,
    pub(crate) wording: Wording,
    /// Empty where there is only one file, which rows then need not name.
    pub(crate) files: Vec<String>,
}

/// Where a feature stands in the input.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    pub(crate) index: usize,
    pub(crate) file: usize,
    pub(crate) serial: usize,
    pub(crate) is_first: bool,
}

impl Origin {
    /// The feature at `index` of the only file.
    pub fn new(index: usize) -> Self {
        Self { index, file: 0, serial: index, is_first: index == 0 }
    }

    /// The feature's position in its file, and the number of that file.
    pub fn position(&self) -> (usize, usize) {
        (self.index, self.file)
    }

    /// The same feature in one of the job's [files](Job::files). `serial` is its position among the
    /// features of all files, and `is_first` says that no earlier one of its file gets a row.
    pub fn in_file(self, file: usize, serial: usize, is_first: bool) -> Self {
        Self { file, serial, is_first, ..self }
    }
}

/// The answer about one polygon, or why there is none.
#[derive(Debug)]
pub struct Row<'a> {
    pub(crate) job: &'a Job,
    pub(crate) feature: &'a Feature<'a>,
    pub(crate) origin: Origin,
    pub(crate) part: usize,
    outcome: Result<(Subject, Answer), Refusal>,
}

impl Job {
    /// A job for one file.
    pub fn new(question: Question, settings: Settings, wording: Wording) -> Self {
        Self { question, settings, wording, files: Vec::new() }
    }

    /// Names the files. If there are several, each row says which is its own.
    pub fn files(self, names: Vec<String>) -> Self {
        Self { files: if names.len() > 1 { names } else { Vec::new() }, ..self }
    }

    /// The columns of every row, without the [geometry's](Question::geometry_name).
    pub fn columns(&self) -> Vec<Column> {
        Fields::columns(|fields| self.fields(None, fields))
    }

    /// Answers each part of `feature` in turn. A part that fails costs only its own row.
    pub fn rows<'a>(
        &'a self,
        feature: &'a Feature,
        origin: Origin,
    ) -> impl Iterator<Item = Row<'a>> {
        (0..feature.parts().len()).map(move |part| {
            let _span = tracing::debug_span!("polygon", index = origin.index, part).entered();
            let outcome = guard(|| {
                let subject = Subject::new(feature, part, self.settings)?;
                self.question.answer(&subject).map(|answer| (subject, answer))
            });
            Row { job: self, feature, origin, part, outcome }
        })
    }

    fn fields(&self, row: Option<&Row>, fields: &mut Fields) {
        if !self.files.is_empty() {
            fields.text("file", row.and_then(Row::file));
        }
        fields.position("index", row.map(|row| row.origin.index));
        fields.position("part", row.map(|row| row.part));
        let answered = row.and_then(|row| row.outcome().ok());
        let subject = answered.map(|(subject, _)| subject);
        fields.text("crs", subject.map(Subject::reading_name));
        fields.count("polygon_vertices", subject.map(Subject::vertex_count));
        fields.number("polygon_area", subject.map(|subject| subject.polygon.area()));
        fields.number("polygon_perimeter", subject.map(|subject| subject.polygon.perimeter()));
        self.question.fields(answered, fields);
        let warnings = row.map(Row::warnings).filter(|warnings| !warnings.is_empty());
        fields.text("warnings", warnings.map(|warnings| warnings.join("; ")));
        fields.text("error", row.and_then(Row::error));
    }
}

impl Row<'_> {
    /// The polygon and its answer.
    ///
    /// # Errors
    ///
    /// Why there is none.
    pub fn outcome(&self) -> Result<(&Subject, &Answer), &Refusal> {
        self.outcome.as_ref().map(|(subject, answer)| (subject, answer))
    }

    /// One value for each of the job's [columns](Job::columns).
    pub fn values(&self) -> Vec<Value> {
        Fields::values(|fields| self.job.fields(Some(self), fields))
    }

    /// The shape that stands for the answer. It is empty after a refusal.
    pub fn geometry(&self) -> Geometry {
        self.outcome().map(|(subject, answer)| answer.geometry(subject)).unwrap_or_default()
    }

    pub(crate) fn file(&self) -> Option<&str> {
        self.job.files.get(self.origin.file).map(String::as_str)
    }

    pub(crate) fn warnings(&self) -> Vec<String> {
        let Ok((subject, answer)) = self.outcome() else { return Vec::new() };
        let warnings = subject.warnings().iter().map(|warning| self.job.wording.warning(warning));
        warnings.chain(answer.caveats().iter().map(ToString::to_string)).collect()
    }

    pub(crate) fn error(&self) -> Option<String> {
        self.outcome().err().map(|refusal| refusal.worded(self.job.wording))
    }
}
