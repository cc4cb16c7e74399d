//! Shapefiles, after Esri's technical description of 1998.
//!
//! The `shapefile` crate gives each hole to the last shell, and `dbase` loses the order of columns,
//! so these are readers of our own.

mod dbf;
mod shape;

use crate::crs::Crs;
use crate::fault::Fault;
use crate::feature::InputGeometry;
use crate::files::input::{Input, Place, ReadOptions};
use crate::files::record::{Parsed, Record, Records};
use crate::limits;
use crate::warning::{Warning, WarningKind};
use dbf::Dbf;
use std::fs::File;
use std::io::{self, BufReader, Read, Seek};

pub(crate) const FILE_CODE: [u8; 4] = 9994_u32.to_be_bytes();
const HEADER_BYTES: u64 = 100;

struct Shapefile {
    shapes: BufReader<File>,
    position: u64,
    /// Where the shapes end, by their header.
    end: u64,
    /// Editors leave dead shapes behind and move live ones, so the index counts where there is one.
    index: Option<BufReader<File>>,
    table: Option<Dbf>,
    crs: Crs,
    /// How many records have been read.
    count: u64,
    warnings: Vec<Warning>,
}

pub(crate) fn open(input: Input, options: &ReadOptions) -> Result<Box<dyn Records>, Fault> {
    let Input { source, name, mut place, meter, .. } = input;
    let mut shapes = BufReader::new(source.into_file()?);
    let header: [u8; HEADER_BYTES as usize] =
        bytes(&mut shapes).map_err(|_| Fault::new("the Shapefile's header is truncated"))?;
    let is_alone = matches!(place, Place::Nowhere);
    let mut companion = |extension| place.companion(&name, extension, &meter);
    let [projection, code_page] =
        [companion("prj")?, companion("cpg")?].map(|file| file.map(short_text).transpose());
    let (code_page, mut warnings) = (code_page?, Vec::new());
    let table = companion("dbf")?
        .map(|file| Dbf::open(file, options.encoding, code_page.as_deref()))
        .transpose()?;
    if is_alone || table.is_none() {
        let fact = if is_alone {
            "a piped Shapefile lacks its attributes and its coordinate system; name the .shp file"
        } else {
            "the Shapefile has no .dbf beside it, and so no attributes"
        };
        warnings.push(Warning::new(WarningKind::Incomplete, fact));
    }
    let mut index = companion("shx")?.map(BufReader::new);
    index.iter_mut().try_for_each(|index| index.seek_relative(HEADER_BYTES as i64))?;
    let crs = Crs::from_name(&projection?.unwrap_or_default());
    let end = words(&header[24..]).max(shapes.get_ref().metadata()?.len().min(HEADER_BYTES + 8));
    Ok(Box::new(Shapefile {
        shapes,
        position: HEADER_BYTES,
        end,
        index,
        table,
        crs,
        count: 0,
        warnings,
    }))
}

impl Shapefile {
    /// The content of the next record.
    fn next_shape(&mut self) -> io::Result<Option<Vec<u8>>> {
        if let Some(index) = &mut self.index {
            if io::BufRead::fill_buf(index)?.is_empty() {
                return Ok(None);
            }
            let offset = words(&bytes::<8>(index)?);
            if offset < HEADER_BYTES {
                return Ok(Some(shape::NULL.into()));
            }
            if offset != std::mem::replace(&mut self.position, offset) {
                self.shapes.seek(io::SeekFrom::Start(offset))?;
            }
        } else if self.position >= self.end {
            return Ok(None);
        }
        let length = words(&bytes::<8>(&mut self.shapes)?[4..]);
        if length > limits::FEATURE_BYTES as u64 {
            return Err(io::ErrorKind::InvalidData.into());
        }
        let mut content = Vec::new();
        if (&mut self.shapes).take(length).read_to_end(&mut content)? < length as usize {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        self.position += 8 + length;
        Ok(Some(content))
    }
}

impl Records for Shapefile {
    fn next(&mut self) -> Result<Option<Record>, Fault> {
        loop {
            self.count += 1;
            let number = self.count;
            let fault = |problem: &str| Fault::new(format!("record {number}: {problem}"));
            let shape =
                self.next_shape().map_err(|_| fault("the Shapefile is truncated or damaged"))?;
            let row = self
                .table
                .as_mut()
                .map(Dbf::next)
                .transpose()
                .map_err(|_| fault("the .dbf is truncated"))?;
            let (shape, properties) = match (shape, row) {
                (None, None | Some(dbf::Row::End)) => return Ok(None),
                (None, Some(_)) => {
                    return Err(fault("the .dbf has more rows than there are shapes"));
                }
                (Some(_), Some(dbf::Row::End)) => {
                    return Err(fault("there are more shapes than the .dbf has rows"));
                }
                (Some(_), Some(dbf::Row::Deleted)) => continue,
                (Some(shape), Some(dbf::Row::Live(properties))) => (shape, properties),
                (Some(shape), None) => (shape, Vec::new()),
            };
            let parts = shape::parse(&shape).unwrap_or_else(|problem| vec![Err(fault(&problem))]);
            let geometry = InputGeometry { crs: self.crs.clone(), parts, ..Default::default() };
            return Ok(Some(Parsed { id: None, properties, geometry, is_regular: true }.at(0)));
        }
    }

    fn warnings(&self) -> Vec<Warning> {
        self.warnings.iter().cloned().chain(self.table.as_ref().and_then(Dbf::warning)).collect()
    }

    fn bytes_read(&self) -> u64 {
        self.position
    }
}

fn bytes<const N: usize>(from: &mut impl Read) -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    from.read_exact(&mut bytes).map(|()| bytes)
}

/// The bytes in a length or an offset, which counts 16-bit words and is big-endian.
fn words(bytes: &[u8]) -> u64 {
    2 * u64::from(u32::from_be_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]))
}

fn short_text(file: File) -> io::Result<String> {
    let mut bytes = Vec::new();
    file.take(1 << 16).read_to_end(&mut bytes)?;
    Ok(encoding_rs::UTF_8.decode(&bytes).0.into_owned())
}
