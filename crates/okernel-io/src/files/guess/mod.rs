//! Tells data from what people write around them: titles, headers, units and totals.
//!
//! A line that could be data is never dropped in silence. It is read, refused or named in a warning.

mod axis_names;
pub(crate) mod column_names;
pub(crate) mod second_ring;
pub(crate) mod table_header;
pub(crate) mod titles;
pub(crate) mod totals;
pub(crate) mod unnamed_columns;
pub(crate) mod vertex_header;
