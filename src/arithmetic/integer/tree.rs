//! A product of many factors, multiplied in a balanced tree so that long numbers meet long numbers.

use super::long_product::{multiply, scratch_len};
use super::natural::{Natural, capacity, significant};
use super::product::Product;
use super::sieve::Sieve;
use super::strides::{copy, in_strides};
use crate::error::{Error, Result, ensure};
use crate::progress::Meter;
use crate::workspace::{Arena, bytes_of};
use crypto_bigint::Word;

/// A product with fewer bits than this is as quick in place.
const SHORTEST_PRODUCT: u64 = 100_000;
/// The limbs to which a leaf grows, one word at a time.
const LEAF: usize = 16;
/// The most partial products at one time. Their lengths double, and stay far below 2^28 limbs.
const DEPTH: usize = 32;

/// A stack of partial products, end to end. Each is at least twice as long as the next, except that
/// the top one is still growing. Together they divide the final product, so they fit where it fits,
/// and running out of limbs is [`Error::Overflow`].
pub struct Tree<'a> {
    limbs: &'a mut [Word],
    /// Where each partial product starts.
    starts: &'a mut [usize],
    /// The index of the top one, and where it ends.
    top: usize,
    end: usize,
    /// The partial products below this index are set aside, and are not merged with the others.
    floor: usize,
    /// Small factors that are not yet on the stack.
    pending: Word,
    scratch: &'a mut [u64],
}

/// The number of limbs for a product of up to `bits`. Each partial product may leave most of its last limb
/// unused.
fn limb_count(bits: u64) -> usize {
    capacity(bits) as usize + DEPTH
}

impl<'a> Product<'a> for Tree<'a> {
    fn one(bits: u64, arena: &mut Arena<'a>) -> Result<Self> {
        let (limbs, starts) = (arena.take(limb_count(bits))?, arena.take(DEPTH)?);
        (limbs[0], starts[0]) = (1, 0);
        let scratch = arena.take(scratch_len(limbs.len()))?;
        Ok(Self { limbs, starts, top: 0, end: 1, floor: 0, pending: 1, scratch })
    }

    fn mul(&mut self, factor: &[Word], meter: &mut Meter<'_>) -> Result<()> {
        match significant(factor) {
            &[word] => self.mul_small(word, meter),
            factor => self.push(factor, meter),
        }
    }

    /// Of k consecutive numbers, at least ⌊k/q⌋ are multiples of the prime power q. Dividing that many by
    /// the prime, for every q, removes exactly k! from their product.
    fn mul_binomial(
        &mut self,
        [a, b]: [u32; 2],
        sieve: Sieve<'_>,
        mut arena: Arena<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (count, first) = (a.min(b) as usize, a.max(b) as usize + 1);
        let terms = arena.take::<usize>(count)?;
        in_strides(count, 1, meter, |piece| piece.for_each(|i| terms[i] = first + i))?;
        for prime in sieve.up_to(a.min(b)).map(|prime| prime as usize) {
            let mut power = prime;
            while power <= count {
                let offset = first.next_multiple_of(power) - first;
                in_strides(count / power, 8, meter, |piece| piece.for_each(|i| terms[offset + i * power] /= prime))?;
                power *= prime;
            }
        }
        for (done, &term) in terms.iter().enumerate() {
            self.mul_small(term as Word, meter)?;
            meter.reach(done as u64, count as u64);
        }
        self.collapse(meter)
    }

    /// The exponents are read one bit at a time, from the top: square what there is, and multiply by
    /// the primes that have this bit.
    fn finish(
        mut self,
        powers: impl Iterator<Item = (u32, u32)> + Clone,
        bound: u32,
        added_len: u64,
        meter: &mut Meter<'_>,
    ) -> Result<Natural<'a>> {
        self.collapse(meter)?;
        self.push(&[1], meter)?;
        self.floor = self.top;
        for bit in (0..bound.max(1).ilog2()).rev() {
            self.square(meter)?;
            meter.reach(self.top_len() as u64, added_len + added_len / 3);
            for (prime, exponent) in powers.clone().take_while(|&(prime, _)| prime - 1 <= bound >> bit) {
                self.mul_small(if exponent >> bit & 1 == 1 { prime.into() } else { 1 }, meter)?;
            }
            self.collapse(meter)?;
        }
        self.floor = 0;
        self.collapse(meter)?;
        Ok(Natural::with_len(self.limbs, self.end))
    }
}

impl Tree<'_> {
    /// Whether a tree is the quicker way to a product of up to `bits`. Only 64-bit processors get its
    /// code, which relies on a word holding any sum of two `u32`.
    pub const fn is_quicker(bits: u64) -> bool {
        usize::BITS >= 64 && Word::BITS >= 64 && bits >= SHORTEST_PRODUCT
    }

    pub fn bytes(bits: u64) -> u64 {
        let limbs = limb_count(bits);
        bytes_of::<Word>(limbs as u64) + bytes_of::<usize>(DEPTH as u64) + bytes_of::<u64>(scratch_len(limbs) as u64)
    }

    /// What [`Product::mul_binomial`] takes from its arena.
    pub fn binomial_bytes([a, b]: [u32; 2]) -> u64 {
        bytes_of::<usize>(a.min(b).into())
    }

    fn top_len(&self) -> usize {
        self.end - self.starts[self.top]
    }

    #[inline]
    fn mul_small(&mut self, factor: Word, meter: &mut Meter<'_>) -> Result<()> {
        self.pending = match self.pending.checked_mul(factor) {
            Some(fuller) => fuller,
            None => self.flush(meter).map(|()| factor)?,
        };
        meter.tick(4)
    }

    /// Moves the pending factors into the leaf on top, or into a new one.
    fn flush(&mut self, meter: &mut Meter<'_>) -> Result<()> {
        let (word, start, len) = (core::mem::replace(&mut self.pending, 1), self.starts[self.top], self.top_len());
        if len >= LEAF {
            return if word == 1 { Ok(()) } else { self.push(&[word], meter) };
        }
        let mut leaf = Natural::with_len(&mut self.limbs[start..], len);
        leaf.mul_word(word)?;
        self.end = start + leaf.limbs().len();
        meter.tick(len)
    }

    /// Puts `factor` on the stack, after merging the partial products that are too close in length.
    fn push(&mut self, factor: &[Word], meter: &mut Meter<'_>) -> Result<()> {
        while self.top > self.floor && self.starts[self.top] - self.starts[self.top - 1] < 2 * self.top_len() {
            self.merge(meter)?;
        }
        ensure(self.end + factor.len() <= self.limbs.len(), Error::Overflow)?;
        copy(factor, &mut self.limbs[self.end..], meter)?;
        self.top += 1;
        (self.starts[self.top], self.end) = (self.end, self.end + factor.len());
        Ok(())
    }

    /// Leaves one partial product above the floor, and nothing pending.
    fn collapse(&mut self, meter: &mut Meter<'_>) -> Result<()> {
        self.flush(meter)?;
        (self.floor..self.top).try_for_each(|_| self.merge(meter))
    }

    /// Replaces the top two partial products with their product.
    fn merge(&mut self, meter: &mut Meter<'_>) -> Result<()> {
        self.top -= 1;
        self.multiply_top(self.starts[self.top + 1] - self.starts[self.top], false, meter)
    }

    fn square(&mut self, meter: &mut Meter<'_>) -> Result<()> {
        let len = self.top_len();
        self.end += len;
        self.multiply_top(len, true, meter)
    }

    /// Multiplies the two numbers in the top entry, which meet at `split`, or squares the first of them.
    fn multiply_top(&mut self, split: usize, square: bool, meter: &mut Meter<'_>) -> Result<()> {
        let limbs = self.limbs.get_mut(self.starts[self.top]..self.end).ok_or(Error::Overflow)?;
        multiply(limbs, split, square, self.scratch, meter)?;
        self.end -= limbs.len() - significant(limbs).len();
        Ok(())
    }
}
