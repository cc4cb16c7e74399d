//! Text about many polygons. The widths are fixed, so that rows can stream.

use super::cells;
use crate::job::{Job, Row};
use crate::ledger::{Ledger, Note};
use crate::phrases::{counted, label, wrapped};
use crate::question::Question;
use crate::remedy::{Remedy, Wording};
use unicode_width::UnicodeWidthStr;

/// The width of the index and the part, and that of a feature's name.
const PLACE_WIDTH: usize = 10;
const LABEL_WIDTH: usize = 12;

/// The last column has room for one range of angles at least.
const LEAST_LAST_WIDTH: usize = 18;

#[derive(Debug)]
pub(crate) struct TextTable {
    question: Question,
    wording: Wording,
    width: usize,
    has_labels: bool,
    /// The columns that fit, and the names of the groups that do not.
    columns: Vec<(&'static str, usize)>,
    left_out: Vec<String>,
    last: (&'static str, usize),
}

impl TextTable {
    pub(crate) fn new(job: &Job, has_labels: bool, width: usize) -> Self {
        let (groups, last_title) = cells::groups(&job.question);
        let has_labels = has_labels && width >= 72;
        let mut used = PLACE_WIDTH + if has_labels { 2 + LABEL_WIDTH } else { 0 } + 2;
        let (mut columns, mut left_out) = (Vec::new(), Vec::new());
        for group in groups {
            let needed: usize = group.columns.iter().map(|(_, width)| 1 + width).sum();
            if columns.is_empty()
                || (left_out.is_empty() && used + needed + LEAST_LAST_WIDTH <= width)
            {
                columns.extend(group.columns);
                used += needed;
            } else {
                left_out.push(group.name);
            }
        }
        let last = (last_title, width.saturating_sub(used).max(1));
        Self {
            question: job.question.clone(),
            wording: job.wording,
            width,
            has_labels,
            columns,
            left_out,
            last,
        }
    }

    fn line(&self, [index, part, name]: [&str; 3], fields: &[String], last: &str) -> String {
        let mut line = format!("{index:>5} {part:>4}");
        if self.has_labels {
            let name = label(name, LABEL_WIDTH);
            line += &format!("  {name}{}", " ".repeat(LABEL_WIDTH.saturating_sub(name.width())));
        }
        for (field, (_, width)) in fields.iter().zip(&self.columns) {
            line += &format!(" {field:>width$}");
        }
        // A long index or figure takes its room from the last column.
        let room = self.width.saturating_sub(line.width() + 2).min(self.last.1);
        format!("{line}  {}\n", if fields.is_empty() { last.into() } else { label(last, room) })
    }

    /// What the marks and the gaps in the table mean.
    fn legend(&self, ledger: &Ledger) -> Vec<String> {
        let mut legend = Vec::new();
        if let Question::Sweep(question) = &self.question {
            legend
                .push("~ only a limit: no angle reaches it    ! at this exact angle alone".into());
            legend.extend(
                (question.period() < 180.0)
                    .then(|| format!("The angles repeat every {}°.", question.period())),
            );
            legend.extend(question.margin.map(|degrees| {
                format!("margin: the least area within ±{degrees}° of the angle that keeps most")
            }));
        }
        legend.extend(ledger.has_lonlat.then(|| "lonlat: read as longitude and latitude; measures are in metres, and angles run from east".into()));
        let left_out = (!self.left_out.is_empty())
            .then(|| format!("No room for: {}. ", self.left_out.join(", ")));
        let more =
            [Remedy::OneFeature, Remedy::AllColumns].map(|it| self.wording.between("", &it, ". "));
        legend.push((left_out.unwrap_or_default() + &more.concat()).trim_end().into());
        legend
    }

    pub(crate) fn header(&self) -> String {
        let titles: Vec<String> = self.columns.iter().map(|&(title, _)| title.into()).collect();
        self.line(["index", "part", "feature"], &titles, self.last.0)
    }

    pub(crate) fn row(&self, out: &mut String, row: &Row) {
        if let (Some(file), true, 0) = (row.file(), row.origin.is_first, row.part) {
            *out += &wrapped(&format!("{file}:"), self.width);
        }
        let (fields, last) = match row.outcome() {
            Ok((subject, answer)) => cells::fields(subject, answer),
            Err(_) => (Vec::new(), "refused: see below".into()),
        };
        let name = row.feature.label().unwrap_or_default();
        *out += &self.line(
            [&row.origin.index.to_string(), &row.part.to_string(), &name],
            &fields,
            &last,
        );
    }

    pub(crate) fn footer(&self, ledger: &Ledger) -> String {
        let told = |kind: &str, Note { message, places, count }: &Note| {
            let others =
                (*count > places.len()).then(|| format!(" and {} more", count - places.len()));
            format!("{kind} {}{}: {message}", places.join("; "), others.unwrap_or_default())
        };
        let mut notes: Vec<_> =
            ledger.warnings.all().map(|note| told("Warning for", note)).collect();
        notes.extend(ledger.refusals.all().map(|note| told("Refused", note)));
        notes.extend((ledger.refusals.untold > 0).then(|| {
            let fact =
                format!("There is no room for the reasons for {} more", ledger.refusals.untold);
            self.wording.advised(fact, [Remedy::AllColumns]) + "."
        }));

        let sought = self.question.geometry_name();
        let (all, found, refused) = (
            counted(ledger.polygons(), "polygon"),
            ledger.found,
            ledger.polygons() - ledger.answered(),
        );
        let others = ledger.answered() - found;
        let answered = match self.question {
            Question::Reach(_) => format!("{found} answered"),
            Question::Cover(_) => format!("{found} with one start, {others} with more"),
            _ => format!("{found} with a {sought}, {others} without"),
        };
        let totals = format!("{all}: {answered}, {refused} refused.");
        let legend = if ledger.answered() > 0 { self.legend(ledger) } else { Vec::new() };
        let paragraph = |lines: Vec<String>| {
            lines.iter().fold("\n".to_owned(), |text, line| text + &wrapped(line, self.width))
        };
        [legend, notes, vec![totals]]
            .into_iter()
            .filter(|lines| !lines.is_empty())
            .map(paragraph)
            .collect()
    }
}
