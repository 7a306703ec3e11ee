//! Natural numbers from their residues, by Garner's form of the Chinese remainder theorem.
//!
//! Primes are added until their product passes a proved bound. Nothing is guessed.

use super::field::Field;
use super::lanes::{Lanes, Task, as_lanes, as_lanes_mut};
use super::moduli::Moduli;
use super::simd::{self, WIDTHS};
use crate::arithmetic::integer::natural::{self, Natural, add_multiple, bit_length};
use crate::arithmetic::logarithm::fixed_point::{SHIFT, log2_below};
use crate::error::{Error, Result, ensure};
use crate::progress::Meter;
use crate::workspace::{Arena, Control, bytes_of};
use core::slice::ChunksExact;
use crypto_bigint::Word;

/// Natural numbers that can be computed modulo all but a few primes.
pub trait Problem {
    fn dimensions(&self) -> Dimensions;

    /// Writes the numerators and returns their common denominator, which is 0 in a lane whose
    /// prime did not serve.
    fn solve<L: Lanes>(
        &mut self,
        field: &Field<L>,
        numerators: &mut [L::Vector],
        scratch: &mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<L::Vector>;
}

#[derive(Clone, Copy)]
pub struct Dimensions {
    /// How many numbers there are.
    pub values: usize,
    /// The vectors of scratch in [`Problem::solve`].
    pub scratch: usize,
    /// A proved bound on the bits of each number.
    pub bits: u64,
}

impl Dimensions {
    /// What [`reconstruct`] takes from its arena to run on `lanes`.
    pub const fn bytes(&self, lanes: usize) -> u64 {
        let values = bytes_of::<Word>(self.values as u64 * natural::capacity(self.bits));
        values + Natural::bytes(self.bits) + self.vector_bytes(lanes)
    }

    const fn vector_bytes(&self, lanes: usize) -> u64 {
        let alignment = if lanes > 1 { 4 * lanes as u64 } else { 0 };
        bytes_of::<u32>((self.values + self.scratch) as u64 * lanes as u64) + alignment
    }
}

/// The numbers, known modulo the product of the primes used so far.
struct Known<'a> {
    values: &'a mut [Word],
    width: usize,
    /// That product, until it is longer than `max_bits`. Then it stops growing, because any
    /// further correction to a value would be an overflow.
    modulus: Natural<'a>,
    max_bits: u64,
    /// What log2 of the product still lacks, in fixed point.
    missing: u64,
    moduli: Moduli,
}

/// The numbers of `problem`. If one has more than `max_bits`, this either fails with
/// [`Error::Overflow`] as soon as that is certain, or returns it in full.
pub fn reconstruct<'a>(
    problem: &mut impl Problem,
    max_bits: u64,
    arena: &mut Arena<'a>,
    control: &mut Control<'_, '_>,
) -> Result<ChunksExact<'a, Word>> {
    let dimensions = problem.dimensions();
    let max_bits = max_bits.min(dimensions.bits);
    let width = natural::capacity(max_bits) as usize;
    let values = arena.take(dimensions.values * width)?;
    values.fill(0);
    let total = dimensions.bits << SHIFT;
    let modulus = Natural::one(max_bits, arena)?;
    let mut known = Known { values, width, modulus, max_bits, missing: total, moduli: Moduli::new() };

    let stage = control.meter.stage();
    while known.missing > 0 {
        // The narrowest lanes that finish the work, or else the widest that may be used.
        let mut lanes = 1;
        for &wider in &WIDTHS[1..] {
            let finishes = lanes as u64 * known.moduli.next_log2() >= known.missing;
            if !finishes && wider <= control.max_lanes && dimensions.vector_bytes(wider) <= arena.len() {
                lanes = wider;
            }
        }
        let done = total - known.missing;
        simd::dispatch(
            lanes,
            Batch {
                problem,
                known: &mut known,
                arena: arena.scope(),
                meter: control.meter,
                stage: &stage,
                done,
                total,
            },
        )?;
    }
    control.meter.enter(&stage, 1, 1, 1);
    Ok(known.values.chunks_exact(width))
}

/// One round: a prime in each lane.
struct Batch<'b, 'k, 'm, P> {
    problem: &'b mut P,
    known: &'b mut Known<'k>,
    arena: Arena<'b>,
    meter: &'b mut Meter<'m>,
    stage: &'b core::ops::Range<u32>,
    done: u64,
    total: u64,
}

impl<P: Problem> Task for Batch<'_, '_, '_, P> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(mut self, lanes: L) -> Result<()> {
        let mut primes = lanes.splat(0);
        let mut gain = 0;
        for prime in as_lanes_mut(&mut primes) {
            *prime = self.known.moduli.next().ok_or(Error::LimitExceeded)?;
            gain += log2_below(*prime);
        }
        self.meter.enter(self.stage, self.done, self.done + gain, self.total);
        let field = Field::new(lanes, primes);
        let Dimensions { values, scratch, .. } = self.problem.dimensions();
        let (numerators, scratch) = self.arena.take::<L::Vector>(values + scratch)?.split_at_mut(values);
        let denominator = self.problem.solve(&field, numerators, scratch, self.meter)?;
        self.known.absorb(&field, as_lanes(&primes), numerators, denominator, self.meter)
    }
}

impl Known<'_> {
    /// Corrects the values by the residues of one batch, a lane at a time.
    #[inline(always)]
    fn absorb<L: Lanes>(
        &mut self,
        field: &Field<L>,
        primes: &[u32],
        residues: &mut [L::Vector],
        denominator: L::Vector,
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let serves = |lane: &usize| as_lanes(&denominator)[*lane] != 0;
        let len = self.modulus.limbs().len();
        let mut modulus = field.residue_limbs(self.modulus.limbs());

        // Each lane's view of the modulus when its turn comes. One inversion serves all.
        let (mut growing, mut at_turn) = (modulus, field.one());
        for lane in (0..L::COUNT).filter(serves) {
            as_lanes_mut(&mut at_turn)[lane] = as_lanes(&growing)[lane];
            growing = field.mul(growing, field.residue(primes[lane]));
        }
        let inverse = field.invert(field.mul(denominator, at_turn));
        let over_denominator = field.mul(inverse, at_turn);
        let over_modulus = field.integer(field.mul(inverse, denominator));

        for (error, value) in residues.iter_mut().zip(self.values.chunks_exact(self.width)) {
            *error = field.sub(field.mul(*error, over_denominator), field.residue_limbs(&value[..len]));
            meter.tick(4 * len)?;
        }
        for lane in (0..L::COUNT).filter(serves) {
            let full = bit_length(self.modulus.limbs()) > self.max_bits;
            for (error, value) in residues.iter_mut().zip(self.values.chunks_exact_mut(self.width)) {
                let digit = as_lanes(&field.mul(*error, over_modulus))[lane];
                if digit != 0 {
                    ensure(!full, Error::Overflow)?;
                    add_multiple(value, self.modulus.limbs(), digit.into());
                    *error = field.sub(*error, field.mul(modulus, field.residue(digit)));
                }
                meter.tick(len)?;
            }
            self.missing = self.missing.saturating_sub(log2_below(primes[lane]));
            if self.missing == 0 {
                break;
            }
            if !full {
                self.modulus.mul_word(primes[lane].into())?;
            }
            modulus = field.mul(modulus, field.residue(primes[lane]));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::workspace::{Workspace, unaligned};
    use ladder_reference::BigUint;
    use std::{vec, vec::Vec};

    /// 2^bits − 1, − 2 and − 3. It notes the lanes of each batch.
    struct Largest {
        dimensions: Dimensions,
        batches: Vec<usize>,
    }

    impl Problem for Largest {
        fn dimensions(&self) -> Dimensions {
            self.dimensions
        }

        fn solve<L: Lanes>(
            &mut self,
            field: &Field<L>,
            numerators: &mut [L::Vector],
            _: &mut [L::Vector],
            _: &mut Meter<'_>,
        ) -> Result<L::Vector> {
            self.batches.push(L::COUNT);
            let power = field.pow(field.residue(2), self.dimensions.bits as u32);
            for (numerator, less) in numerators.iter_mut().zip(1..) {
                *numerator = field.mul(field.sub(power, field.residue(less)), field.residue(7));
            }
            Ok(field.residue(7))
        }
    }

    /// Checks the numbers, with the memory for `room` lanes, and returns the batches.
    fn batches(bits: u64, room: usize, max_lanes: usize, offset: usize) -> Vec<usize> {
        let mut problem = Largest { dimensions: Dimensions { values: 3, scratch: 21, bits }, batches: Vec::new() };
        let mut memory = vec![0xA5; offset + unaligned(problem.dimensions.bytes(room)) as usize];
        let mut workspace = Workspace::new(&mut memory[offset..]).with_max_lanes(max_lanes);
        let (mut arena, mut control) = workspace.start(0).unwrap();
        let values = reconstruct(&mut problem, bits, &mut arena, &mut control).unwrap();
        let expected = (1..=3u32).map(|less| (BigUint::from(1u32) << bits) - less);
        assert!(values.map(|limbs| BigUint::new(natural::halves(limbs).collect())).eq(expected), "{bits}");
        problem.batches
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
            let runnable = simd::dispatch(lanes, simd::tests::Count);
            assert_eq!(batches(900, lanes, usize::MAX, offset)[0], runnable);
            assert_eq!(batches(900, simd::WIDEST, lanes, offset)[0], runnable);
            // Wider lanes would not finish sooner.
            assert_eq!(batches(27 * runnable as u64, simd::WIDEST, usize::MAX, offset), [runnable]);
        }
    }
}
