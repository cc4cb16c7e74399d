//! Finds the features of GML, and their properties, without a schema.
//!
//! A feature is the content of a member of a collection. In other XML it is the innermost element that
//! holds both a geometry and some text, or else each item of a list of geometries.

use super::Found;
use super::document::{Document, Element};
use super::gml_geometry::{self, Defaults, is_geometry};
use crate::fault::Fault;

const MEMBERS: [&str; 4] = ["featureMember", "featureMembers", "member", "cityObjectMember"];

/// An element outside all members that has more children is a list, and its text describes no feature.
const MOST_PROPERTIES: usize = 1000;

#[derive(Default)]
pub(super) struct Collector {
    /// What the envelope of the collection says.
    defaults: Defaults,
}

impl Collector {
    /// Takes in an element that has closed.
    pub(super) fn take(
        &mut self,
        element: Element,
        document: &mut Document,
        found: &mut Found,
    ) -> Result<(), Fault> {
        let open = &document.open;
        let is_member = |element: &Element| MEMBERS.contains(&element.name.as_str());
        let is_feature = |[parent, child]: [&Element; 2]| {
            is_member(parent) && !child.name.ends_with("FeatureCollection")
        };
        if open.iter().any(is_geometry)
            || open.array_windows().any(|pair| is_feature(pair.each_ref()))
        {
            return document.keep(element);
        }
        if element.is_gml && matches!(element.name.as_str(), "Envelope" | "Box") {
            self.defaults = self.defaults.of_envelope(&element);
            return Ok(());
        }
        let is_listed = open.last().is_some_and(|parent| is_feature([parent, &element]));
        let is_described = || !is_geometry(&element) && !properties(&element).is_empty();
        if is_listed || (has_geometry(&element) && (open.is_empty() || is_described())) {
            self.emit(&element, Vec::new(), found);
            return Ok(());
        }
        let Some(parent) = document.open.last_mut() else { return Ok(()) };
        let twin = has_geometry(&element)
            .then(|| parent.named(&element.name).find(|twin| has_geometry(twin)))
            .flatten();
        if let Some(twin) = twin {
            self.emit(twin, properties(parent), found);
            parent.retain(|child| child.name != element.name);
        } else if parent.children.len() > MOST_PROPERTIES {
            parent
                .children
                .iter()
                .filter(|child| has_geometry(child))
                .for_each(|child| self.emit(child, Vec::new(), found));
            parent.retain(|_| false);
        }
        let is_blank =
            element.text.is_empty() && element.children.is_empty() && !is_geometry(&element);
        if is_blank { Ok(()) } else { document.keep(element) }
    }

    fn emit(&self, feature: &Element, mut inherited: Vec<(String, String)>, found: &mut Found) {
        let envelopes = feature.named("boundedBy").flat_map(|bounds| &bounds.children);
        let defaults = envelopes
            .fold(self.defaults.clone(), |defaults, envelope| defaults.of_envelope(envelope));
        let mut geometries = Vec::new();
        find_geometries(feature, &mut geometries);
        inherited.extend(properties(feature));
        let id = feature.attribute("id").or(feature.attribute("fid"));
        found.add(feature, id, inherited, gml_geometry::read(feature, &geometries, &defaults));
    }
}

fn has_geometry(element: &Element) -> bool {
    is_geometry(element) || element.children.iter().any(has_geometry)
}

fn find_geometries<'a>(element: &'a Element, found: &mut Vec<&'a Element>) {
    if is_geometry(element) {
        found.push(element);
    } else {
        element.children.iter().for_each(|child| find_geometries(child, found));
    }
}

/// A feature's attributes, and the text in it under the names that lead there.
fn properties(feature: &Element) -> Vec<(String, String)> {
    fn gather(parent: &Element, path: &str, found: &mut Vec<(String, String)>) {
        for child in
            parent.children.iter().filter(|child| !is_geometry(child) && child.name != "boundedBy")
        {
            let name = [path, &child.name[..child.name.floor_char_boundary(100)]].concat();
            if child.children.is_empty() {
                let link = child.attribute("href").filter(|_| child.text.is_empty());
                found.push((name, link.unwrap_or(child.text.trim()).into()));
            } else {
                gather(child, &(name + "."), found);
            }
        }
    }
    if is_geometry(feature) {
        return Vec::new();
    }
    let own = feature
        .attributes
        .iter()
        .filter(|(name, _)| !["id", "fid", "schemaLocation"].contains(&name.as_str()));
    let mut found = own.cloned().collect();
    gather(feature, "", &mut found);
    found
}
