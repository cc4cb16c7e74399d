//! The angles at which one point is in the kernel, by testing it at and between all candidates.

use crate::angle::Angle;
use crate::edge::covers;
use crate::figure::Figure;
use crate::plane::Vector;
use crate::regions::regions;

/// The maximal intervals in which the kernel holds a point, or `None` if the polygon does not.
///
/// The verdict can change only where an orientation runs along an edge, which changes the active
/// vertices and the traps, or along the line from the point to a vertex.
pub fn angles_from(figure: &Figure, point: [f64; 2]) -> Option<Vec<[Angle; 2]>> {
    let point = Some(figure.grid.point(point)).filter(|point| covers(&figure.edges, point))?;
    let [down, up] = [-1.0, 1.0].map(|y| Angle::along([0.0, y]));
    let mut angles = vec![down, up.clone()];
    for line in
        figure.edges.iter().flat_map(|edge| [edge.line.direction(), point.towards(&edge.from)])
    {
        let turns = figure
            .directions
            .iter()
            .step_by(2)
            .map(|it| Vector::new(it.dot(&line), it.cross(&line)));
        angles.extend(turns.filter(|turn| turn.x.sign().is_ne()).map(Angle::of));
    }
    angles.sort();
    angles.dedup();

    let holds = |angle: &Angle| {
        regions(figure, angle)
            .iter()
            .any(|region| region.cuts.iter().all(|(_, line)| line.side(&point).is_ge()))
    };
    let mut parts = Vec::new();
    for [start, end] in angles.array_windows() {
        parts.extend([([start; 2], holds(start)), ([start, end], holds(&start.between(end)))]);
    }
    parts.push(([&up; 2], holds(&up)));
    let runs = parts.chunk_by(|earlier, later| earlier.1 == later.1).filter(|run| run[0].1);
    // 90° by itself is listed at −90°.
    let runs = runs.filter(|run| *run[0].0[0] != up);
    Some(runs.map(|run| [run[0].0[0].clone(), run[run.len() - 1].0[1].clone()]).collect())
}
