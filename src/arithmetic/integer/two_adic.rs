//! Fractions as an odd part modulo 2^128 and a power of two. Odd numbers are invertible there, so a
//! fraction that is an integer below 2^128 comes out exactly, with no division.

use super::natural::invert_odd;
use core::ops::Mul;

/// The factorials up to this one are in a table. Their binomials all fit 64 bits.
pub const TABULATED: u32 = 62;

/// The fraction `odd` × 2^`twos`, with its odd part kept modulo 2^128.
#[derive(Clone, Copy)]
pub struct TwoAdic {
    odd: u128,
    twos: i32,
}

/// For each n, the odd part of n!, the inverse of that part, and the exponent of 2 in n!.
struct Factorials {
    odd: [u128; TABULATED as usize + 1],
    inverse: [u128; TABULATED as usize + 1],
    twos: [u8; TABULATED as usize + 1],
}

static FACTORIALS: Factorials = {
    let (mut table, mut n) = (Factorials { odd: [1; _], inverse: [1; _], twos: [0; _] }, 1);
    while n <= TABULATED as usize {
        let odd = table.odd[n - 1].wrapping_mul((n >> n.trailing_zeros()) as u128);
        // One more Newton step takes the inverse from 64 bits to 128.
        let half = invert_odd(odd as u64) as u128;
        (table.odd[n], table.inverse[n]) = (odd, half.wrapping_mul(2u128.wrapping_sub(odd.wrapping_mul(half))));
        table.twos[n] = table.twos[n - 1] + n.trailing_zeros() as u8;
        n += 1;
    }
    table
};

/// C(`top`, `bottom`), for `top` up to [`TABULATED`]. It is 0 if `bottom` is greater.
#[inline]
pub fn binomial(top: u32, bottom: u32) -> u64 {
    let Some(rest) = top.checked_sub(bottom) else { return 0 };
    let (Factorials { odd, inverse, twos }, [top, bottom, rest]) =
        (&FACTORIALS, [top, bottom, rest].map(|n| n as usize));
    let odd = (odd[top] as u64).wrapping_mul(inverse[bottom] as u64).wrapping_mul(inverse[rest] as u64);
    odd << (twos[top] - twos[bottom] - twos[rest])
}

impl TwoAdic {
    /// Splits a positive integer.
    #[inline]
    pub fn new(value: u64) -> Self {
        Self { odd: (value >> value.trailing_zeros()).into(), twos: value.trailing_zeros().cast_signed() }
    }

    /// `above`!/`below`!, for both up to [`TABULATED`].
    #[inline]
    pub fn factorials(above: u32, below: u32) -> Self {
        let (Factorials { odd, inverse, twos }, above, below) = (&FACTORIALS, above as usize, below as usize);
        Self { odd: odd[above].wrapping_mul(inverse[below]), twos: i32::from(twos[above]) - i32::from(twos[below]) }
    }

    /// The product of the `count` integers after `from`.
    #[inline]
    pub fn rising(from: u32, count: u32) -> Self {
        if from.saturating_add(count) <= TABULATED {
            return Self::factorials(from + count, from);
        }
        (1..=count).fold(Self::new(1), |product, k| product * Self::new(u64::from(from) + u64::from(k)))
    }

    /// The value, which is known to be an integer below 2^128.
    pub fn integer(self) -> u128 {
        self.odd << self.twos
    }
}

impl Mul for TwoAdic {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self { odd: self.odd.wrapping_mul(other.odd), twos: self.twos.wrapping_add(other.twos) }
    }
}
