//! A Shapefile's attributes: a table of dBASE, with rows of fixed width.

use super::bytes;
use crate::fault::Fault;
use crate::files::guess::column_names::distinct;
use crate::files::record::Value;
use crate::files::text::decode::{self, Encoding};
use crate::remedy::Remedy;
use crate::warning::{Warning, WarningKind};
use std::borrow::Cow;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::sync::Arc;

const DESCRIPTOR_BYTES: usize = 32;
const END_OF_DESCRIPTORS: u8 = 0x0d;

/// "The system's own code page". GDAL writes it for Latin-1, and other programs for anything.
const ANY_DRIVER: u8 = 0x57;
/// The language drivers that name a code page for sure.
const DRIVERS: [(&[u8], &str); 13] = [
    (&[0x03, 0x58, 0x59], "1252"),
    (&[0x13, 0x7b], "932"),
    (&[0x26, 0x65], "866"),
    (&[0x4d, 0x7a], "936"),
    (&[0x4e, 0x79], "949"),
    (&[0x4f, 0x78], "950"),
    (&[0x50, 0x7c], "874"),
    (&[0x7d], "1255"),
    (&[0x7e], "1256"),
    (&[0xc8], "1250"),
    (&[0xc9], "1251"),
    (&[0xca], "1254"),
    (&[0xcb], "1253"),
];

pub(super) enum Row {
    Live(Vec<(Arc<str>, Value)>),
    Deleted,
    End,
}

struct Column {
    name: Arc<str>,
    kind: u8,
    width: usize,
}

pub(super) struct Dbf {
    file: BufReader<File>,
    rows_left: u32,
    row_bytes: usize,
    columns: Vec<Column>,
    declared: Option<Encoding>,
    /// The encoding of text that is not UTF-8, if none is declared, and whether it has been needed.
    fallback: Option<Encoding>,
    has_guessed: bool,
}

impl Dbf {
    /// `named` comes from the user, and `code_page` from the `.cpg`.
    pub(super) fn open(
        file: File,
        named: Option<Encoding>,
        code_page: Option<&str>,
    ) -> Result<Self, Fault> {
        let damaged = || Fault::new("the header of its .dbf is truncated or damaged");
        let mut file = BufReader::with_capacity(1 << 16, file);
        let header: [u8; DESCRIPTOR_BYTES] = bytes(&mut file).map_err(|_| damaged())?;
        let [header_bytes, row_bytes] =
            [8, 10].map(|at| usize::from(u16::from_le_bytes([header[at], header[at + 1]])));
        let mut descriptors =
            vec![0; header_bytes.checked_sub(DESCRIPTOR_BYTES).ok_or_else(damaged)?];
        file.read_exact(&mut descriptors).map_err(|_| damaged())?;

        let driver =
            DRIVERS.iter().find(|(ids, _)| ids.contains(&header[29])).map(|(_, page)| *page);
        let mut table = Self {
            file,
            rows_left: u32::from_le_bytes([header[4], header[5], header[6], header[7]]),
            row_bytes,
            columns: Vec::new(),
            declared: named.or_else(|| {
                code_page.into_iter().chain(driver).find_map(|page| page.trim().parse().ok())
            }),
            fallback: "1252".parse().ok().filter(|_| header[29] == ANY_DRIVER),
            has_guessed: false,
        };
        let all = descriptors.as_chunks::<DESCRIPTOR_BYTES>().0.iter();
        let used: Vec<_> =
            all.take_while(|descriptor| descriptor[0] != END_OF_DESCRIPTORS).collect();
        let names = used.iter().map(|descriptor| {
            table
                .text(descriptor[..11].split(|&byte| byte == 0).next().unwrap_or_default())
                .into_owned()
        });
        let names = distinct(names.collect::<Vec<_>>());
        // Some programs use the count of decimals as the high byte of a text's width.
        let is_wide = 1 + used.iter().map(|descriptor| usize::from(descriptor[16])).sum::<usize>()
            < row_bytes;
        for (descriptor, name) in used.into_iter().zip(names) {
            let high = if descriptor[11] == b'C' && is_wide { descriptor[17] } else { 0 };
            table.columns.push(Column {
                name,
                kind: descriptor[11],
                width: u16::from_le_bytes([descriptor[16], high]).into(),
            });
        }
        if table.columns.iter().map(|column| column.width).sum::<usize>() >= row_bytes {
            return Err(damaged());
        }
        Ok(table)
    }

    pub(super) fn next(&mut self) -> io::Result<Row> {
        let Some(rows_left) = self.rows_left.checked_sub(1) else { return Ok(Row::End) };
        let mut row = vec![0; self.row_bytes];
        self.file.read_exact(&mut row)?;
        self.rows_left = rows_left;
        if row[0] == b'*' {
            return Ok(Row::Deleted);
        }
        let (mut rest, mut values) = (&row[1..], Vec::with_capacity(self.columns.len()));
        for index in 0..self.columns.len() {
            let field;
            (field, rest) = rest.split_at(self.columns[index].width);
            let value = self.value(self.columns[index].kind, field);
            values.push((self.columns[index].name.clone(), value));
        }
        Ok(Row::Live(values))
    }

    fn value(&mut self, kind: u8, field: &[u8]) -> Value {
        if let (b'I', Ok(bytes)) = (kind, field.try_into()) {
            return Value::Json(i32::from_le_bytes(bytes).to_string());
        }
        let text = self.text(field);
        let text = text.trim_end_matches([' ', '\0']);
        match (kind, text.trim_start()) {
            (_, "") | (b'L', "?") | (b'D', "00000000") => Value::null(),
            (b'N' | b'F', stars) if stars.starts_with('*') => Value::null(),
            // A long whole number would lose digits as a float.
            (b'N' | b'F', digits) if let Ok(whole) = digits.parse::<i128>() => {
                Value::Json(whole.to_string())
            }
            (b'N' | b'F', digits) if let Ok(number) = digits.parse() => Value::number(number),
            (b'L', letter) => Value::Json(letter.starts_with(['T', 't', 'Y', 'y']).to_string()),
            (b'D', date) if date.len() == 8 && date.is_ascii() => {
                Value::Text([&date[..4], &date[4..6], &date[6..]].join("-"))
            }
            _ => Value::Text(text.into()),
        }
    }

    fn text<'a>(&mut self, bytes: &'a [u8]) -> Cow<'a, str> {
        match (self.declared, str::from_utf8(bytes)) {
            (Some(encoding), _) => encoding.decode(bytes),
            (None, Ok(text)) => text.into(),
            (None, Err(_)) => {
                self.has_guessed = true;
                let guess = || {
                    decode::guess(
                        &[bytes, self.file.fill_buf().unwrap_or_default()].concat(),
                        false,
                    )
                };
                self.fallback.get_or_insert_with(guess).decode(bytes)
            }
        }
    }

    pub(super) fn warning(&self) -> Option<Warning> {
        let name = self.fallback.filter(|_| self.has_guessed)?.name();
        let fact = format!("no .cpg names a known code page, so the .dbf was read as {name}");
        Some(Warning::new(WarningKind::Encoding, fact).with(&[Remedy::Encoding]))
    }
}
