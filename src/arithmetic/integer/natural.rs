//! Natural numbers in borrowed limbs. Work is proportional to the limbs in use.

use crate::error::{Error, Result, ensure};
use crate::progress::Meter;
use crate::workspace::{Arena, bytes_of};
use crypto_bigint::{Limb, Word};

/// Limbs above the value's own: one for a product that is divided next, one for a carry.
const SPARE: u64 = 2;

/// The limbs of a buffer in which a number of `bits` is built.
pub const fn capacity(bits: u64) -> u64 {
    bits.div_ceil(Word::BITS as u64) + SPARE
}

/// `limbs` without its leading zeros.
pub fn significant(limbs: &[Word]) -> &[Word] {
    &limbs[..limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
}

pub fn bit_length(limbs: &[Word]) -> u64 {
    let limbs = significant(limbs);
    let unused = limbs.last().map_or(0, |top| top.leading_zeros());
    limbs.len() as u64 * u64::from(Word::BITS) - u64::from(unused)
}

/// The 32-bit pieces of `limbs`, low first.
pub fn halves(limbs: &[Word]) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + Clone {
    const PER_LIMB: usize = Limb::BYTES / 4;
    (0..limbs.len() * PER_LIMB).map(|i| (limbs[i / PER_LIMB] >> (32 * (i % PER_LIMB))) as u32)
}

pub fn limbs_of(value: u128) -> [Word; 16 / Limb::BYTES] {
    core::array::from_fn(|i| (value >> (i as u32 * Word::BITS)) as Word)
}

/// The inverse of an odd number modulo 2^64.
pub const fn invert_odd(odd: u64) -> u64 {
    // 3x xor 2 is right to five bits, and each Newton step doubles that.
    let mut inverse = odd.wrapping_mul(3) ^ 2;
    let mut steps = 0;
    while steps < 4 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)));
        steps += 1;
    }
    inverse
}

/// The low and the high limb of `a × b + c + d`.
#[inline]
fn mul_add(a: Word, b: Word, c: Word, d: Word) -> (Word, Word) {
    let (low, high) = Limb(a).carrying_mul_add(Limb(b), Limb(c), Limb(d));
    (low.0, high.0)
}

/// Adds `addend × factor` to `sum`, whose limbs must hold the result.
pub fn add_multiple(sum: &mut [Word], addend: &[Word], factor: Word) {
    let (low, high) = sum.split_at_mut(addend.len());
    let mut carry = 0;
    for (limb, &term) in low.iter_mut().zip(addend) {
        (*limb, carry) = mul_add(term, factor, *limb, carry);
    }
    for limb in high {
        if carry == 0 {
            break;
        }
        (*limb, carry) = mul_add(*limb, 1, carry, 0);
    }
    debug_assert_eq!(carry, 0);
}

/// A positive integer. Growing past the buffer is [`Error::Overflow`], and only happens to a
/// number with more bits than the buffer was made for.
pub struct Natural<'a> {
    limbs: &'a mut [Word],
    len: usize,
}

impl<'a> Natural<'a> {
    pub const fn bytes(bits: u64) -> u64 {
        bytes_of::<Word>(capacity(bits))
    }

    /// The number 1, with room to grow to `bits`.
    pub fn one(bits: u64, arena: &mut Arena<'a>) -> Result<Self> {
        let limbs = arena.take(capacity(bits) as usize)?;
        limbs[0] = 1;
        Ok(Self { limbs, len: 1 })
    }

    /// The positive number in `limbs`, with the rest of them to grow into.
    pub fn from_limbs(limbs: &'a mut [Word]) -> Self {
        Self { len: significant(limbs).len(), limbs }
    }

    pub fn reset_to_one(&mut self) {
        self.limbs[0] = 1;
        self.len = 1;
    }

    pub fn limbs(&self) -> &[Word] {
        &self.limbs[..self.len]
    }

    pub fn mul_word(&mut self, factor: Word) -> Result<()> {
        self.mul_words([factor])
    }

    /// Multiplies by several positive words in one pass. Their carries are independent, so they overlap.
    fn mul_words<const COUNT: usize>(&mut self, factors: [Word; COUNT]) -> Result<()> {
        let mut carries = [0; COUNT];
        let step = |limb: Word, carries: &mut [Word; COUNT]| {
            carries.iter_mut().zip(factors).fold(limb, |limb, (carry, factor)| {
                let low;
                (low, *carry) = mul_add(limb, factor, 0, *carry);
                low
            })
        };
        for limb in &mut self.limbs[..self.len] {
            *limb = step(*limb, &mut carries);
        }
        while carries.iter().any(|&carry| carry != 0) {
            *self.limbs.get_mut(self.len).ok_or(Error::Overflow)? = step(0, &mut carries);
            self.len += 1;
        }
        Ok(())
    }

    /// Multiplies by a positive number, in place: from the top, each limb is replaced by its product.
    pub fn mul(&mut self, factor: &[Word], meter: &mut Meter<'_>) -> Result<()> {
        let factor = significant(factor);
        if let [single] = factor {
            self.mul_word(*single)?;
            return meter.tick(self.len);
        }
        let end = self.len + factor.len();
        ensure(end <= self.limbs.len(), Error::Overflow)?;
        self.limbs[self.len..end].fill(0);
        for i in (0..self.len).rev() {
            let limb = core::mem::take(&mut self.limbs[i]);
            add_multiple(&mut self.limbs[i..end], factor, limb);
            meter.tick(factor.len())?;
        }
        self.len = significant(&self.limbs[..end]).len();
        Ok(())
    }

    pub fn mul_power_of_two(&mut self, exponent: u32) -> Result<()> {
        self.mul_word(1 << (exponent % Word::BITS))?;
        let shift = (exponent / Word::BITS) as usize;
        ensure(self.len + shift <= self.limbs.len(), Error::Overflow)?;
        for i in (0..self.len).rev() {
            self.limbs[i + shift] = self.limbs[i];
        }
        self.limbs[..shift].fill(0);
        self.len += shift;
        Ok(())
    }

    /// Divides by a divisor of the number, from the low end, with no trial quotients (Jebelean).
    pub fn div_exact(&mut self, divisor: Word) {
        let twos = divisor.trailing_zeros();
        let odd = divisor >> twos;
        let inverse = invert_odd(Limb(odd).into()) as Word;
        let mut borrow = 0;
        for i in 0..self.len {
            let above = self.limbs().get(i + 1).copied().unwrap_or(0);
            let shifted = (self.limbs[i] >> twos) | (above << 1 << (Word::BITS - 1 - twos));
            let (rest, under) = shifted.overflowing_sub(borrow);
            self.limbs[i] = rest.wrapping_mul(inverse);
            borrow = mul_add(self.limbs[i], odd, 0, 0).1 + Word::from(under);
        }
        debug_assert_eq!(borrow, 0, "the division left a remainder");
        self.len = significant(self.limbs()).len();
    }

    /// Multiplies by C(a + b, a), through smaller binomials, so that every division is exact.
    pub fn mul_binomial(&mut self, a: u32, b: u32, meter: &mut Meter<'_>) -> Result<()> {
        let (steps, base) = (a.min(b), u64::from(a.max(b)));
        let mut done = 0;
        while done < steps {
            let (mut above, mut below): (u64, Word) = (1, 1);
            while done < steps
                && let Some(larger) = above.checked_mul(base + u64::from(done + 1))
                && let Some(divisor) = below.checked_mul(Word::from(done + 1))
            {
                (above, below, done) = (larger, divisor, done + 1);
            }
            self.mul(&limbs_of(above.into()), meter)?;
            self.div_exact(below);
            meter.reach(done.into(), steps.into());
        }
        Ok(())
    }
}

/// The limbs of factors that are applied in one pass. More than one pays on a wide processor only.
const WORDS_PER_PASS: usize = if Word::BITS >= 64 { 4 } else { 1 };

/// Multiplies a [`Natural`] by many small factors, several limbs of them at a time.
pub struct Factors<'n, 'a> {
    product: &'n mut Natural<'a>,
    filling: Word,
    full: [Word; WORDS_PER_PASS],
    count: usize,
    expected_len: u64,
}

impl<'n, 'a> Factors<'n, 'a> {
    /// The meter's stage is over when the product has about `expected_len` limbs, unless that is 0.
    pub fn new(product: &'n mut Natural<'a>, expected_len: u64) -> Self {
        Self { product, filling: 1, full: [1; _], count: 0, expected_len }
    }

    /// Multiplies by `factor` to the power `exponent`.
    #[inline]
    pub fn push(&mut self, factor: u32, exponent: u32, meter: &mut Meter<'_>) -> Result<()> {
        let mut filling = self.filling;
        for _ in 0..exponent {
            filling = match filling.checked_mul(factor.into()) {
                Some(fuller) => fuller,
                None => self.push_word(filling, meter).map(|()| factor.into())?,
            };
        }
        self.filling = filling;
        Ok(())
    }

    #[inline(never)]
    fn push_word(&mut self, word: Word, meter: &mut Meter<'_>) -> Result<()> {
        self.full[self.count] = word;
        self.count += 1;
        if self.count < WORDS_PER_PASS {
            return Ok(());
        }
        self.count = 0;
        self.product.mul_words(core::mem::replace(&mut self.full, [1; _]))?;
        // The time so far grows with the square of the length.
        meter.reach((self.product.len as u64).pow(2), self.expected_len.pow(2));
        meter.tick(WORDS_PER_PASS * self.product.len)
    }

    pub fn finish(mut self) -> Result<()> {
        self.full[self.count] = self.filling;
        self.product.mul_words(self.full)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ladder_reference::BigUint;
    use ladder_reference::samples::Random;
    use std::vec::Vec;

    fn big(limbs: &[Word]) -> BigUint {
        BigUint::new(halves(limbs).collect())
    }

    /// A positive number whose limbs are mostly extreme, so that carries run far.
    fn awkward(random: &mut Random, max_len: u32) -> Vec<Word> {
        let len = random.between(1, max_len);
        let mut limb = || {
            let any = Word::from(random.between(1, u32::MAX)).wrapping_mul(Word::MAX / 11);
            [0, 1, 3, Word::MAX, Word::MAX - 1, Word::MAX / 3, any][random.between(0, 6) as usize]
        };
        let mut limbs: Vec<Word> = (0..len).map(|_| limb()).collect();
        limbs[len as usize - 1] = limbs[len as usize - 1].max(1);
        limbs
    }

    #[test]
    fn products_and_exact_quotients_carry() {
        let mut random = Random::new(1);
        for _ in 0..5000 {
            let [mut limbs, factor, divisor] = [5, 3, 1].map(|max_len| awkward(&mut random, max_len));
            let expected = big(&limbs) * big(&factor);
            limbs.resize(limbs.len() + factor.len() + 1, 0);
            let mut number = Natural::from_limbs(&mut limbs);
            number.mul(&factor, &mut Meter::new(None)).unwrap();
            number.mul_word(divisor[0]).unwrap();
            assert_eq!(big(number.limbs()), &expected * divisor[0]);
            number.div_exact(divisor[0]);
            assert_eq!((bit_length(number.limbs()), big(number.limbs())), (expected.bits(), expected));
        }
    }

    #[test]
    fn a_shift_overflows_exactly_past_the_buffer() {
        let mut random = Random::new(2);
        for exponent in 0..6 * Word::BITS {
            let mut limbs = awkward(&mut random, 4);
            let expected = big(&limbs) << exponent;
            limbs.resize(6, 0);
            let mut number = Natural::from_limbs(&mut limbs);
            let found = number.mul_power_of_two(exponent).map(|()| big(number.limbs()));
            assert_eq!(found, ensure(expected.bits() <= (6 * Word::BITS).into(), Error::Overflow).map(|()| expected));
        }
    }
}
