//! What programs write in place of a value.

const MARKERS: [&str; 10] = ["", "NA", "N/A", "NaN", "NULL", "None", r"\N", "?", "-", "--"];

pub(crate) fn is_missing(field: &str) -> bool {
    let field = field.trim();
    MARKERS.iter().any(|marker| field.eq_ignore_ascii_case(marker)) || is_spreadsheet_error(field)
}

/// `#N/A`, `#DIV/0!`, `#NAME?` and their like, which spreadsheets translate.
pub(crate) fn is_spreadsheet_error(field: &str) -> bool {
    const UNPUNCTUATED: [&str; 9] =
        ["N/A", "N/B", "N/D", "NV", "Н/Д", "DIV/0", "VALUE", "REF", "GETTING_DATA"];
    field.strip_prefix('#').is_some_and(|name| {
        let is_capitals = !name.contains(|c: char| c.is_lowercase() || c.is_whitespace());
        (is_capitals && name.ends_with(['!', '?']) && name.contains(char::is_alphabetic))
            || UNPUNCTUATED.iter().any(|known| name.eq_ignore_ascii_case(known))
    })
}
