//! Sums along a polygon's boundary, by which any stretch of it is measured in constant time.

use std::ops::{Add, Range, Sub};
use std::sync::OnceLock;

use geom_exact::engine::Dyadic;
use geom_exact::{Number, Point, Vector};

use super::Polygon;

/// A polygon is *thin* if its squared diameter exceeds its area by this factor. Floats would then
/// lose the area's digits, so it is measured more precisely.
const THIN: f64 = 4096.0;

/// A thin polygon is a *sliver* if the triangles from its first vertex over its edges add up to at most
/// this many times its area, whatever their signs. They bound every term of a kernel's area, so floats add
/// those up as well as in a polygon that is not thin. A winding corridor is none.
const SLIVER: f64 = THIN / 64.0;

/// Above this ratio of diameter times perimeter to area, the edges' rounding errors could add up.
const CRINKLED: f64 = 131_072.0;

const BLOCK: usize = 64;

/// Tables that are built when first needed.
#[derive(Debug, Default)]
pub(super) struct SumTables {
    prefix: OnceLock<Vec<PathSums>>,
    is_sliver: OnceLock<bool>,
    exact_prefix: OnceLock<Vec<Dyadic>>,
}

/// The measures of a path: its length, and twice the signed area that it sweeps out as seen from
/// the polygon's first vertex.
#[derive(Clone, Copy, Debug, Default)]
pub struct PathSums {
    /// Twice the signed area.
    pub twice_area: f64,
    /// The length.
    pub length: f64,
}

impl PathSums {
    #[inline]
    pub(crate) fn of_edge(origin: Point, from: Point, to: Point) -> Self {
        let (dx, dy) = (to.x - from.x, to.y - from.y);
        let twice_area = (from.x - origin.x) * dy - (from.y - origin.y) * dx;
        Self { twice_area, length: (dx * dx + dy * dy).sqrt() }
    }

    #[inline]
    pub(crate) fn times(self, factor: f64) -> Self {
        Self { twice_area: self.twice_area * factor, length: self.length * factor }
    }
}

impl Add for PathSums {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self { twice_area: self.twice_area + other.twice_area, length: self.length + other.length }
    }
}

impl Sub for PathSums {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.add(other.times(-1.0))
    }
}

/// A running sum that carries its rounding errors, so that they do not grow with its length.
#[derive(Default)]
struct RunningSums {
    sum: PathSums,
    lost: PathSums,
}

impl RunningSums {
    #[inline]
    fn add(&mut self, term: PathSums) -> PathSums {
        let sum = self.sum + term;
        let taken = sum - self.sum;
        self.lost = self.lost + ((self.sum - (sum - taken)) + (term - taken));
        self.sum = sum;
        sum + self.lost
    }
}

impl Polygon {
    /// The bounding box's diagonal.
    #[doc(hidden)]
    pub fn extent(&self) -> f64 {
        let [low, high] = self.bounds();
        PathSums::of_edge(low, low, high).length
    }

    /// The squared extent over the area: the factor by which a float's error grows in an area.
    pub(crate) fn thinness(&self) -> f64 {
        self.extent() / self.area() * self.extent()
    }

    pub(crate) fn is_thin(&self) -> bool {
        self.thinness() > THIN
    }

    pub(crate) fn is_sliver(&self) -> bool {
        *self.0.sums.is_sliver.get_or_init(|| {
            self.prefix()
                .array_windows()
                .map(|[from, to]| (to.twice_area - from.twice_area).abs())
                .sum::<f64>()
                <= 2.0 * SLIVER * self.area()
        })
    }

    fn is_crinkled(&self, path: PathSums) -> bool {
        self.is_thin() || self.extent() * path.length > CRINKLED * self.area()
    }

    fn edge_sums(&self, edges: Range<usize>) -> impl Iterator<Item = PathSums> {
        let ring = self.closed_ring();
        ring[edges.start..=edges.end]
            .windows(2)
            .map(|ends| PathSums::of_edge(ring[0], ends[0], ends[1]))
    }

    /// The sums of the boundary from one vertex on to another, from a table of O(n) size.
    #[doc(hidden)]
    #[inline]
    pub fn tabled_sums(&self, from: u32, to: u32) -> PathSums {
        let prefix = self.prefix();
        let stretch = prefix[to as usize] - prefix[from as usize];
        if from <= to { stretch } else { stretch + prefix[prefix.len() - 1] }
    }

    #[inline]
    fn prefix(&self) -> &[PathSums] {
        self.0.sums.prefix.get_or_init(|| self.prefix_table())
    }

    fn prefix_table(&self) -> Vec<PathSums> {
        let mut running = RunningSums::default();
        let sums = self.edge_sums(0..self.vertices().len()).map(|edge| running.add(edge));
        let mut prefix: Vec<_> = std::iter::once(PathSums::default()).chain(sums).collect();
        if self.is_crinkled(prefix[prefix.len() - 1]) {
            prefix.iter_mut().zip(exact_sums(self.closed_ring())).for_each(|(sums, exact)| {
                sums.twice_area = exact.to_f64();
            });
        }
        prefix
    }

    /// The same by walking, which beats building the table for one use.
    pub(crate) fn walked_sums(&self, from: u32, to: u32) -> PathSums {
        let (mut running, mut total) = (RunningSums::default(), PathSums::default());
        let ring = self.closed_ring();
        for edges in self.edges_between(from, to) {
            for start in edges.clone().step_by(BLOCK) {
                total =
                    running.add(block_sums(ring[0], &ring[start..=edges.end.min(start + BLOCK)]));
            }
        }
        if self.is_crinkled(total) { self.tabled_sums(from, to) } else { total }
    }

    /// The exact area of the same stretch.
    pub(crate) fn exact_twice_area(&self, from: u32, to: u32) -> Dyadic {
        let prefix =
            self.0.sums.exact_prefix.get_or_init(|| exact_sums(self.closed_ring()).collect());
        let stretch = prefix[to as usize].clone() - prefix[from as usize].clone();
        if from <= to { stretch } else { stretch + prefix[prefix.len() - 1].clone() }
    }
}

/// Twice the area up to each vertex of a closed ring, exactly.
pub(super) fn exact_sums(ring: &[Point]) -> impl Iterator<Item = Dyadic> {
    let zero = Dyadic::from_float(0.0);
    let sums = ring.windows(2).scan(zero.clone(), |sum, ends| {
        let [from, to] = [ends[0], ends[1]].map(|end| Vector::<Dyadic>::between(ring[0], end));
        *sum = sum.clone() + from.cross(&to);
        Some(sum.clone())
    });
    std::iter::once(zero).chain(sums)
}

/// The plain sum over a short path, which loses only a few bits. Its loops vectorize.
#[inline]
fn block_sums(origin: Point, path: &[Point]) -> PathSums {
    let (mut areas, mut lengths) = ([0.0; BLOCK], [0.0; BLOCK]);
    for ((area, length), (&from, &to)) in
        areas.iter_mut().zip(&mut lengths).zip(path.iter().zip(&path[1..]))
    {
        PathSums { twice_area: *area, length: *length } = PathSums::of_edge(origin, from, to);
    }
    let sum = |terms: [f64; BLOCK]| {
        let lanes = terms
            .as_chunks::<4>()
            .0
            .iter()
            .fold([0.0; 4], |sums, row| [0, 1, 2, 3].map(|i| sums[i] + row[i]));
        (lanes[0] + lanes[2]) + (lanes[1] + lanes[3])
    };
    PathSums { twice_area: sum(areas), length: sum(lengths) }
}
