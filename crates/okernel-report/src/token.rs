//! Numbers, lists and JSON, appended to a buffer.

use okernel_io::Attribute;
use serde::Serialize;
use std::io;

/// The shortest decimal that reads back as `value`, which must be finite.
fn digits(buffer: &mut zmij::Buffer, value: f64) -> &str {
    // Adding zero turns −0 into 0.
    let digits = buffer.format(value + 0.0);
    digits.strip_suffix(".0").unwrap_or(digits)
}

pub(crate) fn number(out: &mut String, value: f64) {
    out.push_str(digits(&mut zmij::Buffer::new(), value));
}

/// Spells the numbers of JSON as those of CSV and WKT are spelled.
struct PlainNumbers;

impl serde_json::ser::Formatter for PlainNumbers {
    fn write_f64<W: io::Write + ?Sized>(&mut self, out: &mut W, value: f64) -> io::Result<()> {
        out.write_all(digits(&mut zmij::Buffer::new(), value).as_bytes())
    }
}

pub(crate) fn to_json(value: &(impl Serialize + ?Sized)) -> String {
    let mut bytes = Vec::with_capacity(128);
    value
        .serialize(&mut serde_json::Serializer::with_formatter(&mut bytes, PlainNumbers))
        .expect("the keys are strings");
    String::from_utf8(bytes).expect("JSON is UTF-8")
}

pub(crate) fn json(out: &mut String, value: &(impl Serialize + ?Sized)) {
    out.push_str(&to_json(value));
}

/// A value of the input in JSON, spelled as the input spelled it.
pub(crate) fn attribute(out: &mut String, value: Attribute) {
    match value {
        Attribute::Json(text) => out.push_str(text),
        _ => json(out, &value.text()),
    }
}

/// A property of the input, as the member of a JSON object.
pub(crate) fn member(out: &mut String, (name, value): (&str, Attribute)) {
    json(out, name);
    out.push(':');
    attribute(out, value);
}

/// `items` with commas between them, inside `brackets`.
pub(crate) fn list<T>(
    out: &mut String,
    brackets: [char; 2],
    items: impl IntoIterator<Item = T>,
    mut item: impl FnMut(&mut String, T),
) {
    out.push(brackets[0]);
    for (position, next) in items.into_iter().enumerate() {
        if position > 0 {
            out.push(',');
        }
        item(out, next);
    }
    out.push(brackets[1]);
}
