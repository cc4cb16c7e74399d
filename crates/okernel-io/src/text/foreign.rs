//! Formats that are recognized only to say how to convert them.

use crate::fault::Fault;

pub(crate) fn refuse(head: &[u8], name: &str) -> Result<(), Fault> {
    let file = shell_word(name);
    let convert = |kind: &str, source: &str| {
        format!(
            "this is {kind}, which okernel does not read; convert it with: ogr2ogr -f GeoJSON converted.geojson {source}"
        )
    };
    let words = head.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
    let is_dxf = words.take(2).eq([&b"0"[..], b"SECTION"]);
    let markup = head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(head);
    Err(Fault::new(match head {
        [0, 0, 0x27, 0x0a, ..] => convert("a Shapefile", &file),
        _ if head.starts_with(b"SQLite format 3\0") => {
            convert("a GeoPackage or another SQLite database", &file)
        }
        [b'P', b'K', 3, 4, ..] => convert(
            "a ZIP archive, such as a zipped Shapefile or a workbook",
            &shell_word(&format!("/vsizip/{name}")),
        ),
        [b'f', b'g', b'b', 3, ..] => convert("a FlatGeobuf file", &file),
        [b'P', b'A', b'R', b'1', 0x15, ..] => convert("a Parquet file", &file),
        _ if is_dxf => convert("a DXF drawing", &file),
        _ if markup.starts_with(b"<?xml") || markup.starts_with(b"<kml") => {
            convert("XML, such as KML or GML", &file)
        }
        _ if name.to_ascii_lowercase().ends_with(".dbf") => convert(
            "the table of a Shapefile",
            &shell_word(&format!("{}.shp", &name[..name.len() - 4])),
        ),
        [0x1f, 0x8b, ..] => {
            format!("this is compressed with gzip; read it with: gzip -dc {file} | okernel ...")
        }
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            "the text is UTF-32; save it as UTF-8".into()
        }
        _ => return Ok(()),
    }))
}

fn shell_word(word: &str) -> String {
    if word.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}
