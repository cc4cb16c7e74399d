//! The module `okernel._native`. It takes and gives WKB and plain values, which the package in
//! `python/` turns into Shapely geometries and result classes.

#![cfg(feature = "python")]

mod angle;
mod background;
mod batch;
mod prepare;
mod question;
mod reading;
mod single;
mod table;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        angle::ExactAngle,
        batch::answer_many,
        prepare::{prepare, read_map},
        question::Question,
        single::Polygon,
    };
}
