//! What all kinds of kernel have in common.

use crate::{ClassicalKernel, Component, Kernel, KernelWithHoles, Point, Shape, TooManyComponents};

/// A kernel of any kind, or one component of it.
///
/// Each method has the accuracy and the cost of the type's own. Only this crate implements the
/// trait, so that it can gain methods.
///
/// ```
/// use okernel::{Angle, ClassicalKernel, Kernel, KernelRegion, Orientations, Polygon};
///
/// let ell = Polygon::new([(0., 0.), (2., 0.), (2., 1.), (1., 1.), (1., 2.), (0., 2.)])?;
/// let share = |kernel: &dyn KernelRegion| kernel.area() / ell.area();
/// assert_eq!(share(&Kernel::new(&ell, &Orientations::default(), Angle::ZERO)), 1.0);
/// assert_eq!(share(&ClassicalKernel::new(&ell)), 1.0 / 3.0);
/// # Ok::<(), okernel::PolygonError>(())
/// ```
pub trait KernelRegion: Sealed {
    /// The area, which is exactly zero if there is none.
    fn area(&self) -> f64;

    /// The length of the closed walks around all components. A segment or a whisker counts twice.
    fn perimeter(&self) -> f64;

    /// Whether `point` is inside or on the boundary. Exact.
    fn contains(&self, point: Point) -> bool;

    /// One shape for each connected component, and so none for an empty kernel.
    ///
    /// # Errors
    ///
    /// If there are more than [`KernelWithHoles::MAX_COMPONENTS`].
    fn shapes(&self) -> Result<Vec<Shape>, TooManyComponents>;
}

use sealed::Sealed;

mod sealed {
    pub trait Sealed {}
}

/// Forwards to the type's own methods.
macro_rules! kernel_region {
    ($($kind:ty),+ => $shapes:expr) => {$(
        impl Sealed for $kind {}

        impl KernelRegion for $kind {
            fn area(&self) -> f64 {
                self.area()
            }

            fn perimeter(&self) -> f64 {
                self.perimeter()
            }

            fn contains(&self, point: Point) -> bool {
                self.contains(point)
            }

            fn shapes(&self) -> Result<Vec<Shape>, TooManyComponents> {
                $shapes(self)
            }
        }
    )+};
}

kernel_region!(Kernel, ClassicalKernel, Component => |kernel: &Self| {
    Ok([kernel.shape()].into_iter().filter(|shape| *shape != Shape::Empty).collect())
});
kernel_region!(KernelWithHoles => |kernel: &Self| {
    Ok(kernel.components()?.map(|component| component.shape()).collect())
});
