//! WKB in hexadecimal, in the ISO form and in that of PostGIS.

use super::kind::Kind;
use crate::crs::Crs;
use crate::fault::{excerpt, too_deep, too_many_vertices};
use crate::feature::{self, InputGeometry, Position, Ring};
use crate::limits;

const HAS_Z: u32 = 1 << 31;
const HAS_M: u32 = 1 << 30;
const HAS_SRID: u32 = 1 << 29;

/// Whether `text` begins with the byte order, the type and the first count of a geometry.
pub(crate) fn starts_geometry(text: &str) -> bool {
    let mut parser = Parser::new(text);
    parser.header().is_ok() && parser.integer().is_ok()
}

/// Whether `text` is one word that opens with a byte order, or is mostly hexadecimal and long.
pub(crate) fn resembles_geometry(text: &str) -> bool {
    const HEADER_AND_COUNT: usize = 18;
    let word = Parser::new(text).rest;
    let digits = word.bytes().filter(u8::is_ascii_hexdigit).count();
    !word.contains([' ', '-', '/', '.', ':', '_'])
        && (word.starts_with("00")
            || word.starts_with("01")
            || digits >= HEADER_AND_COUNT.max(word.len() * 9 / 10))
}

pub(crate) fn parse(text: &str) -> Result<InputGeometry, String> {
    let mut parser = Parser::new(text);
    parser.geometry(1)?;
    if !parser.rest.is_empty() {
        return Err(format!("trailing text after the WKB geometry: {}", excerpt(parser.rest)));
    }
    Ok(parser.geometry)
}

struct Parser<'a> {
    rest: &'a str,
    is_little_endian: bool,
    /// How many numbers follow x and y in each position.
    extra_ordinates: u32,
    geometry: InputGeometry,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        let text = text.trim();
        // PostgreSQL and SQL Server put these before binary data.
        let rest = [r"\\x", r"\x", "0x"]
            .iter()
            .find_map(|prefix| text.strip_prefix(prefix))
            .unwrap_or(text);
        Self { rest, is_little_endian: true, extra_ordinates: 0, geometry: Default::default() }
    }

    fn header(&mut self) -> Result<Kind, String> {
        self.is_little_endian = match self.bytes()? {
            [order @ (0 | 1)] => order == 1,
            [order] => return Err(format!("{order:02X} is not a WKB byte order")),
        };
        let tag = self.integer()?;
        let code = tag & !(HAS_Z | HAS_M | HAS_SRID);
        let kind = Kind::numbered(code % 1000).filter(|_| code < 4000);
        let kind = kind.ok_or_else(|| format!("{code} is not a WKB geometry type"))?;
        self.extra_ordinates = (tag & (HAS_Z | HAS_M)).count_ones().max((code / 1000).count_ones());
        if tag & HAS_SRID != 0 {
            self.geometry.crs = Crs::from_srid(self.integer()?.cast_signed().into());
        }
        Ok(kind)
    }

    fn geometry(&mut self, depth: usize) -> Result<(), String> {
        if depth > limits::NESTING {
            return Err(too_deep());
        }
        let part = match self.header()? {
            Kind::Point => self.position().map(|_| feature::not_a_polygon("Point"))?,
            Kind::LineString => feature::line_string(self.line()?),
            Kind::Polygon | Kind::Triangle => feature::polygon(
                (0..self.integer()?).map(|_| self.line()).collect::<Result<_, _>>()?,
            ),
            Kind::MultiPoint => {
                (0..self.integer()?).try_for_each(|_| self.member_point())?;
                feature::not_a_polygon("MultiPoint")
            }
            Kind::MultiLineString | Kind::MultiPolygon | Kind::GeometryCollection => {
                return (0..self.integer()?).try_for_each(|_| self.geometry(depth + 1));
            }
            unsupported => return Err(feature::curved(unsupported.name())),
        };
        self.geometry.parts.push(part);
        Ok(())
    }

    fn member_point(&mut self) -> Result<(), String> {
        match self.header()? {
            Kind::Point => self.position().map(drop),
            other => Err(format!("the WKB MultiPoint holds a {}", other.name())),
        }
    }

    fn line(&mut self) -> Result<Ring, String> {
        let count = self.integer()? as usize;
        if count > limits::VERTICES {
            return Err(too_many_vertices());
        }
        (0..count).map(|_| self.position()).collect()
    }

    fn position(&mut self) -> Result<Position, String> {
        let position = [self.bytes()?, self.bytes()?].map(f64::from_le_bytes);
        (0..self.extra_ordinates).try_for_each(|_| self.bytes::<8>().map(drop))?;
        Ok(position)
    }

    fn integer(&mut self) -> Result<u32, String> {
        self.bytes().map(u32::from_le_bytes)
    }

    /// The next `N` bytes, least significant first.
    fn bytes<const N: usize>(&mut self) -> Result<[u8; N], String> {
        let digits = self.rest.as_bytes().get(..2 * N).ok_or("the WKB is truncated")?;
        let mut bytes = [0; N];
        for (index, &digit) in digits.iter().enumerate() {
            let Some(value) = char::from(digit).to_digit(16) else {
                return Err(format!(
                    "{} in the WKB is not hexadecimal",
                    excerpt(&self.rest[index..])
                ));
            };
            bytes[index / 2] = bytes[index / 2] << 4 | value as u8;
        }
        self.rest = &self.rest[2 * N..];
        if !self.is_little_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }
}
