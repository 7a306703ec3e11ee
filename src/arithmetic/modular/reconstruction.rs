//! Solves a [`Problem`] modulo more and more primes, until their product passes its proved bound.
//! Nothing is guessed.

use super::batch::Batch;
use super::garner::Known;
use super::moduli::Moduli;
use super::problem::Problem;
use super::simd::{self, WIDEST};
use super::workers::{self, Share};
use crate::arithmetic::logarithm::fixed_point::SHIFT;
use crate::error::{Error, Result};
use crate::join::{Join, MAX_WORKERS};
use crate::progress::Meter;
use crate::workspace::{Arena, Control};
use arrayvec::ArrayVec;
use core::slice::ChunksExact;
use crypto_bigint::Word;

/// The multiplications that a worker should have in a round: some milliseconds of them.
const WORK_PER_ROUND: u64 = 1 << 23;

/// Computes the numbers of `problem`. If one has more than `max_bits`, this either fails with
/// [`Error::Overflow`] as soon as that is certain, or returns it in full.
pub fn reconstruct<'a>(
    problem: &impl Problem,
    max_bits: u64,
    arena: &mut Arena<'a>,
    control: &mut Control<'_, '_>,
) -> Result<ChunksExact<'a, Word>> {
    let dimensions = problem.dimensions();
    let known = Known::new(dimensions, max_bits, arena, control.meter)?;
    let fitting = simd::WIDTHS.iter().rfind(|&&lanes| dimensions.batch_bytes(lanes) <= arena.len());
    let widest = simd::runnable(control.max_lanes.min(fitting.copied().unwrap_or(1)));
    let mut rounds = Rounds { problem, known, moduli: Moduli::new() };

    let (stage, total) = (control.meter.stage(), dimensions.bits << SHIFT);
    while rounds.known.missing > 0 {
        let each_prime = rounds.moduli.next_log2();
        let primes = usize::try_from(rounds.known.missing.div_ceil(each_prime)).unwrap_or(usize::MAX);
        // Vectors of 8 are the quickest for any number of primes that they hold, even with idle lanes.
        let lanes = if primes <= 8 { widest.min(8) } else { widest };
        let workers = control.join.map_or(1, |join| {
            let room = (arena.len() / dimensions.batch_bytes(lanes)).min(MAX_WORKERS as u64) as usize;
            join.workers().min(room).min(dimensions.useful_workers()).min(primes.div_ceil(lanes)).max(1)
        });
        // Starting and awaiting the workers takes time, so each solves several short batches where it can.
        let turns = if workers > 1 && dimensions.values == 1 {
            let wanted = (WORK_PER_ROUND / dimensions.work.max(1)).min((MAX_WORKERS / workers) as u64) as usize;
            wanted.min(primes.div_ceil(lanes) / workers).max(1)
        } else {
            1
        };
        let done = total - rounds.known.missing;
        control.meter.enter(&stage, done, done + (workers * turns * lanes) as u64 * each_prime, total);
        match control.join {
            Some(join) if workers > 1 => {
                rounds.together(join, [workers, turns, lanes], arena.scope(), control.meter)?
            }
            _ => {
                let mut batch = Batch::new(&rounds.next_primes(lanes)?);
                batch.finish(problem, &mut rounds.known, arena.scope(), control.meter)?;
            }
        }
    }
    control.meter.enter(&stage, 1, 1, 1);
    Ok(rounds.known.into_values())
}

/// The state between two rounds. In a round, each worker solves the same number of batches.
struct Rounds<'p, 'a, P> {
    problem: &'p P,
    known: Known<'a>,
    moduli: Moduli,
}

impl<P: Problem> Rounds<'_, '_, P> {
    fn next_primes(&mut self, count: usize) -> Result<ArrayVec<u32, WIDEST>> {
        (0..count).map(|_| self.moduli.next().ok_or(Error::LimitExceeded)).collect()
    }

    /// One round with several workers. It is out of line so that a single worker never needs its stack.
    #[inline(never)]
    fn together(
        &mut self,
        join: &dyn Join,
        [workers, turns, lanes]: [usize; 3],
        mut arena: Arena<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let mut batches = ArrayVec::<Batch, MAX_WORKERS>::new();
        for _ in 0..workers * turns {
            batches.push(Batch::new(&self.next_primes(lanes)?));
        }
        let (mut shares, bytes) = (ArrayVec::<Share<'_>, MAX_WORKERS>::new(), arena.len() / workers as u64);
        for batches in batches.chunks_mut(turns) {
            shares.push(Share { batches, memory: arena.split_off(bytes)? });
        }
        workers::solve(join, self.problem, &mut shares, meter)?;
        shares.iter_mut().try_for_each(|Share { batches, memory }| {
            batches.iter_mut().try_for_each(|batch| batch.finish(self.problem, &mut self.known, memory.scope(), meter))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::integer::natural;
    use crate::arithmetic::modular::{field::Field, lanes::Lanes, problem::Dimensions, simd::WIDTHS};
    use crate::workspace::{Workspace, unaligned};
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
        let mut memory = vec![0xA5; offset + unaligned(problem.dimensions.bytes(room)) as usize];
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
