//! Natural numbers in borrowed limbs. Work is proportional to the limbs in use.

use super::strides::in_strides;
use crate::error::{Error, Result, ensure};
use crate::progress::Meter;
use crate::workspace::{Arena, bytes_of};
use crypto_bigint::{Limb, Word};

/// A buffer has this many limbs more than its value needs. One is for a product that is divided next, and
/// one is for a carry.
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

/// The 32-bit pieces in a limb.
pub const PER_LIMB: usize = Limb::BYTES / 4;

/// Where a piece lies in memory, among those of some limbs.
pub const fn half_at(piece: usize) -> usize {
    if cfg!(target_endian = "big") { piece ^ (PER_LIMB - 1) } else { piece }
}

/// The 32-bit pieces of `limbs`, low first.
pub fn halves(limbs: &[Word]) -> impl DoubleEndedIterator<Item = u32> + ExactSizeIterator + Clone {
    (0..limbs.len() * PER_LIMB).map(|i| (limbs[i / PER_LIMB] >> (32 * (i % PER_LIMB))) as u32)
}

/// The limbs that consist of these 32-bit `pieces`, low first.
pub fn join_halves(pieces: &[u32]) -> impl ExactSizeIterator<Item = Word> {
    let limb = |pieces: &[u32]| pieces.iter().rfold(0, |high: Word, &piece| high.unbounded_shl(32) | Word::from(piece));
    pieces.chunks(PER_LIMB).map(limb)
}

/// Splits `value` into limbs, low first.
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
pub fn mul_add(a: Word, b: Word, c: Word, d: Word) -> (Word, Word) {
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

/// Multiplies `limbs` by all of `factors`. Each has its own carry, so their multiplications overlap.
#[inline]
fn mul_limbs<const COUNT: usize>(limbs: &mut [Word], factors: [Word; COUNT], carries: &mut [Word; COUNT]) {
    for limb in limbs {
        for (carry, factor) in carries.iter_mut().zip(factors) {
            (*limb, *carry) = mul_add(*limb, factor, 0, *carry);
        }
    }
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

    /// The number in the first `len` of `limbs`, with the rest to grow into. Its top limb is not 0.
    pub fn with_len(limbs: &'a mut [Word], len: usize) -> Self {
        Self { limbs, len }
    }

    pub fn reset_to_one(&mut self) {
        self.limbs[0] = 1;
        self.len = 1;
    }

    pub fn limbs(&self) -> &[Word] {
        &self.limbs[..self.len]
    }

    /// Multiplies by a positive word. The caller counts the work.
    pub fn mul_word(&mut self, factor: Word) -> Result<()> {
        let mut carries = [0];
        mul_limbs(&mut self.limbs[..self.len], [factor], &mut carries);
        self.carry_out([factor], carries)
    }

    /// Multiplies by several positive words in one pass.
    pub fn mul_words<const COUNT: usize>(&mut self, factors: [Word; COUNT], meter: &mut Meter<'_>) -> Result<()> {
        // Out of line, the loop has all registers to itself.
        #[inline(never)]
        fn pass<const COUNT: usize>(limbs: &mut [Word], factors: &[Word; COUNT], carries: &mut [Word; COUNT]) {
            mul_limbs(limbs, *factors, carries);
        }
        let mut carries = [0; COUNT];
        in_strides(self.len, COUNT, meter, |piece| pass(&mut self.limbs[piece], &factors, &mut carries))?;
        self.carry_out(factors, carries)
    }

    /// Appends the limbs that are left in the carries of [`mul_limbs`].
    fn carry_out<const COUNT: usize>(&mut self, factors: [Word; COUNT], mut carries: [Word; COUNT]) -> Result<()> {
        while carries.iter().any(|&carry| carry != 0) {
            let mut limb = [0];
            mul_limbs(&mut limb, factors, &mut carries);
            *self.limbs.get_mut(self.len).ok_or(Error::Overflow)? = limb[0];
            self.len += 1;
        }
        Ok(())
    }

    /// Multiplies by a positive number, in place: from the top, each limb is replaced by its product.
    pub fn mul(&mut self, factor: &[Word], meter: &mut Meter<'_>) -> Result<()> {
        let factor = significant(factor);
        if let &[single] = factor {
            return if single == 1 { Ok(()) } else { self.mul_words([single], meter) };
        }
        let end = self.len + factor.len();
        ensure(end <= self.limbs.len(), Error::Overflow)?;
        self.limbs[self.len..end].fill(0);
        for i in (0..self.len).rev() {
            let limb = core::mem::take(&mut self.limbs[i]);
            in_strides(factor.len(), 1, meter, |piece| {
                add_multiple(&mut self.limbs[i + piece.start..end], &factor[piece], limb);
            })?;
        }
        self.len = significant(&self.limbs[..end]).len();
        Ok(())
    }

    pub fn mul_power_of_two(&mut self, exponent: u32, meter: &mut Meter<'_>) -> Result<()> {
        self.mul_words([1 << (exponent % Word::BITS)], meter)?;
        let (len, shift) = (self.len, (exponent / Word::BITS) as usize);
        let limbs = self.limbs.get_mut(..len + shift).ok_or(Error::Overflow)?;
        self.len = limbs.len();
        if shift == 0 {
            return Ok(());
        }
        // The pieces are taken from the top, so that no limb is overwritten before it has moved.
        in_strides(len, 1, meter, |piece| {
            limbs.copy_within(len - piece.end..len - piece.start, len - piece.end + shift)
        })?;
        in_strides(shift, 1, meter, |piece| limbs[piece].fill(0))
    }

    /// Divides by a divisor of the number, from the low end, with no trial quotients (Jebelean).
    pub fn div_exact(&mut self, divisor: Word, meter: &mut Meter<'_>) -> Result<()> {
        let twos = divisor.trailing_zeros();
        let odd = divisor >> twos;
        let inverse = invert_odd(Limb(odd).into()) as Word;
        let (limbs, mut borrow) = (&mut self.limbs[..self.len], 0);
        in_strides(limbs.len(), 2, meter, |piece| {
            for i in piece {
                let above = limbs.get(i + 1).copied().unwrap_or(0);
                let shifted = (limbs[i] >> twos) | (above << 1 << (Word::BITS - 1 - twos));
                let (rest, under) = shifted.overflowing_sub(borrow);
                limbs[i] = rest.wrapping_mul(inverse);
                borrow = mul_add(limbs[i], odd, 0, 0).1 + Word::from(under);
            }
        })?;
        debug_assert_eq!(borrow, 0, "the division left a remainder");
        self.len = significant(limbs).len();
        Ok(())
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use ladder_reference::BigUint;
    use ladder_reference::samples::Random;
    use std::vec::Vec;

    pub fn big(limbs: &[Word]) -> BigUint {
        BigUint::new(halves(limbs).collect())
    }

    /// A positive number whose limbs are mostly extreme, so that carries run far.
    pub fn awkward(random: &mut Random, max_len: u32) -> Vec<Word> {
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
        for round in 0..5000 {
            let [mut limbs, factor, divisor] =
                if round % 500 == 0 { [5000, 5000, 1] } else { [5, 3, 1] }.map(|max_len| awkward(&mut random, max_len));
            let expected = big(&limbs) * big(&factor);
            let len = limbs.len();
            limbs.resize(len + factor.len() + 1, 0);
            let mut number = Natural::with_len(&mut limbs, len);
            number.mul(&factor, &mut Meter::new(None)).unwrap();
            number.mul_word(divisor[0]).unwrap();
            assert_eq!(big(number.limbs()), &expected * divisor[0]);
            number.div_exact(divisor[0], &mut Meter::new(None)).unwrap();
            assert_eq!((bit_length(number.limbs()), big(number.limbs())), (expected.bits(), expected));
        }
    }

    #[test]
    fn a_shift_overflows_exactly_past_the_buffer() {
        let mut random = Random::new(2);
        for exponent in 0..6 * Word::BITS {
            let mut limbs = awkward(&mut random, 4);
            let expected = big(&limbs) << exponent;
            let len = limbs.len();
            limbs.resize(6, 0);
            let mut number = Natural::with_len(&mut limbs, len);
            let found = number.mul_power_of_two(exponent, &mut Meter::new(None)).map(|()| big(number.limbs()));
            assert_eq!(found, ensure(expected.bits() <= (6 * Word::BITS).into(), Error::Overflow).map(|()| expected));
        }
    }
}
