//! The real polygon files.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use okernel::{Objective, Orientations, Polygon, PolygonWithHoles, Summary};
use okernel_io::Reading;
use serde_json::json;

use super::Bench;
use super::peers::Missing;
use crate::verify::validated;
use crate::{Ring, input};

/// The files that are timed. Their coordinates are planar.
const TIMED: [&str; 4] =
    ["fields-netherlands", "fields-denmark", "buildings-prague", "buildings-orthogonal"];

/// The fields, and the buildings that were surveyed rather than regularized.
pub(super) const SURVEYED: [&str; 4] =
    ["fields-netherlands", "fields-denmark", "buildings-prague", "buildings-helsinki"];

/// The valid outer rings of one file, as they were written. The scan knows nothing of holes.
pub(super) struct Data {
    pub(super) name: String,
    pub(super) rings: Vec<Ring>,
}

impl Bench {
    pub(super) fn timed_files(&self) -> Result<Vec<Data>> {
        TIMED.iter().map(|name| self.real_file(name)).collect()
    }

    pub(super) fn real_file(&self, name: &str) -> Result<Data> {
        Data::read(present(&self.real.join(name).with_extension("geojson"))?)
    }

    /// The valid polygons of some files, in metres and with their holes.
    pub(super) fn valid_polygons(&self, names: &[&str]) -> Result<Vec<PolygonWithHoles>> {
        let mut polygons = Vec::new();
        for name in names {
            let cases = input::read(
                present(&self.real.join(name).with_extension("geojson"))?,
                Reading::Auto,
            )?;
            polygons.extend(cases.iter().filter_map(|case| validated(&case.rings).ok()));
        }
        Ok(polygons)
    }

    pub(super) fn all_files(&self) -> Result<Vec<Data>> {
        let files = input::files_under(present(&self.real)?, input::EXTENSIONS)?;
        files.iter().map(|file| Data::read(file)).collect()
    }

    /// Writes a feature collection of `count` polygons, going round those of `data`.
    pub(super) fn write_geojson(&self, data: &Data, count: usize) -> Result<PathBuf> {
        let feature = |ring: &Ring| {
            let closing = ring.first().filter(|&first| ring.last() != Some(first));
            let rings = json!([ring.iter().chain(closing).collect::<Vec<_>>()]);
            let geometry = format!(r#"{{"type":"Polygon","coordinates":{rings}}}"#);
            format!(r#"{{"type":"Feature","properties":{{}},"geometry":{geometry}}}"#)
        };
        let features: Vec<_> = data.rings.iter().map(feature).collect();
        let path = self.scratch(&format!("{}-{count}.geojson", data.name));
        let mut file = BufWriter::new(File::create(&path)?);
        write!(file, r#"{{"type":"FeatureCollection","features":["#)?;
        for (index, feature) in features.iter().cycle().take(count).enumerate() {
            write!(file, "{}\n{feature}", if index == 0 { "" } else { "," })?;
        }
        writeln!(file, "]}}")?;
        // Otherwise the system would write it out while the clock runs.
        file.into_inner()?.sync_all()?;
        Ok(path)
    }
}

fn present(path: &Path) -> Result<&Path, Missing> {
    let remedy = "name the folder of real data with `--real`";
    path.exists().then_some(path).ok_or(Missing(format!("{} is missing; {remedy}", path.display())))
}

impl Data {
    fn read(path: &Path) -> Result<Self> {
        // The peers take coordinates as they are written.
        let cases = input::read(path, Reading::Planar)?.into_iter();
        let mut rings: Vec<_> = cases.filter_map(|case| case.rings.into_iter().next()).collect();
        rings.retain(|ring| Polygon::new(ring.iter().copied()).is_ok());
        ensure!(!rings.is_empty(), "{} holds no valid polygon", path.display());
        Ok(Self { name: path.file_stem().unwrap_or_default().display().to_string(), rings })
    }

    /// Validates each ring and finds its intervals and optima for 0° and 90°.
    pub(super) fn summaries(&self) -> impl Iterator<Item = (Polygon, Summary)> {
        let axes = Orientations::default();
        self.rings.iter().map(move |ring| {
            let polygon = Polygon::new(ring.iter().copied()).expect("invalid rings were dropped");
            let summary = okernel::sweep(&polygon, &axes).summary();
            (polygon, summary)
        })
    }
}

pub(super) fn greatest_area(summary: &Summary) -> f64 {
    summary.optimum(Objective::MaxArea).map_or(0.0, |optimum| optimum.value())
}

/// Whether two areas of kernels of `polygon` are the same, to the accuracy that is promised.
pub(super) fn agree(polygon: &Polygon, [a, b]: [f64; 2]) -> bool {
    (a - b).abs() <= crate::verify::TOLERANCE * polygon.area()
}
