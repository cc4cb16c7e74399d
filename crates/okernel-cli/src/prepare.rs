//! `okernel prepare`: valid polygons from rough outlines, and an account of what that changed.

use std::collections::HashSet;
use std::path::Path;

use okernel_io::{ReadOptions, Record, WarningKind};
use okernel_report::engine::map_in_order;
use okernel_report::{
    ChangeLog, Layout, Ledger, Origin, Outline, Preparation, Refusal, Settings, Step, nest,
};

use crate::args::{OutputFormat, PrepareArguments};
use crate::batch::next_chunk;
use crate::console::{self, Progress};
use crate::destination::Destination;
use crate::failure::{Failure, Status};
use crate::feed::{self, Feed, Item};
use crate::format;
use crate::output::{self, Codec, Encoded};
use crate::wording::WORDING;

/// An item of the input, with its feature repaired.
#[expect(clippy::large_enum_variant, reason = "nearly every item is a feature")]
enum Repaired {
    Feature(Record, Origin, Result<Outline, Refusal>),
    Warning(String),
    Unreadable(String),
}

impl Repaired {
    fn all(items: Vec<Item>, settings: Settings) -> Vec<Self> {
        let repaired = |item| match item {
            Item::Feature(record, origin) => {
                let outline = Outline::new(&record.parse(), settings);
                Self::Feature(record, origin, outline)
            }
            Item::Warning(message) => Self::Warning(message),
            Item::Unreadable(message) => Self::Unreadable(message),
        };
        items.into_iter().map(repaired).collect()
    }
}

/// What has happened so far.
#[derive(Default)]
struct Account {
    names: Vec<String>,
    log: ChangeLog,
    doubts: HashSet<WarningKind>,
    written: usize,
    has_refusal: bool,
    has_unreadable_file: bool,
}

impl Account {
    fn add(&mut self, item: Repaired) {
        let (origin, outline) = match item {
            Repaired::Feature(_, origin, outline) => (origin, outline),
            Repaired::Warning(message) => return console::warning(&message),
            Repaired::Unreadable(message) => {
                self.has_unreadable_file = true;
                return console::error(&message);
            }
        };
        let place = match origin.position() {
            (index, file) if self.names.len() > 1 => {
                format!("{}, feature {index}", self.names[file])
            }
            (index, _) => format!("feature {index}"),
        };
        let outline = match outline {
            Ok(outline) => outline,
            Err(refusal) => {
                self.has_refusal = true;
                return console::error(&format!(
                    "{place} is left out: {}",
                    refusal.worded(WORDING)
                ));
            }
        };
        if let Some(doubt) = outline.doubt().filter(|doubt| self.doubts.insert(doubt.kind())) {
            console::warning(&WORDING.warning(doubt));
        }
        self.log
            .add(&place, &outline, WORDING)
            .iter()
            .for_each(|message| console::warning(message));
        self.written += usize::from(!outline.is_empty());
    }
}

pub(crate) fn run(arguments: &PrepareArguments) -> Result<Status, Failure> {
    let (batch, settings) = (&arguments.batch, arguments.batch.input.settings());
    let format = match batch.format {
        Some(format) => format,
        None if format::extension(batch.output.as_deref()).is_some_and(|it| it == "wkt") => {
            OutputFormat::Text
        }
        None => Some(format::implied_format(batch.output.as_deref())?)
            .filter(|&format| format != OutputFormat::Text)
            .unwrap_or(OutputFormat::Geojson),
    };
    let inputs = [&batch.files[..], arguments.obstacles.as_slice()].concat();
    let destination = Destination::open(batch.output.as_deref(), &inputs)?;
    let obstacles = arguments.obstacles.as_deref().map(|path| read_obstacles(path, settings));
    let preparation = Preparation::default()
        .obstacles(obstacles.transpose()?.unwrap_or_default())
        .min_area(arguments.min_area)
        .clearance(arguments.clearance);

    let mut feed = Feed::new(&batch.files, batch.input.options(format.keeps_crs()), batch.index);
    let progress = Progress::new(feed.total_bytes());
    let (preview, layout) = (feed.preview(), Layout::prepared(settings, batch.files.len() > 1));
    let (codec, mut writer) = output::open(destination, format, (layout, None), &preview)?;
    let threads = batch.threads_for(preview.len());
    let mut account = Account {
        names: batch.files.iter().map(|it| feed::name(it)).collect(),
        ..Account::default()
    };
    let take = |((rows, items), bytes_read): ((Encoded, Vec<Repaired>), u64)| {
        writer.write(&codec, rows, &progress)?;
        progress.suspend(|| items.into_iter().for_each(|item| account.add(item)));
        progress.update(bytes_read, account.written);
        Ok::<_, Failure>(())
    };
    let chunks = std::iter::from_fn(|| next_chunk(&mut feed));
    let repair = |(items, bytes_read)| (Repaired::all(items, settings), bytes_read);
    let finish = |(items, bytes_read)| (finish_all(items, &preparation, &codec), bytes_read);
    if arguments.nested {
        let mut all = Vec::new();
        map_in_order(threads, chunks, repair, |chunk| {
            all.push(chunk);
            Ok::<_, Failure>(())
        })?;
        let outlines = all.iter_mut().flat_map(|(items, _)| items).filter_map(|item| match item {
            Repaired::Feature(_, _, outline) => outline.as_mut().ok(),
            _ => None,
        });
        nest(&mut outlines.collect::<Vec<_>>())
            .map_err(|refusal| Failure::new(refusal.worded(WORDING)))?;
        map_in_order(threads, all.into_iter(), finish, take)?;
    } else {
        map_in_order(threads, chunks, |chunk| finish(repair(chunk)), take)?;
    }
    drop(progress);

    writer.end(&codec, &Ledger::default(), !account.has_unreadable_file)?;
    account.log.summary().iter().for_each(|line| console::note(line));
    if arguments.obstacles.is_some() && !account.log.has(Step::Obstacles) {
        console::warning(
            "no obstacle overlaps a feature; both files must be in the same coordinates",
        );
    }
    let status = match account {
        Account { has_unreadable_file: true, .. } => Status::Failed,
        Account { has_refusal: true, .. } => Status::Refused,
        _ => Status::Answered,
    };
    writer.close(status, account.written > 0)
}

/// Takes the remaining steps, and encodes what is left.
fn finish_all(
    items: Vec<Repaired>,
    preparation: &Preparation,
    codec: &Codec,
) -> (Encoded, Vec<Repaired>) {
    let mut rows = Encoded::default();
    let mut finish = |item| match item {
        Repaired::Feature(record, origin, Ok(outline)) => {
            let outline = preparation.apply(outline);
            if let Some(outline) = outline.as_ref().ok().filter(|outline| !outline.is_empty()) {
                codec.flat_row(&mut rows, &outline.row(&record.parse(), origin));
            }
            Repaired::Feature(record, origin, outline)
        }
        other => other,
    };
    let items = items.into_iter().map(&mut finish).collect();
    (rows, items)
}

/// An obstacle that is missed is a danger, so any that cannot be read ends the run.
fn read_obstacles(path: &Path, settings: Settings) -> Result<Vec<Outline>, Failure> {
    let (mut obstacles, paths) = (Vec::new(), [path.to_owned()]);
    for item in Repaired::all(Feed::new(&paths, ReadOptions::default(), None).collect(), settings) {
        match item {
            Repaired::Feature(_, origin, outline) => {
                let fault = match outline {
                    Ok(outline) if outline.left_out().is_empty() => {
                        obstacles.push(outline);
                        continue;
                    }
                    Ok(outline) => WORDING.fault(&outline.left_out()[0]),
                    Err(refusal) => refusal.worded(WORDING),
                };
                return Err(Failure::new(format!(
                    "{}, obstacle {}: {fault}",
                    feed::name(path),
                    origin.position().0
                )));
            }
            Repaired::Warning(message) => console::warning(&message),
            Repaired::Unreadable(message) => return Err(Failure::new(message)),
        }
    }
    Ok(obstacles)
}
