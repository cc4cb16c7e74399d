//! One line of JSON for each polygon.

use crate::job::Row;
use crate::question::{Answer, Members};
use crate::token;
use serde::Serialize;

/// What follows the feature's id.
#[derive(Serialize)]
struct Record<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<&'a str>,
    #[serde(flatten)]
    answered: Option<Answered<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    warnings: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

#[derive(Serialize)]
struct Answered<'a> {
    crs: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    algorithm: Option<String>,
    polygon: Measures,
    #[serde(flatten)]
    answer: Members<'a>,
}

#[derive(Serialize)]
struct Measures {
    vertices: usize,
    area: f64,
    perimeter: f64,
}

pub(super) fn row(out: &mut String, row: &Row) {
    *out += &format!(r#"{{"index":{},"part":{},"#, row.origin.index, row.part);
    // The id keeps the input's spelling, which a number of many digits would not survive in serde.
    if let Some(id) = row.feature.id() {
        token::member(out, ("id", id));
        out.push(',');
    }
    let answered = row.outcome().ok().map(|(subject, answer)| Answered {
        crs: subject.reading_name(),
        algorithm: if let Answer::Sweep(it) = answer {
            Some(it.algorithm.to_string())
        } else {
            None
        },
        polygon: Measures {
            vertices: subject.vertex_count(),
            area: subject.polygon.area(),
            perimeter: subject.polygon.perimeter(),
        },
        answer: Members(answer, subject),
    });
    let record =
        Record { file: row.file(), answered, warnings: row.warnings(), error: row.error() };
    out.extend([token::to_json(&record).trim_start_matches('{'), "\n"]);
}
