//! The choice of an output format, by flag or by the name of the file.

use crate::args::OutputFormat;
use crate::failure::Failure;
use std::path::Path;

/// The extension of the output file, in lower case.
pub(crate) fn extension(output: Option<&Path>) -> Option<String> {
    Some(output?.extension()?.to_string_lossy().to_lowercase())
}

/// The extensions that promise a format, which prose must not pass for.
const FORMATS: &str = "csv geojson json jsonl ndjson \
    7z arrow avro bmp bz2 db dbf dgn doc docx dwg dxf eps feather fgb gdb geojsonl geojsons geoparquet gif gml gpkg gpx gz \
    htm html jpeg jpg kml kmz mif ods parquet pdf png pol prj ps rar shp shx sqlite svg svgz tab tar tif tiff toml topojson \
    tsv webp wkb wkt xls xlsx xml xz yaml yml zip zst";

/// Refuses an output file whose extension names a format other than those that are `written`.
pub(crate) fn refuse_other_formats(
    output: Option<&Path>,
    written: &[&str],
    advice: &str,
) -> Result<(), Failure> {
    match extension(output) {
        Some(extension)
            if !written.contains(&extension.as_str())
                && FORMATS.split(' ').any(|known| known == extension) =>
        {
            Err(Failure::new(format!(
                "this command does not write .{extension}, but .{}; {advice}",
                written.join(", .")
            )))
        }
        _ => Ok(()),
    }
}

pub(crate) fn implied_format(output: Option<&Path>) -> Result<OutputFormat, Failure> {
    let advice = "ogr2ogr turns a GeoPackage into other formats, `okernel plot` draws pictures, and --format overrides the name";
    refuse_other_formats(
        output,
        &["json", "jsonl", "ndjson", "geojson", "csv", "gpkg", "txt"],
        advice,
    )?;
    Ok(match extension(output).as_deref() {
        Some("json" | "jsonl" | "ndjson") => OutputFormat::Json,
        Some("geojson") => OutputFormat::Geojson,
        Some("gpkg") => OutputFormat::Gpkg,
        Some("csv") => OutputFormat::Csv,
        _ => OutputFormat::Text,
    })
}
