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
const MAX_WORKERS: usize = 64;

/// The number of cores. It is remembered, because asking takes longer than a small ladder does.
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
        Self { workers: workers.min(MAX_WORKERS), started: OnceLock::new() }
    }

    fn start(&self) -> Started {
        let mut threads = Vec::new();
        let builder = ThreadPoolBuilder::new().num_threads(self.workers - 1).spawn_handler(|worker| {
            threads.push(thread::Builder::new().name("ladder".into()).spawn(|| worker.run())?);
            Ok(())
        });
        Started { pool: builder.build().ok(), threads }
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
        // Python runs signal handlers only on its main thread, so `here` has to stay on this one.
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
