//! Binary logarithms with a proved error.

pub mod fixed_point;

use core::f64::consts::LOG2_E;
use core::iter::Sum;
use core::ops::{Add, Sub};

/// The relative error charged to each operation: it allows for 128 roundings, and no operation makes more
/// than ten. The surplus covers `libm::log2`, which errs by less than one unit in the last place, and the
/// rounding of the radii themselves.
const ROUNDING: f64 = 64.0 * f64::EPSILON;

/// log2(2π) / 2.
const HALF_LOG2_TAU: f64 = 1.325_748_064_736_159_4;

/// A binary logarithm, which is known to lie within `radius` of `centre`.
#[derive(Clone, Copy, Debug)]
pub struct Log2 {
    centre: f64,
    radius: f64,
}

impl Log2 {
    pub const ZERO: Self = Self { centre: 0.0, radius: 0.0 };

    /// The interval, widened by the error of one floating-point operation.
    fn rounded(centre: f64, radius: f64) -> Self {
        Self { centre, radius: radius + (centre.abs() + radius) * ROUNDING }
    }

    /// A real number that lies between `least` and `most`.
    pub fn between(least: f64, most: f64) -> Self {
        Self::rounded((least + most) / 2.0, (most - least) / 2.0)
    }

    /// The logarithm of `base` to the power `exponent`. The base is at least 1, and may have been rounded.
    pub fn power(base: f64, exponent: u64) -> Self {
        let exponent = exponent as f64;
        Self::rounded(exponent * libm::log2(base), exponent * ROUNDING)
    }

    /// The logarithm of n!. By Robbins, ln n! exceeds Stirling's formula by between 1/(12n + 1) and 1/(12n).
    pub fn factorial(n: u64) -> Self {
        if n < 2 {
            return Self::ZERO;
        }
        let n = n as f64;
        let leading = (n + 0.5) * libm::log2(n);
        let excess = 1.0 / (12.0 * n);
        let centre = leading - (n - excess) * LOG2_E + HALF_LOG2_TAU;
        Self::rounded(centre, excess * excess * LOG2_E + leading * ROUNDING)
    }

    /// The logarithm of C(a + b, a).
    pub fn binomial(a: u64, b: u64) -> Self {
        let (few, many) = (a.min(b), a.max(b));
        if few == 0 {
            return Self::ZERO;
        }
        if many >> 24 < few
            && let Some(sum) = a.checked_add(b)
        {
            return Self::factorial(sum) - Self::factorial(a) - Self::factorial(b);
        }
        // The factorials would cancel badly. Each factor above the line is near `many`.
        let least = Self::power(many as f64, few).lower();
        let most = Self::power(many as f64 + few as f64, few).upper();
        Self::between(least, most) - Self::factorial(few)
    }

    /// The logarithm of a power of the same number.
    pub fn times(self, exponent: u32) -> Self {
        Self::rounded(self.centre * f64::from(exponent), self.radius * f64::from(exponent))
    }

    pub fn lower(self) -> f64 {
        self.centre - self.radius
    }

    pub fn upper(self) -> f64 {
        self.centre + self.radius
    }

    /// The one with the smaller upper end: the better of two upper bounds.
    pub fn min(self, other: Self) -> Self {
        if self.upper() <= other.upper() { self } else { other }
    }

    /// A number of bits that holds every integer with at most this logarithm.
    pub fn bits(self) -> u64 {
        (self.upper() as u64).saturating_add(1)
    }
}

impl Add for Log2 {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::rounded(self.centre + other.centre, self.radius + other.radius)
    }
}

impl Sub for Log2 {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::rounded(self.centre - other.centre, self.radius + other.radius)
    }
}

impl Sum for Log2 {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

/// A long product of fractions, which costs one logarithm in all.
pub struct Quotient {
    mantissa: f64,
    exponent: i32,
    factors: u32,
}

impl Quotient {
    /// The most fractions in one [`Self::multiply`]: their 32-bit terms stay within `f64`'s range.
    pub const BATCH: usize = 30;

    pub const ONE: Self = Self { mantissa: 1.0, exponent: 0, factors: 0 };

    /// Multiplies by fractions with positive terms, each given as (above, below).
    #[inline]
    pub fn multiply(&mut self, fractions: impl ExactSizeIterator<Item = (u32, u32)>) {
        debug_assert!(fractions.len() <= Self::BATCH);
        self.factors += fractions.len() as u32 + 1;
        let (above, below) =
            fractions.fold((1.0, 1.0), |(above, below), (a, b)| (above * f64::from(a), below * f64::from(b)));
        let (mantissa, exponent) = libm::frexp(above / below * self.mantissa);
        self.mantissa = mantissa;
        self.exponent += exponent;
    }

    pub fn log2(&self) -> Log2 {
        let centre = libm::log2(self.mantissa) + f64::from(self.exponent);
        Log2::rounded(centre, f64::from(self.factors) * ROUNDING)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ladder_reference::formulas;

    fn assert_encloses(bound: Log2, exact: f64, width: f64) {
        assert!(
            bound.lower() <= exact && exact <= bound.upper() && bound.upper() - bound.lower() <= width,
            "{bound:?} {exact}"
        );
    }

    #[test]
    fn factorials_and_binomials_are_enclosed_tightly() {
        for n in (0..300).chain([5000]) {
            assert_encloses(
                Log2::factorial(n),
                formulas::log2(&formulas::rising(0, n)),
                0.021 / (n * n).max(1) as f64 + 1e-8,
            );
        }
        for few in [0, 1, 2, 7, 100, 3000] {
            for many in [3000, 1 << 23, 1 << 25, 1 << 33, 1 << 38, u64::MAX] {
                let exact = formulas::log2(&formulas::binomial(i128::from(few) + i128::from(many), few.into()));
                assert_encloses(Log2::binomial(few, many), exact, 0.5);
                assert_encloses(Log2::binomial(many, few).times(3), 3.0 * exact, 1.5);
            }
        }
    }

    #[test]
    fn errors_add_up_and_never_cancel() {
        let (a, b) = (Log2 { centre: 9.0, radius: 0.5 }, Log2 { centre: 4.0, radius: 0.25 });
        for (result, centre) in [(a + b, 13.0), (a - b, 5.0), (b - a, -5.0), (b.times(3), 12.0)] {
            assert_encloses(result, centre - 0.75, 1.501);
            assert_encloses(result, centre + 0.75, 1.501);
        }
        assert_eq!((a.min(b).bits(), b.min(a).bits(), a.bits(), Log2::ZERO.bits()), (5, 5, 10, 1));
    }

    #[test]
    fn a_rounded_sum_keeps_what_it_lost() {
        let (large, small) = (Log2 { centre: 1e17, radius: 0.0 }, Log2 { centre: 3.0, radius: 0.0 });
        assert_encloses(large + small - large, 3.0, 1e4);
        assert_encloses(small - large + large, 3.0, 1e4);
    }

    #[test]
    fn a_long_quotient_is_enclosed() {
        // Π (k + 1)/k telescopes, and rounds at every step.
        let mut quotient = Quotient::ONE;
        for from in (u32::MAX - 30_000..u32::MAX).step_by(Quotient::BATCH) {
            quotient.multiply((from..from + Quotient::BATCH as u32).map(|k| (k + 1, k)));
        }
        assert_encloses(quotient.log2(), (30_000.0 / f64::from(u32::MAX - 30_000)).ln_1p() * LOG2_E, 1e-8);
        quotient = Quotient::ONE;
        (0..100).for_each(|_| quotient.multiply([(1 << 31, 2); Quotient::BATCH].into_iter()));
        assert_encloses(quotient.log2(), 90_000.0, 1e-7);
    }
}
