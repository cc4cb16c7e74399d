//! WKT and EWKT.
//!
//! The `wkt` crate accepts trailing text and overflowing numbers, rejects an SRID and does not say
//! where a fault lies, so this is a parser of our own.

use crate::crs::Crs;
use crate::fault::{Fault, count_line_ends, excerpt, too_deep, too_many_parts, too_many_vertices};
use crate::feature::{self, InputGeometry, Part, Position, Ring};
use crate::files::text::number;
use crate::limits;
use crate::well_known::kind::Kind;
use crate::well_known::{Curve, closed_curve, compound_curve, curve_polygon};
use std::ops::RangeInclusive;

/// Reads the one geometry in `text`, which starts on `line`.
pub(crate) fn parse(text: &str, line: usize) -> Result<InputGeometry, Fault> {
    let mut parser = Parser::new(text.trim_end());
    match parser.whole() {
        Ok(crs) => Ok(InputGeometry { crs, ..InputGeometry::of(parser.parts) }),
        Err(message) => {
            let read = &text[..text.trim_end().len() - parser.rest.len()];
            Err(Fault::at(line + count_line_ends(read), message))
        }
    }
}

/// Whether `text` begins as a geometry does, and not as a title such as "Polygon (draft)".
pub(crate) fn starts_geometry(text: &str) -> bool {
    let mut parser = Parser::new(text);
    if parser.srid().is_err() || parser.tag().is_err() {
        return false;
    }
    let is_word = |rest: &str| rest.trim_start().starts_with(char::is_alphabetic);
    parser.eat_word("EMPTY") || (parser.eat('(') && (!is_word(parser.rest) || parser.tag().is_ok()))
}

struct Parser<'a> {
    rest: &'a str,
    /// How many numbers the next position may have. The first position settles it, so that a lost
    /// comma or a decimal comma is an error and not another polygon.
    ordinates: RangeInclusive<usize>,
    vertices: usize,
    parts: Vec<Part>,
}

impl<'a> Parser<'a> {
    fn new(rest: &'a str) -> Self {
        Self { rest, ordinates: 2..=4, vertices: 0, parts: Vec::new() }
    }

    fn whole(&mut self) -> Result<Crs, String> {
        let crs = self.srid()?;
        self.geometry(None, 1)?;
        self.rest = self.rest.trim_start();
        let trailing = || format!("trailing text after the geometry: {}", excerpt(self.rest));
        if self.rest.is_empty() { Ok(crs) } else { Err(trailing()) }
    }

    fn srid(&mut self) -> Result<Crs, String> {
        if !self.eat_word("SRID") {
            return Ok(Crs::UNKNOWN);
        }
        self.expect('=')?;
        self.rest = self.rest.trim_start();
        let digits = self.leading(|byte| byte.is_ascii_digit() || byte == b'-');
        let srid = digits.parse().map_err(|_| self.expected("the number of the SRID"))?;
        self.rest = &self.rest[digits.len()..];
        self.expect(';')?;
        Ok(Crs::from_srid(srid))
    }

    /// A geometry's keyword, with the Z or M that may be joined to it.
    fn tag(&mut self) -> Result<Kind, String> {
        self.rest = self.rest.trim_start();
        let (kind, rest) = Kind::strip_keyword(self.rest)
            .ok_or_else(|| self.expected("a WKT geometry such as POLYGON"))?;
        self.rest = rest;
        self.ordinates = match () {
            () if self.eat_word("ZM") => 4..=4,
            () if self.eat_word("Z") || self.eat_word("M") => 3..=3,
            () => 2..=4,
        };
        Ok(kind)
    }

    /// The kind of a member of a geometry, which has no keyword if it is of the `usual` one.
    fn member_kind(&mut self, usual: Option<Kind>, depth: usize) -> Result<Kind, String> {
        if depth > limits::NESTING {
            return Err(too_deep());
        }
        let has_keyword = Kind::strip_keyword(self.rest.trim_start()).is_some();
        usual.filter(|_| !has_keyword).map_or_else(|| self.tag(), Ok)
    }

    fn geometry(&mut self, usual: Option<Kind>, depth: usize) -> Result<(), String> {
        let members = |parser: &mut Self, usual| {
            parser.list(|parser| parser.geometry(usual, depth + 1)).map(drop)
        };
        let part = match self.member_kind(usual, depth)? {
            Kind::Polygon => feature::polygon(self.list(Self::line)?),
            Kind::CurvePolygon => {
                curve_polygon(self.list(|parser| parser.member_curve(depth + 1))?)
            }
            Kind::LinearRing => feature::polygon(vec![self.line()?]),
            kind @ (Kind::LineString | Kind::CircularString | Kind::CompoundCurve) => {
                closed_curve(self.curve(kind, depth)?)
            }
            Kind::Polygons => return members(self, Some(Kind::Polygon)),
            Kind::Lines => return members(self, Some(Kind::LineString)),
            Kind::Collection => return members(self, None),
            kind @ (Kind::Point | Kind::MultiPoint) => {
                self.list(|parser| {
                    let is_bare = !parser.rest.trim_start().starts_with(['(', 'E', 'e']);
                    if is_bare { parser.position().map(drop) } else { parser.line().map(drop) }
                })?;
                feature::not_a_polygon(kind.name())
            }
        };
        self.parts.push(part);
        if self.parts.len() > limits::PARTS { Err(too_many_parts()) } else { Ok(()) }
    }

    fn member_curve(&mut self, depth: usize) -> Result<Curve, String> {
        self.member_kind(Some(Kind::LineString), depth).and_then(|kind| self.curve(kind, depth))
    }

    fn curve(&mut self, kind: Kind, depth: usize) -> Result<Curve, String> {
        match kind {
            Kind::LineString | Kind::LinearRing => self.line().map(Ok),
            Kind::CircularString => self.line().map(feature::straight_arcs),
            Kind::CompoundCurve => {
                self.list(|parser| parser.member_curve(depth + 1)).map(compound_curve)
            }
            other => Err(format!("a {} stands where a curve should", other.name())),
        }
    }

    fn list<T>(
        &mut self,
        mut item: impl FnMut(&mut Self) -> Result<T, String>,
    ) -> Result<Vec<T>, String> {
        let mut items = Vec::new();
        if !self.eat_word("EMPTY") {
            self.expect('(')?;
            items.push(item(self)?);
            while !self.eat(')') {
                if !self.eat(',') {
                    return Err(self.expected("`,` or `)`"));
                }
                items.push(item(self)?);
            }
        }
        Ok(items)
    }

    fn line(&mut self) -> Result<Ring, String> {
        self.list(Self::position)
    }

    fn position(&mut self) -> Result<Position, String> {
        self.vertices += 1;
        if self.vertices > limits::VERTICES {
            return Err(too_many_vertices());
        }
        let start = self.rest.trim_start();
        let (mut position, mut count) = ([0.0; 2], 0);
        loop {
            self.rest = self.rest.trim_start();
            // 0xC2 leads a no-break space.
            let word = self.leading(|byte| {
                !matches!(byte, b',' | b'(' | b')' | 0xc2) && !byte.is_ascii_whitespace()
            });
            if word.is_empty() {
                break;
            }
            match position.get_mut(count) {
                Some(ordinate) => *ordinate = number::decimal(word)?,
                // Programs write NaN, NULL or a number beyond all floats for a missing measure.
                None if word.parse::<f64>().is_ok() || word.eq_ignore_ascii_case("NULL") => {}
                None => drop(number::decimal(word)?),
            }
            self.rest = &self.rest[word.len()..];
            count += 1;
        }
        if count == 0 || self.rest.is_empty() {
            return Err(self.expected(if count < 2 { "a number" } else { "`,` or `)`" }));
        }
        if !self.ordinates.contains(&count) {
            self.rest = start;
            let (wanted, here) = (self.ordinates.start(), excerpt(start));
            return Err(format!(
                "a position needs {wanted} numbers, but {here} has {count}; is a comma missing, or a decimal comma used?"
            ));
        }
        self.ordinates = count..=count;
        Ok(position)
    }

    fn leading(&self, belongs: impl Fn(u8) -> bool) -> &'a str {
        &self.rest[..self.rest.bytes().position(|byte| !belongs(byte)).unwrap_or(self.rest.len())]
    }

    fn eat(&mut self, wanted: char) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(wanted).map(|rest| self.rest = rest).is_some()
    }

    fn eat_word(&mut self, wanted: &str) -> bool {
        self.rest = self.rest.trim_start();
        let is_next = self.leading(|byte| byte.is_ascii_alphabetic()).eq_ignore_ascii_case(wanted);
        if is_next {
            self.rest = &self.rest[wanted.len()..];
        }
        is_next
    }

    fn expect(&mut self, wanted: char) -> Result<(), String> {
        if self.eat(wanted) { Ok(()) } else { Err(self.expected(&format!("`{wanted}`"))) }
    }

    fn expected(&self, wanted: &str) -> String {
        match self.rest {
            "" => format!("the WKT is truncated: it ends where {wanted} should follow"),
            rest => format!("expected {wanted}, found {}", excerpt(rest)),
        }
    }
}
