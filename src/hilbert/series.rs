//! Truncated power series, modulo the primes.

use crate::arithmetic::modular::field::{Field, Fraction, Terms};
use crate::arithmetic::modular::lanes::Lanes;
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

/// With `top` the last index of `weights`, writes (−1)^j C(`power`, j) · `top`! at index `top` − j.
#[inline(always)]
pub fn signed_binomials<L: Lanes>(
    field: &Field<L>,
    power: u64,
    weights: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<()> {
    // That is (0 − power)⋯(j − 1 − power) times top!/j!.
    let (mut product, mut factor) = (field.one(), field.neg(field.residue_u64(power)));
    for weight in weights.iter_mut().rev() {
        *weight = product;
        (product, factor) = (field.mul(product, factor), field.add(factor, field.one()));
    }
    meter.tick(weights.len())?;
    (product, factor) = (field.one(), field.residue(weights.len() as u32 - 1));
    for weight in weights.iter_mut() {
        *weight = field.mul(*weight, product);
        (product, factor) = (field.mul(product, factor), field.sub(factor, field.one()));
    }
    meter.tick(2 * weights.len())
}

/// Four neighbouring weights, from the last to the first, that move on by one with each term.
struct Sliding<'a, V>(&'a [V]);

impl<V: Copy> Terms<V, 4> for Sliding<'_, V> {
    #[inline(always)]
    fn next(&mut self, t: usize) -> [V; 4] {
        let window = &self.0[t..t + 4];
        [window[3], window[2], window[1], window[0]]
    }
}

/// Multiplies `series` by (1 − t)^`power` and by a constant, which it returns. `weights` is scratch, as
/// long as `series`.
#[inline(always)]
pub fn differences<L: Lanes>(
    field: &Field<L>,
    power: u64,
    series: &mut [L::Vector],
    weights: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<L::Vector> {
    signed_binomials(field, power, weights, meter)?;
    let top = series.len() - 1;
    // Coefficients are finished from the top down, in blocks of four. Each first takes in the terms of
    // its own block, and then all four take in the lower ones together.
    for start in (0..series.len()).step_by(4).rev() {
        let is_whole = start + 3 <= top;
        for k in (start..=top.min(start + 3)).rev() {
            let from = if is_whole { start } else { 0 };
            let lower = series[from..k].as_chunks().0;
            [series[k]] = field.sums(weights[top], [series[k]], &weights[top - (k - from)..top], lower);
        }
        if is_whole {
            let own = core::array::from_fn(|i| series[start + i]);
            let block = field.sums(field.one(), own, &series[..start], Sliding(&weights[top - start - 3..top]));
            series[start..start + 4].copy_from_slice(&block);
        }
        meter.tick(4 * start + 16)?;
    }
    Ok(weights[top])
}

/// Turns the polynomial h(t) into h(t + 1).
#[inline(always)]
pub fn shift_by_one<L: Lanes>(field: &Field<L>, coefficients: &mut [L::Vector], meter: &mut Meter<'_>) -> Result<()> {
    let top = coefficients.len() - 1;
    for from in (0..top).rev() {
        for k in from..top {
            coefficients[k] = field.add(coefficients[k], coefficients[k + 1]);
        }
        meter.tick(top - from)?;
    }
    Ok(())
}

/// Writes the coefficients of d! · P from the constant term up, given the Hilbert coefficients eᵢ.
/// The degree d is one less than the length of `coefficients`.
///
/// P(k) = Σ (−1)^i eᵢ C(k + d − i, d − i), so d! · P(k) = Σ (−1)^i eᵢ · d!/(d − i)! · (k + 1)⋯(k + d − i).
/// Horner's rule multiplies by one of those linear factors at a time.
#[inline(always)]
pub fn polynomial<L: Lanes>(
    field: &Field<L>,
    hilbert_coefficients: &[L::Vector],
    coefficients: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<()> {
    let degree = coefficients.len() - 1;
    let (mut shift, mut weight) = (field.residue(degree as u32), field.one());
    coefficients[0] = hilbert_coefficients[0];
    for i in 1..=degree {
        weight = field.neg(field.mul(weight, shift));
        let mut lower = field.mul(weight, hilbert_coefficients.get(i).copied().unwrap_or(field.zero()));
        for coefficient in &mut coefficients[..i] {
            (*coefficient, lower) = (field.add(field.mul(*coefficient, shift), lower), *coefficient);
        }
        (coefficients[i], shift) = (lower, field.sub(shift, field.one()));
        meter.tick(i)?;
    }
    Ok(())
}
