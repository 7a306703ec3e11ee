//! A number of cliques, which may be 0, in borrowed limbs.

use crate::arithmetic::integer::natural::{
    Natural, add_multiple, capacity, invert_odd, join_halves, mul_add, significant,
};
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

    /// Takes the value `total` × `above`/`below`, which must be whole. All three are positive.
    pub fn set_share(
        &mut self,
        total: &Self,
        [above, below]: [&[Word]; 2],
        mut scratch: Arena<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        let (above, below) = (significant(above), significant(below));
        let (limbs, odd) = (scratch.take::<Word>(total.len + above.len() + 2)?, scratch.take::<Word>(below.len())?);
        limbs.fill(0);
        limbs[..total.len].copy_from_slice(total.limbs());
        odd.copy_from_slice(below);
        let (mut product, mut divisor) = (Natural::with_len(limbs, total.len), Natural::with_len(odd, below.len()));
        product.mul(above, meter)?;
        while let twos @ 1.. = divisor.limbs()[0].trailing_zeros().min(Word::BITS - 1) {
            product.div_exact(1 << twos, meter)?;
            divisor.div_exact(1 << twos, meter)?;
        }
        // The multiple of the odd divisor that clears the product's low limbs is minus the quotient (Hensel).
        let (len, divisor) = (product.limbs().len() + 1 - divisor.limbs().len(), divisor.limbs());
        let (inverse, mut borrow) = (invert_odd(Limb(divisor[0]).into()) as Word, Limb::ZERO);
        for (i, place) in self.limbs[..len].iter_mut().enumerate() {
            let digit = limbs[i].wrapping_mul(inverse).wrapping_neg();
            add_multiple(&mut limbs[i..], divisor, digit);
            (Limb(*place), borrow) = Limb::ZERO.borrowing_sub(Limb(digit), borrow);
            meter.tick(divisor.len())?;
        }
        self.len = significant(&self.limbs[..len]).len();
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
