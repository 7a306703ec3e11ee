//! A number of cliques, which may be 0, in borrowed limbs.

use crate::arithmetic::integer::natural::{Natural, capacity, join_halves, mul_add, significant};
use crate::arithmetic::integer::sink::Sink;
use crate::arithmetic::integer::strides::{copy, in_strides};
use crate::error::Result;
use crate::progress::Meter;
use crate::workspace::Arena;
use crypto_bigint::{Limb, Word};

/// The number is the first `len` limbs, the last of which is not 0.
pub struct Count<'a> {
    limbs: &'a mut [Word],
    len: usize,
}

impl<'a> Count<'a> {
    pub const fn bytes(bits: u64) -> u64 {
        Natural::bytes(bits)
    }

    /// The number 0, with room to grow to `bits`.
    pub fn zero(bits: u64, arena: &mut Arena<'a>) -> Result<Self> {
        Ok(Self { limbs: arena.take(capacity(bits) as usize)?, len: 0 })
    }

    pub fn limbs(&self) -> &[Word] {
        &self.limbs[..self.len]
    }

    pub fn is_zero(&self) -> bool {
        self.len == 0
    }

    pub fn is_below(&self, other: &Self) -> bool {
        self.len.cmp(&other.len).then_with(|| self.limbs().iter().rev().cmp(other.limbs().iter().rev())).is_lt()
    }

    pub fn set(&mut self, other: &Self, meter: &mut Meter<'_>) -> Result<()> {
        self.len = other.len;
        copy(other.limbs(), self.limbs, meter)
    }

    /// Takes the value of a caller's 32-bit limbs, or returns `false` if there is no room for it.
    pub fn set_limbs(&mut self, halves: &[u32]) -> bool {
        let used = &halves[..halves.iter().rposition(|&half| half != 0).map_or(0, |top| top + 1)];
        let pieces = join_halves(used);
        let Some(limbs) = self.limbs.get_mut(..pieces.len()) else { return false };
        limbs.iter_mut().zip(pieces).for_each(|(place, limb)| *place = limb);
        self.len = limbs.len();
        true
    }

    /// Adds a number. There must be room for the sum.
    pub fn add(&mut self, other: &Self, meter: &mut Meter<'_>) -> Result<()> {
        let (len, mut carry) = (self.len.max(other.len) + 1, 0);
        in_strides(len, 1, meter, |piece| {
            for i in piece {
                let [own, added] = [self.limbs(), other.limbs()].map(|limbs| limbs.get(i).copied().unwrap_or(0));
                (self.limbs[i], carry) = mul_add(own, 1, added, carry);
            }
        })?;
        self.len = significant(&self.limbs[..len]).len();
        Ok(())
    }

    /// Subtracts a number that is not greater.
    pub fn subtract(&mut self, other: &[Word], meter: &mut Meter<'_>) -> Result<()> {
        let mut borrow = Limb::ZERO;
        in_strides(self.len, 1, meter, |piece| {
            for i in piece {
                let rest;
                (rest, borrow) = Limb(self.limbs[i]).borrowing_sub(Limb(other.get(i).copied().unwrap_or(0)), borrow);
                self.limbs[i] = rest.0;
            }
        })?;
        self.len = significant(self.limbs()).len();
        Ok(())
    }

    /// Multiplies a positive number by some fractions whose product keeps it whole. There must be room for
    /// its product with all the numerators.
    pub fn scale(&mut self, fractions: impl Iterator<Item = (u32, u32)> + Clone, meter: &mut Meter<'_>) -> Result<()> {
        let mut number = Natural::with_len(self.limbs, self.len);
        packed(fractions.clone().map(|(above, _)| above)).try_for_each(|factor| number.mul_words([factor], meter))?;
        packed(fractions.map(|(_, below)| below)).try_for_each(|divisor| number.div_exact(divisor, meter))?;
        self.len = number.limbs().len();
        Ok(())
    }
}

/// Multiplies neighbouring factors for as long as their product fits a word.
fn packed(factors: impl Iterator<Item = u32>) -> impl Iterator<Item = Word> {
    let mut factors = factors.map(Word::from).peekable();
    core::iter::from_fn(move || {
        let mut product = factors.next()?;
        while let Some(factor) = factors.next_if(|&factor| product.checked_mul(factor).is_some()) {
            product *= factor;
        }
        Some(product)
    })
}

impl Sink for Count<'_> {
    fn len(&self) -> usize {
        1
    }

    fn bits(&self) -> u64 {
        self.limbs.len() as u64 * u64::from(Word::BITS)
    }

    fn write(&mut self, _: usize, value: &[Word]) {
        self.len = value.len();
        self.limbs[..value.len()].copy_from_slice(value);
    }
}
