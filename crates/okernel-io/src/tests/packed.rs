//! Archives and Shapefiles, which are put together here byte by byte.

use super::{TRIANGLE, WKT, read};
use crate::feature::Ring;
use flate2::{Compression, write::GzEncoder};
use std::io::{Cursor, Write};
use zip::{ZipWriter, write::SimpleFileOptions};

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        writer.start_file(*name, SimpleFileOptions::default()).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn shapefile(shapes: &[&[Ring]]) -> Vec<u8> {
    let mut records = Vec::new();
    for rings in shapes {
        let starts =
            rings.iter().scan(0, |next, ring| Some(std::mem::replace(next, *next + ring.len())));
        let counts =
            [5].into_iter().chain([0; 8]).chain([rings.len(), rings.concat().len()]).chain(starts);
        let numbers = rings.concat().concat().into_iter().flat_map(f64::to_le_bytes);
        let content: Vec<u8> =
            counts.flat_map(|count| (count as u32).to_le_bytes()).chain(numbers).collect();
        records.extend([&[0; 4][..], &(content.len() as u32 / 2).to_be_bytes(), &content].concat());
    }
    [
        &9994_u32.to_be_bytes()[..],
        &[0; 20],
        &(50 + records.len() as u32 / 2).to_be_bytes(),
        &[0; 72],
        &records,
    ]
    .concat()
}

/// A table with the columns `z`, a text of two bytes, and `a`, a number of four.
fn table(rows: &[&[u8; 7]]) -> Vec<u8> {
    let column = |name: u8, kind: u8, width: u8| {
        [&[name][..], &[0; 10], &[kind, 0, 0, 0, 0, width], &[0; 15]].concat()
    };
    let header = [&[3, 0, 0, 0, rows.len() as u8, 0, 0, 0, 97, 0, 7, 0][..], &[0; 20]].concat();
    [
        header,
        column(b'z', b'C', 2),
        column(b'a', b'N', 4),
        vec![0x0d],
        rows.iter().copied().flatten().copied().collect(),
    ]
    .concat()
}

#[track_caller]
fn assert_refused(bytes: Vec<u8>, expected: &str) {
    let fault = read(bytes).parts.pop().unwrap().unwrap_err().to_string();
    assert!(fault.contains(expected), "{fault}");
}

#[test]
fn holes_find_their_shells_in_any_order_and_winding() {
    let square = |low: f64, high: f64| vec![[low, low], [low, high], [high, high], [high, low]];
    let [field, pond, island, well, other] =
        [square(0.0, 9.0), square(1.0, 8.0), square(2.0, 7.0), square(3.0, 4.0), square(9.0, 12.0)];
    let rings = [&well, &field, &other, &island, &pond].map(Clone::clone);
    assert_eq!(
        read(shapefile(&[&rings])).parts,
        [vec![field, pond], vec![other], vec![island, well]].map(Ok)
    );
}

#[test]
fn a_deleted_row_takes_its_shape_with_it() {
    let shapes = shapefile(&[&[vec![[0.0; 2]; 3]], &[TRIANGLE.to_vec()]]);
    let archive = |rows: &[&[u8; 7]]| {
        zip(&[("a/b/F.SHP", &shapes), ("a/b/F.DBF", &table(rows)), ("a/b/f.cpg", b"ANSI 1251")])
    };
    let read = read(archive(&[b"*x    1", b" \xe9   .5"]));
    assert_eq!(
        (read.parts, read.properties),
        (vec![Ok(vec![TRIANGLE.to_vec()])], vec!["z=й".into(), "a=0.5".into()])
    );
    assert_refused(archive(&[b" x    1"]), "record 2: there are more shapes");
    assert_refused(shapes[..shapes.len() - 1].to_vec(), "record 2: the Shapefile is truncated");
}

#[test]
fn archives_are_searched_for_the_one_data_set() {
    let (wkt, notes) = (WKT.as_bytes(), &b"Dear reader"[..]);
    let inner = zip(&[
        ("../../notes.txt", notes),
        ("wells.wkt", b"POINT (1 1)"),
        ("x/field.csv.gz", &gzip(wkt)),
    ]);
    assert!(matches!(read(gzip(&zip(&[("inner.zip", &inner)]))).parts[..], [Ok(_)]));
    assert!(matches!(read([gzip(wkt), gzip(b"\n"), gzip(wkt)].concat()).parts[..], [Ok(_), Ok(_)]));
    assert_refused(
        zip(&[("a.wkt", wkt), ("b.txt", wkt)]),
        "several layers with polygons: `a.wkt`, `b.txt`",
    );
    assert_refused(zip(&[("a.wkt", wkt), ("damaged.gpkg", notes)]), "`damaged.gpkg`");
    assert_refused(zip(&[("xl/workbook.xml", notes)]), "xlsx");
    assert_refused(zip(&[("a.gdb/1.gdbtable", notes)]), "/vsizip/FILE/a.gdb");
}

#[test]
fn archives_keep_to_their_limits() {
    let packed = gzip(WKT.as_bytes());
    assert_refused(packed[..packed.len() - 3].to_vec(), "truncated or damaged");
    assert_refused((0..4).fold(packed, |packed, _| gzip(&packed)), "limit of 4");
    let mut endless = crate::files::source::Meter::default().watch(std::io::repeat(0), true);
    let mut buffer = vec![0; 1 << 24];
    assert!((0..33).any(|_| std::io::Read::read(&mut endless, &mut buffer).is_err()));
}

#[test]
fn a_fault_inside_an_archive_keeps_its_line_and_its_remedy() {
    let fault = read(zip(&[("a.txt", b"\nhello")])).parts.remove(0).unwrap_err();
    assert!(fault.to_string().starts_with("a.txt: line 2: "), "{fault}");
    assert_eq!((fault.line(), fault.remedies()), (Some(2), &[crate::Remedy::Formats][..]));
}

#[test]
fn a_layer_is_asked_for_and_chosen() {
    let archive = zip(&[("a.wkt", b"POLYGON ((0 0, 1 0, 0 1))"), ("b.wkt", WKT.as_bytes())]);
    let open = |layer: Option<&str>| {
        crate::ReadOptions::default()
            .layer(layer)
            .open_stream(std::io::Cursor::new(archive.clone()))
    };
    for layer in [None, Some("c")] {
        assert_eq!(open(layer).unwrap_err().remedies(), [crate::Remedy::Layer]);
    }
    let record = open(Some("b")).unwrap().next().unwrap().unwrap();
    assert_eq!(record.parse().parts()[0].as_ref().unwrap()[0][1], [1200.5, 0.0]);
}
