//! GeoJSON's `coordinates`, which may come before the `type` that says how deep they nest.

use crate::fault::{too_many_parts, too_many_vertices};
use crate::feature::{Position, Ring};
use crate::limits;
use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::fmt;

pub(crate) enum Coordinates {
    Number(f64),
    Position(Position),
    Line(Ring),
    /// Anything deeper, and the empty array.
    List(Vec<Coordinates>),
}

impl Coordinates {
    pub(crate) fn into_line(self) -> Option<Ring> {
        match self {
            Self::Line(line) => Some(line),
            Self::List(list) if list.is_empty() => Some(Vec::new()),
            _ => None,
        }
    }

    pub(crate) fn into_list<T>(self, item: impl FnMut(Self) -> Option<T>) -> Option<Vec<T>> {
        match self {
            Self::List(list) => list.into_iter().map(item).collect(),
            _ => None,
        }
    }

    pub(crate) fn into_lines(self) -> Option<Vec<Ring>> {
        self.into_list(Self::into_line)
    }
}

impl<'de> Deserialize<'de> for Coordinates {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(CoordinatesVisitor)
    }
}

struct CoordinatesVisitor;

impl<'de> Visitor<'de> for CoordinatesVisitor {
    type Value = Coordinates;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number or an array in `coordinates`")
    }

    fn visit_f64<E>(self, value: f64) -> Result<Coordinates, E> {
        Ok(Coordinates::Number(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Coordinates, E> {
        Ok(Coordinates::Number(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Coordinates, E> {
        Ok(Coordinates::Number(value as f64))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Coordinates, A::Error> {
        match items.next_element()? {
            None => Ok(Coordinates::List(Vec::new())),
            Some(Coordinates::Number(x)) => {
                let y = items.next_element()?.ok_or_else(|| Error::custom(SHORT_POSITION))?;
                // Z and M may be any value, but a nested one shows a lost bracket.
                while let Some(extra) = items.next_element::<&RawValue>()? {
                    if extra.get().starts_with(['[', '{']) {
                        return Err(Error::custom(SHORT_POSITION));
                    }
                }
                Ok(Coordinates::Position([x, y]))
            }
            Some(Coordinates::Position(first)) => {
                let mut line = Vec::with_capacity(32);
                line.push(first);
                while let Some(item) = items.next_element()? {
                    let Coordinates::Position(position) = item else {
                        return Err(Error::custom(SHORT_POSITION));
                    };
                    if line.len() == limits::VERTICES {
                        return Err(Error::custom(too_many_vertices()));
                    }
                    line.push(position);
                }
                line.shrink_to_fit();
                Ok(Coordinates::Line(line))
            }
            Some(first) => {
                let mut list = vec![first];
                while let Some(item) = items.next_element()? {
                    if list.len() == limits::PARTS {
                        return Err(Error::custom(too_many_parts()));
                    }
                    list.push(item);
                }
                Ok(Coordinates::List(list))
            }
        }
    }
}

const SHORT_POSITION: &str = "a position in `coordinates` must be an array of two or more numbers";
