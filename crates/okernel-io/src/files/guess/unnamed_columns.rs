//! Finds x and y in a list of vertices that has no header.

use crate::files::text::number;
use crate::warning::{Warning, WarningKind};
use std::borrow::Cow;

/// Of three columns without a header, x and y come after a label or before a height.
pub(crate) fn find<'a, Rows: Iterator<Item = Vec<Cow<'a, str>>>>(
    width: usize,
    rows: impl Fn() -> Rows,
    warnings: &mut Vec<Warning>,
) -> Result<[usize; 2], String> {
    let column = |column: usize| {
        rows().map(move |row| {
            row.get(column).and_then(|field| number::decimal(&field.replace(',', ".")).ok())
        })
    };
    let steps_by = |index: usize, step: f64| {
        column(index)
            .zip(column(index).skip(1))
            .all(|pair| matches!(pair, (Some(a), Some(b)) if b - a == step))
    };
    let is_text = |index: usize| column(index).all(|value| value.is_none());
    let has_fraction = |index: usize| column(index).flatten().any(|value| value.fract() != 0.0);
    let ends_in_y = || !steps_by(2, 0.0) && !is_text(2);
    let counts = || steps_by(0, 1.0) && !has_fraction(0) && ends_in_y();
    match width {
        2 => Ok([0, 1]),
        3 if is_text(0) && ends_in_y() => Ok([1, 2]),
        3 if counts() && !stays_beside_chord(&column(1).flatten().collect::<Vec<_>>()) => {
            Ok([1, 2])
        }
        3 if counts() && has_fraction(1) => {
            let fact = "the three columns were read as id, x and y; a header such as `x,y,z` says otherwise";
            warnings.push(Warning::new(WarningKind::Columns, fact));
            Ok([1, 2])
        }
        3 if steps_by(2, 0.0) || is_text(2) || has_fraction(0) => Ok([0, 1]),
        _ => Err(format!(
            "{width} values to a row are ambiguous: name the columns in a header such as `x,y,z`, \
             or separate the values by semicolons if the commas are decimal"
        )),
    }
}

/// Whether evenly spaced points at these heights keep to one side of the line from the first to
/// the last. Only then do they bound a polygon.
fn stays_beside_chord(heights: &[f64]) -> bool {
    let [first, between @ .., last] = heights else { return true };
    let steps = (heights.len() - 1) as f64;
    let sides = || {
        between
            .iter()
            .zip(1_u32..)
            .map(|(height, step)| (height - first) * steps - (last - first) * f64::from(step))
    };
    sides().all(|side| side >= 0.0) || sides().all(|side| side <= 0.0)
}
