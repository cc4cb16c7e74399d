//! One shape. A line or a polygon is laid out so, in little-endian numbers:
//!
//! ```text
//!   type │ bounding box │ parts │ points │ where each part starts │ x y x y … │ any Z and M
//!   0      4              36      40       44
//! ```

use crate::fault::too_many_vertices;
use crate::feature::{self, Part, Ring};
use crate::files::nesting;
use crate::limits;

pub(super) const NULL: [u8; 4] = [0; 4];

const DAMAGED: &str = "the shape is damaged: its counts do not fit its length";

pub(super) fn parse(content: &[u8]) -> Result<Vec<Part>, String> {
    // Types with Z are 10 higher, and those with M 20.
    Ok(match integer(content, 0)? {
        0 => return Err("the shape is null".into()),
        1 | 11 | 21 => vec![feature::not_a_polygon("Point")],
        8 | 18 | 28 => vec![feature::not_a_polygon("MultiPoint")],
        3 | 13 | 23 => lines(content)?.into_iter().map(feature::line_string).collect(),
        5 | 15 | 25 => nesting::polygons(lines(content)?, None),
        31 => {
            return Err(
                "a MultiPatch is not a polygon; `ogr2ogr -nlt MULTIPOLYGON` gives its faces".into(),
            );
        }
        other => return Err(format!("{other} is not a type of shape")),
    })
}

fn lines(content: &[u8]) -> Result<Vec<Ring>, String> {
    let (parts, points) = (integer(content, 36)?, integer(content, 40)?);
    if parts.max(points) > limits::VERTICES {
        return Err(too_many_vertices());
    }
    let (numbers, _) = content
        .get(44 + 4 * parts..)
        .and_then(|rest| rest.get(..16 * points))
        .ok_or(DAMAGED)?
        .as_chunks();
    let (positions, _) = numbers.as_chunks::<2>();
    let start =
        |part: usize| if part < parts { integer(content, 44 + 4 * part) } else { Ok(points) };
    if start(0)? != 0 {
        return Err(DAMAGED.into());
    }
    let line = |part: usize| {
        let own = positions.get(start(part)?..start(part + 1)?).ok_or(DAMAGED)?;
        Ok(own.iter().map(|position| position.map(f64::from_le_bytes)).collect::<Ring>())
    };
    (0..parts).map(line).filter(|line| !line.as_ref().is_ok_and(Vec::is_empty)).collect()
}

fn integer(content: &[u8], offset: usize) -> Result<usize, String> {
    let bytes = content.get(offset..).and_then(<[u8]>::first_chunk).ok_or(DAMAGED)?;
    Ok(u32::from_le_bytes(*bytes) as usize)
}
