//! A batch is one prime in each lane. It is solved on any thread, and then absorbed on the caller's.

use super::field::Constants;
use super::garner::Known;
use super::lanes::{Lanes, Task, as_lanes};
use super::problem::Problem;
use super::simd::{self, WIDEST};
use crate::error::{Error, Result};
use crate::join::Join;
use crate::progress::Meter;
use crate::workspace::Arena;
use core::ops::ControlFlow;
use core::sync::atomic::{AtomicBool, Ordering};

/// One prime for each lane, with the memory in which a problem is solved modulo those primes.
pub struct Batch<'a> {
    lanes: usize,
    constants: Constants,
    /// It holds the numerators, followed by the problem's scratch.
    memory: Arena<'a>,
    /// The denominator in each lane, once the batch is solved.
    outcome: Option<Result<[u32; WIDEST]>>,
}

impl<'a> Batch<'a> {
    /// Makes an unsolved batch. The number of `primes` must be a lane count that this processor runs.
    pub fn new(primes: &[u32], memory: Arena<'a>) -> Self {
        Self { lanes: primes.len(), constants: Constants::new(primes), memory, outcome: None }
    }

    /// Solves the batch, unless that has been done.
    #[inline(never)]
    fn solve(&mut self, problem: &impl Problem, meter: &mut Meter<'_>) -> Result<[u32; WIDEST]> {
        let outcome = match self.outcome {
            Some(outcome) => outcome,
            None => simd::dispatch(self.lanes, Solve { batch: self, problem, meter }),
        };
        *self.outcome.insert(outcome)
    }

    /// Adds the batch's residues to what is `known`. If no worker has solved it, this thread does.
    pub fn finish(&mut self, problem: &impl Problem, known: &mut Known<'_>, meter: &mut Meter<'_>) -> Result<()> {
        let denominator = self.solve(problem, meter)?;
        self.absorb(&denominator, known, meter)
    }

    #[inline(never)]
    fn absorb(&mut self, denominator: &[u32], known: &mut Known<'_>, meter: &mut Meter<'_>) -> Result<()> {
        simd::dispatch(self.lanes, Absorb { batch: self, denominator, known, meter })
    }
}

/// The task of solving a batch, which runs on the lanes that suit it.
struct Solve<'s, 'a, 'm, P> {
    batch: &'s mut Batch<'a>,
    problem: &'s P,
    meter: &'s mut Meter<'m>,
}

impl<P: Problem> Task for Solve<'_, '_, '_, P> {
    type Output = Result<[u32; WIDEST]>;

    #[inline(always)]
    fn run<L: Lanes>(self, lanes: L) -> Self::Output {
        let (field, dimensions) = (self.batch.constants.field(lanes), self.problem.dimensions());
        let has_spare = L::COUNT > 1 && dimensions.fastest_batch_bytes(L::COUNT) <= self.batch.memory.len();
        let count = dimensions.values + dimensions.scratch + if has_spare { dimensions.spare } else { 0 };
        let vectors = self.batch.memory.scope().take::<L::Vector>(count)?;
        let (numerators, scratch) = vectors.split_at_mut(dimensions.values);
        let mut denominator = [0; WIDEST];
        denominator[..L::COUNT]
            .copy_from_slice(as_lanes(&self.problem.solve(&field, numerators, scratch, self.meter)?));
        Ok(denominator)
    }
}

/// The task of adding a solved batch's residues to what is known.
struct Absorb<'s, 'a, 'k, 'm> {
    batch: &'s mut Batch<'a>,
    denominator: &'s [u32],
    known: &'s mut Known<'k>,
    meter: &'s mut Meter<'m>,
}

impl Task for Absorb<'_, '_, '_, '_> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(self, lanes: L) -> Result<()> {
        let numerators = self.batch.memory.scope().take::<L::Vector>(self.known.count())?;
        self.known.absorb(&self.batch.constants.field(lanes), numerators, lanes.load(self.denominator), self.meter)
    }
}

/// Solves the batches at the same time. The first stays on this thread and reports to `meter`, and if
/// it is cancelled, the others stop at their next report.
pub fn solve_together(
    join: &dyn Join,
    problem: &impl Problem,
    batches: &mut [Batch<'_>],
    meter: &mut Meter<'_>,
    is_cancelled: &AtomicBool,
) {
    if let [batch] = batches {
        if batch.solve(problem, meter) == Err(Error::Cancelled) {
            is_cancelled.store(true, Ordering::Relaxed);
        }
        return;
    }
    let (near, far) = batches.split_at_mut(batches.len() / 2);
    join.join(&mut || solve_together(join, problem, near, meter, is_cancelled), &mut || {
        let mut listen = |_| match is_cancelled.load(Ordering::Relaxed) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        };
        solve_together(join, problem, far, &mut Meter::new(Some(&mut listen)), is_cancelled);
    });
}
