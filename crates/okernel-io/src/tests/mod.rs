//! Each format, as clean and as people save it, through the whole reader.

mod guesses;
mod markup;
mod packed;
mod remedies;
mod systems;

use crate::crs::Units;
use crate::feature::{Part, Position};
use crate::{Fault, Reader};
use proptest::prelude::*;

const TRIANGLE: [Position; 3] = [[0.0, 0.0], [1200.5, 0.0], [-1.0, 2.25]];
const WKT: &str = "POLYGON ((0 0, 1200.5 0, -1 2.25, 0 0))";
const JSON: &str = r#"{"type":"Polygon","coordinates":[[[0,0],[1200.5,0],[-1,2.25],[0,0]]]}"#;

#[derive(Default)]
struct Read {
    parts: Vec<Part>,
    systems: Vec<Units>,
    properties: Vec<String>,
    labels: Vec<String>,
    warnings: Vec<String>,
}

/// A fault of the whole file comes last among the parts.
fn read(bytes: impl Into<Vec<u8>>) -> Read {
    let mut read = Read::default();
    let read_all = |mut reader: Reader| -> Result<(), Fault> {
        for record in &mut reader {
            let record = record?;
            let feature = record.parse();
            read.systems.push(feature.crs.units());
            read.properties.extend(
                feature.properties.iter().map(|(name, value)| format!("{name}={}", value.text())),
            );
            read.labels.extend(feature.label().map(String::from));
            read.parts.extend(feature.parts);
        }
        read.warnings = reader.warnings();
        Ok(())
    };
    let outcome = Reader::from_stream(std::io::Cursor::new(bytes.into())).and_then(read_all);
    read.parts.extend(outcome.err().map(Err));
    read
}

/// `$W`, `$J` and `$B` stand for the triangle as WKT, GeoJSON and WKB.
fn expand(template: &str) -> String {
    template.replace("$W", WKT).replace("$J", JSON).replace("$B", &hex(true, &[3], 0))
}

/// The triangle as WKB, with `header` after the byte order and `extra` numbers in each position.
fn hex(is_little_endian: bool, header: &[u32], extra: usize) -> String {
    let counts = header.iter().chain(&[1, 3]).map(|word| word.to_be_bytes().to_vec());
    let numbers =
        TRIANGLE.iter().flat_map(|position| position.iter().copied().chain(vec![7.0; extra]));
    let words = counts.chain(numbers.map(|number| number.to_be_bytes().to_vec()));
    let bytes = words
        .flat_map(|word| if is_little_endian { word.into_iter().rev().collect() } else { word });
    [u8::from(is_little_endian)]
        .into_iter()
        .chain(bytes)
        .map(|byte| format!("{byte:02X}"))
        .collect()
}

/// Each expectation is `ok` for the triangle, or a piece of the message.
#[track_caller]
fn check(template: &str, expected: &[&str]) {
    println!("{template:.200}");
    let parts = read(expand(template)).parts;
    assert_eq!(parts.len(), expected.len(), "{parts:?}");
    for (part, &expected) in parts.iter().zip(expected) {
        match part {
            Ok(rings) => {
                let open = rings[0].strip_suffix(&TRIANGLE[..1]).unwrap_or(&rings[0]);
                assert_eq!((open, rings.len(), "ok"), (&TRIANGLE[..], 1, expected));
            }
            Err(fault) => {
                assert!(expected != "ok" && fault.to_string().contains(expected), "{fault}");
            }
        }
    }
}

const ORDINARY: &[&str] = &[
    "$J",
    r#"{"geometry":$J,"type":"Feature","properties":{"a":"}]\"\\","features":[]}}"#,
    r#"{"bbox":[0,0,1,1],"features" : [ {"type":"Feature","geometry":$J} ],"type":"FeatureCollection"}"#,
    "\u{1e}$J\n",
    "[$J]",
    "0 0\n1200.5 0\n-1 2.25\u{1a}",
    "Polygon (draft)\nplace,wkt\nPoint (north),\"$W\"",
    "centre;outline\n0101000000000000000000F03F000000000000F03F;$B",
    "[[0, 0], [1200.5, 0], [-1, 2.25]]",
    r#"{"coordinates":[[0,0,5],[1.2005e3,0,5],[-1,2.25,5],[0,0,5]],"type":"LineString"}"#,
    "$W",
    "wkt\n$W\n",
    "# A triangle, geometry, POINT (1 1)\n$W",
    "Polygon of the farm (2024)\n\n$W\n# the end\n",
    "srid=28992;\npolygon z\n(\n (0 0 1,\n\n1200.5 0 1,\n -1 2.25 1)\n)\n",
    "MultiPolygonM(((0 0 1,1200.5 0 1,-1 2.25 NaN)))",
    "GEOMETRYCOLLECTION (\n$W\n)",
    "LINESTRING ZM (0 0 1 2, 1200.5 0 1 2, -1 2.25 1 2, 0 0 1 2)",
    "$B\n",
    "\"$W\"\n",
    "WKT,name\n\"$W\",\"a \"\"b\"\"\n\nc\"\n",
    "Fields, 2024\n\nname;area;WKT;\n\na;1,5;$W;\n;;;\n",
    "sep=;\nid;shape\n1;SRID=3857;$W\n",
    "name, outline , note\na, \"$W\" , b\n",
    "name,wkt,note\na,$W,b\n",
    "\tgeom\n1\t\\x$B\n",
    "1\t$B\n",
    " id | st_astext\n----+----------\n  1 | $W\n",
    "centre,geom\nPOINT (1 1),\"$W\"\n",
    "0 0\n1200.5  0\n\n-1\t2.25",
    "0, 0\n1200.5, 0\n−1, 2.25\n,\n",
    "0 0\n1200,5 0\n-1 2,25\n",
    "Field 12\n\n0;0;\n1200,5;0;\n-1;2,25;\n",
    "Exported,2024\nname,Y (m),X (m)\n,m,m\na,0,0\nb,0,1200.5\nc,2.25,-1\n",
    "# y x\n0 0\n0 1200.5\n2.25 -1\n",
    "(0, 0),\n(1200.5, 0),\n(-1, 2.25)\n",
    "1,0,0\n2,1200.5,0\n3,-1,2.25\n",
    "0 0 8\n1200.5 0 9\n-1 2.25 9\n",
    "3 0/1 0/1 2401/2 0/1 -1/1 9/4 \n",
    "3\n0 0\n1200.5 0\n-1 2.25\n",
    "[[[0, 0], [1200.5, 0], [-1, 2.25]]]",
    "[[[[0, 0], [1200.5, 0], [-1, 2.25]]]]",
    r#"{"bbox":[NaN],"type":"LineString","coordinates":[[0,0,NaN,1e999],[1200.5,0,0,-Infinity],[-1,2.25],[0,0]]}"#,
    "POLYGON ZM ((0 0 0 -1.8e308, 1200.5 0 NULL inf, -1 2.25 0 1e-999))",
    "MULTISURFACE (CURVEPOLYGON (\nCOMPOUNDCURVE ((0 0, 1200.5 0),\nLINESTRING (1200.5 0, -1 2.25, 0 0))))",
    "MULTICURVE ((0 0, 1200.5 0, -1 2.25, 0 0))",
    "TIN (((0 0, 1200.5 0, -1 2.25, 0 0)))",
    "010C00000001000000$B",
    "name,x,y\n\"Gate \"\"A\"\"\n1,2\",0,0\n5\" pipe,1200.5,0\nWell,-1,2.25",
    ",0,1\n0,0,0\n1,1200.5,0\n2,-1,2.25",
    "0,1\n0.0,0.0\n1200.5,0.0\n-1.0,2.25",
    "Breitengrad;Längengrad\n0;0\n0;1200,5\n2,25;-1",
    "decimalLatitude,decimalLongitude\n0,0\n0,1200.5\n2.25,-1",
    "<kml><Placemark><LinearRing><coordinates>0,0,5\n1200.5, 0 ,5 -1,2.25,5</coordinates></LinearRing></Placemark></kml>",
    "<?xml version='1.0'?>\n<gml:LinearRing><gml:posList>0 0 1200.5 0\n-1 2.25 0 0</gml:posList></gml:LinearRing>",
    "<XFC><PFD><PLN A='1'><LSG A='1'><PNT C='0' D='0'/><PNT C='0' D='1200.5'/><PNT C='2.25' D='-1'/></LSG></PLN></PFD></XFC>",
];

#[test]
fn ordinary_files_give_the_same_triangle_however_they_are_saved() {
    for template in ORDINARY {
        check(template, &["ok"]);
        let text = expand(template);
        let utf16 = |to_bytes: fn(u16) -> [u8; 2]| {
            format!("\u{feff}{text}").encode_utf16().flat_map(to_bytes).collect()
        };
        let texts = [
            format!("\u{feff}{text}"),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            format!("\n \n{}\n \n", text.trim_end_matches('\u{1a}')),
        ];
        for bytes in texts
            .map(String::into_bytes)
            .into_iter()
            .chain([utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)])
        {
            assert_eq!(read(bytes).parts, read(text.as_str()).parts);
        }
    }
}

#[test]
fn faults_are_named_and_cost_no_neighbour() {
    #[rustfmt::skip]
    let cases: &[(&str, &[&str])] = &[
        ("", &["empty"]),
        ("Dear reader", &["in no format"]),
        ("```json\n$J\n```", &["code fence"]),
        ("// fields\n$J", &["comment"]),
        (r#"{"type":"FeatureCollection","features":[]}"#, &[]),
        ("{\"type\":\"FeatureCollection\",\"features\":[\n$J,\n{\"type\":", &["ok", "line 3: the JSON ends too soon"]),
        ("{\"type\":\"FeatureCollection\",\"features\":[$J]", &["ok", "truncated"]),
        ("{\"type\":\"FeatureCollection\",\"features\":[$J]}\nx", &["ok", "line 2: trailing text"]),
        (r#"{"type":"FeatureCollection","features":[null,{"type":"Feature",},$J,]}"#, &["null", "trailing comma", "ok", "trailing comma"]),
        (r#"{"type":"FeatureCollection","features":[],"features":[$J]}"#, &["duplicate field `features`"]),
        ("$J\n{\"type\":\"Polygon\",\"coordinates\":[[[0,0],\n$J\nx\n$J", &["ok", "line 2: the JSON is truncated", "ok", "line 4", "ok"]),
        ("{\"type\":\"Poly\n$J", &["line 1", "ok"]),
        ("{\"type\":\"Polygon\",\n\"coordinates\":[[[0,0],[1,0],[1e999,1]]]}", &["line 2: number out of range"]),
        (r#"{"type":"Polygon","coordinates":[[[0,0],[1,0],[],[1,1]]]}"#, &["two or more numbers"]),
        ("$W x\n$W $W\n$W)\n$W", &["line 1: trailing text", "line 2: trailing", "line 3: trailing", "ok"]),
        ("$W, 5", &["trailing text"]),
        ("POLYGON ((0 0, 1 0,\n$W\nPOLYGON ((0 0,\n1 0, 1 1", &["line 1: the WKT is truncated", "ok", "line 4: the WKT is truncated"]),
        ("POLYGN ((0 0, 1 0, 1 1))\n$W", &["`POLYGN", "ok"]),
        ("POLYGON ((0 0,\n1e999 0, 1 1))", &["line 2: `1e999`"]),
        ("POLYGON ((0 0, 2 0 2 2, 0 2))", &["comma missing"]),
        ("POLYGON EMPTY\nPOINT (1 2)\nLINESTRING (0 0, 1 1)\nCURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))", &["empty", "Point", "not closed", "CONVERT_TO_LINEAR"]),
        ("$B00\n0103000000010000000300000000\n010300000001000000FFFFFFFF", &["trailing", "truncated", "limit"]),
        ("id,wkt\n1,\n2,\"$W\n3,\"$W\"\n4,\"$W\",5\n5,\"POLYGON ((0 0", &["line 2", "line 3: a quote", "ok", "3 cells", "line 6: a quote"]),
        ("0,0\n1,0\n1,1\n0,", &["line 4: `0,` lacks a coordinate"]),
        ("0,0\n1,0\n1,1\nthe end", &["line 4"]),
        ("x,y\n#N/A,0\n1,0\n1,1\n0,1", &["line 2: `#N/A` is not a number"]),
        ("n/a,0\n1,0\n1,1\n0,1", &["line 1: `n/a,0` is not a vertex"]),
        ("0\t0\n1e999\t0\n1\t1", &["line 2: `1e999`"]),
        ("id,x,y\na,0,0\na,1,0\na,1,1\nb,1,5\nb,0,6\nb,0,5", &["line 5: a second ring"]),
        ("id,x,y\n1,0,0\n2,1,0\n3,0,1\nTotal,1,1", &["line 5: `Total,1,1` is a row of totals"]),
        ("id,lon\n1,0\n2,5\n3,1", &["does not name both"]),
        ("0,0,0,0\n1,5,0,0\n1,5,2,5", &["ambiguous"]),
        ("0\t0\n1,200\t0\n1\t1", &["ambiguous"]),
        ("0;0\n1.200;0\n1,5;1", &["thousands separators"]),
        ("0;0\n1.200,5;0\n1,5;1", &["thousands separators"]),
        ("4 0/1 0/1 1/1 0/1 1/1 1/1", &["before vertex 4"]),
        ("3 0/1 0/1 1/1 0/1 1/1 1/1 0/1 1/1", &["trailing text"]),
        ("3 0/1 0/1 1/0 0/1 1/1 1/1", &["`1/0`"]),
        ("99999999999999999999999 0/1 0/1", &["limit"]),
        ("\u{1e}$J\n\u{1e}{\"type\":\"Pol\u{1e}$J\n\u{1e}{\"features\":[$J\u{1e}$J\n\u{1e}x\u{1e}$J", &["ok", "line 2", "ok", "ok", "expected `,`", "ok", "trailing", "ok"]),
        ("MULTISURFACE (CURVEPOLYGON (CIRCULARSTRING (0 0, 1 1, 2 0)), $W)", &["circular arc", "ok"]),
        ("COMPOUNDCURVE ((0 0, 1 0), (2 0, 1 1, 0 0))", &["starts elsewhere"]),
        ("0 0\n9 0\n0 9\n\n1 1\n2 1\n1 2", &["line 5: a second ring"]),
        ("0 0\n9 0\n0 9\n0 0\n# next\n11 1\n12 1\n11 2", &["line 6: a second ring"]),
        ("name: field\npoints:\n  - x: 1\n    y: 2\n  - [1, 2]\nend: 1", &["in no format"]),
        ("999\nnote\n  0\nSECTION\n", &["DXF"]),
        (r#"{"geometryType":"esriGeometryPolygon","features":[]}"#, &["Esri JSON"]),
    ];
    for &(template, expected) in cases {
        check(template, expected);
    }
}

#[test]
fn wkb_comes_in_both_byte_orders_and_dialects() {
    let (iso_zm, postgis_z) = (hex(false, &[3003], 2), hex(true, &[0xa000_0003, 4326], 1));
    let multipolygon = "010600000002000000$B$B";
    check(&format!("{iso_zm}\n{}\n{multipolygon}", postgis_z.to_lowercase()), &["ok"; 4]);
    assert_eq!(read(postgis_z).systems, [Units::Degrees]);
}

#[test]
fn deep_nesting_is_refused() {
    let deep = "[".repeat(100_000) + &"]".repeat(100_000);
    check(&format!(r#"[{{"properties":{deep}}},$J]"#), &["nesting", "ok"]);
    check(&deep[..100_000], &["nesting"]);
    check(&"GEOMETRYCOLLECTION (".repeat(100_000), &["nesting"]);
    check(&"010700000001000000".repeat(100_000), &["nesting"]);
}

#[test]
fn a_crs_after_the_features_applies_to_them() {
    let features = vec![JSON; 3_000].join(",");
    let crs = r#"{"type":"name","properties":{"name":"EPSG:28992"}}"#;
    let read =
        read(format!(r#"{{"features":[{features}],"crs":{crs},"type":"FeatureCollection"}}"#));
    assert_eq!(read.systems, [Units::Lengths; 3_000]);
    assert!(read.parts.iter().all(Result::is_ok));
}

#[test]
fn code_pages_are_guessed_aloud() {
    #[rustfmt::skip]
    let cases: &[(&encoding_rs::Encoding, &str)] = &[
        (encoding_rs::WINDOWS_1252, "Café près de la forêt"),
        (encoding_rs::WINDOWS_1251, "Северное поле"),
        (encoding_rs::SHIFT_JIS, "北の畑の表"),
    ];
    for &(encoding, name) in cases {
        let read = read(
            encoding.encode(&format!(r#"{{"type":"Feature","id":"{name}","geometry":{JSON}}}"#)).0,
        );
        assert_eq!(read.labels, [name]);
        assert!(read.warnings[0].contains(encoding.name()));
    }
}

#[test]
fn a_rounded_fraction_draws_a_warning() {
    assert_eq!(read("3 0/1 0/1 1/4 0/1 0/1 36893488147419103232/2").warnings, [""; 0]);
    let warnings = read("3 0/1 0/1 1/3 0/1 0/1 36893488147419103233/2").warnings;
    assert!(warnings[0].contains("2 in all, the first `1/3`"), "{warnings:?}");
}

#[test]
fn a_multipoint_is_one_row_in_every_format() {
    let point = "0101000000000000000000F03F000000000000F03F";
    let refusal = "a MultiPoint is not a polygon";
    check(&format!("010400000002000000{point}{point}\n010400000000000000"), &[refusal; 2]);
    check("MULTIPOINT (1 1, 1 1)\nMULTIPOINT EMPTY", &[refusal; 2]);
    check(r#"{"type":"MultiPoint","coordinates":[[1,1],[1,1]]}"#, &[refusal]);
    check(&format!("010700000002000000010400000002000000{point}{point}$B"), &[refusal, "ok"]);
    check("010400000001000000$B", &["the WKB MultiPoint holds a Polygon"]);
}

#[test]
fn wgs_84_with_heights_is_wgs_84_in_every_format() {
    let json = r#"{"type":"Feature","crs":{"properties":{"name":"EPSG:4979"}},"geometry":$J}"#;
    for template in [json, "SRID=4979;$W", &hex(true, &[0xa000_0003, 4979], 1)] {
        assert_eq!(read(expand(template)).systems, [Units::Degrees]);
    }
}

#[test]
fn a_coordinate_that_underflows_is_not_taken_for_zero() {
    let templates = [
        "POLYGON ((0 0, 1200.5 $N, -1 2.25))",
        "[[0,0],\n[1200.5, $N ],[-1,2.25]]",
        "{\"type\":\"Polygon\",\n\"coordinates\":[[[$N,0],[1200.5,0],[-1,2.25]]]}",
        r#"{"type":"Feature","properties":{"coordinates":[1e-999]},"geometry":{"geometries":[
            {"type":"MultiPolygon","coordinates":[[[[0,0],[1200.5,$N],[-1,2.25]]]]}
        ],"type":"GeometryCollection"}}"#,
    ];
    for template in templates {
        for tiny in ["1e-999", "-2.5E-400", &format!("0.{}1", "0".repeat(400))] {
            let parts = read(template.replace("$N", tiny)).parts;
            assert!(parts[0].as_ref().unwrap()[0].as_flattened().contains(&5e-324), "{parts:?}");
        }
        for zero in ["0", "-0.0", "0e-999"] {
            check(&template.replace("$N", zero), &["ok"]);
        }
    }
    assert_eq!(read("[[0,0],[1,5e-324],[0,1]]").parts[0].as_ref().unwrap()[0][1], [1.0, 5e-324]);
}

#[test]
fn properties_are_kept_as_they_were() {
    let json =
        r#"{"type":"Feature","properties":{"a":NaN,"b":-Infinity,"c":"\"NaN"},"geometry":$J}"#;
    assert_eq!(read(expand(json)).properties, ["a=", "b=-Infinity", "c=\"NaN"]);
    let table = read(expand("a,b,wkt\r\n\"1\n2\r\n3\",\"4\r5\",$W\r\n\"6\r\n\",,$W\n"));
    assert_eq!(
        [0, 1, 3].map(|index| &table.properties[index]),
        ["a=1\n2\r\n3", "b=4\r5", "a=6\r\n"]
    );
}

#[test]
fn a_fault_quotes_little_of_a_long_input() {
    let long = "1,".repeat(600_000);
    let json = format!(r#"{{"type":"Polygon","coordinates":"{long}"}}"#);
    for text in [
        long.clone(),
        format!("0,0\n1,0\n{long}"),
        json,
        format!("<a{}></b>", long.replace(',', "")),
    ] {
        let fault = read(text).parts.remove(0).unwrap_err().to_string();
        assert!(fault.len() < 600, "{}", fault.len());
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 4_000,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn damaged_files_never_panic(
        template in prop::sample::select(ORDINARY),
        edits in prop::collection::vec(
            (any::<prop::sample::Index>(), 0..4_usize, prop::sample::select(b"\"(),;[]{}\\/\n\t -.e09\0\xc2\xe9\xff")),
            1..6,
        ),
    ) {
        let mut bytes = expand(template).into_bytes();
        for (place, removed, inserted) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + removed), [inserted]);
        }
        for part in read(bytes).parts {
            prop_assert!(part.map_or_else(|fault| !fault.to_string().is_empty(), |rings| !rings[0].is_empty()));
        }
    }
}
