//! Rows of fractions, which are divided out all at once.

use super::field::{Field, Fraction};
use super::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;

/// A row of fractions, with the numerators apart so that they can become the answer in place.
pub struct Fractions<'a, V> {
    pub numerators: &'a mut [V],
    pub denominators: &'a mut [V],
}

impl<'a, V: Copy> Fractions<'a, V> {
    /// Fills `room` with fractions that are all 1. Each takes two places.
    #[inline(always)]
    pub fn ones<L: Lanes<Vector = V>>(field: &Field<L>, room: &'a mut [V]) -> Self {
        room.fill(field.one());
        let (numerators, denominators) = room.split_at_mut(room.len() / 2);
        Self { numerators, denominators }
    }

    #[inline(always)]
    pub fn first(&mut self, count: usize) -> Fractions<'_, V> {
        Fractions { numerators: &mut self.numerators[..count], denominators: &mut self.denominators[..count] }
    }

    #[inline(always)]
    pub fn get(&self, k: usize) -> Fraction<V> {
        Fraction { numerator: self.numerators[k], denominator: self.denominators[k] }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.numerators.len()
    }

    /// Multiplies fraction `k` by `factor`.
    #[inline(always)]
    pub fn multiply<L: Lanes<Vector = V>>(&mut self, field: &Field<L>, k: usize, factor: Fraction<V>) {
        self.numerators[k] = field.mul(self.numerators[k], factor.numerator);
        self.denominators[k] = field.mul(self.denominators[k], factor.denominator);
    }

    /// Puts the fractions over the product of their denominators, and returns that.
    #[inline(always)]
    pub fn common_denominator<L: Lanes<Vector = V>>(self, field: &Field<L>, meter: &mut Meter<'_>) -> Result<V> {
        let Self { numerators, denominators } = self;
        let (mut before, mut after) = (field.one(), field.one());
        for (k, mirror) in (0..numerators.len()).zip((0..numerators.len()).rev()) {
            numerators[k] = field.mul(numerators[k], before);
            numerators[mirror] = field.mul(numerators[mirror], after);
            (before, after) = (field.mul(before, denominators[k]), field.mul(after, denominators[mirror]));
            meter.tick(4)?;
        }
        Ok(before)
    }
}
