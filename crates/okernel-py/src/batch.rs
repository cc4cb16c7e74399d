//! Many polygons on many threads.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use okernel_io::Crs;
use okernel_io::engine::{read_wkb, unread};
use okernel_report::engine::{cores, guard, map_in_order};
use okernel_report::{Job, Origin, Value};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::background::background;
use crate::question::Question;
use crate::reading::{WORDING, settings};
use crate::table::Column;

/// A thread takes at most so many geometries at a time.
const LONGEST_CHUNK: usize = 256;

/// A geometry, or why there is none.
#[derive(FromPyObject)]
pub(crate) enum Item {
    Wkb(PyBackedBytes),
    Refused(String),
}

struct Row {
    values: Vec<Value>,
    /// A refused polygon has none.
    wkb: Option<Vec<u8>>,
    doubt: Option<String>,
}

/// The columns, of which the geometry's is the last, and the first doubt about the coordinates.
#[pyfunction]
pub(crate) fn answer_many(
    py: Python,
    items: Vec<Item>,
    question: &Question,
    crs: (String, String),
    threads: Option<usize>,
) -> PyResult<(Vec<Column>, Option<String>)> {
    let (settings, crs) = settings(crs)?;
    let job = Job::new(question.0.clone(), settings, WORDING);
    let mut geometries = Column::of_geometries(question.0.geometry_name());
    let threads = threads.unwrap_or_else(cores).min(items.len()).max(1);
    background(
        py,
        || Ok(()),
        move |is_abandoned| {
            let (mut columns, mut doubt) =
                (Vec::from_iter(job.columns().iter().map(Column::new)), None);
            let length = (items.len() / (16 * threads)).clamp(1, LONGEST_CHUNK);
            let chunks = (0..).step_by(length).zip(items.chunks(length));
            let work = |(first, chunk)| rows(&job, &crs, first, chunk, &is_abandoned);
            // Nobody takes the columns of work that was abandoned.
            let _ = map_in_order(threads, chunks, work, |rows| {
                for row in rows {
                    columns
                        .iter_mut()
                        .zip(row.values)
                        .for_each(|(column, value)| column.push(value));
                    geometries.push_wkb(row.wkb);
                    doubt = doubt.take().or(row.doubt);
                }
                if is_abandoned.load(Relaxed) { Err(()) } else { Ok(()) }
            });
            columns.push(geometries);
            (columns, doubt)
        },
    )
}

fn rows(job: &Job, crs: &Crs, first: usize, items: &[Item], is_abandoned: &AtomicBool) -> Vec<Row> {
    let mut rows = Vec::with_capacity(items.len());
    for (index, item) in (first..).zip(items).take_while(|_| !is_abandoned.load(Relaxed)) {
        let feature = match item {
            Item::Wkb(bytes) => {
                guard(|| Ok(read_wkb(bytes, crs))).unwrap_or_else(|bug| unread(&bug.to_string()))
            }
            Item::Refused(reason) => unread(reason),
        };
        rows.extend(job.rows(&feature, Origin::new(index)).map(|row| {
            let subject = row.outcome().ok().map(|(subject, _)| subject);
            Row {
                values: row.values(),
                wkb: subject.map(|_| row.geometry().wkb()),
                doubt: subject.and_then(|it| it.doubt()).map(|doubt| WORDING.warning(doubt)),
            }
        }));
    }
    rows
}
