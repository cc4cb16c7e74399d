//! Messages and progress on standard error.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use okernel_report::Watch;
use okernel_report::engine::printable;
use std::io::Write;
use std::ops::ControlFlow;
use std::time::Duration;

pub(crate) fn error(message: &str) {
    say("error", message);
}

pub(crate) fn warning(message: &str) {
    say("warning", message);
}

pub(crate) fn note(message: &str) {
    say("note", message);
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
}

impl Progress {
    pub(crate) fn new(total_bytes: Option<u64>) -> Self {
        let template = match total_bytes {
            Some(_) => "{wide_bar} {percent:>3}%  {msg}, {eta} left",
            None => "{spinner} {msg} in {elapsed}",
        };
        let style = ProgressStyle::with_template(template).expect("the template is valid");
        let bar = ProgressBar::with_draw_target(total_bytes, ProgressDrawTarget::hidden());
        Self { bar: bar.with_style(style).with_finish(ProgressFinish::AndClear) }
    }

    pub(crate) fn update(&self, bytes_read: u64, polygons: usize) {
        self.bar.set_position(bytes_read);
        show(&self.bar, format!("{polygons} polygons"));
    }

    /// Shows how a search for starts is getting on.
    pub(crate) fn watch(&self) -> Watch {
        let bar = self.bar.downgrade();
        Watch::new(move |share| {
            let message = format!("seeking starts, {:.0}% of the most work", 100.0 * share);
            bar.upgrade().inspect(|bar| show(bar, message));
            ControlFlow::Continue(())
        })
    }

    /// Takes the bar off the screen while `print` runs.
    pub(crate) fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }
}

fn show(bar: &ProgressBar, message: String) {
    if bar.is_hidden() && bar.elapsed() > Duration::from_millis(300) {
        bar.set_draw_target(ProgressDrawTarget::stderr());
    }
    bar.set_message(message);
}
