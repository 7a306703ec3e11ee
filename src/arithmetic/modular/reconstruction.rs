//! Solves a [`Problem`](super::problem::Problem) modulo more and more primes, until their product passes its proved bound.
//! Nothing is guessed.

use super::batch::{Batch, Solver};
use super::garner::Known;
use super::moduli::Moduli;
use super::simd::{self, WIDEST};
use super::workers::{Crew, Share};
use crate::arithmetic::logarithm::fixed_point::SHIFT;
use crate::error::{Error, Result};
use crate::join::{Join, MAX_WORKERS};
use crate::progress::{Meter, Progress};
use crate::thresholds::WORK_PER_ROUND;
use crate::workspace::{Arena, Control};
use arrayvec::ArrayVec;
use core::ops::{ControlFlow, Range};
use core::slice::ChunksExact;
use crypto_bigint::Word;

/// Computes the numbers of a problem. If one has more than `max_bits`, this either fails with
/// [`Error::Overflow`] as soon as that is certain, or returns it in full.
pub fn reconstruct<'a>(
    solver: &dyn Solver,
    max_bits: u64,
    arena: &mut Arena<'a>,
    control: &mut Control<'_, '_>,
) -> Result<ChunksExact<'a, Word>> {
    // The state is borrowed where it lies, since moving it would take as much stack again.
    let mut state = Reconstruction::new(solver, max_bits, arena, control);
    let state = state.as_mut().map_err(|error| *error)?;
    if let Some(join) = control.join {
        let workers = state.workers(join, arena.len());
        if workers > 1 {
            state.together(join, workers, arena.scope(), control.meter)?;
        }
    }
    while state.known.missing > 0 {
        state.alone(arena.scope(), control.meter)?;
    }
    control.meter.enter(&state.stage, 1, 1, 1);
    Ok(state.known.take_values())
}

/// The state between two batches.
struct Reconstruction<'p, 'a> {
    solver: &'p dyn Solver,
    known: Known<'a>,
    moduli: Moduli,
    /// The most primes in a batch.
    lanes: usize,
    stage: Range<u32>,
}

impl<'p, 'a> Reconstruction<'p, 'a> {
    /// The state before the first batch. It is out of line so that its stack is free again for the batches.
    #[inline(never)]
    fn new(
        solver: &'p dyn Solver,
        max_bits: u64,
        arena: &mut Arena<'a>,
        control: &mut Control<'_, '_>,
    ) -> Result<Self> {
        let dimensions = solver.dimensions();
        let known = Known::new(dimensions, max_bits, arena, control.meter)?;
        let fitting = simd::WIDTHS.iter().rfind(|&&lanes| dimensions.batch_bytes(lanes) <= arena.len());
        let lanes = simd::runnable(control.max_lanes.min(fitting.copied().unwrap_or(1)));
        Ok(Self { solver, known, moduli: solver.moduli(), lanes, stage: control.meter.stage() })
    }

    /// How many workers of `join` gain time, and have room for a batch each in so many `bytes`.
    #[inline(never)]
    fn workers(&self, join: &dyn Join, bytes: u64) -> usize {
        let dimensions = self.solver.dimensions();
        let room = (bytes / dimensions.batch_bytes(self.lanes)).min(MAX_WORKERS as u64) as usize;
        join.workers().min(room).min(dimensions.useful_workers())
    }

    /// About how many more primes it takes.
    fn primes_left(&self) -> usize {
        usize::try_from(self.known.missing.div_ceil(self.moduli.next_log2())).unwrap_or(usize::MAX)
    }

    /// Gives the next `primes` their part of the progress reports.
    #[inline(never)]
    fn announce(&self, primes: usize, meter: &mut Meter<'_>) {
        if !meter.is_watched() {
            return;
        }
        let total = self.solver.dimensions().bits << SHIFT;
        let done = total - self.known.missing;
        meter.enter(&self.stage, done, done + primes as u64 * self.moduli.next_log2(), total);
    }

    /// A batch of the next primes, unless they have run out.
    #[inline(never)]
    fn next_batch(&mut self, lanes: usize) -> Option<Batch> {
        let primes: ArrayVec<u32, WIDEST> = self.moduli.by_ref().take(lanes).collect();
        (primes.len() == lanes).then(|| Batch::new(&primes))
    }

    /// Adds batches until `count` are `dealt`.
    #[inline(never)]
    fn deal(&mut self, dealt: &mut ArrayVec<Batch, MAX_WORKERS>, count: usize) -> Result<()> {
        while dealt.len() < count {
            dealt.push(self.next_batch(self.lanes).ok_or(Error::LimitExceeded)?);
        }
        Ok(())
    }

    /// Solves and absorbs one batch on this thread.
    fn alone(&mut self, mut memory: Arena<'_>, meter: &mut Meter<'_>) -> Result<()> {
        // Vectors of 8 are the quickest for any number of primes that they hold, even with idle lanes.
        let lanes = if self.lanes > 8 && self.primes_left() <= 8 { 8 } else { self.lanes };
        self.announce(lanes, meter);
        // The batch too is borrowed where it lies.
        let Some(batch) = &mut self.next_batch(lanes) else { return Err(Error::LimitExceeded) };
        self.solver.solve_batch(batch, memory.scope(), meter)?;
        batch.absorb(&mut self.known, memory, meter)
    }

    /// Shares batches in rounds until at most one is left. It is out of line so that a single worker never
    /// needs its stack.
    #[inline(never)]
    fn together(&mut self, join: &dyn Join, most: usize, mut arena: Arena<'_>, meter: &mut Meter<'_>) -> Result<()> {
        // The batches of the other workers. Those that they leave unsolved wait here for the next round.
        let mut dealt = ArrayVec::<Batch, MAX_WORKERS>::new();
        let dimensions = self.solver.dimensions();
        // Starting and awaiting the workers takes time, so each solves several short batches where it can.
        let wanted = if dimensions.values == 1 { (WORK_PER_ROUND / dimensions.work.max(1)) as usize } else { 1 };
        while let left @ 2.. = self.primes_left().div_ceil(self.lanes) {
            let (workers, missing) = (most.min(left), self.known.missing);
            let turns = wanted.min(MAX_WORKERS / (workers - 1)).min(left / workers).max(1);
            self.deal(&mut dealt, (workers - 1) * turns)?;
            let (bytes, mut memory) = (arena.len() / workers as u64, arena.scope());
            let mut shares = ArrayVec::<Share<'_>, MAX_WORKERS>::new();
            for batches in dealt.chunks_mut(turns).take(workers - 1) {
                shares.push(Share { batches, memory: memory.split_off(bytes)? });
            }
            self.announce(workers * turns * self.lanes, meter);
            let crew = Crew::new(join, self.solver, workers);
            crew.run(&mut shares, meter, &mut |meter| self.lead(&crew, turns, memory.scope(), meter))?;
            for Share { batches, mut memory } in shares {
                batches.iter().try_for_each(|batch| batch.absorb(&mut self.known, memory.scope(), meter))?;
            }
            dealt.retain(|batch| !batch.is_solved());
            // Even a pool that runs no task at all cannot hold up the call.
            if self.known.missing == missing {
                self.alone(arena.scope(), meter)?;
            }
        }
        Ok(())
    }

    /// The calling thread's part of a round: its own `turns`, and then further batches for as long as another
    /// worker is busy. So it goes on reporting, and a worker that stalls is overtaken.
    fn lead(&mut self, crew: &Crew<'_>, turns: usize, mut memory: Arena<'_>, meter: &mut Meter<'_>) -> Result<()> {
        let is_over = |turn: usize| turn >= turns && !crew.is_busy();
        let mut turn = 0;
        while self.known.missing > 0 && !is_over(turn) {
            let Some(batch) = &mut self.next_batch(self.lanes) else { return Err(Error::LimitExceeded) };
            let mut heard = Ok(());
            let mut listen = |Progress { done, total }| {
                let (total, [begun, all]) = (u64::from(total), crew.attendance());
                let own = (turn as u64 * total + u64::from(done)).min(turns as u64 * total);
                meter.reach(own * begun, turns as u64 * total * all);
                heard = meter.report();
                if heard.is_err() || is_over(turn) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            };
            let inner = &mut Meter::new(Some(&mut listen));
            match inner.report().and_then(|()| self.solver.solve_batch(batch, memory.scope(), inner)) {
                Err(Error::Cancelled) => return heard,
                solved => solved?,
            }
            batch.absorb(&mut self.known, memory.scope(), meter)?;
            turn += 1;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::integer::natural;
    use crate::arithmetic::modular::{
        field::Field,
        lanes::Lanes,
        problem::{Dimensions, Problem},
        simd::WIDTHS,
    };
    use crate::workspace::{Room, Workspace, unaligned};
    use ladder_reference::BigUint;
    use std::{sync::Mutex, vec, vec::Vec};

    /// 2^bits − 1, − 2 and − 3. It notes the lanes of each batch.
    struct Largest {
        dimensions: Dimensions,
        batches: Mutex<Vec<usize>>,
    }

    impl Problem for Largest {
        fn dimensions(&self) -> Dimensions {
            self.dimensions
        }

        fn solve<L: Lanes>(
            &self,
            field: &Field<L>,
            numerators: &mut [L::Vector],
            _: &mut [L::Vector],
            _: &mut Meter<'_>,
        ) -> Result<L::Vector> {
            self.batches.lock().unwrap().push(L::COUNT);
            let power = field.pow(field.residue(2), self.dimensions.bits as u32);
            for (numerator, less) in numerators.iter_mut().zip(1..) {
                *numerator = field.mul(field.sub(power, field.residue(less)), field.residue(7));
            }
            Ok(field.residue(7))
        }
    }

    /// Checks the numbers, with the memory for `room` lanes, and returns the batches.
    fn batches(bits: u64, room: usize, max_lanes: usize, offset: usize) -> Vec<usize> {
        let dimensions = Dimensions { values: 3, scratch: 21, spare: 0, bits, work: 0 };
        let problem = Largest { dimensions, batches: Mutex::default() };
        let mut memory =
            vec![0xA5; offset + unaligned(problem.dimensions.bytes(Room { lanes: room, ..Room::LEAST })) as usize];
        let mut workspace = Workspace::new(&mut memory[offset..]).with_max_lanes(max_lanes);
        let (mut arena, mut control) = workspace.start(0).unwrap();
        let values = reconstruct(&problem, bits, &mut arena, &mut control).unwrap();
        let expected = (1..=3u32).map(|less| (BigUint::from(1u32) << bits) - less);
        assert!(values.map(|limbs| BigUint::new(natural::halves(limbs).collect())).eq(expected), "{bits}");
        problem.batches.into_inner().unwrap()
    }

    #[test]
    fn a_number_at_its_bound_comes_out_with_few_primes() {
        for bits in 2..1200 {
            let (primes, needed) = (batches(bits, 1, 1, 0).len() as u64, bits / 28 + 1);
            assert!((needed..=needed + 1).contains(&primes), "{bits}");
        }
    }

    #[test]
    fn the_lanes_are_the_widest_that_memory_and_the_cap_allow() {
        for (&lanes, offset) in WIDTHS.iter().flat_map(|lanes| (0..64).map(move |offset| (lanes, offset))) {
            let runnable = simd::runnable(lanes);
            assert_eq!(batches(900, lanes, usize::MAX, offset)[0], runnable);
            assert_eq!(batches(900, simd::WIDEST, lanes, offset)[0], runnable);
            assert_eq!(batches(27 * runnable as u64, lanes, usize::MAX, offset), [runnable]);
        }
    }
}
