//! The threads that the command lends to the library for one long computation.

use ladder_invariants::Join;
use rayon_core::{ThreadPool, ThreadPoolBuilder};

/// The library shares its work among at most this many workers.
const MAX_WORKERS: usize = 64;

/// A pool of threads, which works beside the calling thread.
pub struct Workers(ThreadPool);

/// Gives the numbers of workers to try in turn when threads or memory are short: `most`, half of it, down to 2.
pub fn fewer_and_fewer(most: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(most.min(MAX_WORKERS)), |count| Some(count.div_ceil(2))).take_while(|&count| count > 1)
}

impl Workers {
    /// Starts threads for at most this many workers, if the system gives any.
    pub fn start(most: usize) -> Option<Self> {
        fewer_and_fewer(most).find_map(|count| ThreadPoolBuilder::new().num_threads(count - 1).build().ok()).map(Self)
    }
}

impl Join for Workers {
    fn workers(&self) -> usize {
        self.0.current_num_threads() + 1
    }

    fn join(&self, here: &mut dyn FnMut(), elsewhere: &mut (dyn FnMut() + Send)) {
        // Rayon's own `join` would move `here`, which watches the clock and shows the progress, into the pool.
        self.0.in_place_scope(|scope| {
            scope.spawn(|_| elsewhere());
            here();
        });
    }
}
