//! The O-kernel of a polygon with holes, at one angle.

mod bands;
mod grid;
mod search;

use std::fmt;
use std::sync::{Arc, OnceLock};

use geom_exact::{Angle, Point, Rational};
use kernel_core::engine::{Clipper, Outline, Problem};
use kernel_core::{Kernel, Orientations, Shape};

use crate::PolygonWithHoles;
use crate::wedges::Block;
use grid::Grid;

/// The O-kernel of a polygon with holes: the points from which every point can be reached by a path
/// inside the polygon that is monotone in each of the turned orientations.
///
/// It can fall into many [`Component`]s, up to (m + 1)² for m holes and two orientations. They are
/// counted at once, and built only when asked for.
///
/// ```
/// use kernel_holes::{Angle, KernelWithHoles, Orientations, PolygonWithHoles};
///
/// let square = |low: f64, high: f64| [(low, low), (high, low), (high, high), (low, high)];
/// let court = PolygonWithHoles::new(square(0.0, 3.0), [square(1.0, 2.0)])?;
/// let kernel = KernelWithHoles::new(&court, &Orientations::default(), Angle::ZERO);
/// assert_eq!(kernel.component_count(), 4);
/// assert!(kernel.components()?.all(|corner| corner.area() == 1.0));
/// assert!(!kernel.contains((1.5, 0.5).into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct KernelWithHoles {
    parts: Parts,
    count: u64,
    angle: Angle,
    measures: OnceLock<[f64; 2]>,
}

#[derive(Clone)]
enum Parts {
    /// Still to be built, from blocks in which every region is a component. Only the last
    /// orientation has several levels in one.
    Runs(Arc<Grid>, Vec<Block>),
    /// As a sweep found them, perhaps as a limit.
    Listed(Vec<Kernel>),
}

/// Every region of some runs.
fn regions<'a>(grid: &'a Grid, runs: &'a [Block]) -> impl Iterator<Item = Block> + 'a {
    runs.iter().flat_map(|run| {
        (0..grid.width(run, grid.last())).map(|step| grid.slice(run, grid.last(), step))
    })
}

/// The components exactly at one angle of a sweep, whose problem has the holes' vertices as extra pivots.
pub(crate) fn outlines_at(
    polygon: &PolygonWithHoles,
    problem: &Problem,
    angle: &Angle,
) -> Vec<Outline> {
    let grid = Grid::new(polygon, Clipper::turned(polygon.outer(), &problem.orientations, *angle));
    let runs = search::find_runs(&grid, &mut |block| grid.meets_kernel(block));
    regions(&grid, &runs).map(|region| grid.outline(&region, problem.first_extra_pivot())).collect()
}

/// A kernel has more than [`KernelWithHoles::MAX_COMPONENTS`] components, so none was built.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the kernel has {count} components, and the limit is {}", KernelWithHoles::MAX_COMPONENTS)]
pub struct TooManyComponents {
    count: u64,
}

impl TooManyComponents {
    /// How many there are.
    pub fn count(&self) -> u64 {
        self.count
    }
}

impl KernelWithHoles {
    /// The most components that [`components`](Self::components) builds.
    pub const MAX_COMPONENTS: u64 = 2_000_000;

    /// The kernel with the orientations turned counterclockwise by `angle`, which is read as
    /// [`Kernel::new`] reads it.
    ///
    /// For n vertices in all, m holes and one or two orientations, it takes O(n + m log m) time,
    /// however many components there are. For k > 2 there are at most 3m + 1, and it takes
    /// O(k n + k m log n + k log² k).
    pub fn new(polygon: &PolygonWithHoles, orientations: &Orientations, angle: Angle) -> Self {
        let grid = Grid::new(polygon, Clipper::new(polygon.outer(), orientations, angle));
        let runs = search::find_runs(&grid, &mut |block| grid.meets_kernel(block));
        let count = runs.iter().map(|run| u64::from(grid.width(run, grid.last()))).sum();
        Self { parts: Parts::Runs(Arc::new(grid), runs), count, angle, measures: OnceLock::new() }
    }

    /// The kernel with these components.
    #[doc(hidden)]
    pub fn assemble(components: &mut dyn Iterator<Item = Kernel>, angle: Angle) -> Self {
        let components: Vec<_> = components.collect();
        let count = components.len() as u64;
        Self { parts: Parts::Listed(components), count, angle, measures: OnceLock::new() }
    }

    /// The angle by which the orientations are turned.
    pub fn angle(&self) -> Angle {
        self.angle
    }

    /// Whether no point reaches all others. Exact: a single point is not empty.
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// The number of connected components, points and segments included. Exact, in O(1) time.
    pub fn component_count(&self) -> u64 {
        self.count
    }

    /// The area of all components, right to 10⁻⁹ of the outer ring's, and exactly zero if there is none.
    ///
    /// The first call to this or to [`perimeter`](Self::perimeter) visits each component once, however
    /// many there are, and keeps none.
    pub fn area(&self) -> f64 {
        self.measures()[0]
    }

    /// The sum of the components' perimeters, each right to 10⁻⁹ of the outer ring's.
    pub fn perimeter(&self) -> f64 {
        self.measures()[1]
    }

    fn measures(&self) -> [f64; 2] {
        let add = |[area, perimeter]: [f64; 2], part: Component| {
            [area + part.area(), perimeter + part.perimeter()]
        };
        *self.measures.get_or_init(|| self.all_components().fold([0.0; 2], add))
    }

    fn all_components(&self) -> Components<'_> {
        Components { parts: &self.parts, index: 0, step: 0, left: self.count as usize }
    }

    /// The connected components, each built as the iterator reaches it. The same input always gives
    /// the same order.
    ///
    /// For one or two orientations, all ℓ of them take O(n + m log m + ℓ) time. For k > 2, each
    /// takes O(k log n).
    ///
    /// # Errors
    ///
    /// If there are more than [`MAX_COMPONENTS`](Self::MAX_COMPONENTS).
    pub fn components(&self) -> Result<Components<'_>, TooManyComponents> {
        if self.count > Self::MAX_COMPONENTS {
            return Err(TooManyComponents { count: self.count });
        }
        Ok(self.all_components())
    }

    /// Whether `point` is in the kernel or on its boundary. Exact, in O(n + k log m) time, or
    /// O(n + k ℓ) for the ℓ components of a sweep's optimum.
    pub fn contains(&self, point: Point) -> bool {
        match &self.parts {
            Parts::Runs(grid, _) => grid.region_at(point).is_some_and(|mut region| {
                grid.avoid_traps(&mut region) && grid.clip_kernel(&region).contains(point)
            }),
            Parts::Listed(components) => {
                components.iter().any(|component| component.contains(point))
            }
        }
    }
}

impl fmt::Debug for KernelWithHoles {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("KernelWithHoles")
            .field("angle", &self.angle)
            .field("component_count", &self.count)
            .finish_non_exhaustive()
    }
}

/// The iterator that [`KernelWithHoles::components`] returns.
#[derive(Clone)]
pub struct Components<'a> {
    parts: &'a Parts,
    /// The next run or listed component.
    index: usize,
    /// How many regions of that run are done.
    step: u32,
    left: usize,
}

impl Iterator for Components<'_> {
    type Item = Component;

    fn next(&mut self) -> Option<Component> {
        self.left = self.left.checked_sub(1)?;
        let (index, step) = (self.index, self.step);
        (self.index, self.step) = (index + 1, 0);
        Some(Component(match self.parts {
            Parts::Listed(components) => components[index].clone(),
            Parts::Runs(grid, runs) => {
                if step + 1 < grid.width(&runs[index], grid.last()) {
                    (self.index, self.step) = (index, step + 1);
                }
                grid.clip_kernel(&grid.slice(&runs[index], grid.last(), step))
            }
        }))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl ExactSizeIterator for Components<'_> {}

impl std::iter::FusedIterator for Components<'_> {}

impl fmt::Debug for Components<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Components").field("left", &self.left).finish_non_exhaustive()
    }
}

/// A connected part of a [`KernelWithHoles`]. It has no hole, and may be a point or a segment.
///
/// Its accuracy and costs are those of a [`Kernel`] of the outer ring.
///
/// ```
/// use kernel_holes::{Angle, KernelWithHoles, PolygonWithHoles, Shape};
///
/// // The hole reaches the ceiling, so above it only the ceiling itself is left.
/// let room = [(0., 0.), (4., 0.), (4., 4.), (0., 4.)];
/// let polygon = PolygonWithHoles::new(room, [[(2., 4.), (1., 2.), (3., 2.)]])?;
/// let kernel = KernelWithHoles::new(&polygon, &"0".parse()?, Angle::ZERO);
/// let ceiling = kernel.components()?.last().unwrap();
/// assert!(matches!(ceiling.shape(), Shape::Segment(_)));
/// assert_eq!((ceiling.area(), ceiling.perimeter()), (0.0, 8.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Component(Kernel);

impl Component {
    /// The area, which is exactly zero if there is none.
    pub fn area(&self) -> f64 {
        self.0.area()
    }

    /// The length of the closed walk around it. A segment or a whisker counts twice.
    pub fn perimeter(&self) -> f64 {
        self.0.perimeter()
    }

    /// The geometry, which is never [`Shape::Empty`].
    pub fn shape(&self) -> Shape {
        self.0.shape()
    }

    /// The corners of the closed walk, counterclockwise and exact. `None` at an irrational angle.
    pub fn exact_vertices(&self) -> Option<Vec<[Rational; 2]>> {
        self.0.exact_vertices()
    }

    /// Whether `point` is in the component or on its boundary. Exact.
    pub fn contains(&self, point: Point) -> bool {
        self.0.contains(point)
    }
}
