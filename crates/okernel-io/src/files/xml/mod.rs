//! KML, GPX, ISOXML, and GML by itself or inside any other XML.

mod document;
mod gml;
mod gml_geometry;
mod gpx;
mod isoxml;
mod kml;
mod positions;

use crate::fault::{Fault, excerpt};
use crate::feature::InputGeometry;
use crate::files::guess::column_names::distinct;
use crate::files::record::{Parsed, Record, Records, Value};
use crate::files::text::{decode::Encoding, window::Text};
use crate::warning::{Warning, WarningKind};
use document::{Document, Element};
use std::collections::{BTreeSet, VecDeque};

pub(crate) fn recognizes(start: &str) -> bool {
    let name = start.trim_start().strip_prefix('<');
    name.is_some_and(|name| {
        name.starts_with(|c: char| c.is_alphabetic() || "?!_".contains(c)) && name.contains('>')
    })
}

/// What `<?xml … encoding="…"?>` names. Text that can be read this far as ASCII is not UTF-16.
pub(crate) fn declared_encoding(head: &[u8]) -> Option<Encoding> {
    let declaration =
        head.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let name =
        str::from_utf8(declaration).ok()?.split("encoding").nth(1)?.split(['"', '\'']).nth(1)?;
    // Editors leave the declaration alone when they save in another encoding, so UTF-8 is told by content.
    let is_utf8 = !head.is_ascii()
        && head.utf8_chunks().nth(1).is_none()
        && head.utf8_chunks().all(|chunk| !chunk.valid().is_ascii());
    name.parse().ok().filter(|encoding: &Encoding| !is_utf8 && !encoding.name().starts_with("UTF"))
}

pub(crate) fn open(text: Text) -> Result<Box<dyn Records>, Fault> {
    Ok(Box::new(Xml {
        document: Document::new(text),
        gml: gml::Collector::default(),
        found: Found::default(),
        count: 0,
    }))
}

struct Xml {
    document: Document,
    gml: gml::Collector,
    found: Found,
    count: usize,
}

/// What the dialects have found and not yet handed out.
#[derive(Default)]
struct Found {
    records: VecDeque<Record>,
    warnings: BTreeSet<&'static str>,
}

impl Found {
    fn add(
        &mut self,
        feature: &Element,
        id: Option<&str>,
        properties: Vec<(String, String)>,
        geometry: InputGeometry,
    ) {
        let (names, values): (Vec<_>, Vec<_>) =
            properties.into_iter().map(|(name, text)| (name, Value::Text(text))).unzip();
        let (id, properties) = (
            id.map(|id| Value::Text(id.into())),
            distinct(names).into_iter().zip(values).collect(),
        );
        self.records
            .push_back(Parsed { id, properties, geometry, is_regular: false }.at(feature.line));
    }
}

impl Records for Xml {
    fn next(&mut self) -> Result<Option<Record>, Fault> {
        while self.found.records.is_empty() {
            let Some(element) = self.document.next_closed()? else { return Ok(None) };
            let (is_root, is_collection) =
                (self.document.open.is_empty(), element.name.ends_with("Collection"));
            let foreign_root = (is_root && !is_collection).then(|| excerpt(&element.name));
            match self.document.open.first().unwrap_or(&element).name.as_str() {
                "kml" => kml::take(element, &mut self.document, &mut self.found)?,
                "gpx" => {
                    gpx::take(element, &mut self.document, &mut self.found)?;
                    if is_root && self.count == 0 {
                        return Err(Fault::new("this GPX has no track or route"));
                    }
                }
                "ISO11783_TaskData" | "XFC" => {
                    isoxml::take(element, &mut self.document, &mut self.found)?;
                }
                _ if element.name == "Placemark"
                    || self.document.open.iter().any(|open| open.name == "Placemark") =>
                {
                    kml::take(element, &mut self.document, &mut self.found)?;
                }
                _ => {
                    self.gml.take(element, &mut self.document, &mut self.found)?;
                    if let Some(root) =
                        foreign_root.filter(|_| self.count + self.found.records.len() == 0)
                    {
                        return Err(Fault::new(format!(
                            "this XML, a {root}, is in no format that okernel reads: it holds no KML, GPX, GML or ISOXML"
                        )));
                    }
                }
            }
        }
        self.count += 1;
        Ok(self.found.records.pop_front())
    }

    fn warnings(&self) -> Vec<Warning> {
        self.found
            .warnings
            .iter()
            .map(|&fact| Warning::new(WarningKind::Incomplete, fact))
            .chain(self.document.text().warning())
            .collect()
    }

    fn bytes_read(&self) -> u64 {
        self.document.text().bytes_read()
    }
}
