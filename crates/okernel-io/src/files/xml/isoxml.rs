//! The field boundaries of ISO 11783-10, whose elements and attributes have names of few letters:
//!
//! ```text
//!   PFD   a field       A id    B code    C name    D area in m²    E customer    F farm
//!    PLN  a polygon     A type: 1 is the boundary
//!     LSG a line        A type: 1 is exterior, 2 interior
//!      PNT a point      C latitude    D longitude, in WGS 84
//! ```

use super::Found;
use super::document::{Document, Element};
use crate::crs::Crs;
use crate::fault::Fault;
use crate::feature::{InputGeometry, Part, Position};
use crate::files::nesting;
use crate::files::text::number;

const PROPERTIES: [(&str, &str); 5] =
    [("B", "code"), ("C", "name"), ("D", "declared_area"), ("E", "customer"), ("F", "farm")];

/// Water, buildings and obstacles.
const OBSTACLES: [&str; 3] = ["3", "4", "6"];

/// Takes in an element that has closed.
pub(super) fn take(
    element: Element,
    document: &mut Document,
    found: &mut Found,
) -> Result<(), Fault> {
    if document.open.iter().any(|open| open.name == "PFD") {
        return document.keep(element);
    }
    if element.name == "XFR" && kind(&element).starts_with("PFD") {
        found.warnings.insert("it keeps fields in other files; read the PFD*.XML beside it");
    } else if element.name == "PFD" {
        if element.named("PLN").any(|polygon| OBSTACLES.contains(&kind(polygon))) {
            found.warnings.insert("obstacles that are not interior rings of a field's boundary were not read as holes");
        }
        let properties = PROPERTIES
            .iter()
            .filter_map(|&(key, name)| Some((name.into(), element.attribute(key)?.into())));
        let parts = boundary(&element).unwrap_or_else(|fault| vec![Err(fault)]);
        found.add(
            &element,
            element.attribute("A"),
            properties.collect(),
            InputGeometry { crs: Crs::wgs_84(), parts, has_named_axes: true },
        );
    }
    Ok(())
}

fn kind(element: &Element) -> &str {
    element.attribute("A").unwrap_or_default().trim()
}

/// In version 3, one polygon may have several exterior rings.
fn boundary(field: &Element) -> Result<Vec<Part>, Fault> {
    let polygons = field.named("PLN").filter(|polygon| kind(polygon) == "1");
    let lines: Vec<_> = polygons
        .flat_map(|polygon| polygon.named("LSG"))
        .filter(|line| matches!(kind(line), "1" | "2"))
        .collect();
    let is_hole: Vec<_> = lines.iter().map(|line| kind(line) == "2").collect();
    if !is_hole.contains(&false) {
        return Err(field.fault("the field has no boundary"));
    }
    let rings = lines
        .iter()
        .map(|line| line.named("PNT").map(position).collect())
        .collect::<Result<_, _>>()?;
    Ok(nesting::polygons(rings, Some(&is_hole)))
}

fn position(point: &Element) -> Result<Position, Fault> {
    let [x, y] = ["D", "C"].map(|key| {
        let text = point.attribute(key).map(str::trim).filter(|text| !text.is_empty());
        text.ok_or_else(|| "a point has no position; points in a binary file are not read".into())
            .and_then(number::decimal)
            .map_err(|message| point.fault(message))
    });
    Ok([x?, y?])
}
