//! The kernel at one angle.

use super::AngleChoice;
use crate::columns::Fields;
use crate::geometry::Geometry;
use crate::refusal::Refusal;
use crate::subject::Subject;
use okernel::engine::KernelRecord;
use okernel::{Angle, ClassicalKernel, KernelRegion, Orientations, Shape};

/// Asks for the kernel at one angle.
#[derive(Clone, Debug)]
pub struct KernelQuestion {
    orientations: Option<Orientations>,
    angle: AngleChoice,
}

impl KernelQuestion {
    /// Without `orientations` it asks for the classical kernel, which is the same at every angle.
    pub fn new(orientations: Option<Orientations>, angle: impl Into<AngleChoice>) -> Self {
        Self { orientations, angle: angle.into() }
    }

    /// Answers it for one polygon.
    ///
    /// # Errors
    ///
    /// If the kernel has too many components.
    pub fn answer(&self, subject: &Subject) -> Result<FixedKernel, Refusal> {
        let angle = self.angle.of(subject);
        match &self.orientations {
            Some(set) => FixedKernel::new(&subject.solver(set)?.kernel(angle), angle),
            None => {
                let kernel =
                    FixedKernel::new(&ClassicalKernel::with_holes(&subject.polygon), angle)?;
                Ok(FixedKernel { is_classical: true, ..kernel })
            }
        }
    }
}

/// A kernel of any kind, with its components listed.
#[derive(Clone, Debug)]
pub struct FixedKernel {
    pub(crate) angle: Angle,
    pub(crate) shapes: Vec<Shape>,
    pub(crate) area: f64,
    pub(crate) perimeter: f64,
    pub(crate) is_classical: bool,
}

impl FixedKernel {
    pub(crate) fn new(kernel: &impl KernelRegion, angle: Angle) -> Result<Self, Refusal> {
        Ok(Self {
            angle,
            shapes: kernel.shapes()?,
            area: kernel.area(),
            perimeter: kernel.perimeter(),
            is_classical: false,
        })
    }

    /// One shape for each component, in the subject's plane.
    pub fn shapes(&self) -> &[Shape] {
        &self.shapes
    }

    /// The area of all components.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// The perimeter of all components.
    pub fn perimeter(&self) -> f64 {
        self.perimeter
    }

    /// The kernel in the input's coordinates.
    pub fn geometry(&self, subject: &Subject) -> Geometry {
        subject.placed(self.shapes.iter().cloned())
    }

    pub(super) fn record(&self, subject: &Subject) -> KernelRecord {
        KernelRecord {
            angle: Some(self.angle.degrees()),
            components: self.shapes.len(),
            area: self.area,
            perimeter: self.perimeter,
            kernel: self.geometry(subject).0,
        }
    }
}

pub(super) fn fields(kernel: Option<&FixedKernel>, fields: &mut Fields) {
    fields.number("angle", kernel.map(|kernel| kernel.angle.degrees()));
    fields.count("components", kernel.map(|kernel| kernel.shapes.len()));
    fields.number("area", kernel.map(FixedKernel::area));
    fields.number("perimeter", kernel.map(FixedKernel::perimeter));
}
