//! Multiplying a number in place by many small factors.

use super::natural::Natural;
use crate::error::Result;
use crate::progress::Meter;
use crypto_bigint::Word;

/// This many words of factors are applied in one pass. More than one saves time only on a 64-bit processor.
const WORDS_PER_PASS: usize = if Word::BITS >= 64 { 4 } else { 1 };

/// Multiplies a [`Natural`] by many small factors, several limbs of them at a time.
pub struct Factors<'n, 'a> {
    product: &'n mut Natural<'a>,
    /// The product of the latest factors, while it fits a word.
    filling: Word,
    /// The first `count` are words of factors that wait for the next pass. The others are 1.
    full: [Word; WORDS_PER_PASS],
    count: usize,
    expected_len: u64,
}

impl<'n, 'a> Factors<'n, 'a> {
    /// Starts to multiply `product`. For the progress reports, the work is done when the product has about
    /// `expected_len` limbs. With 0, it leaves the reported share as it is.
    pub fn new(product: &'n mut Natural<'a>, expected_len: u64) -> Self {
        Self { product, filling: 1, full: [1; _], count: 0, expected_len }
    }

    /// Multiplies by `factor` to the power `exponent`.
    #[inline]
    pub fn push(&mut self, factor: u32, exponent: u32, meter: &mut Meter<'_>) -> Result<()> {
        if exponent == 0 { meter.tick(2) } else { self.push_all((0..exponent).map(|_| factor), meter) }
    }

    /// Multiplies by each of the `factors`.
    #[inline(always)]
    pub fn push_all(&mut self, factors: impl Iterator<Item = u32>, meter: &mut Meter<'_>) -> Result<()> {
        let mut filling = self.filling;
        for factor in factors {
            filling = match filling.checked_mul(factor.into()) {
                Some(fuller) => fuller,
                None => self.push_word(filling, meter).map(|()| factor.into())?,
            };
        }
        self.filling = filling;
        Ok(())
    }

    /// Queues a full word of factors, and multiplies by the queue when that is full.
    #[inline(never)]
    fn push_word(&mut self, word: Word, meter: &mut Meter<'_>) -> Result<()> {
        self.full[self.count] = word;
        self.count += 1;
        if self.count < WORDS_PER_PASS {
            return Ok(());
        }
        self.count = 0;
        // The time so far grows with the square of the length.
        meter.reach((self.product.limbs().len() as u64).pow(2), self.expected_len.pow(2));
        self.product.mul_words(core::mem::replace(&mut self.full, [1; _]), meter)
    }

    /// Multiplies by the factors that are still waiting.
    pub fn finish(mut self, meter: &mut Meter<'_>) -> Result<()> {
        self.full[self.count] = self.filling;
        self.product.mul_words(self.full, meter)
    }
}
