//! Tells a damaged geometry from a title or a column's name, so that it is not passed over.

use crate::files::text::{self, missing::is_missing};
use crate::files::{geometry_text, wkt};
use crate::well_known::{kind::Kind, wkb};

/// No name has more bytes, and no title more words.
const LOOKED_AT: usize = 1000;

/// Where WKT or WKB starts, below any title. A damaged geometry is not a title, nor is a line
/// under a column's name.
pub(crate) fn first_geometry(head: &str) -> Option<usize> {
    let above = &head[..first_evident_geometry(head)?];
    let (mut offset, mut is_under_header) = (0, false);
    for line in above.split_inclusive('\n') {
        let content = line.trim();
        let is_rule = content.starts_with("---");
        if !content.is_empty() && !is_rule && !geometry_text::is_comment(content) {
            let is_header = names_geometry(content);
            if could_be_geometry(content)
                || is_cut_keyword(content)
                || (is_under_header && !is_header)
            {
                break;
            }
            is_under_header = is_header;
        }
        offset += line.len();
    }
    Some(offset)
}

/// The first line that shows the file to be WKT or WKB.
fn first_evident_geometry(head: &str) -> Option<usize> {
    let mut offset = 0;
    for line in head.split_inclusive('\n') {
        let rest = head[offset..].trim_start_matches([' ', '\t']);
        let is_damaged =
            rest.starts_with(char::is_alphabetic) && (has_coordinates(line) || line.contains("(("));
        let is_only_line =
            geometry_text::starts_with_keyword(rest) && head.trim().lines().count() == 1;
        if wkt::starts_geometry(rest) || wkb::starts_geometry(line) || is_damaged || is_only_line {
            return Some(offset);
        }
        offset += line.len();
    }
    None
}

pub(crate) fn names_geometry(field: &str) -> bool {
    let name = field.trim();
    let is_name = name.len() <= LOOKED_AT && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    is_name
        && ["wkt", "wkb", "geom", "st_astext"]
            .iter()
            .any(|part| name.to_ascii_lowercase().contains(part))
}

/// Whether `text`, which stands above the first sound geometry, is a damaged or missing one.
pub(crate) fn could_be_geometry(text: &str) -> bool {
    let text = text.trim();
    let all: Vec<&str> = words(text).take(LOOKED_AT).collect();
    is_missing(text)
        || has_coordinates(text)
        || ["((", "))"].iter().any(|brackets| text.contains(brackets))
        || text.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("SRID="))
        || starts_with_pair(words(Kind::strip_keyword(text).map_or(text, |(_, rest)| rest)))
        || all.windows(4).any(|run| run.iter().all(|word| is_number(word)))
        || wkb::resembles_geometry(text)
}

/// Whether `line` is WKT cut off after its keyword. Only capitals tell it from a title.
fn is_cut_keyword(line: &str) -> bool {
    Kind::strip_keyword(line).is_some_and(|(_, rest)| words(rest).count() <= 1)
        && !line.contains(|c: char| c.is_lowercase() || c == '_')
}

/// Whether two numbers follow an opening bracket.
pub(crate) fn has_coordinates(line: &str) -> bool {
    let words = |inside| text::words(inside, |c| " ,)".contains(c));
    line.split('(').skip(1).map(words).any(starts_with_pair)
}

fn starts_with_pair<'a>(words: impl Iterator<Item = &'a str>) -> bool {
    words.take(2).filter(|word| is_number(word)).count() == 2
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text::words(text, |c| c.is_whitespace() || ",;()[]".contains(c))
}

fn is_number(word: &str) -> bool {
    word.parse::<f64>().is_ok()
}
