//! A look at a long search while it runs.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::Arc;

/// Hears now and then what share of its greatest work a search for starts has done, and may stop it.
#[derive(Clone)]
pub struct Watch(pub(super) Arc<dyn Fn(f64) -> ControlFlow<()> + Send + Sync>);

impl Watch {
    /// The search stops with a refusal if `hear` breaks.
    pub fn new(hear: impl Fn(f64) -> ControlFlow<()> + Send + Sync + 'static) -> Self {
        Self(Arc::new(hear))
    }
}

impl Default for Watch {
    fn default() -> Self {
        Self::new(|_| ControlFlow::Continue(()))
    }
}

impl fmt::Debug for Watch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Watch")
    }
}
