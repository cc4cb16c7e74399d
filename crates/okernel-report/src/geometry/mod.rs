//! The shape of an answer, in the input's coordinates.

mod wkb;
mod wkt;

use okernel::{Point, Shape, engine};
use serde::Serialize;

/// A valid geometry in the input's coordinates, which may be empty. It serializes as GeoJSON, where
/// an empty one is null.
#[derive(Clone, Debug, Default, Serialize)]
#[serde(transparent)]
pub struct Geometry(pub(crate) Option<engine::Geometry>);

impl Geometry {
    pub(crate) fn placed(
        shapes: impl IntoIterator<Item = Shape>,
        place: impl Fn(Point) -> Point,
    ) -> Self {
        Self(engine::Geometry::placed(shapes, place))
    }

    /// Well-known text, which is the empty string for an empty geometry.
    pub fn wkt(&self) -> String {
        let mut text = String::new();
        self.0.iter().for_each(|geometry| wkt::write(&mut text, geometry));
        text
    }

    /// Well-known binary, which is a polygon without rings for an empty geometry.
    pub fn wkb(&self) -> Vec<u8> {
        wkb::encode(self.0.as_ref())
    }
}
