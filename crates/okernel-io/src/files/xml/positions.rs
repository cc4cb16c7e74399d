//! The text of coordinates in KML and GML.

use super::document::Element;
use crate::fault::{Fault, excerpt, too_many_vertices};
use crate::feature::Ring;
use crate::files::text::{number, words};
use crate::limits;

/// Tuples such as `x,y,z x,y,z`. GML 2 can name other separators and another decimal mark.
pub(super) fn tuples(element: &Element) -> Result<Ring, Fault> {
    let mark = |name, default| {
        element.attribute(name).map_or(default, |mark| mark.chars().next().unwrap_or(' '))
    };
    let (decimal, within, between) = (mark("decimal", '.'), mark("cs", ','), mark("ts", ' '));
    let mut text = String::with_capacity(element.text.len());
    for character in element.text.trim().chars() {
        let is_any =
            |mark: char| character == mark || (mark.is_whitespace() && character.is_whitespace());
        // Google Earth allows space around a comma, so space counts only between two numbers.
        match character {
            _ if character == decimal => text.push('.'),
            _ if character == between && !between.is_whitespace() => {
                text.replace_range(text.trim_end_matches(',').len().., " ");
            }
            _ if character == within && !within.is_whitespace() => {
                text.replace_range(text.trim_end_matches(' ').len().., ",");
            }
            _ if character.is_whitespace() && text.ends_with([',', ' ']) => {}
            _ if is_any(between) => text.push(' '),
            _ if is_any(within) => text.push(','),
            _ if character.is_whitespace() => {}
            _ => text.push(character),
        }
    }
    let position = |tuple: &str| match words(tuple, |c| c == ',').take(5).collect::<Vec<_>>()[..] {
        [x, y] | [x, y, _] | [x, y, _, _] => Ok([number::decimal(x)?, number::decimal(y)?]),
        _ => Err(format!("{} is not a position of two or three numbers", excerpt(tuple))),
    };
    collect(element, words(&text, |c| c == ' ').map(position))
}

/// Numbers in a row, so many to a position. If that is not `declared`, it is what closes the ring, or
/// else what is `usual`.
pub(super) fn list(
    element: &Element,
    declared: Option<usize>,
    usual: usize,
) -> Result<Ring, Fault> {
    let numbers = || element.text.split_whitespace();
    let count = numbers().count();
    let closes = |&size: &usize| {
        let (first, last) = (numbers().take(size), numbers().skip(count.saturating_sub(size)));
        count >= 4 * size
            && count % size == 0
            && first.map(str::parse::<f64>).eq(last.map(str::parse))
    };
    let size = declared.or_else(|| [usual, 2, 3].into_iter().find(closes)).unwrap_or(usual);
    if size < 2 || count % size != 0 {
        return Err(element.fault(format!(
            "{count} numbers are not positions of {size} each; is srsDimension right?"
        )));
    }
    let pairs = numbers().step_by(size).zip(numbers().skip(1).step_by(size));
    collect(element, pairs.map(|(x, y)| Ok([number::decimal(x)?, number::decimal(y)?])))
}

fn collect(
    element: &Element,
    positions: impl Iterator<Item = Result<[f64; 2], String>>,
) -> Result<Ring, Fault> {
    let bounded = positions.enumerate().map(|(index, position)| {
        if index < limits::VERTICES { position } else { Err(too_many_vertices()) }
    });
    bounded.collect::<Result<_, _>>().map_err(|message| element.fault(message))
}
