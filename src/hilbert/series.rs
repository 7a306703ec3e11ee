//! Truncated power series, modulo the primes.

use crate::arithmetic::modular::field::{Field, Terms};
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;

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

/// Multiplies `series` by another of the same length, whose `weights` run from its highest term down.
#[inline(always)]
pub fn multiply<L: Lanes>(
    field: &Field<L>,
    series: &mut [L::Vector],
    weights: &[L::Vector],
    meter: &mut Meter<'_>,
) -> Result<()> {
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
    Ok(())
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
    let (mut shift, mut weight) = (field.residue(coefficients.len() as u32 - 1), field.one());
    coefficients[0] = hilbert_coefficients[0];
    for i in 1..coefficients.len() {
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
