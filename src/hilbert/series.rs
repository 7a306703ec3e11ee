//! Truncated power series, modulo the primes.

use crate::arithmetic::modular::field::Field;
use crate::arithmetic::modular::lanes::Lanes;
use crate::error::Result;
use crate::progress::Meter;

/// Puts fractions over the product of their denominators, and returns that.
#[inline(always)]
pub fn common_denominator<L: Lanes>(
    field: &Field<L>,
    numerators: &mut [L::Vector],
    denominators: &[L::Vector],
) -> L::Vector {
    let (mut before, mut after) = (field.one(), field.one());
    for (k, mirror) in (0..numerators.len()).zip((0..numerators.len()).rev()) {
        numerators[k] = field.mul(numerators[k], before);
        numerators[mirror] = field.mul(numerators[mirror], after);
        (before, after) = (field.mul(before, denominators[k]), field.mul(after, denominators[mirror]));
    }
    before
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
        [series[k]] = field.sums(scratch[top], [series[k]], &scratch[top - k..top], [&series[..k]]);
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
