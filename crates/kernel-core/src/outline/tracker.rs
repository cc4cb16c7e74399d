//! Keeps the outline right as the cuts turn and their pivots change.

use geom_exact::Angle;

use super::certificates::Slots;
use super::frame::Frame;
use super::queue::Tournament;
use super::track::Track;
use super::{Approach, ChordSearch, CutSide, Decider, Outline, Problem, earlier};

/// The outline at one exact angle, in O(k log n) time.
pub fn outline_at(problem: &Problem, pivots: &[Option<u32>], angle: &Angle) -> Outline {
    Tracker::new(problem, |chord, _| chord.bisect(None)).examine(
        0..pivots.len(),
        pivots,
        &Decider::new(problem, angle, Approach::At),
    )
}

/// A kinetic data structure for the outline. Only the cuts whose signs expire are looked at again.
#[derive(Clone, Debug)]
pub(crate) struct Tracker {
    search: ChordSearch,
    frame: Frame,
    frame_exists: bool,
    tracks: Vec<Track>,
    /// Which member of the frame has the sign that changes next.
    queue: Tournament,
    side_count: usize,
    /// The cuts that were looked at when it last settled, but for those that kept their side.
    reviewed: Vec<usize>,
    /// Whether a side changed then.
    pub(crate) has_changed: bool,
    /// Whether the frame may have touched the polygon, or been a point, at the last angle alone.
    pub(crate) may_touch: bool,
    /// Whether a corner of the kernel reached an edge at the last angle without crossing it.
    pub(crate) grazes: bool,
}

impl Tracker {
    pub(crate) fn new(problem: &Problem, search: ChordSearch) -> Self {
        let count = problem.cut_count();
        Self {
            search,
            frame: Frame::new(count),
            frame_exists: true,
            tracks: (0..count).map(Track::new).collect(),
            queue: Tournament::new(count),
            side_count: 0,
            reviewed: Vec::with_capacity(count),
            has_changed: false,
            may_touch: false,
            grazes: false,
        }
    }

    pub(crate) fn set_pivot(&mut self, cut: usize, pivot: Option<u32>) {
        self.frame.set_pivot(cut, pivot);
    }

    /// The next angle at which the outline may change, if the pivots stay.
    #[inline(always)]
    pub(crate) fn expiry(&self) -> Option<&Angle> {
        let first = self.queue.first().filter(|_| self.frame_exists);
        earlier(self.frame.expiry(), first.and_then(|cut| self.tracks[cut].expiry()))
    }

    /// Brings the outline up to the decider's angle, at which no strip may be closed.
    pub(crate) fn settle(&mut self, decider: &Decider<'_>) {
        self.reviewed.clear();
        (self.has_changed, self.grazes) = (false, false);
        self.may_touch = self.frame.expiry().is_some_and(|expiry| expiry <= decider.angle);
        if self.may_touch || !self.frame.is_settled() {
            self.frame_exists = self.frame.settle(decider);
        }
        if !self.frame_exists {
            return;
        }
        while let Some(cut) = self.frame.changed.pop() {
            let track = &mut self.tracks[cut];
            match self.frame.seat(cut, &decider.problem.orientations) {
                Some((pivot, neighbours)) => {
                    let (expired, void) =
                        (track.expired(false, decider), track.seat(pivot, neighbours));
                    self.review(cut, [expired, void], decider);
                }
                None => {
                    self.set_side(cut, None);
                    self.queue.set(cut, None, |cut| self.tracks[cut].expiry());
                }
            }
        }
        while let Some(cut) = self.queue.due(decider.angle, |cut| self.tracks[cut].expiry()) {
            self.review(cut, [self.tracks[cut].expired(true, decider), Slots::NONE], decider);
        }
    }

    /// Renews those of a member's certificates that have expired, or are void for another reason.
    #[inline(always)]
    fn review(&mut self, cut: usize, [expired, void]: [Slots; 2], decider: &Decider<'_>) {
        let side =
            self.tracks[cut].find_side(expired.union(void), &self.frame, self.search, decider);
        self.may_touch |= Track::has_corner(expired);
        if side.is_some() && side == self.tracks[cut].side {
            self.grazes |= Track::has_corner(expired);
        } else {
            self.set_side(cut, side);
        }
        self.queue.set(cut, self.tracks[cut].expiry(), |cut| self.tracks[cut].expiry());
    }

    #[inline(always)]
    fn set_side(&mut self, cut: usize, side: Option<CutSide>) {
        let was_side = std::mem::replace(&mut self.tracks[cut].side, side).is_some();
        self.side_count = self.side_count + usize::from(side.is_some()) - usize::from(was_side);
        self.has_changed |= was_side || side.is_some();
        self.reviewed.push(cut);
    }

    /// Whether the kernel has a point. Every cut takes some of the polygon away, so a frame that
    /// gives no side lies outside it.
    #[inline]
    pub(crate) fn exists(&self) -> bool {
        self.frame_exists && (self.side_count > 0 || self.frame.is_plane())
    }

    /// Makes the changes to the sides that came when it last settled.
    #[inline]
    pub(crate) fn update(&self, outline: &mut Outline) {
        self.reviewed.iter().rev().for_each(|&cut| outline.set_side(cut, self.tracks[cut].side));
    }

    /// Whether the frame meets the polygon `exactly` at the last angle, at which no pivot changed, given that it
    /// does not after it. `None` if there is no frame after it.
    ///
    /// The frame moves continuously, so its members bound it at the angle too. Those that were not
    /// reviewed have no sign that is zero there, and so no side.
    pub(crate) fn touches(&self, exactly: &Decider<'_>) -> Option<bool> {
        let has_side = |&cut: &usize| {
            let find = || {
                self.tracks[cut].clone().find_side(Slots::ALL, &self.frame, self.search, exactly)
            };
            self.frame.has_member(cut) && find().is_some()
        };
        self.frame_exists.then(|| self.reviewed.iter().any(has_side))
    }

    /// Finds the outline at an angle itself, from scratch but for hints. `cuts` are in ascending order,
    /// and imply all the others.
    pub(crate) fn examine(
        &mut self,
        cuts: impl Iterator<Item = usize> + Clone,
        pivots: &[Option<u32>],
        decider: &Decider<'_>,
    ) -> Outline {
        let (cuts, mut outline) = (cuts.filter(|&cut| pivots[cut].is_some()), Outline::default());
        if cuts.clone().any(|cut| decider.closes_strip(cut, pivots)) {
            return outline;
        }
        self.frame.reset(cuts, pivots);
        self.settle(decider);
        outline.exists = self.exists();
        outline.sides.extend(self.reviewed.iter().filter_map(|&cut| self.tracks[cut].side.take()));
        outline.sides.sort_unstable_by_key(|side| side.cut);
        self.side_count = 0;
        outline
    }
}
