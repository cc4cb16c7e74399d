//! Valid polygons that do not overlap, and the steps that change them.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use kernel_holes::PolygonWithHoles;

use crate::grid::{overlay, validated};
use crate::{Point, Rings, clearance};

/// Why an outline could not be worked on.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum OverlayError {
    /// A coordinate is not finite, or is out of range.
    #[error(
        "the vertex {0} is out of range: a coordinate must be 0, or from 1e-60 to 1e60 in size"
    )]
    OutOfRange(Point),
    /// The overlay's result failed the exact test.
    #[error("the outline could not be made valid")]
    Invalid,
}

/// Valid polygons that share at most points, the largest first. There may be none.
#[derive(Clone, Debug, Default)]
pub struct Pieces {
    rings: Vec<Rings>,
    polygons: Vec<PolygonWithHoles>,
}

impl Pieces {
    fn new(rings: Vec<Rings>) -> Result<Self, OverlayError> {
        let piece = |rings: Rings| Some((validated(&rings)?, rings));
        let pieces: Option<Vec<_>> = rings.into_iter().map(piece).collect();
        let mut pieces = pieces.ok_or(OverlayError::Invalid)?;
        pieces.sort_by(|a, b| b.0.area().total_cmp(&a.0.area()));
        let (polygons, rings) = pieces.into_iter().unzip();
        Ok(Self { rings, polygons })
    }

    /// What some polygons cover, and whether they were valid and apart. If so, they keep their vertices.
    ///
    /// A ring covers all that it winds round, whichever way and however often. A polygon covers what its
    /// outer ring does and its holes do not.
    ///
    /// # Errors
    ///
    /// If a coordinate is out of range.
    pub fn repaired(parts: Vec<Rings>) -> Result<(Self, bool), OverlayError> {
        let is_out = |it: &&Point| !(geom_exact::in_range(it.x) && geom_exact::in_range(it.y));
        if let Some(&vertex) = parts.iter().flatten().flatten().find(is_out) {
            return Err(OverlayError::OutOfRange(vertex));
        }
        if let Ok(valid) = Self::new(parts.clone()) {
            let joined = (parts.len() > 1).then(|| union(&valid.walks()));
            return match joined.filter(|joined| joined.len() != parts.len()) {
                Some(joined) => Ok((Self::new(joined)?, false)),
                None => Ok((valid, true)),
            };
        }
        let untangled = |ring: &Vec<Point>| union(std::slice::from_ref(ring)).concat();
        let mut walks = Vec::new();
        for (outer, holes) in parts.iter().filter_map(|rings| rings.split_first()) {
            let holes: Rings = holes.iter().flat_map(untangled).collect();
            walks.extend(difference(&untangled(outer), &holes).concat());
        }
        Ok((Self::new(union(&walks))?, false))
    }

    /// The rings of each piece. Those that were kept as given may run either way, and may be closed.
    pub fn rings(&self) -> &[Rings] {
        &self.rings
    }

    /// The area of all pieces.
    pub fn area(&self) -> f64 {
        self.polygons.iter().fold(0.0, |area, polygon| area + polygon.area())
    }

    /// The lower left and the upper right corner of a box round all pieces, unless there is none.
    pub(crate) fn bounds(&self) -> Option<[Point; 2]> {
        self.polygons.iter().map(|it| it.outer().bounds()).reduce(|[a, b], [c, d]| {
            [Point::new(a.x.min(c.x), a.y.min(c.y)), Point::new(b.x.max(d.x), b.y.max(d.y))]
        })
    }

    /// All rings, each with the inside to its left.
    fn walks(&self) -> Rings {
        let rings = self.polygons.iter().flat_map(|polygon| {
            let holes =
                polygon.holes().iter().map(|it| it.vertices().iter().rev().copied().collect());
            std::iter::once(polygon.outer().vertices().to_vec()).chain(holes)
        });
        rings.collect()
    }

    /// The area that both cover.
    pub(crate) fn overlap(&self, other: &Self) -> f64 {
        let both =
            overlay(&self.walks(), &other.walks(), OverlayRule::Intersect, FillRule::NonZero);
        both.iter().filter_map(validated).map(|polygon| polygon.area()).sum()
    }

    /// What no obstacle covers, or `None` if that is all of it.
    ///
    /// # Errors
    ///
    /// If the result is not valid, which no known input causes.
    pub fn minus<'a>(
        &self,
        obstacles: impl IntoIterator<Item = &'a Self>,
    ) -> Result<Option<Self>, OverlayError> {
        let (own, others) =
            (self.walks(), obstacles.into_iter().flat_map(Self::walks).collect::<Rings>());
        if others.is_empty()
            || overlay(&own, &others, OverlayRule::Intersect, FillRule::NonZero).is_empty()
        {
            return Ok(None);
        }
        Self::new(difference(&own, &others)).map(Some)
    }

    /// The same with the holes of less than `area` filled, or `None` if it has none.
    ///
    /// # Errors
    ///
    /// As for [`minus`](Self::minus).
    pub fn filled(&self, area: f64) -> Result<Option<Self>, OverlayError> {
        let holes = self.polygons.iter().flat_map(PolygonWithHoles::holes);
        let mut plugs =
            holes.filter(|hole| hole.area() < area).map(|hole| hole.vertices().to_vec()).peekable();
        if plugs.peek().is_none() {
            return Ok(None);
        }
        Self::new(union(&self.walks().into_iter().chain(plugs).collect::<Rings>())).map(Some)
    }

    /// The pieces of at least `area`, or `None` if that is all of them.
    pub fn at_least(&self, area: f64) -> Option<Self> {
        let count = self.polygons.partition_point(|polygon| polygon.area() >= area);
        (count < self.polygons.len()).then(|| Self {
            rings: self.rings[..count].into(),
            polygons: self.polygons[..count].into(),
        })
    }

    /// Moves every wall inwards by `distance`, where a unit of x and one of y have the lengths `scale`.
    ///
    /// Corners are mitred. A mitre that would run on for over five times the distance is cut off there.
    ///
    /// # Errors
    ///
    /// As for [`minus`](Self::minus).
    pub fn inset(&self, distance: f64, scale: [f64; 2]) -> Result<Self, OverlayError> {
        // This spares a grid that would have to span a huge distance.
        let fits = |[low, high]: [Point; 2]| {
            2.0 * distance < ((high.x - low.x) * scale[0]).min((high.y - low.y) * scale[1])
        };
        if !self.bounds().is_some_and(fits) {
            return Ok(Self::default());
        }
        let walks = self.walks();
        let strips: Rings =
            walks.iter().flat_map(|it| clearance::strips(it, distance, scale)).collect();
        Self::new(difference(&walks, &strips))
    }
}

fn union(rings: &[Vec<Point>]) -> Vec<Rings> {
    overlay(rings, &[], OverlayRule::Subject, FillRule::NonZero)
}

fn difference(subject: &[Vec<Point>], clip: &[Vec<Point>]) -> Vec<Rings> {
    overlay(subject, clip, OverlayRule::Difference, FillRule::NonZero)
}
