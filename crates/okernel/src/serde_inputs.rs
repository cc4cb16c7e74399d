//! Polygons, angles and orientations, which are written exactly and validated when read.

use std::fmt;

use serde::de::{self, Error as _};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::geometry::{HAS_HOLES, Position, rings};
use crate::serde::{Decode, Encode};
use crate::{Angle, Orientations, OrthogonalPolygon, Polygon, PolygonWithHoles};

#[derive(Serialize, Deserialize)]
#[serde(expecting = "a GeoJSON Polygon")]
struct GeoJsonPolygon {
    #[serde(rename = "type")]
    kind: Kind,
    coordinates: Vec<Vec<Position>>,
}

#[derive(Serialize, Deserialize)]
enum Kind {
    Polygon,
}

impl Encode for PolygonWithHoles {
    fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        GeoJsonPolygon { kind: Kind::Polygon, coordinates: rings(self) }.serialize(serializer)
    }
}

impl Decode for PolygonWithHoles {
    fn decode<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut rings = GeoJsonPolygon::deserialize(deserializer)?.coordinates.into_iter();
        Self::new(rings.next().unwrap_or_default(), rings).map_err(D::Error::custom)
    }
}

impl Encode for Polygon {
    fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        PolygonWithHoles::from(self.clone()).encode(serializer)
    }
}

impl Decode for Polygon {
    fn decode<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut rings = GeoJsonPolygon::deserialize(deserializer)?.coordinates;
        if rings.len() > 1 {
            return Err(D::Error::custom(HAS_HOLES));
        }
        Self::new(rings.pop().unwrap_or_default()).map_err(D::Error::custom)
    }
}

impl Encode for OrthogonalPolygon {
    fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_polygon().encode(serializer)
    }
}

impl Decode for OrthogonalPolygon {
    fn decode<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(Polygon::decode(deserializer)?).map_err(D::Error::custom)
    }
}

impl Encode for Angle {
    fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // Degrees add to other degrees before they are rounded, and a direction does not. So each
        // keeps its form, but for multiples of 45°, which need no rounding.
        let degrees = self.degrees();
        let is_in_degrees = Self::from_degrees(degrees)
            .is_ok_and(|back| back == *self && back.is_rounded() == self.is_rounded());
        if is_in_degrees {
            return serializer.collect_str(&degrees);
        }
        let direction = self.direction().ok_or_else(|| {
            S::Error::custom(format!("no text holds the angle {self} exactly: write its degrees()"))
        })?;
        serializer.collect_str(&direction)
    }
}

impl Decode for Angle {
    fn decode<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(AngleVisitor)
        } else {
            deserializer.deserialize_str(AngleVisitor)
        }
    }
}

struct AngleVisitor;

impl de::Visitor<'_> for AngleVisitor {
    type Value = Angle;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(r#"degrees, such as 30, or a direction, such as "2:1""#)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Angle, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_f64<E: de::Error>(self, degrees: f64) -> Result<Angle, E> {
        Angle::from_degrees(degrees).map_err(E::custom)
    }

    fn visit_i64<E: de::Error>(self, degrees: i64) -> Result<Angle, E> {
        self.visit_f64((degrees % 180) as f64)
    }

    fn visit_u64<E: de::Error>(self, degrees: u64) -> Result<Angle, E> {
        self.visit_f64((degrees % 180) as f64)
    }
}

impl Encode for Orientations {
    fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.angles().encode(serializer)
    }
}

impl Decode for Orientations {
    fn decode<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(Vec::<Angle>::decode(deserializer)?).map_err(D::Error::custom)
    }
}
