//! Many polygons on many threads, while the calling thread watches for Ctrl-C.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use okernel_io::engine::cores;
use okernel_io::engine::{Crs, Doubt, Reading, read_wkb};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::question::Question;
use crate::row::{self, Row};
use crate::subject::{Subject, guarded, reading, reworded};
use crate::table::{Column, Finished};

/// That of a main thread, so that no result depends on which thread finds it.
const STACK_BYTES: usize = 8 << 20;
/// How long the caller waits for rows before it looks for a signal.
const PATIENCE: Duration = Duration::from_millis(50);
/// A thread takes at most so many geometries at a time.
const LONGEST_CHUNK: usize = 256;
/// A position beyond every batch.
const CANCELLED: usize = usize::MAX / 2;

/// A geometry, or why there is none.
#[derive(FromPyObject)]
pub(crate) enum Item {
    Wkb(PyBackedBytes),
    Refused(String),
}

struct Job {
    items: Vec<Item>,
    question: Py<Question>,
    crs: Crs,
    reading: Reading,
    width: usize,
    chunk_length: usize,
    /// The first item that no thread has taken. It is set to [`CANCELLED`] to stop them all.
    next: AtomicUsize,
}

struct Chunk {
    rows: Vec<Row>,
    doubt: Option<Doubt>,
}

/// The columns with their names and types, and the first doubt about the coordinates.
#[pyfunction]
pub(crate) fn sweep_many<'py>(
    py: Python<'py>,
    items: Vec<Item>,
    question: Py<Question>,
    crs: (String, String),
    threads: Option<usize>,
) -> PyResult<(Vec<Finished<'py>>, Option<String>)> {
    let mut columns: Vec<_> =
        row::columns(question.get()).into_iter().map(|title| Column::new(py, title)).collect();
    let (reading, crs) = reading(crs)?;
    let threads = threads.unwrap_or_else(cores).min(items.len()).max(1);
    let job = Arc::new(Job {
        chunk_length: (items.len() / (16 * threads)).clamp(1, LONGEST_CHUNK),
        items,
        question,
        crs,
        reading,
        width: columns.len(),
        next: AtomicUsize::new(0),
    });
    let mut doubt = None;
    let outcome = job.run(py, threads, |chunk| {
        doubt = doubt.or(chunk.doubt);
        let mut push = |row: Row| {
            columns.iter_mut().zip(row).try_for_each(|(column, field)| column.push(field))
        };
        chunk.rows.into_iter().try_for_each(&mut push)
    });
    job.next.store(CANCELLED, Ordering::Relaxed);
    outcome?;
    Ok((
        columns.into_iter().map(Column::finish).collect(),
        doubt.map(|doubt| reworded(&doubt.to_string())),
    ))
}

impl Job {
    /// Passes the chunks to `sink` in order. The threads are not joined, so that Ctrl-C need not wait
    /// for a large polygon.
    fn run(
        self: &Arc<Self>,
        py: Python,
        threads: usize,
        mut sink: impl FnMut(Chunk) -> PyResult<()>,
    ) -> PyResult<()> {
        let (sender, mut receiver) = mpsc::channel();
        for sender in std::iter::repeat_n(sender, threads) {
            let job = Arc::clone(self);
            std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || job.work(&sender))?;
        }
        let (mut waiting, mut delivered) = (BTreeMap::new(), 0);
        while delivered < self.items.len() {
            let inbox = &mut receiver;
            waiting.extend(py.detach(move || inbox.recv_timeout(PATIENCE)).ok());
            waiting.extend(receiver.try_iter());
            while let Some(chunk) = waiting.remove(&delivered) {
                sink(chunk)?;
                delivered += self.chunk_length;
            }
            py.check_signals()?;
        }
        Ok(())
    }

    fn work(&self, sender: &mpsc::Sender<(usize, Chunk)>) {
        let is_cancelled = || self.next.load(Ordering::Relaxed) >= CANCELLED;
        while let start = self.next.fetch_add(self.chunk_length, Ordering::Relaxed)
            && start < self.items.len()
        {
            let mut chunk = Chunk { rows: Vec::new(), doubt: None };
            let indices = start..self.items.len().min(start + self.chunk_length);
            indices
                .take_while(|_| !is_cancelled())
                .for_each(|index| self.answer(index, &mut chunk));
            if sender.send((start, chunk)).is_err() {
                return;
            }
        }
    }

    fn answer(&self, index: usize, chunk: &mut Chunk) {
        let refused =
            |part: usize, error: String| row::refused([index, part], reworded(&error), self.width);
        let feature = guarded(|| match &self.items[index] {
            Item::Wkb(bytes) => Ok(read_wkb(bytes, &self.crs)),
            Item::Refused(error) => Err(error.clone()),
        });
        let feature = match feature {
            Ok(feature) => feature,
            Err(error) => return chunk.rows.push(refused(0, error)),
        };
        for part in 0..feature.parts().len() {
            let row = guarded(|| {
                let subject = Subject::new(&feature, part, self.reading)?;
                chunk.doubt = chunk.doubt.or(subject.doubt);
                row::answered([index, part], &subject, self.question.get(), self.width)
            });
            chunk.rows.push(row.unwrap_or_else(|error| refused(part, error)));
        }
    }
}
