//! A whole kernel from the definition alone, for polygons with holes and for the classical kernel.
//!
//! The lines of the edges, and those along the orientations through the vertices, divide the plane
//! into faces, links and nodes. Each lies in the kernel entirely or not at all, so one search for
//! staircases settles it. Each is named by the side of every line that it lies on.

use std::cmp::Ordering;
use std::collections::HashMap;

use crate::edge::covers;
use crate::figure::Measures;
use crate::plane::{Line, Point};
use crate::staircases::Staircases;

pub(crate) type Name = Vec<Ordering>;

/// The size of a kernel.
#[derive(Clone, Debug)]
pub struct Census {
    /// The number of connected components, points and segments included.
    pub components: usize,
    /// The area, and the length of the closed walks around the components.
    pub measures: Measures,
    /// The nodes of the arrangement that lie in the polygon, and a point in each link, rounded.
    pub landmarks: Vec<[f64; 2]>,
}

/// The part of a line between two neighbouring crossings.
pub(crate) struct Link {
    pub(crate) ends: [Point; 2],
    pub(crate) middle: Point,
    /// The faces on its left and on its right.
    pub(crate) faces: [Name; 2],
}

impl Staircases<'_> {
    /// Measures the kernel by searching from every face, link and node. That is O(k²n²) searches.
    pub fn census(&self) -> Census {
        let figure = self.figure;
        let lines = distinct(self.guides.iter().chain(figure.edges.iter().map(|edge| &edge.line)));
        let (nodes, links) = self.divide_polygon(&lines);
        let faces = self.faces_in_kernel(&links);

        // The kernel is closed, so the rim of a face or link in it needs no search of its own.
        let mut groups: HashMap<Name, usize> = HashMap::new();
        let mut walk = Vec::new();
        for link in &links {
            let is_filled = link.faces.each_ref().map(|face| faces.get(face) == Some(&true));
            if !is_filled.contains(&true) && !self.reach_all(&link.middle) {
                continue;
            }
            // A link is walked with each open side on the right: twice if it has no width.
            let [from, to] = &link.ends;
            let steps = [[to, from], [from, to]].into_iter().zip(is_filled);
            walk.extend(steps.filter(|(_, is_filled)| !is_filled).map(|(step, _)| step));
            let [kept, merged] = [from, to].map(|end| {
                let fresh = groups.len();
                *groups.entry(name(&lines, end)).or_insert(fresh)
            });
            groups.values_mut().filter(|group| **group == merged).for_each(|group| *group = kept);
        }
        let alone = nodes
            .iter()
            .filter(|(name, node)| !groups.contains_key(name) && self.reach_all(node))
            .count();
        let mut groups: Vec<_> = groups.into_values().collect();
        groups.sort_unstable();
        groups.dedup();

        let landmarks =
            nodes.iter().map(|(_, node)| node).chain(links.iter().map(|link| &link.middle));
        Census {
            components: groups.len() + alone,
            measures: figure.measure(walk.into_iter()),
            landmarks: landmarks.map(|point| figure.grid.rounded(point)).collect(),
        }
    }

    /// The nodes and links that lie in the polygon.
    pub(crate) fn divide_polygon(&self, lines: &[&Line]) -> (Vec<(Name, Point)>, Vec<Link>) {
        let is_inside = |point: &Point| covers(&self.figure.edges, point);
        let (mut nodes, mut links) = (Vec::new(), Vec::new());
        for (i, line) in lines.iter().enumerate() {
            let mut marks =
                lines.iter().filter_map(|other| line.meet(other)).filter(is_inside).collect();
            line.arrange(&mut marks);
            for ends in marks.array_windows::<2>() {
                let middle = ends[0].between(&ends[1]);
                if is_inside(&middle) {
                    let mut faces = [(); 2].map(|()| name(lines, &middle));
                    (faces[0][i], faces[1][i]) = (Ordering::Greater, Ordering::Less);
                    links.push(Link { ends: ends.clone(), middle, faces });
                }
            }
            let named = marks.into_iter().map(|node| (name(lines, &node), node));
            nodes.extend(named.filter(|(name, _)| !name[..i].contains(&Ordering::Equal)));
        }
        (nodes, links)
    }

    /// The verdict on each face. A face is convex, so it holds the points between two of its links.
    fn faces_in_kernel<'a>(&self, links: &'a [Link]) -> HashMap<&'a Name, bool> {
        let (mut first_seen, mut verdicts) = (HashMap::new(), HashMap::new());
        for link in links {
            for face in &link.faces {
                if let Some(other) = first_seen.insert(face, &link.middle) {
                    verdicts
                        .entry(face)
                        .or_insert_with(|| self.reach_all(&link.middle.between(other)));
                }
            }
        }
        verdicts
    }
}

pub(crate) fn name(lines: &[&Line], point: &Point) -> Name {
    lines.iter().map(|line| line.side(point)).collect()
}

pub(crate) fn distinct<'a>(lines: impl Iterator<Item = &'a Line>) -> Vec<&'a Line> {
    let mut kept: Vec<&Line> = Vec::new();
    for line in lines {
        if !kept.iter().any(|other| other.coincides(line)) {
            kept.push(line);
        }
    }
    kept
}
