//! Text for people: a report on one polygon, and a table of many.

mod advice;
mod angles;
mod cells;
mod report;
mod starts;
mod table;

pub(crate) use report::report;
pub(crate) use table::TextTable;
