//! The Hilbert polynomial from the Hilbert coefficients, by the rule of [`super::series::polynomial`] in integers.
//!
//! Modulo primes, every coefficient takes as long as the longest. Here each takes only the digits that it has so far.
//! *Line* m is the coefficient that is m places below the leading one. It starts as (−1)^m eₘ · d!/(d − m)!, and step i
//! of Horner's rule adds d + 1 − i times line m − 1 to line m, for m from i down to 1.

use super::plan::Plan;
use crate::arithmetic::integer::loose::{self, Block, MAX_FACTOR};
use crate::arithmetic::integer::natural::{Natural, bit_length};
use crate::arithmetic::integer::strides::in_strides;
use crate::arithmetic::modular::lanes::{Lanes, Task};
use crate::arithmetic::modular::simd;
use crate::error::{Error, Result, ensure};
use crate::limits::POLYNOMIAL_TERMS;
use crate::progress::Meter;
use crate::workspace::{Arena, Control, bytes_of};
use bytemuck::{Zeroable, cast_slice};
use crypto_bigint::Word;

const _: () = assert!(POLYNOMIAL_TERMS <= MAX_FACTOR as u64);

/// So many steps go down the lines together, so that a line comes from memory once for all of them.
const STEPS_PER_PASS: usize = 96;
/// Within a pass, this many steps and lines make a tile, which fits the quickest cache.
const TILE: [usize; 2] = [3, 16];

/// The sizes of the computation.
#[derive(Clone, Copy)]
pub struct Horner {
    degree: usize,
    /// No line m ever has more bits than this plus m times those of the degree.
    first_bits: u64,
}

impl Horner {
    /// It takes the plan for the Hilbert coefficients. If they are below B, line m stays below
    /// Σᵢ B · C(d − i, m − i) · d^m ≤ B · 2^(d + 1) · d^m.
    pub fn new(coefficients: &Plan) -> Self {
        Self {
            degree: coefficients.spread as usize - 1,
            first_bits: coefficients.dimensions.bits + coefficients.spread,
        }
    }

    /// A bound on the bits of this line and of the next, since it is read as far as that is long.
    fn bits(&self, line: usize) -> u64 {
        self.first_bits + (line as u64 + 1) * u64::from(usize::BITS - self.degree.leading_zeros())
    }

    /// The blocks of all lines, which are hardly more than if each were like the middle one.
    fn block_count(&self) -> usize {
        (self.degree + 1) * (loose::capacity(self.bits(self.degree.div_ceil(2))) + 1)
    }

    /// One block is for their alignment.
    pub fn bytes(&self) -> u64 {
        let lines = bytes_of::<Block>(self.block_count() as u64 + 1) + bytes_of::<[usize; 2]>(self.degree as u64 + 1);
        lines + 2 * Natural::bytes(self.bits(self.degree))
    }

    pub fn work(&self) -> u64 {
        (self.degree as u64).pow(2) / 2 * (16 + self.bits(self.degree / 3) / u64::from(Word::BITS))
    }

    /// The coefficients of d! · P from the constant term up, given the Hilbert `coefficients`.
    #[inline(never)]
    pub fn expand<'a, 'e>(
        &self,
        coefficients: impl Iterator<Item = &'e [Word]>,
        mut arena: Arena<'a>,
        Control { meter, max_lanes, .. }: &mut Control<'_, '_>,
    ) -> Result<impl Iterator<Item = &'a [Word]> + Clone> {
        let (blocks, places) = (arena.take::<Block>(self.block_count())?, arena.take(self.degree + 1)?);
        in_strides(blocks.len(), 16, meter, |piece| blocks[piece].fill(Block::zeroed()))?;
        let (bits, mut start) = (self.bits(self.degree), 0);
        for (line, place) in places.iter_mut().enumerate() {
            (*place, start) = ([start, 1], start + loose::capacity(self.bits(line)));
        }
        let (mut weight, mut term) = (Natural::one(bits, &mut arena)?, Natural::one(bits, &mut arena)?);
        for ((line, [start, len]), coefficient) in places.iter_mut().enumerate().zip(coefficients) {
            // Only a false h-vector from the caller can pass the bound.
            ensure(bit_length(coefficient) + (self.degree as u64) < self.first_bits, Error::InvalidItem)?;
            term.reset_to_one();
            term.mul(coefficient, meter)?;
            term.mul(weight.limbs(), meter)?;
            *len = loose::from_limbs([1, -1][line % 2], term.limbs(), &mut blocks[*start..]).max(1);
            weight.mul_words([(self.degree - line).max(1) as Word], meter)?;
        }
        // Wider vectors would leave a part of a block to a slow loop.
        simd::dispatch(8.min(*max_lanes), Steps { blocks, places, meter })?;
        for [start, len] in &mut *places {
            *len = loose::into_limbs(&mut blocks[*start..][..*len]);
            meter.tick(8 * *len)?;
        }
        let blocks = &*blocks;
        Ok(places.iter().rev().map(move |&[start, len]| &cast_slice(&blocks[start..])[..len]))
    }
}

/// All steps of Horner's rule. Each line has a place in the `blocks`: where it starts, and how many it has.
struct Steps<'a, 'm> {
    blocks: &'a mut [Block],
    places: &'a mut [[usize; 2]],
    meter: &'a mut Meter<'m>,
}

impl Task for Steps<'_, '_> {
    type Output = Result<()>;

    #[inline(always)]
    fn run<L: Lanes>(self, _: L) -> Result<()> {
        let Self { blocks, places, meter } = self;
        let end = places.len();
        for first in (1..end).step_by(STEPS_PER_PASS) {
            let last = (first + STEPS_PER_PASS).min(end);
            // A step works upwards from its own line, and `done` is the number of lines that it has behind it.
            for first_done in (0..last).step_by(TILE[1]) {
                for few in (first..last).step_by(TILE[0]) {
                    for done in first_done..first_done + TILE[1] {
                        for step in few.max(done + 1)..last.min(few + TILE[0]) {
                            let ([from, shorter], [start, len]) = (places[step - done - 1], &mut places[step - done]);
                            let (before, line) = blocks.split_at_mut(*start);
                            let addend = &before[from..][..shorter.max(*len)];
                            *len = loose::add_multiple(line, addend, (end - step) as i32);
                            meter.tick(8 * *len)?;
                        }
                    }
                }
            }
            meter.reach((last as u64).pow(3), (end as u64).pow(3));
        }
        Ok(())
    }
}
