//! Polygons from WKT and GeoJSON files, and back to WKT.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde_json::Value;
use wkt::Wkt;
use wkt::types::Polygon;

use crate::Ring;

/// A polygon as it was written, which need not be valid.
#[derive(Clone, Debug)]
pub struct Case {
    /// Where it comes from.
    pub name: String,
    /// The outer ring, then the holes.
    pub rings: Vec<Ring>,
}

/// The files in a folder and its subfolders that have one of the extensions, in order.
///
/// # Errors
/// If a folder cannot be read.
pub fn files_under(folder: &Path, extensions: &[&str]) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in
        fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?
    {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(files_under(&path, extensions)?);
        } else if path.extension().is_some_and(|found| extensions.iter().any(|e| found == *e)) {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

/// All polygons in a file, or in the `.wkt`, `.geojson` and `.tsv` files under a folder.
///
/// A file holds GeoJSON, or lines of WKT. Lines that start with `#` are comments, and in a table
/// with tabs and a header the WKT is in the last column.
///
/// # Errors
/// If a file cannot be read or parsed, or if there is no polygon.
pub fn read(path: &Path) -> Result<Vec<Case>> {
    let files = if path.is_dir() {
        files_under(path, &["wkt", "geojson", "tsv"])?
    } else {
        vec![path.into()]
    };
    let mut cases = Vec::new();
    for file in files {
        let polygons =
            read_file(&file).with_context(|| format!("cannot read {}", file.display()))?;
        let shown = file.strip_prefix(crate::workspace_root()).unwrap_or(&file).display();
        let is_alone = polygons.len() == 1;
        cases.extend(polygons.into_iter().enumerate().map(|(index, rings)| Case {
            name: if is_alone { shown.to_string() } else { format!("{shown}#{index}") },
            rings,
        }));
    }
    ensure!(!cases.is_empty(), "{} holds no polygon", path.display());
    Ok(cases)
}

fn read_file(path: &Path) -> Result<Vec<Vec<Ring>>> {
    let text = fs::read_to_string(path)?;
    if text.trim_start().starts_with('{') {
        return from_geojson(&serde_json::from_str(&text)?);
    }
    let mut polygons = Vec::new();
    for (index, line) in text.lines().enumerate() {
        let is_header = index == 0 && line.contains('\t') && !line.contains('(');
        if !(is_header || line.trim().is_empty() || line.starts_with('#')) {
            let wkt = line.rsplit('\t').next().unwrap_or(line);
            polygons.extend(from_wkt(wkt).with_context(|| format!("line {}", index + 1))?);
        }
    }
    Ok(polygons)
}

/// The polygons of one POLYGON or MULTIPOLYGON.
///
/// # Errors
/// If the text is anything else.
pub fn from_wkt(text: &str) -> Result<Vec<Vec<Ring>>> {
    // The parser would ignore whatever follows the geometry.
    let mut depth = 0;
    let end = text.find(|letter| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        letter == ')' && depth == 0
    });
    ensure!(end.is_none_or(|end| text[end + 1..].trim().is_empty()), "text follows the geometry");

    let rings = |polygon: &Polygon<f64>| {
        let rings = polygon.rings().iter();
        rings.map(|ring| ring.coords().iter().map(|at| [at.x, at.y]).collect()).collect()
    };
    match text.parse::<Wkt<f64>>().map_err(|message| anyhow!("{message}"))? {
        Wkt::Polygon(polygon) => Ok(vec![rings(&polygon)]),
        Wkt::MultiPolygon(parts) => Ok(parts.polygons().iter().map(rings).collect()),
        _ => bail!("expected a POLYGON or a MULTIPOLYGON"),
    }
}

fn from_geojson(object: &Value) -> Result<Vec<Vec<Ring>>> {
    let parts = match object["type"].as_str() {
        Some("FeatureCollection") => {
            let features = object["features"].as_array().context("no list of features")?;
            let polygons = features.iter().enumerate().map(|(index, feature)| {
                from_geojson(feature).with_context(|| format!("feature {index}"))
            });
            return Ok(polygons.collect::<Result<Vec<_>>>()?.concat());
        }
        Some("Feature") => return from_geojson(&object["geometry"]),
        Some("Polygon") => Value::Array(vec![object["coordinates"].clone()]),
        Some("MultiPolygon") => object["coordinates"].clone(),
        _ => bail!("expected a Polygon or a MultiPolygon"),
    };
    let parts: Vec<Vec<Vec<Vec<f64>>>> = serde_json::from_value(parts)?;
    let point =
        |position: &Vec<f64>| position.first_chunk().copied().context("a position is too short");
    let polygon =
        |rings: &Vec<Vec<_>>| rings.iter().map(|ring| ring.iter().map(point).collect()).collect();
    parts.iter().map(polygon).collect()
}

/// WKT that reads back as exactly the same rings, closed.
pub fn to_wkt(rings: &[Ring]) -> String {
    // Debug formatting is the shortest that reads back, and uses an exponent where that helps.
    let number = |value: f64| format!("{:?}", value + 0.0).trim_end_matches(".0").to_owned();
    let ring = |ring: &Ring| {
        let closing = ring.first().filter(|&first| ring.last() != Some(first));
        let points =
            ring.iter().chain(closing).map(|&[x, y]| format!("{} {}", number(x), number(y)));
        format!("({})", points.collect::<Vec<_>>().join(", "))
    };
    format!("POLYGON ({})", rings.iter().map(ring).collect::<Vec<_>>().join(", "))
}
