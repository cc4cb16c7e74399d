//! Polygons from whatever the command reads, and back to WKT.

use std::fs;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use okernel::Polygon;
use okernel_io::{Feature, Reader, Reading};
use okernel_report::{Settings, Subject};

use crate::Ring;

/// The files of a folder that are read.
pub(crate) const EXTENSIONS: &[&str] = &[
    "csv", "geojson", "geojsonl", "gml", "gpkg", "gz", "kml", "kmz", "pol", "shp", "tsv", "wkb",
    "wkt", "zip",
];

/// A polygon, which need not be valid.
#[derive(Clone, Debug)]
pub struct Case {
    /// Where it comes from.
    pub name: String,
    /// The outer ring, then the holes. There is none if the command would not read them.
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

/// All polygons in a file, or under a folder, each in the plane where the command solves it.
/// Warnings and unreadable parts go to standard error.
///
/// # Errors
/// If a file cannot be read, or if it holds no polygon.
pub fn read(path: &Path, reading: Reading) -> Result<Vec<Case>> {
    let files = if path.is_dir() { files_under(path, EXTENSIONS)? } else { vec![path.into()] };
    ensure!(!files.is_empty(), "{} holds no polygon", path.display());
    let mut cases = Vec::new();
    for file in files {
        let shown = file.strip_prefix(crate::workspace_root()).unwrap_or(&file).display();
        let (polygons, mut warnings) =
            read_file(&file, reading).with_context(|| format!("cannot read {shown}"))?;
        warnings.dedup();
        warnings.iter().for_each(|warning| eprintln!("warning: {shown}: {warning}"));
        ensure!(polygons.iter().any(|rings| !rings.is_empty()), "{shown} holds no polygon");
        let is_alone = polygons.len() == 1;
        cases.extend(polygons.into_iter().enumerate().map(|(index, rings)| Case {
            name: if is_alone { shown.to_string() } else { format!("{shown}#{index}") },
            rings,
        }));
    }
    Ok(cases)
}

/// The rings of each part, and the warnings.
fn read_file(path: &Path, reading: Reading) -> Result<(Vec<Vec<Ring>>, Vec<String>)> {
    let (mut reader, mut polygons, mut warnings) = (Reader::open(path)?, Vec::new(), Vec::new());
    for record in &mut reader {
        let record = record?;
        let feature = record.parse();
        for part in 0..feature.parts().len() {
            let placed = feature.place(part, reading, true).map(|placement| {
                warnings.extend(placement.warnings().iter().map(ToString::to_string));
                let in_metres =
                    (!placement.plane().is_planar()).then(|| solved_rings(&feature, part, reading));
                in_metres.flatten().unwrap_or_else(|| placement.rings().to_vec())
            });
            polygons
                .push(placed.map_err(|fault| warnings.push(fault.to_string())).unwrap_or_default());
        }
    }
    Ok((polygons, [warnings, reader.warnings()].concat()))
}

/// The rings that the command solves, unless it would refuse the part.
fn solved_rings(feature: &Feature, part: usize, reading: Reading) -> Option<Vec<Ring>> {
    let subject = Subject::new(feature, part, Settings::default().reading(reading)).ok()?;
    let ring = |ring: &Polygon| ring.vertices().iter().map(|&vertex| vertex.into()).collect();
    let polygon = subject.polygon();
    Some([polygon.outer()].into_iter().chain(polygon.holes()).map(ring).collect())
}

/// The polygons of one geometry, as written.
///
/// # Errors
/// If the text is anything else.
pub fn from_wkt(text: &str) -> Result<Vec<Vec<Ring>>> {
    let record = Reader::from_stream(Cursor::new(text.to_owned()))?.next().context("no WKT")??;
    Ok(record.parse().parts().iter().cloned().collect::<Result<_, _>>()?)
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
