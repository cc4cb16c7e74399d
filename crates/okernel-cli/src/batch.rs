//! Answers one question for every polygon in the input files.

use crate::args::{BatchArguments, OutputFormat};
use crate::console::{self, Progress};
use crate::destination::Destination;
use crate::failure::{Failure, Status};
use crate::feed::{self, Feed, Item};
use crate::format;
use crate::wording::WORDING;
use okernel_report::engine::{cores, map_in_order};
use okernel_report::{Encoder, Entry, Job, Ledger, Question};

/// A thread takes this many features or bytes at a time: enough to make locking negligible, and
/// few enough to share the work evenly.
const CHUNK_FEATURES: usize = 64;
const CHUNK_BYTES: usize = 16 << 10;

/// What a thread hands back beside the text of its rows, in the order of the input.
enum Notice {
    Row(Entry),
    Warning(String),
    Unreadable(String),
}

pub(crate) fn run(question: Question, arguments: &BatchArguments) -> Result<Status, Failure> {
    let BatchArguments { files, output, input, .. } = arguments;
    let format = arguments.format.map_or_else(|| format::implied_format(output.as_deref()), Ok)?;
    let mut destination = Destination::open(output.as_deref(), files)?;
    let mut feed =
        Feed::new(files, input.options(format == OutputFormat::Geojson), arguments.index);
    let progress = Progress::new(feed.total_bytes());
    let names = files.iter().map(|path| feed::name(path)).collect();
    let job = Job::new(question.watched(progress.watch()), input.settings(), WORDING).files(names);
    let preview = feed.preview();
    let encoder = format::encoder(format, &job, &preview, destination.width());

    let threads =
        if preview.len() < 2 { 1 } else { arguments.threads.map_or_else(cores, usize::from) };
    let chunks = std::iter::from_fn(|| next_chunk(&mut feed));
    let (mut ledger, is_terminal) = (Ledger::default(), destination.is_terminal());
    let mut has_unreadable_file = false;
    let work = |(items, bytes_read)| (answer_all(&job, &encoder, items), bytes_read);
    map_in_order(threads, chunks, work, |((rows, notices), bytes_read)| {
        let mut write = || match ledger.polygons() {
            _ if rows.is_empty() => Ok(()),
            0 => destination.write(&(encoder.header() + &rows[encoder.separator().len()..])),
            _ => destination.write(&rows),
        };
        if is_terminal { progress.suspend(write) } else { write() }?;
        let warn = |message: String| progress.suspend(|| console::warning(&message));
        for notice in notices {
            match notice {
                Notice::Row(entry) => ledger.add(entry).into_iter().for_each(warn),
                Notice::Warning(message) => warn(message),
                Notice::Unreadable(message) => {
                    has_unreadable_file = true;
                    progress.suspend(|| console::error(&message));
                }
            }
        }
        progress.update(bytes_read, ledger.polygons());
        Ok(())
    })?;
    drop(progress);

    if ledger.polygons() > 0 || !has_unreadable_file {
        let header = if ledger.polygons() == 0 { encoder.header() } else { String::new() };
        destination.write(&(header + &encoder.footer(&ledger)))?;
    }
    ledger.closing_warnings(WORDING).iter().for_each(|message| console::warning(message));
    let status = match ledger.refusal().inspect(|message| console::error(message)) {
        _ if has_unreadable_file => Status::Failed,
        Some(_) => Status::Refused,
        None => Status::Answered,
    };
    match status {
        Status::Failed => destination.abandon(),
        Status::Refused if ledger.answered() == 0 && destination.would_overwrite() => {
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
        if let Item::Feature(record, _) = &item {
            bytes += record.size();
        }
        items.push(item);
    }
    (!items.is_empty()).then(|| (items, feed.bytes_read()))
}

fn answer_all(job: &Job, encoder: &Encoder, items: Vec<Item>) -> (String, Vec<Notice>) {
    let (mut rows, mut notices) = (String::with_capacity(8 * CHUNK_BYTES), Vec::new());
    for item in items {
        match item {
            Item::Feature(record, origin) => {
                for row in job.rows(&record.parse(), origin) {
                    rows += encoder.separator();
                    encoder.row(&mut rows, &row);
                    notices.push(Notice::Row(Entry::new(&row)));
                }
            }
            Item::Warning(message) => notices.push(Notice::Warning(message)),
            Item::Unreadable(message) => notices.push(Notice::Unreadable(message)),
        }
    }
    (rows, notices)
}
