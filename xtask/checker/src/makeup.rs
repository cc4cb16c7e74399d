//! The make-up of a kernel's boundary, which holds over a range of angles.

use crate::angle::Angle;
use crate::figure::{Figure, Measures};
use crate::plane::{Line, Point, Vector};

/// The line through a vertex along one of the figure's directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cut {
    pub(crate) direction: usize,
    pub(crate) pivot: usize,
}

impl Cut {
    pub(crate) fn line(self, figure: &Figure, turn: &Vector) -> Line {
        Line::new(figure.vertex(self.pivot), &figure.directions[self.direction].turned(turn))
    }
}

/// What a side of the kernel lies on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Carrier {
    Edge(usize),
    Cut(Cut),
}

/// What a side of the kernel ends at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Corner {
    Vertex(usize),
    Crossing(Cut, Carrier),
}

impl Corner {
    fn point(self, figure: &Figure, turn: &Vector) -> Point {
        let (cut, carrier) = match self {
            Self::Vertex(index) => return figure.vertex(index).clone(),
            Self::Crossing(cut, carrier) => (cut, carrier),
        };
        let (line, pivot) = (cut.line(figure, turn), figure.vertex(cut.pivot));
        let crossing = match carrier {
            Carrier::Edge(index) => {
                // Where a hole touches the edge, the corner stays put as the cut turns onto it.
                let edge = &figure.edges[index].line;
                line.meet(edge).or_else(|| edge.side(pivot).is_eq().then(|| pivot.clone()))
            }
            Carrier::Cut(other) => line.meet(&other.line(figure, turn)),
        };
        crossing.expect("a corner that stays inside the polygon cannot reach infinity")
    }
}

/// A kernel without its coordinates.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Makeup {
    pub(crate) components: usize,
    pub(crate) is_whole: bool,
    /// The sides of positive length.
    pub(crate) sides: Vec<(Carrier, [Corner; 2])>,
}

impl Makeup {
    /// The measures at an angle where the makeup holds, or their limit at an end of that range.
    pub(crate) fn measures(&self, figure: &Figure, angle: &Angle) -> Measures {
        let ends = |corners: &[Corner; 2]| corners.map(|end| end.point(figure, angle.vector()));
        let sides: Vec<_> = self.sides.iter().map(|(_, corners)| ends(corners)).collect();
        figure.measure(sides.iter().map(|side| side.each_ref()))
    }

    /// A number d such that each cut meets the edges that it ends on at a tangent above 2⁻ᵈ. A cut
    /// that lies along its edge does not count: its pivot is on that edge's line, and is the corner.
    pub(crate) fn pole_depth(&self, figure: &Figure, angle: &Angle) -> i32 {
        let depths = self.sides.iter().flat_map(|(_, corners)| corners).filter_map(|corner| {
            let Corner::Crossing(cut, Carrier::Edge(index)) = corner else { return None };
            let along = figure.edges[*index].line.direction();
            let direction = cut.line(figure, angle.vector()).direction();
            let sine = direction.cross(&along);
            sine.sign().is_ne().then(|| direction.dot(&along).quotient(&sine, 0).bits())
        });
        depths.max().unwrap_or(0)
    }
}
