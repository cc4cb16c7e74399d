//! Coordinate systems in all their spellings, and the doubts about a reading.

use crate::crs::{Crs, Units, is_north_first};
use crate::{Placement, Reading, Remedy, Warning, WarningKind};

const GRADS: &str = r#"GEOGCS["NTF (Paris)",DATUM["NTF",SPHEROID["Clarke",6378249.2,293.5]],UNIT["grad",0.015707963]]"#;

#[test]
fn a_system_is_known_however_it_is_spelled() {
    #[rustfmt::skip]
    let cases: [(Units, &[&str]); 5] = [
        (Units::Degrees, &[
            "EPSG:6668", "epsg:4258", "4326", "EPSG:6697", "EPSG:4326+5773", "ESRI:104199", "OGC:CRS84", "CRS:84",
            "urn:ogc:def:crs:EPSG:6.6:7844", "urn:ogc:def:crs,crs:EPSG::4258,crs:EPSG::5783", "urn:ogc:def:crs:OGC:1.3:CRS83",
            "http://www.opengis.net/def/crs/EPSG/0/4490", "http://www.opengis.net/gml/srs/epsg.xml#4283",
            "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/4258&2=http://www.opengis.net/def/crs/EPSG/0/5783",
            "https://epsg.io/4674.wkt", "http://spatialreference.org/ref/epsg/4269/proj4/", "+proj=longlat +ellps=GRS80", "+init=epsg:4326",
            r#"COMPD_CS["PROJCS[",GEOGCS["a",UNIT["degree",0.0174532925199433]],VERT_CS["b",UNIT["metre",1]]]"#,
            r#"GEODCRS["a",CS[ellipsoidal,2],ANGLEUNIT["degree",0.0174532925199433]]"#,
        ]),
        (Units::Lengths, &["EPSG:4647", "EPSG:7415", "+proj=utm +zone=32", r#"PROJCS["a",GEOGCS["b"],PROJECTION["Transverse_Mercator"]]"#]),
        (Units::Mercator, &["EPSG:3857", "EPSG:900913", r#"PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",GEOGCS["b"]]"#]),
        (Units::OtherAngles, &["EPSG:4807", GRADS, r#"GEOGCS["Mars",DATUM["a",SPHEROID["b",3396190,169.9]]]"#]),
        (Units::Unrecognized, &["EPSG:999999", "IAU:4326", "urn:adv:crs:ETRS89_UTM32", r#"LOCAL_CS["a"]"#]),
    ];
    for (units, names) in cases {
        names.iter().for_each(|name| assert_eq!(Crs::from_name(name).units(), units, "{name}"));
    }
}

#[test]
fn only_a_urn_or_a_url_puts_north_first() {
    let north = [
        "urn:ogc:def:crs:EPSG::4326",
        "urn:x-ogc:def:crs:EPSG:2180",
        "http://www.opengis.net/def/crs/EPSG/0/3035",
    ];
    let east = [
        "EPSG:4326",
        "http://www.opengis.net/gml/srs/epsg.xml#4326",
        "urn:ogc:def:crs:OGC:1.3:CRS84",
        "urn:ogc:def:crs:EPSG::3031",
    ];
    assert_eq!((north.map(is_north_first), east.map(is_north_first)), ([true; 3], [false; 4]));
}

fn triangle([x, y]: [f64; 2], size: f64) -> [crate::Ring; 1] {
    [vec![[x, y], [x + size, y], [x, y + size]]]
}

#[test]
fn only_an_unlikely_reading_is_doubted() {
    let declared = |name: &str| Crs::from_member(&format!("\"{name}\""));
    let cases = [
        (Crs::UNKNOWN, [10.0, 55.0], 0.003, Some(WarningKind::LooksLikeDegrees)),
        (Crs::UNKNOWN, [35.7, 139.7], 0.003, Some(WarningKind::LooksLikeDegrees)),
        (Crs::UNKNOWN, [0.0, 0.0], 0.2, None),
        (Crs::UNKNOWN, [10.0, 55.0], 5.0, None),
        (Crs::UNKNOWN, [5e5, 6e6], 0.1, None),
        (Crs::NULL, [10.0, 55.0], 0.003, None),
        (declared("EPSG:4647"), [10.0, 55.0], 0.003, None),
        (Crs::GEOJSON_DEFAULT, [0.0, 0.0], 0.2, Some(WarningKind::LooksLikeDrawing)),
        (Crs::GEOJSON_DEFAULT, [20.0, 3.0], 3.0, Some(WarningKind::LooksLikeDrawing)),
        (Crs::GEOJSON_DEFAULT, [10.0, 55.0], 0.003, None),
        (Crs::GEOJSON_DEFAULT, [5e5, 6e6], 100.0, None),
        (declared("EPSG:4326"), [5e5, 6e6], 100.0, Some(WarningKind::OutOfRange)),
        (declared("EPSG:4326"), [179.9, 0.0], 0.2, None),
        (declared("EPSG:4807"), [1.0, 50.0], 0.003, Some(WarningKind::OtherAngles)),
    ];
    for (crs, corner, size, doubt) in cases {
        let rings = triangle(corner, size);
        assert_eq!(
            Placement::new(&rings, &crs, Reading::Auto).unwrap().doubt().map(Warning::kind),
            doubt,
            "{crs:?} {corner:?}"
        );
        assert_eq!(Placement::new(&rings, &crs, Reading::Planar).unwrap().doubt(), None);
    }
}

#[test]
fn a_tiny_coordinate_is_rounded_only_in_a_polygon_of_ordinary_size() {
    let corner = |size| {
        Placement::new(&triangle([1e-310, 0.0], size), &Crs::UNKNOWN, Reading::Auto)
            .unwrap()
            .rings()[0][0]
    };
    assert_eq!([corner(1.0), corner(1e-55)], [[0.0, 0.0], [1e-310, 0.0]]);
}

#[test]
fn a_ring_round_a_pole_is_told_from_the_rim_of_a_map() {
    let fault =
        |ring: &[[f64; 2]]| Placement::new(&[ring.to_vec()], &Crs::UNKNOWN, Reading::LonLat).err();
    let north = fault(&[[-120.0, 80.0], [0.0, 80.0], [120.0, 80.0]]).unwrap();
    assert!(north.to_string().contains("North Pole"));
    let south = fault(&[[-180.0, -80.0], [-60.0, -82.0], [60.0, -82.0], [180.0, -80.0]]).unwrap();
    assert_eq!(south.remedies(), [Remedy::Project(Some(3031)), Remedy::Read(Reading::Planar)]);
    assert_eq!(
        fault(&[[-180.0, -85.0], [-180.0, -80.0], [0.0, -70.0], [180.0, -80.0], [180.0, -85.0]]),
        None
    );
}

#[test]
fn coordinates_that_are_no_numbers_are_left_to_validation() {
    for value in [f64::NAN, f64::INFINITY] {
        let rings = [vec![[0.0, value], [1.0, value], [2.0, value]]];
        let placement = Placement::new(&rings, &Crs::GEOJSON_DEFAULT, Reading::LonLat).unwrap();
        assert!(placement.plane().is_planar() && placement.warnings().is_empty());
    }
}
