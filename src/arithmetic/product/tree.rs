//! A product of many factors, multiplied in a balanced tree so that long numbers meet long numbers.

use super::Product;
use super::binomial;
use super::long_product::{self, Multiplier};
use crate::arithmetic::integer::natural::{Natural, capacity, significant};
use crate::arithmetic::integer::sieve::Sieve;
use crate::arithmetic::integer::strides::copy;
use crate::error::{Error, Result, ensure};
use crate::progress::Meter;
use crate::thresholds::{HAS_SHORTCUTS, Shortcut, TREE_BITS};
use crate::workspace::{Arena, bytes_of};
use crypto_bigint::Word;

/// The limbs to which a leaf grows, one word at a time. Doubling this gives products that just fill a transform.
const LEAF: usize = 12;
/// The most partial products at one time. Their lengths grow by half, and stay below 2^21 limbs.
const DEPTH: usize = 40;

/// A stack of partial products, end to end. Each is at least half as long again as the next, except that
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
    multiplier: Multiplier<'a>,
}

/// The number of limbs for a product of up to `bits`. Each partial product may leave most of its last limb
/// unused.
fn limb_count(bits: u64) -> usize {
    capacity(bits) as usize + DEPTH
}

impl<'a> Product<'a> for Tree<'a> {
    fn one(bits: u64, max_lanes: usize, arena: &mut Arena<'a>) -> Result<Self> {
        let (limbs, starts) = (arena.take(limb_count(bits))?, arena.take(DEPTH)?);
        (limbs[0], starts[0]) = (1, 0);
        let multiplier = Multiplier::new(limbs.len(), max_lanes, arena)?;
        Ok(Self { limbs, starts, top: 0, end: 1, floor: 0, pending: 1, multiplier })
    }

    fn mul(&mut self, factor: &[Word], meter: &mut Meter<'_>) -> Result<()> {
        match significant(factor) {
            &[word] => self.mul_small(word, meter),
            factor => self.push(factor, meter),
        }
    }

    fn mul_binomial(
        &mut self,
        parts: [u32; 2],
        sieve: Sieve<'_>,
        arena: Arena<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        binomial::multiply(self, parts.map(u64::from), sieve, arena, meter)?;
        self.collapse(meter)
    }

    fn finish(
        mut self,
        powers: impl Iterator<Item = (u32, u32)> + Clone,
        bound: u32,
        added_len: u64,
        meter: &mut Meter<'_>,
    ) -> Result<Natural<'a>> {
        // The exponent of p in a divisor of `bound`! is at most `bound`/(p − 1).
        let powers = |bit: u32| powers.clone().take_while(move |&(prime, _)| prime - 1 <= bound >> bit);
        self.mul_powers(bound.max(1).ilog2(), powers, added_len, meter)?;
        Ok(Natural::with_len(self.limbs, self.end))
    }
}

impl Tree<'_> {
    /// Whether a tree is the quicker way to a product of up to `bits`.
    pub fn is_quicker(bits: u64) -> bool {
        HAS_SHORTCUTS && Shortcut::ProductTree.is_taken(bits >= TREE_BITS)
    }

    /// About the work of a product of `bits` from small factors.
    pub fn work(bits: u64) -> u64 {
        let half = (bits / u64::from(2 * Word::BITS)) as usize;
        200 + bits / 2 + 3 * long_product::work(half, half)
    }

    /// Multiplies by some powers of primes, whose exponents have at most `bits`. Given a bit, `powers` lists at least
    /// those (prime, exponent) whose exponent has it. For the progress reports, they add about `added_len` limbs.
    ///
    /// The exponents are read from the top: square what there is, and multiply by the primes that have this bit.
    pub fn mul_powers<I: Iterator<Item = (u32, u32)>>(
        &mut self,
        bits: u32,
        powers: impl Fn(u32) -> I,
        added_len: u64,
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        self.collapse(meter)?;
        self.push(&[1], meter)?;
        self.floor = self.top;
        for bit in (0..bits).rev() {
            self.square(meter)?;
            meter.reach(self.top_len() as u64, added_len + added_len / 3);
            for (prime, exponent) in powers(bit) {
                self.mul_small(if exponent >> bit & 1 == 1 { prime.into() } else { 1 }, meter)?;
            }
            self.collapse(meter)?;
        }
        self.floor = 0;
        self.collapse(meter)
    }

    /// The limbs of the product so far.
    pub fn value(&mut self, meter: &mut Meter<'_>) -> Result<&[Word]> {
        self.collapse(meter)?;
        Ok(&self.limbs[..self.end])
    }

    pub fn bytes(bits: u64) -> u64 {
        let limbs = limb_count(bits);
        bytes_of::<Word>(limbs as u64) + bytes_of::<usize>(DEPTH as u64) + Multiplier::bytes(limbs)
    }

    fn top_len(&self) -> usize {
        self.end - self.starts[self.top]
    }

    #[inline]
    pub fn mul_small(&mut self, factor: Word, meter: &mut Meter<'_>) -> Result<()> {
        self.pending = match self.pending.checked_mul(factor) {
            Some(fuller) => fuller,
            None => self.flush(meter).map(|()| factor)?,
        };
        meter.tick(4)
    }

    fn flush(&mut self, meter: &mut Meter<'_>) -> Result<()> {
        let word = core::mem::replace(&mut self.pending, 1);
        self.mul_word(word, meter)
    }

    /// Multiplies the leaf on top, or a new one, by a word that is too full to wait for more factors.
    pub fn mul_word(&mut self, word: Word, meter: &mut Meter<'_>) -> Result<()> {
        let (start, len) = (self.starts[self.top], self.top_len());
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
        while self.top > self.floor && 2 * (self.starts[self.top] - self.starts[self.top - 1]) < 3 * self.top_len() {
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
        self.multiplier.multiply(limbs, split, square, meter)?;
        self.end -= limbs.len() - significant(limbs).len();
        Ok(())
    }
}
