//! The choices that a caller has about an input. Each program words them for its own users.

/// How coordinates are to be read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reading {
    /// As the input's system says.
    #[default]
    Auto,
    /// As lengths.
    Planar,
    /// As degrees.
    LonLat,
    /// As degrees with the latitude first, unless the input names its axes.
    LatLon,
}

/// What could be done about a [`Fault`](crate::Fault) or a [`Warning`](crate::Warning).
///
/// Advice that is the same in every program, such as how to mend or convert a file, is in their text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Ask for this reading, if that is what the coordinates are.
    Read(Reading),
    /// Project the polygon first, to the system with this EPSG code if one suits.
    Project(Option<u32>),
    /// Write the longitudes from 0 to 360, and ask for [`Reading::LonLat`].
    ShiftLongitudes,
    /// Name one of the layers that the text lists.
    Layer,
    /// Name the encoding.
    Encoding,
    /// Name the column that holds the geometry.
    GeometryColumn,
    /// Make the features that lie inside others into holes of those.
    Nested,
    /// Look up the formats that are read.
    Formats,
}
