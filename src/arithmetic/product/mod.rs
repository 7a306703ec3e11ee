//! Long products of many factors. This file has their operations, and the form that takes the least memory.

pub mod binomial;
pub mod long_product;
mod primes;
mod schoolbook;
mod transform;
pub mod tree;

use crate::arithmetic::integer::factors::Factors;
use crate::arithmetic::integer::natural::{Natural, limbs_of};
use crate::arithmetic::integer::sieve::Sieve;
use crate::error::Result;
use crate::progress::Meter;
use crate::workspace::Arena;
use crypto_bigint::Word;

/// A product of positive numbers. [`Natural`] builds it in place in quadratic time, and
/// [`tree::Tree`] is quicker but takes more memory.
pub trait Product<'a>: Sized {
    /// The number 1, with room to grow to `bits`. Its products work on at most `max_lanes` primes at once.
    fn one(bits: u64, max_lanes: usize, arena: &mut Arena<'a>) -> Result<Self>;

    fn mul(&mut self, factor: &[Word], meter: &mut Meter<'_>) -> Result<()>;

    /// Multiplies by C(a + b, a). The sieve reaches the smaller of the two, and the arena is scratch.
    fn mul_binomial(
        &mut self,
        parts: [u32; 2],
        sieve: Sieve<'_>,
        arena: Arena<'_>,
        meter: &mut Meter<'_>,
    ) -> Result<()>;

    /// Returns the product times an odd divisor of `bound`! that is given as (prime, exponent) in rising
    /// order. For the progress reports, that divisor has about `added_len` limbs.
    fn finish(
        self,
        powers: impl Iterator<Item = (u32, u32)> + Clone,
        bound: u32,
        added_len: u64,
        meter: &mut Meter<'_>,
    ) -> Result<Natural<'a>>;
}

impl<'a> Product<'a> for Natural<'a> {
    fn one(bits: u64, _: usize, arena: &mut Arena<'a>) -> Result<Self> {
        Natural::one(bits, arena)
    }

    fn mul(&mut self, factor: &[Word], meter: &mut Meter<'_>) -> Result<()> {
        Natural::mul(self, factor, meter)
    }

    /// Goes through smaller binomials, so that every division is exact.
    fn mul_binomial(&mut self, [a, b]: [u32; 2], _: Sieve<'_>, _: Arena<'_>, meter: &mut Meter<'_>) -> Result<()> {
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
            self.div_exact(below, meter)?;
            meter.reach(done.into(), steps.into());
        }
        Ok(())
    }

    fn finish(
        mut self,
        mut powers: impl Iterator<Item = (u32, u32)> + Clone,
        _: u32,
        added_len: u64,
        meter: &mut Meter<'_>,
    ) -> Result<Self> {
        let expected_len = self.limbs().len() as u64 + added_len;
        let mut factors = Factors::new(&mut self, expected_len);
        powers.try_for_each(|(prime, exponent)| factors.push(prime, exponent, meter))?;
        factors.finish(meter)?;
        Ok(self)
    }
}
