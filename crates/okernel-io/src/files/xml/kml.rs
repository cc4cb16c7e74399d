//! The placemarks of KML, which is always in WGS 84.

use super::document::{Document, Element};
use super::{Found, positions};
use crate::crs::Crs;
use crate::fault::Fault;
use crate::feature::{self, InputGeometry, Part, Ring};

/// Takes in an element that has closed.
pub(super) fn take(
    element: Element,
    document: &mut Document,
    found: &mut Found,
) -> Result<(), Fault> {
    if document.open.iter().any(|open| open.name == "Placemark") {
        return document.keep(element);
    }
    if element.name == "NetworkLink" {
        found.warnings.insert("a NetworkLink was not followed; read the file that it points to");
    } else if element.name == "Placemark" {
        let (mut properties, mut parts) = (Vec::new(), Vec::new());
        gather(&element, &mut properties, &mut parts);
        if parts.is_empty() {
            parts.push(Err(element.fault("the Placemark has no geometry")));
        }
        found.add(
            &element,
            element.attribute("id"),
            properties,
            InputGeometry { crs: Crs::wgs_84(), parts, ..Default::default() },
        );
    }
    Ok(())
}

fn gather(parent: &Element, properties: &mut Vec<(String, String)>, parts: &mut Vec<Part>) {
    for child in &parent.children {
        let key = || child.attribute("name").unwrap_or_default().to_owned();
        match child.name.as_str() {
            "name" | "description" | "address" => {
                properties.push((child.name.clone(), child.text.trim().into()));
            }
            "SimpleData" => properties.push((key(), child.text.clone())),
            "Data" => properties
                .push((key(), child.named("value").map(|value| value.text.as_str()).collect())),
            "ExtendedData" | "SchemaData" | "MultiGeometry" | "GeometryCollection" => {
                gather(child, properties, parts);
            }
            "Polygon" => parts.push(polygon(child)),
            "LinearRing" => parts.push(line(child).and_then(|ring| feature::polygon(vec![ring]))),
            "LineString" => parts.push(line(child).and_then(feature::line_string)),
            // A point beside a polygon is where its label goes.
            "Point" if parent.named("Polygon").next().is_some() => {}
            "Point" | "Model" | "Track" | "MultiTrack" => {
                parts.push(feature::not_a_polygon(&child.name));
            }
            _ if parent.name == "ExtendedData" => {
                properties.push((child.name.clone(), child.text.clone()));
            }
            _ => {}
        }
    }
}

fn polygon(element: &Element) -> Part {
    let [outer, inner] = ["outerBoundaryIs", "innerBoundaryIs"]
        .map(|side| element.named(side).flat_map(|side| &side.children).collect::<Vec<_>>());
    if outer.len() != 1 {
        return Err(
            element.fault(format!("a Polygon needs one outer ring, and this has {}", outer.len()))
        );
    }
    feature::polygon(outer.into_iter().chain(inner).map(line).collect::<Result<_, _>>()?)
}

fn line(element: &Element) -> Result<Ring, Fault> {
    match element.named("coordinates").collect::<Vec<_>>()[..] {
        [coordinates] => positions::tuples(coordinates),
        _ => Err(element.fault("a ring needs one `coordinates` element")),
    }
}
