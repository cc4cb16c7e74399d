//! Work on another thread, while the calling one watches for Ctrl-C.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use okernel_report::Refusal;
use okernel_report::engine::STACK_BYTES;
use pyo3::prelude::*;

use crate::reading::value_error;

/// How long the caller waits before it looks for a signal.
const PATIENCE: Duration = Duration::from_millis(50);

/// Runs `work`, whose flag is set once nobody waits for it. The thread is not joined, so that Ctrl-C
/// returns at once. The caller runs `meanwhile` whenever it has waited a little.
pub(crate) fn background<T: Send + 'static>(
    py: Python,
    mut meanwhile: impl FnMut() -> PyResult<()>,
    work: impl FnOnce(Arc<AtomicBool>) -> T + Send + 'static,
) -> PyResult<T> {
    let (sender, mut receiver) = mpsc::channel();
    let is_abandoned = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&is_abandoned);
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || sender.send(work(flag)))?;
    loop {
        let inbox = &mut receiver;
        match py.detach(move || inbox.recv_timeout(PATIENCE)) {
            Ok(done) => return Ok(done),
            Err(RecvTimeoutError::Disconnected) => return Err(value_error(Refusal::Bug)),
            Err(RecvTimeoutError::Timeout) => {
                py.check_signals()
                    .and_then(|()| meanwhile())
                    .inspect_err(|_| is_abandoned.store(true, Relaxed))?;
            }
        }
    }
}
