//! Writing. A [`Writer`] turns rows into text on any thread, and a [`Destination`] takes the text.

mod advice;
mod angles;
mod columns;
mod csv;
mod destination;
mod fields;
mod geojson;
mod geometry;
mod json;
mod ledger;
pub(crate) mod phrases;
mod report;
mod row;
mod text_table;
mod token;
mod writer;

pub(crate) use {
    destination::Destination, ledger::Entry, ledger::Ledger, row::Row, writer::Writer,
};

use crate::answer::Question;
use crate::args::OutputFormat;
use okernel_io::{Feature, Record};
use std::path::Path;

/// A writer whose header suits the `first` records of the input.
pub(crate) fn writer(
    format: OutputFormat,
    question: &Question,
    has_many_files: bool,
    first: &[&Record],
    width: usize,
) -> Box<dyn Writer> {
    let features = || first.iter().map(|record| record.parse()).collect::<Vec<_>>();
    let fields = || fields::names(question, has_many_files);
    match format {
        OutputFormat::Json => Box::new(json::JsonLines),
        OutputFormat::Geojson => Box::new(geojson::GeoJson::new(fields(), &features())),
        OutputFormat::Csv => {
            let is_irregular = has_many_files || !first.iter().all(|record| record.is_regular());
            let geometry_name =
                if matches!(question, Question::Path(..)) { "path" } else { "kernel" };
            Box::new(csv::Csv::new(fields(), geometry_name, &features(), is_irregular))
        }
        OutputFormat::Text => {
            let features = features();
            if features.iter().flat_map(Feature::parts).count() <= 1 {
                return Box::new(report::Report { question: question.clone(), width });
            }
            let has_labels = features.iter().any(|feature| feature.label().is_some());
            Box::new(text_table::TextTable::new(question, has_labels, width))
        }
    }
}

/// The extension of the output file, in lower case.
pub(crate) fn extension(output: Option<&Path>) -> Option<String> {
    Some(output?.extension()?.to_string_lossy().to_lowercase())
}

pub(crate) fn implied_format(output: Option<&Path>) -> OutputFormat {
    match extension(output).as_deref() {
        Some("json" | "jsonl" | "ndjson") => OutputFormat::Json,
        Some("geojson") => OutputFormat::Geojson,
        Some("csv") => OutputFormat::Csv,
        _ => OutputFormat::Text,
    }
}
