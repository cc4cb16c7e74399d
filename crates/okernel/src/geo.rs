//! Conversions from and to `geo-types`.

use geo_types::{CoordNum, GeometryCollection, LineString};

use crate::geometry::{Geometry, HAS_HOLES, Position, rings};
use crate::{
    ClassicalKernel, Component, Kernel, KernelRegion, KernelWithHoles, Point, Polygon,
    PolygonError, PolygonWithHoles, PolygonWithHolesError, Shape, TooManyComponents,
};

use sealed::Sealed;

/// Only this crate implements the two traits, so they can gain methods.
mod sealed {
    pub trait Sealed {}

    impl Sealed for crate::ClassicalKernel {}
    impl Sealed for crate::Component {}
    impl Sealed for crate::Kernel {}
    impl Sealed for crate::KernelWithHoles {}
    impl Sealed for crate::MonotonePath {}
    impl Sealed for crate::Polygon {}
    impl Sealed for crate::PolygonWithHoles {}
    impl Sealed for crate::Region {}
    impl Sealed for crate::Shape {}
}

/// Validates a [`geo_types::Polygon`], of version 0.7. Needs the feature `geo-types`.
///
/// Coordinates are read as planar, so project longitude and latitude first. Each polygon of a
/// `MultiPolygon` has a kernel of its own.
///
/// ```
/// use geo_types::wkt;
/// use okernel::{FromGeo, FromGeoError, Polygon, PolygonWithHoles};
///
/// let yard = wkt!(POLYGON((0. 0., 9. 0., 9. 9., 0. 9.), (1. 1., 3. 1., 3. 3.)));
/// assert_eq!(PolygonWithHoles::from_geo(&yard)?.area(), 79.0);
/// assert_eq!(Polygon::from_geo(&yard), Err(FromGeoError::HasHoles));
///
/// let plots = wkt!(MULTIPOLYGON(((0 0, 4 0, 0 3)), ((5 0, 9 0, 5 3))));
/// let parts: Result<Vec<_>, _> = plots.iter().map(PolygonWithHoles::from_geo_widened).collect();
/// assert_eq!(parts?[1].area(), 6.0);
/// # Ok::<(), okernel::PolygonWithHolesError>(())
/// ```
pub trait FromGeo: Sized + Sealed {
    /// Why a polygon is refused.
    type Error;

    /// Copies the rings and checks them exactly, in O(n log n) time.
    ///
    /// # Errors
    ///
    /// If the polygon is not valid, or has holes that `Self` cannot hold.
    fn from_geo(polygon: &geo_types::Polygon) -> Result<Self, Self::Error> {
        Self::from_geo_widened(polygon)
    }

    /// The same from `f32` or integers of up to 32 bits, which `f64` holds exactly.
    ///
    /// # Errors
    ///
    /// As for [`FromGeo::from_geo`].
    fn from_geo_widened<T: CoordNum + Into<f64>>(
        polygon: &geo_types::Polygon<T>,
    ) -> Result<Self, Self::Error>;
}

/// Why a [`geo_types::Polygon`] is not a simple [`Polygon`].
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum FromGeoError {
    /// It has an interior ring.
    #[error("{HAS_HOLES}")]
    HasHoles,
    /// Its exterior is not a simple ring.
    #[error(transparent)]
    Invalid(#[from] PolygonError),
}

impl FromGeo for Polygon {
    type Error = FromGeoError;

    fn from_geo_widened<T: CoordNum + Into<f64>>(
        polygon: &geo_types::Polygon<T>,
    ) -> Result<Self, FromGeoError> {
        match polygon.interiors() {
            [] => Ok(Self::new(points(polygon.exterior()))?),
            _ => Err(FromGeoError::HasHoles),
        }
    }
}

impl FromGeo for PolygonWithHoles {
    type Error = PolygonWithHolesError;

    fn from_geo_widened<T: CoordNum + Into<f64>>(
        polygon: &geo_types::Polygon<T>,
    ) -> Result<Self, PolygonWithHolesError> {
        Self::new(points(polygon.exterior()), polygon.interiors().iter().map(points))
    }
}

fn points<T: CoordNum + Into<f64>>(ring: &LineString<T>) -> impl Iterator<Item = Point> {
    ring.coords().map(|at| Point::new(at.x.into(), at.y.into()))
}

/// Converts polygons and kernels to `geo-types`. Needs the feature `geo-types`.
///
/// A kernel becomes a `Point`, a `LineString` or a `Polygon`, each made valid by
/// [`Shape::into_valid`]. Several regions become a `MultiPolygon`. Any other mixture, such as a
/// region with whiskers, is a `GeometryCollection`, and an empty kernel is an empty one.
///
/// ```
/// use geo_types::wkt;
/// use okernel::{Angle, FromGeo, Kernel, Orientations, Polygon, ToGeo};
///
/// let cup = wkt!(POLYGON((0. 0., 3. 0., 3. 3., 2. 3., 2. 1., 1. 1., 1. 3., 0. 3.)));
/// let kernel = Kernel::new(&Polygon::from_geo(&cup)?, &Orientations::default(), Angle::ZERO);
/// let base = Polygon::from_geo(&kernel.to_geo().try_into()?)?;
/// assert_eq!(base.to_geo(), wkt!(POLYGON((0. 0., 3. 0., 3. 1., 0. 1.))));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait ToGeo: Sealed {
    /// What it becomes.
    type Output;

    /// The same points, with outer rings counterclockwise and holes clockwise. It takes O(n) time
    /// for a polygon, and that of [`Shape::into_valid`] for a kernel.
    fn to_geo(&self) -> Self::Output;
}

impl ToGeo for Polygon {
    type Output = geo_types::Polygon;

    fn to_geo(&self) -> Self::Output {
        PolygonWithHoles::from(self.clone()).to_geo()
    }
}

impl ToGeo for PolygonWithHoles {
    type Output = geo_types::Polygon;

    fn to_geo(&self) -> Self::Output {
        polygon(rings(self))
    }
}

impl ToGeo for Shape {
    type Output = geo_types::Geometry;

    fn to_geo(&self) -> Self::Output {
        join([self.clone()])
    }
}

impl ToGeo for Kernel {
    type Output = geo_types::Geometry;

    fn to_geo(&self) -> Self::Output {
        join([self.shape()])
    }
}

impl ToGeo for ClassicalKernel {
    type Output = geo_types::Geometry;

    fn to_geo(&self) -> Self::Output {
        join([self.shape()])
    }
}

impl ToGeo for Component {
    type Output = geo_types::Geometry;

    fn to_geo(&self) -> Self::Output {
        join([self.shape()])
    }
}

/// A `LineString`, or a `Point` if the start is the goal.
impl ToGeo for crate::MonotonePath {
    type Output = geo_types::Geometry;

    fn to_geo(&self) -> Self::Output {
        join([Shape::Path(self.points().into())])
    }
}

/// Fails as [`KernelWithHoles::components`] does.
impl ToGeo for KernelWithHoles {
    type Output = Result<geo_types::Geometry, TooManyComponents>;

    fn to_geo(&self) -> Self::Output {
        self.shapes().map(join)
    }
}

impl ToGeo for crate::Region {
    type Output = geo_types::Geometry;

    fn to_geo(&self) -> Self::Output {
        convert(Geometry::of_region(&self.shape()).unwrap_or(EMPTY))
    }
}

const EMPTY: Geometry = Geometry::Collection { geometries: Vec::new() };

fn join(components: impl IntoIterator<Item = Shape>) -> geo_types::Geometry {
    convert(Geometry::of(components).unwrap_or(EMPTY))
}

/// A polygon from its rings, the outer one first.
fn polygon(rings: Vec<Vec<Position>>) -> geo_types::Polygon {
    let mut rings: Vec<_> = rings.into_iter().map(LineString::from).collect();
    geo_types::Polygon::new(rings.remove(0), rings)
}

fn convert(geometry: Geometry) -> geo_types::Geometry {
    match geometry {
        Geometry::Point { coordinates } => geo_types::Point::from(coordinates).into(),
        Geometry::MultiPoint { coordinates } => geo_types::MultiPoint::from(coordinates).into(),
        Geometry::LineString { coordinates } => LineString::from(coordinates).into(),
        Geometry::Polygon { coordinates } => polygon(coordinates).into(),
        Geometry::MultiPolygon { coordinates } => {
            geo_types::MultiPolygon(coordinates.into_iter().map(polygon).collect()).into()
        }
        Geometry::Collection { geometries } => geo_types::Geometry::GeometryCollection(
            GeometryCollection(geometries.into_iter().map(convert).collect()),
        ),
    }
}
