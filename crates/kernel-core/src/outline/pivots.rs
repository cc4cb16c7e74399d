//! The pivot of each cut at one angle, in O(n log k + k log² k) time.
//!
//! The paper calls the pivots of one orientation its lowest reflex minimum and highest reflex maximum
//! (section 2.1).

use geom_exact::engine::TurnedDirection;
use geom_exact::{Point, Sign};
use smallvec::SmallVec;

use super::Decider;
use crate::Polygon;

/// Up to this many orientations, a pass for each beats one pass for all.
const FEW: usize = 2;

pub(crate) fn find(decider: &Decider<'_>) -> Vec<Option<u32>> {
    let (problem, orientations) = (decider.problem, &decider.problem.orientations);
    if orientations.len() > FEW {
        return find_together(decider);
    }
    let mut pivots = vec![None; problem.cut_count()];
    for cut in 0..orientations.len() {
        let turned = TurnedDirection::new(orientations.directions()[cut], decider.angle);
        [pivots[cut], pivots[orientations.opposite(cut)]] =
            find_pair(&problem.polygon, decider, &turned);
    }
    pivots
}

/// Each reflex vertex between its neighbours, by number and by place.
#[inline(always)]
fn reflex_corners(polygon: &Polygon) -> impl Iterator<Item = ([u32; 3], [Point; 3])> {
    let (ring, last) = (polygon.closed_ring(), polygon.vertex_count() - 1);
    polygon.reflex_vertices().iter().map(move |&vertex| {
        // The first vertex is extreme, so it is not reflex.
        let corner = &ring[vertex as usize - 1..][..3];
        (
            [vertex - 1, vertex, if vertex == last { 0 } else { vertex + 1 }],
            [corner[0], corner[1], corner[2]],
        )
    })
}

/// The pivots of one direction and of its opposite.
fn find_pair(
    polygon: &Polygon,
    decider: &Decider<'_>,
    turned: &TurnedDirection<'_>,
) -> [Option<u32>; 2] {
    let mut pivots: [Option<(u32, Point)>; 2] = [None; 2];
    for ([before, vertex, after], [from, here, to]) in reflex_corners(polygon) {
        let (into, out) = (decider.side(turned, from, here), decider.side(turned, here, to));
        let is_shelf =
            |side: Sign, other: u32| side == Sign::Zero && !polygon.is_reflex(other as usize);
        if into == out || is_shelf(into, before) || is_shelf(out, after) {
            continue;
        }
        // The boundary comes up to a pivot from the right of its cut.
        let is_forward = into > out;
        let pivot = &mut pivots[usize::from(!is_forward)];
        let cuts_more = |(_, rival)| {
            decider.side(turned, rival, here)
                == if is_forward { Sign::Positive } else { Sign::Negative }
        };
        if pivot.is_none_or(cuts_more) {
            *pivot = Some((vertex, here));
        }
    }
    pivots.map(|pivot| pivot.map(|(vertex, _)| vertex))
}

fn find_together(decider: &Decider<'_>) -> Vec<Option<u32>> {
    let problem = decider.problem;
    let turn = |&direction| TurnedDirection::new(direction, decider.angle);
    let directions = problem.orientations.directions();
    let (turned, vertices): (SmallVec<[_; 4]>, _) =
        (directions.iter().map(turn).collect(), problem.polygon.vertices());
    let mut contest = Contest {
        vertices,
        decider,
        turned: &turned,
        normal: turn(&directions[0].perpendicular()),
        pivots: vec![None; directions.len()],
        runs: Vec::new(),
    };
    let (polygon, count) = (&problem.polygon, directions.len());
    for ([before, vertex, after], [from, here, to]) in reflex_corners(polygon) {
        // A reflex vertex turns clockwise, so its active cuts run from the edge out to the edge in.
        let (out, mut into) = (contest.place(here, to), contest.place(from, here));
        if out == into {
            continue;
        }
        if into < out {
            into += 2 * count;
        }
        let is_dent =
            |place: usize, other: u32| place & 1 == 0 && polygon.is_reflex(other as usize);
        let first = out / 2 + usize::from(!is_dent(out, after));
        let end = into / 2 + usize::from(into & 1 == 1 || is_dent(into, before));
        contest.enter_all(vertex, first, end);
    }
    contest.settle_runs();
    contest.pivots
}

/// A vertex that is active for the cuts from `hub` to `far`, in either order.
#[derive(Clone, Copy)]
struct Run {
    hub: u32,
    far: u32,
    vertex: u32,
}

struct Contest<'a> {
    vertices: &'a [Point],
    decider: &'a Decider<'a>,
    turned: &'a [TurnedDirection<'a>],
    /// Perpendicular to the first cut.
    normal: TurnedDirection<'a>,
    pivots: Vec<Option<u32>>,
    runs: Vec<Run>,
}

impl Contest<'_> {
    /// 2j for an edge along cut j, and 2j + 1 for one between that cut and the next.
    #[inline(always)]
    fn place(&self, from: Point, to: Point) -> usize {
        let half = self.turned.len() / 2;
        let side = |turned| self.decider.side(turned, from, to);
        let mut low = match side(&self.turned[0]) {
            Sign::Zero => return if side(&self.normal) == Sign::Negative { 0 } else { 2 * half },
            side => half * usize::from(side == Sign::Negative),
        };
        let mut size = half;
        while size > 1 {
            let middle = low + size / 2;
            match side(&self.turned[middle]) {
                Sign::Zero => return 2 * middle,
                side => low += size / 2 * usize::from(side == Sign::Positive),
            }
            size -= size / 2;
        }
        2 * low + 1
    }

    #[inline(always)]
    fn cuts_more(&self, cut: usize, vertex: u32, rival: u32) -> bool {
        let [rival, vertex] = [rival, vertex].map(|vertex| self.vertices[vertex as usize]);
        self.decider.side(&self.turned[cut], rival, vertex) == Sign::Positive
    }

    #[inline(always)]
    fn enter(&mut self, cut: usize, vertex: u32) {
        if self.pivots[cut].is_none_or(|rival| self.cuts_more(cut, vertex, rival)) {
            self.pivots[cut] = Some(vertex);
        }
    }

    /// Enters `vertex` for the cuts from `first` to before `end`, which may go round the circle.
    #[inline(always)]
    fn enter_all(&mut self, vertex: u32, mut first: usize, end: usize) {
        let (count, half) = (self.turned.len(), self.turned.len() / 2);
        if end <= first + 2 {
            (first..end)
                .for_each(|cut| self.enter(if cut < count { cut } else { cut - count }, vertex));
            return;
        }
        // Two vertices swap order once in each half turn. Long ranges are cut there, and then at
        // their roundest index, so that many share an end.
        while first < end {
            let stop = end.min((first / half + 1) * half);
            let (low, high) = ((first % count) as u32, ((stop - 1) % count) as u32);
            let hub = high & (u32::MAX << (low ^ high).checked_ilog2().unwrap_or(0));
            self.runs.extend([low, high].map(|far| Run { hub, far, vertex }));
            first = stop;
        }
    }

    fn settle_runs(&mut self) {
        let mut runs = std::mem::take(&mut self.runs);
        // There are O(k log k) distinct keys, which is what the sort's cost depends on.
        runs.sort_unstable_by_key(|run| {
            (run.hub, run.far < run.hub, u32::MAX - run.far.abs_diff(run.hub))
        });
        for group in runs.chunk_by(|a, b| (a.hub, a.far < a.hub) == (b.hub, b.far < b.hub)) {
            self.settle_group(group);
        }
    }

    /// Moves towards the hub that all of `group` reach, with a Li Chao tree of those met so far.
    fn settle_group(&mut self, mut group: &[Run]) {
        let Run { hub, far, .. } = group[0];
        let cut_at =
            |step: usize| if far < hub { far as usize + step } else { far as usize - step };
        let mut tree = vec![None; far.abs_diff(hub) as usize + 1];
        for step in 0..tree.len() {
            while let Some(run) = group.first().filter(|run| run.far as usize == cut_at(step)) {
                let (mut vertex, mut low, mut end) = (run.vertex, 0_usize, tree.len());
                while low < end {
                    let middle = low.midpoint(end);
                    let Some(holder) = &mut tree[middle] else {
                        tree[middle] = Some(vertex);
                        break;
                    };
                    if self.cuts_more(cut_at(middle), vertex, *holder) {
                        std::mem::swap(holder, &mut vertex);
                    }
                    if self.cuts_more(cut_at(low), vertex, *holder) {
                        end = middle;
                    } else {
                        low = middle + 1;
                    }
                }
                group = &group[1..];
            }
            let (mut low, mut end) = (0_usize, tree.len());
            while let Some(vertex) =
                tree.get(low.midpoint(end)).copied().flatten().filter(|_| low < end)
            {
                self.enter(cut_at(step), vertex);
                let middle = low.midpoint(end);
                if step <= middle { end = middle } else { low = middle + 1 }
            }
        }
    }
}
