//! What is said about a batch as a whole, as it runs and below its table.

use crate::job::Row;
use crate::neighbours::{Footprint, Neighbours};
use crate::phrases::counted;
use crate::remedy::{Remedy, Wording};
use okernel_io::WarningKind;
use std::collections::{HashMap, HashSet};

/// So many different messages are kept, each with so many of its polygons. The rest are counted.
const NOTES_KEPT: usize = 1000;
const PLACES_KEPT: usize = 5;

/// What a [`Ledger`] needs of one row. It is small, and can be sent to another thread.
#[derive(Debug)]
pub struct Entry {
    /// Names the polygon, if there is something to say about it.
    place: String,
    outcome: Result<Answered, String>,
}

#[derive(Debug)]
struct Answered {
    is_found: bool,
    footprint: Footprint,
    /// What precedes a message about its file.
    file: String,
    wording: Wording,
    is_lonlat: bool,
    has_default_crs: bool,
    warnings: Vec<String>,
    /// The number of the file, the kind of doubt about it, and its text.
    doubt: Option<(usize, WarningKind, String)>,
}

impl Entry {
    /// The entry for `row`.
    pub fn new(row: &Row) -> Self {
        let (wording, warnings) = (row.job.wording, row.warnings());
        let file = |mark: &str| row.file().map(|file| [file, mark].concat()).unwrap_or_default();
        let mut place = String::new();
        if !warnings.is_empty() || row.outcome().is_err() {
            let part = (row.feature.parts().len() > 1).then(|| format!(", part {}", row.part));
            place =
                format!("{}feature {}{}", file(", "), row.origin.index, part.unwrap_or_default());
        }
        let answered = row.outcome().map(|(subject, answer)| Answered {
            is_found: answer.is_found(),
            footprint: Footprint {
                file: row.origin.file,
                index: row.origin.index,
                polygon: subject.written().clone(),
            },
            file: file(": "),
            wording,
            is_lonlat: !subject.plane.is_planar(),
            has_default_crs: row.feature.crs().is_geojson_default(),
            warnings,
            doubt: subject
                .doubt()
                .map(|doubt| (row.origin.file, doubt.kind(), file(": ") + &wording.warning(doubt))),
        });
        Self { place, outcome: answered.map_err(|refusal| refusal.worded(wording)) }
    }
}

/// A message, and the polygons that drew it or one like it.
#[derive(Debug)]
pub(crate) struct Note {
    pub(crate) message: String,
    pub(crate) places: Vec<String>,
    pub(crate) count: usize,
}

/// Messages in the order of their first use, each once.
#[derive(Debug, Default)]
pub(crate) struct Notes {
    notes: Vec<Note>,
    positions: HashMap<String, usize>,
    /// How many found no room.
    pub(crate) untold: usize,
}

impl Notes {
    /// Messages of one `kind` count as one. Returns whether this is the first.
    fn add(&mut self, kind: String, place: &str, message: &str) -> bool {
        let position = self.positions.get(&kind).copied().unwrap_or(self.notes.len());
        if position == NOTES_KEPT {
            self.untold += 1;
            return false;
        }
        if self.positions.insert(kind, position).is_none() {
            self.notes.push(Note { message: message.into(), places: Vec::new(), count: 0 });
        }
        let note = &mut self.notes[position];
        note.places.extend((note.count < PLACES_KEPT).then(|| place.into()));
        note.count += 1;
        note.count == 1
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Note> {
        self.notes.iter()
    }
}

/// Counts the rows of a batch, and sees that each kind of warning is told once.
#[derive(Debug, Default)]
pub struct Ledger {
    answered: usize,
    /// How many of those have a kernel, or a path.
    pub(crate) found: usize,
    refused: usize,
    pub(crate) has_lonlat: bool,
    /// Whether some GeoJSON without a `crs` was read as planar, and some as longitude and latitude.
    has_default_planar: bool,
    has_default_lonlat: bool,
    /// The doubts that have been told, each with the number of its file.
    doubts: HashSet<(usize, WarningKind)>,
    neighbours: Neighbours,
    pub(crate) refusals: Notes,
    pub(crate) warnings: Notes,
}

impl Ledger {
    /// How many polygons were answered.
    pub fn answered(&self) -> usize {
        self.answered
    }

    /// How many polygons were answered or refused.
    pub fn polygons(&self) -> usize {
        self.answered + self.refused
    }

    /// Counts a row, and returns its warnings that are the first of their kind.
    pub fn add(&mut self, Entry { place, outcome }: Entry) -> Vec<String> {
        let row = match outcome {
            Ok(row) => row,
            Err(message) => {
                self.refused += 1;
                self.refusals.add(message.clone(), &place, &message);
                return Vec::new();
            }
        };
        self.answered += 1;
        self.found += usize::from(row.is_found);
        self.has_lonlat |= row.is_lonlat;
        self.has_default_planar |= row.has_default_crs && !row.is_lonlat;
        self.has_default_lonlat |= row.has_default_crs && row.is_lonlat;
        let doubt = row.doubt.filter(|&(file, kind, _)| self.doubts.insert((file, kind)));
        let nested = self.neighbours.add(row.footprint).map(|[inner, outer]| {
            let fact = format!(
                "{}feature {inner} lies inside feature {outer}, and each is answered by itself",
                row.file
            );
            row.wording.advised(fact, [Remedy::Input(okernel_io::Remedy::Nested)])
        });
        // A refusal's figures locate its fault, but warnings that differ only in theirs are alike.
        let warnings = row.warnings.iter().filter(|message| {
            self.warnings.add(message.replace(|c: char| !c.is_alphabetic(), ""), &place, message)
        });
        let warnings = warnings.map(|message| format!("{place}: {message}"));
        doubt.into_iter().map(|(.., text)| text).chain(nested).chain(warnings).collect()
    }

    /// The warnings that only the whole batch shows.
    pub fn closing_warnings(&self, wording: Wording) -> Vec<String> {
        let repeated: usize = self.warnings.all().map(|note| note.count - 1).sum();
        let more = repeated + self.warnings.untold;
        let untold = (more > 0).then(|| {
            format!(
                "not shown here: {} of the same kinds, each in its polygon's row of JSON or CSV",
                counted(more, "warning")
            )
        });
        let mixed = (self.has_default_planar && self.has_default_lonlat).then(|| {
            let fact = "GeoJSON without a `crs` was read as longitude and latitude where in range, \
                        and as planar elsewhere";
            wording.advised(fact, [Remedy::OneReading])
        });
        untold.into_iter().chain(mixed).collect()
    }

    /// How many polygons were refused and why the first was, if any was.
    pub fn refusal(&self) -> Option<String> {
        let Note { message, places, .. } = self.refusals.all().next()?;
        let (refused, polygons) = (self.refused, counted(self.polygons(), "polygon"));
        let verb = if refused == 1 { "was refused:" } else { "were refused; the first is" };
        Some(format!("{refused} of {polygons} {verb} {}: {message}", places[0]))
    }
}
