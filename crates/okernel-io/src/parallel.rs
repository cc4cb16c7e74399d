//! A parallel map that keeps order and bounds memory.
//!
//! Every thread takes its turn at the source and at the sink, so one thread means one thread.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

/// How many items each thread may be ahead of the sink.
const LEAD: usize = 8;
/// That of a main thread, so that no result depends on which thread finds it.
const STACK_BYTES: usize = 8 << 20;

struct Outlet<Done, Sink, Error> {
    sink: Sink,
    delivered: usize,
    waiting: BTreeMap<usize, Done>,
    error: Option<Error>,
    is_stopped: bool,
}

/// How many threads can run at once.
pub fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// Passes `work(item)` to `sink` for each item in order.
///
/// # Errors
///
/// The sink's first, which stops the work.
pub fn map_in_order<Item, Done: Send, Error: Send>(
    threads: usize,
    items: impl Iterator<Item = Item> + Send,
    work: impl Fn(Item) -> Done + Sync,
    sink: impl FnMut(Done) -> Result<(), Error> + Send,
) -> Result<(), Error> {
    let source = Mutex::new(items.fuse().enumerate());
    let outlet = Mutex::new(Outlet {
        sink,
        delivered: 0,
        waiting: BTreeMap::new(),
        error: None,
        is_stopped: false,
    });
    let has_moved = Condvar::new();
    let worker = || {
        let _stop_others_on_panic = OnDrop(|| {
            lock(&outlet).is_stopped |= std::thread::panicking();
            has_moved.notify_all();
        });
        loop {
            let Some((number, item)) = lock(&source).next() else { return };
            let done = work(item);
            let mut outlet = lock(&outlet);
            outlet.deliver(number, done);
            has_moved.notify_all();
            let outlet = has_moved.wait_while(outlet, |outlet| {
                !outlet.is_stopped && outlet.waiting.len() >= LEAD * threads
            });
            if outlet.map_or(true, |outlet| outlet.is_stopped) {
                return;
            }
        }
    };
    std::thread::scope(|scope| {
        for _ in 1..threads {
            if let Err(error) =
                std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, worker)
            {
                tracing::warn!(%error, "running on fewer threads");
                break;
            }
        }
        worker();
    });
    lock(&outlet).error.take().map_or(Ok(()), Err)
}

impl<Done, Sink: FnMut(Done) -> Result<(), Error>, Error> Outlet<Done, Sink, Error> {
    fn deliver(&mut self, number: usize, done: Done) {
        self.waiting.insert(number, done);
        while !self.is_stopped
            && let Some(next) = self.waiting.remove(&self.delivered)
        {
            self.delivered += 1;
            self.error = (self.sink)(next).err();
            self.is_stopped = self.error.is_some();
        }
    }
}

/// A panic is passed on when its thread is joined, so poison adds nothing.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct OnDrop<Action: FnMut()>(Action);

impl<Action: FnMut()> Drop for OnDrop<Action> {
    fn drop(&mut self) {
        self.0();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    #[test]
    fn a_slow_item_holds_back_an_endless_source() {
        let (taken, mut seen) = (AtomicUsize::new(0), Vec::new());
        let work = |item: usize| {
            taken.fetch_add(1, Relaxed);
            if item == 0 {
                std::thread::sleep(std::time::Duration::from_millis(50));
            }
            item
        };
        let outcome = map_in_order(3, 0.., work, |item| {
            seen.push(item);
            assert!(taken.load(Relaxed) <= item + 3 * (LEAD + 1));
            if item == 500 { Err("full") } else { Ok(()) }
        });
        assert_eq!(outcome, Err("full"));
        assert!(seen.into_iter().eq(0..=500));
    }
}
