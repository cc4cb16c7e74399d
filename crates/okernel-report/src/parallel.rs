//! The workspace's one way to work in parallel: a map that keeps order and bounds memory.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{TryRecvError, sync_channel};

/// How many items each thread may be ahead of the sink.
const LEAD: usize = 8;

/// The stack of a main thread, so that no result depends on which thread finds it.
pub const STACK_BYTES: usize = 8 << 20;

/// How many threads can run at once.
pub fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// Passes `work(item)` to `sink` for each item in order. The calling thread takes the items and runs
/// the sink. With one thread it does the work too.
///
/// # Errors
///
/// The sink's first, which stops the work.
pub fn map_in_order<Item: Send, Done: Send, Error>(
    threads: usize,
    items: impl Iterator<Item = Item>,
    work: impl Fn(Item) -> Done + Sync,
    mut sink: impl FnMut(Done) -> Result<(), Error>,
) -> Result<(), Error> {
    let pool = (threads > 1).then(|| {
        let builder = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES);
        builder.build().inspect_err(|error| tracing::warn!(%error, "running on one thread"))
    });
    let Some(Ok(pool)) = pool else { return items.map(work).try_for_each(sink) };
    let (work, is_stopped) = (&work, &AtomicBool::new(false));
    pool.in_place_scope_fifo(|scope| {
        let (mut items, mut pending) = (items.fuse(), VecDeque::new());
        let mut start_next = |pending: &mut VecDeque<_>| {
            let (item, (sender, receiver)) = (items.next()?, sync_channel(1));
            pending.push_back(receiver);
            scope.spawn_fifo(move |_| {
                if !is_stopped.load(Relaxed) {
                    // Nobody listens once the sink has failed.
                    let _ = sender.send(work(item));
                }
            });
            Some(())
        };
        while !pending.is_empty() || start_next(&mut pending).is_some() {
            let done = match pending[0].try_recv() {
                Err(TryRecvError::Empty)
                    if pending.len() < LEAD * threads && start_next(&mut pending).is_some() =>
                {
                    continue;
                }
                ready => ready.or_else(|_| pending[0].recv()),
            };
            // Work that sent nothing has panicked, and the end of the scope passes that on.
            let Ok(done) = done else { break };
            pending.pop_front();
            sink(done).inspect_err(|_| is_stopped.store(true, Relaxed))?;
        }
        Ok(())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;
    use std::sync::atomic::AtomicUsize;

    #[rstest]
    fn a_slow_item_holds_back_an_endless_source(#[values(1, 3)] threads: usize) {
        let (taken, mut seen) = (AtomicUsize::new(0), Vec::new());
        let work = |item: usize| {
            taken.fetch_add(1, Relaxed);
            if item == 0 {
                std::thread::sleep(std::time::Duration::from_millis(50));
            }
            item
        };
        let outcome = map_in_order(threads, 0.., work, |item| {
            seen.push(item);
            assert!(taken.load(Relaxed) <= item + threads * LEAD);
            if item == 500 { Err("full") } else { Ok(()) }
        });
        assert_eq!(outcome, Err("full"));
        assert!(seen.into_iter().eq(0..=500));
    }

    #[test]
    #[should_panic(expected = "item 7")]
    fn a_panic_reaches_the_caller() {
        let work = |item: usize| assert!(item != 7, "item 7");
        let _ = map_in_order(2, 0..100, work, Ok::<(), ()>);
    }
}
