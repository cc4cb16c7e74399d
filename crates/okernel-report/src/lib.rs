#![doc = include_str!("../README.md")]

// Each line uses only those above it.
//
//     token, remedy             numbers as text, and what could be done about a fault
//     refusal, caveat           why there is no answer, and what to know about one
//     geometry/                 an answer's shape as GeoJSON, WKT and WKB
//     subject                   one part of a feature, as a valid polygon in its plane
//     location                  a given point, in that polygon
//     columns, question/        each question, with its answer, its columns and its JSON
//     job, neighbours, ledger   the rows of a batch, and what is said about all of them
//     text/, encode/            rows as prose, JSON, GeoJSON, CSV and GeoPackage
//     prepare/                  from a rough outline to valid polygons
//     picture/                  SVG, and the page that turns

mod caveat;
mod columns;
mod encode;
mod geometry;
mod job;
mod ledger;
mod location;
mod neighbours;
#[cfg(feature = "threads")]
mod parallel;
mod phrases;
mod picture;
mod prepare;
mod question;
mod refusal;
mod remedy;
mod subject;
mod text;
mod token;

pub use caveat::Caveat;
pub use columns::{Column, Kind, Value};
pub use encode::{Encoder, FlatRow, Layout};
#[cfg(feature = "geopackage")]
pub use encode::{GeoPackage, PackageError, PackedRow};
pub use geometry::Geometry;
pub use job::{Job, Origin, Row};
pub use ledger::{Entry, Ledger};
pub use okernel_io as io;
pub use picture::{Picture, Plot};
pub use prepare::{ChangeLog, Outline, Preparation, Step, nest};
pub use question::{
    AngleChoice, Answer, CoverQuestion, Covered, FixedKernel, KernelQuestion, PathQuestion,
    Question, ReachQuestion, Reached, Route, SweepQuestion, Swept, Watch,
};
pub use refusal::Refusal;
pub use remedy::{Remedy, Wording};
pub use subject::{Settings, Subject};

/// What the crates of this workspace share. It may change in any release.
#[doc(hidden)]
pub mod engine {
    #[cfg(feature = "threads")]
    pub use crate::parallel::{STACK_BYTES, cores, map_in_order};
    pub use crate::{phrases::printable, refusal::guard};
}
