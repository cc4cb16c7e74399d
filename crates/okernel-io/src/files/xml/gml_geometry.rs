//! The geometries of GML 2 and 3.

use super::document::Element;
use super::positions;
use crate::crs::{self, Crs};
use crate::fault::{Fault, excerpt};
use crate::feature::{self, InputGeometry, Part, Ring};
use crate::files::text::number;

const AREAS: [&str; 12] = [
    "Polygon",
    "MultiPolygon",
    "Surface",
    "MultiSurface",
    "CompositeSurface",
    "OrientableSurface",
    "PolyhedralSurface",
    "TriangulatedSurface",
    "Tin",
    "MultiGeometry",
    "Solid",
    "MultiSolid",
];
const OTHERS: [&str; 9] = [
    "LinearRing",
    "LineString",
    "Curve",
    "CompositeCurve",
    "OrientableCurve",
    "MultiLineString",
    "MultiCurve",
    "Point",
    "MultiPoint",
];

pub(super) fn is_geometry(element: &Element) -> bool {
    element.is_gml
        && (AREAS.contains(&element.name.as_str()) || OTHERS.contains(&element.name.as_str()))
}

/// What a geometry takes over from the elements and envelopes around it.
#[derive(Clone, Default)]
pub(super) struct Defaults {
    srs_name: Option<String>,
    /// What `axisLabels` say, if they name degrees.
    is_latitude_first: Option<bool>,
    /// The numbers to a position: as the geometry says, and as an envelope suggests.
    dimension: Option<usize>,
    usual_dimension: Option<usize>,
}

impl Defaults {
    pub(super) fn of_envelope(&self, envelope: &Element) -> Self {
        let own = self.inside(envelope);
        Self { dimension: None, usual_dimension: own.dimension.or(self.usual_dimension), ..own }
    }

    fn inside(&self, element: &Element) -> Self {
        let dimension = element.attribute("srsDimension").or(element.attribute("dimension"));
        let labels = element.attribute("axisLabels").unwrap_or_default().to_ascii_lowercase();
        let latitude = labels.split_whitespace().position(|label| label.starts_with("lat"));
        Self {
            is_latitude_first: latitude.map(|axis| axis == 0).or(self.is_latitude_first),
            srs_name: element
                .attribute("srsName")
                .map(String::from)
                .or_else(|| self.srs_name.clone()),
            dimension: dimension.and_then(|text| text.trim().parse().ok()).or(self.dimension),
            ..*self
        }
    }
}

/// All polygons of a feature. Its points and lines count only if it has no area, since they are then
/// labels or axes.
pub(super) fn read(
    feature: &Element,
    geometries: &[&Element],
    defaults: &Defaults,
) -> InputGeometry {
    let is_area = |geometry: &Element| AREAS.contains(&geometry.name.as_str());
    let has_area = geometries.iter().any(|geometry| is_area(geometry));
    let mut walk = Walk::default();
    geometries
        .iter()
        .filter(|geometry| is_area(geometry) == has_area)
        .for_each(|geometry| walk.parts_of(geometry, defaults));
    if geometries.is_empty() {
        walk.parts.push(Err(feature.fault("the feature has no geometry")));
    }
    let srs_name = walk.srs_name.flatten().or(defaults.srs_name.clone()).unwrap_or_default();
    let labelled = geometries.first().and_then(|first| defaults.inside(first).is_latitude_first);
    let is_north_first = labelled.unwrap_or_else(|| crs::is_north_first(&srs_name));
    let has_named_axes = is_north_first || labelled.is_some();
    if is_north_first {
        walk.parts.iter_mut().flatten().flatten().flatten().for_each(|position| position.reverse());
    }
    InputGeometry { crs: Crs::from_name(&srs_name), parts: walk.parts, has_named_axes }
}

#[derive(Default)]
struct Walk {
    parts: Vec<Part>,
    /// The system of the first coordinates, once there are some.
    srs_name: Option<Option<String>>,
}

impl Walk {
    fn parts_of(&mut self, element: &Element, defaults: &Defaults) {
        let defaults = &defaults.inside(element);
        let part = match element.name.as_str() {
            "Polygon" | "PolygonPatch" | "Triangle" | "Rectangle" => {
                self.polygon(element, defaults)
            }
            "LinearRing" => {
                self.line(element, defaults).and_then(|ring| feature::polygon(vec![ring]))
            }
            "LineString" | "Curve" | "CompositeCurve" | "OrientableCurve" => {
                self.line(element, defaults).and_then(feature::line_string)
            }
            "Point" | "MultiPoint" => feature::not_a_polygon(&element.name),
            _ if is_link(element) => Err(element.fault(LINK)),
            _ => return element.children.iter().for_each(|child| self.parts_of(child, defaults)),
        };
        self.parts.push(part);
    }

    fn polygon(&mut self, element: &Element, defaults: &Defaults) -> Part {
        let [outer, inner] = [["exterior", "outerBoundaryIs"], ["interior", "innerBoundaryIs"]]
            .map(|names| {
                let sides =
                    element.children.iter().filter(|side| names.contains(&side.name.as_str()));
                sides
                    .flat_map(|side| {
                        if side.children.is_empty() {
                            std::slice::from_ref(side)
                        } else {
                            &side.children
                        }
                    })
                    .collect::<Vec<_>>()
            });
        if outer.len() != 1 {
            return Err(element
                .fault(format!("a polygon needs one outer ring, and this has {}", outer.len())));
        }
        feature::polygon(
            outer
                .into_iter()
                .chain(inner)
                .map(|ring| self.line(ring, defaults))
                .collect::<Result<_, _>>()?,
        )
    }

    /// The positions in a ring, a curve or any piece of one.
    fn line(&mut self, element: &Element, defaults: &Defaults) -> Result<Ring, Fault> {
        let defaults = &defaults.inside(element);
        let is_text = matches!(element.name.as_str(), "coordinates" | "posList" | "pos" | "coord");
        if is_text
            && *self.srs_name.get_or_insert_with(|| defaults.srs_name.clone()) != defaults.srs_name
        {
            return Err(element.fault("the geometries of one feature are in different systems"));
        }
        let mut children = || {
            element
                .children
                .iter()
                .map(|child| self.line(child, defaults))
                .collect::<Result<Vec<_>, _>>()
        };
        let joined = |pieces| feature::joined(pieces).map_err(|message| element.fault(message));
        match element.name.as_str() {
            "coordinates" => positions::tuples(element),
            "posList" => {
                positions::list(element, defaults.dimension, defaults.usual_dimension.unwrap_or(2))
            }
            "pos" => positions::list(
                element,
                Some(element.text.split_whitespace().count().clamp(2, 4)),
                2,
            ),
            "coord" => {
                let [x, y] = ["X", "Y"].map(|axis| {
                    number::decimal(
                        element.named(axis).next().map_or("", |value| value.text.trim()),
                    )
                });
                x.and_then(|x| Ok(vec![[x, y?]])).map_err(|message| element.fault(message))
            }
            _ if is_link(element) => Err(element.fault(LINK)),
            "LinearRing" | "LineString" | "LineStringSegment" | "Point" | "pointProperty"
            | "pointRep" => Ok(children()?.concat()),
            "Ring" | "Curve" | "CompositeCurve" | "curveMember" | "baseCurve" | "segments" => {
                joined(children()?)
            }
            "OrientableCurve" => {
                let line = joined(children()?)?;
                Ok(if element.attribute("orientation") == Some("-") {
                    line.into_iter().rev().collect()
                } else {
                    line
                })
            }
            "Arc" | "ArcString" => feature::straight_arcs(children()?.concat())
                .map_err(|message| element.fault(message)),
            "name" | "description" | "identifier" | "metaDataProperty" => Ok(Vec::new()),
            other => Err(element.fault(feature::curved(&excerpt(other)))),
        }
    }
}

const LINK: &str = "the geometry is a link to another, which is not followed";

fn is_link(element: &Element) -> bool {
    element.children.is_empty() && element.attribute("href").is_some()
}
