//! What the checks are given.

use checker::Figure;
use okernel::{Kernel, KernelWithHoles, Orientations, PolygonWithHoles};

/// A polygon and its orientations, as the product holds them and as the checker does.
pub(super) struct Trial<'a> {
    pub(super) polygon: &'a PolygonWithHoles,
    pub(super) orientations: Orientations,
    pub(super) figure: &'a Figure,
}

impl Trial<'_> {
    pub(super) fn is_simple(&self) -> bool {
        self.polygon.holes().is_empty()
    }

    pub(super) fn simple_kernel(&self, angle: okernel::Angle) -> Option<Kernel> {
        self.is_simple().then(|| Kernel::new(self.polygon.outer(), &self.orientations, angle))
    }

    pub(super) fn kernel(&self, angle: okernel::Angle) -> KernelWithHoles {
        match self.simple_kernel(angle) {
            Some(kernel) => KernelWithHoles::assemble(
                &mut [kernel].into_iter().filter(|it| !it.is_empty()),
                angle,
            ),
            None => KernelWithHoles::new(self.polygon, &self.orientations, angle),
        }
    }
}
