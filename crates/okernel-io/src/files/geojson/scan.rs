//! Finds where a JSON value ends, without parsing it, so that the workers can parse.

use crate::fault::{Fault, count_line_ends, too_deep, too_many_parts};
use crate::files::text::window::Text;
use crate::limits;

/// What starts each record of a JSON text sequence. It can be no part of JSON.
pub(crate) const RECORD_SEPARATOR: u8 = 0x1e;

#[derive(Clone, Copy, Default)]
pub(crate) struct Scan {
    /// How many brackets are open at the start.
    pub(crate) depth: usize,
    /// Stop inside the array of a `features` member of the outermost object.
    pub(crate) find_features: bool,
    /// Stop before a line that starts with `{`, so that one cut line does not swallow the rest.
    pub(crate) line_delimited: bool,
}

/// The text that a scan passed over.
#[derive(Clone, Copy, Default)]
pub(crate) struct Passage {
    pub(crate) length: usize,
    /// The message for a limit that it exceeds.
    pub(crate) excess: Option<fn() -> String>,
    pub(crate) opens_features: bool,
}

impl Scan {
    pub(crate) fn run(self, text: &mut Text) -> Result<Passage, Fault> {
        let (mut offset, mut depth) = (0, Depth { now: self.depth, deepest: 0, objects: 0 });
        loop {
            let bytes = &text.rest().as_bytes()[offset..];
            let Some(stop) = bytes.iter().position(|&byte| depth.stops_at(byte)) else {
                offset += bytes.len();
                match text.fill()? {
                    true => continue,
                    false if self.line_delimited => return Ok(depth.passage(offset)),
                    false if let Some(message) = depth.passage(offset).excess => {
                        return Err(Fault::at(text.line(), message()));
                    }
                    false => return Err(truncated(text)),
                }
            };
            let byte = bytes[stop];
            if byte == RECORD_SEPARATOR {
                return Ok(depth.passage(offset + stop));
            }
            offset += stop + 1;
            if byte == b'"' {
                let start = offset;
                offset = string_end(text, offset)?;
                if self.find_features
                    && depth.now == 1
                    && text.rest().as_bytes()[start..offset] == *b"features\""
                    && let Some(colon) = after(text, offset, b':')?
                    && let Some(bracket) = after(text, colon, b'[')?
                {
                    return Ok(Passage { opens_features: true, ..depth.passage(bracket) });
                }
            }
            let is_cut = byte == b'\n' && self.line_delimited && text.byte(offset)? == Some(b'{');
            if depth.now == 0 || is_cut {
                return Ok(depth.passage(offset));
            }
        }
    }
}

struct Depth {
    now: usize,
    deepest: usize,
    objects: usize,
}

impl Depth {
    /// Counts brackets, and stops at a quote, a line end or the last closing bracket.
    fn stops_at(&mut self, byte: u8) -> bool {
        // Most bytes are the digits, signs, points and commas of coordinates.
        if (b'+'..=b'9').contains(&byte) {
            return false;
        }
        match byte {
            b'[' | b'{' => {
                self.now += 1;
                self.objects += usize::from(byte == b'{');
                self.deepest = self.deepest.max(self.now);
                false
            }
            b']' | b'}' => {
                self.now = self.now.saturating_sub(1);
                self.now == 0
            }
            _ => matches!(byte, b'"' | b'\n' | RECORD_SEPARATOR),
        }
    }

    fn passage(&self, length: usize) -> Passage {
        let excess: Option<fn() -> String> = match self {
            Self { deepest, .. } if *deepest > limits::NESTING => Some(too_deep),
            Self { objects, .. } => (*objects > limits::PARTS).then_some(too_many_parts),
        };
        Passage { length, excess, opens_features: false }
    }
}

/// The offset past the closing quote. No string spans lines, so an unclosed one ends with its line.
fn string_end(text: &mut Text, mut offset: usize) -> Result<usize, Fault> {
    let mut is_escaped = false;
    while let Some(byte) =
        text.byte(offset)?.filter(|&byte| byte != b'\n' && byte != RECORD_SEPARATOR)
    {
        offset += 1;
        if byte == b'"' && !is_escaped {
            break;
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    Ok(offset)
}

/// The offset past `wanted`, if only white space stands before it.
pub(crate) fn after(
    text: &mut Text,
    mut offset: usize,
    wanted: u8,
) -> Result<Option<usize>, Fault> {
    while text.byte(offset)?.is_some_and(|byte| byte.is_ascii_whitespace()) {
        offset += 1;
    }
    Ok((text.byte(offset)? == Some(wanted)).then_some(offset + 1))
}

pub(crate) fn truncated(text: &Text) -> Fault {
    let last_line = text.line() + count_line_ends(text.rest().trim_end());
    Fault::at(
        last_line,
        "the JSON ends too soon: the file is truncated, or a bracket or a quote is not closed",
    )
}
