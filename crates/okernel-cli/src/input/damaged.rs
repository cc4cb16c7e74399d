//! Tells a damaged geometry from a title or a column's name, so that it is not passed over.

use super::kind::Kind;
use super::missing::is_missing;
use super::wkb;

/// Whether `text`, which stands above the first sound geometry, is a damaged or missing one.
pub(super) fn could_be_geometry(text: &str) -> bool {
    let text = text.trim();
    let is_coordinates =
        |text: &str| words(text).take(2).filter(|word| is_number(word)).count() == 2;
    let words: Vec<&str> = words(text).collect();
    is_missing(text)
        || has_coordinates(text)
        || ["((", "))"].iter().any(|brackets| text.contains(brackets))
        || text.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("SRID="))
        || is_coordinates(Kind::strip_keyword(text).map_or(text, |(_, rest)| rest))
        || words.windows(4).any(|run| run.iter().all(|word| is_number(word)))
        || wkb::resembles_geometry(text)
}

/// Whether `line` is WKT cut off after its keyword. Only capitals tell it from a title.
pub(super) fn is_cut_keyword(line: &str) -> bool {
    Kind::strip_keyword(line).is_some_and(|(_, rest)| words(rest).count() <= 1)
        && !line.contains(|c: char| c.is_lowercase() || c == '_')
}

/// Whether two numbers follow an opening bracket.
pub(super) fn has_coordinates(line: &str) -> bool {
    line.split('(').skip(1).any(|inside| {
        let words = inside.split([' ', ',', ')']).filter(|word| !word.is_empty());
        words.take(2).filter(|word| is_number(word)).count() == 2
    })
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || ",;()[]".contains(c)).filter(|word| !word.is_empty())
}

fn is_number(word: &str) -> bool {
    word.parse::<f64>().is_ok()
}
