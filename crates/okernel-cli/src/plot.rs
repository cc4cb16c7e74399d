//! `okernel plot`: one polygon with its kernel, what a start reaches, or the fewest starts.

use crate::args::PlotArguments;
use crate::console;
use crate::destination::Destination;
use crate::failure::{Failure, Status};
use crate::feed::{Feed, Item};
use crate::format::{extension, refuse_other_formats};
use crate::wording::WORDING;
use okernel::Angle;
use okernel_io::Record;
use okernel_report::{
    Answer, Caveat, CoverQuestion, Plot, Question, ReachQuestion, Refusal, Subject,
};

pub(crate) fn run(arguments: &PlotArguments) -> Result<Status, Failure> {
    let PlotArguments { file, output, part, .. } = arguments;
    let index = arguments.index.unwrap_or(0);
    refuse_other_formats(
        output.as_deref(),
        &["svg", "html", "htm"],
        "rsvg-convert or Inkscape turns SVG into PNG or PDF",
    )?;
    let is_page = matches!(extension(output.as_deref()).as_deref(), Some("html" | "htm"));
    let starts = question_of_starts(arguments, is_page)?;
    let mut destination = Destination::open(output.as_deref(), std::slice::from_ref(file))?;
    let (record, features) = find(arguments, index)?;
    let feature = record.parse();
    let count = feature.parts().len();
    if *part >= count {
        let message = format!("feature {index} has no part {part}: its parts end at {}", count - 1);
        return Err(Failure::new(message));
    }
    let refused = |refusal: Refusal| {
        let message = format!("feature {index} was refused: {}", refusal.worded(WORDING));
        Failure::Message(Status::Refused, message)
    };
    let subject = Subject::new(&feature, *part, arguments.input.settings()).map_err(refused)?;
    let (drawing, caveats) = match starts {
        Some(question) => draw_starts(question, &subject),
        None => draw_kernel(arguments, &subject, is_page),
    }
    .map_err(refused)?;
    if features > 1 && arguments.index.is_none() {
        console::warning(&format!(
            "this is feature 0 of the {features} in the file; --index picks another"
        ));
    }
    if count > 1 {
        console::warning(&format!(
            "this is part {part} of the {count} in feature {index}; --part picks another"
        ));
    }
    for warning in subject.warnings().iter().chain(subject.doubt()) {
        console::warning(&WORDING.warning(warning));
    }
    caveats.iter().for_each(|caveat| console::warning(&caveat.to_string()));
    destination.write(&drawing)?;
    destination.commit()?;
    Ok(Status::Answered)
}

/// The question to draw, unless the picture is of the kernel. It refuses flags that do not go together.
fn question_of_starts(
    arguments: &PlotArguments,
    is_page: bool,
) -> Result<Option<Question>, Failure> {
    let PlotArguments { from, to, cover, margin, .. } = arguments;
    let is_of_starts = *cover || (!from.is_empty() && to.is_none());
    let angle = arguments.angle.unwrap_or(Angle::ZERO.into());
    let fault = match arguments.paths.0.clone() {
        None if *cover || margin.is_some() || !from.is_empty() || is_page => {
            "--margin, --from, --cover and a page that turns need a list of orientations, and not -O all"
        }
        _ if from.len() > 1 && !cover => "--from may be repeated only with --cover",
        _ if is_of_starts && (is_page || margin.is_some()) => {
            "a reach or a cover is drawn at one angle, as SVG and without --margin"
        }
        Some(set) if *cover => {
            return Ok(Some(Question::Cover(CoverQuestion::new(set, angle, from.clone()))));
        }
        Some(set) if is_of_starts => {
            return Ok(Some(Question::Reach(ReachQuestion::new(
                set,
                angle,
                from.first().copied(),
            ))));
        }
        _ => return Ok(None),
    };
    Err(Failure::new(fault))
}

type Drawn = Result<(String, Vec<Caveat>), Refusal>;

fn draw_starts(question: Question, subject: &Subject) -> Drawn {
    let progress = console::Progress::new(None);
    let answer = question.watched(progress.watch()).answer(subject)?;
    let svg = match &answer {
        Answer::Reach(reached) => reached.svg(subject),
        Answer::Cover(covered) => covered.svg(subject),
        _ => unreachable!("the question is about starts"),
    };
    Ok((svg, answer.caveats()))
}

fn draw_kernel(arguments: &PlotArguments, subject: &Subject, is_page: bool) -> Drawn {
    let plot = Plot::new(arguments.paths.0.clone())
        .angle(arguments.angle)
        .margin(arguments.margin)
        .path(arguments.from.first().copied().zip(arguments.to).map(Into::into))
        .turning(is_page);
    let picture = plot.picture(subject)?;
    let drawing = is_page.then(|| picture.page()).flatten().unwrap_or_else(|| picture.svg());
    Ok((drawing, picture.caveats()))
}

/// The record at `index`, and how many the file holds.
fn find(arguments: &PlotArguments, index: usize) -> Result<(Record, usize), Failure> {
    let mut feed = Feed::new(
        std::slice::from_ref(&arguments.file),
        arguments.input.options(false),
        Some(index),
    );
    let mut found = None;
    for item in &mut feed {
        match item {
            Item::Feature(record, _) => found = Some(record),
            Item::Warning(message) => console::warning(&message),
            Item::Unreadable(message) => return Err(Failure::new(message)),
        }
    }
    Ok((found.expect("the feed reports a missing feature"), feed.count))
}
