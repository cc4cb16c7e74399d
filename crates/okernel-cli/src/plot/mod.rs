//! `okernel plot`: one polygon and its kernel, beside area and perimeter against the angle.

mod chart;
mod curve;
mod map;
mod page;
mod svg;

use crate::answer;
use crate::args::{Paths, PlotArguments};
use crate::console;
use crate::failure::{Failure, Status};
use crate::feed::{self, Feed, Item};
use crate::output::Destination;
use crate::subject::Subject;
use okernel::{Angle, Cut, FixedKernel, Kernel, Objective, Summary, Sweep};
use okernel_io::Record;

/// All that a picture shows.
struct Picture {
    name: Option<String>,
    subject: Subject,
    paths: Paths,
    kernel: FixedKernel,
    /// Those of the outer ring.
    cuts: Vec<Cut>,
    /// Absent where the kernel does not turn, or cannot be swept.
    sweep: Option<(Summary, Sweep)>,
    is_at_greatest_area: bool,
}

pub(crate) fn run(arguments: &PlotArguments) -> Result<Status, Failure> {
    let PlotArguments { file, output, index, part, input, .. } = arguments;
    let extension = output
        .as_ref()
        .and_then(|path| path.extension())
        .map(|extension| extension.to_ascii_lowercase());
    if extension.is_some_and(|extension| {
        ["png", "pdf", "jpg", "jpeg"].iter().any(|other| extension == *other)
    }) {
        return Err(Failure::new(
            "plot writes SVG only; rsvg-convert or Inkscape turns that into PNG or PDF",
        ));
    }
    let mut destination = Destination::open(output.as_deref(), std::slice::from_ref(file))?;
    let record = find(arguments)?;
    let feature = record.parse();
    let count = feature.parts().len();
    let rings = feature.parts().get(*part);
    let rings = rings.ok_or_else(|| {
        Failure::new(format!("feature {index} has no part {part}: its parts end at {}", count - 1))
    })?;
    let picture = rings
        .as_ref()
        .map_err(ToString::to_string)
        .and_then(|rings| Subject::new(rings, &feature.crs, input))
        .and_then(|subject| Picture::new(subject, feature.label().map(String::from), arguments))
        .map_err(|error| {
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

impl Picture {
    fn new(
        subject: Subject,
        name: Option<String>,
        arguments: &PlotArguments,
    ) -> Result<Self, String> {
        let (paths, angle) = (arguments.paths.clone(), arguments.angle.unwrap_or(Angle::ZERO));
        let orientations = match &paths {
            Paths::Monotone(orientations) => Some(orientations),
            Paths::Straight => None,
        };
        let has_holes = !subject.polygon.holes().is_empty();
        if has_holes && orientations.is_some() && arguments.angle.is_none() {
            return Err("a polygon with holes cannot be swept for its best angle: give --angle, or --ignore-holes".into());
        }
        let sweep = orientations
            .filter(|_| !has_holes)
            .map(|orientations| answer::sweep(&subject, orientations))
            .transpose()?;
        let sweep = sweep.map(|sweep| (sweep.summary(), sweep));
        let greatest = sweep
            .as_ref()
            .filter(|_| arguments.angle.is_none())
            .and_then(|(summary, _)| summary.optimum(Objective::MaxArea));
        let (kernel, cuts) = match greatest {
            Some(optimum) => (optimum.kernel().into(), optimum.kernel().cuts()),
            None => {
                let outer = orientations
                    .map(|orientations| Kernel::new(subject.polygon.outer(), orientations, angle));
                (
                    answer::at(&subject, &paths, angle)?,
                    outer.map(|kernel| kernel.cuts()).unwrap_or_default(),
                )
            }
        };
        Ok(Self {
            is_at_greatest_area: greatest.is_some(),
            name,
            subject,
            paths,
            kernel,
            cuts,
            sweep,
        })
    }
}
