//! How a run ends.

use std::io;

/// The exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Answered = 0,
    /// Some polygon was refused.
    Refused = 1,
    /// A wrong call, or a file that could not be read or written.
    Failed = 2,
}

/// What stops a run early.
#[derive(Debug)]
pub(crate) enum Failure {
    /// The reader of the output has gone, as `head` does. That is no fault.
    ClosedPipe,
    Message(Status, String),
}

impl Failure {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self::Message(Status::Failed, message.into())
    }

    pub(crate) fn writing(name: &str, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::new(format!("cannot write {name}: {error}")),
        }
    }
}
