//! Counts work, and lets the caller watch it.

use std::ops::ControlFlow;

use super::SearchError;

/// The steps between two reports.
const INTERVAL: u64 = 1 << 22;

pub(super) struct Meter<'a> {
    spent: u64,
    limit: u64,
    /// When the present stage has to settle for what it has.
    deadline: u64,
    watch: &'a mut dyn FnMut(f64) -> ControlFlow<()>,
}

impl<'a> Meter<'a> {
    pub(super) fn new(limit: u64, watch: &'a mut dyn FnMut(f64) -> ControlFlow<()>) -> Self {
        Self { spent: 0, limit, deadline: limit, watch }
    }

    pub(super) fn spend(&mut self, steps: usize) -> Result<(), SearchError> {
        let before = self.spent;
        self.spent += steps as u64;
        let share = (self.spent as f64 / self.limit as f64).min(1.0);
        if before / INTERVAL != self.spent / INTERVAL && (self.watch)(share).is_break() {
            return Err(SearchError::Stopped);
        }
        Ok(())
    }

    pub(super) fn spent(&self) -> u64 {
        self.spent
    }

    pub(super) fn is_overdue(&self) -> bool {
        self.spent >= self.deadline
    }

    /// Begins a stage that only polishes the answer. It gets a small share of the limit.
    pub(super) fn begin_polish(&mut self) {
        self.deadline = self.spent + self.limit / 50;
    }
}
