//! Conversions from and to `geo-types`.

#![cfg(feature = "geo-types")]

use geo_types::{Geometry, wkt};
use okernel::{
    Angle, ClassicalKernel, FromGeo, FromGeoError, KernelWithHoles, Orientations, Point, Polygon,
    PolygonErrorKind, PolygonWithHoles, PolygonWithHolesErrorKind, Shape, ToGeo,
};
use rstest::rstest;

fn points<const N: usize>(pairs: [(i32, i32); N]) -> [Point; N] {
    pairs.map(|(x, y)| Point::new(x.into(), y.into()))
}

#[rstest]
#[case::empty(Shape::Empty, Geometry::GeometryCollection(wkt!(GEOMETRYCOLLECTION EMPTY)))]
#[case::point(Shape::Point(Point::new(1., 2.)), wkt!(POINT(1. 2.)).into())]
#[case::segment(Shape::Segment(points([(0, 0), (1, 2)])), wkt!(LINESTRING(0. 0., 1. 2.)).into())]
#[case::collapsed_segment(Shape::Segment(points([(1, 2), (1, 2)])), wkt!(POINT(1. 2.)).into())]
#[case::path(
    Shape::Path(points([(0, 0), (1, 0), (1, 1)]).into()),
    wkt!(LINESTRING(0. 0., 1. 0., 1. 1.)).into()
)]
#[case::flattened_region(
    Shape::Region { ring: points([(0, 0), (1, 1), (2, 2)]).into(), whiskers: vec![] },
    wkt!(LINESTRING(0. 0., 2. 2.)).into()
)]
#[case::whisker(
    Shape::Region {
        ring: points([(0, 0), (1, 0), (0, 1)]).into(),
        whiskers: vec![points([(1, 0), (3, 0)])],
    },
    Geometry::GeometryCollection(wkt!(GEOMETRYCOLLECTION(
        POLYGON((0. 0., 1. 0., 0. 1., 0. 0.)), LINESTRING(1. 0., 3. 0.)
    )))
)]
fn shapes_become_valid_geometries(#[case] shape: Shape, #[case] expected: Geometry) {
    assert_eq!(shape.to_geo(), expected);
}

#[test]
fn holes_are_kept_or_refused() {
    let frame = wkt!(POLYGON((0. 0., 3. 0., 3. 3., 0. 3.), (1. 1., 1. 2., 2. 2., 2. 1.)));
    assert_eq!(Polygon::from_geo(&frame), Err(FromGeoError::HasHoles));

    let polygon = PolygonWithHoles::from_geo(&frame).unwrap();
    assert_eq!(polygon.to_geo(), frame);
    assert_eq!(ClassicalKernel::with_holes(&polygon).to_geo(), Shape::Empty.to_geo());

    let kernel = KernelWithHoles::new(&polygon, &Orientations::default(), Angle::ZERO);
    let Ok(Geometry::MultiPolygon(corners)) = kernel.to_geo() else { panic!("{kernel:?}") };
    let areas: Vec<_> =
        corners.iter().map(|part| Polygon::from_geo(part).unwrap().area()).collect();
    assert_eq!(areas, [1.0; 4]);
}

#[test]
fn invalid_polygons_are_refused() {
    let bow_tie = wkt!(POLYGON((0. 0., 2. 2., 2. 0., 0. 2.)));
    let Err(FromGeoError::Invalid(error)) = Polygon::from_geo(&bow_tie) else { panic!("accepted") };
    assert_eq!(error.kind(), PolygonErrorKind::SelfCrossing);

    let stray_hole = wkt!(POLYGON((0. 0., 1. 0., 0. 1.), (5. 5., 6. 5., 5. 6.)));
    let error = PolygonWithHoles::from_geo(&stray_hole).unwrap_err();
    assert_eq!(error.kind(), PolygonWithHolesErrorKind::HoleOutside);
}

#[test]
fn both_crates_can_be_imported_whole() {
    use geo_types::*;
    use okernel::*;

    let triangle =
        okernel::Polygon::from_geo_widened(&wkt!(POLYGON((0_f32 0., 4. 0., 0. 3.)))).unwrap();
    assert!(matches!(
        Kernel::new(&triangle, &Orientations::default(), Angle::ZERO).to_geo(),
        Geometry::Polygon(_)
    ));
}

#[test]
fn a_region_keeps_its_holes() {
    let yard =
        wkt!(POLYGON((0. 0., 3. 0., 3. 3., 0. 3., 0. 0.), (1. 1., 1. 2., 2. 2., 2. 1., 1. 1.)));
    let yard = PolygonWithHoles::from_geo(&yard).unwrap();
    let map = okernel::ReachMap::new(&yard, &Orientations::default(), Angle::ZERO);
    let Geometry::Polygon(reach) = map.reach(Point::new(0., 0.)).unwrap().to_geo() else {
        panic!()
    };
    let reach = PolygonWithHoles::from_geo(&reach).unwrap();
    assert_eq!((reach.area(), reach.holes().len()), (8.0, 1));
}
