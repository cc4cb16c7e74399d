//! Finds where a JSON value ends, without parsing it, so that the workers can parse.

use super::fault::{Fault, count_line_ends, too_deep};
use super::text::Text;
use crate::limits;

#[derive(Clone, Copy, Default)]
pub(super) struct Scan {
    /// How many brackets are open at the start.
    pub(super) depth: usize,
    /// Stop inside the array of a `features` member of the outermost object.
    pub(super) find_features: bool,
    /// Stop before a line that starts with `{`, so that one cut line does not swallow the rest.
    pub(super) line_delimited: bool,
}

/// The text that a scan passed over.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    pub(super) length: usize,
    pub(super) is_too_deep: bool,
    pub(super) opens_features: bool,
}

impl Scan {
    pub(super) fn run(self, text: &mut Text) -> Result<Span, Fault> {
        let (mut offset, mut depth, mut is_too_deep) = (0, self.depth, false);
        loop {
            let bytes = &text.rest().as_bytes()[offset..];
            let Some(skipped) = bytes.iter().position(|&byte| IS_STRUCTURAL[usize::from(byte)])
            else {
                offset += bytes.len();
                if text.fill()? {
                    continue;
                }
                if self.line_delimited {
                    return Ok(Span { length: offset, is_too_deep, opens_features: false });
                }
                return Err(if is_too_deep {
                    Fault::at(text.line(), too_deep())
                } else {
                    truncated(text)
                });
            };
            let byte = bytes[skipped];
            offset += skipped + 1;
            match byte {
                b'[' | b'{' => {
                    depth += 1;
                    is_too_deep |= depth > limits::NESTING;
                }
                b']' | b'}' => depth = depth.saturating_sub(1),
                b'"' => {
                    let start = offset;
                    offset = string_end(text, offset)?;
                    if self.find_features
                        && depth == 1
                        && text.rest().as_bytes()[start..offset] == *b"features\""
                        && let Some(colon) = after(text, offset, b':')?
                        && let Some(bracket) = after(text, colon, b'[')?
                    {
                        return Ok(Span { length: bracket, is_too_deep, opens_features: true });
                    }
                }
                _ if self.line_delimited && matches!(text.byte(offset)?, Some(b'{' | 0x1e)) => {
                    depth = 0
                }
                _ => {}
            }
            if depth == 0 {
                return Ok(Span { length: offset, is_too_deep, opens_features: false });
            }
        }
    }
}

const IS_STRUCTURAL: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < table.len() {
        table[byte] = matches!(byte as u8, b'[' | b']' | b'{' | b'}' | b'"' | b'\n');
        byte += 1;
    }
    table
};

/// The offset past the closing quote. No string spans lines, so an unclosed one ends with its line.
fn string_end(text: &mut Text, mut offset: usize) -> Result<usize, Fault> {
    let mut is_escaped = false;
    while let Some(byte) = text.byte(offset)?.filter(|&byte| byte != b'\n') {
        offset += 1;
        if byte == b'"' && !is_escaped {
            break;
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    Ok(offset)
}

/// The offset past `wanted`, if only white space stands before it.
pub(super) fn after(
    text: &mut Text,
    mut offset: usize,
    wanted: u8,
) -> Result<Option<usize>, Fault> {
    while text.byte(offset)?.is_some_and(|byte| byte.is_ascii_whitespace()) {
        offset += 1;
    }
    Ok((text.byte(offset)? == Some(wanted)).then_some(offset + 1))
}

pub(super) fn truncated(text: &Text) -> Fault {
    let last_line = text.line() + count_line_ends(text.rest().trim_end());
    Fault::at(
        last_line,
        "the JSON ends too soon: the file is truncated, or a bracket or a quote is not closed",
    )
}
