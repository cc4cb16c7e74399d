//! All the angles that tie for an optimum.

use geom_exact::Angle;

use super::leaders::{Candidate, Leaders, Standing};
use super::{Assembly, Objective, Optimizer, Optimum};
use crate::intervals::{Interval, Period};

/// Tied candidates that touch each other, and the one that stands for them.
struct Cluster<'a> {
    range: Interval,
    /// The turn that carries `best` from the swept period into this one.
    eighths: u8,
    best: &'a Candidate,
    /// Whether the value is attained at the end of the range.
    is_closed: bool,
}

impl Optimizer<'_> {
    pub(crate) fn ties<K>(&self, objective: Objective, assembly: Assembly<K>) -> Vec<Optimum<K>> {
        let mut ties: Vec<_> =
            self.leaders(objective).into_iter().flat_map(Leaders::ties).collect();
        // A limit is of no interest where the same value is attained.
        if ties.iter().any(|tie| tie.standing <= Standing::Level) {
            ties.retain(|tie| tie.standing <= Standing::Level);
        }
        ties.sort_by(|a, b| a.angle.cmp(&b.angle).then(a.standing.cmp(&b.standing)));

        let mut clusters: Vec<Cluster<'_>> = Vec::new();
        for (&eighths, &best) in
            self.period.copies().iter().flat_map(|turn| ties.iter().map(move |tie| (turn, tie)))
        {
            let [start, end] = [&best.angle, best.level_until.as_deref().unwrap_or(&best.angle)]
                .map(|angle| Period::carry(angle, eighths));
            let (range, is_closed) = (Interval { start, end }, best.standing != Standing::Level);
            match clusters.last_mut() {
                Some(last) if last.range.end == start && (last.is_closed || is_closed) => {
                    (last.range.end, last.is_closed) = (end, is_closed);
                    if best.standing < last.best.standing {
                        (last.best, last.eighths) = (best, eighths);
                    }
                }
                _ => clusters.push(Cluster { range, eighths, best, is_closed }),
            }
        }
        // 90° is listed as −90°.
        if clusters.first().is_some_and(|first| first.range.end == Angle::MIN) {
            clusters.pop_if(|last| last.range.start == Angle::MAX);
        }
        let report = |Cluster { range, eighths, best, .. }| Optimum {
            plateau: (range.start != range.end).then(|| Box::new(range)),
            ..self.report(objective, best, eighths, assembly)
        };
        clusters.into_iter().map(report).collect()
    }
}
