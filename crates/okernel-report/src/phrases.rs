//! Numbers, angles and shapes in words, for text and pictures.

use crate::subject::Subject;
use okernel::Shape;
use std::borrow::Cow;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// `value` to so many significant digits, or to all those before its point if they are few.
pub(crate) fn measure(value: f64, digits: usize) -> String {
    if value != 0.0 && !(1e-4..1e9).contains(&value.abs()) {
        let scientific = format!("{value:.*e}", digits.min(5) - 1);
        let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
        return format!("{}e{exponent}", without_trailing_zeros(mantissa));
    }
    let leading = if value == 0.0 { 1.0 } else { value.abs().log10().floor() + 1.0 };
    fixed(value, (digits as f64 - leading).max(0.0) as usize)
}

/// An area in the plane of `subject`, with its unit.
pub(crate) fn area(subject: &Subject, value: f64, digits: usize) -> String {
    measure(value, digits) + subject.area_unit()
}

/// A length in the plane of `subject`, with its unit.
pub(crate) fn length(subject: &Subject, value: f64, digits: usize) -> String {
    measure(value, digits) + subject.length_unit()
}

pub(crate) fn fixed(value: f64, decimals: usize) -> String {
    match without_trailing_zeros(&format!("{value:.decimals$}")) {
        "-0" => "0".into(),
        digits => digits.into(),
    }
}

fn without_trailing_zeros(digits: &str) -> &str {
    if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { digits }
}

pub(crate) fn degrees(value: f64, decimals: usize) -> String {
    fixed(value, decimals) + "°"
}

/// The same with a true minus sign, for pictures.
pub(crate) fn typeset_degrees(value: f64, decimals: usize) -> String {
    degrees(value, decimals).replace('-', "−")
}

/// A part that is not the whole never shows as 100%.
pub(crate) fn share(part: f64, whole: f64) -> String {
    match fixed(100.0 * part / whole, 1).as_str() {
        "100" if part < whole * (1.0 - 1e-9) => ">99.9%".into(),
        "0" if part > 0.0 => "<0.1%".into(),
        percent => format!("{percent}%"),
    }
}

pub(crate) fn shape(components: &[Shape]) -> String {
    match components {
        [] | [Shape::Empty] => "empty".into(),
        [Shape::Point(_)] => "a point".into(),
        [Shape::Segment(_)] => "a segment".into(),
        [Shape::Path(_)] => "a bent path".into(),
        [Shape::Region { whiskers, .. }] => match whiskers.len() {
            0 => "a polygon".into(),
            1 => "a polygon with a whisker".into(),
            count => format!("a polygon with {count} whiskers"),
        },
        _ => format!("a set of {} components", components.len()),
    }
}

/// The user's `text`, made printable and cut to at most `width` columns.
pub(crate) fn label(text: &str, width: usize) -> String {
    let text = printable(text.trim());
    if text.width() <= width {
        return text.into();
    }
    let mut used = 0;
    let fits = |c: &char| {
        used += c.width().unwrap_or(0);
        used < width
    };
    text.chars().take_while(fits).chain(['…']).collect()
}

/// A paragraph as lines of at most `width` columns. Lines after the first are indented, and only a word
/// that is longer than a line sticks out.
pub(crate) fn wrapped(text: &str, width: usize) -> String {
    let (mut lines, mut used) = (String::new(), 0);
    for word in printable(text).split(' ') {
        let gap = match used {
            0 => "",
            _ if used + 1 + word.width() > width => "\n  ",
            _ => " ",
        };
        used = if gap.len() > 1 { 2 } else { used + gap.len() } + word.width();
        lines.extend([gap, word]);
    }
    lines + "\n"
}

/// So many of a thing whose plural takes an s.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `text` on one line, with escapes for whatever a terminal would obey rather than show.
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_command = |c: char| {
        c.is_control()
            || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    if !text.contains(is_command) {
        return text.into();
    }
    let escape =
        |c: char| if is_command(c) { c.escape_default().to_string() } else { c.to_string() };
    text.chars().map(escape).collect::<String>().into()
}
