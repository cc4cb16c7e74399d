//! The tracks and routes of GPX, each as a ring in WGS 84.

use super::Found;
use super::document::{Document, Element};
use crate::crs::Crs;
use crate::fault::Fault;
use crate::feature::{self, InputGeometry, Position, Ring};

/// Ends are far apart if the edge between them is over this share of the ring's length.
const FAR_APART: f64 = 0.05;

pub(super) fn take(
    mut element: Element,
    document: &mut Document,
    found: &mut Found,
) -> Result<(), Fault> {
    let is_line = |element: &Element| ["trk", "rte"].contains(&element.name.as_str());
    if document.open.iter().any(is_line) {
        // The time and the height of each point are of no use, and there are many.
        element.retain(|child| child.name == "trkpt");
        return document.keep(element);
    }
    if is_line(&element) {
        let points =
            element.named("trkseg").flat_map(|it| it.named("trkpt")).chain(element.named("rtept"));
        let ring: Result<Ring, Fault> = points.map(position).collect();
        if ring.as_ref().is_ok_and(|ring| has_ends_apart(ring)) {
            found.warnings.insert(
                "the ends of a track or route are far apart, and a straight edge now joins them",
            );
        }
        let texts = element
            .children
            .iter()
            .filter(|it| ["name", "desc", "type"].contains(&it.name.as_str()));
        let properties = texts.map(|it| (it.name.clone(), it.text.trim().into())).collect();
        let parts = vec![ring.and_then(|ring| feature::polygon(vec![ring]))];
        found.add(
            &element,
            None,
            properties,
            InputGeometry { crs: Crs::wgs_84(), ..InputGeometry::of(parts) },
        );
    }
    Ok(())
}

fn position(point: &Element) -> Result<Position, Fault> {
    let [x, y] = ["lon", "lat"].map(|name| {
        let number = point.attribute(name).and_then(|text| text.trim().parse().ok());
        number.ok_or_else(|| point.fault(format!("a point needs a number as its `{name}`")))
    });
    Ok([x?, y?])
}

fn has_ends_apart(ring: &[Position]) -> bool {
    let length =
        |[a, b]: [Position; 2]| ((b[0] - a[0]) * a[1].to_radians().cos()).hypot(b[1] - a[1]);
    let lengths = feature::edges(ring).map(length);
    lengths.clone().last().is_some_and(|gap| gap > FAR_APART * lengths.sum::<f64>())
}
