//! Answers one question for every polygon in the input files.

use crate::args::BatchArguments;
use crate::console::{self, Progress};
use crate::destination::Destination;
use crate::failure::{Failure, Status};
use crate::feed::{self, Feed, Item};
use crate::format;
use crate::output::{self, Codec, Encoded};
use crate::wording::WORDING;
use okernel_report::engine::map_in_order;
use okernel_report::{Entry, Job, Ledger, Question};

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
    let destination = Destination::open(output.as_deref(), files)?;
    let mut feed = Feed::new(files, input.options(format.keeps_crs()), arguments.index);
    let progress = Progress::new(feed.total_bytes());
    let names = files.iter().map(|path| feed::name(path)).collect();
    let job = Job::new(question.watched(progress.watch()), input.settings(), WORDING).files(names);
    let preview = feed.preview();
    let (codec, mut writer) =
        output::open(destination, format, ((&job).into(), Some(&job)), &preview)?;

    let threads = arguments.threads_for(preview.len());
    let chunks = std::iter::from_fn(|| next_chunk(&mut feed));
    let (mut ledger, mut has_unreadable_file) = (Ledger::default(), false);
    let work = |(items, bytes_read)| (answer_all(&job, &codec, items), bytes_read);
    map_in_order(threads, chunks, work, |((rows, notices), bytes_read)| {
        writer.write(&codec, rows, &progress)?;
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
        Ok::<_, Failure>(())
    })?;
    drop(progress);

    writer.end(&codec, &ledger, !has_unreadable_file)?;
    ledger.closing_warnings(WORDING).iter().for_each(|message| console::warning(message));
    let status = match ledger.refusal().inspect(|message| console::error(message)) {
        _ if has_unreadable_file => Status::Failed,
        Some(_) => Status::Refused,
        None => Status::Answered,
    };
    writer.close(status, ledger.answered() > 0)
}

pub(crate) fn next_chunk(feed: &mut Feed) -> Option<(Vec<Item>, u64)> {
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

fn answer_all(job: &Job, codec: &Codec, items: Vec<Item>) -> (Encoded, Vec<Notice>) {
    let (mut rows, mut notices) = (Encoded::with_capacity(8 * CHUNK_BYTES), Vec::new());
    for item in items {
        match item {
            Item::Feature(record, origin) => {
                for row in job.rows(&record.parse(), origin) {
                    codec.row(&mut rows, &row);
                    notices.push(Notice::Row(Entry::new(&row)));
                }
            }
            Item::Warning(message) => notices.push(Notice::Warning(message)),
            Item::Unreadable(message) => notices.push(Notice::Unreadable(message)),
        }
    }
    (rows, notices)
}
