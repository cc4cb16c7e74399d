//! Formats that are recognized only to say how to convert them.
//!
//! The advice leads to a GeoPackage, which keeps a coordinate system or its absence. GeoJSON would turn
//! a drawing into longitude and latitude.

use crate::fault::Fault;
use crate::files::input::extension;
use crate::remedy::Remedy;
use std::path::Path;

/// Refuses a file by its first bytes. One that `is_packed` must be unpacked before the advice holds.
pub(crate) fn refuse(head: &[u8], name: &Path, is_packed: bool) -> Result<(), Fault> {
    let (file, text) = (shell_word(name), String::from_utf8_lossy(&head[..head.len().min(4096)]));
    let (to_geopackage, unpack) = (to_geopackage(&file), format!("bsdtar -xf {file}"));
    let has = |words: &[&str]| words.iter().any(|word| text.contains(word));
    let is_json = text.trim_start_matches('\u{feff}').trim_start().starts_with('{');
    let is_geojson = has(&["\"coordinates\"", "\"Feature\"", "\"FeatureCollection\""]);
    let (kind, command) = match head {
        [b'f', b'g', b'b', 3, ..] => ("a FlatGeobuf file", to_geopackage),
        [b'P', b'A', b'R', b'1', 0x15, ..] => (
            "a GeoParquet or Parquet file",
            format!(
                "python -c 'import sys, geopandas; geopandas.read_parquet(sys.argv[1]).to_file(\"converted.gpkg\")' {file}"
            ),
        ),
        [b'7', b'z', 0xbc, 0xaf, ..] => ("a 7z archive", unpack),
        [b'R', b'a', b'r', b'!', 0x1a, ..] => ("a RAR archive", unpack),
        _ if head.get(257..262) == Some(b"ustar") => ("a tar archive", format!("tar -xf {file}")),
        _ if is_dxf(&text) => {
            let command = format!(
                "`{to_geopackage}`. Only closed polylines convert, and each pillar becomes a feature"
            );
            return Err(advise("a DXF drawing", &command, is_packed).with(&[Remedy::Nested]));
        }
        _ if is_osm(&text) => ("OpenStreetMap's XML", format!("{to_geopackage} multipolygons")),
        _ if is_json
            && has(&["\"elements\""])
            && has(&["\"osm3s\"", "\"generator\""])
            && !is_geojson =>
        {
            (
                "OpenStreetMap's JSON",
                format!("pip install osm2geojson && osm2geojson {file} converted.geojson"),
            )
        }
        _ if is_json && is_topology(&text) => ("TopoJSON", to_geopackage),
        _ if is_json && has(&["\"esriGeometry", "\"esriFieldType", "\"rings\""]) && !is_geojson => {
            ("Esri JSON", to_geopackage)
        }
        _ if extension(name) == "gdbtable" => return Err(folder(name.parent().unwrap_or(name))),
        _ if ["dbf", "shx", "prj", "cpg"].contains(&extension(name).as_str()) => {
            let shapes = shell_word(&name.with_extension("shp"));
            return Err(Fault::new(format!("this is one part of a Shapefile; read {shapes}")));
        }
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(Fault::new("the text is UTF-32; save it as UTF-8"));
        }
        _ => return Ok(()),
    };
    Err(advise(kind, &command, is_packed))
}

/// Refuses a ZIP archive by the names in it.
pub(crate) fn refuse_archive(
    entries: &[String],
    name: &Path,
    is_packed: bool,
) -> Result<(), Fault> {
    let has = |wanted: &str| entries.iter().any(|entry| entry == wanted);
    let to_csv = format!("ogr2ogr -f CSV converted.csv {}", shell_word(name));
    if has("xl/workbook.xml") {
        return Err(advise("an xlsx workbook", &to_csv, is_packed));
    }
    if has("content.xml") && has("mimetype") {
        return Err(advise("an OpenDocument file", &to_csv, is_packed));
    }
    let is_only_database =
        !entries.iter().any(|entry| ["shp", "gpkg"].contains(&extension(entry.as_ref()).as_str()));
    match entries
        .iter()
        .map(Path::new)
        .find(|entry| extension(entry) == "gdbtable")
        .and_then(Path::parent)
    {
        Some(database) if is_only_database => {
            let source = format!("/vsizip/{}/{}", name.display(), database.display());
            Err(advise(GEODATABASE, &to_geopackage(&shell_word(source.as_ref())), is_packed))
        }
        _ => Ok(()),
    }
}

pub(crate) fn folder(name: &Path) -> Fault {
    match extension(name).as_str() {
        "gdb" => advise(GEODATABASE, &to_geopackage(&shell_word(name)), false),
        _ => Fault::new("this is a folder; name the files in it"),
    }
}

/// Advice for what GDAL can turn into a plain layer of a GeoPackage.
pub(crate) fn convertible(kind: &str, name: &Path, is_packed: bool) -> Fault {
    advise(kind, &to_geopackage(&shell_word(name)), is_packed)
}

const GEODATABASE: &str = "a File Geodatabase";

fn to_geopackage(source: &str) -> String {
    format!("ogr2ogr -f GPKG converted.gpkg {source}")
}

fn advise(kind: &str, command: &str, is_packed: bool) -> Fault {
    let first = if is_packed { "unpack it, and then " } else { "" };
    Fault::new(format!(
        "this is {kind}, a format that okernel does not read; {first}run: {command}"
    ))
}

fn is_osm(text: &str) -> bool {
    let mut tags = text
        .trim_start_matches('\u{feff}')
        .trim_start()
        .strip_prefix('<')
        .into_iter()
        .flat_map(|rest| rest.split('<'));
    let root = tags.find(|tag| !tag.starts_with(['?', '!']));
    root.is_some_and(|root| root.split([' ', '\n', '\r', '\t', '>']).next() == Some("osm"))
}

/// A topology may hold points, which have coordinates, and may name its type last.
fn is_topology(text: &str) -> bool {
    let text: String = text.split_whitespace().collect();
    let first = |words: &[&str]| words.iter().filter_map(|word| text.find(word)).min();
    let own = first(&[
        "\"type\":\"Topology\"",
        "\"arcs\":[[",
        "\"objects\":{",
        "\"transform\":{\"scale\"",
    ]);
    let geojson = first(&["\"properties\":", "\"Feature", "\"coordinates\":"]);
    own.is_some_and(|own| {
        geojson.is_none_or(|geojson| own < geojson) && !text.contains("\"Feature")
    })
}

/// A DXF file is pairs of a group code and a value, and 999 marks a comment.
fn is_dxf(text: &str) -> bool {
    let lines: Vec<_> =
        text.trim_start_matches('\u{feff}').trim_start().lines().map(str::trim).collect();
    text.starts_with("AutoCAD Binary DXF")
        || lines.chunks(2).find(|pair| pair[0] != "999") == Some(&["0", "SECTION"])
}

fn shell_word(name: &Path) -> String {
    let word = name.to_string_lossy();
    if word.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}
