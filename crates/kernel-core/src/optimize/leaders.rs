//! The best candidates so far for one objective.

use std::cmp::Ordering;

use geom_exact::Angle;

use crate::events::CellRef;
use crate::outline::Outline;

/// Whether to keep only what can become the reported optimum, or every tie.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keep {
    One,
    All,
}

/// How a candidate's value comes about. Among ties, the first kind is preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Standing {
    /// At an angle that was examined by itself.
    Single,
    /// At an end that a cell includes.
    End,
    /// At a stationary point inside a cell.
    Peak,
    /// All the way from the angle to another.
    Level,
    /// In the limit towards the angle, from above or from below.
    LimitAfter,
    LimitBefore,
}

impl Standing {
    /// The standing of a cell's start (0) or end (1).
    #[inline]
    pub(super) fn of_end(cell: &CellRef<'_>, end: usize) -> Self {
        if cell.includes[end] { Self::End } else { [Self::LimitAfter, Self::LimitBefore][end] }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Candidate {
    /// The value, negated for a minimum.
    pub(super) score: f64,
    pub(super) standing: Standing,
    pub(super) angle: Angle,
    pub(super) level_until: Option<Box<Angle>>,
    pub(super) outlines: Vec<Outline>,
}

/// A candidate's place among those that tie, which does not depend on the order of the offers.
fn preference(a: (Standing, &Angle), b: &Candidate) -> Ordering {
    let kind = |standing: Standing| standing.clamp(Standing::Peak, Standing::LimitAfter);
    kind(a.0).cmp(&kind(b.standing)).then_with(|| a.1.cmp(&b.angle)).then(a.0.cmp(&b.standing))
}

#[derive(Clone, Debug)]
pub(super) struct Leaders {
    keep: Keep,
    tolerance: f64,
    best: f64,
    /// The best score when candidates that no longer tie were last removed.
    best_when_cleared: f64,
    candidates: Vec<Candidate>,
    /// Whether a limit can be the optimum. Only a minimum can be one, since the kernel at an angle
    /// contains its limits.
    admits_limits: bool,
    /// The limits that tie. An optimum at the angle of one of these is not isolated.
    limits: Vec<(Angle, f64)>,
}

impl Leaders {
    pub(super) fn new(keep: Keep, tolerance: f64, admits_limits: bool) -> Self {
        let best = f64::NEG_INFINITY;
        Self {
            keep,
            tolerance,
            best,
            best_when_cleared: best,
            candidates: Vec::new(),
            admits_limits,
            limits: Vec::new(),
        }
    }

    /// The least score that can still tie.
    #[inline]
    pub(super) fn threshold(&self) -> f64 {
        self.best - self.tolerance
    }

    #[inline]
    pub(super) fn offer(
        &mut self,
        score: f64,
        standing: Standing,
        angles: (&Angle, Option<&Angle>),
        outlines: &[Outline],
    ) {
        if score >= self.threshold() {
            self.admit(score, standing, angles, outlines);
        }
    }

    #[inline(never)]
    fn admit(
        &mut self,
        score: f64,
        standing: Standing,
        (angle, until): (&Angle, Option<&Angle>),
        outlines: &[Outline],
    ) {
        if standing > Standing::Level {
            self.limits.push((*angle, score));
            if !self.admits_limits {
                return;
            }
        }
        // While a value keeps improving, each offer replaces the only candidate, in its storage.
        if let [only] = &mut self.candidates[..]
            && score - self.tolerance > self.best
            && let ([held], [outline]) = (&mut only.outlines[..], outlines)
        {
            (self.best, self.best_when_cleared) = (score, score);
            self.limits.retain(|limit| limit.1 >= score - self.tolerance);
            (only.score, only.standing, only.level_until) =
                (score, standing, until.copied().map(Box::new));
            only.angle = *angle;
            return held.clone_from(outline);
        }
        self.best = self.best.max(score);
        let threshold = self.threshold();
        if threshold > self.best_when_cleared {
            self.candidates.retain(|other| other.score >= threshold);
            self.limits.retain(|&(_, score)| score >= threshold);
            self.best_when_cleared = self.best;
        }
        if self.keep == Keep::One {
            // A candidate is never reported if another scores as much and is preferred to it.
            let order = |other: &Candidate| preference((standing, angle), other);
            if self.candidates.iter().any(|other| other.score >= score && order(other).is_ge()) {
                return;
            }
            self.candidates.retain(|other| {
                other.score >= threshold && (other.score > score || order(other).is_gt())
            });
        }
        let (angle, level_until, outlines) =
            (*angle, until.copied().map(Box::new), outlines.to_vec());
        self.candidates.push(Candidate { score, standing, angle, level_until, outlines });
    }

    pub(super) fn ties(&self) -> impl Iterator<Item = &Candidate> {
        self.candidates.iter().filter(|candidate| candidate.score >= self.threshold())
    }

    /// Whether the limit of the kernels on one side of `angle` ties with the best.
    pub(super) fn is_approached_at(&self, angle: &Angle) -> bool {
        self.limits.iter().any(|(limit, score)| *score >= self.threshold() && limit == angle)
    }

    pub(super) fn winner(&self) -> Option<&Candidate> {
        self.ties().min_by(|a, b| preference((a.standing, &a.angle), b))
    }
}
