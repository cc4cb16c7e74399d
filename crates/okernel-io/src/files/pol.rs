//! The art-gallery `.pol` format: a count and that many `x y` pairs, each number a fraction `p/q`.
//! The number of holes may follow, and then a count and pairs for each.

use crate::fault::{Fault, excerpt, too_many_vertices};
use crate::feature::Ring;
use crate::files::text::{self, number};
use crate::limits;
use crate::warning::{Warning, WarningKind};

/// Whether `head` opens with a count, not with a vertex.
pub(crate) fn recognizes(head: &str) -> bool {
    let mut lines = head.lines().map(without_comment).filter(|line| !line.trim().is_empty());
    let mut words = lines.next().unwrap_or_default().split_whitespace();
    let count = words.next().unwrap_or("0");
    if count == "0" || !count.bytes().all(|byte| byte.is_ascii_digit()) {
        return false;
    }
    let words: Vec<&str> = words.take(6).collect();
    words.is_empty() || words[0].contains('/') || (words.len() == 6 && lines.next().is_none())
}

/// Reads `text`, which starts on `first_line`, and warns of fractions that no float holds.
pub(crate) fn parse(
    text: &str,
    first_line: usize,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Ring>, Fault> {
    let words = text.lines().zip(first_line..).flat_map(|(text, line)| {
        text::words(without_comment(text), |c| matches!(c, ' ' | '\t' | ',' | '\u{a0}'))
            .map(move |word| (line, word))
    });
    let mut parser =
        Parser { words: words.peekable(), line: first_line, rounded: 0, first_rounded: None };
    let mut rings = vec![parser.ring()?];
    if parser.words.peek().is_some_and(|(_, word)| word.parse::<usize>().is_ok()) {
        for _ in 0..parser.count("the number of holes")? {
            rings.push(parser.ring()?);
        }
    }
    if let Some((line, word)) = parser.words.next() {
        let message = format!("trailing text after the counted vertices: {}", excerpt(word));
        return Err(Fault::at(line, message));
    }
    if let Some(first) = parser.first_rounded {
        let fact = format!(
            "fractions were rounded to the nearest 64-bit float: {} in all, the first {first}",
            parser.rounded
        );
        warnings.push(Warning::new(WarningKind::Rounded, fact));
    }
    Ok(rings)
}

fn without_comment(line: &str) -> &str {
    line.split('#').next().unwrap_or_default()
}

struct Parser<Words: Iterator> {
    words: std::iter::Peekable<Words>,
    line: usize,
    rounded: usize,
    first_rounded: Option<String>,
}

impl<'a, Words: Iterator<Item = (usize, &'a str)>> Parser<Words> {
    fn ring(&mut self) -> Result<Ring, Fault> {
        let count = self.count("the number of vertices")?;
        let mut vertex = |index: usize| {
            let wanted = || format!("vertex {} of the {count} that its count promises", index + 1);
            Ok([self.coordinate(wanted)?, self.coordinate(wanted)?])
        };
        (0..count).map(&mut vertex).collect()
    }

    fn count(&mut self, wanted: &str) -> Result<usize, Fault> {
        let word = self.word(|| wanted.into())?;
        match word.parse() {
            Ok(count) if count <= limits::VERTICES => Ok(count),
            _ if word.bytes().all(|byte| byte.is_ascii_digit()) => {
                Err(Fault::at(self.line, too_many_vertices()))
            }
            _ => Err(Fault::at(self.line, format!("expected {wanted}, found {}", excerpt(word)))),
        }
    }

    fn coordinate(&mut self, wanted: impl Fn() -> String) -> Result<f64, Fault> {
        let word = self.word(wanted)?;
        let (value, is_rounded) =
            number::fraction(word).map_err(|message| Fault::at(self.line, message))?;
        if is_rounded {
            self.rounded += 1;
            self.first_rounded
                .get_or_insert_with(|| format!("{} on line {}", excerpt(word), self.line));
        }
        Ok(value)
    }

    fn word(&mut self, wanted: impl Fn() -> String) -> Result<&'a str, Fault> {
        let truncated = || format!("the file is truncated: it ends before {}", wanted());
        let (line, word) = self.words.next().ok_or_else(|| Fault::at(self.line, truncated()))?;
        self.line = line;
        Ok(word)
    }
}
