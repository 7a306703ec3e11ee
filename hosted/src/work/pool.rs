//! The threads that a call lends to the core.
//!
//! A pool starts when the core first shares work, and has ended when the call returns. So a small ladder
//! starts no thread, and a child of `fork` inherits no pool whose threads it lacks.

use ladder_invariants::Join;
use rayon_core::{ThreadPool, ThreadPoolBuilder};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, JoinHandle};

/// The core uses no more workers than this.
pub const MAX_WORKERS: usize = 64;

/// Gives the number of cores. It is remembered, because asking takes longer than a small ladder does.
pub fn cores() -> usize {
    // A lock could be inherited by a child of `fork` while it is held.
    static CORES: AtomicUsize = AtomicUsize::new(0);
    if CORES.load(Ordering::Relaxed) == 0 {
        CORES.store(thread::available_parallelism().map_or(1, usize::from), Ordering::Relaxed);
    }
    CORES.load(Ordering::Relaxed)
}

/// The workers of one call, of which the calling thread is one.
pub struct Pool {
    workers: usize,
    started: OnceLock<Started>,
}

struct Started {
    /// This is `None` if the system would not give the threads.
    pool: Option<ThreadPool>,
    threads: Vec<JoinHandle<()>>,
}

impl Pool {
    pub fn new(workers: usize) -> Self {
        Self { workers, started: OnceLock::new() }
    }

    /// Starts a thread for each other worker. If the system refuses, half as many are tried.
    fn start(&self) -> Started {
        let mut threads = Vec::new();
        let mut counts = std::iter::successors(Some(self.workers - 1), |&count| (count > 1).then_some(count / 2));
        let pool = counts.find_map(|count| {
            let builder = ThreadPoolBuilder::new().num_threads(count).spawn_handler(|worker| {
                threads.push(thread::Builder::new().name("ladder".into()).spawn(|| worker.run())?);
                Ok(())
            });
            builder.build().ok()
        });
        Started { pool, threads }
    }
}

impl Join for Pool {
    fn workers(&self) -> usize {
        self.workers
    }

    fn join(&self, here: &mut dyn FnMut(), elsewhere: &mut (dyn FnMut() + Send)) {
        let Some(pool) = &self.started.get_or_init(|| self.start()).pool else {
            here();
            return elsewhere();
        };
        // Rayon's own `join` would move `here` into the pool, but the progress callback has to stay on this thread.
        pool.in_place_scope(|scope| {
            scope.spawn(|_| elsewhere());
            here();
        });
    }
}

impl Drop for Started {
    fn drop(&mut self) {
        drop(self.pool.take());
        for thread in self.threads.drain(..) {
            // A panic in a task has already reached the caller through its scope.
            let _ = thread.join();
        }
    }
}
