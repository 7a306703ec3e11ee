//! Products of long numbers by the number-theoretic transform, in time n log n.
//!
//! Each number is cut into short digits, which are the coefficients of a polynomial. The polynomials
//! are evaluated at the roots of unity modulo one prime, their values are multiplied, and the result
//! is interpolated. The digits are so short that no coefficient of the product reaches the prime, so
//! the residues are the coefficients themselves.

use super::natural::invert_odd;
use super::strides::in_strides;
use crate::error::Result;
use crate::progress::Meter;
use crypto_bigint::{Limb, Word};

/// Four times this prime fits 64 bits, so residues need not be fully reduced (Harvey).
const PRIME: u64 = (29 << 57) + 1;
/// A primitive root modulo the prime.
const GENERATOR: u64 = 3;
/// 1 in Montgomery form, in which x is written as x × 2^64.
const ONE: u64 = ((1u128 << 64) % PRIME as u128) as u64;

/// The steps between the twiddle factors of the transform, and between those of its inverse.
static STEPS: [[u64; 32]; 2] = [steps(GENERATOR), steps(power(GENERATOR, PRIME - 2))];

/// The product modulo the prime, for numbers that are not in Montgomery form. It is for constants only,
/// since at run time its division would need a builtin of the compiler.
const fn plain_product(a: u64, b: u64) -> u64 {
    (a as u128 * b as u128 % PRIME as u128) as u64
}

const fn power(mut base: u64, mut exponent: u64) -> u64 {
    let mut result = 1;
    while exponent != 0 {
        if exponent & 1 == 1 {
            result = plain_product(result, base);
        }
        (base, exponent) = (plain_product(base, base), exponent >> 1);
    }
    result
}

/// The twiddle factor of block s has a root of unity of order 2^(k + 2) for each bit k of s. Entry k
/// leads from s to s + 1 when s ends in k ones: it brings in root k, and takes out those before it.
const fn steps(generator: u64) -> [u64; 32] {
    let (mut steps, mut taken_out, mut k) = ([0; 32], ONE, 0);
    while k < steps.len() {
        let root = power(generator, (PRIME - 1) >> (k + 2));
        steps[k] = plain_product(root, taken_out);
        taken_out = plain_product(taken_out, power(root, PRIME - 2));
        k += 1;
    }
    steps
}

/// Returns a × b / 2^64 modulo the prime, as a number below twice the prime. The product a × b must be less
/// than the prime times 2^64.
#[inline]
fn montgomery(a: u64, b: u64) -> u64 {
    let high = |x: u64, y: u64| ((u128::from(x) * u128::from(y)) >> 64) as u64;
    let quotient = a.wrapping_mul(b.wrapping_mul(const { invert_odd(PRIME) }));
    high(a, b) + PRIME - high(quotient, PRIME)
}

/// Brings a residue that is less than twice `bound` below `bound`.
#[inline]
fn below(bound: u64, residue: u64) -> u64 {
    residue.min(residue.wrapping_sub(bound))
}

/// One level of a transform: `butterfly` on all pairs that lie `half` apart, with their twiddle factor.
#[inline]
fn level(
    points: &mut [u64],
    half: usize,
    steps: &[u64; 32],
    meter: &mut Meter<'_>,
    butterfly: impl Fn(u64, u64, u64) -> (u64, u64),
) -> Result<()> {
    let mut twiddle = ONE;
    for (index, block) in points.chunks_exact_mut(2 * half).enumerate() {
        let (low, high) = block.split_at_mut(half);
        for (a, b) in low.iter_mut().zip(high) {
            (*a, *b) = butterfly(*a, *b, twiddle);
            // This early exit also keeps the compiler from vector code, which is slower for 64-bit products.
            meter.tick(3)?;
        }
        twiddle = below(PRIME, montgomery(twiddle, steps[index.trailing_ones() as usize]));
    }
    Ok(())
}

/// How two numbers are cut up for their product.
#[derive(Clone, Copy)]
pub struct Transform {
    digit_bits: u32,
    /// The length of the transform, a power of two.
    pub points: usize,
}

impl Transform {
    /// Chooses the digits for a product of `total` limbs, whose shorter factor has at most `shorter`.
    pub fn new(shorter: usize, total: usize) -> Self {
        // A coefficient sums one product of two digits for each digit of the shorter factor. A digit
        // has at least 16 bits, because no number here comes near 2^27 limbs.
        let terms = (shorter * (Limb::BYTES / 2)).next_power_of_two();
        let digit_bits = (PRIME.ilog2() - terms.ilog2()) / 2;
        let digits = total as u64 * u64::from(Word::BITS) / u64::from(digit_bits) + 2;
        Self { digit_bits, points: (digits as usize).next_power_of_two() }
    }

    /// Writes the values of the polynomial of `number`, each below four times the prime.
    #[inline(never)]
    pub fn evaluate(self, number: &[Word], values: &mut [u64], meter: &mut Meter<'_>) -> Result<()> {
        let (mut limbs, mut held, mut held_bits) = (number.iter(), 0u128, 0);
        in_strides(self.points, 1, meter, |piece| {
            for digit in &mut values[piece] {
                if held_bits < self.digit_bits {
                    held |= u128::from(limbs.next().copied().unwrap_or(0)) << held_bits;
                    held_bits += Word::BITS;
                }
                *digit = held as u64 & ((1 << self.digit_bits) - 1);
                (held, held_bits) = (held >> self.digit_bits, held_bits - self.digit_bits);
            }
        })?;
        (0..self.points.ilog2()).rev().try_for_each(|depth| {
            level(&mut values[..self.points], 1 << depth, &STEPS[0], meter, |a, b, twiddle| {
                let (a, b) = (below(2 * PRIME, a), montgomery(b, twiddle));
                (a + b, a + 2 * PRIME - b)
            })
        })
    }

    /// Writes the product of two numbers, given their `values`. Without `others` it is a square.
    #[inline(never)]
    pub fn multiply(
        self,
        values: &mut [u64],
        others: Option<&[u64]>,
        product: &mut [Word],
        meter: &mut Meter<'_>,
    ) -> Result<()> {
        for (i, value) in values[..self.points].iter_mut().enumerate() {
            let other = others.map_or(*value, |others| others[i]);
            *value = montgomery(below(2 * PRIME, *value), below(2 * PRIME, other));
            meter.tick(4)?;
        }
        for depth in 0..self.points.ilog2() {
            level(&mut values[..self.points], 1 << depth, &STEPS[1], meter, |a, b, twiddle| {
                (below(2 * PRIME, a + b), montgomery(a + 2 * PRIME - b, twiddle))
            })?;
        }
        // The inverse transform left a factor of its length, and two reductions divide by 2^64 each.
        let scale = below(PRIME, montgomery(const { power(ONE, 3) }, PRIME - (PRIME - 1) / self.points as u64));
        let (mut coefficients, mut held, mut place) = (values[..self.points].iter(), 0u128, 0);
        in_strides(product.len(), 12, meter, |piece| {
            for limb in &mut product[piece] {
                while place < Word::BITS {
                    let coefficient = coefficients.next().map_or(0, |&value| below(PRIME, montgomery(value, scale)));
                    (held, place) = (held + (u128::from(coefficient) << place), place + self.digit_bits);
                }
                *limb = held as Word;
                (held, place) = (held >> Word::BITS, place - Word::BITS);
            }
        })
    }
}
