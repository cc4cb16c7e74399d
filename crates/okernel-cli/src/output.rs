//! Rows on their way to the destination: encoded on any thread, and written in order by one.

use okernel_io::{Feature, Record};
use okernel_report::{Encoder, FlatRow, GeoPackage, Job, Layout, Ledger, PackedRow, Row};

use crate::args::OutputFormat;
use crate::console::Progress;
use crate::destination::Destination;
use crate::failure::{Failure, Status};

/// Some rows, as text or for a GeoPackage.
#[derive(Default)]
pub(crate) struct Encoded {
    text: String,
    packed: Vec<PackedRow>,
}

impl Encoded {
    pub(crate) fn with_capacity(text_bytes: usize) -> Self {
        Self { text: String::with_capacity(text_bytes), packed: Vec::new() }
    }
}

/// The encoder of a text format, or none for a GeoPackage.
pub(crate) struct Codec(Option<Encoder>);

impl Codec {
    pub(crate) fn row(&self, out: &mut Encoded, row: &Row) {
        let Some(encoder) = &self.0 else { return self.flat_row(out, &row.into()) };
        out.text += encoder.separator();
        encoder.row(&mut out.text, row);
    }

    pub(crate) fn flat_row(&self, out: &mut Encoded, row: &FlatRow) {
        let Some(encoder) = &self.0 else { return out.packed.push(row.into()) };
        out.text += encoder.separator();
        encoder.flat_row(&mut out.text, row);
    }
}

pub(crate) struct Writer {
    destination: Destination,
    package: Option<GeoPackage>,
    has_begun: bool,
}

/// An output whose header suits the `first` records of the input. Only a `job` has JSON and prose.
pub(crate) fn open(
    destination: Destination,
    format: OutputFormat,
    (layout, job): (Layout, Option<&Job>),
    first: &[&Record],
) -> Result<(Codec, Writer), Failure> {
    let features = || first.iter().map(|record| record.parse()).collect::<Vec<Feature>>();
    let mut writer = Writer { destination, package: None, has_begun: false };
    let encoder = match (format, job) {
        (OutputFormat::Gpkg, _) if writer.destination.is_terminal() => {
            return Err(Failure::new("a GeoPackage is not for a terminal; name a file with -o"));
        }
        (OutputFormat::Gpkg, _) => {
            writer.package = Some(
                GeoPackage::new(&layout, &features())
                    .map_err(|it| writer.destination.failure(it))?,
            );
            None
        }
        (OutputFormat::Csv, _) => {
            Some(Encoder::csv(layout, &features(), first.iter().all(|it| it.is_regular())))
        }
        (OutputFormat::Geojson, _) | (OutputFormat::Json, None) => {
            Some(Encoder::geojson(layout, &features()))
        }
        (OutputFormat::Text, Some(job)) => {
            Some(Encoder::text(job, &features(), writer.destination.width()))
        }
        (OutputFormat::Json, Some(_)) | (OutputFormat::Text, None) => Some(Encoder::json()),
    };
    Ok((Codec(encoder), writer))
}

impl Writer {
    pub(crate) fn write(
        &mut self,
        codec: &Codec,
        rows: Encoded,
        progress: &Progress,
    ) -> Result<(), Failure> {
        if let Some(package) = &mut self.package {
            let added = rows.packed.into_iter().try_for_each(|row| package.add(row));
            return added.map_err(|error| self.destination.failure(error));
        }
        let Some(encoder) = codec.0.as_ref().filter(|_| !rows.text.is_empty()) else {
            return Ok(());
        };
        let text = match std::mem::replace(&mut self.has_begun, true) {
            true => rows.text,
            false => encoder.header() + &rows.text[encoder.separator().len()..],
        };
        let is_terminal = self.destination.is_terminal();
        let mut write = || self.destination.write(&text);
        if is_terminal { progress.suspend(write) } else { write() }
    }

    /// Ends the text. One that has no row is left out if the input could not be read.
    pub(crate) fn end(
        &mut self,
        codec: &Codec,
        ledger: &Ledger,
        is_input_whole: bool,
    ) -> Result<(), Failure> {
        let Some(encoder) = codec.0.as_ref().filter(|_| self.has_begun || is_input_whole) else {
            return Ok(());
        };
        let header = if self.has_begun { String::new() } else { encoder.header() };
        self.destination.write(&(header + &encoder.footer(ledger)))
    }

    /// Keeps the output, unless the run failed or it would replace a file with nothing of use.
    pub(crate) fn close(mut self, status: Status, has_answer: bool) -> Result<Status, Failure> {
        let is_useless =
            matches!(status, Status::Refused) && !has_answer && self.destination.would_overwrite();
        if matches!(status, Status::Failed) || is_useless {
            self.destination.abandon();
            return Ok(status);
        }
        if let Some(package) = self.package {
            let file = package.finish().map_err(|error| self.destination.failure(error))?;
            self.destination.copy(file)?;
        }
        self.destination.commit().map(|()| status)
    }
}
