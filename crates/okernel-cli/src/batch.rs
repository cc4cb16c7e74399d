//! Answers one question for every polygon in the input files.

use crate::answer::Question;
use crate::args::{BatchArguments, InputArguments, OutputFormat};
use crate::console::Progress;
use crate::failure::{Failure, Status};
use crate::feed::{self, Feed, Item};
use crate::output::{self, Destination, Ledger, Row, Solved, Writer};
use crate::parallel::map_in_order;
use crate::subject::Subject;
use okernel_io::{Feature, Ring};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// A thread takes this many features or bytes at a time: enough to make locking negligible, and
/// few enough to share the work evenly.
const CHUNK_FEATURES: usize = 64;
const CHUNK_BYTES: usize = 16 << 10;

struct Job<'a> {
    question: &'a Question,
    input: &'a InputArguments,
    writer: Box<dyn Writer>,
    /// Empty where there is only one file, which rows then need not name.
    file_names: Vec<String>,
}

pub(crate) fn run(question: &Question, arguments: &BatchArguments) -> Result<Status, Failure> {
    let BatchArguments { files, output, input, .. } = arguments;
    let format = arguments.format.unwrap_or_else(|| output::implied_format(output.as_deref()));
    let mut destination = Destination::open(output.as_deref(), files)?;
    let mut feed = Feed::new(files, input.options(format == OutputFormat::Geojson));
    let mut progress = Progress::new(feed.total_bytes());
    let preview = feed.preview();
    let writer = output::writer(format, question, files.len() > 1, &preview);
    let file_names =
        files.iter().filter(|_| files.len() > 1).map(|path| feed::name(path)).collect();
    let job = Job { question, input, writer, file_names };

    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let threads =
        if preview.len() < 2 { 1 } else { arguments.threads.map_or_else(cores, usize::from) };
    let chunks = std::iter::from_fn(|| next_chunk(&mut feed));
    let (mut total, is_terminal) = (Ledger::default(), destination.is_terminal());
    let work = |(items, bytes_read)| (job.answer_all(items), bytes_read);
    map_in_order(threads, chunks, work, |((rows, ledger), bytes_read)| {
        let mut write = || match total.polygons {
            _ if rows.is_empty() => Ok(()),
            0 => destination.write(&(job.writer.header() + &rows[job.writer.separator().len()..])),
            _ => destination.write(&rows),
        };
        if is_terminal { progress.suspend(write) } else { write() }?;
        total.absorb(ledger, &progress);
        progress.update(bytes_read, total.polygons);
        Ok(())
    })?;
    drop(progress);

    if total.polygons > 0 || !total.has_unreadable_file {
        let header = if total.polygons == 0 { job.writer.header() } else { String::new() };
        destination.write(&(header + &job.writer.footer(&total)))?;
    }
    let status = total.conclude();
    match status {
        Status::Failed => destination.abandon(),
        Status::Refused if total.refused == total.polygons && destination.would_overwrite() => {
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
    fn answer_all(&self, items: Vec<Item>) -> (String, Ledger) {
        let (mut rows, mut ledger) = (String::with_capacity(8 * CHUNK_BYTES), Ledger::default());
        for item in items {
            match item {
                Item::Feature { file, index, record } => {
                    let (file, feature) =
                        (self.file_names.get(file).map(String::as_str), record.parse());
                    for (part, rings) in feature.parts().iter().enumerate() {
                        let _span = tracing::debug_span!("polygon", index, part).entered();
                        let outcome = rings
                            .as_ref()
                            .map_err(ToString::to_string)
                            .and_then(|rings| self.solve(rings, &feature));
                        let row = Row { file, index, part, feature: &feature, outcome };
                        rows += self.writer.separator();
                        self.writer.row(&mut rows, &row);
                        ledger.count(&row);
                    }
                }
                Item::Warning(message) => ledger.warn_of_file(message),
                Item::Unreadable(message) => ledger.fail(message),
            }
        }
        (rows, ledger)
    }

    /// Even a bug that one polygon meets must not cost the rest of a long batch.
    fn solve(&self, rings: &[Ring], feature: &Feature) -> Result<Solved, String> {
        let solve = || {
            let subject = Subject::new(rings, &feature.crs, self.input)?;
            Ok(Solved { answer: self.question.answer(&subject)?, subject })
        };
        catch_unwind(AssertUnwindSafe(solve)).unwrap_or_else(|_| {
            Err("internal error: this is a bug in okernel; please report it with this polygon"
                .into())
        })
    }
}
