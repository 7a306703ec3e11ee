//! Applies a function to many items on several threads, and gives the results in order, in bounded memory.
//!
//! Each thread takes one item at a time, so that slow items spread over all threads.

use std::collections::VecDeque;
use std::sync::{Arc, Condvar, Mutex, MutexGuard};
use std::time::Duration;
use std::{io, thread};

/// Threads take no new item while the results that wait have more bytes than this.
const BUDGET: usize = 1 << 20;
/// A result waits at most this long to be collected.
const TICK: Duration = Duration::from_millis(20);
/// More threads than this would only use up what the system has.
const MAX_THREADS: usize = 1024;
const UNPOISONED: &str = "no thread panics while it holds a lock";

/// An iterator over the results in order, a few at a time. It yields at least once per [`TICK`], even if no
/// result is ready, so that the caller can show progress.
pub struct OrderedResults<R>(Arc<Shared<R>>);

struct Shared<R> {
    queue: Mutex<Queue<R>>,
    to_collector: Condvar,
    to_workers: Condvar,
}

struct Queue<R> {
    /// Slot `i` holds the result of item `collected + i` and its size, once that result is ready.
    slots: VecDeque<Option<(R, usize)>>,
    collected: u64,
    bytes: usize,
}

impl<R: Send + 'static> OrderedResults<R> {
    /// `work` gives a result with its size on the heap. The threads are never joined, so that one
    /// which waits for input cannot hold up the end of the program.
    /// If the system refuses a thread, those that have started do the work.
    pub fn map<T>(
        threads: usize,
        items: impl Iterator<Item = T> + Send + 'static,
        work: impl Fn(T) -> (R, usize) + Clone + Send + 'static,
    ) -> io::Result<Self> {
        let queue = Mutex::new(Queue { slots: VecDeque::new(), collected: 0, bytes: 0 });
        let shared = Arc::new(Shared { queue, to_collector: Condvar::new(), to_workers: Condvar::new() });
        let items = Arc::new(Mutex::new(items.fuse().zip(0..)));
        for started in 0..threads.min(MAX_THREADS) {
            let (shared, items, work) = (Arc::clone(&shared), Arc::clone(&items), work.clone());
            let spawned = thread::Builder::new().spawn(move || {
                let take = || items.lock().expect(UNPOISONED).next();
                while let Some((item, number)) = take() {
                    let (result, bytes) = work(item);
                    shared.deliver(number, result, bytes + size_of::<R>());
                }
            });
            match spawned {
                Err(error) if started == 0 => return Err(error),
                Err(_) => break,
                Ok(_) => {}
            }
        }
        Ok(Self(shared))
    }
}

impl<R> Shared<R> {
    fn lock(&self) -> MutexGuard<'_, Queue<R>> {
        self.queue.lock().expect(UNPOISONED)
    }

    /// Stores a result, and then waits while too many bytes are stored. Waiting first could hold back the
    /// result that is next in order.
    fn deliver(&self, number: u64, result: R, bytes: usize) {
        let mut queue = self.lock();
        let slot = (number - queue.collected) as usize;
        if queue.slots.len() <= slot {
            queue.slots.resize_with(slot + 1, || None);
        }
        queue.slots[slot] = Some((result, bytes));
        queue.bytes += bytes;
        if queue.is_pressing() {
            self.to_collector.notify_one();
        }
        drop(self.to_workers.wait_while(queue, |queue| queue.bytes > BUDGET).expect(UNPOISONED));
    }
}

impl<R> Queue<R> {
    /// Tells whether collecting now would keep the workers from waiting.
    fn is_pressing(&self) -> bool {
        self.bytes > BUDGET / 2 && matches!(self.slots.front(), Some(Some(_)))
    }
}

impl<R> Iterator for OrderedResults<R> {
    type Item = Vec<R>;

    fn next(&mut self) -> Option<Vec<R>> {
        // Every worker holds a reference until it ends.
        let finished = Arc::strong_count(&self.0) == 1;
        let timeout = if finished { Duration::ZERO } else { TICK };
        let waited = self.0.to_collector.wait_timeout_while(self.0.lock(), timeout, |queue| !queue.is_pressing());
        let (mut queue, mut ready) = (waited.expect(UNPOISONED).0, Vec::new());
        while let Some((result, bytes)) = queue.slots.front_mut().and_then(Option::take) {
            queue.slots.pop_front();
            queue.collected += 1;
            queue.bytes -= bytes;
            ready.push(result);
        }
        self.0.to_workers.notify_all();
        (!finished || !ready.is_empty()).then_some(ready)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::atomic::{AtomicUsize, Ordering};

    #[test]
    fn results_keep_their_order() {
        let work = |item: u64| {
            if item.is_multiple_of(7) {
                thread::yield_now();
            }
            (item * item, item as usize % 5 * BUDGET / 100)
        };
        assert!(OrderedResults::map(3, 0..5_000, work).unwrap().flatten().eq((0..5_000).map(|item| item * item)));
    }

    #[test]
    fn an_endless_input_is_read_only_as_far_as_the_budget_allows() {
        static TAKEN: AtomicUsize = AtomicUsize::new(0);
        let items = std::iter::repeat_with(|| TAKEN.fetch_add(1, Ordering::Relaxed));
        let (threads, mut collected) = (3, 0);
        for ready in OrderedResults::map(threads, items, |item| (item, BUDGET / 10)).unwrap().take(200) {
            collected += ready.len();
            assert!(TAKEN.load(Ordering::Relaxed) <= collected + 10 + threads);
        }
    }
}
