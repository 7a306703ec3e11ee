//! Bounds on binary logarithms from integers alone: quick, and free of floating-point code.

/// The fractional bits of a logarithm.
pub const SHIFT: u32 = 16;

/// At most log2 of a positive number: the chord under the concave logarithm. It loses under 0.09.
#[inline]
pub const fn log2_below(number: u32) -> u64 {
    let fraction = (number << number.leading_zeros() << 1) >> (32 - SHIFT);
    (number.ilog2() << SHIFT | fraction) as u64
}

/// The fractional bits that [`FACTORIALS`] keeps.
const KEPT: u32 = 5;

/// log2 n!, too low by less than two units.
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

/// At most log2 n!.
pub fn log2_factorial_below(n: u8) -> u32 {
    u32::from(FACTORIALS[usize::from(n)]) << (SHIFT - KEPT)
}

/// At least log2 n!.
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
    fn the_chord_is_just_below() {
        for number in (1..5000).chain((5000..=u32::MAX).step_by(999_983)).chain([u32::MAX]) {
            let loss = f64::from(number).log2() - log2_below(number) as f64 / UNIT;
            assert!((0.0..0.09).contains(&loss), "{number}");
        }
    }
}
