//! Truncated power series, modulo the primes.

use crate::arithmetic::modular::field::{Field, Terms};
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;
use crate::thresholds::{HORNER_BLOCK, Shortcut};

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

/// Multiplies `series` by a polynomial, whose `weights` run from its highest term down. If they are fewer than the
/// terms of `series`, the first three must be zero.
#[inline(always)]
pub fn multiply<L: Lanes>(
    field: &Field<L>,
    series: &mut [L::Vector],
    weights: &[L::Vector],
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (last, top) = (series.len() - 1, weights.len() - 1);
    // Coefficients are finished from the top down, in blocks of four. Each first takes in the terms of
    // its own block, and then all four take in the lower ones together.
    for start in (0..series.len()).step_by(4).rev() {
        let (is_whole, lowest) = (start + 3 <= last, (start + 3).min(last).saturating_sub(top));
        for k in (start..=last.min(start + 3)).rev() {
            let from = if is_whole { start } else { lowest };
            let lower = series[from..k].as_chunks().0;
            [series[k]] = field.sums(weights[top], [series[k]], &weights[top - (k - from)..top], lower);
        }
        if is_whole {
            let own = core::array::from_fn(|i| series[start + i]);
            let sliding = Sliding(&weights[top + lowest - start - 3..top]);
            let block = field.sums(field.one(), own, &series[lowest..start], sliding);
            series[start..start + 4].copy_from_slice(&block);
        }
        meter.tick(4 * (start - lowest) + 16)?;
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

/// The scratch vectors with which [`polynomial`] is quicker, for this many coefficients.
pub fn polynomial_spare(len: usize) -> usize {
    if Shortcut::HornerInBlocks.is_taken(len > 3 * HORNER_BLOCK) { 2 * HORNER_BLOCK + 5 } else { 0 }
}

/// Writes the coefficients of d! · P from the constant term up, given the Hilbert coefficients eᵢ.
/// The degree d is one less than the length of `coefficients`.
///
/// P(k) = Σ (−1)^i eᵢ C(k + d − i, d − i), so d! · P(k) = Σ (−1)^i eᵢ · d!/(d − i)! · (k + 1)⋯(k + d − i).
/// Horner's rule multiplies by one of those linear factors at a time. If the `scratch` has room, a block of its steps
/// is first composed into one, which multiplies by a short polynomial and adds another. That saves most reductions.
#[inline(always)]
pub fn polynomial<L: Lanes>(
    field: &Field<L>,
    hilbert_coefficients: &[L::Vector],
    coefficients: &mut [L::Vector],
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (len, spare) = (coefficients.len(), polynomial_spare(coefficients.len()));
    let (mut shift, mut weight) = (field.residue(len as u32 - 1), field.one());
    let has_room = const { L::COUNT > 1 } && (1..=scratch.len()).contains(&spare);
    let blocks = if has_room { (len / HORNER_BLOCK).saturating_sub(1) } else { 0 };
    let singles = len - blocks * HORNER_BLOCK;
    coefficients[0] = hilbert_coefficients[0];
    for i in 1..len {
        weight = field.neg(field.mul(weight, shift));
        let term = field.mul(weight, hilbert_coefficients.get(i).copied().unwrap_or(field.zero()));
        if i < singles {
            horner_step(field, &mut coefficients[..=i], shift, term);
            meter.tick(i)?;
        } else {
            let (step, (factor, addend)) = ((i - singles) % HORNER_BLOCK + 1, scratch.split_at_mut(HORNER_BLOCK + 4));
            if step == 1 {
                factor.fill(field.zero());
                (factor[0], addend[0]) = (field.one(), field.zero());
            }
            horner_step(field, &mut factor[..=step], shift, field.zero());
            horner_step(field, &mut addend[..=step], shift, term);
            if step == HORNER_BLOCK {
                factor.reverse();
                coefficients[i + 1 - HORNER_BLOCK..=i].fill(field.zero());
                multiply(field, &mut coefficients[..=i], factor, meter)?;
                for (coefficient, &term) in coefficients.iter_mut().zip(&addend[..HORNER_BLOCK]) {
                    *coefficient = field.add(*coefficient, term);
                }
            }
        }
        shift = field.sub(shift, field.one());
    }
    Ok(())
}

/// Multiplies the polynomial in all but the last of `coefficients` by x + `shift`, and adds `term`.
#[inline(always)]
fn horner_step<L: Lanes>(field: &Field<L>, coefficients: &mut [L::Vector], shift: L::Vector, term: L::Vector) {
    let Some((leading, coefficients)) = coefficients.split_last_mut() else { return };
    let mut lower = term;
    for coefficient in coefficients {
        (*coefficient, lower) = (field.add(field.mul(*coefficient, shift), lower), *coefficient);
    }
    *leading = lower;
}
