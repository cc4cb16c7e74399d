//! The three kinds of kernel at one angle, in the one form in which they are written.

use crate::{Angle, ClassicalKernel, Kernel, KernelWithHoles, Shape, TooManyComponents};

/// A kernel's components, and the sums of their measures.
#[derive(Clone, Debug)]
pub struct FixedKernel {
    /// The angle.
    pub degrees: f64,
    /// None is empty.
    pub components: Vec<Shape>,
    /// The area of all components.
    pub area: f64,
    /// The perimeter of all components.
    pub perimeter: f64,
}

impl FixedKernel {
    /// A classical kernel, which is the same at every `angle`.
    pub fn classical(kernel: &ClassicalKernel, angle: Angle) -> Self {
        Self::new(angle, [(kernel.shape(), kernel.area(), kernel.perimeter())])
    }

    /// From the shape, area and perimeter of each component.
    fn new(angle: Angle, components: impl IntoIterator<Item = (Shape, f64, f64)>) -> Self {
        let mut kernel =
            Self { degrees: angle.degrees(), components: Vec::new(), area: 0.0, perimeter: 0.0 };
        for (shape, area, perimeter) in components {
            kernel.components.extend((shape != Shape::Empty).then_some(shape));
            kernel.area += area;
            kernel.perimeter += perimeter;
        }
        kernel
    }
}

impl From<&Kernel> for FixedKernel {
    fn from(kernel: &Kernel) -> Self {
        Self::new(kernel.angle(), [(kernel.shape(), kernel.area(), kernel.perimeter())])
    }
}

impl TryFrom<&KernelWithHoles> for FixedKernel {
    type Error = TooManyComponents;

    fn try_from(kernel: &KernelWithHoles) -> Result<Self, TooManyComponents> {
        let parts = kernel.components()?.map(|part| (part.shape(), part.area(), part.perimeter()));
        Ok(Self::new(kernel.angle(), parts))
    }
}
