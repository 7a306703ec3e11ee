//! Bounds on binary logarithms from integers alone: quick, and free of floating-point code.

use crate::error::Result;
use crate::progress::Meter;

/// The fractional bits of a logarithm.
pub const SHIFT: u32 = 16;

/// A lower bound on log2 of a positive number, in fixed point. It is too low by less than 0.03.
///
/// For x between 0 and 1, log2(1 + x) is at least x + x(1 − x)/4.
#[inline]
pub const fn log2_below(number: u32) -> u64 {
    let fraction = (number << number.leading_zeros() << 1) >> (32 - SHIFT);
    let bulge = (fraction * ((1 << SHIFT) - fraction)) >> (SHIFT + 2);
    ((number.ilog2() << SHIFT) + fraction + bulge) as u64
}

/// A lower bound on log2 of a product of powers, each given as (base, exponent), in whole bits.
pub fn log2_of_product(powers: impl Iterator<Item = (u32, u32)>, meter: &mut Meter<'_>) -> Result<u64> {
    let mut sum = 0;
    for (base, exponent) in powers {
        sum += log2_below(base) * u64::from(exponent);
        meter.tick(4)?;
    }
    Ok(sum >> SHIFT)
}

/// The fractional bits that [`FACTORIALS`] keeps.
const KEPT: u32 = 5;

/// log2 n!, too low by less than two units of the last bit that is kept.
static FACTORIALS: [u16; 256] = {
    let (mut table, mut sum, mut n) = ([0; _], 0, 2u32);
    while n < 256 {
        // Each squaring gives one more bit. Rounding down loses under two of the last place in all.
        let (mut log, mut mantissa, mut bit) = (n.ilog2(), (n << n.leading_zeros()) as u64, 0);
        while bit < SHIFT {
            let square = mantissa * mantissa;
            (log, mantissa, bit) = (2 * log + (square >> 63) as u32, square >> (31 + (square >> 63)), bit + 1);
        }
        sum += log;
        table[n as usize] = (sum >> (SHIFT - KEPT)) as u16;
        n += 1;
    }
    table
};

/// A lower bound on log2 n!, in fixed point.
pub fn log2_factorial_below(n: u8) -> u32 {
    u32::from(FACTORIALS[usize::from(n)]) << (SHIFT - KEPT)
}

/// An upper bound on log2 n!, in fixed point.
pub fn log2_factorial_above(n: u8) -> u32 {
    log2_factorial_below(n) + (2 << (SHIFT - KEPT))
}

#[cfg(test)]
mod tests {
    use super::*;

    const UNIT: f64 = (1 << SHIFT) as f64;

    #[test]
    fn factorials_are_enclosed() {
        let mut exact = 0.0;
        for n in 0..=255 {
            exact += f64::from(n).max(1.0).log2();
            let (below, above) = (f64::from(log2_factorial_below(n)) / UNIT, f64::from(log2_factorial_above(n)) / UNIT);
            assert!(below <= exact && exact < above && above - below < 0.07, "{n}");
        }
    }

    #[test]
    fn the_estimate_is_just_below() {
        for number in (1..1 << 18).chain((5000..=u32::MAX).step_by(999_983)).chain([u32::MAX]) {
            let loss = f64::from(number).log2() - log2_below(number) as f64 / UNIT;
            assert!((0.0..0.03).contains(&loss), "{number}");
        }
    }
}
