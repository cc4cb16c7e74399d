//! Answers one question for every polygon in the input files.

use crate::answer::{Question, Solved};
use crate::args::{BatchArguments, InputArguments, OutputFormat};
use crate::console::Progress;
use crate::failure::{Failure, Status};
use crate::feed::{self, Feed, Item};
use crate::output::{self, Destination, Entry, Ledger, Row, Writer};
use crate::subject::Subject;
use okernel_io::Feature;
use okernel_io::engine::{cores, map_in_order};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// A thread takes this many features or bytes at a time: enough to make locking negligible, and
/// few enough to share the work evenly.
const CHUNK_FEATURES: usize = 64;
const CHUNK_BYTES: usize = 16 << 10;

struct Job<'a> {
    question: &'a Question,
    input: &'a InputArguments,
    writer: Box<dyn Writer>,
    first_index: usize,
    /// Empty where there is only one file, which rows then need not name.
    file_names: Vec<String>,
}

pub(crate) fn run(question: &Question, arguments: &BatchArguments) -> Result<Status, Failure> {
    let BatchArguments { files, output, input, .. } = arguments;
    let format = arguments.format.map_or_else(|| output::implied_format(output.as_deref()), Ok)?;
    let mut destination = Destination::open(output.as_deref(), files)?;
    let mut feed =
        Feed::new(files, input.options(format == OutputFormat::Geojson), arguments.index);
    let mut progress = Progress::new(feed.total_bytes());
    let preview = feed.preview();
    let writer = output::writer(
        format,
        question,
        input.reading(),
        files.len() > 1,
        &preview,
        destination.width(),
    );
    let file_names =
        files.iter().filter(|_| files.len() > 1).map(|path| feed::name(path)).collect();
    let job =
        Job { question, input, writer, first_index: arguments.index.unwrap_or(0), file_names };

    let threads =
        if preview.len() < 2 { 1 } else { arguments.threads.map_or_else(cores, usize::from) };
    let chunks = std::iter::from_fn(|| next_chunk(&mut feed));
    let (mut ledger, is_terminal) = (Ledger::default(), destination.is_terminal());
    let work = |(items, bytes_read)| (job.answer_all(items), bytes_read);
    map_in_order(threads, chunks, work, |((rows, entries), bytes_read)| {
        let mut write = || match ledger.polygons() {
            _ if rows.is_empty() => Ok(()),
            0 => destination.write(&(job.writer.header() + &rows[job.writer.separator().len()..])),
            _ => destination.write(&rows),
        };
        if is_terminal { progress.suspend(write) } else { write() }?;
        entries.into_iter().for_each(|entry| ledger.add(entry, &progress));
        progress.update(bytes_read, ledger.polygons());
        Ok(())
    })?;
    drop(progress);

    if ledger.polygons() > 0 || !ledger.has_unreadable_file {
        let header = if ledger.polygons() == 0 { job.writer.header() } else { String::new() };
        destination.write(&(header + &job.writer.footer(&ledger)))?;
    }
    let status = ledger.conclude();
    match status {
        Status::Failed => destination.abandon(),
        Status::Refused if ledger.answered == 0 && destination.would_overwrite() => {
            destination.abandon();
        }
        Status::Answered | Status::Refused => destination.commit()?,
    }
    Ok(status)
}

fn next_chunk(feed: &mut Feed) -> Option<(Vec<Item>, u64)> {
    let (mut items, mut bytes) = (Vec::new(), 0);
    while items.len() < CHUNK_FEATURES
        && bytes < CHUNK_BYTES
        && let Some(item) = feed.next()
    {
        if let Item::Feature { record, .. } = &item {
            bytes += record.size();
        }
        items.push(item);
    }
    (!items.is_empty()).then(|| (items, feed.bytes_read()))
}

impl Job<'_> {
    fn answer_all(&self, items: Vec<Item>) -> (String, Vec<Entry>) {
        let (mut rows, mut entries) = (String::with_capacity(8 * CHUNK_BYTES), Vec::new());
        for item in items {
            match item {
                Item::Feature { file: file_number, serial, index, record } => {
                    let file = self.file_names.get(file_number).map(String::as_str);
                    let feature = &record.parse();
                    for part in 0..feature.parts().len() {
                        let _span = tracing::debug_span!("polygon", index, part).entered();
                        let outcome = self.solve(feature, part);
                        let is_first_of_file = (index, part) == (self.first_index, 0);
                        let row = Row {
                            file,
                            file_number,
                            serial,
                            is_first_of_file,
                            index,
                            part,
                            feature,
                            outcome,
                        };
                        rows += self.writer.separator();
                        self.writer.row(&mut rows, &row);
                        Entry::push_row(&mut entries, &row);
                    }
                }
                Item::Warning(message) => entries.push(Entry::FileWarning(message)),
                Item::Unreadable(message) => entries.push(Entry::Unreadable(message)),
            }
        }
        (rows, entries)
    }

    /// Even a bug that one polygon meets must not cost the rest of a long batch.
    fn solve(&self, feature: &Feature, part: usize) -> Result<Solved, String> {
        let solve = || self.question.solve(Subject::new(feature, part, self.input)?);
        let bug = "internal error: this is a bug in okernel; please report it with this polygon";
        catch_unwind(AssertUnwindSafe(solve)).unwrap_or_else(|_| Err(bug.into()))
    }
}
