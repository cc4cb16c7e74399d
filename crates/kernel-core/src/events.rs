//! From the pivots of all directions to a stream of cells.
//!
//! This is a kinetic data structure. What is known of the kernel rests on *certificates*: signs that
//! hold until an angle that is computed with them. An *event* is an angle at which some expire, and
//! only those are decided again.
//!
//! ```text
//! PivotTable ─▶ TurningCuts ─▶ KineticOutline ─▶ KineticKernel ─▶ EventLoop ─▶ CellRef
//!               pivots, strips  one component     all components
//! ```

mod arcs;
mod component;
mod cuts;
mod event_loop;
mod kinetic;
mod table;
mod transition;

pub use component::{Detail, Event, KineticOutline};
pub use cuts::TurningCuts;
pub use event_loop::{CellRef, EventLoop};
pub use kinetic::{KineticKernel, TurningKernel};
pub use table::{PivotChange, PivotTable, VertexDirection};
pub use transition::Transition;
