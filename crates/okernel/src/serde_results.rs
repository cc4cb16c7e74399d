//! Writes results as their [`records`].

use std::convert::identity;

use serde::ser::Error as _;
use serde::{Serialize, Serializer};

use crate::geometry::Geometry;
use crate::records::{
    self, CoverRecord, KernelRecord, MarginRecord, OptimumRecord, StartRecord, SummaryRecord,
};
use crate::serde::Encode;
use crate::{
    Angle, ClassicalKernel, Cover, Interval, Kernel, KernelRegion, KernelWithHoles, Margin,
    MonotonePath, Optimum, Region, Shape, Start, Summary, TooManyComponents,
};

/// A result, and the record that is written for it.
macro_rules! encode_as {
    ($kind:ident $(<$kernel:ident>)?, $record:expr) => {
        impl $(<$kernel: KernelRegion>)? Encode for $kind $(<$kernel>)? {
            fn encode<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let record: fn(&Self) -> Result<_, TooManyComponents> = $record;
                record(self).map_err(S::Error::custom)?.serialize(serializer)
            }
        }
    };
}

encode_as!(Shape, |shape| Ok(Geometry::of([shape.clone()])));
encode_as!(MonotonePath, |path| Ok(Geometry::of([Shape::Path(path.points().into())])));
encode_as!(Region, |region| Ok(Geometry::of_region(&region.shape())));
encode_as!(Start, |start| Ok(StartRecord::new(start, &identity)));
encode_as!(Cover, |cover| Ok(CoverRecord::new(cover, &identity)));
encode_as!(Interval, |interval| Ok(records::interval(interval)));
encode_as!(Optimum<K>, |best| Ok(OptimumRecord::new(best, Geometry::of(best.kernel().shapes()?))));
encode_as!(Summary<K>, |summary| SummaryRecord::new(summary, &identity));
encode_as!(Margin<K>, |margin| MarginRecord::new(margin, &identity));
encode_as!(Kernel, |kernel| kernel_record(kernel, Some(kernel.angle())));
encode_as!(KernelWithHoles, |kernel| kernel_record(kernel, Some(kernel.angle())));
encode_as!(ClassicalKernel, |kernel| kernel_record(kernel, None));

fn kernel_record(
    kernel: &impl KernelRegion,
    angle: Option<Angle>,
) -> Result<KernelRecord, TooManyComponents> {
    let shapes = kernel.shapes()?;
    Ok(KernelRecord {
        angle: angle.map(|angle| angle.degrees()),
        components: shapes.len(),
        area: kernel.area(),
        perimeter: kernel.perimeter(),
        kernel: Geometry::of(shapes),
    })
}
