//! Solves batches on the threads of a [`Join`], without leaving the progress callback silent.
//!
//! Only the calling thread may report, and a pool may run the other workers before or after it instead of
//! beside it. So they work freely only while the calling thread does. Before it has begun they share a small
//! allowance, and once it has finished they stop. What they leave unsolved is dealt again.
//!
//! The flags are only loaded and stored, since small processors have no other atomic operation. They carry
//! no data, so a stale value costs only time.

use super::batch::{Batch, Solver};
use crate::error::Result;
use crate::join::{Join, MAX_WORKERS};
use crate::progress::Meter;
use crate::workspace::Arena;
use core::ops::ControlFlow;
use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

/// The intervals of work that the other workers may spend while the calling thread cannot report.
const ALLOWANCE: u8 = 64;

// The states of a worker.
const AWAITED: u8 = 0;
const BUSY: u8 = 1;
const GONE: u8 = 2;

/// One worker's part of a round: batches that it solves one after another, and its own memory.
pub struct Share<'a> {
    pub batches: &'a mut [Batch],
    pub memory: Arena<'a>,
}

/// The calling thread's own work in a round.
type Lead<'a> = &'a mut dyn FnMut(&mut Meter<'_>) -> Result<()>;

/// The workers of one round.
pub struct Crew<'a> {
    join: &'a dyn Join,
    solver: &'a dyn Solver,
    workers: usize,
    /// The state of the calling thread, and then that of each other worker.
    states: [AtomicU8; MAX_WORKERS],
    allowance: AtomicU8,
}

impl<'a> Crew<'a> {
    pub fn new(join: &'a dyn Join, solver: &'a dyn Solver, workers: usize) -> Self {
        Self { join, solver, workers, states: [const { AtomicU8::new(AWAITED) }; _], allowance: ALLOWANCE.into() }
    }

    /// Whether a worker other than the calling thread is solving its share.
    pub fn is_busy(&self) -> bool {
        self.states[1..self.workers].iter().any(|state| state.load(Relaxed) == BUSY)
    }

    /// How many workers have begun, and how many there are.
    pub fn attendance(&self) -> [u64; 2] {
        let begun = self.states[..self.workers].iter().filter(|state| state.load(Relaxed) != AWAITED);
        [begun.count() as u64, self.workers as u64]
    }

    /// Runs `lead` on this thread, and meanwhile lets the other workers solve the `shares`.
    pub fn run(&self, shares: &mut [Share<'_>], meter: &mut Meter<'_>, lead: Lead<'_>) -> Result<()> {
        let mut outcome = meter.report();
        if shares.is_empty() || outcome.is_err() {
            self.states[0].store(BUSY, Relaxed);
            outcome = outcome.and_then(|()| lead(meter));
            self.states[0].store(GONE, Relaxed);
            return outcome;
        }
        // The report renews the allowance. A pool that has used it up would only waste another.
        if self.allowance.load(Relaxed) > 0 {
            self.allowance.store(ALLOWANCE, Relaxed);
        }
        let (near, far) = shares.split_at_mut(shares.len() / 2);
        let first = near.len() + 1;
        self.join.join(&mut || outcome = self.run(near, meter, lead), &mut || self.help(far, first));
        outcome.and_then(|()| meter.report())
    }

    /// Solves `shares` as the workers from number `first` on.
    fn help(&self, shares: &mut [Share<'_>], first: usize) {
        if let [Share { batches, memory }] = shares {
            let mut listen = |_| if self.may_go_on(1) { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
            let meter = &mut Meter::new(Some(&mut listen));
            if meter.report().is_ok() {
                self.states[first].store(BUSY, Relaxed);
                // The calling thread meets any error but a stop in its own batches too.
                let _ = batches.iter_mut().try_for_each(|batch| self.solver.solve_batch(batch, memory.scope(), meter));
                self.states[first].store(GONE, Relaxed);
            }
        } else if self.may_go_on(0) {
            let (near, far) = shares.split_at_mut(shares.len() / 2);
            let middle = first + near.len();
            self.join.join(&mut || self.help(near, first), &mut || self.help(far, middle));
        }
    }

    /// Whether another worker may spend this many `intervals` more.
    fn may_go_on(&self, intervals: u8) -> bool {
        let (state, allowance) = (self.states[0].load(Relaxed), self.allowance.load(Relaxed));
        if state == AWAITED && allowance > 0 {
            self.allowance.store(allowance - intervals, Relaxed);
            return true;
        }
        state == BUSY
    }
}
