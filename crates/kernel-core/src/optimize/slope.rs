//! The area against the angle, in pieces that are monotone.

use std::rc::Rc;

use super::interior::{Curve, Interior};
use crate::events::CellRef;
use crate::measure::{Anchor, Bounds, Measure, Profile};

/// A range of radians over which the area only rises, or only falls.
#[derive(Clone, Debug)]
pub(super) struct Slope {
    pub(super) ends: [f64; 2],
    pub(super) values: [f64; 2],
    /// Its cell's two closed forms, each with the place of its anchor. A level slope has none.
    forms: Option<Rc<[(f64, Profile); 2]>>,
    /// How far it has moved from those anchors.
    shift: f64,
}

impl Slope {
    pub(super) fn level(ends: [f64; 2], value: f64) -> Self {
        Self { ends, values: [value; 2], forms: None, shift: 0.0 }
    }

    /// Splits a cell that lies between `ends` at its peaks and dips.
    pub(super) fn split(
        cell: CellRef<'_>,
        ends: [f64; 2],
        anchors: [Anchor; 2],
        tolerance: f64,
    ) -> impl Iterator<Item = Self> + use<> {
        let [first, last] = anchors.map(Anchor::into_area);
        let curve = Curve { cell, measure: Measure::Area, profiles: [&first, &last], tolerance };
        let peaks = match curve.interior(Bounds::EMPTY) {
            Some(Interior::Peaks(peaks)) => peaks,
            Some(Interior::Level) | None => Default::default(),
        };
        let (origin, mut reached, end) = (*cell.start, (ends[0], first.base), (ends[1], last.base));
        let forms = Rc::new([(ends[0], first), (ends[1], last)]);
        let peaks = peaks.into_iter().map(move |(angle, value)| {
            (ends[0] + angle.rough_radians() - origin.rough_radians(), value)
        });
        peaks.chain([end]).map(move |(place, value)| {
            let next = (place.max(reached.0).min(ends[1]), value);
            let last = std::mem::replace(&mut reached, next);
            Self {
                ends: [last.0, next.0],
                values: [last.1, next.1],
                forms: Some(Rc::clone(&forms)),
                shift: 0.0,
            }
        })
    }

    /// Its copy in the next period.
    pub(super) fn shifted(self, shift: f64) -> Self {
        Self { ends: self.ends.map(|end| end + shift), shift, ..self }
    }

    pub(super) fn greatest(&self) -> f64 {
        self.values[0].max(self.values[1])
    }

    /// The area at a place, or at the nearer end if that is outside.
    pub(super) fn at(&self, place: f64) -> f64 {
        match self.forms.as_deref() {
            Some([first, last]) if self.ends[0] < place && place < self.ends[1] => {
                let place = place - self.shift;
                let (anchor, profile) =
                    if place - first.0 <= last.0 - place { first } else { last };
                profile.value(libm::tan(place - anchor))
            }
            _ => self.values[usize::from(place > self.ends[0])],
        }
    }
}
