//! `okernel plot`: one polygon and its kernel, beside area and perimeter against the angle.

use crate::args::PlotArguments;
use crate::console;
use crate::destination::Destination;
use crate::failure::{Failure, Status};
use crate::feed::{Feed, Item};
use crate::format::{extension, refuse_other_formats};
use crate::wording::WORDING;
use okernel_io::Record;
use okernel_report::{Plot, Refusal, Subject};

pub(crate) fn run(arguments: &PlotArguments) -> Result<Status, Failure> {
    let PlotArguments { file, output, part, .. } = arguments;
    let index = arguments.index.unwrap_or(0);
    refuse_other_formats(
        output.as_deref(),
        &["svg", "html", "htm"],
        "rsvg-convert or Inkscape turns SVG into PNG or PDF",
    )?;
    let is_page = matches!(extension(output.as_deref()).as_deref(), Some("html" | "htm"));
    if arguments.paths.0.is_none()
        && (arguments.margin.is_some() || arguments.from.is_some() || is_page)
    {
        return Err(Failure::new(
            "--margin, --from and a page that turns need a list of orientations, and not -O all",
        ));
    }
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
    let plot = Plot::new(arguments.paths.0.clone())
        .angle(arguments.angle)
        .margin(arguments.margin)
        .path(arguments.from.zip(arguments.to).map(Into::into))
        .turning(is_page);
    let picture = plot.picture(&subject).map_err(refused)?;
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
    destination
        .write(&is_page.then(|| picture.page()).flatten().unwrap_or_else(|| picture.svg()))?;
    destination.commit()?;
    Ok(Status::Answered)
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
