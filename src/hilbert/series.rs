//! Truncated power series, modulo the primes.

use crate::arithmetic::modular::field::{Field, Fraction};
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;

/// A row of fractions, with the numerators apart so that they can become the answer in place.
pub struct Fractions<'a, V> {
    pub numerators: &'a mut [V],
    pub denominators: &'a mut [V],
}

impl<V: Copy> Fractions<'_, V> {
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

/// Multiplies by (1 − t)^`power` and by a constant, which it returns. `scratch` is as long as `series`.
#[inline(always)]
pub fn differences<L: Lanes>(
    field: &Field<L>,
    power: u64,
    series: &mut [L::Vector],
    scratch: &mut [L::Vector],
    meter: &mut Meter<'_>,
) -> Result<L::Vector> {
    // scratch[top − j] = (−1)^j C(power, j) · top! = (0 − power)⋯(j − 1 − power) · top!/j!.
    let top = series.len() - 1;
    let (mut product, mut factor) = (field.one(), field.neg(field.residue_u64(power)));
    for coefficient in scratch.iter_mut().rev() {
        *coefficient = product;
        (product, factor) = (field.mul(product, factor), field.add(factor, field.one()));
    }
    (product, factor) = (field.one(), field.residue(top as u32));
    for coefficient in scratch.iter_mut() {
        *coefficient = field.mul(*coefficient, product);
        (product, factor) = (field.mul(product, factor), field.sub(factor, field.one()));
    }
    for k in (0..=top).rev() {
        [series[k]] = field.sums(scratch[top], [series[k]], &scratch[top - k..top], series[..k].as_chunks().0);
        meter.tick(k)?;
    }
    Ok(scratch[top])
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
