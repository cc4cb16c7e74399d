//! The side that one member of the frame gives the kernel, and the certificates that it rests on.
//!
//! Each end of the cut has three:
//!
//! ```text
//!                    ┆ neighbour   ╲ next vertex     1. The chord ends before the next vertex.
//!   cut ───●─────────+──────────────╳                2. The pivot is on the kernel's side of the
//!        pivot     corner     end ╱                     neighbour.
//!                    ┆                               3. The corner comes before the chord's end.
//! ```
//!
//! The paper has the expiry of the first as a vertex event (section 2.3, step B), and that of the
//! third as an arc event (section 3.1.2).

use geom_exact::{Angle, Condition, Sign};

use super::certificates::{Certificates, Slots};
use super::frame::Frame;
use super::triangle::PinnedCut;
use super::{Approach, Chord, ChordSearch, CutSide, Decider, Joint};

const BACK: usize = 0;
const FRONT: usize = 1;

/// The slots of the three certificates, each for the back and the front.
const CHORD_END: [usize; 2] = [0, 1];
const PIVOT_INSIDE: [usize; 2] = [2, 4];
const CORNER_OUTSIDE: [usize; 2] = [3, 5];

/// What is known of one cut. Each pair is for its back and its front.
#[derive(Clone, Debug)]
pub(super) struct Track {
    own: PinnedCut,
    /// Whether `edges` were found for another pivot.
    has_moved: bool,
    /// The members that it meets in a corner.
    neighbours: [Option<PinnedCut>; 2],
    /// The edges on which the chord ends.
    edges: [Option<u32>; 2],
    /// The edges against which the corners were last held.
    rails: [u32; 2],
    certificates: Certificates,
    /// The side, as of the last review.
    pub(super) side: Option<CutSide>,
}

impl Track {
    #[inline(always)]
    pub(super) fn new(cut: usize) -> Self {
        Self {
            own: PinnedCut { cut: cut as u32, pivot: u32::MAX },
            has_moved: true,
            neighbours: [None; 2],
            edges: [None; 2],
            rails: [u32::MAX; 2],
            certificates: Certificates::new(),
            side: None,
        }
    }

    /// The earliest of its certificates' expiries.
    #[inline(always)]
    pub(super) fn expiry(&self) -> Option<&Angle> {
        self.certificates.first()
    }

    /// The certificates that have expired. The earliest is not tested if it `is_due`.
    #[inline(always)]
    pub(super) fn expired(&self, is_due: bool, decider: &Decider<'_>) -> Slots {
        self.certificates.expired(is_due, decider)
    }

    /// Whether some certificates include that of a corner.
    #[inline(always)]
    pub(super) fn has_corner(slots: Slots) -> bool {
        CORNER_OUTSIDE.iter().any(|&slot| slots.contains(slot))
    }

    /// Takes its place in the frame. Returns the certificates whose operands that changes.
    #[inline(always)]
    pub(super) fn seat(&mut self, pivot: u32, neighbours: [Option<PinnedCut>; 2]) -> Slots {
        let mut void = Slots::NONE;
        if std::mem::replace(&mut self.own.pivot, pivot) != pivot {
            (self.has_moved, void) = (true, Slots::ALL);
        }
        for end in [BACK, FRONT] {
            if std::mem::replace(&mut self.neighbours[end], neighbours[end]) != neighbours[end] {
                void = void.with(PIVOT_INSIDE[end]).with(CORNER_OUTSIDE[end]);
            }
        }
        void
    }

    /// Renews the `void` certificates. Returns the overlap of the cut's edge of the frame with its chord.
    pub(super) fn find_side(
        &mut self,
        void: Slots,
        frame: &Frame,
        search: ChordSearch,
        decider: &Decider<'_>,
    ) -> Option<CutSide> {
        let own @ PinnedCut { pivot, .. } = self.own;
        let lost = CHORD_END.map(|slot| void.contains(slot));
        let lost = if self.has_moved { lost } else { self.step_ends(lost, decider) };
        if lost != [false; 2] {
            self.search_ends(lost, frame, search, decider);
        }
        let edges = self.edges.map(Option::unwrap_or_default);
        let (mut joints, mut overlaps) = (edges.map(Joint::Edge), true);
        for end in [BACK, FRONT] {
            let [inside, outside] = [PIVOT_INSIDE[end], CORNER_OUTSIDE[end]];
            let Some(other) = self.neighbours[end].filter(|other| other.pivot != pivot) else {
                if void.contains(inside) {
                    [inside, outside].into_iter().for_each(|slot| self.certificates.clear(slot));
                }
                if self.neighbours[end].is_some() {
                    joints[end] = Joint::Corner;
                }
                continue;
            };
            if void.contains(inside) {
                self.watch_vertex(inside, other, pivot, decider);
            }
            let is_inside = self.certificates.sign(inside) != Sign::Negative;
            // The pivot is on the chord, so the corner can only pass the end that it lies towards.
            let rail = edges[if is_inside { end } else { 1 - end }];
            if std::mem::replace(&mut self.rails[end], rail) != rail || void.contains(outside) {
                let cuts = if end == FRONT { [own, other] } else { [other, own] };
                self.watch_corner(outside, cuts, rail, decider);
            }
            if self.certificates.sign(outside) == Sign::Positive {
                overlaps &= is_inside;
            } else {
                joints[end] = Joint::Corner;
            }
        }
        self.certificates.rank();
        overlaps.then_some(CutSide {
            cut: own.cut as usize,
            pivot,
            start: joints[BACK],
            end: joints[FRONT],
        })
    }

    /// Moves the ends that have `passed` a vertex on to the next edge. Returns those for which that edge does
    /// not lead across the cut, and so is wrong.
    #[inline(always)]
    fn step_ends(&mut self, mut passed: [bool; 2], decider: &Decider<'_>) -> [bool; 2] {
        // Only a search would tell the decider whether that vertex is a tie.
        if decider.approach() == Approach::After && decider.saw_tie() {
            for (end, across) in [(BACK, Sign::Negative), (FRONT, Sign::Positive)] {
                if passed[end]
                    && let Some(edge) = self.edges[end]
                {
                    passed[end] =
                        self.watch_end(end, decider.problem.polygon.after(edge), decider) != across;
                }
            }
        }
        passed
    }

    /// Finds the `lost` ends of the chord again.
    #[inline(never)]
    fn search_ends(
        &mut self,
        lost: [bool; 2],
        frame: &Frame,
        search: ChordSearch,
        decider: &Decider<'_>,
    ) {
        let (problem, cut, pivot) = (decider.problem, self.own.cut as usize, self.own.pivot);
        self.has_moved = false;
        if let Some(chord) = problem.extra_pivot(pivot).and_then(|extra| extra.chord) {
            self.edges = chord.map(Some);
            return;
        }
        let opposite = frame.pivot(problem.orientations.opposite(cut));
        let mut chord = Chord::new(
            decider,
            cut,
            pivot,
            opposite.filter(|&pivot| problem.extra_pivot(pivot).is_none()),
        );
        for end in [BACK, FRONT].into_iter().filter(|&end| lost[end]) {
            let edge = chord.end(end == FRONT, self.edges[end].map(|hint| (search, hint)));
            self.edges[end] = Some(edge);
            if decider.approach() == Approach::After {
                self.watch_end(end, edge, decider);
            }
        }
    }

    /// Puts an end of the chord on an edge. Returns the side of the cut on which that edge's last vertex lies.
    #[inline(always)]
    fn watch_end(&mut self, end: usize, edge: u32, decider: &Decider<'_>) -> Sign {
        self.edges[end] = Some(edge);
        self.watch_vertex(CHORD_END[end], self.own, edge + 1, decider)
    }

    // These two are not inlined, so that the code of an event fits the processor's cache.

    #[inline(never)]
    fn watch_vertex(
        &mut self,
        slot: usize,
        cut: PinnedCut,
        vertex: u32,
        decider: &Decider<'_>,
    ) -> Sign {
        let condition = Condition::side(cut.line(decider.problem), decider.problem.pivot(vertex));
        self.certificates.renew(slot, condition, decider)
    }

    #[inline(never)]
    fn watch_corner(
        &mut self,
        slot: usize,
        [a, b]: [PinnedCut; 2],
        rail: u32,
        decider: &Decider<'_>,
    ) {
        let problem = decider.problem;
        let condition =
            Condition::meeting([a.line(problem), b.line(problem)], problem.polygon.edge(rail));
        self.certificates.renew(slot, condition, decider);
    }
}
