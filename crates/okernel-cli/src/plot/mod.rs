//! `okernel plot`: one polygon and its kernel, beside area and perimeter against the angle.

mod chart;
mod curve;
mod map;
mod page;
mod picture;
mod svg;

use crate::args::PlotArguments;
use crate::console;
use crate::failure::{Failure, Status};
use crate::feed::{self, Feed, Item};
use crate::output::{Destination, extension};
use okernel_io::Record;
use picture::Picture;

pub(crate) fn run(arguments: &PlotArguments) -> Result<Status, Failure> {
    let PlotArguments { file, output, index, part, .. } = arguments;
    if let Some("png" | "pdf" | "jpg" | "jpeg") = extension(output.as_deref()).as_deref() {
        return Err(Failure::new(
            "plot writes SVG only; rsvg-convert or Inkscape turns that into PNG or PDF",
        ));
    }
    let mut destination = Destination::open(output.as_deref(), std::slice::from_ref(file))?;
    let record = find(arguments)?;
    let feature = record.parse();
    let count = feature.parts().len();
    if *part >= count {
        let message = format!("feature {index} has no part {part}: its parts end at {}", count - 1);
        return Err(Failure::new(message));
    }
    let picture = Picture::new(&feature, arguments).map_err(|error| {
        Failure::Message(Status::Refused, format!("feature {index} was refused: {error}"))
    })?;
    if count > 1 {
        console::warning(&format!(
            "this is part {part} of the {count} in feature {index}; --part picks another"
        ));
    }
    picture.subject.warnings.iter().for_each(|warning| console::warning(warning));
    destination.write(&page::draw(&picture))?;
    destination.commit()?;
    Ok(Status::Answered)
}

/// The record at `--index`. The whole file is read, so that a fault further on is not missed.
fn find(arguments: &PlotArguments) -> Result<Record, Failure> {
    let (mut found, mut count) = (None, 0);
    for item in Feed::new(std::slice::from_ref(&arguments.file), arguments.input.options(false)) {
        match item {
            Item::Feature { index, record, .. } => {
                count += 1;
                found = found.or((index == arguments.index).then_some(record));
            }
            Item::Warning(message) => console::warning(&message),
            Item::Unreadable(message) => return Err(Failure::new(message)),
        }
    }
    let (name, index) = (feed::name(&arguments.file), arguments.index);
    found.ok_or_else(|| {
        Failure::new(format!(
            "{name} has no feature {index}: it holds {count}, and --index counts from 0"
        ))
    })
}
