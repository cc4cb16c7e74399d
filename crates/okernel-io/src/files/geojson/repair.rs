//! Python and others write `NaN` and `Infinity` into JSON, which has no such words.

const WORDS: [(&str, &str); 3] =
    [("NaN", "null"), ("-Infinity", "\"-Infinity\""), ("Infinity", "\"Infinity\"")];

/// The same text with a null for each `NaN`, and a string for each infinity.
pub(super) fn without_non_numbers(json: String) -> String {
    if !["NaN", "Infinity"].iter().any(|word| json.contains(word)) {
        return json;
    }
    let (mut repaired, mut rest) = (String::with_capacity(json.len()), json.as_str());
    let (mut is_in_string, mut is_escaped) = (false, false);
    while let Some(character) = rest.chars().next() {
        if let Some((word, valid)) =
            WORDS.iter().find(|(word, _)| !is_in_string && rest.starts_with(word))
        {
            repaired += valid;
            rest = &rest[word.len()..];
            continue;
        }
        is_in_string ^= character == '"' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        repaired.push(character);
        rest = &rest[character.len_utf8()..];
    }
    repaired
}
