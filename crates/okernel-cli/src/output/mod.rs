//! Writing. A [`Writer`] turns rows into text on any thread, and a [`Destination`] takes the text.

mod csv;
mod destination;
mod fields;
mod geojson;
mod geometry;
mod json;
mod ledger;
pub(crate) mod phrases;
mod report;
mod text_table;
mod token;

pub(crate) use destination::Destination;
pub(crate) use ledger::Ledger;

use crate::answer::{Answer, Question};
use crate::args::OutputFormat;
use crate::subject::Subject;
use okernel_io::{Feature, Record};
use std::path::Path;

/// What is said about one polygon.
pub(crate) struct Row<'a> {
    /// Named only when there are several files.
    pub(crate) file: Option<&'a str>,
    pub(crate) index: usize,
    pub(crate) part: usize,
    pub(crate) feature: &'a Feature<'a>,
    pub(crate) outcome: Result<Solved, String>,
}

pub(crate) struct Solved {
    pub(crate) subject: Subject,
    pub(crate) answer: Answer,
}

pub(crate) trait Writer: Sync {
    fn header(&self) -> String {
        String::new()
    }

    /// What stands between two rows.
    fn separator(&self) -> &'static str {
        ""
    }

    fn row(&self, out: &mut String, row: &Row);

    fn footer(&self, _ledger: &Ledger) -> String {
        String::new()
    }
}

/// A writer whose header suits the `first` records of the input.
pub(crate) fn writer(
    format: OutputFormat,
    question: &Question,
    has_many_files: bool,
    first: &[&Record],
) -> Box<dyn Writer> {
    let features = || first.iter().map(|record| record.parse()).collect::<Vec<_>>();
    let fields = || fields::names(question, has_many_files);
    match format {
        OutputFormat::Json => Box::new(json::JsonLines),
        OutputFormat::Geojson => Box::new(geojson::GeoJson::new(fields(), &features())),
        OutputFormat::Csv => {
            let is_irregular = has_many_files || !first.iter().all(|record| record.is_regular());
            Box::new(csv::Csv::new(fields(), &features(), is_irregular))
        }
        OutputFormat::Text => {
            let features = features();
            if features.iter().flat_map(Feature::parts).count() <= 1 {
                return Box::new(report::Report { question: question.clone() });
            }
            Box::new(text_table::TextTable::new(
                question,
                features.iter().any(|feature| feature.label().is_some()),
            ))
        }
    }
}

pub(crate) fn implied_format(output: Option<&Path>) -> OutputFormat {
    let extension = output
        .and_then(Path::extension)
        .map(|extension| extension.to_string_lossy().to_lowercase());
    match extension.as_deref() {
        Some("json" | "jsonl" | "ndjson") => OutputFormat::Json,
        Some("geojson") => OutputFormat::Geojson,
        Some("csv") => OutputFormat::Csv,
        _ => OutputFormat::Text,
    }
}
