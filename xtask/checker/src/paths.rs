//! Paths between two points, from the visibility graph.

use crate::staircases::{Staircases, Stop};

impl Staircases<'_> {
    /// Whether a monotone path joins two points of the polygon.
    pub fn joins(&self, ends: [[f64; 2]; 2]) -> bool {
        let [start, goal] = self.stops(ends);
        let drift = self.drift(&start.point, &goal.point);
        self.is_clear(&start.point, &goal.point)
            || self.flood(&start, drift).into_iter().any(|bend| self.can_step(bend, &goal, drift))
    }

    /// Whether a path stays in the polygon, is monotone, and bends only at vertices.
    pub fn allows(&self, path: &[[f64; 2]]) -> bool {
        let points: Vec<_> = path.iter().map(|&at| self.figure.grid.point(at)).collect();
        let [first, bends @ .., last] = &points[..] else { return points.len() == 1 };
        let drift = self.drift(first, last);
        bends.iter().all(|bend| self.vertices.iter().any(|vertex| vertex.point.coincides(bend)))
            && points
                .array_windows()
                .all(|[from, to]| drift.allows(self.drift(from, to)) && self.is_clear(from, to))
    }

    /// The length of the shortest monotone path between two points of the polygon, or infinity.
    pub fn distance(&self, ends: [[f64; 2]; 2]) -> f64 {
        let [start, goal] = self.stops(ends);
        let drift = self.drift(&start.point, &goal.point);
        let step = |vertex: usize, to: &Stop, drift| match self.can_step(vertex, to, drift) {
            true => {
                self.figure.measure([[self.figure.vertex(vertex), &to.point]].into_iter()).perimeter
            }
            false => f64::INFINITY,
        };
        if self.is_clear(&start.point, &goal.point) {
            return self.figure.measure([[&start.point, &goal.point]].into_iter()).perimeter;
        }
        // Dijkstra's search, among the vertices that can still lead to a shorter path.
        let back = self.drift(&goal.point, &start.point);
        let mut open: Vec<_> =
            (0..self.vertices.len()).map(|vertex| (step(vertex, &start, back), vertex)).collect();
        let mut shortest = f64::INFINITY;
        loop {
            open.sort_by(|a, b| b.0.total_cmp(&a.0));
            let Some((length, bend)) = open.pop().filter(|nearest| nearest.0 < shortest) else {
                return shortest;
            };
            shortest = shortest.min(length + step(bend, &goal, drift));
            for (known, vertex) in &mut open {
                *known = known.min(length + step(bend, &self.vertices[*vertex], drift));
            }
        }
    }

    fn stops(&self, points: [[f64; 2]; 2]) -> [Stop; 2] {
        points.map(|at| Stop::new(self.figure, self.figure.grid.point(at)))
    }
}
