//! Runs the core's long computations: it lends them memory and threads, and watches the clock.

pub mod memory;
#[cfg(feature = "threads")]
mod pool;

use crate::error::{Error, Result};
use ladder_invariants::{Join, Progress, Sizes, Workspace};
use memory::zeros;
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex, PoisonError};

type Report = dyn FnMut(&str, f64) -> ControlFlow<()> + Send;

/// The user's settings for long work.
#[derive(Clone, Default)]
pub struct Control {
    pub report: Option<Arc<Mutex<Report>>>,
    #[cfg(feature = "threads")]
    pub threads: Option<std::num::NonZero<usize>>,
    #[cfg(feature = "threads")]
    pub deadline: Option<std::time::Instant>,
}

#[cfg(feature = "threads")]
impl Control {
    pub fn workers(&self) -> usize {
        self.threads.map_or_else(pool::cores, std::num::NonZero::get).min(pool::MAX_WORKERS)
    }

    pub fn is_late(&self) -> bool {
        self.deadline.is_some_and(|deadline| std::time::Instant::now() >= deadline)
    }

    /// Lends `work` a pool of this many workers, or none if it has to do alone.
    pub fn with_pool<T>(workers: usize, work: impl FnOnce(Option<&dyn Join>) -> T) -> T {
        if workers > 1 { work(Some(&pool::Pool::new(workers))) } else { work(None) }
    }
}

#[cfg(not(feature = "threads"))]
impl Control {
    pub fn workers(&self) -> usize {
        1
    }

    pub fn is_late(&self) -> bool {
        false
    }

    pub fn with_pool<T>(_: usize, work: impl FnOnce(Option<&dyn Join>) -> T) -> T {
        work(None)
    }
}

impl Control {
    /// Runs `work`, which the progress callback knows by `name`. It has these `sizes` with all the workers, and
    /// `sizes_for` gives those with fewer. When memory is short, it gets fewer workers, and then the least workspace.
    pub fn run<T>(
        &self,
        name: &str,
        sizes: Sizes,
        sizes_for: impl Fn(usize) -> ladder_invariants::Result<Sizes>,
        work: impl FnOnce(&mut Workspace<'_>) -> ladder_invariants::Result<T>,
    ) -> Result<T> {
        // A worker takes several primes at a time, and a prime gives about one limb. More threads would be idle.
        let mut workers = self.workers().min(sizes.limb_count.div_ceil(4));
        let mut memory = zeros(sizes.fastest_workspace);
        while memory.is_err() && workers > 1 {
            workers = workers.div_ceil(2);
            memory = zeros(sizes_for(workers)?.fastest_workspace);
        }
        let mut memory = memory.or_else(|_| zeros(sizes.least_workspace))?;

        let mut stopped = None;
        let mut watch = |progress| {
            stopped = stopped.take().or_else(|| self.reason_to_stop(name, progress));
            if stopped.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let outcome = Self::with_pool(workers, |pool| {
            let workspace = Workspace::new(&mut memory).with_progress(&mut watch);
            work(&mut if let Some(pool) = pool { workspace.with_join(pool) } else { workspace })
        });
        stopped.map_or_else(|| Ok(outcome?), Err)
    }

    fn reason_to_stop(&self, name: &str, Progress { done, total, .. }: Progress) -> Option<Error> {
        if self.is_late() {
            return Some(Error::OutOfTime);
        }
        let mut report = self.report.as_ref()?.lock().unwrap_or_else(PoisonError::into_inner);
        report(name, f64::from(done) / f64::from(total)).is_break().then_some(Error::Cancelled)
    }
}
