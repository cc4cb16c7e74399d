//! Messages and progress on standard error.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use okernel_report::engine::printable;
use std::io::Write;
use std::time::Duration;

pub(crate) fn error(message: &str) {
    say("error", message);
}

pub(crate) fn warning(message: &str) {
    say("warning", message);
}

fn say(level: &str, message: &str) {
    // There is nowhere left to report that standard error is closed.
    let _ = writeln!(
        std::io::stderr(),
        "{level}: {}",
        printable(&okernel_io::engine::abridged(message))
    );
}

/// A bar that appears once a run has lasted a moment, if standard error is a terminal.
pub(crate) struct Progress {
    bar: ProgressBar,
    is_waiting: bool,
}

impl Progress {
    pub(crate) fn new(total_bytes: Option<u64>) -> Self {
        let template = match total_bytes {
            Some(_) => "{wide_bar} {percent:>3}%  {msg}, {eta} left",
            None => "{spinner} {msg} in {elapsed}",
        };
        let style = ProgressStyle::with_template(template).expect("the template is valid");
        let bar = ProgressBar::with_draw_target(total_bytes, ProgressDrawTarget::hidden());
        Self { bar: bar.with_style(style).with_finish(ProgressFinish::AndClear), is_waiting: true }
    }

    pub(crate) fn update(&mut self, bytes_read: u64, polygons: usize) {
        if self.is_waiting && self.bar.elapsed() > Duration::from_millis(300) {
            self.is_waiting = false;
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.set_position(bytes_read);
        self.bar.set_message(format!("{polygons} polygons"));
    }

    /// Takes the bar off the screen while `print` runs.
    pub(crate) fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }
}
