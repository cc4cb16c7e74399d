//! One polygon and its kernel, beside area and perimeter against the angle.

mod chart;
mod contents;
mod curve;
mod legend;
mod map;
mod page;
mod sheet;
mod starts;
mod svg;

pub use contents::{Picture, Plot};

impl Picture<'_> {
    /// A still picture.
    pub fn svg(&self) -> String {
        sheet::draw(self)
    }

    /// An HTML page on which the kernel turns. There is none unless the polygon was swept, which
    /// [`Plot::turning`] makes sure of for all but the classical kernel.
    pub fn page(&self) -> Option<String> {
        self.swept.as_ref().map(|swept| page::draw(self, swept))
    }
}
