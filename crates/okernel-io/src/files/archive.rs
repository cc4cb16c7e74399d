//! ZIP archives, KMZ among them: finds the one data set with polygons.

use crate::fault::Fault;
use crate::files::foreign;
use crate::files::input::{Input, Place, ReadOptions, choose_layer, extension, unpacked};
use crate::files::record::Records;
use crate::files::source::Source;
use std::path::Path;
use zip::ZipArchive;

/// Entries that hold geometry for sure, so that one which cannot be read must not be passed over,
const CERTAIN: [&str; 14] = [
    "shp",
    "gpkg",
    "kml",
    "kmz",
    "gml",
    "geojson",
    "geojsonl",
    "geojsons",
    "geojsonseq",
    "wkt",
    "wkb",
    "pol",
    "zip",
    "gz",
];
/// and those that may.
const POSSIBLE: [&str; 9] = ["xml", "json", "jsonl", "ndjson", "csv", "tsv", "txt", "poly", ""];

/// So many records of an entry are searched for a polygon.
const SEARCHED: usize = 10_000;
/// No more data sets than this are looked for.
const LISTED: usize = 13;

type Opener = fn(Input, &ReadOptions) -> Result<Box<dyn Records>, Fault>;

/// `open_entry` tells the format of what is unpacked.
pub(crate) fn open(
    input: Input,
    options: &ReadOptions,
    open_entry: Opener,
) -> Result<Box<dyn Records>, Fault> {
    let Input { source, name, meter, wrappings, .. } = input;
    let file = source.into_file()?;
    meter.credit(if wrappings == 0 { file.metadata()?.len() } else { 0 });
    let damaged = |error| Fault::new(format!("the ZIP archive is truncated or damaged: {error}"));
    let mut archive = ZipArchive::new(file).map_err(damaged)?;
    let names: Vec<String> = archive
        .file_names()
        .map(|name| name.map(String::from))
        .collect::<Result<_, _>>()
        .map_err(damaged)?;
    foreign::refuse_archive(&names, &name, wrappings > 0)?;

    let mut open = |index: usize, options: &ReadOptions| {
        let opened = unpacked(&mut archive, index, &meter)
            .and_then(Source::of_file)
            .map_err(Fault::from)
            .and_then(|source| {
                let place = Place::Archive(&mut archive);
                open_entry(
                    Input {
                        source,
                        name: (&names[index]).into(),
                        place,
                        meter: meter.clone(),
                        wrappings: wrappings + 1,
                    },
                    options,
                )
            });
        opened.map_err(|fault| fault.inside(&names[index]))
    };
    let mut entries = candidates(&names);
    let listed =
        |entries: &[usize]| entries.iter().map(|&index| names[index].as_str()).collect::<Vec<_>>();
    let mut options = options.clone();
    if let Some(layer) = options.layer.take() {
        let named: Vec<_> =
            entries.iter().copied().filter(|&index| has_name(&names[index], &layer)).collect();
        let has_layers = |&index: &usize| {
            ["gpkg", "zip", "gz"].contains(&extension(names[index].as_ref()).as_str())
        };
        let layered: Vec<_> = entries.iter().copied().filter(has_layers).collect();
        let inner = |layer: &str| ReadOptions { layer: Some(layer.into()), ..options.clone() };
        if let Some((file, table)) = layer.rsplit_once('/')
            && let Some(&index) = layered.iter().find(|&&index| has_name(&names[index], file))
        {
            return open(index, &inner(table));
        }
        let holds = |&index: &usize| {
            (entries.len() == 1 && named.is_empty()) || open(index, &inner(&layer)).is_ok()
        };
        match layered.into_iter().filter(holds).take(LISTED).collect::<Vec<_>>()[..] {
            [] if named.is_empty() => return Err(choose_layer(Some(&layer), &listed(&entries))),
            [] => entries = named,
            [only] => return open(only, &inner(&layer)),
            ref several => {
                let paths: Vec<_> =
                    listed(several).iter().map(|file| format!("{file}/{layer}")).collect();
                return Err(choose_layer(
                    None,
                    &paths.iter().map(String::as_str).collect::<Vec<_>>(),
                ));
            }
        }
    }
    let Some(&first) = entries.first() else {
        return Err(Fault::new("the archive holds no file in a format that okernel reads"));
    };
    if entries.len() > 1 {
        let counts = |&index: &usize| match open(index, &options) {
            Ok(records) => has_polygon(records),
            Err(_) => is_certain(&names[index]),
        };
        entries = entries.into_iter().filter(counts).take(LISTED).collect();
    }
    match entries[..] {
        [] => open(first, &options),
        [only] => open(only, &options),
        _ => Err(choose_layer(None, &listed(&entries))),
    }
}

/// The entries that may be data sets, the certain ones first. A lone file is one whatever its name.
fn candidates(names: &[String]) -> Vec<usize> {
    let is_hidden = |name: &str| {
        name.split(['/', '\\']).any(|part| {
            part == "__MACOSX" || (part.starts_with('.') && !part.trim_matches('.').is_empty())
        })
    };
    let mut files: Vec<_> = (0..names.len())
        .filter(|&index| !names[index].ends_with(['/', '\\']) && !is_hidden(&names[index]))
        .collect();
    if files.len() > 1 {
        files.retain(|&index| {
            is_certain(&names[index])
                || POSSIBLE.contains(&extension(names[index].as_ref()).as_str())
        });
    }
    files.sort_by_key(|&index| !is_certain(&names[index]));
    files
}

fn is_certain(name: &str) -> bool {
    CERTAIN.contains(&extension(name.as_ref()).as_str())
}

/// A data set goes by its path or its file's name, with or without the extension.
fn has_name(entry: &str, wanted: &str) -> bool {
    let file = entry.rsplit(['/', '\\']).next().unwrap_or(entry);
    let forms = [entry, file]
        .into_iter()
        .flat_map(|name| [name.into(), Path::new(name).with_extension("")]);
    forms.into_iter().any(|form| form.as_os_str().eq_ignore_ascii_case(wanted))
}

fn has_polygon(mut records: Box<dyn Records>) -> bool {
    let found = std::iter::from_fn(|| records.next().ok().flatten()).take(SEARCHED);
    found
        .into_iter()
        .any(|record| record.parse().parts().iter().flatten().any(|rings| rings[0].len() >= 3))
}
