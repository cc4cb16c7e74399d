//! What people call the columns of x and y.

use crate::files::text::words;

const X_NAMES: [&str; 8] = ["x", "lon", "e", "east", "easting", "xcoord", "pointx", "rechtswert"];
const Y_NAMES: [&str; 8] = ["y", "lat", "n", "north", "northing", "ycoord", "pointy", "hochwert"];
/// These name an axis even among other words, as in `centre x`.
const AXIS_WORDS: [&str; 4] = ["x", "y", "easting", "northing"];

/// For latitude and longitude: whole words, and then what marks them anywhere in a word.
const DEGREES: [(&str, &[&str], &[&str]); 2] = [
    (
        "lat",
        &["lat", "latt", "lati", "latdd", "latdeg", "gpslat", "φ", "breite", "enlem"],
        &[
            "latitud",
            "lattitud",
            "breitengrad",
            "breedte",
            "breddegrad",
            "szeroko",
            "широта",
            "緯度",
            "纬度",
            "위도",
        ],
    ),
    (
        "lon",
        &[
            "lon", "long", "lng", "longi", "londd", "longdd", "londeg", "lngdeg", "gpslon", "λ",
            "länge", "laenge", "boylam",
        ],
        &[
            "longitud",
            "längengrad",
            "laengengrad",
            "lengte",
            "længdegrad",
            "długo",
            "долгота",
            "довгота",
            "経度",
            "经度",
            "經度",
            "경도",
        ],
    ),
];

/// A column's name in lower case and without its unit. Every latitude is `lat`, and every longitude `lon`.
pub(super) fn plain(field: &str) -> String {
    let name = field.split(['(', '[']).next().unwrap_or_default().to_lowercase();
    let words: Vec<&str> = words(&name, |c| !c.is_alphanumeric()).collect();
    let in_degrees = DEGREES.iter().find(|(_, whole, marks)| {
        words.iter().any(|word| {
            whole.contains(&word.trim_end_matches(char::is_numeric))
                || marks.iter().any(|mark| word.contains(mark))
        })
    });
    let axis =
        words.iter().find(|word| AXIS_WORDS.contains(word)).or(in_degrees.map(|(axis, ..)| axis));
    axis.map_or_else(|| words.concat(), ToString::to_string)
}

/// The columns of x and y among plain names.
pub(super) fn axes(names: &[String]) -> Option<[usize; 2]> {
    let column =
        |known: &[&str]| known.iter().find_map(|known| names.iter().position(|name| name == known));
    Some([column(&X_NAMES)?, column(&Y_NAMES)?])
}

/// Whether a plain name shows its row to be a header.
pub(super) fn is_known(name: &str) -> bool {
    [&X_NAMES[..], &Y_NAMES, &["id", "fid"]].concat().contains(&name)
}
