//! Products of consecutive integers, modulo the primes.

use super::field::Field;
use super::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::CHAINED_PRODUCT;

/// This many terms are multiplied between two calls to the meter.
const TERMS_PER_TICK: usize = 1024;

/// The products of the first 0, 1, …, `len` terms of a run that rises or falls by 1.
///
/// A long run keeps only every 2^`shift`-th product, so memory does not grow with its length.
pub struct Products<'a, L: Lanes> {
    table: &'a [L::Vector],
    shift: u32,
    first: L::Vector,
    step: L::Vector,
}

/// The number of vectors in the table for a run of `len` terms. It is at most `most`, which must be at least 2.
pub const fn table_len(len: usize, most: usize) -> usize {
    if len < most { len + 1 } else { most }
}

/// The work of a table of `kept` vectors for a run of `len` terms, and of so many `lookups` in it.
pub fn work(len: usize, kept: usize, lookups: usize) -> u64 {
    let stride = (len / kept + 1).next_power_of_two() as u64;
    CHAINED_PRODUCT * (len as u64 + lookups as u64 * (stride - 1) / 2)
}

impl<'a, L: Lanes> Products<'a, L> {
    /// Tabulates the products of the run `first`, `first` + 1, and so on.
    #[inline(always)]
    pub fn rising(
        field: &Field<L>,
        first: L::Vector,
        len: usize,
        table: &'a mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<Self> {
        Self::new(field, first, field.one(), len, table, meter)
    }

    /// Tabulates the products of the run `first`, `first` − 1, and so on. If `first` is `len`, the product
    /// of `len` − d terms is `len`!/d!.
    #[inline(always)]
    pub fn falling(
        field: &Field<L>,
        first: L::Vector,
        len: usize,
        table: &'a mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<Self> {
        Self::new(field, first, field.neg(field.one()), len, table, meter)
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn new(
        field: &Field<L>,
        first: L::Vector,
        step: L::Vector,
        len: usize,
        table: &'a mut [L::Vector],
        meter: &mut Meter<'_>,
    ) -> Result<Self> {
        let mut shift = 0;
        while len >> shift >= table.len() {
            shift += 1;
        }
        let (mut product, mut term) = (field.one(), first);
        table[0] = product;
        let (stride, mut done) = (1 << shift, 0);
        while done < len {
            let end = len.min(done + TERMS_PER_TICK);
            meter.tick(end - done)?;
            while done < end {
                (product, term, done) = (field.mul(product, term), field.add(term, step), done + 1);
                if done & (stride - 1) == 0 {
                    table[done >> shift] = product;
                }
            }
        }
        Ok(Self { table, shift, first, step })
    }

    /// The most multiplications in [`Self::of`]. It is 0 if the table has every product.
    #[inline(always)]
    pub fn extra_cost(&self) -> usize {
        (1 << self.shift) - 1
    }

    /// The product of the first `count` terms.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn of(&self, field: &Field<L>, count: usize) -> L::Vector {
        if self.shift == 0 {
            return self.table[count];
        }
        let mut product = self.table[count >> self.shift];
        let kept = count >> self.shift << self.shift;
        if kept < count {
            let mut term = field.add(self.first, field.mul(self.step, field.residue(kept as u32)));
            for _ in kept..count {
                (product, term) = (field.mul(product, term), field.add(term, self.step));
            }
        }
        product
    }
}
