//! The YAML file of an occupancy map.

use std::collections::HashMap;
use std::io::Read;

use yaml_rust2::parser::{Event, Parser};

use crate::fault::{Fault, excerpt};

/// Such a file has a few lines.
const LONGEST: u64 = 1 << 16;

pub(super) struct Description {
    pub(super) image: String,
    /// The side of a pixel.
    resolution: f64,
    /// The picture's lower left corner, and the sine and cosine of its yaw.
    origin: [f64; 2],
    yaw: (f64, f64),
    is_negated: bool,
    is_raw: bool,
    free_threshold: f64,
}

/// Whether a text begins with a key of YAML, and has keys for an image and for its place.
pub(crate) fn recognizes(head: &[u8]) -> bool {
    let text = String::from_utf8_lossy(&head[..head.len().min(4096)]);
    let text = text.trim_start_matches('\u{feff}');
    let has = |key: &str| {
        let mut entries = text.split(['\n', ',', '{']).map(str::trim_start);
        entries.any(|entry| {
            entry.strip_prefix(key).is_some_and(|rest| rest.trim_start().starts_with(':'))
        })
    };
    let is_significant =
        |line: &&str| !line.trim().is_empty() && !line.starts_with(['#', '%', '-']);
    let first_key = text.lines().find(is_significant).and_then(|line| line.split_once(':'));
    let is_key = |key: &str| key.chars().all(|c| c.is_alphanumeric() || "_{ ".contains(c));
    first_key.is_some_and(|(key, _)| is_key(key))
        && has("image")
        && (has("resolution") || has("origin"))
}

/// The line of each key at the top, and the scalars under it.
struct Entries(HashMap<String, (usize, Vec<String>)>);

impl Entries {
    /// It reads events and builds no tree, so no alias can multiply.
    fn parse(text: &str) -> Result<Self, Fault> {
        let (mut parser, mut entries) = (Parser::new_from_str(text), HashMap::new());
        let (mut depth, mut open) = (0, None::<(String, (usize, Vec<String>))>);
        loop {
            let (event, mark) = parser.next_token().map_err(|error| {
                Fault::at(error.marker().line(), format!("the YAML is malformed: {}", error.info()))
            })?;
            match (event, &mut open) {
                (Event::StreamEnd | Event::DocumentEnd, _) => return Ok(Self(entries)),
                (Event::Alias(_), _) => {
                    return Err(Fault::at(mark.line(), "write the value in place of this alias"));
                }
                (Event::MappingStart(..) | Event::SequenceStart(..), _) => depth += 1,
                (Event::MappingEnd | Event::SequenceEnd, _) => depth -= 1,
                (Event::Scalar(value, ..), Some((_, (_, values)))) => values.push(value),
                (Event::Scalar(key, ..), None) => {
                    open = Some((key, (mark.line(), Vec::new())));
                    continue;
                }
                _ => {}
            }
            if let Some((key, entry @ (line, _))) = open.take_if(|_| depth <= 1)
                && entries.insert(key.clone(), entry).is_some()
            {
                return Err(Fault::at(line, format!("{} is given twice", excerpt(&key))));
            }
        }
    }

    /// A key's value, which must be what `expected` says. Without a `default`, it must be there.
    fn get<T>(
        &self,
        key: &str,
        expected: &str,
        default: Option<T>,
        parse: impl Fn(&[String]) -> Option<T>,
    ) -> Result<T, Fault> {
        match self.0.get(key) {
            Some((line, values)) => {
                parse(values).ok_or(Fault::at(*line, format!("`{key}` must be {expected}")))
            }
            None => default
                .ok_or(Fault::new(format!("the map has no `{key}`, which must be {expected}"))),
        }
    }
}

fn numbers<const N: usize>(values: &[String]) -> Option<[f64; N]> {
    let number = |text: &String| text.parse().ok().filter(|number: &f64| number.is_finite());
    values.iter().map(number).collect::<Option<Vec<_>>>()?.try_into().ok()
}

fn word(values: &[String]) -> Option<String> {
    <&[String; 1]>::try_from(values).ok().map(|[word]| word.clone())
}

impl Description {
    pub(super) fn read(yaml: impl Read) -> Result<Self, Fault> {
        let mut bytes = Vec::new();
        if yaml.take(LONGEST + 1).read_to_end(&mut bytes)? as u64 > LONGEST {
            return Err(Fault::new(format!("a map's YAML has at most {LONGEST} bytes")));
        }
        let entries =
            Entries::parse(String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}'))?;
        let [x, y, yaw] = entries.get("origin", "x, y and the yaw", None, numbers)?;
        Ok(Self {
            image: entries.get("image", "the name of a PGM or PNG file", None, word)?,
            resolution: entries.get("resolution", "a length above 0", None, |values| {
                numbers(values).map(|[length]| length).filter(|&length| length > 0.0)
            })?,
            origin: [x, y],
            yaw: libm::sincos(yaw),
            is_negated: entries.get(
                "negate",
                "a number, true or false",
                Some(false),
                |values| {
                    let flag = word(values)?.to_lowercase().parse().ok();
                    flag.or(numbers(values).map(|[number]| number != 0.0))
                },
            )?,
            is_raw: entries.get("mode", "trinary, scale or raw", Some(false), |values| {
                let mode = word(values)?.to_lowercase();
                ["trinary", "scale", "raw"].contains(&mode.as_str()).then(|| mode == "raw")
            })?,
            free_threshold: entries.get("free_thresh", "a number from 0 to 1", None, |values| {
                numbers(values).map(|[share]| share).filter(|share| (0.0..=1.0).contains(share))
            })?,
        })
    }

    /// Whether an opaque pixel is free, if its channels sum to `sum` and white's to `white`.
    pub(super) fn is_free(&self, sum: u32, white: u32) -> bool {
        let share = |part: u32| f64::from(part) / f64::from(white);
        self.free_threshold
            >= match (self.is_raw, self.is_negated) {
                (true, _) => (share(sum) * 255.0).round() / 100.0,
                (_, true) => share(sum),
                (_, false) => share(white - sum),
            }
    }

    /// A corner of the pixels, counted from the lower left one, in the map's frame.
    pub(super) fn place(&self, corner: [u32; 2]) -> [f64; 2] {
        let ([x, y], (sine, cosine)) =
            (corner.map(|count| f64::from(count) * self.resolution), self.yaw);
        [self.origin[0] + (x * cosine - y * sine), self.origin[1] + (x * sine + y * cosine)]
    }
}
